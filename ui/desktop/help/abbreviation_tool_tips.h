#pragma once

#include <QObject>

namespace sphygma::ui {

/// An application-wide event filter that explains the abbreviations in a label, button, table header or table cell in
/// a tool tip. A widget's own tool tip takes precedence.
class AbbreviationToolTips : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace sphygma::ui

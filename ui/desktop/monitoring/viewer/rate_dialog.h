#pragma once

#include "core/base/units.h"

#include <QCoreApplication>

class QWidget;

namespace sphygma::ui {

/// For a table with no time column.
class RateDialog {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::RateDialog)

public:
    static void ask(QWidget& parent, const std::function<void(Hertz)>& given);
};

} // namespace sphygma::ui

#pragma once

#include "ui/baroreflex/reflex_case.h"

#include <QFrame>

class QLabel;
class QPlainTextEdit;

namespace sphygma::ui {

/// The physician's text. A draft is saved whenever the cursor leaves it, and now and then while it is typed.
class FindingCard : public QFrame {
    Q_OBJECT

public:
    FindingCard(Desk& desk, ReflexCase& open);

    void follow();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Desk& m_desk;
    ReflexCase& m_case;
    QPlainTextEdit* m_text;
    QLabel* m_state;
};

} // namespace sphygma::ui

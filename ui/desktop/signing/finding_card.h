#pragma once

#include "ui/desktop/signing/report_case.h"

#include <QFrame>

class QLabel;
class QPlainTextEdit;

namespace sphygma::ui {

/// The physician's text in a report that is to be signed.
class FindingCard : public QFrame {
    Q_OBJECT

public:
    /// `name` is that of the text, and `stateName` that of the line below it.
    FindingCard(workflows::AppContext& app, ReportCase& open, const char* name, const char* stateName);

    /// Shows the open report's finding, with `state` in the line below it.
    void showFinding(const QString& state);

signals:
    /// The cursor has left it. Unlike a direct call, a signal is safe while the page is being destroyed.
    void left();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    workflows::AppContext& m_app;
    ReportCase& m_case;
    QPlainTextEdit* m_text;
    QLabel* m_state;
};

} // namespace sphygma::ui

#pragma once

#include "ui/desktop/signing/signed_report_model.h"

#include <QFrame>

class QLabel;
class QPlainTextEdit;

namespace sphygma::ui {

/// The editor for the physician's interpretation in a report that is to be signed.
class InterpretationCard : public QFrame {
    Q_OBJECT

public:
    /// `name` is the object name of the editor, and `stateName` that of the status label below it.
    InterpretationCard(workflows::AppContext& app, SignedReportModel& model, const char* name, const char* stateName);

    /// Shows the open report's interpretation, with `state` in the status label below it.
    void showInterpretation(const QString& state);

signals:
    /// Emitted when the editor loses the focus. Unlike a direct call, a signal is safe while the page is being
    /// destroyed.
    void focusLost();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    workflows::AppContext& m_app;
    SignedReportModel& m_model;
    QPlainTextEdit* m_text;
    QLabel* m_state;
};

} // namespace sphygma::ui

#include "ui/desktop/signing/signing_dialogs.h"

#include <QLineEdit>

namespace sphygma::ui {

QDialog* SigningDialogs::sign(QWidget& parent, workflows::AppContext& app, SignedReportModel& model,
                              const QString& about)
{
    model.saveInterpretation();
    auto* dialog = makeReportDialog(
        model, parent, tr("Sign report"),
        about + u' ' +
            tr("You are signing as %1. The report will then be locked, and any correction will create a new version.")
                .arg(app.session.user().value().name),
        tr("Sign"));
    dialog->disableDefaultButtons();
    const std::shared_ptr<const records::SignedReport> snapshot = model.signedReport()->clone();
    dialog->openToSave(
        app,
        [snapshot, finding = model.interpretation()] {
            return [snapshot, finding](records::Records& records) { return signReport(records, *snapshot, finding); };
        },
        [&model] { model.reload(); });
    return dialog;
}

void SigningDialogs::correct(QWidget& parent, workflows::AppContext& app, SignedReportModel& model,
                             const QString& about)
{
    auto* dialog = makeReportDialog(
        model, parent, tr("Correct report"),
        about + u' ' +
            tr("The signed version remains unchanged. The new version is pending review until it is signed."),
        tr("Create new version"));
    //: Label: the reason for correcting a report.
    auto* reason = dialog->addLineEdit("reason", tr("Reason"), {}, tr("Shown in the new version"));
    const std::shared_ptr<const records::SignedReport> report = model.signedReport()->clone();
    dialog->openToSave(
        app,
        [reason, report] {
            return [report, why = reason->text()](records::Records& records) {
                return correctReport(records, *report, why);
            };
        },
        [&model] { model.reload(); });
}

FormDialog* makeReportDialog(SignedReportModel& model, QWidget& parent, const QString& title, const QString& about,
                             const QString& acceptText)
{
    auto* dialog = new FormDialog(parent, title, about, acceptText);
    QObject::connect(&model, &SignedReportModel::replaced, dialog, &QDialog::reject);
    return dialog;
}

} // namespace sphygma::ui

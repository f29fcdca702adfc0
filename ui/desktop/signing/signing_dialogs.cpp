#include "ui/desktop/signing/signing_dialogs.h"

#include <QLineEdit>

namespace sphygma::ui {

QDialog* SigningDialogs::sign(QWidget& parent, workflows::AppContext& app, ReportCase& open, const QString& about)
{
    open.saveFinding();
    auto* dialog =
        makeReportDialog(open, parent, tr("Sign the report"),
                         about + u' ' +
                             tr("You sign as %1. The report is then frozen, and a correction makes a new version.")
                                 .arg(app.session.user().value().name),
                         tr("Sign"));
    dialog->demandClick();
    const std::shared_ptr<const records::SignedReport> seen = open.signedReport()->clone();
    dialog->openToSave(
        app,
        [seen, finding = open.finding()] {
            return [seen, finding](records::Records& records) { return signReport(records, *seen, finding); };
        },
        [&open] { open.reload(); });
    return dialog;
}

void SigningDialogs::correct(QWidget& parent, workflows::AppContext& app, ReportCase& open, const QString& about)
{
    auto* dialog = makeReportDialog(
        open, parent, tr("Correct the report"),
        about + u' ' + tr("The signed version stays as it is. The new one awaits review until it is signed."),
        tr("Begin a new version"));
    auto* reason = dialog->addLine("reason", tr("Reason"), {}, tr("It stands in the new version"));
    const std::shared_ptr<const records::SignedReport> report = open.signedReport()->clone();
    dialog->openToSave(
        app,
        [reason, report] {
            return [report, why = reason->text()](records::Records& records) {
                return correctReport(records, *report, why);
            };
        },
        [&open] { open.reload(); });
}

FormDialog* makeReportDialog(ReportCase& open, QWidget& parent, const QString& title, const QString& about,
                             const QString& acceptText)
{
    auto* dialog = new FormDialog(parent, title, about, acceptText);
    QObject::connect(&open, &ReportCase::replaced, dialog, &QDialog::reject);
    return dialog;
}

} // namespace sphygma::ui

#include "ui/desktop/exchange/outgoing_dialog.h"

#include "app/records/store/failure.h"
#include "app/workflows/session/job_slot.h"
#include "ui/desktop/widgets/typed_values.h"
#include "ui/presentation/reports/patient_report.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QCheckBox>
#include <QLineEdit>

namespace sphygma::ui {

OutgoingDialog::OutgoingDialog(QWidget& parent, workflows::AppContext& app, const QString& title, const QString& about,
                               const QString& acceptText, const records::Period& period)
    : FormDialog(parent, title, about.arg(RecordWording::identityOf(app.patient.chart()->patient)), acceptText),
      m_app(app),
      m_patient(app.patient.chart()->patient.key),
      m_from(addLine("from", tr("First day"), dayToType(period.from), tr("From the first reading"))),
      m_to(addLine("to", tr("Last day"), dayToType(period.to), tr("Up to the last reading"))),
      m_simulated(new QCheckBox(tr("Simulated readings too, marked as test data")))
{
    m_simulated->setObjectName("withSimulated");
    add({}, m_simulated);
    m_simulated->setVisible(std::ranges::any_of(app.patient.chart()->readings, &records::Reading::simulated));
}

exchange::Selection OutgoingDialog::selection() const
{
    const auto dayIn = [](const QLineEdit* line) {
        return line->text().trimmed().isEmpty() ? QDate() : records::must(dayTyped(line->text()));
    };
    const records::Period period{dayIn(m_from), dayIn(m_to)};
    if (period.to.isValid() && period.from > period.to)
        records::refuse(ErrorKind::Invalid, Message::tr("The first day lies after the last."));
    return {period, m_simulated->isChecked()};
}

void OutgoingDialog::openToWrite(JobPool& pool, const Writing& writing, const std::function<void()>& written)
{
    openFor([this, &pool, writing, written] { write(m_app, m_patient, selection(), writing, written); });
}

void OutgoingDialog::write(workflows::AppContext& app, records::PatientKey patient,
                           const exchange::Selection& selection, const Writing& writing,
                           const std::function<void()>& written)
{
    const exchange::ReportMaker reportOf =
        [period = selection.period, author = app.session.user().value_or(records::User{}).name](
            const records::Chart& chart) { return patientReportOf(chart, period, author); };
    app.database.run(
        app.session,
        [patient, selection](records::Records& records) { return loadForExport(records, patient, selection); },
        [&app, writing, written, reportOf](Result<records::Chart> chart) {
            // A slot of its own, so that the next export does not cancel this one.
            auto* job = new workflows::JobSlot(app.pool);
            job->setParent(&app.notifications);
            job->start<QStringList>(
                [chart = std::move(chart), writing, reportOf](const JobContext&) {
                    return records::attempt([&] { return writing(records::must(chart), reportOf); });
                },
                [&app, job, written](const Result<QStringList>& sentences) {
                    job->deleteLater();
                    app.notifications.post(sentences ? sentences->join(u' ') : Wording::of(sentences.error().message));
                    if (sentences && written) written();
                });
        });
}

} // namespace sphygma::ui

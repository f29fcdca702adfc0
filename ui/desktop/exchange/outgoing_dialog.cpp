#include "ui/desktop/exchange/outgoing_dialog.h"

#include "app/records/store/failure.h"
#include "ui/desktop/desk/job_slot.h"
#include "ui/desktop/widgets/typed_values.h"
#include "ui/presentation/reports/patient_report.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QCheckBox>
#include <QLineEdit>

namespace sphygma::ui {

OutgoingDialog::OutgoingDialog(QWidget& parent, Desk& desk, const QString& title, const QString& about,
                               const QString& acceptText, const records::Period& period)
    : FormDialog(parent, title, about.arg(RecordWording::identityOf(desk.chart()->patient)), acceptText),
      m_desk(desk),
      m_patient(desk.chart()->patient.key),
      m_from(addLine("from", tr("First day"), dayToType(period.from), tr("From the first reading"))),
      m_to(addLine("to", tr("Last day"), dayToType(period.to), tr("Up to the last reading"))),
      m_simulated(new QCheckBox(tr("Simulated readings too, marked as test data")))
{
    m_simulated->setObjectName("withSimulated");
    add({}, m_simulated);
    m_simulated->setVisible(std::ranges::any_of(desk.chart()->readings, &records::Reading::simulated));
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
    openFor([this, &pool, writing, written] { write(pool, m_desk, m_patient, selection(), writing, written); });
}

void OutgoingDialog::write(JobPool& pool, Desk& desk, records::PatientKey patient, const exchange::Selection& selection,
                           const Writing& writing, const std::function<void()>& written)
{
    const exchange::ReportMaker reportOf =
        [period = selection.period, author = desk.user().value_or(records::User{}).name](const records::Chart& chart) {
            return patientReportOf(chart, period, author);
        };
    desk.ask(
        desk, [patient, selection](records::Records& records) { return loadForExport(records, patient, selection); },
        [&pool, &desk, writing, written, reportOf](Result<records::Chart> chart) {
            // A slot of its own, so that the next export does not cancel this one.
            auto* job = new JobSlot(pool);
            job->setParent(&desk);
            job->start<QStringList>(
                [chart = std::move(chart), writing, reportOf](const JobContext&) {
                    return records::attempt([&] { return writing(records::must(chart), reportOf); });
                },
                [&desk, job, written](const Result<QStringList>& sentences) {
                    job->deleteLater();
                    emit desk.notice(sentences ? sentences->join(u' ') : Wording::of(sentences.error().message));
                    if (sentences && written) written();
                });
        });
}

} // namespace sphygma::ui

#include "ui/desktop/exchange/export_readings_dialog.h"

#include "app/records/store/failure.h"
#include "app/workflows/session/async_job_runner.h"
#include "ui/desktop/widgets/input_parsing.h"
#include "ui/presentation/reports/patient_report.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QCheckBox>
#include <QLineEdit>

namespace sphygma::ui {

ExportReadingsDialog::ExportReadingsDialog(QWidget& parent, workflows::AppContext& app, const QString& title,
                                           const QString& about, const QString& acceptText,
                                           const records::Period& period)
    : FormDialog(parent, title, about.arg(RecordFormatter::formatPatientIdentity(app.patient.chart()->patient)),
                 acceptText),
      m_app(app),
      m_patient(app.patient.chart()->patient.key),
      m_from(addLineEdit("from", tr("Start date"), formatDateInput(period.from), tr("From the first reading"))),
      m_to(addLineEdit("to", tr("End date"), formatDateInput(period.to), tr("Up to the last reading"))),
      m_simulated(new QCheckBox(tr("Include simulated readings, marked as test data")))
{
    m_simulated->setObjectName("withSimulated");
    addRow({}, m_simulated);
    m_simulated->setVisible(std::ranges::any_of(app.patient.chart()->readings, &records::Reading::simulated));
}

exchange::ExportSelection ExportReadingsDialog::selection() const
{
    return {records::unwrap(parsePeriodInput(m_from->text(), m_to->text())), m_simulated->isChecked()};
}

void ExportReadingsDialog::openToWrite(const ExportFunction& exportFunction, const std::function<void()>& onWritten)
{
    openWithAction(
        [this, exportFunction, onWritten] { write(m_app, m_patient, selection(), exportFunction, onWritten); });
}

void ExportReadingsDialog::write(workflows::AppContext& app, records::PatientKey patient,
                                 const exchange::ExportSelection& selection, const ExportFunction& exportFunction,
                                 const std::function<void()>& onWritten)
{
    const exchange::ReportRenderer makeReport =
        [period = selection.period,
         author = app.session.user().value_or(records::User{}).displayName()](const records::PatientChart& chart) {
            return layOutPatientDocument(PatientDocument::FullReport, chart, period, author).toPdf();
        };
    app.database.run(
        app.session,
        [patient, selection](records::Records& records) { return loadForExport(records, patient, selection); },
        [&app, exportFunction, onWritten, makeReport](Result<records::PatientChart> chart) {
            // Each export gets its own job slot, so that the next export does not cancel this one.
            auto* job = new workflows::AsyncJobRunner(app.pool);
            job->setParent(&app.notifications);
            job->start<QStringList>(
                [chart = std::move(chart), exportFunction, makeReport](const JobContext&) {
                    return records::catchErrors([&] { return exportFunction(records::unwrap(chart), makeReport); });
                },
                [&app, job, onWritten](const Result<QStringList>& sentences) {
                    job->deleteLater();
                    app.notifications.post(sentences ? sentences->join(u' ')
                                                     : Formatter::formatMessage(sentences.error().message));
                    if (sentences && onWritten) onWritten();
                });
        });
}

} // namespace sphygma::ui

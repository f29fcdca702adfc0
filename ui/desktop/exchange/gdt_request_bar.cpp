#include "ui/desktop/exchange/gdt_request_bar.h"

#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/exchange/export_readings_dialog.h"
#include "ui/presentation/reports/patient_report.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QPushButton>

namespace sphygma::ui {

GdtRequestBar::GdtRequestBar(workflows::AppContext& app, LocalSettings& settings)
    : m_app(app), m_settings(settings), m_watcher(app, [&settings] { return settings.gdtSettings(); })
{
    connect(addButton("answerPractice", tr("Send result…")), &QPushButton::clicked, this,
            [this] { openSendResultDialog({m_app.clock.now().date(), {}}); });
    //: Button that hides a request from the practice software.
    connect(addButton("dismissPractice", tr("Dismiss")), &QPushButton::clicked, this, [this] {
        m_request.reset();
        updateMessage();
    });
    connect(&m_watcher, &workflows::GdtWatcher::requestReceived, this, &GdtRequestBar::showRequest);
    connect(&app.patient, &workflows::CurrentPatient::changed, this, &GdtRequestBar::updateMessage);
    connect(&app.session, &workflows::Session::accessChanged, this, [this] {
        if (m_app.session.access() == workflows::Session::Access::Opening) m_request.reset();
        updateMessage();
    });
}

void GdtRequestBar::showRequest(const exchange::gdt::GdtRequest& request)
{
    if (request.type == exchange::gdt::GdtRequestType::Examine) m_request = request;
    window()->raise();
    window()->activateWindow();
    updateMessage();
}

bool GdtRequestBar::isRequestedPatientOpen() const
{
    return m_request && m_app.patient.isOpen(m_request->patient.key);
}

void GdtRequestBar::updateMessage()
{
    const bool isPending = isRequestedPatientOpen() && m_app.session.access() == workflows::Session::Access::Granted;
    setMessage(Tint::Blue,
               //: %1 is the patient's name and identification.
               isPending ? tr("The practice software requests a reading for %1.")
                               .arg(RecordFormatter::formatPatientIdentity(m_request->patient))
                         : QString());
}

void GdtRequestBar::openSendResultDialog(const records::Period& period)
{
    if (!m_app.patient.chart()) return;
    const records::PatientKey patient = m_app.patient.chart()->patient.key;
    exchange::gdt::GdtResultOptions answer;
    if (isRequestedPatientOpen()) answer = {m_request->patient.patientId, m_request->examination, {}};
    auto* dialog =
        new ExportReadingsDialog(*parentWidget(), m_app, tr("Send to practice software"),
                                 //: %1 is the patient's name and identification.
                                 tr("The readings of %1 will be sent together with a PDF report."), tr("Send"), period);
    const auto write = [gdtSettings = m_settings.gdtSettings(), answer](const records::PatientChart& chart,
                                                                        const exchange::ReportRenderer& makeReport) {
        const auto sent = records::unwrap(writeResponse(gdtSettings, chart, answer, makeReport(chart)));
        return QStringList{tr("The result and its report were exported to the practice software.")} +
               Formatter::formatMessages(sent.warnings);
    };
    dialog->openToWrite(write, [this, patient] {
        if (m_request && m_request->patient.key == patient) m_request.reset();
        updateMessage();
    });
}

} // namespace sphygma::ui

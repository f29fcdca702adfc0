#include "ui/desktop/shell/pages.h"

#include "ui/desktop/abpm/abpm_page.h"
#include "ui/desktop/baroreflex/baroreflex_page.h"
#include "ui/desktop/exchange/exchange_card.h"
#include "ui/desktop/exchange/gdt_request_bar.h"
#include "ui/desktop/measurement/measure_page.h"
#include "ui/desktop/monitoring/live/alarm_bar.h"
#include "ui/desktop/monitoring/monitor_page.h"
#include "ui/desktop/patients/chart_view.h"
#include "ui/desktop/patients/patient_studies_card.h"
#include "ui/desktop/patients/patients_page.h"
#include "ui/desktop/service/service_page.h"
#include "ui/desktop/settings/settings_page.h"
#include "ui/desktop/shell/search_field.h"
#include "ui/desktop/shell/status_bar.h"

namespace sphygma::ui {
namespace {

void connectChart(ChartView& chart, MeasurePage& measure, ExchangeCard* exchange)
{
    QObject::connect(&chart, &ChartView::measureRequested, &measure, &MeasurePage::measurePatient);
    QObject::connect(&chart, &ChartView::manualEntryRequested, &measure, &MeasurePage::openManualEntry);
    QObject::connect(&chart, &ChartView::vitalSignsRequested, &measure, &MeasurePage::openVitalSigns);
    QObject::connect(&chart, &ChartView::waveformsRequested, &measure, &MeasurePage::openStoredReading);
    chart.addRow(exchange);
    QObject::connect(&chart, &ChartView::periodChanged, exchange, &ExchangeCard::setPeriod);
}

void connectStudies(PatientStudiesCard& studies, BaroreflexPage& baroreflex, AbpmPage& abpm)
{
    QObject::connect(&studies, &PatientStudiesCard::baroreflexStudyRequested, &baroreflex,
                     [&baroreflex](records::StudyKey study, records::PatientKey patient) {
                         baroreflex.studyModel().openStudy(study, patient);
                         emit baroreflex.showRequested();
                     });
    QObject::connect(&studies, &PatientStudiesCard::abpmStudyRequested, &abpm,
                     [&abpm](const records::AbpmScope& scope) {
                         abpm.studyModel().open(scope);
                         emit abpm.showRequested();
                     });
}

void connectSearch(SearchField& search, PatientsPage& patients)
{
    QObject::connect(&search, &SearchField::textChanged, &patients, &PatientsPage::search);
    QObject::connect(&search, &SearchField::listRequested, &patients, &PatientsPage::focusFirstMatch);
}

/// The monitor is calibrated by the cuff readings of the Measure page.
void connectCalibration(MonitorPage& monitor, MeasurePage& measure)
{
    QObject::connect(&monitor, &MonitorPage::cuffReadingRequested, &measure, &MeasurePage::measureOnce);
    QObject::connect(&measure, &MeasurePage::measured, &monitor.liveMonitor(), &workflows::LiveMonitor::calibrateWith);
}

/// The beats of a baroreflex study are shown and corrected in the Monitor page's viewer.
void connectBeatEditing(BaroreflexPage& baroreflex, MonitorPage& monitor)
{
    QObject::connect(&baroreflex, &BaroreflexPage::beatRequested, &monitor, &MonitorPage::showBeat);
    QObject::connect(&baroreflex.studyModel(), &BaroreflexStudyModel::replaced, &monitor.document(),
                     &RecordingDocument::closeLinked);
    QObject::connect(&monitor.document(), &RecordingDocument::linkedRecordingEdited, &baroreflex.studyModel(),
                     &BaroreflexStudyModel::correctBeats);
}

} // namespace

PageSet createPages(const PageContext& context)
{
    const auto& [app, outbox, settings, banner, search, status] = context;
    auto* patients = new PatientsPage(app);
    auto* measure = new MeasurePage(app, settings, banner);
    auto* monitor = new MonitorPage(app, settings, banner);
    auto* baroreflex = new BaroreflexPage(app, settings);
    auto* abpm = new AbpmPage(app, settings);
    auto* settingsPage = new SettingsPage(app, settings, outbox);
    auto* gdtRequestBar = new GdtRequestBar(app, settings);

    connectChart(patients->chartView(), *measure, new ExchangeCard(app, settings, outbox, *gdtRequestBar));
    connectStudies(patients->chartView().studies(), *baroreflex, *abpm);
    connectSearch(search, *patients);
    connectCalibration(*monitor, *measure);
    connectBeatEditing(*baroreflex, *monitor);
    QObject::connect(&status, &StatusBar::outboxRequested, settingsPage, &SettingsPage::showOutbox);

    return {.all = {patients, measure, monitor, baroreflex, abpm, new ServicePage(app), settingsPage},
            .home = patients,
            .initial = measure,
            .alarmBar = new AlarmBar(monitor->liveMonitor().annunciator()),
            .requestBar = gdtRequestBar};
}

} // namespace sphygma::ui

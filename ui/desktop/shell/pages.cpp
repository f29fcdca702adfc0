#include "ui/desktop/shell/pages.h"

#include "ui/desktop/abpm/night_page.h"
#include "ui/desktop/baroreflex/baroreflex_page.h"
#include "ui/desktop/exchange/exchange_card.h"
#include "ui/desktop/exchange/practice_bar.h"
#include "ui/desktop/measurement/measure_page.h"
#include "ui/desktop/monitoring/live/alarm_bar.h"
#include "ui/desktop/monitoring/monitor_page.h"
#include "ui/desktop/patients/chart_view.h"
#include "ui/desktop/patients/patients_page.h"
#include "ui/desktop/service/service_page.h"
#include "ui/desktop/settings/settings_page.h"
#include "ui/desktop/shell/search_field.h"
#include "ui/desktop/shell/status_line.h"

namespace sphygma::ui {
namespace {

void connectChart(ChartView& chart, MeasurePage& measure, ExchangeCard* exchange)
{
    QObject::connect(&chart, &ChartView::measureRequested, &measure, &MeasurePage::measurePatient);
    QObject::connect(&chart, &ChartView::typeInRequested, &measure, &MeasurePage::typeIn);
    QObject::connect(&chart, &ChartView::curvesRequested, &measure, &MeasurePage::openStored);
    chart.addRow(exchange);
    QObject::connect(&chart, &ChartView::periodShown, exchange, &ExchangeCard::showPeriod);
}

void connectSearch(SearchField& search, PatientsPage& patients)
{
    QObject::connect(&search, &SearchField::textChanged, &patients, &PatientsPage::search);
    QObject::connect(&search, &SearchField::listRequested, &patients, &PatientsPage::enterList);
}

/// The monitor is calibrated by the cuff readings of the Measure page.
void connectCalibration(MonitorPage& monitor, MeasurePage& measure)
{
    QObject::connect(&monitor, &MonitorPage::cuffRequested, &measure, &MeasurePage::measureOnce);
    QObject::connect(&measure, &MeasurePage::measured, &monitor.live(), &workflows::LiveMonitor::calibrateWith);
}

/// The beats of a baroreflex study are shown and corrected in the Monitor page's viewer.
void connectBeatEditing(BaroreflexPage& baroreflex, MonitorPage& monitor)
{
    QObject::connect(&baroreflex, &BaroreflexPage::beatRequested, &monitor, &MonitorPage::showBeat);
    QObject::connect(&baroreflex.reflexCase(), &ReflexCase::replaced, &monitor.opened(), &OpenRecording::giveBack);
    QObject::connect(&monitor.opened(), &OpenRecording::loanEdited, &baroreflex.reflexCase(),
                     &ReflexCase::correctBeats);
}

} // namespace

PageSet createPages(const PageContext& context)
{
    const auto& [app, outbox, settings, banner, search, status] = context;
    auto* patients = new PatientsPage(app);
    auto* measure = new MeasurePage(app, settings, banner);
    auto* monitor = new MonitorPage(app, settings, banner);
    auto* baroreflex = new BaroreflexPage(app, settings);
    auto* settingsPage = new SettingsPage(app, settings, outbox);
    auto* practiceBar = new PracticeBar(app, settings);

    connectChart(patients->chartView(), *measure, new ExchangeCard(app, settings, outbox, *practiceBar));
    connectSearch(search, *patients);
    connectCalibration(*monitor, *measure);
    connectBeatEditing(*baroreflex, *monitor);
    QObject::connect(&status, &StatusLine::outboxRequested, settingsPage, &SettingsPage::showOutbox);

    return {.all = {patients, measure, monitor, baroreflex, new NightPage(app, settings), new ServicePage(app),
                    settingsPage},
            .home = patients,
            .initial = measure,
            .alarmBar = new AlarmBar(monitor->live().annunciator()),
            .requestBar = practiceBar};
}

} // namespace sphygma::ui

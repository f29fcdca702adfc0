#include "app/records/administration/accounts.h"
#include "tests/walks/walk.h"
#include "ui/desktop/abpm/abpm_page.h"
#include "ui/desktop/baroreflex/baroreflex_page.h"
#include "ui/desktop/monitoring/monitor_page.h"
#include "ui/desktop/patients/patients_page.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/service/service_page.h"
#include "ui/desktop/settings/settings_page.h"
#include "ui/desktop/widgets/input_parsing.h"
#include "ui/presentation/text/record_formatter.h"

#include <QAction>

namespace sphygma::test {
namespace {

using testing::HasSubstr;

TEST_P(Walk, CompletesNurseWorkflow)
{
    goTo<ui::PatientsPage>();
    inspectScreen("patient-list");
    EXPECT_THAT(saveReport("printWorklist", "worklist"), HasSubstr("Voorbeeld"));
    activate("newPatient");
    fillField("family", "Neumann");
    fillField("given", "Eva");
    fillField("born", localized("1961-04-09", "9.4.1961", "09/04/1961"));
    fillField("number", "120");
    inspectScreen("new-patient");
    activate("accept");
    EXPECT_THAT(labelText("details"), HasSubstr(localized("9 Apr 1961", "09.04.1961", "09/04/1961")));
    inspectScreen("empty-chart");

    sendKey(Qt::Key_Space);
    await([this] { return window.app().patient.chart()->readings.size() == 1; });
    EXPECT_NEAR(std::stoi(labelText("pressure")), 152, 6);
    inspectScreen("measure");
    activate("measureDetailsTab");
    inspectScreen("measure-details");
    activate("visitTab");
    inspectDialog("vitalSigns", "vital-signs");

    useDevice("sim:fault=loose,seed=2,speed=max");
    activate("primary");
    waitForResult();
    EXPECT_THAT(banner(), HasSubstr(localized("cuff", "anschette", "rassard")));
    inspectScreen("no-reading");
    activate("acknowledge");

    activate("typeIn");
    fillField("typedPressure", "192/104");
    inspectScreen("type-in");
    activate("accept");
    await([this] { return find("acknowledgeAlert").isVisible(); });
    inspectScreen("alert");
    sendKey(Qt::Key_F9);
    inspectScreen("acknowledge");
    activate("accept");
    await([this] { return !findEvenIfHidden("acknowledgeAlert").isVisible(); });
    goTo<ui::PatientsPage>();
    activate("backToChart");
    selectEntry("readings", 1);
    inspectScreen("short-chart");
    sendKey(Qt::Key_3, Qt::AltModifier);
    inspectScreen("sorted-chart");

    scanPatientId("002");
    window.findChild<QAction*>("editCarePlan")->trigger();
    inspectScreen("care-plan");
    activate("cancel");
    goTo<ui::MeasurePage>();
    selectEntry("procedure", std::to_underlying(clinical::ProcedureKind::OfficeSeries));
    inspectScreen("series-settings");
    selectEntry("procedure", std::to_underlying(clinical::ProcedureKind::Standing));
    activate("primary");
    EXPECT_EQ(labelText("countdown"), "5:00");
    inspectScreen("procedure");
    for (const char* pressure : {"150/84", "108/66"}) {
        activate("typeInStep");
        fillField("typedPressure", pressure);
        activate("accept");
        if (window.page<ui::MeasurePage>().measurement().schedule()->state() ==
            clinical::ProcedureSchedule::State::AwaitingConfirmation)
            activate("primary");
    }
    EXPECT_THAT(labelText("procedureFinding"), HasSubstr("42"));
    inspectScreen("postural-drop");
    sendKey(Qt::Key_Escape);
    await([this] { return !window.app().devices.isBusy(); });

    goTo<ui::MonitorPage>();
    inspectScreen("monitor-empty");
    settings.setAcquisitionUnit("sim:speed=20");
    activate("watchLive");
    const auto& watch = window.page<ui::MonitorPage>().liveMonitor().estimator();
    await([&watch] { return watch.currentBeat() && watch.currentBeat()->state.t > 30; });
    EXPECT_NEAR(std::stoi(labelText("liveHeartRate")), 70, 6);
    inspectScreen("live");
    for (const char* tab : {"liveTrendsTab", "valuesTab", "breathingTab"}) {
        activate(tab);
        inspectScreen(tab);
    }
    activate("stopWatching");
    activate("accept");

    goTo<ui::AbpmPage>();
    inspectScreen("evening");
    inspectDialog("nightOptions", "night-options");
    settings.setNightDevice("sim:speed=100");
    activate("startNight");
    await([this] { return window.page<ui::AbpmPage>().monitoring().status().now > 400; });
    EXPECT_THAT(labelText("deviceState"),
                HasSubstr(localized("nocturnal monitoring", "nächtliche Überwachung", "surveillance nocturne")));
    inspectScreen("night");
    activate("endNight");
    activate("accept");
    await([this] { return !window.app().devices.isBusy(); });
}

TEST_P(Walk, CompletesCardiologistWorkflow)
{
    goTo<ui::PatientsPage>();
    scanPatientId("001");
    selectEntry("readings", 0);
    inspectScreen("patients");
    activate("amend");
    const QString offered = find<QLineEdit>("time").text();
    const QDateTime taken = window.app().patient.chart()->readings.back().at;
    EXPECT_EQ(offered, localized("2026-11-01 ", "01.11.2026 ", "01/11/2026 ") + taken.time().toString());
    EXPECT_EQ(orThrow(ui::parseDateTimeInput(offered, db.now(), {})), taken);
    inspectScreen("amend");
    activate("cancel");
    EXPECT_THAT(saveReport("report", "patient-report", "document1"),
                HasSubstr(localized("1 Feb 1958", "01.02.1958", "01/02/1958")));
    for (const auto& [choice, name] :
         {std::pair("document0", "summary"), {"document2", "handout"}, {"document3", "diary"}})
        EXPECT_EQ(std::ranges::count(saveReport("report", name, choice), '\f'), 1) << name << " is one page";
    for (const char* tab : {"vitalSignsTab", "studiesTab"}) {
        activate(tab);
        inspectScreen(tab);
    }

    goTo<ui::BaroreflexPage>();
    inspectScreen("worklist");
    selectEntry("studies", 0);
    sendKey(Qt::Key_Return);
    await([this] { return find("reflexIndex").isVisible() && !window.page<ui::BaroreflexPage>().isBusy(); });
    EXPECT_THAT(labelText("reflexIndex"),
                testing::ContainsRegex(localized("[0-9][.][0-9]", "[0-9],[0-9]", "[0-9],[0-9]")));
    for (const char* tab : {"trendsTab", "variabilityTab", "detailsTab"}) {
        activate(tab);
        inspectScreen(tab);
    }
    activate("responseTab");
    inspectDialog("reflexOptions", "reflex-options");
    fillField("finding", "BRS +");
    inspectScreen("baroreflex");
    activate("nextStep");
    inspectScreen("signing");
    activate("accept");
    await([this] {
        return find("finding").property("readOnly").toBool() && !window.page<ui::BaroreflexPage>().isBusy();
    });
    inspectScreen("signed");
    EXPECT_THAT(saveReport("nextStep", "baroreflex-report"),
                testing::AllOf(HasSubstr("BRS +"), HasSubstr(labelText("reflexIndex"))));

    goTo<ui::MonitorPage>();
    activate("demoSignals");
    await([this] { return !window.page<ui::MonitorPage>().document().isBusy(); });
    activate("nextFinding");
    inspectScreen("monitor");
    activate("shapesTab");
    inspectScreen("monitor-shapes");

    records::Records demo = orThrow(records::Records::open(window.app().database.location(), time.clock()));
    for (int halfHour = 0; halfHour < 47; ++halfHour) {
        const QDateTime at = demo.now().addSecs(-1800LL * halfHour);
        const double dip = at.time().hour() < 7 || at.time().hour() > 22 ? 18 : 0;
        const double sway = 7 * std::sin(halfHour * 1.7);
        auto fresh = makeTypedReading(window.app().patient.chart()->patient.key, qPrintable(records::toIsoString(at)),
                                      std::round(138 - dip + sway), std::round(84 - (dip - sway) / 2));
        fresh.reading.setting = clinical::MeasurementSetting::Ambulatory;
        orThrow(addReading(demo, fresh));
    }
    window.app().session.refresh();
    goTo<ui::AbpmPage>();
    activate("reviewDay");
    activate("accept");
    await([this] { return find("reviewFinding").isVisible(); });
    for (const char* tab : {"statisticsTab", "stiffnessTab", "readingsTab", "methodsTab"}) {
        activate(tab);
        inspectScreen(tab);
    }
    activate("timelineTab");
    fillField("reviewFinding", "Dipper");
    inspectScreen("day");
    activate("reviewNext");
    activate("accept");
    EXPECT_THAT(saveReport("reviewNext", "day-report"),
                testing::AllOf(HasSubstr("Dipper"), HasSubstr(labelText("keyFigure0"))));
}

TEST_P(Walk, CompletesTechnicianWorkflow)
{
    const auto runTests = [this] {
        activate("startTests");
        await([this] {
            return window.page<ui::ServicePage>().serviceCheck().saveState() ==
                   workflows::ServiceCheck::SaveState::Saved;
        });
    };
    window.showSetupWizard();
    for (const char* stop : {"welcome", "welcome-clinic", "welcome-account", "welcome-device"}) {
        inspectScreen(stop);
        activate(findEvenIfHidden("welcomeSkip").isVisible() ? "welcomeSkip" : "welcomeNext");
    }
    useDevice("sim:offset=5,speed=max,serial=A1");
    goTo<ui::ServicePage>();
    inspectScreen("bench");
    runTests();
    EXPECT_THAT(tableColumn("findings", 1).at(1), HasSubstr(localized("+5.0", "+5,0", "+5,0")));
    inspectScreen("failed");
    goTo<ui::MeasurePage>();
    EXPECT_TRUE(find("standing").isVisible());
    inspectScreen("blocked");

    goTo<ui::ServicePage>();
    activate("adjust");
    fillField("instrument", "Gauge 17");
    runTests();
    EXPECT_TRUE(findEvenIfHidden("standing").isHidden());
    inspectScreen("service");
    activate("showRecord");
    activate("signCheck");
    activate("accept");
    inspectScreen("register");
    EXPECT_THAT(saveReport("saveRecord", "service-report"),
                testing::AllOf(HasSubstr("Gauge 17"), HasSubstr("SIMULATOR-A1")));
    inspectDialog("addEquipment", "equipment");
    inspectDialog("noteCheck", "note-check");
    activate("profileTab");
    inspectScreen("profiles");

    goTo<ui::SettingsPage>();
    activate("deviceTab");
    inspectScreen("device");
    activate("interfacesTab");
    inspectScreen("interfaces");
    inspectDialog("setReceiver", "receiver");
    inspectDialog("setCredentials", "credentials");
    inspectDialog("setPractice", "practice");
    activate("clinicTab");
    activate("addAccount");
    fillField("userName", "chief");
    fillField("newPassword", "long enough");
    fillField("newPasswordAgain", "long enough");
    inspectScreen("account");
    activate("accept");
    activate("check");
    inspectScreen("settings");
    inspectDialog("scheduleBackups", "backups");
    inspectDialog("filterTrail", "trail-filter");
    sendKey(Qt::Key_L, Qt::ControlModifier);
    EXPECT_EQ(window.app().session.access(), workflows::Session::Access::Locked);
    inspectScreen("locked");
    fillField("password", "long enough");
    activate("signIn");
    EXPECT_EQ(window.app().session.access(), workflows::Session::Access::Granted);
}

INSTANTIATE_TEST_SUITE_P(As, Walk,
                         testing::Values(WalkConfig{ui::Language::English, ui::Theme::Light},
                                         WalkConfig{ui::Language::English, ui::Theme::Dark, InputDevice::Keyboard},
                                         WalkConfig{ui::Language::German, ui::Theme::Light},
                                         WalkConfig{ui::Language::German, ui::Theme::Dark},
                                         WalkConfig{ui::Language::French, ui::Theme::Light},
                                         WalkConfig{ui::Language::French, ui::Theme::Dark}),
                         [](const auto& config) { return config.param.name(); });

} // namespace
} // namespace sphygma::test

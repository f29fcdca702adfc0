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

namespace sphygma::test {
namespace {

using testing::HasSubstr;

TEST_P(Walk, ANursesRound)
{
    goTo<ui::PatientsPage>();
    look("patient-list");
    use("newPatient");
    fill("family", "Neumann");
    fill("given", "Eva");
    fill("born", said("1961-04-09", "9.4.1961", "09/04/1961"));
    fill("number", "120");
    look("new-patient");
    use("accept");
    EXPECT_THAT(textOf("details"), HasSubstr(said("9 Apr 1961", "09.04.1961", "09/04/1961")));
    look("empty-chart");

    key(Qt::Key_Space);
    await([this] { return window.app().patient.chart()->readings.size() == 1; });
    EXPECT_NEAR(std::stoi(textOf("pressure")), 152, 6);
    look("measure");

    useDevice("sim:fault=loose,seed=2,speed=max");
    use("primary");
    waitForResult();
    EXPECT_THAT(banner(), HasSubstr(said("cuff", "anschette", "rassard")));
    look("no-reading");
    use("acknowledge");

    use("typeIn");
    fill("typedPressure", "192/104");
    look("type-in");
    use("accept");
    await([this] { return find("acknowledgeAlert").isVisible(); });
    look("alert");
    key(Qt::Key_F9);
    await([this] { return !findEvenIfHidden("acknowledgeAlert").isVisible(); });
    goTo<ui::PatientsPage>();
    pick("readings", 1);
    look("short-chart");
    key(Qt::Key_3, Qt::AltModifier);
    look("sorted-chart");

    scan("002");
    goTo<ui::MeasurePage>();
    pick("procedure", std::to_underlying(clinical::ProcedureKind::Standing));
    use("primary");
    EXPECT_EQ(textOf("countdown"), "5:00");
    look("procedure");
    key(Qt::Key_Escape);
    await([this] { return !window.app().devices.isBusy(); });

    goTo<ui::MonitorPage>();
    look("monitor-empty");
    settings.setAcquisitionUnit("sim:speed=20");
    use("watchLive");
    const auto& watch = window.page<ui::MonitorPage>().liveMonitor().estimator();
    await([&watch] { return watch.currentBeat() && watch.currentBeat()->state.t > 30; });
    EXPECT_NEAR(std::stoi(textOf("liveHeartRate")), 70, 6);
    look("live");
    for (const char* tab : {"liveTrendsTab", "valuesTab", "breathingTab"}) {
        use(tab);
        look(tab);
    }
    use("stopWatching");
    use("accept");

    goTo<ui::AbpmPage>();
    look("evening");
    lookAtDialog("nightOptions", "night-options");
    settings.setNightDevice("sim:speed=100");
    use("startNight");
    await([this] { return window.page<ui::AbpmPage>().monitoring().status().now > 400; });
    EXPECT_THAT(textOf("deviceState"), HasSubstr(said("night", "Nacht", "nuit")));
    look("night");
    use("endNight");
    use("accept");
    await([this] { return !window.app().devices.isBusy(); });
}

TEST_P(Walk, ACardiologistsReview)
{
    goTo<ui::PatientsPage>();
    scan("001");
    pick("readings", 0);
    look("patients");
    use("amend");
    const QString offered = find<QLineEdit>("time").text();
    EXPECT_EQ(offered, said("2026-11-01 09:12:00", "01.11.2026 09:12:00", "01/11/2026 09:12:00"));
    EXPECT_EQ(records::toIsoString(sure(ui::parseDateTimeInput(offered, db.now(), {}))), "2026-11-01T09:12:00+01:00");
    look("amend");
    use("cancel");
    EXPECT_THAT(saveReport("report", "patient-report"), HasSubstr(said("1 Feb 1958", "01.02.1958", "01/02/1958")));

    goTo<ui::BaroreflexPage>();
    look("worklist");
    pick("studies", 0);
    key(Qt::Key_Return);
    await([this] { return find("reflexIndex").isVisible() && !window.page<ui::BaroreflexPage>().isBusy(); });
    EXPECT_THAT(textOf("reflexIndex"), testing::ContainsRegex(said("[0-9][.][0-9]", "[0-9],[0-9]", "[0-9],[0-9]")));
    for (const char* tab : {"trendsTab", "variabilityTab", "detailsTab"}) {
        use(tab);
        look(tab);
    }
    use("responseTab");
    lookAtDialog("reflexOptions", "reflex-options");
    fill("finding", "BRS +");
    look("baroreflex");
    use("nextStep");
    look("signing");
    use("accept");
    await([this] {
        return find("finding").property("readOnly").toBool() && !window.page<ui::BaroreflexPage>().isBusy();
    });
    look("signed");
    EXPECT_THAT(saveReport("nextStep", "baroreflex-report"),
                testing::AllOf(HasSubstr("BRS +"), HasSubstr(textOf("reflexIndex"))));

    goTo<ui::MonitorPage>();
    use("demoSignals");
    await([this] { return !window.page<ui::MonitorPage>().document().isBusy(); });
    look("monitor");

    records::Records demo = sure(records::Records::open(window.app().database.location(), time.clock()));
    for (int half = 0; half < 47; ++half) {
        const QDateTime at = demo.now().addSecs(-1800LL * half);
        const double dip = at.time().hour() < 7 || at.time().hour() > 22 ? 18 : 0;
        const double sway = 7 * std::sin(half * 1.7);
        auto fresh = typedReading(window.app().patient.chart()->patient.key, qPrintable(records::toIsoString(at)),
                                  std::round(138 - dip + sway), std::round(84 - (dip - sway) / 2));
        fresh.reading.setting = clinical::MeasurementSetting::Ambulatory;
        sure(addReading(demo, fresh));
    }
    window.app().session.refresh();
    goTo<ui::AbpmPage>();
    use("reviewDay");
    use("accept");
    await([this] { return find("reviewFinding").isVisible(); });
    for (const char* tab : {"statisticsTab", "stiffnessTab", "readingsTab", "methodsTab"}) {
        use(tab);
        look(tab);
    }
    use("timelineTab");
    fill("reviewFinding", "Dipper");
    look("day");
    use("reviewNext");
    use("accept");
    EXPECT_THAT(saveReport("reviewNext", "day-report"),
                testing::AllOf(HasSubstr("Dipper"), HasSubstr(textOf("keyFigure0"))));
}

TEST_P(Walk, ATechniciansCheck)
{
    const auto runTests = [this] {
        use("startTests");
        await([this] {
            return window.page<ui::ServicePage>().serviceCheck().saveState() ==
                   workflows::ServiceCheck::SaveState::Saved;
        });
    };
    window.showSetupWizard();
    for (const char* stop : {"welcome", "welcome-clinic", "welcome-account", "welcome-device"}) {
        look(stop);
        use(findEvenIfHidden("welcomeSkip").isVisible() ? "welcomeSkip" : "welcomeNext");
    }
    useDevice("sim:offset=5,speed=max,serial=A1");
    goTo<ui::ServicePage>();
    look("bench");
    runTests();
    EXPECT_THAT(columnOf("findings", 1).at(1), HasSubstr(said("+5.0", "+5,0", "+5,0")));
    look("failed");
    goTo<ui::MeasurePage>();
    EXPECT_TRUE(find("standing").isVisible());
    look("blocked");

    goTo<ui::ServicePage>();
    use("adjust");
    fill("instrument", "Gauge 17");
    runTests();
    EXPECT_TRUE(findEvenIfHidden("standing").isHidden());
    look("service");
    use("showRecord");
    use("signCheck");
    use("accept");
    look("register");
    EXPECT_THAT(saveReport("saveRecord", "service-report"),
                testing::AllOf(HasSubstr("Gauge 17"), HasSubstr("SIMULATOR-A1")));
    lookAtDialog("addEquipment", "equipment");
    lookAtDialog("noteCheck", "note-check");
    use("profileTab");
    look("profiles");

    goTo<ui::SettingsPage>();
    use("deviceTab");
    look("device");
    use("interfacesTab");
    look("interfaces");
    lookAtDialog("setReceiver", "receiver");
    lookAtDialog("setPractice", "practice");
    use("clinicTab");
    use("addAccount");
    fill("userName", "chief");
    fill("newPassword", "long enough");
    fill("newPasswordAgain", "long enough");
    look("account");
    use("accept");
    use("check");
    look("settings");
    key(Qt::Key_L, Qt::ControlModifier);
    EXPECT_EQ(window.app().session.access(), workflows::Session::Access::Locked);
    look("locked");
    fill("password", "long enough");
    use("signIn");
    EXPECT_EQ(window.app().session.access(), workflows::Session::Access::Granted);
}

INSTANTIATE_TEST_SUITE_P(As, Walk,
                         testing::Values(Walker{ui::Language::English, ui::Theme::Light},
                                         Walker{ui::Language::English, ui::Theme::Dark, Hands::Keyboard},
                                         Walker{ui::Language::German, ui::Theme::Light},
                                         Walker{ui::Language::German, ui::Theme::Dark},
                                         Walker{ui::Language::French, ui::Theme::Light},
                                         Walker{ui::Language::French, ui::Theme::Dark}),
                         [](const auto& walker) { return walker.param.name(); });

} // namespace
} // namespace sphygma::test

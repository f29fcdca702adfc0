#include "app/records/administration/integrity.h"
#include "core/base/files.h"
#include "tests/support/postgres.h"
#include "tests/ui/desktop/ward.h"
#include "ui/desktop/abpm/abpm_page.h"
#include "ui/desktop/monitoring/monitor_page.h"
#include "ui/presentation/text/record_formatter.h"

#include <QSpinBox>

#include <fmt/core.h>

#include <random>

namespace sphygma::test {
namespace {

/// One window for $SPHYGMA_SOAK_HOURS. By day the clock jumps from one reading to the next, ten minutes on, and the
/// live monitor runs for a while each hour. Each night of eight hours is simulated whole.
class Soak : public Ward, public testing::WithParamInterface<records::DatabaseEngine> {
protected:
    void SetUp() override
    {
        qputenv("XDG_DATA_HOME", (scratch / "data").c_str());
        if (GetParam() == records::DatabaseEngine::Postgres) {
            db = sure(records::Records::open(sure(records::parseLocation(m_server.emplace().addressOf("ward"))),
                                             time.clock()));
            ada = sure(addPatient(db, patientNamed("007", "Demo")));
            zoe = sure(addPatient(db, patientNamed("008", awkwardName)));
        }
        Ward::SetUp();
    }

    int between(int least, int most) { return std::uniform_int_distribution(least, most)(m_random); }
    bool oneIn(int cases) { return between(1, cases) == 1; }

    QString anyDevice(const char* speed, bool faulty)
    {
        const std::array faults{"leak",        "loose",        "motion",     "fibrillation", "pump-stuck",
                                "valve-stuck", "sensor-stuck", "noisy-line", "unplug"};
        const int systolic = between(95, 195);
        const char* fault = faulty ? faults.at(static_cast<std::size_t>(between(0, 8))) : "none";
        return QString::fromStdString(fmt::format("sim:systolic={},diastolic={},seed={},speed={},fault={}", systolic,
                                                  systolic * 3 / 5, between(1, 99'999), speed, fault));
    }

    void breakStorage()
    {
        ++outages;
        if (m_server)
            m_server->crash();
        else
            m_full.emplace();
    }

    void mendStorage()
    {
        if (m_server) m_server->start();
        m_full.reset();
    }

    void awaitAllSaved()
    {
        await([this] {
            if (!window.app().database.isBusy()) time.advance(5);
            return window.app().saves.entries().empty();
        });
        settle();
    }

    void takeReading()
    {
        const records::Patient& patient = oneIn(2) ? ada : zoe;
        scan(patient.patientId.toStdString());
        const std::size_t before = readingsOf(patient).size();
        const bool faulty = oneIn(3);
        const bool stopped = !faulty && oneIn(10);
        deviceFaults += faulty ? 1 : 0;
        window.page<ui::MeasurePage>().selectDevice(anyDevice(stopped ? "20" : "max", faulty));
        const workflows::DeviceManager& device = window.app().devices;
        await([&device] { return device.snapshot().info != nullptr; });
        std::optional<simulator::GroundTruth> truth;
        const QObject context;
        QObject::connect(&window.page<ui::MeasurePage>().measurement(), &workflows::SpotMeasurement::readingFinished,
                         &context, [&truth](const device::TaskResult& outcome) { truth = outcome.truth; });
        const bool outage = oneIn(15);
        if (outage) breakStorage();

        press(Qt::Key_Space);
        if (stopped) {
            await([&device] { return device.snapshot().pressure > 30; });
            press(Qt::Key_Escape);
        }
        await([&] { return truth && !window.page<ui::MeasurePage>().isBusy(); });
        settle();
        const std::string shown = textEvenIfHidden("pressure");
        if (outage) mendStorage();
        awaitAllSaved();

        EXPECT_LT(truth.value().last, 15) << device.selectedAddress().toStdString();
        EXPECT_LT(truth.value().inflated, 180) << device.selectedAddress().toStdString();
        EXPECT_LT(truth.value().peak, 300) << device.selectedAddress().toStdString();
        ++inflations;
        const auto after = readingsOf(patient);
        ASSERT_LE(after.size(), before + 1);
        if (std::isdigit(shown.front()) == 0) return;
        ASSERT_EQ(after.size(), before + 1) << shown;
        EXPECT_EQ(
            ui::RecordFormatter::formatPressure(std::ranges::max(after, {}, &records::Reading::key)).toStdString(),
            shown);
        ++readings;
    }

    void lookAround()
    {
        for (ui::Page* page : window.pages()) {
            window.showPage(*page);
            settle();
            window.repaint();
        }
        if (oneIn(3)) click("theme");
        window.showPage<ui::MonitorPage>();
        settings.setAcquisitionUnit(anyDevice("120", oneIn(3)));
        click("watchLive");
        await([this] { return window.page<ui::MonitorPage>().liveMonitor().signalBuffer().end() > 60; });
        click("stopWatching");
        submit({});
    }

    void sleepThrough()
    {
        scan("007");
        const QDateTime evening = db.now();
        window.showPage<ui::AbpmPage>();
        settle();
        settings.setNightDevice(anyDevice("max", false) + QString(",away=%1,away-for=0.3").arg(between(1, 6)));
        ++deviceFaults;
        find<QSpinBox>("nightHours").setValue(8);
        click("startNight");
        workflows::NightMonitoring& session = window.page<ui::AbpmPage>().monitoring();
        const auto awaitHour = [&](int hour) {
            await([&] { return !session.isRunning() || session.status().now > hour * 3600; });
        };
        await([&session] { return session.isRunning(); });
        const int outageHour = between(1, 6);
        for (int hour = 1; hour < 8; ++hour) {
            awaitHour(hour);
            if (hour == outageHour) breakStorage();
            if (hour == outageHour + 1) mendStorage();
        }
        await([&] {
            if (session.saveFailure()) time.advance(5);
            return !session.isRunning();
        });
        auto taken = readingsOf(ada);
        std::erase_if(taken, [&evening](const records::Reading& reading) { return reading.at < evening; });
        // An hour without the records would cost two. The 18 minutes without the device may cost one.
        EXPECT_GE(std::ranges::count_if(taken, [](const records::Reading& reading) { return !reading.trigger; }), 15);
        EXPECT_LT(session.status().device.pressure.value_or(0), 15);
        readings += static_cast<int>(taken.size());
        time.advance(8 * 3600);
        settle();
        if (findEvenIfHidden("backToNights").isVisible()) click("backToNights");
    }

    static double residentMegabytes()
    {
        const std::string status = sure(readFile("/proc/self/status"));
        return std::stod(status.substr(status.find("VmRSS:") + 6)) / 1000;
    }

    int inflations = 0;
    int readings = 0;
    int deviceFaults = 0;
    int outages = 0;

private:
    std::mt19937 m_random{static_cast<unsigned>(qEnvironmentVariableIntValue("SPHYGMA_SOAK_SEED"))};
    std::optional<Postgres> m_server;
    std::optional<FullDisk> m_full;
};

TEST_P(Soak, LosesNoReadingLeavesNoCuffFullAndDoesNotGrow)
{
    const int hours = std::max(2, qEnvironmentVariableIntValue("SPHYGMA_SOAK_HOURS"));
    std::vector<double> megabytes;
    for (int hour = 0; hour < hours && !HasFailure();) {
        if (hour % 24 == 16) {
            sleepThrough();
            hour += 8;
            megabytes.push_back(residentMegabytes());
            fmt::print(
                "Hour {}: {:.0f} MB; {} inflations by day, {} readings, {} faults of the device, {} of the storage\n",
                hour, megabytes.back(), inflations, readings, deviceFaults, outages);
            continue;
        }
        for (int turn = 0; turn < 6; ++turn) {
            takeReading();
            time.advance(600);
        }
        lookAround();
        ++hour;
    }

    EXPECT_GT(readings, 3 * hours);
    EXPECT_TRUE(sure(checkDatabase(db)).ok());
    // The first day fills the caches.
    for (const double later : megabytes)
        EXPECT_LT(later, 1.1 * megabytes.front());
}

INSTANTIATE_TEST_SUITE_P(On, Soak, testing::Values(records::DatabaseEngine::Sqlite, records::DatabaseEngine::Postgres),
                         [](const auto& engine) {
                             return engine.param == records::DatabaseEngine::Sqlite ? "sqlite" : "postgres";
                         });

} // namespace
} // namespace sphygma::test

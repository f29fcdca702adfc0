#include "app/records/administration/integrity.h"
#include "core/base/files.h"
#include "tests/support/postgres_server.h"
#include "tests/ui/desktop/window_with_database.h"
#include "ui/desktop/abpm/abpm_page.h"
#include "ui/desktop/monitoring/monitor_page.h"
#include "ui/presentation/text/record_formatter.h"

#include <QSpinBox>

#include <fmt/core.h>

#include <random>

namespace sphygma::test {
namespace {

/// Runs one window for $SPHYGMA_SOAK_HOURS simulated hours. During the day the clock jumps ten minutes from one reading
/// to the next, and the live monitor runs briefly each hour. Each eight-hour night is simulated in full.
class Soak : public WindowWithDatabase, public testing::WithParamInterface<records::DatabaseEngine> {
protected:
    void SetUp() override
    {
        qputenv("XDG_DATA_HOME", (scratch / "data").c_str());
        if (GetParam() == records::DatabaseEngine::Postgres) {
            db = orThrow(records::Records::open(orThrow(records::parseLocation(m_server.emplace().databaseUrl("ward"))),
                                                time.clock()));
            ada = orThrow(addPatient(db, makeTestPatient("007", "Demo")));
            zoe = orThrow(addPatient(db, makeTestPatient("008", nameNeedingEscapes)));
        }
        WindowWithDatabase::SetUp();
    }

    int randomBetween(int least, int most) { return std::uniform_int_distribution(least, most)(m_random); }
    bool oneIn(int cases) { return randomBetween(1, cases) == 1; }

    QString randomDeviceAddress(const char* speed, bool faulty)
    {
        const std::array faults{"leak",        "loose",        "motion",     "fibrillation", "pump-stuck",
                                "valve-stuck", "sensor-stuck", "noisy-line", "unplug"};
        const int systolic = randomBetween(95, 195);
        const char* fault = faulty ? faults.at(static_cast<std::size_t>(randomBetween(0, 8))) : "none";
        return QString::fromStdString(fmt::format("sim:systolic={},diastolic={},seed={},speed={},fault={}", systolic,
                                                  systolic * 3 / 5, randomBetween(1, 99'999), speed, fault));
    }

    void breakStorage()
    {
        ++outages;
        if (m_server)
            m_server->crash();
        else
            m_full.emplace();
    }

    void restoreStorage()
    {
        if (m_server) m_server->start();
        m_full.reset();
    }

    void waitUntilAllSaved()
    {
        await([this] {
            if (!window.app().database.isBusy()) time.advance(5);
            return window.app().saves.entries().empty();
        });
        waitForDatabase();
    }

    void takeReading()
    {
        const records::Patient& patient = oneIn(2) ? ada : zoe;
        scanPatientId(patient.patientId.toStdString());
        const std::size_t before = storedReadings(patient).size();
        const bool faulty = oneIn(3);
        const bool stopped = !faulty && oneIn(10);
        deviceFaults += faulty ? 1 : 0;
        window.page<ui::MeasurePage>().selectDevice(randomDeviceAddress(stopped ? "20" : "max", faulty));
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
        waitForDatabase();
        const std::string shown = labelTextEvenIfHidden("pressure");
        if (outage) restoreStorage();
        waitUntilAllSaved();

        EXPECT_LT(truth.value().last, 15) << device.selectedAddress().toStdString();
        EXPECT_LT(truth.value().inflated, 180) << device.selectedAddress().toStdString();
        EXPECT_LT(truth.value().peak, 300) << device.selectedAddress().toStdString();
        ++inflations;
        const auto after = storedReadings(patient);
        ASSERT_LE(after.size(), before + 1);
        if (std::isdigit(shown.front()) == 0) return;
        ASSERT_EQ(after.size(), before + 1) << shown;
        EXPECT_EQ(
            ui::RecordFormatter::formatPressure(std::ranges::max(after, {}, &records::Reading::key)).toStdString(),
            shown);
        ++readings;
    }

    void visitAllPages()
    {
        for (ui::Page* page : window.pages()) {
            window.showPage(*page);
            waitForDatabase();
            window.repaint();
        }
        if (oneIn(3)) click("theme");
        window.showPage<ui::MonitorPage>();
        settings.setAcquisitionUnit(randomDeviceAddress("120", oneIn(3)));
        click("watchLive");
        await([this] { return window.page<ui::MonitorPage>().liveMonitor().signalBuffer().end() > 60; });
        click("stopWatching");
        submitDialog({});
    }

    void monitorOneNight()
    {
        scanPatientId("007");
        const QDateTime evening = db.now();
        window.showPage<ui::AbpmPage>();
        waitForDatabase();
        settings.setNightDevice(randomDeviceAddress("max", false) +
                                QString(",away=%1,away-for=0.3").arg(randomBetween(1, 6)));
        ++deviceFaults;
        find<QSpinBox>("nightHours").setValue(8);
        click("startNight");
        workflows::NightMonitoring& session = window.page<ui::AbpmPage>().monitoring();
        const auto waitForHour = [&](int hour) {
            await([&] { return !session.isRunning() || session.status().now > hour * 3600; });
        };
        await([&session] { return session.isRunning(); });
        const int outageHour = randomBetween(1, 6);
        for (int hour = 1; hour < 8; ++hour) {
            waitForHour(hour);
            if (hour == outageHour) breakStorage();
            if (hour == outageHour + 1) restoreStorage();
        }
        await([&] {
            if (session.saveFailure()) time.advance(5);
            return !session.isRunning();
        });
        auto taken = storedReadings(ada);
        std::erase_if(taken, [&evening](const records::Reading& reading) { return reading.at < evening; });
        // Pausing for the one-hour database outage would lose two readings. The 18 minutes without the device may lose
        // one.
        EXPECT_GE(std::ranges::count_if(taken, [](const records::Reading& reading) { return !reading.trigger; }), 15);
        EXPECT_LT(session.status().device.pressure.value_or(0), 15);
        readings += static_cast<int>(taken.size());
        time.advance(8 * 3600);
        waitForDatabase();
        if (findEvenIfHidden("backToNights").isVisible()) click("backToNights");
    }

    static double residentMegabytes()
    {
        const std::string status = orThrow(readFile("/proc/self/status"));
        return std::stod(status.substr(status.find("VmRSS:") + 6)) / 1000;
    }

    int inflations = 0;
    int readings = 0;
    int deviceFaults = 0;
    int outages = 0;

private:
    std::mt19937 m_random{static_cast<unsigned>(qEnvironmentVariableIntValue("SPHYGMA_SOAK_SEED"))};
    std::optional<PostgresServer> m_server;
    std::optional<ScopedFullDisk> m_full;
};

TEST_P(Soak, StaysReliableUnderRandomFaults)
{
    const int hours = std::max(2, qEnvironmentVariableIntValue("SPHYGMA_SOAK_HOURS"));
    std::vector<double> megabytes;
    for (int hour = 0; hour < hours && !HasFailure();) {
        if (hour % 24 == 16) {
            monitorOneNight();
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
        visitAllPages();
        ++hour;
    }

    EXPECT_GT(readings, 3 * hours);
    EXPECT_TRUE(orThrow(checkDatabase(db)).ok());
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

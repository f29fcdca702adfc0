// Search, trend and start-up with 100,000 patients and 5 million readings, on both engines.

#include "app/records/patients/patient_search.h"
#include "core/base/log.h"
#include "core/jobs/job_pool.h"
#include "tests/support/clinic.h"
#include "tests/support/files.h"
#include "tests/support/postgres.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/shell/main_window.h"

#include <QApplication>

#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <unistd.h>

#include <random>

namespace {

using namespace sphygma;
using records::DatabaseLocation;
using test::sure;

constexpr int patientCount = 100'000;

/// Few syllables, so that many names begin alike.
std::string madeUpName(std::mt19937& random, int syllables)
{
    static constexpr std::array parts{"ma", "mü", "an", "el", "ko", "ri", "sch", "ber", "lo", "né", "ta", "vi"};
    std::string name;
    for (int i = 0; i < syllables; ++i)
        name += parts.at(random() % parts.size());
    return name;
}

/// Patient 1 has 3,650 more: twice a day for five years. The readings go in by SQL, without seals, and in the order
/// of time, so that each patient's are spread over the whole table.
void fill(const DatabaseLocation& location)
{
    records::Records db = sure(records::Records::open(location));
    std::seed_seq seed{1};
    std::mt19937 random(seed);
    sure(db.write(records::Permission::PatientCare, records::AuditAction::AddPatient,
                  [&random](records::AuditedTransaction& ledger) {
                      for (int number = 1; number <= patientCount; ++number)
                          insertPatient(ledger, test::patientNamed(fmt::format("{:06}", number).c_str(),
                                                                   madeUpName(random, 4).c_str(),
                                                                   madeUpName(random, 2).c_str()));
                  }));
    const char* time = location.engine == records::DatabaseEngine::Sqlite
                           ? "strftime('%Y-%m-%dT%H:%M:%S', s, 'unixepoch')"
                           : R"(to_char(to_timestamp(s) AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS'))";
    records::Connection connection(location, records::IfAbsent::Fail);
    connection.runOnce(fmt::format(
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 5000000) "
        "INSERT INTO readings (id, uid, patient, taken_at, taken_unix_s, systolic, diastolic, pulse, status, source, "
        "setting, simulated, doubtful, irregular, software, taken_by, has_waveform) "
        "SELECT i, 'r' || i, CASE WHEN i % 1369 = 0 THEN 1 ELSE 1 + i % {} END, {} || '+00:00', s, 115 + i % 47, "
        "70 + i % 23, 60 + i % 29, 'final', 'manual', 'home', 0, 0, 0, 'bench', 'bench', 0 "
        "FROM (SELECT i, 1600000000 + i * 32 AS s FROM n) AS timed",
        patientCount, time));
    // A server does this by itself, in time.
    if (location.engine == records::DatabaseEngine::Postgres) connection.runOnce("VACUUM ANALYZE");
    // Or the first entry in the audit trail would wait for all this to reach the disk.
    ::sync();
}

void search(benchmark::State& state, const DatabaseLocation& location, const char* text)
{
    records::Records db = sure(records::Records::open(location));
    while (state.KeepRunning())
        state.counters["found"] = static_cast<double>(sure(findPatients(db, text, 100)).patients.size());
}

struct Workstation {
    explicit Workstation(const DatabaseLocation& location)
    {
        window.show();
        window.showHomePage();
        window.app().session.open(location);
        settle();
    }

    /// Until the answers are there, and painted.
    void settle()
    {
        while (window.app().database.isBusy())
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QApplication::processEvents();
    }

    test::Scratch scratch;
    JobPool pool{1};
    ui::LocalSettings settings{(scratch / "settings.ini").c_str()};
    ui::MainWindow window{pool, settings};
};

/// From Enter in the list to the painted chart, with its audit entry.
void openTrend(benchmark::State& state, const DatabaseLocation& location, qint64 stride)
{
    Workstation station(location);
    for (qint64 turn = 1; state.KeepRunning(); ++turn) {
        state.PauseTiming();
        station.window.app().patient.close();
        station.settle();
        state.ResumeTiming();
        station.window.app().patient.open(records::PatientKey{1 + turn * stride % patientCount});
        station.settle();
        state.counters["readings"] = static_cast<double>(station.window.app().patient.chart()->readings.size());
    }
}

void startUp(benchmark::State& state, const DatabaseLocation& location)
{
    while (state.KeepRunning())
        if (Workstation(location).window.app().session.access() != workflows::Session::Access::Granted)
            state.SkipWithError("not open");
}

void registerFor(const std::string& engine, const DatabaseLocation& empty, const DatabaseLocation& large)
{
    sure(records::Records::open(empty));
    fill(large);
    const auto add = [&engine](const std::string& name, auto function, const auto&... arguments) {
        benchmark::RegisterBenchmark((engine + '/' + name).c_str(), function, arguments...)
            ->Unit(benchmark::kMillisecond)
            ->UseRealTime()
            ->MinTime(2);
    };
    for (const char* text : {"", "m", "mama", "ma el", "m x", "k l", "0 x", "0", "054321"})
        add(fmt::format("search \"{}\"", text), search, large, text);
    add("trend", openTrend, large, 7919);
    add("trend of five years", openTrend, large, 0);
    add("start-up, empty", startUp, empty);
    add("start-up, large", startUp, large);
}

} // namespace

int main(int argc, char** argv)
{
    const auto ran = records::catchErrors([&] {
        const test::Scratch scratch;
        const test::Postgres server;
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("XDG_RUNTIME_DIR", (scratch / "").c_str());
        qputenv("QT_LOGGING_RULES", "default.warning=false");
        startLog({}, "bench");
        const QApplication application(argc, argv);
        benchmark::Initialize(&argc, argv);
        const auto onServer = [&server](const char* name) {
            return sure(records::parseLocation(server.addressOf(name)));
        };
        registerFor("SQLite", records::fileLocation(scratch / "empty"), records::fileLocation(scratch / "large"));
        registerFor("PostgreSQL", onServer("empty"), onServer("large"));
        benchmark::RunSpecifiedBenchmarks();
    });
    if (!ran) std::puts(ran.error().message.english().c_str());
    return ran ? 0 : 1;
}

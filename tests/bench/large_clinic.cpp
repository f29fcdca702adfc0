// Times search, trend and start-up with 100,000 patients and 5 million readings, on both database engines.

#include "app/records/patients/patient_search.h"
#include "app/records/readings/worklist.h"
#include "core/base/log.h"
#include "core/jobs/job_pool.h"
#include "tests/support/files.h"
#include "tests/support/postgres_server.h"
#include "tests/support/records_helpers.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/shell/main_window.h"

#include <QApplication>
#include <QPushButton>

#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <unistd.h>

#include <random>

namespace {

using namespace sphygma;
using records::DatabaseLocation;
using test::orThrow;

constexpr int patientCount = 100'000;

/// Builds a name from a small set of syllables, so that many names share a prefix.
std::string makeRandomName(std::mt19937& random, int syllables)
{
    static constexpr std::array parts{"ma", "mü", "an", "el", "ko", "ri", "sch", "ber", "lo", "né", "ta", "vi"};
    std::string name;
    for (int i = 0; i < syllables; ++i)
        name += parts.at(random() % parts.size());
    return name;
}

/// Patient 1 gets 3,650 extra readings: two a day for five years. The readings are inserted by SQL, without audit
/// digests, and in chronological order, so that each patient's readings are spread over the whole table.
void populateDatabase(const DatabaseLocation& location)
{
    records::Records db = orThrow(records::Records::open(location));
    std::seed_seq seed{1};
    std::mt19937 random(seed);
    orThrow(db.write(records::Permission::PatientCare, records::AuditAction::AddPatient,
                     [&random](records::AuditedTransaction& transaction) {
                         for (int number = 1; number <= patientCount; ++number)
                             insertPatient(transaction, test::makeTestPatient(fmt::format("{:06}", number).c_str(),
                                                                              makeRandomName(random, 4).c_str(),
                                                                              makeRandomName(random, 2).c_str()));
                     }));
    const char* time = location.engine == records::DatabaseEngine::Sqlite
                           ? "strftime('%Y-%m-%dT%H:%M:%S', s, 'unixepoch')"
                           : R"(to_char(to_timestamp(s) AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS'))";
    records::Connection connection(location, records::IfAbsent::Fail);
    connection.allowLongTransaction();
    connection.runOnce(fmt::format(
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 5000000) "
        "INSERT INTO readings (id, uid, patient, taken_at, taken_unix_s, systolic, diastolic, pulse, status, source, "
        "setting, simulated, doubtful, irregular, software, taken_by, has_waveform) "
        "SELECT i, 'r' || i, CASE WHEN i % 1369 = 0 THEN 1 ELSE 1 + i % {} END, {} || '+00:00', s, 115 + i % 47, "
        "70 + i % 23, 60 + i % 29, 'final', 'manual', 'home', 0, 0, 0, 'bench', 'bench', 0 "
        "FROM (SELECT i, 1600000000 + i * 32 AS s FROM n) AS timed",
        patientCount, time));
    // Every other patient has a target, and every fifth a recall date. The last readings of 200 are today's.
    const std::string today = db.now().date().toString(Qt::ISODate).toStdString();
    connection.runOnce("UPDATE patients SET target_systolic = 155, target_diastolic = 90 WHERE id % 2 = 0");
    connection.runOnce(
        fmt::format("UPDATE patients SET recall_on = CASE WHEN id % 100 = 0 THEN '{}' ELSE '2021-01-01' END "
                    "WHERE id % 5 = 0",
                    today));
    connection.runOnce(
        fmt::format("UPDATE readings SET setting = 'office', taken_at = '{}', taken_unix_s = {} WHERE id > 4999800",
                    records::toIsoString(db.now()).toStdString(), db.now().toSecsSinceEpoch()));
    // In production the server's autovacuum does this eventually.
    if (location.engine == records::DatabaseEngine::Postgres) connection.runOnce("VACUUM ANALYZE");
    // Otherwise the first audit trail entry would wait for all this data to reach the disk.
    ::sync();
}

void search(benchmark::State& state, const DatabaseLocation& location, const char* text)
{
    records::Records db = orThrow(records::Records::open(location));
    while (state.KeepRunning())
        state.counters["found"] = static_cast<double>(orThrow(findPatients(db, text, 100)).patients.size());
}

/// The main window, with a database open.
struct Workstation {
    explicit Workstation(const DatabaseLocation& location)
    {
        window.show();
        window.showHomePage();
        window.app().session.open(location);
        settle();
    }

    /// Waits until all database requests have finished and their results are painted.
    void settle()
    {
        while (window.app().database.isBusy())
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QApplication::processEvents();
    }

    test::ScratchFolder scratch;
    JobPool pool{1};
    ui::LocalSettings settings{(scratch / "settings.ini").c_str()};
    ui::MainWindow window{pool, settings};
};

/// Times opening a patient, from Enter in the list to the painted chart, including the audit trail entry.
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

/// Times a click on a filter of the worklist, until its first screen is painted.
void showWorklist(benchmark::State& state, const DatabaseLocation& location, const QString& filter)
{
    Workstation station(location);
    while (state.KeepRunning()) {
        station.window.findChild<QPushButton*>("filter-" + filter)->click();
        station.settle();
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
    orThrow(records::Records::open(empty));
    populateDatabase(large);
    const auto add = [&engine](const std::string& name, auto function, const auto&... arguments) {
        benchmark::RegisterBenchmark((engine + '/' + name).c_str(), function, arguments...)
            ->Unit(benchmark::kMillisecond)
            ->UseRealTime()
            ->MinTime(2);
    };
    for (const char* text : {"", "m", "mama", "ma el", "m x", "k l", "0 x", "0", "054321"})
        add(fmt::format("search \"{}\"", text), search, large, text);
    for (const char* filter : namesOf(records::WorklistFilter{}))
        add(fmt::format("worklist, {}", filter), showWorklist, large, QString(filter));
    add("trend", openTrend, large, 7919);
    add("trend of five years", openTrend, large, 0);
    add("start-up, empty", startUp, empty);
    add("start-up, large", startUp, large);
}

} // namespace

int main(int argc, char** argv)
{
    const auto ran = records::catchErrors([&] {
        const test::ScratchFolder scratch;
        const test::PostgresServer server;
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("XDG_RUNTIME_DIR", (scratch / "").c_str());
        qputenv("QT_LOGGING_RULES", "default.warning=false");
        startLog({}, "bench");
        const QApplication application(argc, argv);
        benchmark::Initialize(&argc, argv);
        const auto onServer = [&server](const char* name) {
            return orThrow(records::parseLocation(server.databaseUrl(name)));
        };
        registerFor("SQLite", records::fileLocation(scratch / "empty"), records::fileLocation(scratch / "large"));
        registerFor("PostgreSQL", onServer("empty"), onServer("large"));
        benchmark::RunSpecifiedBenchmarks();
    });
    if (!ran) std::puts(ran.error().message.english().c_str());
    return ran ? 0 : 1;
}

// Times the import of a long diary, from reading the file to the commit, on both database engines.

#include "app/exchange/diary/diary.h"
#include "app/records/store/dates.h"
#include "core/base/log.h"
#include "tests/support/files.h"
#include "tests/support/postgres_server.h"
#include "tests/support/records_helpers.h"

#include <QCoreApplication>

#include <benchmark/benchmark.h>
#include <fmt/core.h>

namespace {

using namespace sphygma;
using test::orThrow;

void importDiary(benchmark::State& state, records::DatabaseEngine engine)
{
    const test::ScratchFolder scratch;
    std::string text = "Date,Time,Systolic,Diastolic,Pulse,Notes\n";
    for (qint64 i = 0; i < state.range(); ++i)
        text += fmt::format("{},{},{},{},after breakfast\n",
                            records::timeWithOffset({2000, 1, 1}, {0, 0}, 0)
                                .addSecs(i * 5400)
                                .toString("dd/MM/yyyy,HH:mm")
                                .toStdString(),
                            110 + i % 47, 65 + i % 23, 55 + i % 29);
    const auto file = scratch.write("diary.csv", text);
    const auto server =
        engine == records::DatabaseEngine::Postgres ? std::make_unique<test::PostgresServer>() : nullptr;
    auto db = orThrow(records::Records::open(server ? orThrow(records::parseLocation(server->databaseUrl("clinic")))
                                                    : records::fileLocation(scratch / "db")));
    const auto patient = orThrow(addPatient(db, test::makeTestPatient("007", "Demo")));
    exchange::DiaryOptions options;
    options.thisYear = db.now().date().year();
    while (state.KeepRunning()) {
        const exchange::Diary diary = parseDiary(orThrow(exchange::readSheets(file)), options);
        state.counters["imported"] = static_cast<double>(
            orThrow(importReadings(db, patient.key, "diary.csv", diary.candidates)).accepted.size());
    }
}

} // namespace

int main(int argc, char** argv)
{
    const auto ran = catchAsError([&]() -> Result<void> {
        const QCoreApplication application(argc, argv);
        startLog({}, "bench");
        benchmark::Initialize(&argc, argv);
        for (const auto& [name, engine] : {std::pair("import/SQLite", records::DatabaseEngine::Sqlite),
                                           {"import/PostgreSQL", records::DatabaseEngine::Postgres}})
            benchmark::RegisterBenchmark(name, importDiary, engine)
                ->Arg(25'000)
                ->Arg(50'000)
                ->Arg(100'000)
                ->Iterations(1)
                ->Unit(benchmark::kMillisecond);
        benchmark::RunSpecifiedBenchmarks();
        return {};
    });
    return ran ? 0 : 1;
}

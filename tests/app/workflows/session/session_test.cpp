#include "app/records/store/process_lock.h"
#include "tests/app/workflows/workflow.h"

#include <latch>

namespace sphygma::test {
namespace {

class DatabaseRequestTest : public WorkflowTest {
protected:
    auto makeQuery(int value)
    {
        return [this, value](records::Records&) -> Result<int> {
            ran.push_back(value);
            return value;
        };
    }

    auto collector()
    {
        return [this](const Result<int>& answer) { delivered.push_back(answer.value()); };
    }

    std::vector<int> ran;
    std::vector<int> delivered;
};

TEST_F(DatabaseRequestTest, DropsEarlierQueriesOnRestart)
{
    std::latch running(1);
    std::latch release(1);
    workflows::DatabaseRequest request(app.database);
    request.start(
        [&](records::Records&) -> Result<int> {
            running.count_down();
            release.wait();
            return 1;
        },
        collector());
    running.wait();

    request.start(makeQuery(2), collector());
    request.start(makeQuery(3), collector());
    request.add(makeQuery(4), collector());
    release.count_down();
    awaitDatabase();

    EXPECT_THAT(ran, testing::ElementsAre(3, 4));
    EXPECT_THAT(delivered, testing::ElementsAre(3, 4));
}

TEST_F(DatabaseRequestTest, DeliversNothingAfterDestruction)
{
    workflows::DatabaseRequest(app.database).start(makeQuery(1), collector());
    awaitDatabase();
    EXPECT_THAT(delivered, testing::IsEmpty());
}

TEST_F(WorkflowTest, ShowsOnlyLastRequestedPatient)
{
    QStringList shown;
    const QObject context;
    QObject::connect(&app.patient, &workflows::CurrentPatient::changed, &context,
                     [&] { shown.append(app.patient.chart()->patient.patientId); });

    app.patient.open(ada.key);
    app.patient.open(zoe.key);
    awaitDatabase();

    EXPECT_EQ(shown, QStringList{"008"});
}

TEST_F(WorkflowTest, RefreshesChartChangedElsewhere)
{
    app.patient.open(ada.key);
    awaitDatabase();
    orThrow(addReading(db, makeTypedReading(ada.key, "2026-11-01T08:00+01:00", 200, 115)));

    time.advance(30);

    await([this] { return !app.patient.chart()->readings.empty(); });
    EXPECT_EQ(app.session.alerts().count, 1);
}

TEST(ProcessLock, NeverExpiresWhileHeld)
{
    const ScratchFolder scratch;
    auto lock = records::tryLock(scratch / "night");
    ASSERT_NE(lock, nullptr);
    std::filesystem::last_write_time(scratch / "night",
                                     std::filesystem::file_time_type::clock::now() - std::chrono::hours(9));
    EXPECT_EQ(records::tryLock(scratch / "night"), nullptr);

    lock.reset();

    EXPECT_NE(records::tryLock(scratch / "night"), nullptr);
}

TEST(ProcessLock, TakesOverEmptyLegacyLockFile)
{
    const ScratchFolder scratch;
    std::filesystem::last_write_time(scratch.write("night", ""),
                                     std::filesystem::file_time_type::clock::now() - std::chrono::minutes(1));
    const auto lock = records::tryLock(scratch / "night");
    EXPECT_TRUE(lock && lock->isLocked());
}

} // namespace
} // namespace sphygma::test

#include "app/records/administration/backups.h"
#include "tests/app/records/database.h"
#include "tests/support/scenes.h"

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <ctime>
#include <random>

namespace sphygma::records {
namespace {

using test::orThrow;
using test::succeeded;

/// A child process that reports the key of each reading once its save has been acknowledged.
class WriterProcess {
public:
    using Work = std::function<void(const std::function<void(ReadingKey)>& acknowledge)>;

    explicit WriterProcess(const Work& work) : m_process(::pipe(m_pipe.data()) == 0 ? ::fork() : -1)
    {
        if (m_process != 0) {
            ::close(m_pipe[1]);
            return;
        }
        const auto done =
            catchErrors([&] { work([this](ReadingKey key) { std::ignore = ::write(m_pipe[1], &key, sizeof key); }); });
        if (!done) std::cerr << done.error().message.english() << '\n';
        ::_exit(done ? 0 : 1);
    }

    /// Collects the acknowledged keys until the process ends, and returns its `waitpid` status.
    int finish(std::set<ReadingKey>& acknowledged)
    {
        // QProcess may have installed a handler for SIGCHLD, and then each writer that ends interrupts these calls.
        for (ReadingKey key{}; TEMP_FAILURE_RETRY(::read(m_pipe[0], &key, sizeof key)) == sizeof key;)
            EXPECT_TRUE(acknowledged.insert(key).second);
        ::close(m_pipe[0]);
        int status = -1;
        TEMP_FAILURE_RETRY(::waitpid(m_process, &status, 0));
        return status;
    }

private:
    std::array<int, 2> m_pipe{};
    pid_t m_process;
};

void killThisProcessIn(std::chrono::nanoseconds delay)
{
    sigevent event{};
    event.sigev_notify = SIGEV_SIGNAL;
    event.sigev_signo = SIGKILL;
    timer_t timer{};
    const itimerspec when{{}, {0, delay.count()}};
    if (::timer_create(CLOCK_MONOTONIC, &event, &timer) != 0 || ::timer_settime(timer, 0, &when, nullptr) != 0)
        ::_exit(1);
}

/// The writer processes use a separate database, because no connection to it may be open across a fork.
class DurabilityTest : public DatabaseTest {
protected:
    /// Makes a reading that has a waveform and raises an alert, so that saving it writes to four tables.
    NewReading makeAlertingReading() const
    {
        NewReading fresh = test::makeTypedReading(ada.key, "2026-03-01T08:00Z", 190, 80);
        fresh.waveform = waveform;
        return fresh;
    }

    /// Checks that every acknowledged reading is stored and none is incomplete. Returns the number of readings.
    std::size_t expectIntact(std::string_view name, const std::set<ReadingKey>& acknowledged)
    {
        Records after = openAgain(name);
        std::set<ReadingKey> whole;
        Connection connection(makeLocation(name), IfAbsent::Fail);
        for (const Row& row : connection.rows("SELECT reading FROM waveforms JOIN alerts USING (reading)"))
            whole.insert(ReadingKey{row.integer("reading")});
        EXPECT_TRUE(std::ranges::includes(whole, acknowledged));
        EXPECT_EQ(connection.rows("SELECT id FROM readings").size(), whole.size());
        EXPECT_EQ(test::joinWarningTexts(orThrow(checkDatabase(after)).problems), "");
        return whole.size();
    }

    Waveform waveform = [] {
        Recording recording = simulator::simulateRecording(test::makeDefaultScene()).recording;
        // The waveform is short, so that the time is spent in the database and not in compression.
        for (auto& channel : recording.channels)
            channel.samples.resize(200);
        return Waveform{recording, {}};
    }();
};
INSTANTIATE_TEST_SUITE_P(On, DurabilityTest, DatabaseTest::engines(), DatabaseTest::engineName);

TEST_P(DurabilityTest, SurvivesTwoHundredKills)
{
    orThrow(copyDatabase(db, makeLocation("killed")));
    std::seed_seq seed{4};
    std::mt19937 random(seed);
    std::set<ReadingKey> acknowledged;

    for (int round = 0; round < 200; ++round) {
        const std::chrono::nanoseconds delay(std::uniform_int_distribution(1, 20'000'000)(random));
        WriterProcess writer([&](const auto& acknowledge) {
            Records theirs = openAgain("killed");
            // In half of the rounds the kill can hit the first save, which prepares the statements.
            if (round % 2 == 1) acknowledge(unwrap(addReading(theirs, makeAlertingReading())).reading.key);
            killThisProcessIn(delay);
            for (;;)
                acknowledge(unwrap(addReading(theirs, makeAlertingReading())).reading.key);
        });
        ASSERT_EQ(writer.finish(acknowledged), SIGKILL) << round;
    }

    EXPECT_GE(acknowledged.size(), 100);
    EXPECT_LE(expectIntact("killed", acknowledged), acknowledged.size() + 200);
}

TEST_P(DurabilityTest, SupportsEightConcurrentWriters)
{
    std::vector<WriterProcess> writers;
    writers.reserve(8);
    for (int number = 0; number < 8; ++number)
        writers.emplace_back([this, number](const auto& acknowledge) {
            Records theirs = openAgain("shared");
            ada = unwrap(addPatient(theirs, test::makeTestPatient(std::to_string(number).c_str(), "Writer")));
            for (int i = 0; i < 25; ++i) {
                acknowledge(unwrap(addReading(theirs, makeAlertingReading())).reading.key);
                unwrap(loadChart(theirs, ada.key, AccessPurpose::Report));
            }
        });

    std::set<ReadingKey> acknowledged;
    for (WriterProcess& writer : writers)
        EXPECT_EQ(writer.finish(acknowledged), 0);

    EXPECT_EQ(acknowledged.size(), 200);
    EXPECT_EQ(expectIntact("shared", acknowledged), 200);
    Records after = openAgain("shared");
    EXPECT_EQ(orThrow(checkDatabase(after)).auditEntries, 8 + 200 + 200);
}

TEST_P(DurabilityTest, SavesAfterFullDiskOrServerCrash)
{
    std::set<ReadingKey> acknowledged{orThrow(addReading(db, makeAlertingReading())).reading.key};
    const NewReading waiting = makeAlertingReading();

    const auto refused = [&] {
        if (server) server->crash();
        const test::ScopedFullDisk full;
        return addReading(db, waiting);
    }();
    EXPECT_TRUE(test::failedWith(refused, ErrorKind::Database, server ? "server cannot be used" : "full"));
    if (server) server->start();
    const auto saved = addReading(db, waiting);

    ASSERT_TRUE(succeeded(saved));
    acknowledged.insert(saved->reading.key);
    EXPECT_EQ(expectIntact("clinic", acknowledged), 2);
}

} // namespace
} // namespace sphygma::records

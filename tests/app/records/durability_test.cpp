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

using test::succeeded;
using test::sure;

/// Another process, which tells the key of each reading once its save was acknowledged.
class Writer {
public:
    using Work = std::function<void(const std::function<void(ReadingKey)>& acknowledge)>;

    explicit Writer(const Work& work) : m_process(::pipe(m_pipe.data()) == 0 ? ::fork() : -1)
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

    /// Gives the status of waitpid.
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

/// The writers use a database of their own, since no connection to it may be open across a fork.
class Durability : public Database {
protected:
    /// It fills four tables: it has a waveform, and raises an alert.
    NewReading alarming() const
    {
        NewReading fresh = test::typedReading(ada.key, "2026-03-01T08:00Z", 190, 80);
        fresh.waveform = waveform;
        return fresh;
    }

    /// Gives how many readings there are.
    std::size_t expectWhole(std::string_view name, const std::set<ReadingKey>& acknowledged)
    {
        Records after = openAgain(name);
        std::set<ReadingKey> whole;
        Connection connection(locationOf(name), IfAbsent::Fail);
        for (const Row& row : connection.rows("SELECT reading FROM waveforms JOIN alerts USING (reading)"))
            whole.insert(ReadingKey{row.integer("reading")});
        EXPECT_TRUE(std::ranges::includes(whole, acknowledged));
        EXPECT_EQ(connection.rows("SELECT id FROM readings").size(), whole.size());
        EXPECT_EQ(test::textOf(sure(checkDatabase(after)).problems), "");
        return whole.size();
    }

    Waveform waveform = [] {
        Recording recording = simulator::simulateRecording(test::plainScene()).recording;
        // Short, so that the time goes into the database and not into packing.
        for (auto& channel : recording.channels)
            channel.samples.resize(200);
        return Waveform{recording, {}};
    }();
};
INSTANTIATE_TEST_SUITE_P(On, Durability, Database::engines(), Database::nameOfEngine);

TEST_P(Durability, TwoHundredKillsLoseNoAcknowledgedReadingAndLeaveNoneHalfThere)
{
    sure(copyDatabase(db, locationOf("killed")));
    std::seed_seq seed{4};
    std::mt19937 random(seed);
    std::set<ReadingKey> acknowledged;

    for (int round = 0; round < 200; ++round) {
        const std::chrono::nanoseconds delay(std::uniform_int_distribution(1, 20'000'000)(random));
        Writer writer([&](const auto& acknowledge) {
            Records theirs = openAgain("killed");
            // In half of the rounds the first save is hit, which prepares the statements.
            if (round % 2 == 1) acknowledge(unwrap(addReading(theirs, alarming())).reading.key);
            killThisProcessIn(delay);
            for (;;)
                acknowledge(unwrap(addReading(theirs, alarming())).reading.key);
        });
        ASSERT_EQ(writer.finish(acknowledged), SIGKILL) << round;
    }

    EXPECT_GE(acknowledged.size(), 100);
    EXPECT_LE(expectWhole("killed", acknowledged), acknowledged.size() + 200);
}

TEST_P(Durability, EightProcessesMakeAndFillOneDatabaseAtOnce)
{
    std::vector<Writer> writers;
    writers.reserve(8);
    for (int number = 0; number < 8; ++number)
        writers.emplace_back([this, number](const auto& acknowledge) {
            Records theirs = openAgain("shared");
            ada = unwrap(addPatient(theirs, test::patientNamed(std::to_string(number).c_str(), "Writer")));
            for (int i = 0; i < 25; ++i) {
                acknowledge(unwrap(addReading(theirs, alarming())).reading.key);
                unwrap(loadChart(theirs, ada.key, AccessPurpose::Report));
            }
        });

    std::set<ReadingKey> acknowledged;
    for (Writer& writer : writers)
        EXPECT_EQ(writer.finish(acknowledged), 0);

    EXPECT_EQ(acknowledged.size(), 200);
    EXPECT_EQ(expectWhole("shared", acknowledged), 200);
    Records after = openAgain("shared");
    EXPECT_EQ(sure(checkDatabase(after)).auditEntries, 8 + 200 + 200);
}

TEST_P(Durability, AReadingThatMeetsAFullDiskOrADeadServerIsSavedAfterwards)
{
    std::set<ReadingKey> acknowledged{sure(addReading(db, alarming())).reading.key};
    const NewReading waiting = alarming();

    const auto refused = [&] {
        if (server) server->crash();
        const test::FullDisk full;
        return addReading(db, waiting);
    }();
    EXPECT_TRUE(test::failedWith(refused, ErrorKind::Database, server ? "server cannot be used" : "full"));
    if (server) server->start();
    const auto saved = addReading(db, waiting);

    ASSERT_TRUE(succeeded(saved));
    acknowledged.insert(saved->reading.key);
    EXPECT_EQ(expectWhole("clinic", acknowledged), 2);
}

} // namespace
} // namespace sphygma::records

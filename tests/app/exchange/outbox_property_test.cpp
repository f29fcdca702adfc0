// Random changes, restores and faults with two senders must leave the receiver with the record's final state.
#include "app/exchange/sending/reading_queue.h"
#include "app/records/readings/corrections.h"
#include "app/workflows/administration/administration.h"
#include "tests/app/records/database.h"
#include "tests/support/mock_receiver.h"

#include <fmt/core.h>

#include <deque>
#include <random>

namespace sphygma::records {
namespace {

using test::hl7Field;
using test::orThrow;

/// The systolic pressure that a reading has under each patient ID, with a question mark if it is not to be relied on.
using Filings = std::map<std::string, std::string>;

/// One run of the simulation. It drives the same steps as `OutboxDelivery`, one message at a time.
class OutboxSimulation {
public:
    OutboxSimulation(unsigned seed, std::function<Records()> connect, std::filesystem::path backupStem)
        : m_random(seed), m_connect(std::move(connect)), m_backupStem(std::move(backupStem))
    {
        for (int i = 0; i < 3; ++i)
            addPatientWithNewId();
    }

    void takeRandomStep()
    {
        const std::size_t step = pick(100);
        if (step < 15) {
            addAndQueueReading();
        } else if (step < 45) {
            changeReading();
        } else if (step < 50) {
            renumberPatient();
        } else if (step < 53) {
            eraseSomebody();
        } else if (step < 58) {
            m_backups.push_back(withSuffix(m_backupStem, std::to_string(m_backups.size())));
            orThrow(backUp(m_db, m_backups.back()));
        } else if (step < 62) {
            restoreSomeBackup();
        } else {
            advanceSender(m_senders.at(pick(2)), true);
        }
        observeRecord();
    }

    void sendEverything()
    {
        for (int round = 0; round < 3; ++round)
            for (Sender& sender : m_senders)
                for (advanceSender(sender, false); !sender.batch.empty();)
                    advanceSender(sender, false);
    }

    /// Returns the number of readings that were compared.
    std::size_t expectReceiverMatchesRecord()
    {
        EXPECT_EQ(orThrow(exchange::loadOutboxView(m_db, 0)).pendingCount, 0);
        EXPECT_EQ(test::joinWarningTexts(orThrow(checkDatabase(m_db)).problems), "");
        noteEvent("end");
        std::size_t compared = 0;
        for (const auto& [uid, expected] : m_expected) {
            if (m_beyondReach.contains(uid)) continue;
            // A reading that has left the database need not have arrived, but it must not be wrong.
            if (m_present.contains(uid) || !m_receiver[uid].empty())
                EXPECT_EQ(m_receiver[uid], expected) << m_history[uid];
            ++compared;
        }
        return compared;
    }

private:
    struct Sender {
        Records db;
        std::deque<exchange::OutboundMessage> batch;
    };

    std::size_t pick(std::size_t count) { return m_random() % count; }

    std::vector<Row> query(std::string_view sql)
    {
        return orThrow(m_db.read(Permission::PatientCare, [sql](Connection& db) { return db.rows(sql); }));
    }

    Patient pickPatient()
    {
        const auto rows = query("SELECT * FROM patients ORDER BY id");
        return patientFromRow(rows.at(pick(rows.size())));
    }

    void addPatientWithNewId()
    {
        orThrow(addPatient(m_db, test::makeTestPatient(std::to_string(++m_lastId).c_str(), "Demo")));
    }

    void addAndQueueReading()
    {
        const PatientKey patient = pickPatient().key;
        orThrow(addReading(m_db, test::makeTypedReading(patient, "2026-03-01T08:00Z", 210, 82)));
        orThrow(exchange::queueReadings(m_db, m_filter.receiver, patient, {}));
    }

    /// A change that is not allowed in the reading's present state is refused, and does no harm.
    void changeReading()
    {
        const auto rows = query("SELECT id FROM readings ORDER BY id");
        if (rows.empty()) return;
        const Reading reading =
            orThrow(loadReading(m_db, ReadingKey{rows.at(pick(rows.size())).integer("id")})).reading;
        Reading amended = reading;
        amended.vitals = {static_cast<MmHg>(100 + pick(100)), 82, {}, {}};
        const std::size_t change = pick(10);
        if (change < 4)
            std::ignore = amendReading(m_db, reading, amended, "misread");
        else if (change < 7)
            std::ignore = moveReading(m_db, reading.key, pickPatient().key, "wrong bed");
        else if (change < 9)
            std::ignore =
                (reading.exclusionReason.isEmpty() ? excludeReading : includeReading)(m_db, reading.key, "talking");
        else
            std::ignore = withdrawReading(m_db, reading.key, "sleeve");
    }

    void noteEvent(const std::string& event)
    {
        for (const Row& row : query("SELECT * FROM outbox ORDER BY id"))
            m_history[readingUid({{}, {}, {}, row.text("body").toUtf8()})] +=
                fmt::format("  message {} for {}: {}, {}, reading {}\n", row.integer("id"),
                            row.text("patient_number").toStdString(), row.text("kind").toStdString(),
                            row.text("state").toStdString(), row.integer("reading"));
        for (const auto& [uid, expected] : m_expected)
            m_history[uid] += fmt::format("{}, after {}{}\n", event, testing::PrintToString(expected),
                                          m_present.contains(uid) ? "" : " left");
    }

    void renumberPatient()
    {
        Patient patient = pickPatient();
        patient.patientId = QString::number(++m_lastId);
        orThrow(test::overwritePatient(m_db, patient, "typo"));
    }

    /// An erased patient's own reading is withdrawn only if the outbox shows that it may have arrived. It cannot show
    /// that for an attempt whose result is still unknown.
    void eraseSomebody()
    {
        const Patient patient = pickPatient();
        std::set<std::string> unrecorded = m_arrivedUnrecorded;
        for (const Sender& sender : m_senders)
            for (const exchange::OutboundMessage& message : sender.batch)
                unrecorded.insert(readingUid(message));
        for (const Reading& reading : orThrow(loadChart(m_db, patient.key, AccessPurpose::Refresh)).readings)
            if (const std::string uid = reading.uid.toString(QUuid::Id128).toStdString(); unrecorded.contains(uid))
                m_beyondReach.insert(uid);
        // A correction is lost with its patient if a restore has already taken its reading.
        for (const exchange::OutboundMessage& message : orThrow(loadPendingMessages(m_db, m_filter)))
            if (!m_present.contains(readingUid(message)) && hl7Field(message.body, "OBX|4", 11) != "W")
                m_beyondReach.insert(readingUid(message));
        noteEvent("erasure of " + patient.patientId.toStdString());
        orThrow(workflows::erasePatientEverywhere(m_db, patient.key));
        addPatientWithNewId();
    }

    void restoreSomeBackup()
    {
        if (m_backups.empty()) return;
        noteEvent("restore");
        const auto before = m_expected;
        const auto wasPresent = m_present;
        orThrow(workflows::restoreBackup(m_db, {m_backups.at(pick(m_backups.size()))}));
        observeRecord();
        for (const std::string& uid : m_present) {
            // The database has forgotten what was sent about a reading that it had lost, or about a patient whom it
            // loses.
            const bool hasReturned = !wasPresent.contains(uid);
            const bool hasLostPatient = m_expected.at(uid).empty() && !hasReturned && !before.at(uid).empty();
            if (hasReturned || hasLostPatient) m_beyondReach.insert(uid);
        }
    }

    void observeRecord()
    {
        m_present.clear();
        for (const Row& row : query("SELECT r.*, p.number FROM readings r JOIN patients p ON p.id = r.patient")) {
            const std::string uid = QUuid(row.text("uid")).toString(QUuid::Id128).toStdString();
            m_present.insert(uid);
            m_expected[uid].clear();
            if (row.text("status") != "entered-in-error")
                m_expected[uid][row.text("number").toStdString()] =
                    std::to_string(row.integer("systolic")) + (row.text("set_aside").isEmpty() ? "" : "?");
        }
    }

    static std::string readingUid(const exchange::OutboundMessage& message)
    {
        return hl7Field(message.body, "OBR", 3).substr(0, 32);
    }

    void receive(const exchange::OutboundMessage& message)
    {
        const std::string patient =
            QString::fromStdString(hl7Field(message.body, "PID", 3)).section('^', 0, 0).toStdString();
        const std::string status = hl7Field(message.body, "OBX|4", 11);
        m_history[readingUid(message)] +=
            fmt::format("received {} {} {}\n", patient, hl7Field(message.body, "OBX|4", 5), status);
        Filings& filings = m_receiver[readingUid(message)];
        if (status == "W")
            filings.erase(patient);
        else
            filings[patient] = hl7Field(message.body, "OBX|4", 5) + (status == "R" ? "?" : "");
    }

    void advanceSender(Sender& sender, bool mayFail)
    {
        if (sender.batch.empty()) {
            orThrow(exchange::queueCorrections(sender.db));
            if (orThrow(exchange::beginSending(sender.db, m_filter.receiver))) return;
            std::ranges::copy(orThrow(loadPendingMessages(sender.db, m_filter)), std::back_inserter(sender.batch));
        } else {
            sendFirstOfBatch(sender, mayFail ? static_cast<Fault>(std::min<std::size_t>(pick(12), 3)) : Fault::None);
        }
        if (sender.batch.empty()) orThrow(exchange::endSending(sender.db, m_filter.receiver));
    }

    enum class Fault : std::uint8_t { Unreachable, LostAcknowledgement, Crash, None };

    void sendFirstOfBatch(Sender& sender, Fault fault)
    {
        const exchange::OutboundMessage message = sender.batch.front();
        sender.batch.pop_front();
        if (fault != Fault::Unreachable) receive(message);
        if (fault != Fault::None) sender.batch.clear();
        if (fault == Fault::Crash) {
            m_arrivedUnrecorded.insert(readingUid(message));
            return;
        }
        exchange::DeliveryResult result{message.messageId, {}};
        if (fault != Fault::None)
            result.failure = {fault == Fault::Unreachable ? exchange::DeliveryError::Unreachable
                                                          : exchange::DeliveryError::Timeout,
                              {}};
        orThrow(recordDeliveryResults(sender.db, m_filter, std::array{result}));
    }

    std::mt19937 m_random;
    std::function<Records()> m_connect;
    std::filesystem::path m_backupStem;
    Records m_db = m_connect();
    std::array<Sender, 2> m_senders{Sender{m_connect(), {}}, Sender{m_connect(), {}}};
    exchange::OutboxFilter m_filter{orThrow(parseReceiver("mllp://127.0.0.1:1")), {}};
    std::vector<std::filesystem::path> m_backups;
    int m_lastId = 100;

    std::map<std::string, Filings> m_receiver;
    /// The last state that each reading had in the database.
    std::map<std::string, Filings> m_expected;
    std::set<std::string> m_present;
    /// What happened to each reading, for the message of a failure.
    std::map<std::string, std::string> m_history;
    std::set<std::string> m_arrivedUnrecorded;
    /// The readings that fall under the limits in docs/reference/interfaces.md.
    std::set<std::string> m_beyondReach;
};

class OutboxPropertyTest : public DatabaseTest {};
INSTANTIATE_TEST_SUITE_P(On, OutboxPropertyTest, DatabaseTest::engines(), DatabaseTest::engineName);

TEST_P(OutboxPropertyTest, ReceiverEndsWithFinalState)
{
    const auto seeds = static_cast<unsigned>(
        qEnvironmentVariableIsSet("SPHYGMA_SEEDS") ? qEnvironmentVariableIntValue("SPHYGMA_SEEDS") : 10);
    const unsigned runs = server ? seeds / 5 : seeds;
    std::size_t compared = 0;
    for (unsigned seed = 1; seed <= runs; ++seed) {
        SCOPED_TRACE(seed);
        const std::string name = "run" + std::to_string(seed);
        OutboxSimulation simulation(seed, [this, name] { return openAgain(name); }, scratch / (name + ".backup"));
        for (int step = 0; step < 120; ++step)
            simulation.takeRandomStep();
        simulation.sendEverything();
        compared += simulation.expectReceiverMatchesRecord();
    }
    EXPECT_GT(compared, 8 * runs);
}

} // namespace
} // namespace sphygma::records

#include "app/records/administration/patient_data.h"
#include "app/records/readings/corrections.h"
#include "app/workflows/outbox/outbox_delivery.h"
#include "tests/app/records/database.h"
#include "tests/support/mock_receiver.h"

#include <QEventLoop>

namespace sphygma::records {
namespace {

using test::hl7Field;
using test::orThrow;
using testing::HasSubstr;
using Mood = test::MockReceiver::Behavior;

class SendingTest : public DatabaseTest {
protected:
    /// Sends the readings and returns a summary such as "1 delivered, 0 queued", followed by the problem, if any.
    std::string send(const test::MockReceiver& to, const exchange::ExportSelection& selection = {})
    {
        route.receiver = orThrow(parseReceiver(to.address()));
        // The timeout is short only where no acknowledgement will arrive.
        route.timeout = std::chrono::milliseconds(
            to.behavior == Mood::Silent || (to.behavior == Mood::SendsUnrelatedReply && &to == &ward) ? 500 : 60'000);
        orThrow(exchange::queueCorrections(db));
        orThrow(queueReadings(db, route.receiver, ada.key, selection));
        workflows::DatabaseWorker database(time.clock());
        database.open(db.location());
        const workflows::OutboxDelivery delivery(database, route, std::nullopt);
        std::optional<workflows::DeliverySummary> result;
        QEventLoop loop;
        QObject::connect(&delivery, &workflows::OutboxDelivery::finished,
                         [&](const workflows::DeliverySummary& finished) {
                             result = finished;
                             loop.quit();
                         });
        QObject::connect(&delivery, &workflows::OutboxDelivery::failed, &loop, &QEventLoop::quit);
        loop.exec();
        const auto [messages, delivered, queued, problem] = result.value();
        return std::to_string(delivered) + " delivered, " + std::to_string(queued) + " queued" +
               (problem ? ": " + toMessage(*problem).english() : "");
    }

    void amend(const clinical::Vitals& vitals)
    {
        Reading amended = reloadChart(ada).readings.at(0);
        amended.vitals = vitals;
        orThrow(amendReading(db, reloadChart(ada).readings.at(0), amended, "misread"));
    }

    test::MockReceiver ward;
    exchange::ConnectionSettings route;
    Reading first = enterReading("2026-03-01T08:00+01:00", 128, 82);
};
INSTANTIATE_TEST_SUITE_P(Engines, SendingTest, DatabaseTest::engines(), DatabaseTest::engineName);

/// Runs on SQLite only, for behaviour that does not depend on the database engine.
class SqliteSendingTest : public SendingTest {};
INSTANTIATE_TEST_SUITE_P(Engines, SqliteSendingTest, testing::Values(DatabaseEngine::Sqlite), DatabaseTest::engineName);

TEST_P(SqliteSendingTest, DeliversEachReadingOnce)
{
    enterReading("2026-03-01T09:00+01:00", 130, 80);
    for (const Mood mood : {Mood::Accepts, Mood::AcceptsBytewise, Mood::AcceptsAndDisconnects}) {
        test::MockReceiver receiver;
        receiver.behavior = mood;
        EXPECT_EQ(send(receiver), "2 delivered, 0 queued");
        EXPECT_EQ(send(receiver), "0 delivered, 0 queued");
        EXPECT_EQ(receiver.received.size(), 2);
    }
}

TEST_P(SqliteSendingTest, ResendsSameBytesUntilAcknowledged)
{
    ward.behavior = Mood::Silent;
    EXPECT_THAT(send(ward), HasSubstr("0 delivered, 1 queued: Time-out"));
    ward.behavior = Mood::Rejects;
    EXPECT_EQ(send(ward), "0 delivered, 1 queued: The receiver rejected the message (AR: Unknown patient & ward).");
    ward.behavior = Mood::SendsUnrelatedReply;
    EXPECT_THAT(send(ward),
                HasSubstr("0 delivered, 1 queued: The receiver acknowledged a different message ID (OTHER)"));
    ward.behavior = Mood::Accepts;
    time.advance(3600);
    EXPECT_EQ(send(ward), "1 delivered, 0 queued");

    EXPECT_THAT(ward.received, testing::AllOf(testing::SizeIs(4), testing::Each(ward.received[0])));
    EXPECT_EQ(orThrow(exchange::loadOutboxView(db, 9)).entries.at(0).attempts, 4);
}

TEST_P(SendingTest, SendsCorrectionsAndWithdrawals)
{
    send(ward);
    amend({138, 82, {}, {}});
    send(ward);
    orThrow(moveReading(db, first.key, addTestPatient("008", "Other").key, "wrong bed"));
    send(ward);
    orThrow(withdrawReading(db, first.key, "sleeve"));
    send(ward);
    send(ward);

    std::vector<std::string> sent;
    for (const QByteArray& message : ward.received) {
        sent.push_back(hl7Field(message, "PID", 3).substr(0, 4) + hl7Field(message, "OBX|4", 5) +
                       hl7Field(message, "OBX|4", 11) + hl7Field(message, "OBX|6", 11));
        EXPECT_EQ(hl7Field(message, "OBR", 3), hl7Field(ward.received[0], "OBR", 3));
    }
    EXPECT_THAT(sent, testing::ElementsAre("007^128FF", "007^138CD", "007^138WD", "008^138C", "008^138WD"));
    EXPECT_EQ(integrityProblems(), "");
    orThrow(erasePatient(db, ada.key));
    EXPECT_EQ(countRows("outbox"), 2);
}

TEST_P(SendingTest, RequeuesReadingAfterPatientIdChange)
{
    send(ward);
    ada.patientId = "009";
    orThrow(editPatient(db, ada, "typo"));

    orThrow(exchange::queueCorrections(db));
    orThrow(exchange::queueCorrections(db));

    const exchange::OutboxView outbox = orThrow(exchange::loadOutboxView(db, 9));
    EXPECT_EQ(outbox.pendingCount, 2);
    EXPECT_TRUE(outbox.entries.at(0).kind == exchange::MessageKind::Withdrawal &&
                outbox.entries.at(0).patientId == "007");
    EXPECT_EQ(outbox.entries.at(1).patientId, "009");
}

TEST_P(SqliteSendingTest, ReplacesQueuedValueAfterAmendment)
{
    ward.behavior = Mood::Rejects;
    send(ward);
    amend({138, 82, {}, 70});
    ward.behavior = Mood::Accepts;

    EXPECT_EQ(send(ward), "1 delivered, 0 queued");

    ASSERT_EQ(ward.received.size(), 2);
    EXPECT_EQ(hl7Field(ward.received[1], "OBX|4", 5), "138");
}

TEST_P(SqliteSendingTest, FiltersSimulatedAndEstimatedReadings)
{
    NewReading fresh = test::makeTypedReading(ada.key, "2026-03-02T08:00+01:00", 150, 95);
    fresh.reading.simulated = true;
    orThrow(addReading(db, fresh));
    fresh = test::makeTypedReading(ada.key, "2026-03-03T08:00+01:00", 150, 95);
    fresh.reading.source = ReadingSource::Estimate;
    orThrow(addReading(db, fresh));

    EXPECT_EQ(send(ward), "1 delivered, 0 queued");
    EXPECT_EQ(send(ward, {{}, true}), "1 delivered, 0 queued");

    EXPECT_EQ(hl7Field(ward.received.at(0), "MSH", 11), "P");
    EXPECT_EQ(hl7Field(ward.received.at(1), "MSH", 11), "T");
    EXPECT_THAT(hl7Field(ward.received.at(1), "NTE", 3), HasSubstr("test data"));
}

TEST_P(SqliteSendingTest, VerifiesHttpsCertificateAndResponse)
{
    test::MockReceiver fhir(test::MockReceiver::Transport::Https);
    EXPECT_THAT(send(fhir), HasSubstr("1 queued: The receiver's certificate is not trusted"));
    EXPECT_THAT(fhir.received, testing::IsEmpty());

    route = orThrow(exchange::loadConnectionSettings(route.receiver, scratch.write("token", "s3cret\n").c_str(),
                                                     fhir.certificate().c_str()));
    for (const auto& [mood, outcome] :
         {std::pair(Mood::Rejects, "1 queued: The receiver rejected the message (HTTP 422: Unknown patient)"),
          {Mood::SendsUnrelatedReply, "1 queued: The receiver's response is not a valid acknowledgement"},
          {Mood::Redirects, "1 queued: The receiver cannot be reached (HTTP 307)"},
          {Mood::Silent, "1 queued: Time-out"},
          {Mood::Accepts, "1 delivered, 0 queued"}}) {
        fhir.behavior = mood;
        EXPECT_THAT(send(fhir), HasSubstr(outcome));
    }
    for (const QByteArray& request : fhir.received)
        EXPECT_THAT(request.toStdString(), testing::AllOf(testing::StartsWith("POST /fhir HTTP"),
                                                          HasSubstr("Bearer s3cret\r\n"), HasSubstr("\"PUT\"")));
}

TEST(ReceiverAddress, NormalisesAddress)
{
    EXPECT_EQ(orThrow(parseReceiver(" MLLP://Ward.example:2575/ ")).address(), "mllp://ward.example:2575");
}

TEST(ReceiverAddress, AllowsPlainHttpOnlyOnLoopback)
{
    EXPECT_TRUE(parseReceiver("http://127.0.0.1:8080/fhir"));
    EXPECT_TRUE(test::failedWith(parseReceiver("http://ward.example/fhir"), ErrorKind::Invalid, "Use https"));
}

TEST(ReceiverAddress, RejectsMalformedAddress)
{
    EXPECT_TRUE(test::failedWith(parseReceiver("https://kim:pw@ward.example"), ErrorKind::Invalid,
                                 "must not contain a user name"));
    for (const char* address : {"", "ward.example:2575", "mllp://ward.example", "ftp://ward.example:21"})
        EXPECT_TRUE(test::failedWith(parseReceiver(address), ErrorKind::Invalid, "must have the form")) << address;
}

} // namespace
} // namespace sphygma::records

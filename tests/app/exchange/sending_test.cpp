#include "app/records/administration/patient_data.h"
#include "app/records/readings/corrections.h"
#include "app/workflows/outbox/outbox_delivery.h"
#include "tests/app/records/database.h"
#include "tests/support/receiver.h"

#include <QEventLoop>

namespace sphygma::records {
namespace {

using test::hl7Field;
using test::sure;
using testing::HasSubstr;
using Mood = test::Receiver::Mood;

class Sending : public Database {
protected:
    /// Like "1 delivered, 0 queued", and the problem.
    std::string send(const test::Receiver& to, const exchange::ExportSelection& selection = {})
    {
        route.receiver = sure(parseReceiver(to.address()));
        // Only where no answer will come.
        route.timeout = std::chrono::milliseconds(
            to.mood == Mood::Silent || (to.mood == Mood::AnswersAnother && &to == &ward) ? 500 : 60'000);
        sure(exchange::queueCorrections(db));
        sure(queueReadings(db, route.receiver, ada.key, selection));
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
        Reading amended = chartOf(ada).readings.at(0);
        amended.vitals = vitals;
        sure(amendReading(db, chartOf(ada).readings.at(0), amended, "misread"));
    }

    test::Receiver ward;
    exchange::ConnectionSettings route;
    Reading first = enter("2026-03-01T08:00+01:00", 128, 82);
};
INSTANTIATE_TEST_SUITE_P(Engines, Sending, Database::engines(), Database::nameOfEngine);

/// For what does not depend on the engine.
class SendingOnce : public Sending {};
INSTANTIATE_TEST_SUITE_P(Engines, SendingOnce, testing::Values(DatabaseEngine::Sqlite), Database::nameOfEngine);

TEST_P(SendingOnce, DeliversEachReadingOnceHoweverTheAnswerComes)
{
    enter("2026-03-01T09:00+01:00", 130, 80);
    for (const Mood mood : {Mood::Accepts, Mood::AcceptsBytewise, Mood::AcceptsAndHangsUp}) {
        test::Receiver receiver;
        receiver.mood = mood;
        EXPECT_EQ(send(receiver), "2 delivered, 0 queued");
        EXPECT_EQ(send(receiver), "0 delivered, 0 queued");
        EXPECT_EQ(receiver.received.size(), 2);
    }
}

TEST_P(SendingOnce, KeepsWhatIsNotAcknowledgedAndSendsTheSameBytesAgain)
{
    ward.mood = Mood::Silent;
    EXPECT_THAT(send(ward), HasSubstr("0 delivered, 1 queued: Time-out"));
    ward.mood = Mood::Rejects;
    EXPECT_EQ(send(ward), "0 delivered, 1 queued: The receiver rejected it (AR: Unknown patient & ward).");
    ward.mood = Mood::AnswersAnother;
    EXPECT_THAT(send(ward), HasSubstr("0 delivered, 1 queued: The receiver acknowledged another id (OTHER)"));
    ward.mood = Mood::Accepts;
    time.advance(3600);
    EXPECT_EQ(send(ward), "1 delivered, 0 queued");

    EXPECT_THAT(ward.received, testing::AllOf(testing::SizeIs(4), testing::Each(ward.received[0])));
    EXPECT_EQ(sure(exchange::loadOutboxView(db, 9)).entries.at(0).attempts, 4);
}

TEST_P(Sending, CorrectsAndWithdrawsWhatHasGoneOut)
{
    send(ward);
    amend({138, 82, {}, {}});
    send(ward);
    sure(moveReading(db, first.key, admit("008", "Other").key, "wrong bed"));
    send(ward);
    sure(withdrawReading(db, first.key, "sleeve"));
    send(ward);
    send(ward);

    std::vector<std::string> told;
    for (const QByteArray& message : ward.received) {
        told.push_back(hl7Field(message, "PID", 3).substr(0, 4) + hl7Field(message, "OBX|4", 5) +
                       hl7Field(message, "OBX|4", 11) + hl7Field(message, "OBX|6", 11));
        EXPECT_EQ(hl7Field(message, "OBR", 3), hl7Field(ward.received[0], "OBR", 3));
    }
    EXPECT_THAT(told, testing::ElementsAre("007^128FF", "007^138CD", "007^138WD", "008^138C", "008^138WD"));
    EXPECT_EQ(findings(), "");
    sure(erasePatient(db, ada.key));
    EXPECT_EQ(rowsIn("outbox"), 2);
}

TEST_P(Sending, FollowsANewNumberToEveryReceiverThatHasTheReading)
{
    send(ward);
    ada.patientId = "009";
    sure(editPatient(db, ada, "typo"));

    sure(exchange::queueCorrections(db));
    sure(exchange::queueCorrections(db));

    const exchange::OutboxView outbox = sure(exchange::loadOutboxView(db, 9));
    EXPECT_EQ(outbox.pendingCount, 2);
    EXPECT_TRUE(outbox.entries.at(0).kind == exchange::MessageKind::Withdrawal &&
                outbox.entries.at(0).patientNumber == "007");
    EXPECT_EQ(outbox.entries.at(1).patientNumber, "009");
}

TEST_P(SendingOnce, NeverSendsAValueThatIsKnownToBeWrong)
{
    ward.mood = Mood::Rejects;
    send(ward);
    amend({138, 82, {}, 70});
    ward.mood = Mood::Accepts;

    EXPECT_EQ(send(ward), "1 delivered, 0 queued");

    ASSERT_EQ(ward.received.size(), 2);
    EXPECT_EQ(hl7Field(ward.received[1], "OBX|4", 5), "138");
}

TEST_P(SendingOnce, SimulatedReadingsGoOnRequestAsTestDataAndEstimatesNever)
{
    NewReading fresh = test::typedReading(ada.key, "2026-03-02T08:00+01:00", 150, 95);
    fresh.reading.simulated = true;
    sure(addReading(db, fresh));
    fresh = test::typedReading(ada.key, "2026-03-03T08:00+01:00", 150, 95);
    fresh.reading.source = ReadingSource::Estimate;
    sure(addReading(db, fresh));

    EXPECT_EQ(send(ward), "1 delivered, 0 queued");
    EXPECT_EQ(send(ward, {{}, true}), "1 delivered, 0 queued");

    EXPECT_EQ(hl7Field(ward.received.at(0), "MSH", 11), "P");
    EXPECT_EQ(hl7Field(ward.received.at(1), "MSH", 11), "T");
    EXPECT_THAT(hl7Field(ward.received.at(1), "NTE", 3), HasSubstr("test data"));
}

TEST_P(SendingOnce, OverHttpsChecksTheCertificateAndTheAnswer)
{
    test::Receiver fhir(test::Receiver::Speech::Https);
    EXPECT_THAT(send(fhir), HasSubstr("1 queued: The receiver's certificate is not trusted"));
    EXPECT_THAT(fhir.received, testing::IsEmpty());

    route = sure(exchange::loadConnectionSettings(route.receiver, scratch.write("token", "s3cret\n").c_str(),
                                                  fhir.certificate().c_str()));
    for (const auto& [mood, outcome] :
         {std::pair(Mood::Rejects, "1 queued: The receiver rejected it (HTTP 422: Unknown patient)"),
          {Mood::AnswersAnother, "1 queued: The receiver's answer is no acknowledgement"},
          {Mood::Redirects, "1 queued: The receiver cannot be reached (HTTP 307)"},
          {Mood::Silent, "1 queued: Time-out"},
          {Mood::Accepts, "1 delivered, 0 queued"}}) {
        fhir.mood = mood;
        EXPECT_THAT(send(fhir), HasSubstr(outcome));
    }
    for (const QByteArray& request : fhir.received)
        EXPECT_THAT(request.toStdString(), testing::AllOf(testing::StartsWith("POST /fhir HTTP"),
                                                          HasSubstr("Bearer s3cret\r\n"), HasSubstr("\"PUT\"")));
}

TEST(Receivers, MustBeSpelledOutAndEncryptedUnlessOnThisComputer)
{
    EXPECT_EQ(sure(parseReceiver(" MLLP://Ward.example:2575/ ")).address(), "mllp://ward.example:2575");
    EXPECT_TRUE(parseReceiver("http://127.0.0.1:8080/fhir"));
    EXPECT_TRUE(test::failedWith(parseReceiver("http://ward.example/fhir"), ErrorKind::Invalid, "Use https"));
    EXPECT_TRUE(test::failedWith(parseReceiver("https://kim:pw@ward.example"), ErrorKind::Invalid, "no user"));
    for (const char* address : {"", "ward.example:2575", "mllp://ward.example", "ftp://ward.example:21"})
        EXPECT_TRUE(test::failedWith(parseReceiver(address), ErrorKind::Invalid, "must be like")) << address;
}

} // namespace
} // namespace sphygma::records

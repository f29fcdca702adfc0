#include "app/exchange/sending/reading_queue.h"
#include "app/records/abpm/abpm_studies.h"
#include "app/records/administration/patient_data.h"
#include "app/records/readings/corrections.h"
#include "app/workflows/administration/administration.h"
#include "app/workflows/outbox/outbox_delivery.h"
#include "tests/app/records/database.h"
#include "tests/support/mock_receiver.h"

#include <QEventLoop>

namespace sphygma::records {
namespace {

using test::hl7Field;
using test::orThrow;
using testing::HasSubstr;
using Behavior = test::MockReceiver::Behavior;

class SendingTest : public DatabaseTest {
protected:
    /// Sends the readings and returns a summary such as "1 delivered, 0 queued", followed by the problem, if any.
    /// Without a selection, only the pending and automatic messages are sent.
    std::string send(const test::MockReceiver& to,
                     const std::optional<exchange::ExportSelection>& selection = exchange::ExportSelection())
    {
        connection.receiver = orThrow(parseReceiver(to.address()));
        // The timeout is short only where no acknowledgement will arrive.
        connection.timeout = std::chrono::milliseconds(
            to.behavior == Behavior::Silent || (to.behavior == Behavior::SendsUnrelatedReply && &to == &ward) ? 500
                                                                                                              : 60'000);
        orThrow(workflows::queueAutomaticMessages(
            db, [](const SignedReport& report, PaperSize) { return "%PDF" + std::to_string(report.version); }));
        if (selection) orThrow(queueReadings(db, connection.receiver, ada.key, *selection));
        workflows::DatabaseWorker database(time.clock());
        database.open(db.location());
        const workflows::OutboxDelivery delivery(database, connection, std::nullopt);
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

    void changeInterface(const std::function<void(InterfaceSettings&)>& change)
    {
        Preferences preferences = orThrow(loadPreferences(db));
        change(preferences.interfaces);
        orThrow(test::overwritePreferences(db, preferences));
    }

    /// Returns the patient ID, the systolic pressure and its status, of each message that has arrived.
    std::vector<std::string> listReceived() const
    {
        std::vector<std::string> lines;
        lines.reserve(ward.received.size());
        for (const QByteArray& message : ward.received)
            lines.push_back(hl7Field(message, "PID", 3).substr(0, 3) + ' ' + hl7Field(message, "OBX|4", 5) + ' ' +
                            hl7Field(message, "OBX|4", 11));
        return lines;
    }

    test::MockReceiver ward;
    exchange::ConnectionSettings connection;
    Reading first = enterReading("2026-03-01T08:00+01:00", 128, 82);
};
INSTANTIATE_TEST_SUITE_P(Engines, SendingTest, DatabaseTest::engines(), DatabaseTest::engineName);

TEST_P(SendingTest, SendsAddedAndRemovedVitalSigns)
{
    send(ward);
    clinical::Observations observed;
    observed.temperature = 38.26;
    orThrow(addObservations(db, first.key, observed));
    EXPECT_EQ(send(ward), "1 delivered, 0 queued");
    EXPECT_TRUE(ward.received.back().contains("150364^MDC_TEMP_BODY^MDC|1.0.0.2|38.3|268192^MDC_DIM_DEGC^MDC|||||C"));

    Reading amended = reloadChart(ada).readings.at(0);
    amended.observations = {};
    orThrow(amendReading(db, reloadChart(ada).readings.at(0), amended, "her neighbour's"));
    send(ward);
    EXPECT_TRUE(ward.received.back().contains("150364^MDC_TEMP_BODY^MDC|1.0.0.2||268192^MDC_DIM_DEGC^MDC|||||D"));
}

/// Runs on SQLite only, for behaviour that does not depend on the database engine.
class SqliteSendingTest : public SendingTest {};
INSTANTIATE_TEST_SUITE_P(Engines, SqliteSendingTest, testing::Values(DatabaseEngine::Sqlite), DatabaseTest::engineName);

TEST_P(SqliteSendingTest, DeliversEachReadingOnce)
{
    enterReading("2026-03-01T09:00+01:00", 130, 80);
    for (const Behavior behavior : {Behavior::Accepts, Behavior::AcceptsBytewise, Behavior::AcceptsAndDisconnects}) {
        test::MockReceiver receiver;
        receiver.behavior = behavior;
        EXPECT_EQ(send(receiver), "2 delivered, 0 queued");
        EXPECT_EQ(send(receiver), "0 delivered, 0 queued");
        EXPECT_EQ(receiver.received.size(), 2);
    }
}

TEST_P(SqliteSendingTest, ResendsSameBytesUntilAcknowledged)
{
    ward.behavior = Behavior::Silent;
    EXPECT_THAT(send(ward), HasSubstr("0 delivered, 1 queued: Time-out"));
    ward.behavior = Behavior::Rejects;
    EXPECT_EQ(send(ward), "0 delivered, 1 queued: The receiver rejected the message (AR: Unknown patient & ward).");
    ward.behavior = Behavior::SendsUnrelatedReply;
    EXPECT_THAT(send(ward),
                HasSubstr("0 delivered, 1 queued: The receiver acknowledged a different message ID (OTHER)"));
    ward.behavior = Behavior::Accepts;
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
    EXPECT_THAT(sent, testing::ElementsAre("007^128FF", "007^138CD", "007^138WD", "008^138C", "008^138W"));
    EXPECT_EQ(integrityProblems(), "");
    orThrow(erasePatient(db, ada.key));
    EXPECT_EQ(countRows("outbox"), 2);
}

TEST_P(SendingTest, RequeuesReadingAfterPatientIdChange)
{
    send(ward);
    ada.patientId = "009";
    orThrow(test::overwritePatient(db, ada, "typo"));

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
    ward.behavior = Behavior::Rejects;
    send(ward);
    amend({138, 82, {}, 70});
    ward.behavior = Behavior::Accepts;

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
    EXPECT_EQ(send(ward, exchange::ExportSelection{{}, true}), "1 delivered, 0 queued");

    EXPECT_EQ(hl7Field(ward.received.at(0), "MSH", 11), "P");
    EXPECT_EQ(hl7Field(ward.received.at(1), "MSH", 11), "T");
    EXPECT_THAT(hl7Field(ward.received.at(1), "NTE", 3), HasSubstr("test data"));
}

TEST_P(SqliteSendingTest, VerifiesHttpsCertificateAndResponse)
{
    test::MockReceiver fhir(test::MockReceiver::Transport::Https);
    EXPECT_THAT(send(fhir), HasSubstr("1 queued: The receiver's certificate is not trusted"));
    EXPECT_THAT(fhir.received, testing::IsEmpty());

    connection = orThrow(exchange::loadConnectionSettings(
        connection.receiver, {scratch.write("token", "s3cret\n").c_str(), fhir.certificate().c_str()}));
    for (const auto& [behavior, outcome] :
         {std::pair(Behavior::Rejects, "1 queued: The receiver rejected the message (HTTP 422: Unknown patient)"),
          {Behavior::SendsUnrelatedReply, "1 queued: The receiver's response is not a valid acknowledgement"},
          {Behavior::Redirects, "1 queued: The receiver cannot be reached (HTTP 307)"},
          {Behavior::Silent, "1 queued: Time-out"},
          {Behavior::Accepts, "1 delivered, 0 queued"}}) {
        fhir.behavior = behavior;
        EXPECT_THAT(send(fhir), HasSubstr(outcome));
    }
    for (const QByteArray& request : fhir.received)
        EXPECT_THAT(request.toStdString(), testing::AllOf(testing::StartsWith("POST /fhir HTTP"),
                                                          HasSubstr("Bearer s3cret\r\n"), HasSubstr("\"PUT\"")));
}

TEST_P(SendingTest, LetsOneSenderSendAtATime)
{
    const Receiver receiver = orThrow(parseReceiver(ward.address()));
    Records second = openAgain();
    EXPECT_EQ(orThrow(exchange::beginSending(db, receiver)), std::nullopt);

    EXPECT_EQ(orThrow(exchange::beginSending(second, receiver)).value().error, exchange::DeliveryError::OtherSender);

    orThrow(exchange::endSending(db, receiver));
    EXPECT_EQ(orThrow(exchange::beginSending(second, receiver)), std::nullopt);
}

TEST_P(SendingTest, RepeatsWithdrawalAfterLateResult)
{
    const exchange::OutboxFilter filter{orThrow(parseReceiver(ward.address())), {}};
    orThrow(exchange::queueReadings(db, filter.receiver, ada.key, {}));
    const exchange::OutboundMessage late = orThrow(loadPendingMessages(db, filter)).at(0);
    orThrow(withdrawReading(db, first.key, "sleeve"));
    send(ward);

    orThrow(recordDeliveryResults(db, filter, std::array{exchange::DeliveryResult{late.messageId, {}}}));
    send(ward);

    EXPECT_THAT(listReceived(), testing::ElementsAre("007 128 W", "007 128 W"));
}

TEST_P(SendingTest, KeepsSentCorrectionThroughRestore)
{
    orThrow(exchange::queueReadings(db, orThrow(parseReceiver(ward.address())), ada.key, {}));
    orThrow(backUp(db, scratch / "monday"));
    amend({120, 82, {}, 70});
    send(ward);

    orThrow(workflows::restoreBackup(db, {scratch / "monday"}));
    send(ward);

    EXPECT_THAT(listReceived(), testing::ElementsAre("007 120 C"));
    EXPECT_EQ(reloadChart(ada).readings.at(0).vitals.value().systolic, 120);
    EXPECT_EQ(reloadChart(ada).corrections.at(0).reason, "misread");
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(SendingTest, WithdrawsMovedReadingAfterErasure)
{
    send(ward);
    const Patient zoe = addTestPatient("008", "Other");
    orThrow(moveReading(db, first.key, zoe.key, "wrong bed"));

    EXPECT_THAT(test::joinWarningTexts(orThrow(workflows::erasePatientEverywhere(db, zoe.key))),
                HasSubstr("still needs: 1."));
    orThrow(workflows::erasePatientEverywhere(db, ada.key));
    EXPECT_EQ(countRows("outbox WHERE body LIKE '%Demo%' OR body LIKE '%Other%' OR body LIKE '%19580201%'"), 0);
    send(ward, std::nullopt);

    EXPECT_THAT(listReceived(), testing::ElementsAre("007 128 F", "007 128 W"));
    EXPECT_EQ(countRows("outbox"), 0);
    EXPECT_EQ(integrityProblems(), "");
}

TEST_P(SendingTest, CorrectsNameOfPendingMessage)
{
    orThrow(exchange::queueReadings(db, orThrow(parseReceiver(ward.address())), ada.key, {}));
    ada.familyName = "Lovelace";
    ada.dateOfBirth = QDate(1958, 1, 2);
    orThrow(test::overwritePatient(db, ada, "typo"));

    send(ward, std::nullopt);

    EXPECT_THAT(listReceived(), testing::ElementsAre("007 128 F"));
    EXPECT_THAT(ward.received.at(0).toStdString(), HasSubstr("|Lovelace^Ada^^^^^L||19580102|"));
}

TEST_P(SqliteSendingTest, SendsExcludedReadingAsUnverified)
{
    send(ward);
    orThrow(excludeReading(db, first.key, "talking"));
    send(ward);
    orThrow(includeReading(db, first.key, "was quiet after all"));
    send(ward);

    EXPECT_THAT(listReceived(), testing::ElementsAre("007 128 F", "007 128 R", "007 128 C"));
}

TEST_P(SqliteSendingTest, WaitsForApplicationAcknowledgement)
{
    changeInterface([](InterfaceSettings& settings) { settings.acknowledge = AcknowledgementMode::ByApplication; });
    ward.behavior = Behavior::CommitsThenFails;

    EXPECT_EQ(send(ward), "0 delivered, 1 queued: The receiver rejected the message (AE: No such ward).");
}

TEST_P(SqliteSendingTest, NamesIssuerAndReceiverByOid)
{
    changeInterface([](InterfaceSettings& settings) {
        settings.issuer = "Ward&1.2.276.0.76&ISO";
        settings.receivingApplication = "EHR^1.2.3^ISO";
        settings.receivingFacility = "North & South";
    });

    send(ward);

    EXPECT_EQ(hl7Field(ward.received.at(0), "PID", 3), "007^^^Ward&1.2.276.0.76&ISO^PI");
    EXPECT_EQ(hl7Field(ward.received.at(0), "MSH", 5), "EHR^1.2.3^ISO");
    EXPECT_EQ(hl7Field(ward.received.at(0), "MSH", 6), "North \\T\\ South");
}

TEST_P(SendingTest, HonoursRetryAfter)
{
    test::MockReceiver fhir(test::MockReceiver::Transport::Https);
    connection = orThrow(
        exchange::loadConnectionSettings(orThrow(parseReceiver(fhir.address())), {{}, fhir.certificate().c_str()}));
    fhir.behavior = Behavior::Throttles;
    EXPECT_THAT(send(fhir), HasSubstr("try again later (HTTP 429)"));
    fhir.behavior = Behavior::Accepts;

    time.advance(119);
    EXPECT_THAT(send(fhir), HasSubstr("0 delivered, 1 queued"));
    time.advance(2);
    EXPECT_EQ(send(fhir), "1 delivered, 0 queued");
    EXPECT_EQ(fhir.received.size(), 2);
}

TEST_P(SendingTest, SendsNewFinalReadingsAutomatically)
{
    changeInterface([this](InterfaceSettings& settings) {
        settings.receiver = ward.address();
        settings.sendsAutomatically = true;
    });
    enterReading("2026-03-02T08:00+01:00", 140, 90);
    for (const auto flag : {&Reading::lowConfidence, &Reading::simulated}) {
        NewReading unfit = test::makeTypedReading(ada.key, "2026-03-03T08:00+01:00", 150, 95);
        unfit.reading.*flag = true;
        orThrow(addReading(db, unfit));
    }

    send(ward, std::nullopt);
    send(ward, std::nullopt);

    EXPECT_THAT(listReceived(), testing::ElementsAre("007 140 F"));
}

TEST_P(SendingTest, SendsEachSignedVersionAutomatically)
{
    changeInterface([this](InterfaceSettings& settings) {
        settings.receiver = ward.address();
        settings.sendsAutomatically = true;
    });
    const AbpmScope scope = orThrow(make24HourScope(reloadChart(ada), first.at));
    const auto sign = [&](const char* text) {
        orThrow(signAbpmStudy(db, orThrow(loadAbpmStudy(db, scope, AccessPurpose::Refresh)), text));
    };
    sign("Normal | dipper");
    send(ward, std::nullopt);
    orThrow(correctAbpmStudy(db, scope, "wrong word"));
    send(ward, std::nullopt);
    sign("Non-dipper");
    send(ward, std::nullopt);

    ASSERT_EQ(ward.received.size(), 2);
    EXPECT_EQ(hl7Field(ward.received[0], "OBX|1", 5), "Normal \\F\\ dipper");
    EXPECT_EQ(hl7Field(ward.received[1], "OBX|2", 5), "^application^pdf^Base64^JVBERjI=");
    EXPECT_EQ(hl7Field(ward.received[1], "OBR", 25), "C");
    EXPECT_EQ(hl7Field(ward.received[1], "OBR", 3), hl7Field(ward.received[0], "OBR", 3));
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

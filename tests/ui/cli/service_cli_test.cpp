#include "tests/device/drivers/codec_harness.h"
#include "tests/support/fake_serial_port.h"
#include "tests/support/records_helpers.h"
#include "tests/ui/cli/cli.h"

#include <gmock/gmock.h>

namespace sphygma::test {
namespace {

class ServiceCliTest : public CliTest {
protected:
    void SetUp() override
    {
        ASSERT_EQ(call("patient add --id 007 --family Demo --given Ada --born 1958-02-01").exitCode, 0);
    }

    /// Each pair is a request from the host and the module's response, in hexadecimal.
    using Script = std::vector<std::pair<std::string, std::string>>;

    /// Runs `runCuffAnalysis` against a mock blood pressure module, and stores the bytes that the mock received in
    /// `receivedHex`.
    CliResult measureWithMock(const QString& driver, const Script& script)
    {
        const FakeSerialPort terminal;
        const auto host = launch("measure --json --patient 007 --device " + driver + ':' + terminal.port().c_str());
        receivedHex.clear();
        std::size_t answeredUpTo = 0;
        for (auto step = script.begin(); !host->waitForFinished(5) && host->state() != QProcess::NotRunning;) {
            if (const std::string more = terminal.received(); !more.empty()) receivedHex += formatHexBytes(more);
            if (step == script.end() || receivedHex.find(step->first, answeredUpTo) == std::string::npos) continue;
            answeredUpTo = receivedHex.size();
            const device::Bytes answer = parseHexBytes((step++)->second);
            terminal.print(std::string(answer.begin(), answer.end()));
        }
        receivedHex += formatHexBytes(terminal.received());
        return finish(*host);
    }

    /// Starts a simulator for `protocol` and returns its device address.
    QString startSimulator(const QString& protocol, const QString& options)
    {
        QProcess& player = *simulators.emplace_back(launch("simulate --protocol " + protocol + ' ' + options));
        player.waitForReadyRead(-1);
        return protocol + ':' + player.readLine().trimmed();
    }

    void TearDown() override
    {
        for (const auto& player : simulators) {
            player->terminate();
            EXPECT_EQ(finish(*player).exitCode, 0);
        }
    }

    std::string receivedHex;
    std::vector<std::unique_ptr<QProcess>> simulators;
};

TEST_F(ServiceCliTest, StoresModuleReading)
{
    const CliResult read = measureWithMock(
        "suntech", {{"3A 79 05 00 48", "3E 05 00 00 BD"},
                    {"3A 20 A6", "3E 04 4F 6F"},
                    {"3A 79 05 00 48", "3E 05 02 01 BA 3E 04 4B 73"},
                    {"3A 79 03 00 4A", "3E 18 73 00 4A 00 1E 01 00 00 00 00 00 00 31 07 55 00 58 00 00 00 00 E9"}});
    ASSERT_EQ(read.exitCode, 0) << read.errors;
    EXPECT_EQ(read.lines.at(0)["systolic"], 115);
    EXPECT_EQ(read.lines.at(0)["peak_mmHg"], 258);
    const nlohmann::json stored = call("readings --patient 007 --json").lines.at(0)["readings"].at(0);
    EXPECT_EQ(stored["source"], "module");
    EXPECT_EQ(stored["diastolic"], 74);
    EXPECT_EQ(stored["simulated"], false);
}

TEST_F(ServiceCliTest, GivesNoReadingOnModuleFault)
{
    const std::pair<std::string, std::string> awake{"55 AA 04 01 01 F9", "55 AA 0A 01 80 80 80 80 80 80 80 74"};
    const CliResult loose = measureWithMock("pm6750", {awake, {"55 AA 04 02 01 F8", "55 AA 08 03 10 00 00 00 00 E4"}});
    EXPECT_EQ(loose.exitCode, 3);
    EXPECT_THAT(loose.errors, testing::HasSubstr("loose"));
    EXPECT_FALSE(loose.lines.at(0).contains("systolic"));

    // The module reports 304 mmHg, and then a reading that must be discarded.
    const CliResult high = measureWithMock("pm6750", {awake,
                                                      {"55 AA 04 02 01 F8", "55 AA 08 03 04 98 00 00 00 58"},
                                                      {"55 AA 04 02 00 F9", "55 AA 08 03 00 00 78 5D 50 CF"}});
    EXPECT_THAT(receivedHex, testing::HasSubstr("55 AA 04 02 00 F9"));
    EXPECT_EQ(high.lines.at(0)["error"]["kind"], "pressure-limit");
    EXPECT_FALSE(high.lines.at(0).contains("systolic"));
}

TEST_F(ServiceCliTest, MarksSimulatedModuleAndItsClocks)
{
    const QString module = startSimulator("pm6750", "systolic=140,speed=15");
    const nlohmann::json read = call("measure --json --device " + module).lines.at(0);
    EXPECT_EQ(read["systolic"], 140);
    EXPECT_EQ(read["simulated"], true);
    ASSERT_EQ(call("record --seconds 40 --out rest.edf --device " + module).exitCode, 0);
    const CliResult refused = call("baroreflex rest.edf");
    EXPECT_EQ(refused.exitCode, 3);
    EXPECT_THAT(refused.errors, testing::HasSubstr("separate clocks"));
}

TEST_F(ServiceCliTest, RefusesPwvFromSeparateOximeter)
{
    const QString night = "night --patient 007 --timed 0 --hours 0.01 --device sim: --sensor ";
    EXPECT_THAT(call(night + startSimulator("bci", "") + " --signal pwv --distance 50").errors,
                testing::HasSubstr("separate clocks"));
}

TEST_F(ServiceCliTest, RefusesNightWithoutPump)
{
    EXPECT_THAT(call("night --patient 007 --device " + startSimulator("contec", "")).errors,
                testing::HasSubstr("no pump"));
}

TEST_F(ServiceCliTest, TakesTimedReadingsWithoutSensor)
{
    const CliResult night =
        call("night --json --patient 007 --hours 0.01 --device " + startSimulator("suntech", "speed=15"));

    EXPECT_EQ(night.lines.at(0)["readings"].at(0)["systolic"], 120);
    EXPECT_THAT(night.errors, testing::HasSubstr("An SpO2 channel, or a red and an infrared channel, is required"));
}

TEST_F(ServiceCliTest, BlocksFailedDeviceUntilAdjusted)
{
    const QString device = " --json --device sim:gain=1.03,speed=max";
    const CliResult failed = call("service static" + device);
    EXPECT_EQ(failed.exitCode, 3);
    EXPECT_EQ(failed.lines.at(0)["passed"], false);
    EXPECT_EQ(failed.lines.at(0)["tests"].at(0)["limit"], 3);
    EXPECT_EQ(call("measure --quick --patient 007" + device).lines.at(0)["error"]["kind"], "blocked");

    const CliResult adjusted =
        call("service static --adjust --sign --instrument \"Gauge <b>7\" --report check.pdf" + device);
    ASSERT_EQ(adjusted.exitCode, 0) << adjusted.errors;
    EXPECT_NEAR(adjusted.lines.at(0)["as_found"]["value"], 7.3, 0.2);
    EXPECT_THAT(extractPdfText(scratch / "check.pdf"),
                testing::AllOf(testing::HasSubstr("Gauge <b>7"), testing::HasSubstr("As left"),
                               testing::HasSubstr("Signed by"), testing::HasSubstr("Simulated")));
    EXPECT_EQ(call("measure --quick --patient 007" + device).exitCode, 0);
    EXPECT_EQ(call("readings --patient 007 --json").lines.at(0)["readings"].at(0)["calibration"], 1);
    EXPECT_EQ(call("measure --quick" + device).lines.at(0)["calibration"], 1);

    const QString serial = QString::fromStdString(adjusted.lines.at(0)["device"]["serial"]);
    EXPECT_EQ(call("service undo --json --serial " + serial).lines.at(0)["blocked"], true);
}

TEST_F(ServiceCliTest, RequiresNoPatientConfirmation)
{
    const FakeSerialPort untouched;
    const auto unconfirmed = launch(QString("service leak --device sphygma:") + untouched.port().c_str());
    EXPECT_EQ(finish(*unconfirmed).exitCode, 2);
    EXPECT_EQ(untouched.received(), "");
}

TEST_F(ServiceCliTest, RequiresReferenceManometerValues)
{
    const auto typed = launch("service static --no-patient --device " + startSimulator("sphygma", "speed=8"));
    typed->write("0\nfifty\n");
    typed->closeWriteChannel();
    EXPECT_THAT(finish(*typed).errors, testing::AllOf(testing::HasSubstr("\"fifty\" is not a number"),
                                                      testing::HasSubstr("needs the reference manometer's values")));
}

TEST_F(ServiceCliTest, ComputesDueDateOfExternalCheck)
{
    call("service register --serial A1 --model \"Ward 3\"");
    EXPECT_EQ(call("service note --serial A1 --on 2026-03-10 --by Laboratory --json").lines.at(0)["due"], "2028-12-31");
    EXPECT_EQ(call("service list --json").lines.at(0)["equipment"].at(0)["model"], "Ward 3");
    EXPECT_EQ(call("service sign 1").exitCode, 0);
    EXPECT_EQ(call("service report 1 --out noted.pdf").exitCode, 0);
    EXPECT_THAT(extractPdfText(scratch / "noted.pdf"), testing::HasSubstr("2028"));
}

TEST_F(ServiceCliTest, TranslatesReportOfBlockedDevice)
{
    call("service all --device sim:offset=5,speed=max");

    ASSERT_EQ(call("service report 1 --out check.pdf --language de").exitCode, 0);

    EXPECT_THAT(extractPdfText(scratch / "check.pdf"),
                testing::AllOf(testing::HasSubstr("Gesperrt: Nullpunkt, Statischer Druck"),
                               testing::Not(testing::ContainsRegex("…|true pressure"))));
}

} // namespace
} // namespace sphygma::test

#include "tests/support/real_recordings.h"
#include "tests/ui/cli/cli.h"

namespace sphygma::test {
namespace {

using testing::HasSubstr;

class ExchangeCliTest : public CliTest {
protected:
    void SetUp() override
    {
        ASSERT_EQ(call("patient add --id 007 --family Demo --given Ada --born 1958-02-01").exitCode, 0);
    }
};

TEST_F(ExchangeCliTest, ImportsEachFileIndependently)
{
    scratch.write("open.csv", "Date,BP\n01/02/2025 08:00,120/80\n01/03/2025 08:00,80/120\n");
    scratch.write("odd.csv", "Kiedy,BP,Pulse\n2025-05-01 08:00,130/85,60\n");

    const CliResult asked = call("import open.csv absent.csv odd.csv --patient 007 --json");
    const CliResult answered = call("import open.csv open.csv --patient 007 --date-order dmy --json");

    EXPECT_EQ(asked.exitCode, 2);
    EXPECT_THAT(asked.lines.at(0)["error"]["message"], HasSubstr("--date-order"));
    EXPECT_EQ(asked.lines.at(1)["error"]["kind"], "file");
    EXPECT_THAT(asked.lines.at(2)["error"]["message"], HasSubstr(R"("Kiedy", "BP", "Pulse")"));
    EXPECT_EQ(answered.exitCode, 0);
    EXPECT_EQ(answered.lines.at(0)["imported"], 1);
    EXPECT_EQ(answered.lines.at(0)["rejected"][0]["line"], 3);
    EXPECT_EQ(answered.lines.at(1)["duplicates"], 1);
    EXPECT_EQ(call("import --column date=kiedy odd.csv --patient 007 --json").lines.at(0)["imported"], 1);
    EXPECT_EQ(call("imports --patient 007 --undo 1 --reason slip --json").lines.at(0)["imports"][1]["undone"], true);
    EXPECT_EQ(call("readings --patient 007 --json").lines.at(0)["readings"].size(), 1);
}

TEST_F(ExchangeCliTest, ImportsRealOmronDiary)
{
    requireData();
    if (!dataFolder()) return;
    std::filesystem::copy_file(*dataFolder() / "formats/omron-diary.csv", scratch / "diary.csv");

    EXPECT_EQ(call("import diary.csv --patient 007 --json").lines.at(0)["imported"], 30);

    const nlohmann::json last = call("readings --patient 007 --json").lines.at(0)["readings"][29];
    EXPECT_THAT(last["at"], testing::StartsWith("2025-12-28T08:37"));
    EXPECT_TRUE(last["systolic"] == 126 && last["diastolic"] == 83 && last["pulse"] == 77 && last["note"].is_null());
    EXPECT_TRUE(last["setting"] == "home" && last["irregular"] == false && last["left_out"].is_null());
}

TEST_F(ExchangeCliTest, RefusesToSendWithoutReceiver)
{
    EXPECT_THAT(call("send --patient 007").errors, HasSubstr("No receiver is configured"));
}

TEST_F(ExchangeCliTest, ExitsWith3OnEmptyExport)
{
    EXPECT_EQ(call("export --patient 007 --format hl7 --out none.hl7").exitCode, 3);
}

TEST_F(ExchangeCliTest, NeverExportsOverDatabase)
{
    EXPECT_EQ(call("export --patient 007 --format csv --out data/sphygma/records.sqlite").exitCode, 1);
    EXPECT_EQ(call("db check").exitCode, 0);
}

} // namespace
} // namespace sphygma::test

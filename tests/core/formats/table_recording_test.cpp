#include "core/formats/read_recording.h"
#include "core/formats/text/table_recording.h"
#include "core/formats/text/table_writer.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"

#include <fmt/core.h>
#include <rapidcheck.h>

namespace sphygma::test {
namespace {

using namespace std::string_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsNan;

Result<Recording> readTable(std::string_view bytes, std::optional<Hertz> rate = std::nullopt)
{
    const ScratchFolder scratch;
    return formats::readRecording(scratch.write("table.csv", bytes), rate);
}

std::string utf16(std::string_view ascii, bool littleEndian)
{
    std::string bytes;
    for (const char c : ascii)
        bytes += littleEndian ? std::string{c, '\0'} : std::string{'\0', c};
    return bytes;
}

TEST(TableRecordingTest, ReadsEveryDialectAlike)
{
    const std::string plain = "time_s,cuff_mmHg\n0.99,100.5\n1.00,99.25\n1.01,98\n";
    const std::vector<std::string> variants{
        plain,
        "\xEF\xBB\xBF" + plain,
        "\xFF\xFE" + utf16(plain, true),
        "\xFE\xFF" + utf16(plain, false),
        utf16(plain, true),
        "time_s,cuff_mmHg\r\n0.99,100.5\r1.00,99.25\r\n1.01,98",
        "Zeit (s);Druck (mm Hg)\n0,99;100,5\n1;99,25\n1,01;98\n",
        "TIME_S\tCUFF_MMHG\t\n0,99\t100,5\t\n1,00\t99,25\t\n1,01\t98\t\n\t\t\n",
        "time [s]   cuff [mmHg]\n  0,99  100,5\n  1,00   99,25\n  1,01   98\n",
        "t|p / mmHg\n0.99|100.5\n1.00|99.25\n1.01|98\n",
        "\"time_s\",\"cuff_mmHg\"\n\"0,99\",\"100,5\"\n\"1,00\",\"99,25\"\n\"1,01\",\"98\"\n",
        "sep=;\nMessung M\xFC\xDFig, 3.4.2026\nRate;100\n\nt_s;cuff_mmHg\n0.99;100.5\n\n1.00;99.25\n ; \n1.01;98\n",
        "\"A title with one quote\n# time_s, cuff_mmHg\n0.99, 100.5\n# a note\n1.00, 99.25\n1.01, 98\n",
        "Clock,Sensor\ntime,cuff\nms,mmHg\n990,100.5\n1000,99.25\n1010,98\n",
        "cuff_mmHg,note,TimeMilliseconds\n1.005e2,start,990\n9.925E+01,,1000\n+98,\"a, b\",1010\n",
        "time_ms,cuff_mmHg\n990,100.5\n\"1,000\",99.25\n\"1,010\",98\n",
        "time_ms;cuff_mmHg\n990;100,5\n1.000;99,25\n1.010;98\n",
        "time,cuff\n0.99 s,100.5 mmHg\n1.00 s,99.25 mmHg\n1.01 s,98 mmHg\n",
        ",time_s,cuff_mmHg\n0,0.99,100.5\n1,1.00,99.25\n2,1.01,98\n",
        "when,cuff_mmHg\n23:59:59.99,100.5\n00:00:00.00,99.25\n00:00:00.01,98\n",
        "Zeit;cuff_mmHg\n3.4.26 11:59:59,99 AM;100,5\n3.4.26 12:00:00 PM;99,25\n3.4.26 12:00:00,01 PM;98\n",
        "t,mmHg\n2026-10-25T02:59:59.99+02:00,100.5\n2026-10-25T02:00:00+01:00,99.25\n2026-10-25T01:00:00.01Z,98\n",
        "time,cuff_mmHg\n59:59.99,100.5\n00:00.00,99.25\n00:00.01,98\n",
        "time_ms;cuff_mmHg\n5,990;100,5\n6,000;99,25\n6,010;98\n",
        "Time (s)   Cuff pressure (mmHg)\n0.99 100.5\n1.00 99.25\n1.01 98\n",
        "time_s,Real time pressure (mmHg)\nfloat,float\n0.99,100.5\n1.00,99.25\n1.01,98\n",
        "time,cuff_mmHg\n10:00:00:99,100.5\n10:00:01:00,99.25\n10:00:01:01,98\n",
    };
    for (const std::string& variant : variants) {
        SCOPED_TRACE(variant);
        const auto recording = readTable(variant);
        ASSERT_TRUE(succeeded(recording));
        ASSERT_EQ(recording->channels.size(), 1U);
        EXPECT_EQ(recording->channels[0].unit, "mmHg");
        EXPECT_DOUBLE_EQ(recording->channels[0].rate, 100);
        EXPECT_THAT(recording->channels[0].samples, ElementsAre(100.5, 99.25, 98));
        EXPECT_EQ(joinWarningTexts(recording->warnings), "");
    }
}

TEST(TableRecordingTest, UsesGivenRateOnlyWithoutTimeColumn)
{
    EXPECT_TRUE(failedWith(readTable("cuff\n1\n2\n"), ErrorKind::NoSamplingRate, "no time column"));
    EXPECT_TRUE(failedWith(readTable("0,7\n1,8\n2,9\n"), ErrorKind::NoSamplingRate, "no time column"));
    const Channel alone = readTable("Druck\n100,5\n99,25\n98,0\n", 50)->channels.at(0);
    EXPECT_EQ(alone.rate, 50);
    EXPECT_THAT(alone.samples, ElementsAre(100.5, 99.25, 98));

    const auto timed = readTable("t_s,cuff\n0,1\n0.1,2\n", 50);
    EXPECT_EQ(timed->channels.at(0).rate, 10);
    EXPECT_THAT(joinWarningTexts(timed->warnings), HasSubstr("rate you specified was ignored"));
}

TEST(TableRecordingTest, SkipsTruncatedLastRowWithWarning)
{
    const Recording recording = readTable("time_s,cuff\n0,1\n0.5,2\n1.").value();
    EXPECT_THAT(recording.channels.at(0).samples, ElementsAre(1, 2));
    EXPECT_THAT(joinWarningTexts(recording.warnings), HasSubstr("is truncated"));
}

TEST(TableRecordingTest, WarnsWhenGuessingTimeUnit)
{
    const auto recording = readTable("time,cuff\n204485,1\n204495,2\n204505,3\n");
    EXPECT_DOUBLE_EQ(recording->channels.at(0).rate, 100);
    EXPECT_THAT(joinWarningTexts(recording->warnings), HasSubstr("read as ms"));
}

TEST(TableRecordingTest, InterpolatesUnevenSamplesPerChannel)
{
    const auto recording =
        readTable("A_VALUE,A_TIME_MS,B_VALUE,B_TIME_MS\n0,0,5,0\n4,4,6,20\n23,23,7,40\n30,30,8,60\n");
    ASSERT_TRUE(succeeded(recording));
    EXPECT_THAT(recording->channels.at(0).samples, ElementsAre(0, 10, 20, 30));
    EXPECT_DOUBLE_EQ(recording->channels.at(0).rate, 100);
    EXPECT_DOUBLE_EQ(recording->channels.at(1).rate, 50);
}

TEST(TableRecordingTest, KeepsTimeGapAsMissingSamples)
{
    std::string text = "t_s,cuff\n";
    for (int i = 0; i < 100; ++i)
        if (i < 40 || i >= 60) text += fmt::format("{},{}\n", i / 100.0, i);
    const auto samples = readTable(text)->channels.at(0).samples;
    ASSERT_EQ(samples.size(), 100U);
    EXPECT_THAT(std::vector(&samples[40], &samples[60]), testing::Each(IsNan()));
    EXPECT_EQ(samples[39], 39);
    EXPECT_EQ(samples[60], 60);
}

TEST(TableRecordingTest, SpreadsRowsWithSameTimestamp)
{
    std::string text = "time,cuff\n";
    for (int i = 30; i < 420; ++i)
        text += fmt::format("10:00:{:02},{}\n", i / 50, i);
    const Channel channel = readTable(text)->channels.at(0);
    EXPECT_DOUBLE_EQ(channel.rate, 50);
    ASSERT_EQ(channel.samples.size(), 390U);
    EXPECT_EQ(channel.samples[100], 130);
}

TEST(TableRecordingTest, InfersRateFromPoorTimestamps)
{
    const auto makeTable = [](const char* header, auto timestampAt) {
        std::string text = header;
        for (int i = 0; i < 2000; ++i)
            text += fmt::format("{},{}\n", timestampAt(i), i);
        return text;
    };
    const auto wholeSeconds = makeTable("time,cuff\n", [](int i) { return 1'700'000'000 + i / 200; });
    const auto packets = makeTable("t_s,cuff\n", [](int i) { return (i - i % 20) * 0.005 + i % 20 * 1e-5; });
    const auto garbled = makeTable("t_s,cuff\n", [](int i) { return i == 900 ? 0.5 : i * 0.005; });
    for (const std::string& text : {wholeSeconds, packets, garbled}) {
        const Channel channel = readTable(text).value().channels.at(0);
        EXPECT_NEAR(channel.rate, 200, 2);
        EXPECT_EQ(channel.samples.at(1500), 1500);
    }

    const auto minutes =
        makeTable("time,cuff\n", [](int i) { return i < 700 ? "21/12/2026 10:00" : "21/12/2026 10:01"; });
    for (const std::string& text : {minutes, makeTable("Time (samples),cuff\n", [](int i) { return i; })}) {
        EXPECT_TRUE(failedWith(readTable(text), ErrorKind::NoSamplingRate, "rate"));
        EXPECT_EQ(readTable(text, 200).value().channels.at(0).rate, 200);
    }
}

TEST(TableRecordingTest, KeepsColumnThatStartsLate)
{
    std::string text = "t_s,ecg,cuff\n";
    for (int i = 0; i < 700; ++i)
        text += fmt::format("{},1,{}\n", i / 100.0, i < 600 ? "" : "5");
    EXPECT_EQ(readTable(text).value().channels.at(1).samples.at(650), 5);
}

TEST(TableRecordingTest, TreatsNonNumericCellAsMissing)
{
    const auto recording = readTable("t_s,cuff\n0,1\n0.1,2\n0.2,#DIV/0!\n0.3,n/a\n0.4,5\n");
    EXPECT_THAT(recording->channels.at(0).samples, ElementsAre(1, 2, IsNan(), IsNan(), 5));
    EXPECT_THAT(joinWarningTexts(recording->warnings), HasSubstr("(count: 1). The first is \"#DIV/0!\" in line 4"));
}

TEST(TableRecordingTest, ExplainsUnreadableFile)
{
    const std::vector<std::pair<std::string, const char*>> cases{
        {"", "table.csv: The file is empty"},
        {"\xEF\xBB\xBF \r\n", "empty"},
        {"\x7F\x45\x4C\x46\x02\x01\x01\0\0\0\0\0"s, "binary"},
        {"PK\x03\x04xl", "workbook"},
        {"time_s,cuff_m", "is truncated"},
        {"time_s,cuff_mmHg\n0,5\n", "fewer than two"},
        {"time_s\n0\n0.1\n", "no column of samples"},
        {"time_s,cuff\n0,1\n1,2\n2,2\n0.5,3\n0.6,3\n", "backwards in line 5"},
        {"time_s,cuff\n0,1\n0.01,2\n0.02,2\n0.03,2\n0.04,2\n0.05,2\n0.06,2\n0.07,2\n0.08,2\n0.09,2\n0.1,2\n1e9,3\n",
         "far ahead in line 13"},
        {"time_s,cuff\n0,00,100,5\n0,01,99,25\n", "decimal commas"},
    };
    for (const auto& [bytes, words] : cases)
        EXPECT_TRUE(failedWith(readTable(bytes), ErrorKind::Format, words)) << bytes;
}

TEST(TableRecordingTest, SurvivesRandomInput)
{
    const std::vector<std::string> pieces{"0",      "1",    "2.5",  "-3", "1e29", "1e-300", "12:30",
                                          "time_s", "t_ms", "cuff", ",",  ",",    ";",      "\t",
                                          " ",      "\"",   "#",    "\n", "\n",   "\n",     "nan"};
    EXPECT_TRUE(rc::check([&pieces] {
        std::string text = *rc::gen::element(""s, "time_s,cuff\n"s, "t_ms;a;b\n0;1;2\n"s);
        for (const std::string& piece : *rc::gen::container<std::vector<std::string>>(rc::gen::elementOf(pieces)))
            text += piece;
        const auto recording =
            formats::parseTableRecording(text, *rc::gen::element(std::optional<Hertz>(), std::optional(100.0)));
        for (const Channel& channel : recording ? recording->channels : std::vector<Channel>()) {
            RC_ASSERT(channel.rate > 0 && std::isfinite(channel.rate));
            RC_ASSERT(!channel.samples.empty());
        }
    }));
}

TEST(CsvWriterTest, RoundTripsRecordingWithGaps)
{
    const Channel channel{"cuff, left", "kPa", 300, {1.25F, std::nanf(""), -3e-4F, 7}};
    const auto recording = readTable(formats::toCsv({.origin = Origin::Simulated, .channels = {channel}}));
    ASSERT_TRUE(succeeded(recording));
    EXPECT_EQ(recording->origin, Origin::Simulated);
    EXPECT_EQ(recording->channels.at(0).unit, "kPa");
    EXPECT_DOUBLE_EQ(recording->channels.at(0).rate, 300);
    EXPECT_THAT(recording->channels.at(0).samples, ElementsAre(1.25F, IsNan(), -3e-4F, 7));
}

TEST(CsvWriterTest, EscapesUnsafeText)
{
    EXPECT_EQ(formats::escapeCsvCell("=1+1"), "'=1+1");
    EXPECT_EQ(formats::escapeCsvCell("a \"b\",c"), "\"a \"\"b\"\",c\"");
}

} // namespace
} // namespace sphygma::test

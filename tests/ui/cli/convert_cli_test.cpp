#include "tests/ui/cli/cli.h"

namespace sphygma::test {
namespace {

class ConvertCliTest : public CliTest {
protected:
    ConvertCliTest()
    {
        using namespace std::string_view_literals;
        scratch.write("in.hea",
                      "in 2 62.5 2\nsamples.dat 80x2 1/mV 8 0 0 0 0 II\nsamples.dat 80 1/mmHg 8 0 0 0 0 ABP\n");
        scratch.write("samples.dat", "\x81\0\xD0\x83\x84\xE0"sv);
        scratch.write("in.atr", "\x01\x04\0\0"sv);
    }
};

TEST_F(ConvertCliTest, KeepsChannelsInEveryFormat)
{
    const auto channels = call("info in.hea --json").lines.at(0)["channels"];
    QString from = "in.hea";
    for (const auto& [to, format, annotations] :
         {std::tuple("a.edf", "edf", 1), {"b.hea", "wfdb", 1}, {"c.csv", "text", 0}}) {
        const CliResult converted = call("convert " + from + " --json " + to);
        EXPECT_EQ(converted.exitCode, 0) << converted.errors;
        EXPECT_EQ(converted.lines.at(0)["out"], to);
        EXPECT_EQ(converted.lines.at(0)["warnings"].size(), 1 - annotations);
        from = to;
        const auto info = call("info --json " + from).lines.at(0);
        EXPECT_EQ(info["format"], format);
        EXPECT_EQ(info["annotations"], annotations);
        EXPECT_EQ(info["channels"], channels);
    }
}

TEST_F(ConvertCliTest, ConvertsUntimedTextWithGivenRate)
{
    scratch.write("bare.txt", "cuff [kPa]\n1\n2\n");
    EXPECT_EQ(call("convert bare.txt a.csv").exitCode, 1);
    EXPECT_EQ(call("convert bare.txt a.csv --rate 2").exitCode, 0);
    EXPECT_EQ(scratch.read("a.csv"), "time_s,cuff [kPa]\n0,1\n0.5,2\n");
}

TEST_F(ConvertCliTest, NeverOverwritesInput)
{
    const std::string samples = scratch.read("samples.dat");
    for (const char* files : {"in.hea ./in.hea", "in in.hea", "in.hea samples.hea", "in.hea a.xlsx"})
        EXPECT_EQ(call(QString("convert ") + files).exitCode, 2) << files;
    EXPECT_EQ(scratch.read("samples.dat"), samples);
}

} // namespace
} // namespace sphygma::test

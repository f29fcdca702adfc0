#include "core/formats/edf/edf.h"
#include "core/formats/read_recording.h"
#include "core/formats/write_recording.h"
#include "tests/core/formats/damage.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"

#include <edflib.h>
#include <fmt/core.h>

#include <ranges>

namespace sphygma::test {
namespace {

using namespace std::string_literals;
using testing::ElementsAre;
using testing::FieldsAre;
using testing::HasSubstr;
using testing::IsNan;

/// Returns an EDF+D file with one data record of 1 s for each annotation list. Signal A has two samples per record and
/// B has one. The values count up, and B is stored inverted.
std::string edfWithAnnotationLists(const std::vector<std::string>& lists)
{
    std::string bytes = fmt::format("{:<168}01.01.0000.00.001024    {:<44}{:<8}1       3   ", 0, "EDF+D", lists.size());
    const auto add = [&bytes](int size, auto... values) { ((bytes += fmt::format("{:<{}}", values, size)), ...); };
    add(16, "A", "B", "EDF Annotations");
    add(80, "", "", "");
    add(8, "uV", "mmHg", "", 0, 0, -1, 100, -100, 1, 0, 0, -32768, 100, 100, 32767);
    add(80, "", "", "");
    add(8, 2, 1, 20);
    add(32, "", "", "");
    char value = 0;
    for (std::string list : lists) {
        for (int i = 0; i < 3; ++i)
            bytes += {++value, '\0'};
        std::ranges::replace(list, '|', '\x14');
        list.resize(40);
        bytes += list;
    }
    return bytes;
}

std::string withField(std::string bytes, std::size_t at, std::string_view text)
{
    return bytes.replace(at, 8, fmt::format("{:<8}", text));
}

constexpr std::size_t edfRecordsAt = 236;
constexpr std::size_t edfDurationAt = 244;
constexpr std::size_t firstPhysicalMaximumAt = 592;
constexpr std::size_t firstSampleCountAt = 904;

TEST(EdfTest, KeepsGapBetweenRecords)
{
    const Recording recording = formats::parseEdf(edfWithAnnotationLists({"+0.5||\0+3\x15"
                                                                          "1.5|a|b|"s,
                                                                          "+2.5||"}))
                                    .value();
    EXPECT_EQ(recording.format, FileFormat::Edf);
    EXPECT_THAT(recording.channels, ElementsAre(FieldsAre("A", "µV", 2, ElementsAre(1, 2, IsNan(), IsNan(), 4, 5)),
                                                FieldsAre("B", "mmHg", 1, ElementsAre(-3, IsNan(), -6))));
    EXPECT_THAT(recording.annotations, ElementsAre(FieldsAre(2.5, 1.5, "a"), FieldsAre(2.5, 1.5, "b")));
    EXPECT_EQ(joinWarningTexts(recording.warnings), "");
}

TEST(EdfTest, KeepsSamplesDespiteBadRecordTimes)
{
    const std::vector<std::pair<std::vector<std::string>, const char*>> cases{
        {{"+0||", "+777||", "+2||"}, ""},
        {{"+0||", "+1||", "+9999999999||"}, "too long and was shortened"},
        {{"+5||", "+6||", "+0||"}, "jump backwards"},
        {{"+0||", "junk", "+2||"}, "have no start time"}};
    for (const auto& [lists, words] : cases) {
        const Recording recording = formats::parseEdf(edfWithAnnotationLists(lists)).value();
        EXPECT_LE(recording.duration(), 13) << words;
        EXPECT_EQ(recording.channels.at(1).samples.back(), -9) << words;
        EXPECT_THAT(joinWarningTexts(recording.warnings), HasSubstr(words));
    }
}

TEST(EdfTest, SkipsInvalidChannel)
{
    const std::string good = edfWithAnnotationLists({"+0||", "+1||"});
    for (const std::string& bytes :
         {withField(good, firstPhysicalMaximumAt, "0"), withField(good, firstPhysicalMaximumAt, "high"),
          withField(good, firstPhysicalMaximumAt, "1e300"), withField(good, firstSampleCountAt, "-2")}) {
        const Recording recording = formats::parseEdf(bytes).value();
        EXPECT_THAT(recording.channels, ElementsAre(FieldsAre("B", "mmHg", 1, ElementsAre(-3, -6))));
        EXPECT_THAT(joinWarningTexts(recording.warnings), HasSubstr("\"A\" was skipped"));
    }
}

TEST(EdfTest, ChecksHeaderAgainstFileSize)
{
    const std::string good = edfWithAnnotationLists({"+0||", "+1||"});
    const Recording cut = formats::parseEdf(good.substr(0, good.size() - 1)).value();
    EXPECT_EQ(cut.duration(), 1);
    EXPECT_THAT(joinWarningTexts(cut.warnings), HasSubstr("1 of 2 data records"));
    for (const char* records : {"-1", "99999999", ""})
        EXPECT_EQ(formats::parseEdf(withField(good, edfRecordsAt, records)).value().duration(), 2);
    const auto wide = withField(withField(good, firstSampleCountAt, "99999999"), edfDurationAt, "1000");
    EXPECT_LT(formats::parseEdf(wide).value().channels.at(0).samples.capacity(), 100U);
    EXPECT_TRUE(failedWith(formats::parseEdf(withField(good, edfDurationAt, "0")), ErrorKind::Format, "duration"));
    for (std::size_t length = 1; length <= 1024; ++length)
        EXPECT_TRUE(failedWith(formats::parseEdf(good.substr(0, length)), ErrorKind::Format, "truncated")) << length;
}

TEST(EdfTest, SurvivesRandomCorruption)
{
    const auto bytes = edfWithAnnotationLists({"+0||\0+0\x15"
                                               "1|Gap in signal 1: A|"s,
                                               "+1||", "+4||\0+4|note|"s});
    for (const std::string& damaged : makeDamagedCopies(bytes, 3000))
        EXPECT_TRUE(isValidOrRejected(formats::parseEdf(damaged))) << damaged;
}

TEST(EdfTest, ReadsEdflibOutputWithAnyExtension)
{
    const ScratchFolder scratch;
    for (const auto& [type, largest] :
         {std::pair(EDFLIB_FILETYPE_EDFPLUS, 32'767), {EDFLIB_FILETYPE_BDFPLUS, 8'388'607}}) {
        const int handle = edfopen_file_writeonly((scratch / "night.rec").c_str(), type, 1);
        edf_set_samplefrequency(handle, 0, 3);
        edf_set_digital_minimum(handle, 0, -largest);
        edf_set_digital_maximum(handle, 0, largest);
        edf_set_physical_minimum(handle, 0, -10);
        edf_set_physical_maximum(handle, 0, 30);
        edf_set_label(handle, 0, "flow");
        std::array values{-largest, 0, largest};
        edfwrite_digital_samples(handle, values.data());
#ifdef EDFLIB_COUNTS_MICROSECONDS
        edfwrite_annotation_utf8_hr(handle, 250'000, 500'000, "Apnée");
#else
        edfwrite_annotation_utf8(handle, 2500, 5000, "Apnée");
#endif
        ASSERT_EQ(edfclose_file(handle), 0);

        const Recording recording = formats::readRecording(scratch / "night.rec").value();
        EXPECT_EQ(recording.format, type == EDFLIB_FILETYPE_EDFPLUS ? FileFormat::Edf : FileFormat::Bdf);
        EXPECT_THAT(recording.channels, ElementsAre(FieldsAre("flow", "", 3, ElementsAre(-10, 10, 30))));
        EXPECT_THAT(recording.annotations, ElementsAre(FieldsAre(0.25, 0.5, "Apnée")));
    }
}

TEST(EdfTest, WritesFilesThatEdflibReads)
{
    const ScratchFolder scratch;
    const auto header = std::make_unique<edf_hdr_struct>();
    for (const Hertz rate : {250.0, 249.89, 1000 / 3.0, 32768 / 65.0, 0.25}) {
        SCOPED_TRACE(rate);
        Recording recording{.origin = Origin::Simulated,
                            .channels = {{"Größe, a name too long", "µV", rate, std::vector(1002, 3e9F)},
                                         {"ABP", "mmHg", rate / 2, std::vector(501, 80.5F)}}};
        recording.channels[1].samples[1] = 121.25F;
        recording.channels[1].samples[2] = std::nanf("");
        ASSERT_TRUE(succeeded(formats::writeRecording(recording, scratch / "a.edf")));
        ASSERT_EQ(edfopen_file_readonly((scratch / "a.edf").c_str(), header.get(), EDFLIB_READ_ALL_ANNOTATIONS), 0)
            << header->filetype;

        const Seconds duration = static_cast<double>(header->datarecord_duration) / EDFLIB_TIME_DIMENSION;
        EXPECT_EQ(header->filetype, EDFLIB_FILETYPE_EDFPLUS);
        EXPECT_NEAR(header->signalparam[0].smp_in_datarecord / duration, rate, 1e-8 * rate);
        EXPECT_STREQ(header->signalparam[0].physdimension, "uV      ");
        std::array<double, 2> samples{};
        edfread_physical_samples(header->handle, 1, 2, samples.data());
        EXPECT_THAT(samples, ElementsAre(testing::DoubleNear(80.5, 1e-3), testing::DoubleNear(121.25, 1e-3)));
        std::vector<Seconds> gaps;
        for (edf_annotation_struct mark{}; int i : std::views::iota(0, static_cast<int>(header->annotations_in_file))) {
            edf_get_annotation(header->handle, i, &mark);
            if (mark.annotation == "Gap in signal 2: ABP"s)
                gaps.push_back(static_cast<double>(mark.onset) / EDFLIB_TIME_DIMENSION);
        }
        edfclose_file(header->handle);
        EXPECT_NEAR(gaps.at(0), 4 / rate, 1e-6);
    }
}

} // namespace
} // namespace sphygma::test

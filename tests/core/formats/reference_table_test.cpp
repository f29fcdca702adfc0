#include "core/formats/text/reference_table.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"

namespace sphygma::test {
namespace {

TEST(ReferenceTableTest, ReadsSpreadsheetExport)
{
    const ScratchFolder scratch;
    const auto table = formats::readReferenceTable(scratch.write(
        "r.csv",
        "Study 7\n\nNote;Diastolic;Systolic (kPa);Subject;File\n\"a;\nb\";80,5;16;S1;day 1\\a.csv\n;80;16;;Total\n"));
    ASSERT_TRUE(succeeded(table));
    ASSERT_EQ(table->rows.size(), 1U);
    const formats::ReferenceRow& row = table->rows.front();
    EXPECT_EQ(row.file, scratch / "day 1/a.csv");
    EXPECT_EQ(row.subject, "s1");
    EXPECT_NEAR(*row.pressures.systolic, 120, 0.02);
    EXPECT_EQ(row.pressures.diastolic, 80.5);
    EXPECT_FALSE(row.pressures.mean);
    EXPECT_THAT(joinWarningTexts(table->warnings), testing::HasSubstr("Line 6"));
}

TEST(ReferenceTableTest, DistinguishesSimilarColumnNames)
{
    const ScratchFolder scratch;
    const auto table = formats::readReferenceTable(
        scratch.write("r.csv", "Recording date,file,patient age,Subject ID,sys_sd,systolic,mean "
                               "HR,diastolic\n1.2.,a.csv,61,s1,3,120,88,80\n"));
    const formats::ReferenceRow row = table.value().rows.at(0);
    EXPECT_EQ(row.subject, "s1");
    EXPECT_EQ(row.pressures.systolic, 120);
    EXPECT_FALSE(row.pressures.mean);
}

TEST(ReferenceTableTest, ReportsLineWithCauseOfError)
{
    const ScratchFolder scratch;
    const auto read = [&scratch](const std::string& rows) {
        return formats::readReferenceTable(scratch.write("r.csv", "file,subject,systolic,mean,diastolic\n" + rows));
    };
    EXPECT_TRUE(failedWith(read(""), ErrorKind::Format, "no recordings"));
    EXPECT_TRUE(failedWith(read("a,s,80,,120\n"), ErrorKind::Format, "pressures in line 2 are inconsistent"));
    EXPECT_TRUE(failedWith(read("a,s,1200,,80\n"), ErrorKind::Format, "\"1200\" in column systolic"));
    EXPECT_TRUE(failedWith(read("a,,120,,80\n"), ErrorKind::Format, "subject is missing"));
    EXPECT_TRUE(failedWith(read("a,s,120,,80\n./a,t,120,,80\n"), ErrorKind::Format, "Line 3 repeats a recording"));
    EXPECT_TRUE(failedWith(formats::readReferenceTable(scratch.write("r.csv", "file,systolic\na,120\n")),
                           ErrorKind::Format, "columns"));
}

} // namespace
} // namespace sphygma::test

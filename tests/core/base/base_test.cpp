#include "core/base/files.h"
#include "core/base/log.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"
#include "tests/support/records_helpers.h"

#include <spdlog/spdlog.h>

namespace sphygma::test {
namespace {

TEST(MessageTest, IgnoresPlaceholdersInArguments)
{
    EXPECT_EQ(Message::tr("%1 has %2 % of %3").arg("file %2").arg(12.345, 1).arg(7).english(),
              "file %2 has 12.3 % of 7");
}

TEST(MessageTest, AvoidsNegativeZero)
{
    EXPECT_EQ(Message::tr("%1 %2").arg(-0.04, 1).arg(-0.06, 1).english(), "0.0 -0.1");
}

TEST(MessageTest, TranslatesNestedPatternsButNotArguments)
{
    const auto german = [](std::string_view pattern) { return pattern == "empty" ? "leer" : "%2 ist %1"; };
    EXPECT_EQ(Message::tr("%1: %2").arg(Message::tr("empty")).arg("empty").render(german), "empty ist leer");
}

TEST(FilesTest, ReplacesFileWithoutLeavingTemporary)
{
    const ScratchFolder scratch;
    const auto file = scratch.write("a.txt", "a longer text");
    ASSERT_TRUE(succeeded(writeFile(file, "short")));
    EXPECT_EQ(readFile(file).value(), "short");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch / ""), {}), 1);
}

TEST(FilesTest, ReportsPathWithCauseOfError)
{
    const ScratchFolder scratch;
    EXPECT_TRUE(failedWith(readFile(scratch / "absent.csv"), ErrorKind::File, "absent.csv: The file does not exist"));
    EXPECT_TRUE(failedWith(readFile(scratch / ""), ErrorKind::File, "folder"));
    EXPECT_TRUE(failedWith(writeFile(scratch / "no/a.txt", "x"), ErrorKind::File, "a.txt: The file cannot be written"));
}

TEST(LogTest, KeepsFourFilesWhenRotating)
{
    const ScratchFolder scratch;
    startLog(scratch / "logs", "program");
    for (int i = 0; i < 60; ++i)
        spdlog::info(std::string(100'000, 'x'));
    startLog({}, "program");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch / "logs"), {}), 4);
    EXPECT_LE(std::filesystem::file_size(scratch / "logs/program.1.log"), 1U << 20U);
}

TEST(FilesTest, KeepsOldContentWhenWriteFails)
{
    const test::ScratchFolder scratch;
    const auto first = scratch.write("first", "old");
    {
        const test::ScopedFullDisk full;
        EXPECT_TRUE(test::failedWith(writeFile(first, "new"), ErrorKind::File, "first: The file cannot be written"));
    }
    const std::array<FileContent, 2> pair{{{first, "new"}, {scratch / "gone/second", "new"}}};

    EXPECT_TRUE(test::failedWith(writeFiles(pair), ErrorKind::File, "No such file or directory"));

    EXPECT_EQ(scratch.read("first"), "old");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch / ""), {}), 1);
}

TEST(FilesTest, PreservesPermissionsOnReplace)
{
    const test::ScratchFolder scratch;
    const auto file = scratch.write("private", "old");
    const auto ownerOnly = std::filesystem::perms::owner_read | std::filesystem::perms::owner_write;
    std::filesystem::permissions(file, ownerOnly);

    ASSERT_TRUE(writeFile(file, "new"));

    EXPECT_EQ(scratch.read("private"), "new");
    EXPECT_EQ(std::filesystem::status(file).permissions(), ownerOnly);
}

} // namespace
} // namespace sphygma::test

#include "core/base/files.h"
#include "core/base/paths.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

namespace sphygma::test {
namespace {

TEST(PathsTest, RoundTripsUtf8)
{
    EXPECT_EQ(pathFromUtf8("Müßig/血圧.csv").u32string(), U"Müßig/血圧.csv");
    EXPECT_EQ(pathToUtf8(U"Müßig/血圧.csv"), "Müßig/血圧.csv");
}

TEST(PathsTest, PreservesNonUtf8Name)
{
    const ScratchFolder scratch;
    const auto file = scratch.write("M\xFCller.csv", "content");
    EXPECT_EQ(readFile(pathFromUtf8(pathToUtf8(file))).value_or(""), "content");
}

} // namespace
} // namespace sphygma::test

#pragma once

#include "tests/support/files.h"

#include <gtest/gtest.h>

namespace sphygma::test {

/// For the SetUp of a test of the recordings that are no part of the project. Without them it is skipped, or fails in
/// CI.
inline void requireData()
{
    const char* ci = std::getenv("CI");
    if (!dataFolder() && ci != nullptr && std::string_view(ci) == "true") FAIL() << noDataNote;
    if (!dataFolder()) GTEST_SKIP() << noDataNote;
}

class RealRecordings : public testing::Test {
protected:
    void SetUp() override
    {
        requireData();
        data = dataFolder().value_or("");
    }

    std::filesystem::path data;
};

} // namespace sphygma::test

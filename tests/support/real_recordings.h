#pragma once

#include "tests/support/files.h"

#include <gtest/gtest.h>

namespace sphygma::test {

/// Call this in the SetUp of a test that needs the real recordings. If they are missing, the test is skipped, or fails
/// in CI.
inline void requireData()
{
    const char* ci = std::getenv("CI");
    if (!dataFolder() && ci != nullptr && std::string_view(ci) == "true") FAIL() << missingDataMessage;
    if (!dataFolder()) GTEST_SKIP() << missingDataMessage;
}

/// Base fixture for tests on the real recordings. `data` is their folder.
class RealRecordingsTest : public testing::Test {
protected:
    void SetUp() override
    {
        requireData();
        data = dataFolder().value_or("");
    }

    std::filesystem::path data;
};

} // namespace sphygma::test

#pragma once

#include "tests/support/files.h"

#include <gtest/gtest.h>

namespace sphygma::test {

/// For tests of the recordings that are no part of the project. Without them they are skipped, or fail in CI.
class RealRecordings : public testing::Test {
protected:
    void SetUp() override
    {
        const char* ci = std::getenv("CI");
        if (!dataFolder() && ci != nullptr && std::string_view(ci) == "true") FAIL() << noDataNote;
        if (!dataFolder()) GTEST_SKIP() << noDataNote;
        data = *dataFolder();
    }

    std::filesystem::path data;
};

} // namespace sphygma::test

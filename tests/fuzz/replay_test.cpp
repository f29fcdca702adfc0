#include "core/base/files.h"
#include "tests/fuzz/targets.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace sphygma::fuzz {
namespace {

TEST(FuzzTargets, AcceptsWholeAndTruncatedSeeds)
{
    for (const Target& target : targets()) {
        const Seeds seeds = target.seeds();
        EXPECT_FALSE(seeds.empty()) << target.name;
        for (const std::string_view seed : seeds)
            for (const std::size_t size : {seed.size(), seed.size() / 2})
                EXPECT_NO_THROW(target.run(seed.substr(0, size))) << target.name << ": " << seed;
    }
}

TEST(FuzzTargets, ReplaysPastFindings)
{
    const auto all = targets();
    for (const auto& folder : std::filesystem::directory_iterator(test::sourceFolder() / "tests/fuzz/findings")) {
        const auto target = std::ranges::find(all, folder.path().filename().string(), &Target::name);
        ASSERT_NE(target, all.end()) << folder;
        for (const auto& finding : std::filesystem::directory_iterator(folder))
            EXPECT_NO_THROW(target->run(readFile(finding).value())) << finding;
    }
}

} // namespace
} // namespace sphygma::fuzz

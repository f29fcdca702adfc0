#include "core/base/files.h"
#include "core/cuff/profile/builtin_profiles.h"
#include "core/cuff/profile/profile_json.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"

#include <nlohmann/json.hpp>

namespace sphygma::test {
namespace {

Result<cuff::Profile> shellPatchedWith(std::string_view patch)
{
    auto json = nlohmann::json::parse(cuff::toJson(cuff::builtInProfile(CuffKind::Shell)));
    json.merge_patch(nlohmann::json::parse(patch));
    return cuff::parseProfile(json.dump());
}

TEST(CuffProfileTest, ReproducesBuiltInFiles)
{
    for (const std::string name : {"shell", "air"})
        EXPECT_EQ(cuff::toJson(*cuff::loadProfile(name).value()),
                  readFile(sourceFolder() / "resources/profiles" / (name + ".json")).value());
}

TEST(CuffProfileTest, HasNoCorrectionsForShellCuff)
{
    const cuff::Profile& shell = cuff::builtInProfile(CuffKind::Shell);
    for (const cuff::EstimateInfo& info : cuff::allEstimates)
        for (const cuff::ProfileConstants* constants : {&shell.rising, &shell.falling})
            EXPECT_EQ(constants->corrections[info.estimate].apply(100), 100) << info.name;
}

TEST(CuffProfileTest, InheritsConstantsForRisingRamps)
{
    const auto profile =
        shellPatchedWith(R"({"constants": {"power": {"width": 9}}, "rising": {"power": {"passes": 5}}})");
    ASSERT_TRUE(succeeded(profile));
    EXPECT_EQ(profile->rising.power.curve.width, 9);
    EXPECT_EQ(profile->rising.power.curve.passes, 5);
    EXPECT_EQ(profile->falling.power.curve.passes, 2);
}

TEST(CuffProfileTest, ExplainsInvalidFile)
{
    const std::vector<std::pair<const char*, const char*>> cases{
        {R"({"format_version": 2})", "format version 2"},
        {R"({"format_version": null})", "not a cuff profile"},
        {R"({"constants": {"power": {"width": null}}})", "\"constants.power.width\" is missing"},
        {R"({"constants": {"power": {"passes": 1.5}}})", "whole number from 1 to 5"},
        {R"({"rising": {"power": {"mean": {"fraction": 19.4}}}})",
         "\"rising.power.mean.fraction\" must be a number from 0.001 to 1"},
        {R"({"constants": {"corrections": {"SAP1": {"coefficient": "1"}}}})", "must be a number"},
        {R"({"rising": {"shape": {"cut_shar": 0.5}}})", "\"rising.shape.cut_shar\" is not a known profile constant"},
        {R"({"constants": {"power": {"axis": "x"}}})", "one of: clamp time"},
        {R"({"constants": {"fusion": {"systolic": ["MAP2"]}}})", "estimates of that pressure"},
        {R"({"constants": 3})", "is missing"},
    };
    for (const auto& [patch, words] : cases)
        EXPECT_TRUE(failedWith(shellPatchedWith(patch), ErrorKind::Profile, words));
    EXPECT_TRUE(failedWith(cuff::parseProfile("{\n\"name\": "), ErrorKind::Profile, "line 2"));
    EXPECT_TRUE(failedWith(cuff::parseProfile(std::string(100'000, '[')), ErrorKind::Profile, "JSON"));
    EXPECT_TRUE(failedWith(cuff::loadProfile("shel"), ErrorKind::Profile, "\"shell\", \"air\" or a JSON file"));
}

} // namespace
} // namespace sphygma::test

#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <random>

namespace sphygma::test {

/// Returns `count` corrupted copies of `bytes`. A quarter are truncated. In the others, up to three places are
/// overwritten with values that are hard for a parser.
inline std::vector<std::string> makeDamagedCopies(std::string_view bytes, std::size_t count)
{
    using namespace std::string_view_literals;
    constexpr std::array fragments{"0"sv,    "9"sv,  "-"sv,     " "sv,      "\n"sv,  "\0"sv,
                                   "\xFF"sv, "-1"sv, "1e308"sv, "1e-308"sv, "nan"sv, "99999999999"sv};
    std::seed_seq seed{1};
    std::mt19937 random(seed);
    std::vector<std::string> copies(count, std::string(bytes));
    for (std::size_t i = 0; i < count; ++i) {
        for (std::size_t change = 0; change < i % 4; ++change) {
            const auto fragment = fragments.at(random() % fragments.size());
            copies[i].replace(random() % bytes.size(), fragment.size(), fragment);
        }
        if (i % 4 == 0) copies[i].resize(random() % bytes.size());
    }
    return copies;
}

inline testing::AssertionResult isValidOrRejected(const Result<Recording>& recording)
{
    if (!recording) return testing::AssertionSuccess();
    if (recording->channels.empty()) return testing::AssertionFailure() << "no channels";
    for (const Channel& channel : recording->channels) {
        const bool infinite = std::ranges::any_of(channel.samples, [](float sample) { return std::isinf(sample); });
        if (!std::isnormal(channel.rate) || channel.rate < 0 || infinite)
            return testing::AssertionFailure() << channel.name << " at " << channel.rate << " Hz";
    }
    return testing::AssertionResult(std::ranges::is_sorted(recording->annotations, {}, &Annotation::at));
}

} // namespace sphygma::test

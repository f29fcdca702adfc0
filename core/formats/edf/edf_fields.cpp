#include "core/formats/edf/edf_fields.h"

#include "core/formats/text/cells.h"
#include "core/signal/series.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace sphygma::formats {
namespace {

constexpr int fieldCharacters = 8;

/// `round` says which way the digits that do not fit go.
template <typename Round>
std::string decimalField(double value, Round round)
{
    std::string text;
    for (int decimals = fieldCharacters - 2; decimals >= 0; --decimals) {
        const double scale = std::pow(10.0, decimals);
        text = fmt::format("{:.{}f}", round(value * scale) / scale + 0.0, decimals);
        if (decimals > 0) text.erase(text.find_last_not_of('0') + 1);
        if (text.ends_with('.')) text.pop_back();
        if (std::ssize(text) <= fieldCharacters) break;
    }
    return text;
}

template <typename Round>
std::string exponentField(double value, Round round)
{
    if (value == 0) return "0";
    for (int exponent = static_cast<int>(std::log10(std::abs(value))) - fieldCharacters;; ++exponent) {
        auto text = fmt::format("{:.0f}e{}", round(value / std::pow(10.0, exponent)), exponent);
        if (std::ssize(text) <= fieldCharacters) return text;
    }
}

} // namespace

EdfRange edfRangeOf(const Channel& channel)
{
    const ChannelSummary summary = summarise(channel);
    double low = summary.minimum.value_or(0);
    double high = summary.maximum.value_or(0);
    const bool whole = std::ranges::none_of(channel.samples, [](float sample) { return sample > std::floor(sample); });
    if (whole && high - low < UINT16_MAX && std::abs(low) < 1e7) {
        // Counts and percentages come back exactly if 1 is a whole number of steps.
        constexpr std::array spans{15, 255, 4369, 65535};
        low -= 1;
        high = low + *std::ranges::find_if(spans, [&](int span) { return span >= high - low; });
    } else {
        low -= std::max((high - low) / 10'000, std::abs(low) * 1e-6);
    }

    const double largest = std::max(-low, high);
    const auto field = [plain = largest > 1e-4 && largest < 9e6](double value, auto round) {
        return plain ? decimalField(value, round) : exponentField(value, round);
    };
    EdfRange range{field(low, [](double value) { return std::floor(value); }),
                   field(high, [](double value) { return std::ceil(value); })};
    range.low = parseNumber(range.minimum).value_or(low);
    range.step = (parseNumber(range.maximum).value_or(high) - range.low) / UINT16_MAX;
    return range;
}

EdfRecords edfRecordsOf(const Frames& frames)
{
    // The standard advises records of at most 61440 bytes.
    constexpr std::size_t advisedSamples = 30'000;
    constexpr Seconds longest = 60;
    const std::size_t mostMerged = std::min(advisedSamples / frames.width(), nearestIndex(longest * frames.rate));
    const auto fieldFor = [&frames](std::size_t merged) {
        return decimalField(std::max(real(merged) / frames.rate, 1e-6), [](double value) { return std::round(value); });
    };
    const auto cost = [&](std::size_t merged) {
        const Seconds duration = real(merged) / frames.rate;
        const double error = std::abs(parseNumber(fieldFor(merged)).value_or(0) / duration - 1);
        // In short records, the time stamps would outweigh the samples.
        const bool tooShort = duration < 0.1 && merged < frames.count;
        return std::tuple(tooShort, std::max(error, 1e-9), frames.count % merged != 0, std::abs(std::log(duration)));
    };

    std::size_t best = 1;
    auto bestCost = cost(best);
    for (std::size_t merged = 2; merged <= mostMerged; ++merged) {
        if (const auto next = cost(merged); next < bestCost) {
            best = merged;
            bestCost = next;
        }
    }
    const std::string field = fieldFor(best);
    return {frames.merged(best), field, parseNumber(field).value_or(1)};
}

} // namespace sphygma::formats

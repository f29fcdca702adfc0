#include "core/formats/edf/edf_fields.h"

#include "core/formats/text/cells.h"
#include "core/signal/series.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace sphygma::formats {
namespace {

constexpr int edfFieldWidth = 8;

/// Formats a value in fixed-point notation. `round` sets the rounding direction for the digits that do not fit.
template <typename Round>
std::string formatDecimalField(double value, Round round)
{
    std::string text;
    for (int decimals = edfFieldWidth - 2; decimals >= 0; --decimals) {
        const double scale = std::pow(10.0, decimals);
        text = fmt::format("{:.{}f}", round(value * scale) / scale + 0.0, decimals);
        if (decimals > 0) text.erase(text.find_last_not_of('0') + 1);
        if (text.ends_with('.')) text.pop_back();
        if (std::ssize(text) <= edfFieldWidth) break;
    }
    return text;
}

template <typename Round>
std::string formatExponentField(double value, Round round)
{
    if (value == 0) return "0";
    for (int exponent = static_cast<int>(std::log10(std::abs(value))) - edfFieldWidth;; ++exponent) {
        auto text = fmt::format("{:.0f}e{}", round(value / std::pow(10.0, exponent)), exponent);
        if (std::ssize(text) <= edfFieldWidth) return text;
    }
}

} // namespace

EdfRange computeEdfRange(const Channel& channel)
{
    const ChannelSummary summary = summarise(channel);
    double low = summary.minimum.value_or(0);
    double high = summary.maximum.value_or(0);
    const bool allIntegers =
        std::ranges::none_of(channel.samples, [](float sample) { return sample > std::floor(sample); });
    if (allIntegers && high - low < UINT16_MAX && std::abs(low) < 1e7) {
        // Integer values such as counts and percentages are read back exactly if 1 is a whole number of digital steps.
        constexpr std::array spans{15, 255, 4369, 65535};
        low -= 1;
        high = low + *std::ranges::find_if(spans, [&](int span) { return span >= high - low; });
    } else {
        low -= std::max((high - low) / 10'000, std::abs(low) * 1e-6);
    }

    const double largest = std::max(-low, high);
    const auto field = [plain = largest > 1e-4 && largest < 9e6](double value, auto round) {
        return plain ? formatDecimalField(value, round) : formatExponentField(value, round);
    };
    EdfRange range{field(low, [](double value) { return std::floor(value); }),
                   field(high, [](double value) { return std::ceil(value); })};
    range.low = parseNumber(range.minimum).value_or(low);
    range.step = (parseNumber(range.maximum).value_or(high) - range.low) / UINT16_MAX;
    return range;
}

EdfRecordLayout chooseEdfRecordLayout(const FrameLayout& frames)
{
    // The EDF standard recommends data records of at most 61440 bytes.
    constexpr std::size_t maxRecordSamples = 30'000;
    constexpr Seconds maxDuration = 60;
    const std::size_t maxMerged =
        std::min(maxRecordSamples / frames.samplesPerFrame(), nearestIndex(maxDuration * frames.rate));
    const auto fieldFor = [&frames](std::size_t merged) {
        return formatDecimalField(std::max(toDouble(merged) / frames.rate, 1e-6),
                                  [](double value) { return std::round(value); });
    };
    const auto cost = [&](std::size_t merged) {
        const Seconds duration = toDouble(merged) / frames.rate;
        const double error = std::abs(parseNumber(fieldFor(merged)).value_or(0) / duration - 1);
        // In very short records, the time-keeping annotations would take more space than the samples.
        const bool tooShort = duration < 0.1 && merged < frames.count;
        return std::tuple(tooShort, std::max(error, 1e-9), frames.count % merged != 0, std::abs(std::log(duration)));
    };

    std::size_t best = 1;
    auto bestCost = cost(best);
    for (std::size_t merged = 2; merged <= maxMerged; ++merged) {
        if (const auto next = cost(merged); next < bestCost) {
            best = merged;
            bestCost = next;
        }
    }
    const std::string field = fieldFor(best);
    return {frames.merged(best), field, parseNumber(field).value_or(1)};
}

} // namespace sphygma::formats

#include "core/cuffless/state.h"

#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuffless {

double averageOf(std::span<const State> states, double State::* value, Average average)
{
    Series values = seriesOf(states, std::mem_fn(value));
    std::erase_if(values, [](double each) { return std::isnan(each); });
    return average == Average::Mean ? mean(values) : median(values);
}

std::span<const State> statesBetween(std::span<const State> states, Seconds from, Seconds to)
{
    return {std::ranges::lower_bound(states, from, {}, &State::t), std::ranges::upper_bound(states, to, {}, &State::t)};
}

std::optional<State> stateAround(std::span<const State> states, Seconds at)
{
    constexpr Seconds reach = 50;
    constexpr Seconds close = 4;
    constexpr std::size_t leastBeats = 6;
    const auto nearby = statesBetween(states, at - close, at + close);
    if (nearby.empty()) return std::nullopt;
    State state = std::ranges::min(nearby, {}, [at](const State& each) { return std::abs(each.t - at); });

    std::vector<State> alike;
    std::ranges::copy_if(
        statesBetween(states, at - reach, at + reach), std::back_inserter(alike),
        [&state](const State& each) { return each.jumps == state.jumps && each.posture == state.posture; });
    if (alike.size() < leastBeats) return std::nullopt;
    state.t = at;
    for (const auto value : beatwiseValues)
        state.*value = averageOf(alike, value);
    for (const auto value : slowValues)
        state.*value = averageOf(alike, value);
    return state;
}

} // namespace sphygma::cuffless

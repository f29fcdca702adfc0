#include "core/beats/qrs_candidates.h"

#include "core/signal/curve.h"
#include "core/signal/kernels.h"
#include "core/signal/series.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <utility>

namespace sphygma::beats {
namespace {

constexpr Hertz workingRate = 200;
constexpr Hertz energyRate = workingRate / 2;
/// In steps of the energy: the reach of the longest kernel, of the floor's median, and of a peak over its neighbours.
constexpr std::int64_t kernelReach = 30;
constexpr std::int64_t floorReach = 100;
constexpr std::int64_t peakReach = kernels::peakReach;

/// In samples: the reach of the longest kernel.
constexpr std::size_t margin = 32;

/// The values at even places, and those at odd ones.
using Halves = std::array<std::vector<float>, 2>;

/// A centred filter that passes no constant.
class Kernel {
public:
    /// A bell of this width times `wave`, less as much of a bell of the `outer` width as makes the sum zero.
    template <typename Wave>
    Kernel(Seconds width, Seconds outer, const Wave& wave)
        : m_reach(std::lround(std::min(3 * outer, 0.16) * workingRate))
    {
        const std::vector<double> inner = bellOf(width);
        const std::vector<double> around = bellOf(outer);
        std::vector<double> taps(inner.size());
        for (std::size_t i = 0; i < taps.size(); ++i)
            taps[i] = inner[i] * wave(timeOf(i));
        const double constant = std::reduce(taps.begin(), taps.end());
        for (std::size_t i = 0; i < taps.size(); ++i)
            m_taps.push_back(static_cast<float>(taps[i] - constant * around[i]));
    }

    /// For a block of samples from `first` on.
    std::array<float, kernels::block> along(const float* first) const
    {
        std::array<float, kernels::block> sums{};
        kernels::addFiltered({first - m_reach, sums.size() + m_taps.size()}, m_taps, sums);
        return sums;
    }

    std::span<const float> tapsFromCentre() const { return std::span(m_taps).subspan(m_taps.size() / 2); }

private:
    Seconds timeOf(std::size_t tap) const
    {
        return (static_cast<double>(tap) - static_cast<double>(m_reach)) / workingRate;
    }

    std::vector<double> bellOf(Seconds width) const
    {
        std::vector<double> bell(static_cast<std::size_t>(2 * m_reach + 1));
        for (std::size_t i = 0; i < bell.size(); ++i)
            bell[i] = std::exp(-0.5 * std::pow(timeOf(i) / width, 2));
        const double total = std::reduce(bell.begin(), bell.end());
        for (double& value : bell)
            value /= total;
        return bell;
    }

    std::ptrdiff_t m_reach;
    std::vector<float> m_taps;
};

/// A Gabor pair: its energy has one hump for a complex, whatever its sign and its phases.
struct Band {
    explicit Band(Hertz centre)
        : even(cycles / centre, cycles / centre,
               [centre](Seconds t) { return std::cos(2 * std::numbers::pi * centre * t); }),
          odd(cycles / centre, cycles / centre,
              [centre](Seconds t) { return std::sin(2 * std::numbers::pi * centre * t); })
    {}

    /// For every second sample, from the one that has `margin` before it.
    void energyOf(const Halves& signal, std::span<float> energy) const
    {
        kernels::pairEnergies({&signal[0][margin / 2], &signal[1][margin / 2]}, even.tapsFromCentre(),
                              odd.tapsFromCentre(), energy);
    }

    static constexpr double cycles = 0.44;
    Kernel even;
    Kernel odd;
};

struct QrsFilters {
    Band slow{8};
    Band middle{16};
    Band fast{28};
    Kernel shape{0.0078, 0.018, [](Seconds) { return 1.0; }};
    Kernel tips{0.006, 0.06, [](Seconds) { return 1.0; }};
};

const QrsFilters& qrsFilters()
{
    static const QrsFilters filters;
    return filters;
}

/// Blunt, and soon after something sharp: the blunter, the later it may come. It must go here, since a T wave that is
/// taller than its R would set the height and the shape that are taken for usual.
bool isTWaveOf(const QrsCandidate& beat, const QrsCandidate& wave)
{
    const float sharpness = wave.fast / wave.height;
    const Seconds latest = sharpness < 0.16F ? 0.42 : 0.34;
    const bool ofSize =
        wave.height > 0.3F * beat.height && wave.height < 2 * beat.height && beat.height > 9 * beat.floor;
    return ofSize && sharpness < 0.38F && wave.at - beat.at < latest && 0.65F * beat.fast > sharpness * beat.height;
}

} // namespace

float productOf(const QrsShape& a, const QrsShape& b)
{
    // Kept apart, the sums run side by side.
    std::array<float, 4> sums{};
#pragma GCC unroll 8
    for (std::size_t i = 0; i < a.size(); i += sums.size())
        for (std::size_t lane = 0; lane < sums.size(); ++lane)
            sums[lane] += a[i + lane] * b[i + lane];
    return (sums[0] + sums[2]) + (sums[1] + sums[3]);
}

QrsCandidates::QrsCandidates(Hertz rate)
    : m_resampler(rate, workingRate),
      m_signal(4 * kernelReach),
      m_all(kernelReach),
      m_slow(kernelReach),
      m_fast(kernelReach),
      m_first(-std::ssize(m_signal) / 2)
{}

void QrsCandidates::push(std::span<const float> samples, std::vector<QrsCandidate>& found)
{
    m_resampler.push(samples, m_signal);
    scan(found, INT64_MAX);
}

void QrsCandidates::finish(std::vector<QrsCandidate>& found)
{
    m_signal.insert(m_signal.end(), 2 * (kernelReach + floorReach + peakReach), m_resampler.level());
    scan(found, m_resampler.given() / 2);
}

Seconds QrsCandidates::horizon() const
{
    return static_cast<double>(m_scanned - 1) / energyRate;
}

const float* QrsCandidates::signalAt(std::int64_t index) const
{
    return &m_signal[static_cast<std::size_t>(index - 2 * m_first)];
}

void QrsCandidates::extendEnergy()
{
    constexpr float outerBandsWeight = 0.4F;
    const std::size_t known = m_all.size();
    const std::size_t count = backBy((m_signal.size() + 1) / 2, known + kernelReach);
    const std::size_t padded = kernels::roundedUp(count, kernels::block);
    const auto signal = std::span(m_signal).subspan(2 * known - margin);
    for (std::size_t half = 0; half < 2; ++half) {
        m_halves.at(half).resize(padded + margin + 1);
        float* to = m_halves.at(half).data();
        const float* from = signal.data() + half;
        const std::size_t length = count + margin;
#pragma GCC unroll 8
        for (std::size_t i = 0; i < length; ++i)
            to[i] = from[2 * i];
    }
    const QrsFilters& filters = qrsFilters();
    for (const auto& [band, energy] :
         {std::pair(&filters.middle, &m_all), {&filters.slow, &m_slow}, {&filters.fast, &m_fast}}) {
        energy->resize(known + padded);
        band->energyOf(m_halves, std::span(*energy).subspan(known));
        energy->resize(known + count);
    }
    for (std::size_t i = known; i < known + count; ++i)
        m_all[i] = std::sqrt(m_all[i] + outerBandsWeight * (m_slow[i] + m_fast[i]));
}

void QrsCandidates::scan(std::vector<QrsCandidate>& found, std::int64_t end)
{
    extendEnergy();
    const std::int64_t last = std::min(m_first + std::ssize(m_all) - floorReach - 2, end) + 2;
    const float* energy = m_all.data();
    const std::int64_t first = m_first;
    for (std::int64_t step = std::exchange(m_scanned, std::max(m_scanned, last)); step < last; ++step) {
        step += static_cast<std::int64_t>(
            kernels::firstPeak(energy + (step - first), static_cast<std::size_t>(last - step)));
        if (step == last) break;
        const auto candidate = examine(step, end);
        if (!candidate) continue;
        m_recent.at(m_given++ % m_recent.size()) = found.emplace_back(*candidate);
    }

    const std::int64_t spent = m_scanned - 3 * floorReach - m_first;
    if (spent < 10 * floorReach) return;
    for (std::vector<float>* band : {&m_all, &m_slow, &m_fast})
        band->erase(band->begin(), band->begin() + spent);
    m_signal.erase(m_signal.begin(), m_signal.begin() + 2 * spent);
    m_first += spent;
}

std::optional<QrsCandidate> QrsCandidates::examine(std::int64_t step, std::int64_t end) const
{
    const auto peak = static_cast<std::size_t>(step - m_first);
    // At the end the window keeps its length.
    const std::int64_t from = std::max<std::int64_t>(0, std::min(step - floorReach, end - 2 * floorReach));
    const auto count =
        static_cast<std::size_t>(std::max<std::int64_t>(0, std::min(end, step + floorReach) - from + 3) / 4);
    const auto floorOf = [&](const std::vector<float>& band) {
        std::array<float, floorReach / 2 + 1> near;
        const float* first = band.data() + (from - m_first);
#pragma GCC unroll 8
        for (std::size_t i = 0; i < count; ++i)
            near[i] = first[4 * i];
        return std::max(count > 0 ? kernels::valueOfRank(std::span(near).first(count), count / 2) : 0,
                        band[peak] / 100);
    };
    const float floor = floorOf(m_all);
    if (m_all[peak] < 1.1F * floor) return std::nullopt;

    const double place = static_cast<double>(step) + tipBetween(m_all[peak - 1], m_all[peak], m_all[peak + 1]);
    QrsCandidate candidate{
        place / energyRate, m_all[peak], std::sqrt(m_slow[peak]), std::sqrt(m_fast[peak]), floor, 0, {}, 0, {}, {}};
    if (std::ranges::any_of(m_recent, [&](const QrsCandidate& beat) { return isTWaveOf(beat, candidate); }))
        return std::nullopt;
    candidate.slowFloor = std::sqrt(floorOf(m_slow));

    constexpr std::size_t length = std::tuple_size_v<QrsShape>;
    const double start = 2 * place - length / 2.0;
    const auto first = static_cast<std::int64_t>(std::floor(start));
    auto filtered = qrsFilters().shape.along(signalAt(first));
    const auto between = static_cast<float>(start - std::floor(start));
    for (std::size_t i = 0; i < length; ++i)
        candidate.shape[i] = filtered[i] + between * (filtered[i + 1] - filtered[i]);
    candidate.shapeSize = std::sqrt(productOf(candidate.shape, candidate.shape));

    filtered = qrsFilters().tips.along(signalAt(first));
    const auto tipAt = [&](const float* tip) {
        const double index = static_cast<double>(first + (tip - filtered.data())) + tipBetween(tip[-1], *tip, tip[1]);
        return QrsCandidate::Tip{index / workingRate, std::abs(*tip)};
    };
    candidate.up = tipAt(std::max_element(&filtered[2], &filtered[length - 1]));
    candidate.down = tipAt(std::min_element(&filtered[2], &filtered[length - 1]));
    return candidate.shapeSize > 0 && candidate.slow > 0 && candidate.fast > 0 ? std::optional(candidate)
                                                                               : std::nullopt;
}

} // namespace sphygma::beats

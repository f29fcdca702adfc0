#include "core/beats/qrs_candidates.h"

#include "core/signal/curve.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace sphygma::beats {
namespace {

constexpr Hertz workingRate = 200;
constexpr Hertz energyRate = workingRate / 2;
/// In steps of the energy: the reach of the longest kernel, of the floor's median, and of a peak over its neighbours.
constexpr std::int64_t kernelReach = 30;
constexpr std::int64_t floorReach = 100;
constexpr std::int64_t peakReach = 8;
constexpr std::size_t lanes = 8;

/// `count` is a multiple of the lanes, whose sums are kept apart so that the compiler may run them side by side.
float dot(const float* a, const float* b, std::size_t count)
{
    std::array<float, lanes> sums{};
    for (std::size_t i = 0; i < count; i += lanes)
        for (std::size_t lane = 0; lane < lanes; ++lane)
            sums[lane] += a[i + lane] * b[i + lane];
    return ((sums[0] + sums[4]) + (sums[2] + sums[6])) + ((sums[1] + sums[5]) + (sums[3] + sums[7]));
}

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
        m_taps.resize((taps.size() + lanes - 1) / lanes * lanes);
        for (std::size_t i = 0; i < taps.size(); ++i)
            m_taps[i] = static_cast<float>(taps[i] - constant * around[i]);
    }

    float at(const float* centre) const { return dot(centre - m_reach, m_taps.data(), m_taps.size()); }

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

    float energyAt(const float* centre) const
    {
        const float a = even.at(centre);
        const float b = odd.at(centre);
        return a * a + b * b;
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
    return dot(a.data(), b.data(), a.size());
}

QrsCandidates::QrsCandidates(Hertz rate)
    : m_rate(rate),
      m_group(std::max<std::int64_t>(1, std::llround(std::floor(rate / workingRate)))),
      m_signal(4 * kernelReach),
      m_energy(kernelReach),
      m_first(-std::ssize(m_signal) / 2)
{}

/// The signal starts at 0, stays level through a gap, and after a long one goes on from that level: a step would look
/// like a beat.
float QrsCandidates::bridged(float sample)
{
    constexpr Seconds longGap = 0.02;
    // Its square must fit a float.
    constexpr float largest = 1e15F;
    if (std::isnan(sample) || std::abs(sample) > largest) {
        ++m_missed;
        return m_held;
    }
    if (m_missed > 0 && static_cast<double>(m_missed) > longGap * m_rate) m_offset = sample - m_held;
    m_missed = 0;
    return m_held = sample - m_offset;
}

void QrsCandidates::resample(float sample)
{
    m_groupSum += sample;
    if (++m_taken % m_group != 0) return;
    const auto group = static_cast<double>(m_group);
    const float mean = m_groupSum / static_cast<float>(m_group);
    const double centre = static_cast<double>(m_taken) - (group + 1) / 2;
    for (;; ++m_resampled) {
        const double behind = centre - static_cast<double>(m_resampled) * (m_rate / workingRate);
        if (behind < 0) break;
        m_signal.push_back(mean + (m_lastMean - mean) * static_cast<float>(behind / group));
    }
    m_lastMean = mean;
    m_groupSum = 0;
}

void QrsCandidates::push(std::span<const float> samples, std::vector<QrsCandidate>& found)
{
    for (const float sample : samples)
        resample(bridged(sample));
    scan(found, INT64_MAX);
}

void QrsCandidates::finish(std::vector<QrsCandidate>& found)
{
    m_signal.insert(m_signal.end(), 2 * (kernelReach + floorReach + peakReach), m_held);
    scan(found, m_resampled / 2);
}

Seconds QrsCandidates::horizon() const
{
    return static_cast<double>(m_scanned - 1) / energyRate;
}

const QrsCandidates::Energy& QrsCandidates::energyAt(std::int64_t step) const
{
    return m_energy[static_cast<std::size_t>(step - m_first)];
}

const float* QrsCandidates::signalAt(std::int64_t index) const
{
    return &m_signal[static_cast<std::size_t>(index - 2 * m_first)];
}

void QrsCandidates::scan(std::vector<QrsCandidate>& found, std::int64_t end)
{
    constexpr float outerBandsWeight = 0.4F;
    const QrsFilters& filters = qrsFilters();
    while (2 * (m_energy.size() + kernelReach) < m_signal.size()) {
        const float* centre = &m_signal[2 * m_energy.size()];
        const float slow = filters.slow.energyAt(centre);
        const float fast = filters.fast.energyAt(centre);
        m_energy.push_back({std::sqrt(filters.middle.energyAt(centre) + outerBandsWeight * (slow + fast)), slow, fast});
    }
    for (; m_scanned + floorReach < m_first + std::ssize(m_energy) && m_scanned - 2 < end; ++m_scanned) {
        const auto candidate = examine(m_scanned, end);
        if (!candidate ||
            std::ranges::any_of(m_recent, [&](const QrsCandidate& beat) { return isTWaveOf(beat, *candidate); }))
            continue;
        std::ranges::rotate(m_recent, m_recent.begin() + 1);
        m_recent.back() = found.emplace_back(*candidate);
    }

    const std::int64_t spent = m_scanned - 3 * floorReach - m_first;
    if (spent < 10 * floorReach) return;
    m_energy.erase(m_energy.begin(), m_energy.begin() + spent);
    m_signal.erase(m_signal.begin(), m_signal.begin() + 2 * spent);
    m_first += spent;
}

std::optional<QrsCandidate> QrsCandidates::examine(std::int64_t step, std::int64_t end) const
{
    const Energy& peak = energyAt(step);
    for (std::int64_t away = 1; away <= peakReach; ++away)
        if (peak.all <= energyAt(step - away).all || peak.all < energyAt(step + away).all) return std::nullopt;

    // At the end the window keeps its length.
    const std::int64_t from = std::max<std::int64_t>(0, std::min(step - floorReach, end - 2 * floorReach));
    const auto floorOf = [&](float Energy::* band) {
        std::array<float, floorReach / 2 + 1> near{};
        std::size_t count = 0;
        for (std::int64_t other = from; other < std::min(end, step + floorReach); other += 4)
            near.at(count++) = energyAt(other).*band;
        std::nth_element(near.begin(), near.begin() + count / 2, near.begin() + count);
        return std::max(near.at(count / 2), peak.*band / 100);
    };
    const float floor = floorOf(&Energy::all);
    if (peak.all < 1.1F * floor) return std::nullopt;

    const double place =
        static_cast<double>(step) + tipBetween(energyAt(step - 1).all, peak.all, energyAt(step + 1).all);
    QrsCandidate candidate{place / energyRate,
                           peak.all,
                           std::sqrt(peak.slow),
                           std::sqrt(peak.fast),
                           floor,
                           std::sqrt(floorOf(&Energy::slow)),
                           {},
                           0,
                           {},
                           {}};
    constexpr std::size_t length = std::tuple_size_v<QrsShape>;
    const double start = 2 * place - length / 2.0;
    const auto first = static_cast<std::int64_t>(std::floor(start));
    std::array<float, length + 1> filtered{};
    const auto filter = [&](const Kernel& kernel) {
        for (std::size_t i = 0; i < filtered.size(); ++i)
            filtered[i] = kernel.at(signalAt(first) + i);
    };

    filter(qrsFilters().shape);
    const auto between = static_cast<float>(start - std::floor(start));
    for (std::size_t i = 0; i < length; ++i)
        candidate.shape[i] = filtered[i] + between * (filtered[i + 1] - filtered[i]);
    candidate.shapeSize = std::sqrt(productOf(candidate.shape, candidate.shape));

    filter(qrsFilters().tips);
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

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

constexpr Hertz qrsSignalRateHz = 200;
constexpr Hertz qrsEnergyRateHz = qrsSignalRateHz / 2;
/// Radii in steps of the energy (10 ms): of the longest filter, of the noise floor's median, and of the peak search.
constexpr std::int64_t filterRadiusSteps = 30;
constexpr std::int64_t noiseFloorRadiusSteps = 100;
constexpr std::int64_t peakRadiusSteps = kernels::peakRadius;

/// The radius of the longest filter, in samples of the signal.
constexpr std::size_t filterRadiusSamples = 32;

/// The even-indexed and the odd-indexed samples of a signal.
using PolyphaseBuffers = std::array<std::vector<float>, 2>;

/// A centred FIR filter with a Gaussian window and zero gain at 0 Hz.
class GaussianFirFilter {
public:
    /// The taps are a Gaussian of standard deviation `width` multiplied by `wave`, minus the multiple of a Gaussian of
    /// standard deviation `outer` that makes their sum zero. With a constant `wave` this is a difference of Gaussians.
    template <typename Wave>
    GaussianFirFilter(Seconds width, Seconds outer, const Wave& wave)
        : m_radius(std::lround(std::min(radiusSigmas * outer, maxRadiusSeconds) * qrsSignalRateHz))
    {
        const std::vector<double> inner = gaussianWindow(width);
        const std::vector<double> around = gaussianWindow(outer);
        std::vector<double> taps(inner.size());
        for (std::size_t i = 0; i < taps.size(); ++i)
            taps[i] = inner[i] * wave(tapTime(i));
        const double constant = std::reduce(taps.begin(), taps.end());
        for (std::size_t i = 0; i < taps.size(); ++i)
            m_taps.push_back(static_cast<float>(taps[i] - constant * around[i]));
    }

    /// Filters one block of samples from `first` on.
    std::array<float, kernels::blockSize> filterBlock(const float* first) const
    {
        std::array<float, kernels::blockSize> sums{};
        kernels::firAccumulate({first - m_radius, sums.size() + m_taps.size()}, m_taps, sums);
        return sums;
    }

    std::span<const float> tapsFromCentre() const { return std::span(m_taps).subspan(m_taps.size() / 2); }

private:
    static constexpr int radiusSigmas = 3;
    static constexpr Seconds maxRadiusSeconds = 0.16;
    Seconds tapTime(std::size_t tap) const
    {
        return (static_cast<double>(tap) - static_cast<double>(m_radius)) / qrsSignalRateHz;
    }

    std::vector<double> gaussianWindow(Seconds width) const
    {
        std::vector<double> window(static_cast<std::size_t>(2 * m_radius + 1));
        for (std::size_t i = 0; i < window.size(); ++i)
            window[i] = std::exp(-0.5 * std::pow(tapTime(i) / width, 2));
        const double total = std::reduce(window.begin(), window.end());
        for (double& value : window)
            value /= total;
        return window;
    }

    std::ptrdiff_t m_radius;
    std::vector<float> m_taps;
};

/// A quadrature pair of Gabor filters. Its energy has a single peak for a QRS complex, whatever the polarity and the
/// number of deflections.
struct GaborFilterPair {
    explicit GaborFilterPair(Hertz centre)
        : even(sigmaCycles / centre, sigmaCycles / centre,
               [centre](Seconds t) { return std::cos(2 * std::numbers::pi * centre * t); }),
          odd(sigmaCycles / centre, sigmaCycles / centre,
              [centre](Seconds t) { return std::sin(2 * std::numbers::pi * centre * t); })
    {}

    /// Computes the energy at every second sample, starting `filterRadiusSamples` into the signal.
    void computeEnergy(const PolyphaseBuffers& signal, std::span<float> energy) const
    {
        kernels::quadratureEnergies({&signal[0][filterRadiusSamples / 2], &signal[1][filterRadiusSamples / 2]},
                                    even.tapsFromCentre(), odd.tapsFromCentre(), energy);
    }

    /// The standard deviation of the Gaussian window, in periods of the centre frequency.
    static constexpr double sigmaCycles = 0.44;
    GaussianFirFilter even;
    GaussianFirFilter odd;
};

/// The filter bank of the QRS detector: three Gabor bands for the energy, and two difference-of-Gaussians band-pass
/// filters for a candidate's waveform and for the timing of its extrema.
struct QrsFilters {
    static constexpr Hertz lowBandHz = 8;
    static constexpr Hertz middleBandHz = 16;
    static constexpr Hertz highBandHz = 28;
    static constexpr Seconds shapeInnerSigmaSeconds = 0.0078;
    static constexpr Seconds shapeOuterSigmaSeconds = 0.018;
    static constexpr Seconds extremaInnerSigmaSeconds = 0.006;
    static constexpr Seconds extremaOuterSigmaSeconds = 0.06;

    GaborFilterPair lowBand{lowBandHz};
    GaborFilterPair middleBand{middleBandHz};
    GaborFilterPair highBand{highBandHz};
    GaussianFirFilter shape{shapeInnerSigmaSeconds, shapeOuterSigmaSeconds, [](Seconds) { return 1.0; }};
    GaussianFirFilter extrema{extremaInnerSigmaSeconds, extremaOuterSigmaSeconds, [](Seconds) { return 1.0; }};
};

const QrsFilters& qrsFilters()
{
    static const QrsFilters filters;
    return filters;
}

/// Returns whether `wave` is the T wave of `beat`: it has little high-frequency energy and closely follows a sharper
/// complex. The less sharp it is, the later it may come. T waves must be rejected at this stage, because one that is
/// taller than its R wave would determine the reference height and template.
bool isTWaveAfter(const QrsCandidate& beat, const QrsCandidate& wave)
{
    constexpr float smoothSharpnessRatio = 0.16F;
    constexpr float maxSharpnessRatio = 0.38F;
    constexpr float maxSharpnessRatioToBeat = 0.65F;
    constexpr Seconds maxDelaySeconds = 0.34;
    constexpr Seconds maxDelayIfSmoothSeconds = 0.42;
    constexpr float minHeightRatio = 0.3F;
    constexpr int maxHeightRatio = 2;
    constexpr int minBeatToFloorRatio = 9;

    const float sharpness = wave.fast / wave.height;
    const Seconds latest = sharpness < smoothSharpnessRatio ? maxDelayIfSmoothSeconds : maxDelaySeconds;
    const bool hasTWaveHeight = wave.height > minHeightRatio * beat.height &&
                                wave.height < maxHeightRatio * beat.height &&
                                beat.height > minBeatToFloorRatio * beat.floor;
    return hasTWaveHeight && sharpness < maxSharpnessRatio && wave.at - beat.at < latest &&
           maxSharpnessRatioToBeat * beat.fast > sharpness * beat.height;
}

} // namespace

float dotProduct(const QrsShape& a, const QrsShape& b)
{
    // Four independent sums let the compiler vectorise the loop.
    std::array<float, 4> sums{};
#pragma GCC unroll 8
    for (std::size_t i = 0; i < a.size(); i += sums.size())
        for (std::size_t lane = 0; lane < sums.size(); ++lane)
            sums[lane] += a[i + lane] * b[i + lane];
    return (sums[0] + sums[2]) + (sums[1] + sums[3]);
}

QrsCandidateFinder::QrsCandidateFinder(Hertz rate)
    : m_resampler(rate, qrsSignalRateHz),
      m_signal(4 * filterRadiusSteps),
      m_envelope(filterRadiusSteps),
      m_lowBandEnergy(filterRadiusSteps),
      m_highBandEnergy(filterRadiusSteps),
      m_firstStep(-std::ssize(m_signal) / 2)
{}

void QrsCandidateFinder::push(std::span<const float> samples, std::vector<QrsCandidate>& found)
{
    m_resampler.push(samples, m_signal);
    scan(found, INT64_MAX);
}

void QrsCandidateFinder::finish(std::vector<QrsCandidate>& found)
{
    m_signal.insert(m_signal.end(), 2 * (filterRadiusSteps + noiseFloorRadiusSteps + peakRadiusSteps),
                    m_resampler.level());
    scan(found, m_resampler.outputCount() / 2);
}

Seconds QrsCandidateFinder::processedUntil() const
{
    return static_cast<double>(m_scanned - 1) / qrsEnergyRateHz;
}

const float* QrsCandidateFinder::signalAt(std::int64_t index) const
{
    return &m_signal[static_cast<std::size_t>(index - 2 * m_firstStep)];
}

void QrsCandidateFinder::extendEnergy()
{
    constexpr float outerBandsWeight = 0.4F;
    const std::size_t computed = m_envelope.size();
    const std::size_t count = saturatingSub((m_signal.size() + 1) / 2, computed + filterRadiusSteps);
    const std::size_t padded = kernels::roundUpToMultiple(count, kernels::blockSize);
    const auto signal = std::span(m_signal).subspan(2 * computed - filterRadiusSamples);
    for (std::size_t half = 0; half < 2; ++half) {
        m_phases.at(half).resize(padded + filterRadiusSamples + 1);
        float* to = m_phases.at(half).data();
        const float* from = signal.data() + half;
        const std::size_t length = count + filterRadiusSamples;
#pragma GCC unroll 8
        for (std::size_t i = 0; i < length; ++i)
            to[i] = from[2 * i];
    }
    const QrsFilters& filters = qrsFilters();
    for (const auto& [band, energy] : {std::pair(&filters.middleBand, &m_envelope),
                                       {&filters.lowBand, &m_lowBandEnergy},
                                       {&filters.highBand, &m_highBandEnergy}}) {
        energy->resize(computed + padded);
        band->computeEnergy(m_phases, std::span(*energy).subspan(computed));
        energy->resize(computed + count);
    }
    for (std::size_t i = computed; i < computed + count; ++i)
        m_envelope[i] = std::sqrt(m_envelope[i] + outerBandsWeight * (m_lowBandEnergy[i] + m_highBandEnergy[i]));
}

void QrsCandidateFinder::scan(std::vector<QrsCandidate>& found, std::int64_t end)
{
    extendEnergy();
    const std::int64_t last = std::min(m_firstStep + std::ssize(m_envelope) - noiseFloorRadiusSteps - 2, end) + 2;
    const float* energy = m_envelope.data();
    const std::int64_t first = m_firstStep;
    for (std::int64_t step = std::exchange(m_scanned, std::max(m_scanned, last)); step < last; ++step) {
        step += static_cast<std::int64_t>(
            kernels::findFirstPeak(energy + (step - first), static_cast<std::size_t>(last - step)));
        if (step == last) break;
        const auto candidate = makeCandidate(step, end);
        if (!candidate) continue;
        m_recent.at(m_reportedCount++ % m_recent.size()) = found.emplace_back(*candidate);
    }

    const std::int64_t obsolete = m_scanned - 3 * noiseFloorRadiusSteps - m_firstStep;
    if (obsolete < 10 * noiseFloorRadiusSteps) return;
    for (std::vector<float>* band : {&m_envelope, &m_lowBandEnergy, &m_highBandEnergy})
        band->erase(band->begin(), band->begin() + obsolete);
    m_signal.erase(m_signal.begin(), m_signal.begin() + 2 * obsolete);
    m_firstStep += obsolete;
}

std::optional<QrsCandidate> QrsCandidateFinder::makeCandidate(std::int64_t step, std::int64_t end) const
{
    const auto peak = static_cast<std::size_t>(step - m_firstStep);
    constexpr float minPeakToFloorRatio = 1.1F;
    constexpr int maxPeakToFloorRatio = 100;
    // Near the end of the signal the window is shifted, so that it keeps its length.
    const std::int64_t from =
        std::max<std::int64_t>(0, std::min(step - noiseFloorRadiusSteps, end - 2 * noiseFloorRadiusSteps));
    const auto count =
        static_cast<std::size_t>(std::max<std::int64_t>(0, std::min(end, step + noiseFloorRadiusSteps) - from + 3) / 4);
    const auto noiseFloor = [&](const std::vector<float>& band) {
        std::array<float, noiseFloorRadiusSteps / 2 + 1> near;
        const float* first = band.data() + (from - m_firstStep);
#pragma GCC unroll 8
        for (std::size_t i = 0; i < count; ++i)
            near[i] = first[4 * i];
        return std::max(count > 0 ? kernels::selectByRank(std::span(near).first(count), count / 2) : 0,
                        band[peak] / maxPeakToFloorRatio);
    };
    const float floor = noiseFloor(m_envelope);
    if (m_envelope[peak] < minPeakToFloorRatio * floor) return std::nullopt;

    const double position =
        static_cast<double>(step) + parabolicPeakOffset(m_envelope[peak - 1], m_envelope[peak], m_envelope[peak + 1]);
    QrsCandidate candidate{position / qrsEnergyRateHz,
                           m_envelope[peak],
                           std::sqrt(m_lowBandEnergy[peak]),
                           std::sqrt(m_highBandEnergy[peak]),
                           floor,
                           0,
                           {},
                           0,
                           {},
                           {}};
    if (std::ranges::any_of(m_recent, [&](const QrsCandidate& beat) { return isTWaveAfter(beat, candidate); }))
        return std::nullopt;
    candidate.slowFloor = std::sqrt(noiseFloor(m_lowBandEnergy));

    constexpr std::size_t length = std::tuple_size_v<QrsShape>;
    const double start = 2 * position - length / 2.0;
    const auto first = static_cast<std::int64_t>(std::floor(start));
    auto filtered = qrsFilters().shape.filterBlock(signalAt(first));
    const auto between = static_cast<float>(start - std::floor(start));
    for (std::size_t i = 0; i < length; ++i)
        candidate.shape[i] = filtered[i] + between * (filtered[i + 1] - filtered[i]);
    candidate.shapeSize = std::sqrt(dotProduct(candidate.shape, candidate.shape));

    filtered = qrsFilters().extrema.filterBlock(signalAt(first));
    const auto refineExtremum = [&](const float* extremum) {
        const double index = static_cast<double>(first + (extremum - filtered.data())) +
                             parabolicPeakOffset(extremum[-1], *extremum, extremum[1]);
        return QrsCandidate::Extremum{index / qrsSignalRateHz, std::abs(*extremum)};
    };
    candidate.up = refineExtremum(std::max_element(&filtered[2], &filtered[length - 1]));
    candidate.down = refineExtremum(std::min_element(&filtered[2], &filtered[length - 1]));
    return candidate.shapeSize > 0 && candidate.slow > 0 && candidate.fast > 0 ? std::optional(candidate)
                                                                               : std::nullopt;
}

} // namespace sphygma::beats

#include "core/baroreflex/fine_timing.h"

#include "core/beats/beat_template.h"
#include "core/jobs/parallel.h"
#include "core/signal/curve.h"
#include "core/signal/statistics.h"

#include <Eigen/Dense>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sphygma::baroreflex {
namespace {

constexpr Seconds qrsRadiusSeconds = 0.05;
constexpr Seconds qrsTemplateStepSeconds = 0.001;

/// Calls `visit` with the time from the peak and the value of each sample of a QRS complex, unless one is missing.
template <typename Visit>
void forEachQrsSample(const Channel& ecg, Seconds peak, const Visit& visit)
{
    const double first = std::ceil((peak - qrsRadiusSeconds) * ecg.rate);
    const double end = std::floor((peak + qrsRadiusSeconds) * ecg.rate) + 1;
    if (first < 0 || end > toDouble(ecg.size())) return;
    const SampleBlock samples = ecg.read(nearestIndex(first), nearestIndex(end - first));
    const double level = std::reduce(samples.begin(), samples.end(), 0.0) / toDouble(samples.size());
    for (std::size_t i = 0; i < samples.size() && std::isfinite(level); ++i)
        visit((first + toDouble(i)) / ecg.rate - peak, samples[i] - level);
}

/// Averages the normal complexes. Their samples fall at different times from the peak, so the mean is finer than the
/// ECG.
Curve averageComplexes(const Channel& ecg, std::span<const beats::Beat> beats)
{
    const std::size_t size = 2 * nearestIndex(qrsRadiusSeconds / qrsTemplateStepSeconds) + 1;
    Series sums(size);
    Series counts(size);
    for (const beats::Beat& beat : beats)
        if (beat.kind == beats::BeatKind::Normal)
            forEachQrsSample(ecg, beat.r, [&](Seconds time, double value) {
                const std::size_t bin =
                    std::min(nearestIndex((time + qrsRadiusSeconds) / qrsTemplateStepSeconds), size - 1);
                sums[bin] += value;
                ++counts[bin];
            });
    const double sigmaSteps = std::max(0.003, 0.6 / ecg.rate) / qrsTemplateStepSeconds;
    Series kernel(size);
    for (std::size_t i = 0; i < size; ++i)
        kernel[i] = std::exp(-0.5 * std::pow(toDouble(i) / sigmaSteps, 2));
    Curve shape{-qrsRadiusSeconds, qrsTemplateStepSeconds, Series(size)};
    for (std::size_t i = 0; i < size; ++i) {
        double weight = 0;
        for (std::size_t bin = 0; bin < size; ++bin) {
            const double share = kernel[std::max(i, bin) - std::min(i, bin)];
            shape.values[i] += share * sums[bin];
            weight += share * counts[bin];
        }
        shape.values[i] = weight > 0 ? shape.values[i] / weight : 0;
    }
    return shape;
}

/// Fits the shape, its slope and a sloping baseline to the complex. The slope's coefficient gives the shift.
Seconds alignWithShape(const Channel& ecg, Seconds peak, const Curve& shape)
{
    constexpr Seconds maxShiftSeconds = 0.006;
    constexpr double minAmplitudeRatio = 0.3;
    Eigen::Matrix4d normal = Eigen::Matrix4d::Zero();
    Eigen::Vector4d products = Eigen::Vector4d::Zero();
    forEachQrsSample(ecg, peak, [&](Seconds time, double value) {
        const Eigen::Vector4d terms(shape.at(time), shape.at(time + shape.step / 2) - shape.at(time - shape.step / 2),
                                    1, time);
        normal += terms * terms.transpose();
        products += value * terms;
    });
    const Eigen::Vector4d fit = normal.ldlt().solve(products);
    const Seconds shift = -shape.step * fit(1) / fit(0);
    return fit(0) > minAmplitudeRatio && std::abs(shift) < maxShiftSeconds ? peak + shift : peak;
}

void alignRPeaks(const Channel& ecg, std::vector<beats::Beat>& beats)
{
    constexpr std::size_t beatsPerShape = 1000;
    constexpr Hertz minRateHz = 90;
    if (ecg.rate < minRateHz) return;
    const std::size_t blocks = std::max<std::size_t>(1, beats.size() / beatsPerShape);
    parallelFor(blocks, [&](std::size_t number) {
        const std::size_t first = beats.size() * number / blocks;
        const auto block = std::span(beats).subspan(first, beats.size() * (number + 1) / blocks - first);
        const Curve shape = averageComplexes(ecg, block);
        for (beats::Beat& beat : block)
            if (beat.kind == beats::BeatKind::Normal) beat.r = alignWithShape(ecg, beat.r, shape);
    });
    for (std::size_t i = 1; i < beats.size(); ++i)
        if (beats[i].interval) beats[i].interval = beats[i].r - beats[i - 1].r;
}

/// Returns the maximum of the slope near `steepest`, after a Gaussian filter.
Seconds findSmoothedUpstroke(const Channel& pulse, beats::Polarity polarity, Seconds steepest)
{
    constexpr Seconds stepSeconds = 0.008;
    constexpr Seconds sigmaSeconds = 0.033;
    constexpr std::size_t kernelRadius = 15;
    constexpr std::size_t searchRadius = 9;
    static const auto kernel = [] {
        std::array<double, 2 * kernelRadius + 1> taps{};
        for (std::size_t i = 0; i < taps.size(); ++i) {
            const double sigmas = (toDouble(i) - kernelRadius) * stepSeconds / sigmaSeconds;
            taps.at(i) = sigmas * std::exp(-0.5 * sigmas * sigmas);
        }
        return taps;
    }();
    std::array<float, 2 * (kernelRadius + searchRadius) + 1> means{};
    beats::sampleMeans(pulse, steepest - (kernelRadius + searchRadius + 0.5) * stepSeconds, stepSeconds, means);
    std::array<double, 2 * searchRadius + 1> slopes{};
    for (std::size_t i = 0; i < slopes.size(); ++i)
        slopes.at(i) = std::inner_product(kernel.begin(), kernel.end(), &means.at(i), 0.0) *
                       (polarity == beats::Polarity::Upright ? 1 : -1);
    return steepest + (refinePeak(slopes, indexOfMaximum(slopes)) - searchRadius) * stepSeconds;
}

} // namespace

beats::BeatAnalysis refineTiming(const beats::BeatDetection& detection, beats::BeatAnalysis analysis,
                                 PulseFiducial point)
{
    const std::vector<Channel>& channels = detection.recording->channels;
    if (detection.ecg) alignRPeaks(channels[detection.ecg->channel], analysis.beats);
    if (detection.pulse && point == PulseFiducial::Upstroke)
        parallelFor(analysis.pulses.size(), beats::beatsPerTask, [&](std::size_t i) {
            Seconds& steepest = analysis.pulses[i].steepest;
            steepest = findSmoothedUpstroke(channels[detection.pulse->channel], detection.pulsePolarity(), steepest);
        });
    return analysis;
}

} // namespace sphygma::baroreflex

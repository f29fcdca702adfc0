#include "core/reflection/correction.h"

#include "core/signal/kernels.h"
#include "core/signal/spectrum.h"
#include "core/signal/statistics.h"

#include <numbers>

namespace sphygma::reflection {
namespace {

/// The lowest bins of a DFT. A beat can have any length and few bins matter, so they are computed by the Goertzel
/// algorithm instead of an FFT.
class PartialDft {
public:
    PartialDft(SeriesView signal, std::size_t size, std::size_t count) : m_size(size), m_bins(count)
    {
        kernels::goertzel(signal, binAngle(1), m_bins);
        for (std::size_t bin = 0; bin < count; ++bin)
            m_bins[bin] *= (bin == 0 ? 1 : 2) / toDouble(size);
    }

    Series amplitudes() const
    {
        return toSeries(m_bins, [](std::complex<double> line) { return std::sqrt(std::norm(line)); });
    }

    /// Computes the inverse DFT for `count` samples from index `first`, with each bin multiplied by `binGain`.
    template <typename Gain>
    Series synthesize(double first, std::size_t count, const Gain& binGain) const
    {
        Series values(count);
        const std::complex<double> firstTurn = std::polar(1.0, binAngle(1));
        const std::complex<double> firstShift = std::polar(1.0, binAngle(1) * first);
        std::complex<double> turn = 1;
        std::complex<double> shift = 1;
        for (std::size_t bin = 0; bin < m_bins.size(); ++bin) {
            if (const std::complex<double> gain = binGain(bin); gain != 0.0)
                kernels::addSinusoid(kernels::complexMultiply(kernels::complexMultiply(gain, m_bins[bin]), shift), turn,
                                     values);
            turn = kernels::complexMultiply(turn, firstTurn);
            shift = kernels::complexMultiply(shift, firstShift);
        }
        return values;
    }

private:
    double binAngle(std::size_t bin) const { return 2 * std::numbers::pi * toDouble(bin) / toDouble(m_size); }

    std::size_t m_size;
    Spectrum m_bins;
};

std::vector<std::size_t> findSpectralMaxima(SeriesView amplitudes, SpectralPeakMode kind)
{
    std::vector<std::size_t> bins;
    if (kind == SpectralPeakMode::PaddedFromZero) bins.push_back(0);
    for (std::size_t i = 1; i + 1 < amplitudes.size(); ++i)
        if (kind == SpectralPeakMode::Harmonics ||
            (amplitudes[i] > amplitudes[i - 1] && amplitudes[i] >= amplitudes[i + 1]))
            bins.push_back(i);
    return bins;
}

/// Finds the highest local maximum, as a fractional index.
std::optional<double> findHighestLocalPeak(SeriesView values)
{
    std::optional<std::size_t> best;
    for (std::size_t i = 1; i + 1 < values.size(); ++i)
        if (values[i] > values[i - 1] && values[i] >= values[i + 1] && values[i] > (best ? values[*best] : 0)) best = i;
    return best ? std::optional(refinePeak(values, *best)) : std::nullopt;
}

/// Finds the steepest rise of the reflected wave D. D also rises steeply during the pulse's own upstroke, so the search
/// starts after that.
std::optional<Seconds> findReflectedUpstroke(const PartialDft& dft, std::size_t cut, Hertz step, Hertz rate,
                                             Seconds steepest, Seconds length)
{
    constexpr Seconds soonest = 0.1;
    constexpr Seconds latest = 0.5;
    constexpr Hertz smoothing = 9;
    const Seconds from = steepest + soonest;
    const Series slope = dft.synthesize(
        from * rate, nearestIndex((std::min(steepest + latest, 0.8 * length) - from) * rate), [=](std::size_t line) {
            const double gain = std::exp(-0.5 * std::pow(toDouble(line) * step / smoothing, 2));
            return std::complex(0.0, line > cut ? toDouble(line) * gain : 0);
        });
    const auto tip = findHighestLocalPeak(slope);
    return tip ? std::optional(from + *tip / rate) : std::nullopt;
}

} // namespace

std::optional<BeatCorrection> correctBeat(SeriesView beat, Hertz rate, const CorrectionOptions& rule)
{
    constexpr Seconds paddedLength = 2;
    constexpr Hertz highest = 20;
    constexpr double largestQ = 99;
    const std::size_t count = saturatingSub(beat.size(), 1);
    if (count < 8) return std::nullopt;
    const Line base{beat.front(), (beat.back() - beat.front()) / toDouble(count)};
    Series pulse(count);
    for (std::size_t i = 0; i < count; ++i)
        pulse[i] = beat[i] - base.at(toDouble(i));

    const std::size_t size =
        rule.maxima == SpectralPeakMode::Harmonics ? count : std::max(count, nearestIndex(paddedLength * rate));
    const Hertz step = rate / toDouble(size);
    const std::size_t binCount = std::min(nearestIndex(highest / step) + 1, (size + 1) / 2);
    const PartialDft dft(pulse, size, binCount);
    const auto lessMean = [level = rule.maxima == SpectralPeakMode::Padded ? mean(pulse) : 0](double value) {
        return value - level;
    };
    BeatCorrection found;
    found.spectrum = {
        0, step,
        (rule.maxima == SpectralPeakMode::Padded ? PartialDft(toSeries(pulse, lessMean), size, binCount) : dft)
            .amplitudes()};
    Series& amplitudes = found.spectrum.values;
    if (rule.maxima == SpectralPeakMode::Harmonics) amplitudes.front() = 0;
    const std::vector<std::size_t> maxima = findSpectralMaxima(amplitudes, rule.maxima);
    if (maxima.size() < 3 || amplitudes[maxima[0]] <= 0) return std::nullopt;

    found.q = std::fmin(amplitudes[maxima[1]] / amplitudes[maxima[2]], largestQ);
    found.activated = found.q > rule.threshold;
    const std::size_t cut = maxima[found.activated ? 2 : 1];
    found.cut = toDouble(cut) * step;
    found.corrected = dft.synthesize(0, count, [cut](std::size_t line) { return line <= cut ? 1.0 : 0.0; });
    for (std::size_t i = 0; i < count; ++i)
        found.corrected[i] += base.at(toDouble(i));

    // The corrected pulse is so smooth that its steepest rise may come before the trough.
    const double first = -0.2 * toDouble(count);
    const auto steepest =
        findHighestLocalPeak(dft.synthesize(first, nearestIndex(0.8 * toDouble(count)), [cut](std::size_t line) {
            return std::complex(0.0, line <= cut ? toDouble(line) : 0);
        }));
    if (!steepest) return std::nullopt;
    found.steepest = (first + *steepest) / rate;
    found.reflected = findReflectedUpstroke(dft, cut, step, rate, found.steepest, toDouble(count) / rate);
    return found;
}

} // namespace sphygma::reflection

#include "core/reflection/correction.h"

#include "core/signal/kernels.h"
#include "core/signal/spectrum.h"
#include "core/signal/statistics.h"

#include <numbers>

namespace sphygma::reflection {
namespace {

/// The lowest lines of a DFT. A beat has any length, and few lines matter, so they are summed directly.
class Lines {
public:
    Lines(SeriesView signal, std::size_t size, std::size_t count) : m_size(size), m_lines(count)
    {
        kernels::lowestLines(signal, angleOf(1), m_lines);
        for (std::size_t line = 0; line < count; ++line)
            m_lines[line] *= (line == 0 ? 1 : 2) / real(size);
    }

    Series amplitudes() const
    {
        return seriesOf(m_lines, [](std::complex<double> line) { return std::sqrt(std::norm(line)); });
    }

    /// `count` samples from the index `first` on, with each line times its `gainOf`.
    template <typename Gain>
    Series signal(double first, std::size_t count, const Gain& gainOf) const
    {
        Series values(count);
        const std::complex<double> firstTurn = std::polar(1.0, angleOf(1));
        const std::complex<double> firstShift = std::polar(1.0, angleOf(1) * first);
        std::complex<double> turn = 1;
        std::complex<double> shift = 1;
        for (std::size_t line = 0; line < m_lines.size(); ++line) {
            if (const std::complex<double> gain = gainOf(line); gain != 0.0)
                kernels::addWave(kernels::times(kernels::times(gain, m_lines[line]), shift), turn, values);
            turn = kernels::times(turn, firstTurn);
            shift = kernels::times(shift, firstShift);
        }
        return values;
    }

private:
    double angleOf(std::size_t line) const { return 2 * std::numbers::pi * real(line) / real(m_size); }

    std::size_t m_size;
    Spectrum m_lines;
};

std::vector<std::size_t> maximaIn(SeriesView amplitudes, Maxima kind)
{
    std::vector<std::size_t> lines;
    if (kind == Maxima::PaddedFromZero) lines.push_back(0);
    for (std::size_t i = 1; i + 1 < amplitudes.size(); ++i)
        if (kind == Maxima::Harmonics || (amplitudes[i] > amplitudes[i - 1] && amplitudes[i] >= amplitudes[i + 1]))
            lines.push_back(i);
    return lines;
}

/// Where the highest local maximum lies, as an index between samples.
std::optional<double> highestTipOf(SeriesView values)
{
    std::optional<std::size_t> best;
    for (std::size_t i = 1; i + 1 < values.size(); ++i)
        if (values[i] > values[i - 1] && values[i] >= values[i + 1] && values[i] > (best ? values[*best] : 0)) best = i;
    return best ? std::optional(refinePeak(values, *best)) : std::nullopt;
}

/// D rises steeply with the pulse's own upstroke too, so the search begins when that is over.
std::optional<Seconds> reflectedRiseOf(const Lines& lines, std::size_t cut, Hertz step, Hertz rate, Seconds steepest,
                                       Seconds length)
{
    constexpr Seconds soonest = 0.1;
    constexpr Seconds latest = 0.5;
    constexpr Hertz smoothing = 9;
    const Seconds from = steepest + soonest;
    const Series slope = lines.signal(
        from * rate, nearestIndex((std::min(steepest + latest, 0.8 * length) - from) * rate), [=](std::size_t line) {
            const double gain = std::exp(-0.5 * std::pow(real(line) * step / smoothing, 2));
            return std::complex(0.0, line > cut ? real(line) * gain : 0);
        });
    const auto tip = highestTipOf(slope);
    return tip ? std::optional(from + *tip / rate) : std::nullopt;
}

} // namespace

std::optional<Correction> correct(SeriesView beat, Hertz rate, const Rule& rule)
{
    constexpr Seconds paddedLength = 2;
    constexpr Hertz highest = 20;
    constexpr double largestQ = 99;
    const std::size_t count = backBy(beat.size(), 1);
    if (count < 8) return std::nullopt;
    const Line base{beat.front(), (beat.back() - beat.front()) / real(count)};
    Series pulse(count);
    for (std::size_t i = 0; i < count; ++i)
        pulse[i] = beat[i] - base.at(real(i));

    const std::size_t size =
        rule.maxima == Maxima::Harmonics ? count : std::max(count, nearestIndex(paddedLength * rate));
    const Hertz step = rate / real(size);
    const std::size_t lineCount = std::min(nearestIndex(highest / step) + 1, (size + 1) / 2);
    const Lines lines(pulse, size, lineCount);
    const auto lessMean = [level = rule.maxima == Maxima::Padded ? mean(pulse) : 0](double value) {
        return value - level;
    };
    Correction found;
    found.spectrum = {
        0, step,
        (rule.maxima == Maxima::Padded ? Lines(seriesOf(pulse, lessMean), size, lineCount) : lines).amplitudes()};
    Series& amplitudes = found.spectrum.values;
    if (rule.maxima == Maxima::Harmonics) amplitudes.front() = 0;
    const std::vector<std::size_t> maxima = maximaIn(amplitudes, rule.maxima);
    if (maxima.size() < 3 || amplitudes[maxima[0]] <= 0) return std::nullopt;

    found.q = std::fmin(amplitudes[maxima[1]] / amplitudes[maxima[2]], largestQ);
    found.activated = found.q > rule.threshold;
    const std::size_t cut = maxima[found.activated ? 2 : 1];
    found.cut = real(cut) * step;
    found.corrected = lines.signal(0, count, [cut](std::size_t line) { return line <= cut ? 1.0 : 0.0; });
    for (std::size_t i = 0; i < count; ++i)
        found.corrected[i] += base.at(real(i));

    // So smooth a pulse may rise fastest before the trough.
    const double first = -0.2 * real(count);
    const auto steepest = highestTipOf(lines.signal(first, nearestIndex(0.8 * real(count)), [cut](std::size_t line) {
        return std::complex(0.0, line <= cut ? real(line) : 0);
    }));
    if (!steepest) return std::nullopt;
    found.steepest = (first + *steepest) / rate;
    found.reflected = reflectedRiseOf(lines, cut, step, rate, found.steepest, real(count) / rate);
    return found;
}

} // namespace sphygma::reflection

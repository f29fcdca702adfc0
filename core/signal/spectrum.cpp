#include "core/signal/spectrum.h"

#include "core/signal/statistics.h"

#include <unsupported/Eigen/FFT>

#include <bit>
#include <numbers>
#include <numeric>

namespace sphygma {

Spectrum realFft(SeriesView signal, std::size_t size)
{
    // The FFT object is kept so that it can reuse its twiddle factors.
    thread_local Eigen::FFT<double> fft({}, Eigen::FFT<double>::HalfSpectrum);
    Series padded(signal.begin(), signal.end());
    padded.resize(size);
    Spectrum spectrum;
    fft.fwd(spectrum, padded);
    return spectrum;
}

WelchEstimator::WelchEstimator(Hertz rate, Seconds segment)
    : m_rate(rate),
      m_window(nearestIndex(segment * rate)),
      m_fftSize(2 * std::bit_ceil(m_window.size())),
      m_inputPower(m_fftSize / 2 + 1),
      m_outputPower(m_fftSize / 2 + 1),
      m_crossPower(m_fftSize / 2 + 1)
{
    for (std::size_t i = 0; i < m_window.size(); ++i)
        m_window[i] = std::pow(std::sin(std::numbers::pi * (toDouble(i) + 0.5) / toDouble(m_window.size())), 2);
}

Spectrum WelchEstimator::transform(SeriesView segment) const
{
    Series values(segment.size());
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = toDouble(i);
    const Line trend = fitLine(values, segment).value_or(Line{});
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = (segment[i] - trend.at(toDouble(i))) * m_window[i];
    return realFft(values, m_fftSize);
}

void WelchEstimator::add(SeriesView input, SeriesView output)
{
    const std::size_t length = m_window.size();
    if (output.size() < length) return;
    const std::size_t slack = output.size() - length;
    const std::size_t steps = (2 * slack + length - 1) / length;
    for (std::size_t step = 0; step <= steps; ++step, ++m_segments) {
        const std::size_t first = steps == 0 ? 0 : step * slack / steps;
        const Spectrum out = transform(output.subspan(first, length));
        const Spectrum in = input.data() == output.data() ? out : transform(input.subspan(first, length));
        for (std::size_t i = 0; i < out.size(); ++i) {
            m_inputPower[i] += std::norm(in[i]);
            m_outputPower[i] += std::norm(out[i]);
            m_crossPower[i] += std::conj(in[i]) * out[i];
        }
    }
}

template <typename ValueAt>
Curve WelchEstimator::makeCurve(const ValueAt& valueAt) const
{
    Curve curve{0, m_rate / toDouble(m_fftSize), Series(m_outputPower.size())};
    for (std::size_t i = 0; i < curve.values.size(); ++i)
        curve.values[i] = valueAt(i);
    return curve;
}

Curve WelchEstimator::density() const
{
    const double energy = std::inner_product(m_window.begin(), m_window.end(), m_window.begin(), 0.0);
    return makeCurve([&](std::size_t i) { return 2 * m_outputPower[i] / (energy * m_rate * toDouble(m_segments)); });
}

Curve WelchEstimator::gain() const
{
    return makeCurve(
        [this](std::size_t i) { return m_inputPower[i] > 0 ? std::abs(m_crossPower[i]) / m_inputPower[i] : 0; });
}

Curve WelchEstimator::coherence() const
{
    // The rounding noise of a constant signal must not count as coherent.
    constexpr double minPower = 1e-12;
    return makeCurve([this](std::size_t i) {
        if (std::min(m_inputPower[i], m_outputPower[i]) < minPower) return 0.0;
        return std::norm(m_crossPower[i]) / (m_inputPower[i] * m_outputPower[i]);
    });
}

double bandPower(const Curve& density, FrequencyBand band)
{
    double power = 0;
    for (std::size_t i = 0; i < density.values.size(); ++i)
        if (band.contains(density.position(toDouble(i)))) power += density.values[i] * density.step;
    return power;
}

} // namespace sphygma

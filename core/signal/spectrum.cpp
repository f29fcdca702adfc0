#include "core/signal/spectrum.h"

#include "core/signal/statistics.h"

#include <unsupported/Eigen/FFT>

#include <bit>
#include <numbers>
#include <numeric>

namespace sphygma {

Spectrum fourier(SeriesView signal, std::size_t size)
{
    // It keeps its tables from call to call.
    thread_local Eigen::FFT<double> fft({}, Eigen::FFT<double>::HalfSpectrum);
    Series padded(signal.begin(), signal.end());
    padded.resize(size);
    Spectrum spectrum;
    fft.fwd(spectrum, padded);
    return spectrum;
}

Welch::Welch(Hertz rate, Seconds segment)
    : m_rate(rate),
      m_window(nearestIndex(segment * rate)),
      m_size(2 * std::bit_ceil(m_window.size())),
      m_inputPower(m_size / 2 + 1),
      m_outputPower(m_size / 2 + 1),
      m_crossPower(m_size / 2 + 1)
{
    for (std::size_t i = 0; i < m_window.size(); ++i)
        m_window[i] = std::pow(std::sin(std::numbers::pi * (real(i) + 0.5) / real(m_window.size())), 2);
}

Spectrum Welch::transform(SeriesView segment) const
{
    Series values(segment.size());
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = real(i);
    const Line trend = fitLine(values, segment).value_or(Line{});
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = (segment[i] - trend.at(real(i))) * m_window[i];
    return fourier(values, m_size);
}

void Welch::add(SeriesView input, SeriesView output)
{
    const std::size_t length = m_window.size();
    if (output.size() < length) return;
    const std::size_t room = output.size() - length;
    const std::size_t steps = (2 * room + length - 1) / length;
    for (std::size_t step = 0; step <= steps; ++step, ++m_segments) {
        const std::size_t first = steps == 0 ? 0 : step * room / steps;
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
Curve Welch::curveOf(const ValueAt& valueAt) const
{
    Curve curve{0, m_rate / real(m_size), Series(m_outputPower.size())};
    for (std::size_t i = 0; i < curve.values.size(); ++i)
        curve.values[i] = valueAt(i);
    return curve;
}

Curve Welch::density() const
{
    const double energy = std::inner_product(m_window.begin(), m_window.end(), m_window.begin(), 0.0);
    return curveOf([&](std::size_t i) { return 2 * m_outputPower[i] / (energy * m_rate * real(m_segments)); });
}

Curve Welch::gain() const
{
    return curveOf(
        [this](std::size_t i) { return m_inputPower[i] > 0 ? std::abs(m_crossPower[i]) / m_inputPower[i] : 0; });
}

Curve Welch::coherence() const
{
    // What rounding leaves of a constant signal is coherent with nothing.
    constexpr double leastPower = 1e-12;
    return curveOf([this](std::size_t i) {
        if (std::min(m_inputPower[i], m_outputPower[i]) < leastPower) return 0.0;
        return std::norm(m_crossPower[i]) / (m_inputPower[i] * m_outputPower[i]);
    });
}

double powerIn(const Curve& density, Band band)
{
    double power = 0;
    for (std::size_t i = 0; i < density.values.size(); ++i)
        if (band.holds(density.position(real(i)))) power += density.values[i] * density.step;
    return power;
}

} // namespace sphygma

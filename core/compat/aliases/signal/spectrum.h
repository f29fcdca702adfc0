#pragma once

#include "core/signal/spectrum.h"

namespace sphygma {

[[deprecated("Use realFft.")]] inline Spectrum fourier(SeriesView signal, std::size_t size)
{
    return realFft(signal, size);
}

using Welch [[deprecated("Use WelchEstimator.")]] = WelchEstimator;

using Band [[deprecated("Use FrequencyBand.")]] = FrequencyBand;

[[deprecated("Use bandPower.")]] inline double powerIn(const Curve& density, FrequencyBand band)
{
    return bandPower(density, band);
}

} // namespace sphygma

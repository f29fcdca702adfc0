#pragma once

#include "core/signal/recording.h"

namespace sphygma::cuffless {

/// Reads the slow channels that accompany ECG and PPG (temperature, skin conductance and SpO2), which it finds by name.
/// Each accessor returns the median around a time, or NaN if the channel is absent or the value is not physiological.
/// The recording must outlive this object.
class AuxiliaryChannels {
public:
    explicit AuxiliaryChannels(const Recording& recording);

    double temperatureCAt(Seconds time) const;
    /// Returns the skin conductance in microsiemens, from a conductance or a resistance channel.
    double conductanceUsAt(Seconds time) const;
    double spo2PercentAt(Seconds time) const;

private:
    const Channel* m_temperature;
    const Channel* m_conductance;
    const Channel* m_spo2;
};

} // namespace sphygma::cuffless

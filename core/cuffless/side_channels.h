#pragma once

#include "core/signal/recording.h"

namespace sphygma::cuffless {

/// The slow channels beside ECG and pulse, found by their names. Each gives its median around a moment, or NaN if it
/// is not there or holds nothing that a body could give. The recording must outlive this.
class SideChannels {
public:
    explicit SideChannels(const Recording& recording);

    double temperatureCAt(Seconds time) const;
    /// Of the skin, from its conductance or its resistance.
    double conductanceUsAt(Seconds time) const;
    double spo2PercentAt(Seconds time) const;

private:
    const Channel* m_temperature;
    const Channel* m_conductance;
    const Channel* m_spo2;
};

} // namespace sphygma::cuffless

#pragma once

#include "core/clinical/pressures.h"

#include <optional>

namespace sphygma::cuff {

/// In the order in which they are shown. One that is derived from others comes after them.
enum class Estimate : std::uint8_t {
    Sap1,
    Map1A,
    Dap1A,
    Sap1FromClamp,
    Sap1FromEnvelope,
    Dap1B,
    Map1B,
    Sap2,
    Sap2FromTiming,
    Map2,
    Sap4,
    Map4A,
    Dap4A,
    Sap4FromClamp,
    Sap4FromEnvelope,
    Dap4B,
    Map4B,
    FixedRatioSystolic,
    FixedRatioMean,
    FixedRatioDiastolic,
};

/// How an estimate comes about.
enum class Approach : std::uint8_t { Power, PowerMaximum, Derived, Shape, Area, PositivePower, FixedRatio };

struct EstimateInfo {
    Estimate estimate;
    std::string_view name;
    Pressure pressure;
    Approach approach;
};

inline constexpr auto allEstimates = std::to_array<EstimateInfo>({
    {Estimate::Sap1, "SAP1", Pressure::Systolic, Approach::Power},
    {Estimate::Map1A, "MAP1A", Pressure::Mean, Approach::Power},
    {Estimate::Dap1A, "DAP1A", Pressure::Diastolic, Approach::Power},
    {Estimate::Sap1FromClamp, "SAP1*", Pressure::Systolic, Approach::PowerMaximum},
    {Estimate::Sap1FromEnvelope, "SAP1**", Pressure::Systolic, Approach::PowerMaximum},
    {Estimate::Dap1B, "DAP1B", Pressure::Diastolic, Approach::Derived},
    {Estimate::Map1B, "MAP1B", Pressure::Mean, Approach::Derived},
    {Estimate::Sap2, "SAP2", Pressure::Systolic, Approach::Shape},
    {Estimate::Sap2FromTiming, "SAP2*", Pressure::Systolic, Approach::Shape},
    {Estimate::Map2, "MAP2", Pressure::Mean, Approach::Area},
    {Estimate::Sap4, "SAP4", Pressure::Systolic, Approach::PositivePower},
    {Estimate::Map4A, "MAP4A", Pressure::Mean, Approach::PositivePower},
    {Estimate::Dap4A, "DAP4A", Pressure::Diastolic, Approach::PositivePower},
    {Estimate::Sap4FromClamp, "SAP4*", Pressure::Systolic, Approach::PowerMaximum},
    {Estimate::Sap4FromEnvelope, "SAP4**", Pressure::Systolic, Approach::PowerMaximum},
    {Estimate::Dap4B, "DAP4B", Pressure::Diastolic, Approach::Derived},
    {Estimate::Map4B, "MAP4B", Pressure::Mean, Approach::Derived},
    {Estimate::FixedRatioSystolic, "oscillometric.systolic", Pressure::Systolic, Approach::FixedRatio},
    {Estimate::FixedRatioMean, "oscillometric.mean", Pressure::Mean, Approach::FixedRatio},
    {Estimate::FixedRatioDiastolic, "oscillometric.diastolic", Pressure::Diastolic, Approach::FixedRatio},
});

constexpr const EstimateInfo& infoOf(Estimate estimate)
{
    return allEstimates[static_cast<std::size_t>(estimate)];
}

std::optional<Estimate> estimateNamed(std::string_view name);

/// One value for each estimate.
template <typename T>
class PerEstimate {
public:
    T& operator[](Estimate estimate) { return m_values[static_cast<std::size_t>(estimate)]; }
    const T& operator[](Estimate estimate) const { return m_values[static_cast<std::size_t>(estimate)]; }

private:
    std::array<T, allEstimates.size()> m_values{};
};

/// Absent where the signal does not support the estimate.
using EstimateValues = PerEstimate<std::optional<MmHg>>;

/// The seven estimates that one TPW-curve gives.
struct PowerFamily {
    PerPressure<Estimate> crossings;
    Estimate fromClamp;
    Estimate fromEnvelope;
    Estimate derivedDiastolic;
    Estimate derivedMean;
};

inline constexpr PowerFamily wholePulseFamily{{Estimate::Sap1, Estimate::Map1A, Estimate::Dap1A},
                                              Estimate::Sap1FromClamp,
                                              Estimate::Sap1FromEnvelope,
                                              Estimate::Dap1B,
                                              Estimate::Map1B};
inline constexpr PowerFamily positivePartFamily{{Estimate::Sap4, Estimate::Map4A, Estimate::Dap4A},
                                                Estimate::Sap4FromClamp,
                                                Estimate::Sap4FromEnvelope,
                                                Estimate::Dap4B,
                                                Estimate::Map4B};
inline constexpr PerPressure<Estimate> fixedRatioEstimates{Estimate::FixedRatioSystolic, Estimate::FixedRatioMean,
                                                           Estimate::FixedRatioDiastolic};

} // namespace sphygma::cuff

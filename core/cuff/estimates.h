#pragma once

#include "core/clinical/pressures.h"

#include <optional>

namespace sphygma::cuff {

/// Identifies an individual pressure estimate, in display order. A derived estimate follows those it is derived from.
enum class EstimateId : std::uint8_t {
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

/// The method by which an estimate is computed.
enum class EstimateMethod : std::uint8_t { Power, PowerMaximum, Derived, Shape, Area, PositivePower, FixedRatio };

/// Describes an estimate: its name in results, the pressure that it estimates, and its method.
struct EstimateInfo {
    EstimateId estimate;
    std::string_view name;
    Pressure pressure;
    EstimateMethod approach;
};

inline constexpr auto allEstimates = std::to_array<EstimateInfo>({
    {EstimateId::Sap1, "SAP1", Pressure::Systolic, EstimateMethod::Power},
    {EstimateId::Map1A, "MAP1A", Pressure::Mean, EstimateMethod::Power},
    {EstimateId::Dap1A, "DAP1A", Pressure::Diastolic, EstimateMethod::Power},
    {EstimateId::Sap1FromClamp, "SAP1*", Pressure::Systolic, EstimateMethod::PowerMaximum},
    {EstimateId::Sap1FromEnvelope, "SAP1**", Pressure::Systolic, EstimateMethod::PowerMaximum},
    {EstimateId::Dap1B, "DAP1B", Pressure::Diastolic, EstimateMethod::Derived},
    {EstimateId::Map1B, "MAP1B", Pressure::Mean, EstimateMethod::Derived},
    {EstimateId::Sap2, "SAP2", Pressure::Systolic, EstimateMethod::Shape},
    {EstimateId::Sap2FromTiming, "SAP2*", Pressure::Systolic, EstimateMethod::Shape},
    {EstimateId::Map2, "MAP2", Pressure::Mean, EstimateMethod::Area},
    {EstimateId::Sap4, "SAP4", Pressure::Systolic, EstimateMethod::PositivePower},
    {EstimateId::Map4A, "MAP4A", Pressure::Mean, EstimateMethod::PositivePower},
    {EstimateId::Dap4A, "DAP4A", Pressure::Diastolic, EstimateMethod::PositivePower},
    {EstimateId::Sap4FromClamp, "SAP4*", Pressure::Systolic, EstimateMethod::PowerMaximum},
    {EstimateId::Sap4FromEnvelope, "SAP4**", Pressure::Systolic, EstimateMethod::PowerMaximum},
    {EstimateId::Dap4B, "DAP4B", Pressure::Diastolic, EstimateMethod::Derived},
    {EstimateId::Map4B, "MAP4B", Pressure::Mean, EstimateMethod::Derived},
    {EstimateId::FixedRatioSystolic, "oscillometric.systolic", Pressure::Systolic, EstimateMethod::FixedRatio},
    {EstimateId::FixedRatioMean, "oscillometric.mean", Pressure::Mean, EstimateMethod::FixedRatio},
    {EstimateId::FixedRatioDiastolic, "oscillometric.diastolic", Pressure::Diastolic, EstimateMethod::FixedRatio},
});

constexpr const EstimateInfo& estimateInfo(EstimateId estimate)
{
    return allEstimates[static_cast<std::size_t>(estimate)];
}

std::optional<EstimateId> findEstimate(std::string_view name);

/// An array with one value for each EstimateId.
template <typename T>
class PerEstimate {
public:
    T& operator[](EstimateId estimate) { return m_values[static_cast<std::size_t>(estimate)]; }
    const T& operator[](EstimateId estimate) const { return m_values[static_cast<std::size_t>(estimate)]; }

private:
    std::array<T, allEstimates.size()> m_values{};
};

/// The value of each estimate, absent where the signal does not support it.
using EstimateValues = PerEstimate<std::optional<MmHg>>;

/// The seven estimates that are obtained from one pulsation power curve (TPW-curve).
struct PowerEstimateGroup {
    PerPressure<EstimateId> crossings;
    EstimateId fromClamp;
    EstimateId fromEnvelope;
    EstimateId derivedDiastolic;
    EstimateId derivedMean;
};

inline constexpr PowerEstimateGroup wholePulseEstimates{{EstimateId::Sap1, EstimateId::Map1A, EstimateId::Dap1A},
                                                        EstimateId::Sap1FromClamp,
                                                        EstimateId::Sap1FromEnvelope,
                                                        EstimateId::Dap1B,
                                                        EstimateId::Map1B};
inline constexpr PowerEstimateGroup positivePartEstimates{{EstimateId::Sap4, EstimateId::Map4A, EstimateId::Dap4A},
                                                          EstimateId::Sap4FromClamp,
                                                          EstimateId::Sap4FromEnvelope,
                                                          EstimateId::Dap4B,
                                                          EstimateId::Map4B};
inline constexpr PerPressure<EstimateId> fixedRatioEstimates{EstimateId::FixedRatioSystolic, EstimateId::FixedRatioMean,
                                                             EstimateId::FixedRatioDiastolic};

} // namespace sphygma::cuff

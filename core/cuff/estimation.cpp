#include "core/cuff/estimation.h"

#include "core/cuff/area.h"
#include "core/cuff/shape.h"

namespace sphygma::cuff {
namespace {

/// Runs every estimation method on one pulse train, applies the profile's corrections and fuses the results.
class EstimateSetBuilder {
public:
    EstimateSetBuilder(const PulseTrain& train, const ProfileConstants& constants)
        : m_train(train), m_constants(constants)
    {}

    EstimateSet run() &&
    {
        m_result.power = estimateFromPower(m_constants.power, wholePulseEstimates);
        m_result.positivePower = estimateFromPower(m_constants.positivePower, positivePartEstimates);
        m_result.fixedRatio = estimateFromCurve(m_constants.fixedRatio, fixedRatioEstimates);
        storeReadout(EstimateId::Sap2, estimateByTriangleRatio(m_train, m_constants.shape));
        storeReadout(EstimateId::Sap2FromTiming, estimateByPeakDelay(m_train, m_constants.shape));
        storeReadout(EstimateId::Map2, estimateByAreaRatio(m_train, m_constants.area));
        m_result.fused = fuse(m_result.values, m_constants.fusion);
        return std::move(m_result);
    }

private:
    std::optional<PowerCurve> estimateFromCurve(const CurveParameters& method, const PerPressure<EstimateId>& estimates)
    {
        auto curve = computePowerCurve(m_train, method);
        if (curve)
            for (const Pressure pressure : allPressures)
                storeReadout(estimates[pressure], findCrossing(*curve, method.crossings[pressure]));
        return curve;
    }

    std::optional<PowerCurve> estimateFromPower(const PowerParameters& method, const PowerEstimateGroup& family)
    {
        auto curve = estimateFromCurve(method.curve, family.crossings);
        if (const auto maximum = curve ? findCurveMaximum(*curve) : std::nullopt) {
            storeReadout(family.fromClamp, Readout{*maximum, PressureScale::Clamp}, method.clampFactor);
            storeReadout(family.fromEnvelope, Readout{*maximum, PressureScale::UpperEnvelope}, method.envelopeFactor);
        }
        const auto systolic = m_result.values[family.crossings.systolic];
        const auto mean = m_result.values[family.crossings.mean];
        const auto diastolic = m_result.values[family.crossings.diastolic];
        if (systolic && mean) storeValue(family.derivedDiastolic, m_constants.cross.diastolicFrom(*systolic, *mean));
        if (systolic && diastolic) storeValue(family.derivedMean, m_constants.cross.meanFrom(*systolic, *diastolic));
        return curve;
    }

    void storeReadout(EstimateId estimate, const std::optional<Readout>& point, double factor = 1)
    {
        m_result.readOffs[estimate] = point;
        if (point) storeValue(estimate, factor * point->value());
    }

    void storeValue(EstimateId estimate, MmHg value)
    {
        m_result.uncorrected[estimate] = value;
        const MmHg corrected = m_constants.corrections[estimate].apply(value);
        if (corrected > 0) m_result.values[estimate] = corrected;
    }

    const PulseTrain& m_train;
    const ProfileConstants& m_constants;
    EstimateSet m_result;
};

} // namespace

const std::optional<PowerCurve>& EstimateSet::sourceCurve(EstimateId estimate) const
{
    static const std::optional<PowerCurve> none;
    switch (estimateInfo(estimate).approach) {
    case EstimateMethod::Power: return power;
    case EstimateMethod::PositivePower: return positivePower;
    case EstimateMethod::FixedRatio: return fixedRatio;
    case EstimateMethod::PowerMaximum:
        return estimate == wholePulseEstimates.fromClamp || estimate == wholePulseEstimates.fromEnvelope
                   ? power
                   : positivePower;
    default: return none;
    }
}

EstimateSet computeEstimates(const PulseTrain& train, const ProfileConstants& constants)
{
    return EstimateSetBuilder(train, constants).run();
}

} // namespace sphygma::cuff

#include "core/cuff/estimation.h"

#include "core/cuff/area.h"
#include "core/cuff/shape.h"

namespace sphygma::cuff {
namespace {

class Estimator {
public:
    Estimator(const PulseTrain& train, const Constants& constants) : m_train(train), m_constants(constants) {}

    Estimation run() &&
    {
        m_result.power = byPower(m_constants.power, wholePulseFamily);
        m_result.positivePower = byPower(m_constants.positivePower, positivePartFamily);
        m_result.fixedRatio = byCurve(m_constants.fixedRatio, fixedRatioEstimates);
        note(Estimate::Sap2, byTriangles(m_train, m_constants.shape));
        note(Estimate::Sap2FromTiming, byPeakDelay(m_train, m_constants.shape));
        note(Estimate::Map2, byArea(m_train, m_constants.area));
        m_result.fused = fuse(m_result.values, m_constants.fusion);
        return std::move(m_result);
    }

private:
    std::optional<PowerCurve> byCurve(const CurveMethod& method, const PerPressure<Estimate>& estimates)
    {
        auto curve = powerCurveOf(m_train, method);
        if (curve)
            for (const Pressure pressure : allPressures)
                note(estimates[pressure], readOff(*curve, method.crossings[pressure]));
        return curve;
    }

    std::optional<PowerCurve> byPower(const PowerMethod& method, const PowerFamily& family)
    {
        auto curve = byCurve(method.curve, family.crossings);
        if (const auto maximum = curve ? maximumOf(*curve) : std::nullopt) {
            note(family.fromClamp, ReadOff{*maximum, Scale::Clamp}, method.clampFactor);
            note(family.fromEnvelope, ReadOff{*maximum, Scale::UpperEnvelope}, method.envelopeFactor);
        }
        const auto systolic = m_result.values[family.crossings.systolic];
        const auto mean = m_result.values[family.crossings.mean];
        const auto diastolic = m_result.values[family.crossings.diastolic];
        if (systolic && mean) noteValue(family.derivedDiastolic, m_constants.cross.diastolicFrom(*systolic, *mean));
        if (systolic && diastolic) noteValue(family.derivedMean, m_constants.cross.meanFrom(*systolic, *diastolic));
        return curve;
    }

    void note(Estimate estimate, const std::optional<ReadOff>& point, double factor = 1)
    {
        m_result.readOffs[estimate] = point;
        if (point) noteValue(estimate, factor * point->value());
    }

    void noteValue(Estimate estimate, MmHg value)
    {
        m_result.uncorrected[estimate] = value;
        const MmHg corrected = m_constants.corrections[estimate].of(value);
        if (corrected > 0) m_result.values[estimate] = corrected;
    }

    const PulseTrain& m_train;
    const Constants& m_constants;
    Estimation m_result;
};

} // namespace

const std::optional<PowerCurve>& Estimation::curveOf(Estimate estimate) const
{
    static const std::optional<PowerCurve> none;
    switch (infoOf(estimate).approach) {
    case Approach::Power: return power;
    case Approach::PositivePower: return positivePower;
    case Approach::FixedRatio: return fixedRatio;
    case Approach::PowerMaximum:
        return estimate == wholePulseFamily.fromClamp || estimate == wholePulseFamily.fromEnvelope ? power
                                                                                                   : positivePower;
    default: return none;
    }
}

Estimation estimate(const PulseTrain& train, const Constants& constants)
{
    return Estimator(train, constants).run();
}

} // namespace sphygma::cuff

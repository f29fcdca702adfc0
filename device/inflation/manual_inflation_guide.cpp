#include "device/inflation/manual_inflation_guide.h"

#include "core/signal/statistics.h"

namespace sphygma::device {
namespace {

constexpr MmHg minInflatedPressure = 45;
constexpr Seconds minEmptyDuration = 0.3;
constexpr MmHg manualReinflationStep = 40;
constexpr MmHgPerSecond minManualDeflationRate = 1.5;
constexpr MmHgPerSecond maxManualDeflationRate = 5;
/// The window is long enough to contain a whole pulse, which the mean then cancels.
constexpr Seconds deflationRateWindow = 1.5;

/// Returns the mean cuff pressure of the window that ended `windowsBack` windows ago.
MmHg windowMeanPressure(std::span<const float> samples, Hertz rate, std::size_t windowsBack)
{
    const std::size_t window = nearestIndex(deflationRateWindow * rate);
    const std::size_t end = saturatingSub(samples.size(), windowsBack * window);
    Series known;
    for (const float sample : samples.first(end).subspan(saturatingSub(end, window)))
        if (!std::isnan(sample)) known.push_back(sample);
    return mean(known);
}

} // namespace

ManualInflationGuide::ManualInflationGuide(AgeGroup age) : m_age(age) {}

InflationPrompt ManualInflationGuide::nextPrompt(std::span<const float> samples, Hertz rate)
{
    for (; m_processedSamples < samples.size(); ++m_processedSamples) {
        // The lower of two consecutive samples is used, so that one garbled value is not taken for an inflation.
        const MmHg pressure = std::min(samples[m_processedSamples], samples[saturatingSub(m_processedSamples, 1)]);
        if (m_processedSamples == 0 || std::isnan(pressure) || std::isnan(samples[m_processedSamples - 1])) continue;
        m_maxPressure = std::max(m_maxPressure, pressure);
        m_emptySamples = pressure < emptyCuffPressure ? m_emptySamples + 1 : 0;
        if (pressure >= emptyCuffPressure) ++m_inflatedSamples;
        m_isFinished =
            m_isFinished || (m_maxPressure > minInflatedPressure && toDouble(m_emptySamples) > minEmptyDuration * rate);
    }
    if (m_maxPressure > cuffPressureLimit(m_age) || toDouble(m_inflatedSamples) > maxInflationTime * rate)
        return InflationPrompt::VentNow;

    const MmHg level = windowMeanPressure(samples, rate, 0);
    const MmHgPerSecond fall = (windowMeanPressure(samples, rate, 1) - level) / deflationRateWindow;
    if (m_insufficientPressure &&
        m_maxPressure < std::min(*m_insufficientPressure + manualReinflationStep, cuffPressureLimit(m_age) - 20))
        return InflationPrompt::PumpHigher;
    if (m_diastolic && level < *m_diastolic - 15) return InflationPrompt::Vent;
    const bool falling = fall > 0.5 && m_maxPressure > minInflatedPressure;
    if (!falling && level > m_maxPressure - 25)
        return m_maxPressure < defaultInflationTarget(m_age) ? InflationPrompt::Pump : InflationPrompt::OpenValve;
    if (m_maxPressure <= minInflatedPressure) return InflationPrompt::Pump;
    if (fall > maxManualDeflationRate) return InflationPrompt::Slower;
    return fall < minManualDeflationRate ? InflationPrompt::Faster : InflationPrompt::GoodRate;
}

void ManualInflationGuide::applyAnalysis(const cuff::CuffAnalysis& live)
{
    const bool falling = live.train != nullptr && live.train->direction == cuff::Direction::Falling;
    m_diastolic = falling && live.reading ? std::optional(live.reading->pressures.diastolic) : std::nullopt;
    if (falling && cuff::isUnderinflated(live))
        m_insufficientPressure = m_insufficientPressure.value_or(m_maxPressure);
    else if (falling)
        m_insufficientPressure.reset();
}

} // namespace sphygma::device

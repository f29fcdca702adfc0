#include "device/procedures/manual_measurement.h"

namespace sphygma::device {
namespace {

constexpr Seconds firstSampleTimeout = 20;
constexpr Seconds endOfStreamTimeout = 3;
constexpr Seconds promptInterval = 0.2;
constexpr Seconds maxManualMeasurementTime = 600;

} // namespace

ManualMeasurement::ManualMeasurement(AgeGroup age) : m_guide(age) {}

std::vector<Command> ManualMeasurement::step(const ProcedureInput& input)
{
    if (m_result) return {};
    m_hasSamples = !input.cuff.empty();
    if (input.recorded > m_lastPromptTime + promptInterval) {
        m_prompt = m_guide.nextPrompt(input.cuff, input.rate);
        m_lastPromptTime = input.recorded;
        m_hasExceededLimit = m_hasExceededLimit || m_prompt == InflationPrompt::VentNow;
    }
    if (!m_hasSamples && input.timeSinceLastSample > firstSampleTimeout)
        abortWithError(
            {ErrorKind::Device,
             Message::tr("No values are received from the device. Check the baud rate and the column setting.")});
    else if (m_guide.isFinished() || input.recorded > maxManualMeasurementTime ||
             (m_hasSamples && input.timeSinceLastSample > endOfStreamTimeout))
        end();
    return {};
}

void ManualMeasurement::end()
{
    ProcedureResult& ending = m_result.emplace();
    if (m_hasExceededLimit)
        ending.warnings.push_back(
            Message::tr("The cuff was inflated too high or for too long. Check the arm, and let it rest."));
    if (m_hasSamples && !m_guide.isFinished())
        ending.warnings.push_back(
            Message::tr("The signal ended before the cuff was empty. If the cuff is still on the arm, deflate it."));
}

void ManualMeasurement::stop()
{
    m_result.emplace().error = stoppedByUserError();
}

void ManualMeasurement::abortWithError(const Error& error)
{
    // The ramp may have been complete before the samples stopped, so the analysis decides whether there is a reading.
    end();
    (m_hasSamples ? m_connectionError : m_result->error) = error;
}

void ManualMeasurement::applyAnalysis(const cuff::CuffAnalysis& live, Seconds /*recorded*/)
{
    m_guide.applyAnalysis(live);
}

} // namespace sphygma::device

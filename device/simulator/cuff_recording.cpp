#include "device/simulator/cuff_recording.h"

#include "core/signal/series.h"

namespace sphygma::simulator {
namespace {

constexpr RampSegment idle{0, 1};
constexpr RampSegment dump{0, 1.5};
constexpr MmHgPerSecond pumpSpeed = 35;
constexpr Seconds stepTime = 0.12;

} // namespace

PressureProgram makeInflationProgram(MmHg top, MmHgPerSecond speed)
{
    constexpr MmHg contact = 30;
    return {idle, {contact, 1.5}, {top, (top - contact) / speed}, dump, idle};
}

PressureProgram makeDeflationProgram(MmHg top, MmHg bottom, MmHgPerSecond speed)
{
    return {idle, {top, top / pumpSpeed}, {bottom, (top - bottom) / speed}, dump, idle};
}

PressureProgram makeSteppedProgram(MmHg from, MmHg to, MmHg step, Seconds hold)
{
    PressureProgram program{idle, {from, from / pumpSpeed}, {from, hold}};
    const std::size_t steps = nearestIndex(std::abs(to - from) / step);
    for (std::size_t i = 1; i <= steps; ++i) {
        const MmHg level = std::lerp(from, to, toDouble(i) / toDouble(steps));
        program.insert(program.end(), {{level, stepTime}, {level, hold}});
    }
    program.insert(program.end(), {dump, idle});
    return program;
}

SimulatedRecording simulateRecording(const CuffScenario& scenario)
{
    CirculationModel body(scenario.patient, scenario.seed);
    ArmModel arm(scenario.cuff, scenario.arm);
    std::mt19937 random(scenario.seed + 1);
    std::normal_distribution noise;
    const Seconds step = 1 / scenario.rate;

    Channel channel{"cuff", "mmHg", scenario.rate, {}};
    MmHg arterialSum = 0;
    MmHg from = 0;
    for (const RampSegment& move : scenario.program) {
        const std::size_t samples = nearestIndex(move.duration * scenario.rate);
        for (std::size_t i = 1; i <= samples; ++i) {
            body.advance(step);
            const MmHg arterial = body.arterialPressure();
            const MmHg sensed = arm.advance(step, std::lerp(from, move.to, toDouble(i) / toDouble(samples)), arterial);
            channel.samples.push_back(
                static_cast<float>(std::round(1000 * (sensed + scenario.noise * noise(random))) / 1000));
            arterialSum += arterial;
        }
        from = move.to;
    }
    const MmHg trueMean = arterialSum / toDouble(channel.samples.size());
    return {{FileFormat::None, Origin::Simulated, {std::move(channel)}, {}, {}}, trueMean};
}

CuffScenario demoScenario()
{
    CuffScenario scenario;
    scenario.patient = {.systolic = 134, .diastolic = 82, .pulse = 68};
    scenario.program = makeInflationProgram(170, 3.2);
    return scenario;
}

} // namespace sphygma::simulator

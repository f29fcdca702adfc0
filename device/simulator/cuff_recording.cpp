#include "device/simulator/cuff_recording.h"

#include "core/signal/series.h"

namespace sphygma::simulator {
namespace {

constexpr Move idle{0, 1};
constexpr Move dump{0, 1.5};
constexpr MmHgPerSecond pumpSpeed = 35;
constexpr Seconds stepTime = 0.12;

} // namespace

Course risingCourse(MmHg top, MmHgPerSecond speed)
{
    constexpr MmHg contact = 30;
    return {idle, {contact, 1.5}, {top, (top - contact) / speed}, dump, idle};
}

Course fallingCourse(MmHg top, MmHg bottom, MmHgPerSecond speed)
{
    return {idle, {top, top / pumpSpeed}, {bottom, (top - bottom) / speed}, dump, idle};
}

Course steppedCourse(MmHg from, MmHg to, MmHg step, Seconds hold)
{
    Course course{idle, {from, from / pumpSpeed}, {from, hold}};
    const std::size_t steps = nearestIndex(std::abs(to - from) / step);
    for (std::size_t i = 1; i <= steps; ++i) {
        const MmHg level = std::lerp(from, to, real(i) / real(steps));
        course.insert(course.end(), {{level, stepTime}, {level, hold}});
    }
    course.insert(course.end(), {dump, idle});
    return course;
}

SimulatedRecording record(const Scene& scene)
{
    Body body(scene.patient, scene.seed);
    Arm arm(scene.cuff, scene.arm);
    std::mt19937 random(scene.seed + 1);
    std::normal_distribution noise;
    const Seconds step = 1 / scene.rate;

    Channel channel{"cuff", "mmHg", scene.rate, {}};
    MmHg arterialSum = 0;
    MmHg from = 0;
    for (const Move& move : scene.course) {
        const std::size_t samples = nearestIndex(move.duration * scene.rate);
        for (std::size_t i = 1; i <= samples; ++i) {
            body.advance(step);
            const MmHg arterial = body.arterial();
            const MmHg sensed = arm.advance(step, std::lerp(from, move.to, real(i) / real(samples)), arterial);
            channel.samples.push_back(
                static_cast<float>(std::round(1000 * (sensed + scene.noise * noise(random))) / 1000));
            arterialSum += arterial;
        }
        from = move.to;
    }
    const MmHg trueMean = arterialSum / real(channel.samples.size());
    return {{FileFormat::None, Origin::Simulated, {std::move(channel)}, {}, {}}, trueMean};
}

Scene demoScene()
{
    Scene scene;
    scene.patient = {.systolic = 134, .diastolic = 82, .pulse = 68};
    scene.course = risingCourse(170, 3.2);
    return scene;
}

} // namespace sphygma::simulator

#include "device/simulator/simulated_device.h"

#include <boost/crc.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <numbers>
#include <utility>

namespace sphygma::simulator {
namespace {

constexpr std::uint32_t sampleMs = 4;
constexpr Seconds sampleStep = sampleMs / 1000.0;
constexpr MmHg sensorNoise = 0.03;
constexpr MmHg inflatedAbove = 15;

constexpr std::array channelSpecs{controller::ChannelSpec{wire::SignalType::Cuff, 0.0125F},
                                  controller::ChannelSpec{wire::SignalType::Ecg, 0.001F},
                                  controller::ChannelSpec{wire::SignalType::Pulse, 0.0001F},
                                  controller::ChannelSpec{wire::SignalType::Spo2, 0.1F},
                                  controller::ChannelSpec{wire::SignalType::Breathing, 0.0001F},
                                  controller::ChannelSpec{wire::SignalType::SecondPulse, 0.0001F}};

controller::DeviceDescriptor makeDescriptor(const SimulatorConfig& setup, std::string_view serial)
{
    return {serial, setup.cuff == SimulatedCuffType::Shell ? wire::CuffType::Shell : wire::CuffType::Air, true,
            1000 / sampleMs, channelSpecs};
}

/// Returns the serial number. It is derived from the simulated defects, so that a failed service check of one simulator
/// does not block another.
std::string makeSerialNumber(const SimulatorConfig& setup)
{
    const auto describeDefects = [](const SimulatorConfig& each) {
        const bool broken =
            each.fault == Fault::Leak || (each.fault >= Fault::PumpStuck && each.fault <= Fault::SensorStuck);
        return fmt::format("{} {} {} {}", each.leakMmHgPerMinuteAt250, each.sensorOffset, each.sensorGain,
                           broken ? std::to_underlying(each.fault) : 0);
    };
    if (!setup.serial.empty()) return setup.serial;
    if (describeDefects(setup) == describeDefects(SimulatorConfig())) return "SIMULATOR";
    boost::crc_32_type sum;
    const std::string defects = describeDefects(setup);
    sum.process_bytes(defects.data(), defects.size());
    return fmt::format("SIMULATOR-{:06X}", sum.checksum() >> 8U);
}

ArmParameters makeArmParameters(const SimulatorConfig& setup)
{
    ArmParameters build = ArmParameters::random(setup.seed);
    if (setup.fault == Fault::Loose) build.coupling *= 0.7;
    return build;
}

} // namespace

SimulatedDevice::SimulatedDevice(const SimulatorConfig& setup)
    : m_setup(setup),
      m_serial(makeSerialNumber(setup)),
      m_random(setup.seed ^ 0x5EEDU),
      m_body(setup.patient, setup.seed),
      m_arm(setup.cuff, makeArmParameters(setup)),
      m_severity(randomBetween(0, 1)),
      m_faultAfter(randomBetween(3, 14)),
      m_acquisitionRandom(setup.seed + 1),
      m_controller(*this, makeDescriptor(setup, m_serial))
{
    m_pneumatics.leakAt250 =
        setup.fault == Fault::Leak ? std::lerp(20, 160, m_severity) : setup.leakMmHgPerMinuteAt250 / 60;
    if (setup.fault == Fault::Loose) m_pneumatics.slack = std::lerp(4, 16, m_severity);
    m_pneumatics.valveStuck = setup.fault == Fault::ValveStuck;
    if (setup.sleep == SleepMode::On) seekToNightTime(0);
}

void SimulatedDevice::seekToNightTime(Seconds time)
{
    m_nightTime = time;
    if (m_setup.sleep != SleepMode::Off && !m_sleeper)
        m_sleeper.emplace(m_setup.night, m_setup.patient.systolic, m_setup.patient.diastolic, m_setup.seed);
}

bool SimulatedDevice::isUnplugged() const
{
    const double hoursAway = m_nightTime.value_or(-1) / 3600 - m_setup.unpluggedAtHours;
    return (m_setup.fault == Fault::Unplug && m_isFaultInjected) ||
           (hoursAway >= 0 && hoursAway < m_setup.unpluggedForHours);
}

void SimulatedDevice::applySleepDrift()
{
    if (!m_nightTime) return;
    *m_nightTime += sampleStep;
    if (!m_sleeper || *m_nightTime < m_lastDriftTime + 0.04) return;
    m_lastDriftTime = *m_nightTime;
    m_body.setDrift(m_sleeper->driftAt(m_lastDriftTime));
}

std::pair<double, double> SimulatedDevice::sampleFinger()
{
    const auto recorded = m_sleeper ? m_sleeper->recordedSpo2At(m_lastDriftTime) : std::nullopt;
    const double spo2 = recorded ? *recorded : m_body.spo2Percent();
    if (m_setup.finger == FingerSide::OtherArm) return {m_body.fingerPpg(), spo2};
    const PatientParameters& now = m_body.patient();
    const Fraction open = std::clamp((now.systolic - m_pneumatics.pressure) / (now.systolic - now.diastolic), 0.0, 1.0);
    m_fingerIschemia += (1 - open - m_fingerIschemia) * sampleStep / 8;
    return {open * m_body.fingerPpg(), spo2 > 100 ? spo2 : spo2 * (1 - 0.15 * m_fingerIschemia)};
}

double SimulatedDevice::acquisitionNoise()
{
    return std::uniform_real_distribution(-0.0035F, 0.0035F)(m_acquisitionRandom);
}

void SimulatedDevice::receive(wire::ByteView bytes)
{
    for (const std::uint8_t byte : applyLineNoise(bytes))
        m_controller.receive(byte);
}

void SimulatedDevice::send(wire::ByteView bytes)
{
    const auto arriving = applyLineNoise(bytes);
    m_output.insert(m_output.end(), arriving.begin(), arriving.end());
}

std::vector<std::uint8_t> SimulatedDevice::takeOutput()
{
    return std::exchange(m_output, {});
}

void SimulatedDevice::setSafe(bool safe)
{
    m_pneumatics.safe = safe;
    if (safe) return;
    m_truth = {};
    m_arterialIntegral = m_systolicDrift = m_diastolicDrift = 0;
    m_sinceBegin = 0;
}

void SimulatedDevice::advance(Seconds duration)
{
    m_pendingTime += duration;
    while (m_pendingTime > sampleStep / 2) {
        step();
        m_pendingTime -= sampleStep;
    }
}

void SimulatedDevice::step()
{
    m_sinceBegin += sampleStep;
    injectFaultIfDue();
    applySleepDrift();
    m_body.advance(sampleStep);
    m_pneumatics.advance(sampleStep);
    const MmHg arterial = m_body.arterialPressure();
    const MmHg onArm = m_isServiceMode
                           ? m_pneumatics.pressure
                           : m_arm.advance(sampleStep, m_pneumatics.pressure, arterial) + sampleMotionArtifact();
    updateGroundTruth(arterial, onArm);

    std::normal_distribution noise;
    if (m_setup.fault != Fault::SensorStuck || !m_isFaultInjected) {
        const auto sensed = [&](MmHg pressure) {
            return m_setup.sensorGain * pressure + m_setup.sensorOffset + sensorNoise * noise(m_random);
        };
        m_sensedCuff = sensed(onArm);
        m_sensedActuator = m_setup.cuff == SimulatedCuffType::Air ? m_sensedCuff : sensed(m_pneumatics.pressure);
    }
    const auto [finger, spo2] = sampleFinger();
    const std::array values{
        m_sensedCuff, m_body.ecgMillivolts() + 0.008 * noise(m_random), finger + 0.002 * noise(m_random),
        spo2,         m_body.respiration() + 5 * acquisitionNoise(),    m_body.secondSitePpg() + acquisitionNoise()};
    std::array<std::int16_t, values.size()> counts{};
    for (std::size_t i = 0; i < values.size(); ++i)
        counts[i] =
            static_cast<std::int16_t>(std::clamp(std::round(values[i] / channelSpecs[i].scale), -32767.0, 32767.0));
    m_controller.addSample(counts);
    m_controller.tick(sampleMs);
}

void SimulatedDevice::injectFaultIfDue()
{
    if (m_pneumatics.safe || m_sinceBegin < m_faultAfter) return;
    m_isFaultInjected = true;
    m_pneumatics.pumpStuck = m_setup.fault == Fault::PumpStuck;
}

/// Simulates brief muscle contractions under the cuff at random times.
MmHg SimulatedDevice::sampleMotionArtifact()
{
    if (m_setup.fault != Fault::Motion) return 0;
    if (m_motionArtifact.left <= 0) {
        if (randomBetween(0, 1) > sampleStep * std::lerp(0.1, 0.8, m_severity)) return 0;
        const Seconds length = randomBetween(0.3, 1.5);
        m_motionArtifact = {length, length, randomBetween(-4, 12)};
    }
    m_motionArtifact.left -= sampleStep;
    return m_motionArtifact.size *
           std::pow(std::sin(std::numbers::pi * m_motionArtifact.left / m_motionArtifact.length), 2) *
           std::min(1.0, m_pneumatics.pressure / 60);
}

void SimulatedDevice::updateGroundTruth(MmHg arterial, MmHg onArm)
{
    m_arterialIntegral += arterial * sampleStep;
    m_systolicDrift += (m_body.patient().systolic - m_setup.patient.systolic) * sampleStep;
    m_diastolicDrift += (m_body.patient().diastolic - m_setup.patient.diastolic) * sampleStep;
    m_truth.last = std::max(onArm, m_pneumatics.pressure);
    m_truth.peak = std::max(m_truth.peak, m_truth.last);
    if (m_truth.last > inflatedAbove) m_truth.inflated += sampleStep;
}

GroundTruth SimulatedDevice::groundTruth() const
{
    GroundTruth truth = m_truth;
    const Seconds time = std::max(m_sinceBegin, sampleStep);
    truth.pressures = {m_setup.patient.systolic + m_systolicDrift / time, m_arterialIntegral / time,
                       m_setup.patient.diastolic + m_diastolicDrift / time};
    return truth;
}

std::vector<std::uint8_t> SimulatedDevice::applyLineNoise(wire::ByteView bytes)
{
    if (isUnplugged()) return {};
    if (m_setup.fault != Fault::NoisyLine) return {bytes.begin(), bytes.end()};

    const Fraction damaged = std::lerp(0.0002, 0.004, m_severity);
    std::vector<std::uint8_t> arriving;
    for (const std::uint8_t byte : bytes) {
        // With equal probability a damaged byte is lost, has a bit flipped, or is preceded by a random byte.
        const double draw = 3 * randomBetween(0, 1) / damaged;
        if (draw < 1) continue;
        if (draw >= 2 && draw < 3) arriving.push_back(static_cast<std::uint8_t>(m_random()));
        arriving.push_back(draw < 2 ? static_cast<std::uint8_t>(byte ^ (1U << (m_random() % 8))) : byte);
    }
    return arriving;
}

double SimulatedDevice::randomBetween(double low, double high)
{
    return std::uniform_real_distribution(low, high)(m_random);
}

} // namespace sphygma::simulator

#include "device/simulator/machine.h"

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

constexpr std::array channelSpecs{controller::ChannelSpec{wire::Signal::Cuff, 0.0125F},
                                  controller::ChannelSpec{wire::Signal::Ecg, 0.001F},
                                  controller::ChannelSpec{wire::Signal::Pulse, 0.0001F},
                                  controller::ChannelSpec{wire::Signal::Spo2, 0.1F},
                                  controller::ChannelSpec{wire::Signal::Breathing, 0.0001F},
                                  controller::ChannelSpec{wire::Signal::SecondPulse, 0.0001F}};

controller::Identity identityOf(const Setup& setup, std::string_view serial)
{
    return {serial, setup.cuff == Cuff::Shell ? wire::Cuff::Shell : wire::Cuff::Air, true, 1000 / sampleMs,
            channelSpecs};
}

/// Simulators with different flaws are different devices, so that one's failed check does not block the other.
std::string serialOf(const Setup& setup)
{
    const auto flawsOf = [](const Setup& each) {
        const bool broken =
            each.fault == Fault::Leak || (each.fault >= Fault::PumpStuck && each.fault <= Fault::SensorStuck);
        return fmt::format("{} {} {} {}", each.leakMmHgPerMinuteAt250, each.sensorOffset, each.sensorGain,
                           broken ? std::to_underlying(each.fault) : 0);
    };
    if (!setup.serial.empty()) return setup.serial;
    if (flawsOf(setup) == flawsOf(Setup())) return "SIMULATOR";
    boost::crc_32_type sum;
    const std::string flaws = flawsOf(setup);
    sum.process_bytes(flaws.data(), flaws.size());
    return fmt::format("SIMULATOR-{:06X}", sum.checksum() >> 8U);
}

ArmBuild armOf(const Setup& setup)
{
    ArmBuild build = ArmBuild::random(setup.seed);
    if (setup.fault == Fault::Loose) build.coupling *= 0.7;
    return build;
}

} // namespace

Machine::Machine(const Setup& setup)
    : m_setup(setup),
      m_serial(serialOf(setup)),
      m_random(setup.seed ^ 0x5EEDU),
      m_body(setup.patient, setup.seed),
      m_arm(setup.cuff, armOf(setup)),
      m_severity(between(0, 1)),
      m_faultAfter(between(3, 14)),
      m_boxRandom(setup.seed + 1),
      m_controller(*this, identityOf(setup, m_serial))
{
    m_pneumatics.leakAt250 =
        setup.fault == Fault::Leak ? std::lerp(20, 160, m_severity) : setup.leakMmHgPerMinuteAt250 / 60;
    if (setup.fault == Fault::Loose) m_pneumatics.slack = std::lerp(4, 16, m_severity);
    m_pneumatics.valveStuck = setup.fault == Fault::ValveStuck;
    if (setup.sleep == Sleep::On) joinNight(0);
}

void Machine::joinNight(Seconds time)
{
    m_nightTime = time;
    if (m_setup.sleep != Sleep::Off && !m_sleeper)
        m_sleeper.emplace(m_setup.night, m_setup.patient.systolic, m_setup.patient.diastolic, m_setup.seed);
}

bool Machine::unplugged() const
{
    const double hoursAway = m_nightTime.value_or(-1) / 3600 - m_setup.awayAtHours;
    return (m_setup.fault == Fault::Unplug && m_faultHasStruck) || (hoursAway >= 0 && hoursAway < m_setup.awayForHours);
}

void Machine::followNight()
{
    if (!m_nightTime) return;
    *m_nightTime += sampleStep;
    if (!m_sleeper || *m_nightTime < m_driftedAt + 0.04) return;
    m_driftedAt = *m_nightTime;
    m_body.setDrift(m_sleeper->driftAt(m_driftedAt));
}

std::pair<double, double> Machine::fingerNow()
{
    const auto recorded = m_sleeper ? m_sleeper->recordedSpo2At(m_driftedAt) : std::nullopt;
    const double spo2 = recorded ? *recorded : m_body.spo2Percent();
    if (m_setup.finger == Finger::OtherArm) return {m_body.fingerPulse(), spo2};
    const Patient& now = m_body.patient();
    const Fraction open = std::clamp((now.systolic - m_pneumatics.pressure) / (now.systolic - now.diastolic), 0.0, 1.0);
    m_fingerStarved += (1 - open - m_fingerStarved) * sampleStep / 8;
    return {open * m_body.fingerPulse(), spo2 > 100 ? spo2 : spo2 * (1 - 0.15 * m_fingerStarved)};
}

double Machine::boxNoise()
{
    return std::uniform_real_distribution(-0.0035F, 0.0035F)(m_boxRandom);
}

void Machine::receive(wire::ByteView bytes)
{
    for (const std::uint8_t byte : overTheLine(bytes))
        m_controller.receive(byte);
}

void Machine::send(wire::ByteView bytes)
{
    const auto arriving = overTheLine(bytes);
    m_output.insert(m_output.end(), arriving.begin(), arriving.end());
}

std::vector<std::uint8_t> Machine::takeOutput()
{
    return std::exchange(m_output, {});
}

void Machine::setSafe(bool safe)
{
    m_pneumatics.safe = safe;
    if (safe) return;
    m_truth = {};
    m_arterialIntegral = m_systolicDrift = m_diastolicDrift = 0;
    m_sinceBegin = 0;
}

void Machine::advance(Seconds duration)
{
    m_owed += duration;
    while (m_owed > sampleStep / 2) {
        step();
        m_owed -= sampleStep;
    }
}

void Machine::step()
{
    m_sinceBegin += sampleStep;
    strikeWhenDue();
    followNight();
    m_body.advance(sampleStep);
    m_pneumatics.advance(sampleStep);
    const MmHg arterial = m_body.arterial();
    const MmHg onArm =
        m_onBench ? m_pneumatics.pressure : m_arm.advance(sampleStep, m_pneumatics.pressure, arterial) + joltNow();
    keepTruth(arterial, onArm);

    std::normal_distribution noise;
    if (m_setup.fault != Fault::SensorStuck || !m_faultHasStruck) {
        const auto sensed = [&](MmHg pressure) {
            return m_setup.sensorGain * pressure + m_setup.sensorOffset + sensorNoise * noise(m_random);
        };
        m_sensedCuff = sensed(onArm);
        m_sensedActuator = m_setup.cuff == Cuff::Air ? m_sensedCuff : sensed(m_pneumatics.pressure);
    }
    const auto [finger, spo2] = fingerNow();
    const std::array values{m_sensedCuff,
                            m_body.ecgMillivolts() + 0.008 * noise(m_random),
                            finger + 0.002 * noise(m_random),
                            spo2,
                            m_body.breath() + 5 * boxNoise(),
                            m_body.secondPulse() + boxNoise()};
    std::array<std::int16_t, values.size()> counts{};
    for (std::size_t i = 0; i < values.size(); ++i)
        counts[i] =
            static_cast<std::int16_t>(std::clamp(std::round(values[i] / channelSpecs[i].scale), -32767.0, 32767.0));
    m_controller.addSample(counts);
    m_controller.tick(sampleMs);
}

void Machine::strikeWhenDue()
{
    if (m_pneumatics.safe || m_sinceBegin < m_faultAfter) return;
    m_faultHasStruck = true;
    m_pneumatics.pumpStuck = m_setup.fault == Fault::PumpStuck;
}

/// A muscle that tenses under the cuff, for a moment, at random.
MmHg Machine::joltNow()
{
    if (m_setup.fault != Fault::Motion) return 0;
    if (m_jolt.left <= 0) {
        if (between(0, 1) > sampleStep * std::lerp(0.1, 0.8, m_severity)) return 0;
        const Seconds length = between(0.3, 1.5);
        m_jolt = {length, length, between(-4, 12)};
    }
    m_jolt.left -= sampleStep;
    return m_jolt.size * std::pow(std::sin(std::numbers::pi * m_jolt.left / m_jolt.length), 2) *
           std::min(1.0, m_pneumatics.pressure / 60);
}

void Machine::keepTruth(MmHg arterial, MmHg onArm)
{
    m_arterialIntegral += arterial * sampleStep;
    m_systolicDrift += (m_body.patient().systolic - m_setup.patient.systolic) * sampleStep;
    m_diastolicDrift += (m_body.patient().diastolic - m_setup.patient.diastolic) * sampleStep;
    m_truth.last = std::max(onArm, m_pneumatics.pressure);
    m_truth.peak = std::max(m_truth.peak, m_truth.last);
    if (m_truth.last > inflatedAbove) m_truth.inflated += sampleStep;
}

Truth Machine::truth() const
{
    Truth truth = m_truth;
    const Seconds time = std::max(m_sinceBegin, sampleStep);
    truth.pressures = {m_setup.patient.systolic + m_systolicDrift / time, m_arterialIntegral / time,
                       m_setup.patient.diastolic + m_diastolicDrift / time};
    return truth;
}

std::vector<std::uint8_t> Machine::overTheLine(wire::ByteView bytes)
{
    if (unplugged()) return {};
    if (m_setup.fault != Fault::NoisyLine) return {bytes.begin(), bytes.end()};

    const Fraction damaged = std::lerp(0.0002, 0.004, m_severity);
    std::vector<std::uint8_t> arriving;
    for (const std::uint8_t byte : bytes) {
        // In equal parts a byte is lost, has a bit flipped, or is preceded by rubbish.
        const double luck = 3 * between(0, 1) / damaged;
        if (luck < 1) continue;
        if (luck >= 2 && luck < 3) arriving.push_back(static_cast<std::uint8_t>(m_random()));
        arriving.push_back(luck < 2 ? static_cast<std::uint8_t>(byte ^ (1U << (m_random() % 8))) : byte);
    }
    return arriving;
}

double Machine::between(double low, double high)
{
    return std::uniform_real_distribution(low, high)(m_random);
}

} // namespace sphygma::simulator

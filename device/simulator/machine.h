#pragma once

#include "device/controller/controller.h"
#include "device/simulator/pneumatics.h"
#include "device/simulator/setup.h"
#include "device/simulator/truth.h"

#include <vector>

namespace sphygma::simulator {

/// A whole device on a patient: the real controller's code on simulated pneumatics and sensors. Bytes go in and out.
class Machine final : private controller::Board {
public:
    explicit Machine(const Setup& setup);
    Machine(const Machine&) = delete;
    Machine& operator=(const Machine&) = delete;

    void receive(wire::ByteView bytes);
    void advance(Seconds duration);
    std::vector<std::uint8_t> takeOutput();

    /// The night's script goes on from this second, unless it is turned off.
    void joinNight(Seconds time);
    bool unplugged() const;
    /// Since the cuff was last told to begin.
    Truth truth() const;
    /// What a reference manometer on the hose would show.
    MmHg pressure() const { return m_pneumatics.pressure; }
    const controller::Controller& controller() const { return m_controller; }

private:
    void send(wire::ByteView bytes) override;
    float actuatorMmHg() override { return static_cast<float>(m_sensedActuator); }
    float cuffMmHg() override { return static_cast<float>(m_sensedCuff); }
    bool pressureSwitchTripped() override { return m_pneumatics.switchTripped; }
    void setFlow(float mmHgPerSecond) override { m_pneumatics.flow = mmHgPerSecond; }
    void setSafe(bool safe) override;
    void openValve(wire::Valve valve) override { m_pneumatics.open = valve; }
    void setService(bool service) override { m_onBench = service; }

    void step();
    void strikeWhenDue();
    void followNight();
    /// The finger's pulse and SpO2, as a cuff on the same arm leaves them.
    std::pair<double, double> fingerNow();
    double boxNoise();
    MmHg joltNow();
    void keepTruth(MmHg arterial, MmHg onArm);
    std::vector<std::uint8_t> overTheLine(wire::ByteView bytes);
    double between(double low, double high);

    Setup m_setup;
    std::string m_serial;
    std::mt19937 m_random;
    Body m_body;
    Arm m_arm;
    Pneumatics m_pneumatics;
    /// A rigid vessel takes the place of the cuff and the arm.
    bool m_onBench = false;
    Seconds m_owed = 0;
    Seconds m_sinceBegin = 0;
    MmHg m_sensedActuator = 0;
    MmHg m_sensedCuff = 0;
    std::vector<std::uint8_t> m_output;

    /// From 0 to 1.
    Fraction m_severity;
    Seconds m_faultAfter;
    bool m_faultHasStruck = false;
    struct Jolt {
        Seconds left = 0;
        Seconds length = 1;
        MmHg size = 0;
    } m_jolt;

    std::optional<Sleeper> m_sleeper;
    std::optional<Seconds> m_nightTime;
    Seconds m_driftedAt = -1;
    /// From 0 to 1.
    Fraction m_fingerStarved = 0;
    /// Apart from the other, so that a seed gives the same cuff reading whatever channels the box has.
    std::minstd_rand m_boxRandom;

    Truth m_truth;
    MmHgSeconds m_systolicDrift = 0;
    MmHgSeconds m_diastolicDrift = 0;
    MmHgSeconds m_arterialIntegral = 0;
    controller::Controller m_controller;
};

} // namespace sphygma::simulator

#pragma once

#include "device/controller/controller.h"
#include "device/simulator/ground_truth.h"
#include "device/simulator/pneumatics.h"
#include "device/simulator/simulator_config.h"

#include <vector>

namespace sphygma::simulator {

/// Simulates a complete device on a patient: it runs the real controller code on simulated pneumatics and sensors, and
/// exchanges protocol bytes with the host.
class SimulatedDevice final : private controller::Board {
public:
    explicit SimulatedDevice(const SimulatorConfig& setup);
    SimulatedDevice(const SimulatedDevice&) = delete;
    SimulatedDevice& operator=(const SimulatedDevice&) = delete;

    void receive(wire::ByteView bytes);
    void advance(Seconds duration);
    std::vector<std::uint8_t> takeOutput();

    /// Continues the simulated night from this time, unless sleep simulation is turned off.
    void seekToNightTime(Seconds time);
    bool isUnplugged() const;
    /// Returns the ground truth for the time since the last inflation began.
    GroundTruth groundTruth() const;
    /// Returns the pressure that a reference manometer on the hose would show.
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
    void setService(bool service) override { m_isServiceMode = service; }

    void step();
    void injectFaultIfDue();
    void applySleepDrift();
    /// Returns the finger's PPG and SpO2, including the effect of a cuff on the same arm.
    std::pair<double, double> sampleFinger();
    double acquisitionNoise();
    MmHg sampleMotionArtifact();
    void updateGroundTruth(MmHg arterial, MmHg onArm);
    std::vector<std::uint8_t> applyLineNoise(wire::ByteView bytes);
    double randomBetween(double low, double high);

    SimulatorConfig m_setup;
    std::string m_serial;
    std::mt19937 m_random;
    CirculationModel m_body;
    ArmModel m_arm;
    Pneumatics m_pneumatics;
    /// During service tests a rigid vessel replaces the cuff and the arm.
    bool m_isServiceMode = false;
    Seconds m_pendingTime = 0;
    Seconds m_sinceBegin = 0;
    MmHg m_sensedActuator = 0;
    MmHg m_sensedCuff = 0;
    std::vector<std::uint8_t> m_output;

    /// The severity of the injected fault, from 0 to 1.
    Fraction m_severity;
    Seconds m_faultAfter;
    bool m_isFaultInjected = false;
    struct MotionArtifact {
        Seconds left = 0;
        Seconds length = 1;
        MmHg size = 0;
    } m_motionArtifact;

    std::optional<SleepModel> m_sleeper;
    std::optional<Seconds> m_nightTime;
    Seconds m_lastDriftTime = -1;
    /// How far the cuff has cut off the finger's perfusion, from 0 to 1.
    Fraction m_fingerIschemia = 0;
    /// This generator is separate, so that a seed gives the same cuff reading whichever channels the acquisition unit
    /// has.
    std::minstd_rand m_acquisitionRandom;

    GroundTruth m_truth;
    MmHgSeconds m_systolicDrift = 0;
    MmHgSeconds m_diastolicDrift = 0;
    MmHgSeconds m_arterialIntegral = 0;
    controller::Controller m_controller;
};

} // namespace sphygma::simulator

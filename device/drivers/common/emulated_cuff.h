#pragma once

#include "device/controller/wire.h"
#include "device/simulator/pneumatics.h"
#include "device/simulator/simulator_config.h"

#include <optional>
#include <utility>

namespace sphygma::simulator {

/// The cuff of an emulated NIBP module. It inflates and deflates like a real one, but the reading is taken directly
/// from the simulated patient.
class EmulatedCuff {
public:
    enum class EndReason : std::uint8_t { Completed, Aborted, Loose, Leak, Movement, OverPressure, Timeout };

    explicit EmulatedCuff(const SimulatorConfig& setup);

    void start();
    void abort();
    /// Controls the pump and valves directly, for the service tests.
    void drive(bool pump, bool firstValveOpen, bool secondValveOpen);
    void advance(Seconds step, const PatientParameters& patient);

    bool isMeasuring() const { return m_phase == CuffPhase::Inflating || m_phase == CuffPhase::Deflating; }
    /// Returns why the measurement ended, once per measurement.
    std::optional<EndReason> takeEndReason() { return std::exchange(m_endReason, {}); }
    /// Returns the pressure in mmHg as the module's sensor reads it, including its gain and offset errors.
    int sensorReading() const;
    MmHg pressure() const { return m_pneumatics.pressure; }
    wire::ControllerState state() const;

private:
    enum class CuffPhase : std::uint8_t { Open, Inflating, Deflating, Driven };

    void finish(EndReason end);

    SimulatorConfig m_setup;
    Pneumatics m_pneumatics;
    CuffPhase m_phase = CuffPhase::Open;
    Seconds m_inflatedFor = 0;
    std::optional<EndReason> m_endReason;
};

} // namespace sphygma::simulator

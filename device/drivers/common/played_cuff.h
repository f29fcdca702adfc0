#pragma once

#include "device/controller/wire.h"
#include "device/simulator/pneumatics.h"
#include "device/simulator/setup.h"

#include <optional>
#include <utility>

namespace sphygma::simulator {

/// The cuff of a played module. It goes up and down as such a one does; its reading is the patient's own pressure.
class ModuleCuff {
public:
    enum class End : std::uint8_t { Read, Aborted, Loose, Leak, Movement, OverPressure, TooLong };

    explicit ModuleCuff(const Setup& setup);

    void start();
    void abort();
    /// For the service tests.
    void drive(bool pump, bool firstValveOpen, bool secondValveOpen);
    void advance(Seconds step, const Patient& patient);

    bool measuring() const { return m_phase == Phase::Rising || m_phase == Phase::Falling; }
    /// Once for each measurement.
    std::optional<End> takeEnd() { return std::exchange(m_end, {}); }
    /// As its sensor has it.
    int sensed() const;
    MmHg pressure() const { return m_air.pressure; }
    wire::State state() const;

private:
    enum class Phase : std::uint8_t { Open, Rising, Falling, Driven };

    void finish(End end);

    Setup m_setup;
    Pneumatics m_air;
    Phase m_phase = Phase::Open;
    Seconds m_inflatedFor = 0;
    std::optional<End> m_end;
};

} // namespace sphygma::simulator

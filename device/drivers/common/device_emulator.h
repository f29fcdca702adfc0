#pragma once

#include "device/drivers/common/bytes.h"
#include "device/drivers/common/emulated_cuff.h"

#include <random>

namespace sphygma::simulator {

/// Base class for emulators of third-party devices. It speaks the device's serial protocol and takes its signals from a
/// simulated patient.
class DeviceEmulator {
public:
    virtual ~DeviceEmulator() = default;

    void receive(wire::ByteView bytes);
    void advance(Seconds duration);
    device::Bytes takeOutput() { return std::exchange(m_output, {}); }
    bool isUnplugged() const;
    const EmulatedCuff& moduleCuff() const { return m_cuff; }

protected:
    DeviceEmulator(const SimulatorConfig& setup, Hertz rate);

    /// Handles the command at the start of `bytes`, which is never empty. Returns the number of bytes consumed, or 0 to
    /// wait for more.
    virtual std::size_t handleCommand(wire::ByteView bytes) { return bytes.size(); }
    /// Is called once per sample period to produce the device's output.
    virtual void emitSample() = 0;

    void send(wire::ByteView bytes) { m_output.insert(m_output.end(), bytes.begin(), bytes.end()); }
    void setRate(Hertz rate) { m_rate = rate; }
    /// Returns true once in every `period` samples.
    bool isEveryNthSample(std::uint64_t period) const { return m_sampleIndex % period == 0; }
    Seconds time() const { return m_time; }
    const CirculationModel& body() const { return m_body; }
    EmulatedCuff& cuff() { return m_cuff; }

    /// Rounds a value and clamps it to the range of a protocol field.
    static int quantize(double value, int minimum, int maximum);
    int systolic() const { return quantize(m_body.patient().systolic, 0, 255); }
    int diastolic() const { return quantize(m_body.patient().diastolic, 0, 255); }
    int meanPressure() const { return diastolic() + (systolic() - diastolic()) / 3; }
    int pulseRate() const { return quantize(m_body.patient().pulse, 1, 254); }
    int respiratoryRate() const { return quantize(m_body.patient().respiratoryRate, 1, 254); }
    int spo2() const;

private:
    Fault m_fault;
    Hertz m_rate;
    CirculationModel m_body;
    EmulatedCuff m_cuff;
    std::optional<SleepModel> m_sleeper;
    device::Bytes m_input;
    device::Bytes m_output;
    Seconds m_pendingTime = 0;
    Seconds m_time = 0;
    std::uint64_t m_sampleIndex = 0;
    std::minstd_rand m_random;
    bool m_unplugged = false;
};

} // namespace sphygma::simulator

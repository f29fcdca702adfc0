#pragma once

#include "device/drivers/common/framed_codec.h"

#include <deque>

namespace sphygma::device {

/// The reasons why an NIBP module gives no reading, independent of the manufacturer.
enum class ModuleFault : std::uint8_t {
    Stopped,
    OverPressure,
    Loose,
    Leak,
    Blocked,
    Timeout,
    WeakPulse,
    Movement,
    OutOfRange,
    HardwareFault,
    Unknown
};

/// Converts a module fault to an error for the user. `code` is the manufacturer's error code.
Error toError(ModuleFault fault, int code);

/// Base class for the codecs of NIBP modules, which compute their own reading. It starts, supervises and aborts a
/// measurement.
class ModuleCodec : public FramedCodec {
public:
    void submitCommand(const Command& command, Seconds now) override;

protected:
    enum class Stage : std::uint8_t { Idle, Starting, Measuring, Aborting };

    /// `pause` is the minimum interval between two commands. The `abort` command is always sent immediately.
    ModuleCodec(DeviceInfo info, Seconds pause, Bytes abort);

    /// Returns the commands that begin a measurement. The last one starts the pump.
    virtual std::vector<Bytes> startCommands(AgeGroup age) = 0;
    /// Is called when no command is queued, so that the codec can request data.
    virtual void poll() {}
    /// Emits samples up to the current time. By default the cuff pressure is the only channel.
    virtual void addSamplesUpToNow();
    void handleTick() override;

    Stage stage() const { return m_stage; }
    void enqueue(Bytes command) { m_queue.push_back(std::move(command)); }
    Seconds timeSinceCuffPressure() const { return now() - m_cuffPressureTime; }
    bool wasInflated() const { return m_status.peakPressure >= emptyCuffPressure; }
    Seconds timeSinceCommand() const { return now() - m_lastCommandTime; }
    /// Records that the module has replied, so that the next command can be sent without the usual pause.
    void markReplyReceived() { m_readyAt = now(); }
    void updateCuffPressure(MmHg pressure);
    /// Returns the latest cuff pressure, or NaN if it is unknown or stale.
    double cuffPressure() const;
    /// Ends the running measurement with this result. The cuff is still supervised until it is empty. A result that
    /// arrives when no measurement is running is stale and is dropped.
    void finishMeasurement(Result<clinical::Vitals> result);
    void reportModuleInfo() { reportDeviceInfo(m_info); }

private:
    void sendAbort();
    void postStatus();

    DeviceInfo m_info;
    Seconds m_commandInterval;
    Bytes m_abortCommand;
    std::deque<Bytes> m_queue;
    Seconds m_readyAt = 0;
    Seconds m_lastCommandTime = -1e9;
    Seconds m_abortAgainAt = 0;
    Stage m_stage = Stage::Idle;
    /// The module has reported the end of the measurement. Some modules stop reporting the cuff pressure after that.
    bool m_hasFinished = false;
    ModuleStatus m_status;
    double m_cuffPressure = missing;
    Seconds m_cuffPressureTime = 0;
    std::optional<Seconds> m_sampledUpTo;
};

/// Converts a module's result. A mean pressure or pulse rate of 0 means that the value is not available.
clinical::Vitals makeVitals(int systolic, int diastolic, int mean, int pulse);
/// Describes a module whose only channel is the cuff pressure.
DeviceInfo cuffOnlyDeviceInfo();

} // namespace sphygma::device

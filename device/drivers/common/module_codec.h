#pragma once

#include "device/drivers/common/framed_codec.h"

#include <deque>

namespace sphygma::device {

/// Why a module gave no reading, in words that all makers share.
enum class ModuleFault : std::uint8_t {
    Stopped,
    OverPressure,
    Loose,
    Leak,
    Blocked,
    TooLong,
    WeakPulse,
    Movement,
    OutOfRange,
    Broken,
    Unknown
};

/// `code` is the maker's own.
Error errorOf(ModuleFault fault, int code);

/// What all cuff modules have in common that compute their own reading: they are started, watched and aborted.
class ModuleCodec : public FramedCodec {
public:
    void command(const Command& command, Seconds now) override;

protected:
    enum class Stage : std::uint8_t { Idle, Starting, Measuring, Aborting };

    /// `pause` is the least time between two commands. An abort waits for nothing.
    ModuleCodec(DeviceInfo info, Seconds pause, Bytes abort);

    /// The last of them starts the pump.
    virtual std::vector<Bytes> commandsToStart(AgeGroup age) = 0;
    /// Is called when there is nothing else to send.
    virtual void poll() {}
    /// By default the cuff's pressure is the only channel.
    virtual void addMomentsUpToNow();
    void passTime() override;

    Stage stage() const { return m_stage; }
    void queue(Bytes command) { m_queue.push_back(std::move(command)); }
    Seconds sinceCuff() const { return now() - m_cuffAt; }
    bool wasInflated() const { return m_status.highest >= emptyCuff; }
    Seconds sinceCommand() const { return now() - m_commandedAt; }
    /// The next command need not wait out the pause.
    void noteAnswer() { m_readyAt = now(); }
    void noteCuff(MmHg pressure);
    /// NaN if it is not known.
    double cuff() const;
    /// Ends a measurement, which is watched until the cuff is empty. At any other time a verdict is an old one, and
    /// is dropped.
    void conclude(Result<clinical::Vitals> verdict);
    void greetNow() { greet(m_info); }

private:
    void sendAbort();
    void postStatus();

    DeviceInfo m_info;
    Seconds m_pause;
    Bytes m_abort;
    std::deque<Bytes> m_queue;
    Seconds m_readyAt = 0;
    Seconds m_commandedAt = -1e9;
    Seconds m_abortAgainAt = 0;
    Stage m_stage = Stage::Idle;
    /// The module has said that the measurement is over. Some say nothing about the cuff after that.
    bool m_concluded = false;
    ModuleStatus m_status;
    double m_cuff = missing;
    Seconds m_cuffAt = 0;
    std::optional<Seconds> m_sampledUpTo;
};

/// A module's 0 stands for "none".
clinical::Vitals vitalsOf(int systolic, int diastolic, int mean, int pulse);
/// For one whose only channel is the cuff's.
DeviceInfo bareModuleInfo();

} // namespace sphygma::device

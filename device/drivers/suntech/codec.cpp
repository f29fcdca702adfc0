#include "device/drivers/common/module_codec.h"
#include "device/drivers/suntech/suntech.h"

namespace sphygma::device::suntech {

namespace {

Bytes encodeRequest(RequestCode request)
{
    return withChecksum({hostStartByte, std::to_underlying(CommandCode::Request), std::to_underlying(request), 0});
}

Bytes encodeDriveCommand(bool pump, bool firstClosed, bool secondClosed)
{
    return withChecksum({hostStartByte, std::to_underlying(CommandCode::Drive), lowByte(pump), lowByte(firstClosed),
                         lowByte(secondClosed)});
}

ModuleFault toModuleFault(int code)
{
    switch (code) {
    case 1: return ModuleFault::WeakPulse;
    case 2:
    case 3: return ModuleFault::Movement;
    case 4: return ModuleFault::Timeout;
    case 85: return ModuleFault::Blocked;
    case 87: return ModuleFault::Loose;
    case 89: return ModuleFault::OverPressure;
    case 90: return ModuleFault::HardwareFault;
    default: return ModuleFault::Unknown;
    }
}

DeviceInfo moduleInfo()
{
    DeviceInfo info = cuffOnlyDeviceInfo();
    info.supportsServiceTests = true;
    return info;
}

/// Runs measurements and service tests on a SunTech Advantage module, polling it for the cuff pressure.
class SunTechCodec : public ModuleCodec {
public:
    /// Only one request is outstanding at a time, and its reply is awaited for at most one second.
    SunTechCodec() : ModuleCodec(moduleInfo(), 1, encodeRequest(RequestCode::Abort)) {}

    void submitCommand(const Command& command, Seconds now) override
    {
        if (std::holds_alternative<BeginServiceCommand>(command)) {
            m_isServiceMode = true;
            enqueue(encodeDriveCommand(false, true, true));
        } else if (const auto* drive = std::get_if<DriveCommand>(&command)) {
            enqueue(encodeDriveCommand(drive->flow > 0, drive->flow >= 0 && drive->open != wire::Valve::First,
                                       drive->open != wire::Valve::Second));
        } else {
            if (std::exchange(m_isServiceMode, false)) write(encodeDriveCommand(false, false, false));
            ModuleCodec::submitCommand(command, now);
        }
    }

private:
    enum class ExpectedReply : std::uint8_t { Acceptance, End, Result };

    FrameLength frameLength(wire::ByteView bytes) const override
    {
        if (bytes[0] != moduleStartByte) return noFrame;
        if (bytes.size() < 2) return std::nullopt;
        const std::size_t length = bytes[1];
        if (length != statusFrameLength && length != pressureFrameLength && length != resultFrameLength && length != 6)
            return noFrame;
        if (bytes.size() < length) return std::nullopt;
        return lowByte(byteSum(bytes.first(length))) == 0 ? length : noFrame;
    }

    std::vector<Bytes> startCommands(AgeGroup age) override
    {
        m_expectedReply = ExpectedReply::Acceptance;
        m_earlyDoneAt.reset();
        return {withChecksum({hostStartByte, std::to_underlying(age == AgeGroup::Child ? CommandCode::StartChild
                                                                                       : CommandCode::StartAdult)})};
    }

    void handleTick() override
    {
        if (m_isServiceMode && timeSinceCuffPressure() > 1.5) {
            submitCommand(VentCommand{}, now());
            failConnection(Message::tr("The module no longer reports the cuff pressure, so the cuff was vented. Check "
                                       "the module's cable and sensor."));
        }
        // A "done" that arrives before the cuff has filled belongs to an earlier command, unless the cuff then stays
        // empty.
        if (wasInflated()) m_earlyDoneAt.reset();
        if (m_earlyDoneAt && now() > *m_earlyDoneAt + 4) m_expectedReply = ExpectedReply::Result;
        ModuleCodec::handleTick();
    }

    void poll() override
    {
        if (stage() == Stage::Measuring && m_expectedReply == ExpectedReply::Result)
            enqueue(encodeRequest(RequestCode::Result));
        else if (timeSinceCommand() >= (m_isServiceMode ? 0.04 : 0.2))
            enqueue(encodeRequest(RequestCode::Pressure));
    }

    void handleFrame(wire::ByteView frame) override
    {
        // The module sends "done" (K) unsolicited, so it is not the reply to a request.
        if (frame.size() != statusFrameLength || frame[2] != 'K') markReplyReceived();
        if (frame.size() == statusFrameLength) handleStatusLetter(frame[2]);
        if (frame.size() == resultFrameLength && m_expectedReply == ExpectedReply::Result)
            finishMeasurement(parseResult(frame));
        if (frame.size() == pressureFrameLength && readLittleEndian<std::int16_t>(frame, 2) >= 0)
            updateCuffPressure(readLittleEndian<std::int16_t>(frame, 2));
    }

    void handleStatusLetter(std::uint8_t letter)
    {
        if (stage() < Stage::Measuring) return;
        if (letter == 'O' && m_expectedReply == ExpectedReply::Acceptance) m_expectedReply = ExpectedReply::End;
        if (letter == 'K' && wasInflated()) m_expectedReply = ExpectedReply::Result;
        if (letter == 'K' && !wasInflated()) m_earlyDoneAt = now();
        if (letter == 'A') finishMeasurement(std::unexpected(toError(ModuleFault::Stopped, 0)));
        if ((letter == 'B' || letter == 'E') && m_expectedReply == ExpectedReply::Acceptance)
            finishMeasurement(
                fail(ErrorKind::Device, Message::tr("The module is busy or refused to start. Measure again.")));
    }

    static Result<clinical::Vitals> parseResult(wire::ByteView frame)
    {
        if (const int code = frame[20]; code != 0 || frame[7] == 0)
            return std::unexpected(toError(toModuleFault(code), code));
        return makeVitals(readLittleEndian<std::uint16_t>(frame, 2), readLittleEndian<std::uint16_t>(frame, 4),
                          readLittleEndian<std::uint16_t>(frame, 18), frame[16]);
    }

    ExpectedReply m_expectedReply = ExpectedReply::End;
    std::optional<Seconds> m_earlyDoneAt;
    bool m_isServiceMode = false;
};

} // namespace

Bytes withChecksum(Bytes frame)
{
    frame.push_back(lowByte(-byteSum(frame)));
    return frame;
}

Driver driver()
{
    return {"suntech", "SunTech Advantage", {Capability::Cuff, Capability::Service}, [](OptionParser&) {
                return DriverConfig{{.baud = 9600}, [] { return std::make_unique<SunTechCodec>(); }, makeEmulator};
            }};
}

} // namespace sphygma::device::suntech

#include "device/drivers/common/module_codec.h"
#include "device/drivers/suntech/suntech.h"

namespace sphygma::device::suntech {

namespace {

Bytes questionOf(Question question)
{
    return sealed({fromHost, std::to_underlying(Order::Ask), std::to_underlying(question), 0});
}

Bytes driveOf(bool pump, bool firstClosed, bool secondClosed)
{
    return sealed(
        {fromHost, std::to_underlying(Order::Drive), lowByte(pump), lowByte(firstClosed), lowByte(secondClosed)});
}

ModuleFault faultOf(int code)
{
    switch (code) {
    case 1: return ModuleFault::WeakPulse;
    case 2:
    case 3: return ModuleFault::Movement;
    case 4: return ModuleFault::TooLong;
    case 85: return ModuleFault::Blocked;
    case 87: return ModuleFault::Loose;
    case 89: return ModuleFault::OverPressure;
    case 90: return ModuleFault::Broken;
    default: return ModuleFault::Unknown;
    }
}

DeviceInfo moduleInfo()
{
    DeviceInfo info = bareModuleInfo();
    info.serviceable = true;
    return info;
}

class Codec : public ModuleCodec {
public:
    /// One question is open at a time, for a second at most.
    Codec() : ModuleCodec(moduleInfo(), 1, questionOf(Question::Abort)) {}

    void command(const Command& command, Seconds now) override
    {
        if (std::holds_alternative<BeginServiceCommand>(command)) {
            m_driven = true;
            queue(driveOf(false, true, true));
        } else if (const auto* drive = std::get_if<DriveCommand>(&command)) {
            queue(driveOf(drive->flow > 0, drive->flow >= 0 && drive->open != wire::Valve::First,
                          drive->open != wire::Valve::Second));
        } else {
            if (std::exchange(m_driven, false)) write(driveOf(false, false, false));
            ModuleCodec::command(command, now);
        }
    }

private:
    enum class Awaited : std::uint8_t { Acceptance, End, Result };

    Length lengthOfFrame(wire::ByteView bytes) const override
    {
        if (bytes[0] != fromModule) return noFrame;
        if (bytes.size() < 2) return std::nullopt;
        const std::size_t length = bytes[1];
        if (length != letterLength && length != pressureLength && length != resultLength && length != 6) return noFrame;
        if (bytes.size() < length) return std::nullopt;
        return lowByte(sumOf(bytes.first(length))) == 0 ? length : noFrame;
    }

    std::vector<Bytes> commandsToStart(AgeGroup age) override
    {
        m_awaited = Awaited::Acceptance;
        m_earlyDoneAt.reset();
        return {sealed({fromHost, std::to_underlying(age == AgeGroup::Child ? Order::StartChild : Order::StartAdult)})};
    }

    void passTime() override
    {
        if (m_driven && sinceCuff() > 1.5) {
            command(VentCommand{}, now());
            giveUp(Message::tr(
                "The module tells no pressure any more, so it was vented. Check its cable and its sensor."));
        }
        // "Done" before the cuff has filled belongs to something else, unless the cuff then stays empty.
        if (wasInflated()) m_earlyDoneAt.reset();
        if (m_earlyDoneAt && now() > *m_earlyDoneAt + 4) m_awaited = Awaited::Result;
        ModuleCodec::passTime();
    }

    void poll() override
    {
        if (stage() == Stage::Measuring && m_awaited == Awaited::Result)
            queue(questionOf(Question::Result));
        else if (sinceCommand() >= (m_driven ? 0.04 : 0.2))
            queue(questionOf(Question::Pressure));
    }

    void takeFrame(wire::ByteView frame) override
    {
        // "Done" comes unasked, so it answers nothing.
        if (frame.size() != letterLength || frame[2] != 'K') noteAnswer();
        if (frame.size() == letterLength) takeLetter(frame[2]);
        if (frame.size() == resultLength && m_awaited == Awaited::Result) conclude(verdictOf(frame));
        if (frame.size() == pressureLength && wholeAt<std::int16_t>(frame, 2) >= 0)
            noteCuff(wholeAt<std::int16_t>(frame, 2));
    }

    void takeLetter(std::uint8_t letter)
    {
        if (stage() < Stage::Measuring) return;
        if (letter == 'O' && m_awaited == Awaited::Acceptance) m_awaited = Awaited::End;
        if (letter == 'K' && wasInflated()) m_awaited = Awaited::Result;
        if (letter == 'K' && !wasInflated()) m_earlyDoneAt = now();
        if (letter == 'A') conclude(std::unexpected(errorOf(ModuleFault::Stopped, 0)));
        if ((letter == 'B' || letter == 'E') && m_awaited == Awaited::Acceptance)
            conclude(fail(ErrorKind::Device, Message::tr("The module is busy, or refused to start. Measure again.")));
    }

    static Result<clinical::Vitals> verdictOf(wire::ByteView frame)
    {
        if (const int code = frame[20]; code != 0 || frame[7] == 0)
            return std::unexpected(errorOf(faultOf(code), code));
        return vitalsOf(wholeAt<std::uint16_t>(frame, 2), wholeAt<std::uint16_t>(frame, 4),
                        wholeAt<std::uint16_t>(frame, 18), frame[16]);
    }

    Awaited m_awaited = Awaited::End;
    std::optional<Seconds> m_earlyDoneAt;
    bool m_driven = false;
};

} // namespace

Bytes sealed(Bytes frame)
{
    frame.push_back(lowByte(-sumOf(frame)));
    return frame;
}

Driver driver()
{
    return {"suntech", "SunTech Advantage", {Ability::Cuff, Ability::Service}, [](Options&) {
                return Wiring{{.baud = 9600}, [] { return std::make_unique<Codec>(); }, makePlayer};
            }};
}

} // namespace sphygma::device::suntech

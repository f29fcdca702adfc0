#include "device/drivers/common/module_codec.h"
#include "device/drivers/par/par.h"

#include <fmt/core.h>

#include <charconv>

namespace sphygma::device::par {

namespace {

constexpr std::size_t statusLength = 39;

/// Parses a decimal field of a frame. A field of dashes gives 0.
int parseField(std::string_view text, std::size_t offset, std::size_t digits)
{
    int number = 0;
    std::from_chars(text.data() + offset, text.data() + offset + digits, number);
    return std::max(number, 0);
}

ModuleFault toModuleFault(int code)
{
    using enum ModuleFault;
    constexpr std::array fromSix{Loose,    Leak,         Blocked,  Timeout, OutOfRange,
                                 Movement, OverPressure, Movement, Leak,    HardwareFault};
    return code >= 6 && code <= 15 ? fromSix.at(static_cast<std::size_t>(code - 6)) : Unknown;
}

bool isCuffFrame(std::string_view text)
{
    return text.size() == 7 && text.find_first_not_of("0123456789") == 3 && text[3] == 'C' && text[5] == 'S';
}

/// Runs measurements on a PAR NIBP module and decodes its cuff pressure and status frames.
class ParCodec : public ModuleCodec {
public:
    explicit ParCodec(BoardVariant board) : ModuleCodec(cuffOnlyDeviceInfo(), 1.05, {abortByte}), m_board(board) {}

private:
    Bytes encodeCommand(CommandCode commandCode) const
    {
        Bytes frame = encodeFrame(withChecksum(fmt::format("{:02};;", std::to_underlying(commandCode))), m_board);
        if (m_board == BoardVariant::Combination) frame.push_back('\r');
        return frame;
    }

    FrameLength frameLength(wire::ByteView bytes) const override
    {
        if (bytes[0] != startByte(m_board)) return noFrame;
        for (std::size_t i = 1; i < bytes.size(); ++i) {
            if (bytes[i] == startByte(m_board) + 1)
                return isValidFrame({bytes.begin() + 1, bytes.begin() + static_cast<std::ptrdiff_t>(i)}) ? i + 1
                                                                                                         : noFrame;
            if (i > statusLength || bytes[i] < ' ' || bytes[i] > '~') return noFrame;
        }
        return std::nullopt;
    }

    static bool isValidFrame(const std::string& text)
    {
        return text == "999" || isCuffFrame(text) ||
               (text.size() == statusLength && text[0] == 'S' &&
                withChecksum(text.substr(0, statusLength - 2)) == text);
    }

    std::vector<Bytes> startCommands(AgeGroup age) override
    {
        m_cycleEnded = false;
        // The module has a neonatal mode but no paediatric one, so children get the adult mode with a lower start
        // pressure.
        return {encodeCommand(CommandCode::Adult),
                encodeCommand(age == AgeGroup::Child ? CommandCode::StartPressure140 : CommandCode::StartPressure160),
                encodeCommand(CommandCode::Manual), encodeCommand(CommandCode::Start)};
    }

    void poll() override
    {
        if ((stage() == Stage::Idle && timeSinceCommand() > 2) || (stage() == Stage::Measuring && m_cycleEnded))
            enqueue(encodeCommand(CommandCode::Status));
    }

    void handleFrame(wire::ByteView frame) override
    {
        const std::string text(frame.begin() + 1, frame.end() - 1);
        if (text == "999") {
            m_cycleEnded = stage() == Stage::Measuring;
            updateCuffPressure(0);
        } else if (isCuffFrame(text)) {
            updateCuffPressure(parseField(text, 0, 3));
        } else {
            handleStatus(text);
        }
    }

    void handleStatus(std::string_view text)
    {
        constexpr char standby = '1';
        constexpr char error = '2';
        const char state = text[1];
        if (state != standby && state != error && state != '6') return;
        if (stage() != Stage::Measuring) updateCuffPressure(0);
        if (!m_cycleEnded && state != error) return;
        // After an error the frame still carries the pressures of the previous measurement.
        if (const int code = parseField(text, 11, 2);
            state == error || (code != 0 && code != 3) || parseField(text, 15, 3) == 0)
            finishMeasurement(std::unexpected(toError(toModuleFault(code), code)));
        else
            finishMeasurement(makeVitals(parseField(text, 15, 3), parseField(text, 18, 3), parseField(text, 21, 3),
                                         parseField(text, 26, 3)));
    }

    BoardVariant m_board;
    bool m_cycleEnded = false;
};

DriverConfig configureDriver(OptionParser& options)
{
    BoardVariant board = BoardVariant::Plain;
    options.readChoice("board", board, "plain combination");
    return {{.baud = board == BoardVariant::Plain ? 4800U : 19'200U},
            [board] { return std::make_unique<ParCodec>(board); },
            [board](const simulator::SimulatorConfig& setup) { return makeEmulator(setup, board); }};
}

} // namespace

std::string withChecksum(std::string_view text)
{
    return fmt::format("{}{:02X}", text, lowByte(std::accumulate(text.begin(), text.end(), 0)));
}

Bytes encodeFrame(std::string_view text, BoardVariant board)
{
    Bytes frame{startByte(board)};
    std::ranges::copy(text, std::back_inserter(frame));
    frame.push_back(lowByte(startByte(board) + 1));
    return frame;
}

Driver driver()
{
    return {"par", "PAR NIBP2010, NIBP2020 UP", {Capability::Cuff}, configureDriver};
}

} // namespace sphygma::device::par

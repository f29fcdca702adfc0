#include "device/drivers/common/module_codec.h"
#include "device/drivers/par/par.h"

#include <fmt/core.h>

#include <charconv>

namespace sphygma::device::par {

namespace {

constexpr std::size_t statusLength = 39;

/// 0 for dashes.
int numberAt(std::string_view text, std::size_t offset, std::size_t digits)
{
    int number = 0;
    std::from_chars(text.data() + offset, text.data() + offset + digits, number);
    return std::max(number, 0);
}

ModuleFault faultOf(int code)
{
    using enum ModuleFault;
    constexpr std::array fromSix{Loose,    Leak,         Blocked,  TooLong, OutOfRange,
                                 Movement, OverPressure, Movement, Leak,    Broken};
    return code >= 6 && code <= 15 ? fromSix.at(static_cast<std::size_t>(code - 6)) : Unknown;
}

bool isCuffFrame(std::string_view text)
{
    return text.size() == 7 && text.find_first_not_of("0123456789") == 3 && text[3] == 'C' && text[5] == 'S';
}

class Codec : public ModuleCodec {
public:
    explicit Codec(Board board) : ModuleCodec(bareModuleInfo(), 1.05, {abortByte}), m_board(board) {}

private:
    Bytes orderOf(Order order) const
    {
        Bytes frame = frameOf(checked(fmt::format("{:02};;", std::to_underlying(order))), m_board);
        if (m_board == Board::Combination) frame.push_back('\r');
        return frame;
    }

    Length lengthOfFrame(wire::ByteView bytes) const override
    {
        if (bytes[0] != startOf(m_board)) return noFrame;
        for (std::size_t i = 1; i < bytes.size(); ++i) {
            if (bytes[i] == startOf(m_board) + 1)
                return isSound({bytes.begin() + 1, bytes.begin() + static_cast<std::ptrdiff_t>(i)}) ? i + 1 : noFrame;
            if (i > statusLength || bytes[i] < ' ' || bytes[i] > '~') return noFrame;
        }
        return std::nullopt;
    }

    static bool isSound(const std::string& text)
    {
        return text == "999" || isCuffFrame(text) ||
               (text.size() == statusLength && text[0] == 'S' && checked(text.substr(0, statusLength - 2)) == text);
    }

    std::vector<Bytes> commandsToStart(AgeGroup age) override
    {
        m_cycleEnded = false;
        // It has no mode for children, only one for newborns.
        return {orderOf(Order::Adult), orderOf(age == AgeGroup::Child ? Order::From140 : Order::From160),
                orderOf(Order::Manual), orderOf(Order::Start)};
    }

    void poll() override
    {
        if ((stage() == Stage::Idle && sinceCommand() > 2) || (stage() == Stage::Measuring && m_cycleEnded))
            queue(orderOf(Order::Status));
    }

    void takeFrame(wire::ByteView frame) override
    {
        const std::string text(frame.begin() + 1, frame.end() - 1);
        if (text == "999") {
            m_cycleEnded = stage() == Stage::Measuring;
            noteCuff(0);
        } else if (isCuffFrame(text)) {
            noteCuff(numberAt(text, 0, 3));
        } else {
            takeStatus(text);
        }
    }

    void takeStatus(std::string_view text)
    {
        constexpr char standby = '1';
        constexpr char error = '2';
        const char state = text[1];
        if (state != standby && state != error && state != '6') return;
        if (stage() != Stage::Measuring) noteCuff(0);
        if (!m_cycleEnded && state != error) return;
        // After an error the pressures are those of the measurement before.
        if (const int code = numberAt(text, 11, 2);
            state == error || (code != 0 && code != 3) || numberAt(text, 15, 3) == 0)
            conclude(std::unexpected(errorOf(faultOf(code), code)));
        else
            conclude(
                vitalsOf(numberAt(text, 15, 3), numberAt(text, 18, 3), numberAt(text, 21, 3), numberAt(text, 26, 3)));
    }

    Board m_board;
    bool m_cycleEnded = false;
};

Wiring wiringFor(Options& options)
{
    Board board = Board::Plain;
    options.choice("board", board, "plain combination");
    return {{.baud = board == Board::Plain ? 4800U : 19'200U},
            [board] { return std::make_unique<Codec>(board); },
            [board](const simulator::Setup& setup) { return makePlayer(setup, board); }};
}

} // namespace

std::string checked(std::string_view text)
{
    return fmt::format("{}{:02X}", text, lowByte(std::accumulate(text.begin(), text.end(), 0)));
}

Bytes frameOf(std::string_view text, Board board)
{
    Bytes frame{startOf(board)};
    std::ranges::copy(text, std::back_inserter(frame));
    frame.push_back(lowByte(startOf(board) + 1));
    return frame;
}

Driver driver()
{
    return {"par", "PAR NIBP2010, NIBP2020 UP", {Ability::Cuff}, wiringFor};
}

} // namespace sphygma::device::par

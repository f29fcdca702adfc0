#include "device/drivers/par/par.h"

#include <fmt/core.h>

namespace sphygma::device::par {

namespace {

class Module : public simulator::Player {
public:
    Module(const simulator::Setup& setup, Board board) : Player(setup, 100), m_board(board) {}

private:
    std::size_t obey(wire::ByteView bytes) override
    {
        constexpr std::size_t length = 8;
        if (bytes[0] == abortByte) cuff().abort();
        if (bytes[0] != startOf(m_board)) return 1;
        if (bytes.size() < length) return 0;
        const auto order = static_cast<Order>(10 * (bytes[1] - '0') + bytes[2] - '0');
        if (order == Order::Start) cuff().start();
        if (order == Order::Status) {
            const int resting = m_code == 0 ? 1 : 2;
            say(checked(
                fmt::format("S{};A0;C00;M{:02};{};T    ;;", cuff().measuring() ? 3 : resting, m_code, m_numbers)));
        }
        return length;
    }

    void say(std::string_view text)
    {
        send(frameOf(text, m_board));
        send(Bytes{'\r'});
    }

    void playMoment() override
    {
        if (cuff().measuring() && isEvery(20)) say(fmt::format("{:03}C0S3", cuff().sensed()));
        const auto end = cuff().takeEnd();
        if (!end) return;
        constexpr std::array codes{0, 0, 6, 7, 11, 12, 9};
        m_code = codes.at(std::to_underlying(*end));
        if (end == simulator::ModuleCuff::End::Read)
            m_numbers = fmt::format("P{:03}{:03}{:03};R{:03}", systolic(), diastolic(), meanPressure(), pulseRate());
        say("999");
    }

    Board m_board;
    int m_code = 0;
    std::string m_numbers = "P---------;R---";
};

} // namespace

std::unique_ptr<simulator::Player> makePlayer(const simulator::Setup& setup, Board board)
{
    return std::make_unique<Module>(setup, board);
}

} // namespace sphygma::device::par

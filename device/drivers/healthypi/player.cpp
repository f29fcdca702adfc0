#include "device/drivers/healthypi/healthypi.h"

namespace sphygma::device::healthypi {

namespace {

class Box : public simulator::Player {
public:
    Box(const simulator::Setup& setup, Board board) : Player(setup, rateOf(board)), m_board(board) {}

private:
    void playMoment() override
    {
        const int ecg = countOf(1000 * body().ecgMillivolts(), -32'000, 32'000);
        const int breath = countOf(500 * body().breath(), -32'000, 32'000);
        const int infrared = countOf(12'000 - 600 * body().fingerPulse(), 0, 16'000);
        const int red = countOf(9000 - 240 * body().fingerPulse(), 0, 16'000);
        constexpr std::int16_t hundredthsOfDegrees = 3650;

        Bytes frame{0x0A, 0xFA, lowByte(m_board == Board::Four ? payloadOfFour : payloadOfFive), 0, 2};
        const auto addBytes = [&frame](std::initializer_list<int> values) {
            for (const int value : values)
                frame.push_back(lowByte(value));
        };
        if (m_board == Board::Four) {
            appendWhole(frame, static_cast<std::int16_t>(m_ecgFilter.pass(ecg)));
            appendWhole(frame, static_cast<std::int16_t>(m_breathFilter.pass(breath)));
            appendWhole(frame, infrared);
            appendWhole(frame, red);
            appendWhole(frame, hundredthsOfDegrees);
            addBytes({breathingRate(), spo2(), pulseRate(), 80, 120, 0});
        } else {
            appendWhole(frame, 256 * ecg);
            appendWhole(frame, breath);
            addBytes({0});
            appendWhole(frame, red);
            appendWhole(frame, infrared);
            appendWhole(frame, hundredthsOfDegrees);
            addBytes({spo2(), pulseRate(), breathingRate()});
        }
        addBytes({0, 0x0B});
        send(frame);
    }

    Board m_board;
    DelayLine<int> m_ecgFilter{0};
    DelayLine<int> m_breathFilter{0};
};

} // namespace

std::unique_ptr<simulator::Player> makePlayer(const simulator::Setup& setup, Board board)
{
    return std::make_unique<Box>(setup, board);
}

} // namespace sphygma::device::healthypi

#include "device/drivers/par/par.h"

#include <fmt/core.h>

namespace sphygma::device::par {

namespace {

/// Emulates a PAR NIBP module.
class ParEmulator : public simulator::DeviceEmulator {
public:
    ParEmulator(const simulator::SimulatorConfig& setup, BoardVariant board)
        : DeviceEmulator(setup, 100), m_board(board)
    {}

private:
    std::size_t handleCommand(wire::ByteView bytes) override
    {
        constexpr std::size_t length = 8;
        if (bytes[0] == abortByte) cuff().abort();
        if (bytes[0] != startByte(m_board)) return 1;
        if (bytes.size() < length) return 0;
        const auto command = static_cast<CommandCode>(10 * (bytes[1] - '0') + bytes[2] - '0');
        if (command == CommandCode::Start) cuff().start();
        if (command == CommandCode::Status) {
            const int resting = m_code == 0 ? 1 : 2;
            sendText(withChecksum(
                fmt::format("S{};A0;C00;M{:02};{};T    ;;", cuff().isMeasuring() ? 3 : resting, m_code, m_resultText)));
        }
        return length;
    }

    void sendText(std::string_view text)
    {
        send(encodeFrame(text, m_board));
        send(Bytes{'\r'});
    }

    void emitSample() override
    {
        if (cuff().isMeasuring() && isEveryNthSample(20)) sendText(fmt::format("{:03}C0S3", cuff().sensorReading()));
        const auto end = cuff().takeEndReason();
        if (!end) return;
        constexpr std::array codes{0, 0, 6, 7, 11, 12, 9};
        m_code = codes.at(std::to_underlying(*end));
        if (end == simulator::EmulatedCuff::EndReason::Completed)
            m_resultText = fmt::format("P{:03}{:03}{:03};R{:03}", systolic(), diastolic(), meanPressure(), pulseRate());
        sendText("999");
    }

    BoardVariant m_board;
    int m_code = 0;
    std::string m_resultText = "P---------;R---";
};

} // namespace

std::unique_ptr<simulator::DeviceEmulator> makeEmulator(const simulator::SimulatorConfig& setup, BoardVariant board)
{
    return std::make_unique<ParEmulator>(setup, board);
}

} // namespace sphygma::device::par

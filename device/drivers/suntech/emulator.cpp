#include "device/drivers/suntech/suntech.h"

namespace sphygma::device::suntech {

namespace {

/// Emulates a SunTech Advantage module.
class SunTechEmulator : public simulator::DeviceEmulator {
public:
    explicit SunTechEmulator(const simulator::SimulatorConfig& setup) : DeviceEmulator(setup, 100) {}

private:
    using EndReason = simulator::EmulatedCuff::EndReason;

    std::size_t handleCommand(wire::ByteView bytes) override
    {
        if (bytes[0] != hostStartByte) return 1;
        if (bytes.size() < 2) return 0;
        const auto command = static_cast<CommandCode>(bytes[1]);
        std::size_t length = command == CommandCode::Request ? 5 : 3;
        if (command == CommandCode::Drive) length = 6;
        if (bytes.size() < length) return 0;
        if (lowByte(byteSum(bytes.first(length))) != 0) return 1;

        if (command == CommandCode::Request) {
            handleRequest(static_cast<RequestCode>(bytes[2]));
        } else if (cuff().isMeasuring()) {
            sendStatusLetter('B');
        } else if (command == CommandCode::Drive) {
            cuff().drive(bytes[2] != 0, bytes[3] == 0, bytes[4] == 0);
            sendStatusLetter('O');
            sendStatusLetter('K');
        } else if (command == CommandCode::StartAdult || command == CommandCode::StartChild) {
            cuff().start();
            sendStatusLetter('O');
        } else {
            sendStatusLetter('E');
        }
        return length;
    }

    void sendStatusLetter(char letter) { send(withChecksum({moduleStartByte, statusFrameLength, lowByte(letter)})); }

    void handleRequest(RequestCode request)
    {
        if (request == RequestCode::Abort) {
            cuff().abort();
            sendStatusLetter('A');
        }
        if (request == RequestCode::Pressure)
            send(withChecksum({moduleStartByte, pressureFrameLength, lowByte(cuff().sensorReading()),
                               lowByte(cuff().sensorReading() >> 8)}));
        if (request == RequestCode::Result) send(withChecksum(m_result));
    }

    void emitSample() override
    {
        const auto end = cuff().takeEndReason();
        if (!end || end == EndReason::Aborted) return;
        constexpr std::array<std::uint8_t, 7> codes{0, 0, 87, 87, 2, 89, 4};
        m_result[20] = codes.at(std::to_underlying(*end));
        if (end == EndReason::Completed) {
            m_result[2] = lowByte(systolic());
            m_result[4] = lowByte(diastolic());
            m_result[7] = 1;
            m_result[16] = lowByte(pulseRate());
            m_result[18] = lowByte(meanPressure());
        }
        sendStatusLetter('K');
    }

    Bytes m_result = [] {
        Bytes none{moduleStartByte, resultFrameLength};
        none.resize(resultFrameLength - 1);
        return none;
    }();
};

} // namespace

std::unique_ptr<simulator::DeviceEmulator> makeEmulator(const simulator::SimulatorConfig& setup)
{
    return std::make_unique<SunTechEmulator>(setup);
}

} // namespace sphygma::device::suntech

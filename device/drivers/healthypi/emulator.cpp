#include "device/drivers/healthypi/healthypi.h"

namespace sphygma::device::healthypi {

namespace {

/// Emulates a HealthyPi v4 or HealthyPi 5, including the filter delay of the v4.
class HealthyPiEmulator : public simulator::DeviceEmulator {
public:
    HealthyPiEmulator(const simulator::SimulatorConfig& setup, BoardVersion board)
        : DeviceEmulator(setup, sampleRate(board)), m_board(board)
    {}

private:
    void emitSample() override
    {
        const int ecg = quantize(1000 * body().ecgMillivolts(), -32'000, 32'000);
        const int breath = quantize(500 * body().respiration(), -32'000, 32'000);
        const int infrared = quantize(12'000 - 600 * body().fingerPpg(), 0, 16'000);
        const int red = quantize(9000 - 240 * body().fingerPpg(), 0, 16'000);
        constexpr std::int16_t hundredthsOfDegrees = 3650;

        Bytes frame{0x0A, 0xFA, lowByte(m_board == BoardVersion::V4 ? v4PayloadLength : v5PayloadLength), 0, 2};
        const auto addBytes = [&frame](std::initializer_list<int> values) {
            for (const int value : values)
                frame.push_back(lowByte(value));
        };
        if (m_board == BoardVersion::V4) {
            appendLittleEndian(frame, static_cast<std::int16_t>(m_ecgFilter.process(ecg)));
            appendLittleEndian(frame, static_cast<std::int16_t>(m_breathFilter.process(breath)));
            appendLittleEndian(frame, infrared);
            appendLittleEndian(frame, red);
            appendLittleEndian(frame, hundredthsOfDegrees);
            addBytes({respiratoryRate(), spo2(), pulseRate(), 80, 120, 0});
        } else {
            appendLittleEndian(frame, 256 * ecg);
            appendLittleEndian(frame, breath);
            addBytes({0});
            appendLittleEndian(frame, red);
            appendLittleEndian(frame, infrared);
            appendLittleEndian(frame, hundredthsOfDegrees);
            addBytes({spo2(), pulseRate(), respiratoryRate()});
        }
        addBytes({0, 0x0B});
        send(frame);
    }

    BoardVersion m_board;
    DelayLine<int> m_ecgFilter{0};
    DelayLine<int> m_breathFilter{0};
};

} // namespace

std::unique_ptr<simulator::DeviceEmulator> makeEmulator(const simulator::SimulatorConfig& setup, BoardVersion board)
{
    return std::make_unique<HealthyPiEmulator>(setup, board);
}

} // namespace sphygma::device::healthypi

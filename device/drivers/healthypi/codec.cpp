#include "device/drivers/common/framed_codec.h"
#include "device/drivers/healthypi/healthypi.h"

#include <deque>

namespace sphygma::device::healthypi {

namespace {

constexpr std::size_t ecgBatchLength = 50;
constexpr std::size_t ppgBatchLength = 19;
constexpr std::size_t samplesPerBatch = 8;

/// Decodes the frames of the HealthyPi v4 and HealthyPi 5 into ECG, PPG, respiration, SpO2 and heart rate.
class HealthyPiCodec : public FramedCodec {
    FrameLength frameLength(wire::ByteView bytes) const override
    {
        if (bytes[0] != 0x0A || (bytes.size() > 1 && bytes[1] != 0xFA)) return noFrame;
        if (bytes.size() < headerLength) return std::nullopt;
        const std::size_t payload = readLittleEndian<std::uint16_t>(bytes, 2);
        const std::uint8_t type = bytes[4];
        const bool known = (type == 2 && (payload == v4PayloadLength || payload == v5PayloadLength)) ||
                           (type == 3 && payload == ecgBatchLength) || (type == 4 && payload == ppgBatchLength);
        const std::size_t length = headerLength + payload + 2;
        if (!known) return noFrame;
        if (bytes.size() < length) return std::nullopt;
        // The protocol has no checksum, so every fixed byte must match.
        return bytes[length - 2] == 0 && bytes[length - 1] == 0x0B ? length : noFrame;
    }

    void handleFrame(wire::ByteView frame) override
    {
        const wire::ByteView data = frame.subspan(headerLength, frame.size() - headerLength - 2);
        const Hertz rate = sampleRate(data.size() == v4PayloadLength ? BoardVersion::V4 : BoardVersion::V5);
        // The amplitudes depend on the firmware, so they have no unit.
        if (!isIdentified()) {
            DeviceInfo info =
                makeDeviceInfo(rate, {{"ECG", ""}, {"PPG", ""}, {"Resp", ""}, {"SpO2", "%"}, {"Heart rate", "/min"}});
            if (frame[4] != 2) info.recordingTemplate.clocks = ClockSharing::Separate;
            reportDeviceInfo(std::move(info));
        }
        const std::size_t lost = addGapBefore(frame, rate, frame[4] == 2 ? 1 : samplesPerBatch);
        for (std::size_t i = 0; i < std::min(lost, v4FilterDelay); ++i)
            m_ppgDelay.process(missing);
        if (data.size() == v4PayloadLength) decodeV4Frame(data);
        if (data.size() == v5PayloadLength) decodeV5Frame(data);
        if (data.size() == ecgBatchLength) decodeEcgBatch(data);
        if (data.size() == ppgBatchLength) decodePpgBatch(data);
    }

    /// Inverts the photodiode signal, because less light is transmitted in systole.
    static double lightToPpg(double light) { return -light; }

    /// Decodes a v4 frame. Bytes 17 and 18 look like a blood pressure but are placeholders.
    void decodeV4Frame(wire::ByteView data)
    {
        const double leadOff = (data[19] & 0x1F) != 0 ? missing : 0;
        addSamples({readLittleEndian<std::int16_t>(data, 0) + leadOff,
                    m_ppgDelay.process(lightToPpg(readLittleEndian<std::int32_t>(data, 4))),
                    readLittleEndian<std::int16_t>(data, 2) + leadOff, missingIfOutside(data[15], 1, 100),
                    missingIfOutside(data[16], 1, 255) + leadOff});
    }

    void decodeV5Frame(wire::ByteView data)
    {
        if (data[8] == 0) m_respiration = readLittleEndian<std::int32_t>(data, 4);
        addSamples({static_cast<double>(readLittleEndian<std::int32_t>(data, 0)),
                    lightToPpg(readLittleEndian<std::int32_t>(data, 13)), m_respiration,
                    missingIfOutside(data[19], 1, 100), missingIfOutside(data[20], 1, 255)});
    }

    /// Decodes a batch of ECG samples. The PPG arrives in separate batches at an unknown rate, so its samples are
    /// spread evenly over the ECG samples.
    void decodeEcgBatch(wire::ByteView data)
    {
        ++m_ecgBatches;
        for (std::size_t i = 0; i < samplesPerBatch; ++i) {
            for (m_ppgSamplesDue += toDouble(m_ppgBatches) / toDouble(m_ecgBatches); m_ppgSamplesDue >= 1;
                 --m_ppgSamplesDue) {
                if (m_ppgQueue.empty()) continue;
                m_ppg = m_ppgQueue.front();
                m_ppgQueue.pop_front();
            }
            addSamples({static_cast<double>(readLittleEndian<std::int32_t>(data, 4 * i)), m_ppg,
                        static_cast<double>(readLittleEndian<std::int32_t>(data, 32 + 4 * (i / 2))), m_spo2,
                        missingIfOutside(data[48], 1, 255)});
        }
        if (now() - m_lastPpgTime > 3) m_ppg = m_spo2 = missing;
    }

    void decodePpgBatch(wire::ByteView data)
    {
        ++m_ppgBatches;
        m_lastPpgTime = now();
        for (std::size_t i = 0; i < samplesPerBatch; ++i)
            m_ppgQueue.push_back(lightToPpg(readLittleEndian<std::int16_t>(data, 2 * i)));
        while (m_ppgQueue.size() > 4 * samplesPerBatch)
            m_ppgQueue.pop_front();
        m_spo2 = missingIfOutside(data[16], 1, 100);
    }

    /// Delays the PPG of the v4 so that it is aligned with the filtered ECG.
    DelayLine<double> m_ppgDelay{missing};
    double m_respiration = missing;
    double m_ppg = missing;
    double m_spo2 = missing;
    std::deque<double> m_ppgQueue;
    std::size_t m_ecgBatches = 0;
    std::size_t m_ppgBatches = 0;
    double m_ppgSamplesDue = 0;
    Seconds m_lastPpgTime = 0;
};

DriverConfig configureDriver(OptionParser& options)
{
    // Only the emulator needs this option. The codec recognises the board from its frames.
    BoardVersion board = BoardVersion::V5;
    options.readChoice("board", board, "5 4");
    return {{},
            [] { return std::make_unique<HealthyPiCodec>(); },
            [board](const simulator::SimulatorConfig& setup) { return makeEmulator(setup, board); }};
}

} // namespace

Driver driver()
{
    using enum Capability;
    return {"healthypi", "HealthyPi v4, HealthyPi 5", {Ecg, PulseWave, PulseArrival, Spo2}, configureDriver};
}

} // namespace sphygma::device::healthypi

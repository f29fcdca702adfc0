#include "device/drivers/common/framed_codec.h"
#include "device/drivers/contec/contec.h"

namespace sphygma::device::contec {

namespace {

/// Starts the live stream of a Contec oximeter, keeps it alive, and decodes it into PPG, SpO2 and pulse rate.
class ContecCodec : public FramedCodec {
public:
    ContecCodec() { sendCommand(CommandCode::StopTransfer); }

    void prepareToClose() override { sendCommand(CommandCode::Stop); }

private:
    void sendCommand(CommandCode order) { write(encodePacket(PacketType::Command, {std::to_underlying(order)})); }

    void handleTick() override
    {
        if (now() >= m_startAt) {
            sendCommand(CommandCode::Start);
            m_startAt = now() + 2;
        }
        // Without keep-alive commands the device stops streaming after 30 s.
        if (now() >= m_keepAliveAt) {
            sendCommand(CommandCode::KeepAlive);
            m_keepAliveAt = now() + 4;
        }
        FramedCodec::handleTick();
    }

    FrameLength frameLength(wire::ByteView bytes) const override
    {
        if (hasBit(bytes[0], 7)) return noFrame;
        const bool live = static_cast<PacketType>(bytes[0]) == PacketType::Live;
        for (std::size_t i = 1; i < std::min(packetLength, bytes.size()); ++i)
            if (!hasBit(bytes[i], 7)) return live || i == 1 ? noFrame : i;
        return bytes.size() < packetLength ? std::nullopt : FrameLength(packetLength);
    }

    void handleFrame(wire::ByteView frame) override
    {
        if (static_cast<PacketType>(frame[0]) != PacketType::Live) return;
        if (!isIdentified())
            reportDeviceInfo(makeDeviceInfo(liveRate, {{"PPG", ""}, {"SpO2", "%"}, {"Pulse rate", "/min"}}));
        m_startAt = now() + 2;
        addGapBefore(frame, liveRate);
        const PacketData data = decodePacket(frame);
        // With no finger in the probe, real devices send 0, although their manual specifies 127 and 255.
        const double fingerOut = hasBit(data[0], 7) ? missing : 0;
        const double unsure = hasBit(data[1], 7) ? missing : fingerOut;
        addSamples({(data[1] & 0x7F) + fingerOut, missingIfOutside(data[4], 1, 100) + unsure,
                    missingIfOutside(data[3], 1, 254) + unsure});
    }

    Seconds m_startAt = 0;
    Seconds m_keepAliveAt = 1;
};

} // namespace

Bytes encodePacket(PacketType packet, const PacketData& data)
{
    Bytes bytes{std::to_underlying(packet), 0x80};
    for (std::size_t i = 0; i < data.size(); ++i) {
        bytes[1] |= lowByte((data.at(i) >> 7) << i);
        bytes.push_back(lowByte(data.at(i) | 0x80));
    }
    return bytes;
}

PacketData decodePacket(wire::ByteView packet)
{
    PacketData data{};
    for (std::size_t i = 0; i < data.size(); ++i)
        data.at(i) = lowByte((packet[2 + i] & 0x7F) | (((packet[1] >> i) & 1) << 7));
    return data;
}

Driver driver()
{
    return {
        "contec",
        "Contec CMS50D+ (4.6), CMS50E, CMS50FW",
        {Capability::PulseWave, Capability::Spo2},
        [](OptionParser&) { return DriverConfig{{}, [] { return std::make_unique<ContecCodec>(); }, makeEmulator}; }};
}

} // namespace sphygma::device::contec

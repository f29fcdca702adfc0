#include "device/drivers/common/framed_codec.h"
#include "device/drivers/contec/contec.h"

namespace sphygma::device::contec {

namespace {

class Codec : public FramedCodec {
public:
    Codec() { order(Order::StopTransfer); }

    void hangUp() override { order(Order::Stop); }

private:
    void order(Order order) { write(packetOf(Packet::Order, {std::to_underlying(order)})); }

    void passTime() override
    {
        if (now() >= m_startAt) {
            order(Order::Start);
            m_startAt = now() + 2;
        }
        // Without these the stream ends after half a minute.
        if (now() >= m_keepAliveAt) {
            order(Order::KeepAlive);
            m_keepAliveAt = now() + 4;
        }
        FramedCodec::passTime();
    }

    Length lengthOfFrame(wire::ByteView bytes) const override
    {
        if (hasBit(bytes[0], 7)) return noFrame;
        const bool live = static_cast<Packet>(bytes[0]) == Packet::Live;
        for (std::size_t i = 1; i < std::min(packetLength, bytes.size()); ++i)
            if (!hasBit(bytes[i], 7)) return live || i == 1 ? noFrame : i;
        return bytes.size() < packetLength ? std::nullopt : Length(packetLength);
    }

    void takeFrame(wire::ByteView frame) override
    {
        if (static_cast<Packet>(frame[0]) != Packet::Live) return;
        if (!greeted()) greet(infoWith(liveRate, {{"PPG", ""}, {"SpO2", "%"}, {"Pulse rate", "/min"}}));
        m_startAt = now() + 2;
        addGapBefore(frame, liveRate);
        const Data data = dataOf(frame);
        // With no finger, real units send 0 where their manual has 127 and 255.
        const double fingerOut = hasBit(data[0], 7) ? missing : 0;
        const double unsure = hasBit(data[1], 7) ? missing : fingerOut;
        addMoment({(data[1] & 0x7F) + fingerOut, validWithin(data[4], 1, 100) + unsure,
                   validWithin(data[3], 1, 254) + unsure});
    }

    Seconds m_startAt = 0;
    Seconds m_keepAliveAt = 1;
};

} // namespace

Bytes packetOf(Packet packet, const Data& data)
{
    Bytes bytes{std::to_underlying(packet), 0x80};
    for (std::size_t i = 0; i < data.size(); ++i) {
        bytes[1] |= lowByte((data.at(i) >> 7) << i);
        bytes.push_back(lowByte(data.at(i) | 0x80));
    }
    return bytes;
}

Data dataOf(wire::ByteView packet)
{
    Data data{};
    for (std::size_t i = 0; i < data.size(); ++i)
        data.at(i) = lowByte((packet[2 + i] & 0x7F) | (((packet[1] >> i) & 1) << 7));
    return data;
}

Driver driver()
{
    return {"contec", "Contec CMS50D+ (4.6), CMS50E, CMS50FW", {Ability::PulseWave, Ability::Spo2}, [](Options&) {
                return Wiring{{}, [] { return std::make_unique<Codec>(); }, makePlayer};
            }};
}

} // namespace sphygma::device::contec

#include "device/drivers/bci/bci.h"
#include "device/drivers/common/framed_codec.h"

namespace sphygma::device::bci {

namespace {

/// Decodes BCI packets into PPG, SpO2 and pulse rate.
class BciCodec : public FramedCodec {
public:
    explicit BciCodec(Manufacturer maker) : m_maker(maker) {}

private:
    FrameLength frameLength(wire::ByteView bytes) const override
    {
        constexpr std::size_t length = 5;
        for (std::size_t i = 0; i < std::min(length, bytes.size()); ++i)
            if (hasBit(bytes[i], 7) != (i == 0)) return noFrame;
        return bytes.size() < length ? std::nullopt : FrameLength(length);
    }

    void handleFrame(wire::ByteView frame) override
    {
        if (!isIdentified())
            reportDeviceInfo(makeDeviceInfo(sampleRate(m_maker), {{"PPG", ""}, {"SpO2", "%"}, {"Pulse rate", "/min"}}));
        addGapBefore(frame, sampleRate(m_maker));
        const bool berry = m_maker == Manufacturer::Berry;
        // On Contec devices bit 5 means that SpO2 is falling, so only on Berry devices does it invalidate the sample.
        if (hasBit(frame[0], 4) || (berry && hasBit(frame[0], 5)) || hasBit(frame[2], 4)) {
            addSamples({missing, missing, missing});
            return;
        }
        const double searching = hasBit(frame[2], 5) ? missing : 0;
        addSamples({berry ? missingIfOutside(frame[1], 1, 100) : frame[1],
                    missingIfOutside(frame[4], 1, 100) + searching,
                    missingIfOutside(frame[3] + (hasBit(frame[2], 6) ? 128 : 0), 1, 254) + searching});
    }

    Manufacturer m_maker;
};

DriverConfig configureDriver(OptionParser& options)
{
    Manufacturer maker = Manufacturer::Berry;
    options.readChoice("maker", maker, "berry contec");
    return {maker == Manufacturer::Berry ? SerialSettings() : SerialSettings{19'200, Parity::Odd},
            [maker] { return std::make_unique<BciCodec>(maker); },
            [maker](const simulator::SimulatorConfig& setup) { return makeEmulator(setup, maker); }};
}

} // namespace

Driver driver()
{
    return {
        "bci", "Berry BM1000, Contec CMS50 (19200 baud)", {Capability::PulseWave, Capability::Spo2}, configureDriver};
}

} // namespace sphygma::device::bci

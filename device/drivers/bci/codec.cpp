#include "device/drivers/bci/bci.h"
#include "device/drivers/common/framed_codec.h"

namespace sphygma::device::bci {

namespace {

class Codec : public FramedCodec {
public:
    explicit Codec(Maker maker) : m_maker(maker) {}

private:
    Length lengthOfFrame(wire::ByteView bytes) const override
    {
        constexpr std::size_t length = 5;
        for (std::size_t i = 0; i < std::min(length, bytes.size()); ++i)
            if (hasBit(bytes[i], 7) != (i == 0)) return noFrame;
        return bytes.size() < length ? std::nullopt : Length(length);
    }

    void takeFrame(wire::ByteView frame) override
    {
        if (!greeted()) greet(infoWith(rateOf(m_maker), {{"PPG", ""}, {"SpO2", "%"}, {"Pulse rate", "/min"}}));
        addGapBefore(frame, rateOf(m_maker));
        const bool berry = m_maker == Maker::Berry;
        // To Contec the fifth bit means that the SpO2 is falling.
        if (hasBit(frame[0], 4) || (berry && hasBit(frame[0], 5)) || hasBit(frame[2], 4)) {
            addMoment({missing, missing, missing});
            return;
        }
        const double searching = hasBit(frame[2], 5) ? missing : 0;
        addMoment({berry ? validWithin(frame[1], 1, 100) : frame[1], validWithin(frame[4], 1, 100) + searching,
                   validWithin(frame[3] + (hasBit(frame[2], 6) ? 128 : 0), 1, 254) + searching});
    }

    Maker m_maker;
};

Wiring wiringFor(Options& options)
{
    Maker maker = Maker::Berry;
    options.choice("maker", maker, "berry contec");
    return {maker == Maker::Berry ? SerialLine() : SerialLine{19'200, Parity::Odd},
            [maker] { return std::make_unique<Codec>(maker); },
            [maker](const simulator::Setup& setup) { return makePlayer(setup, maker); }};
}

} // namespace

Driver driver()
{
    return {"bci", "Berry BM1000, Contec CMS50 (19200 baud)", {Ability::PulseWave, Ability::Spo2}, wiringFor};
}

} // namespace sphygma::device::bci

#include "device/drivers/suntech/suntech.h"

namespace sphygma::device::suntech {

namespace {

class Module : public simulator::Player {
public:
    explicit Module(const simulator::Setup& setup) : Player(setup, 100) {}

private:
    using End = simulator::ModuleCuff::End;

    std::size_t obey(wire::ByteView bytes) override
    {
        if (bytes[0] != fromHost) return 1;
        if (bytes.size() < 2) return 0;
        const auto order = static_cast<Order>(bytes[1]);
        std::size_t length = order == Order::Ask ? 5 : 3;
        if (order == Order::Drive) length = 6;
        if (bytes.size() < length) return 0;
        if (lowByte(sumOf(bytes.first(length))) != 0) return 1;

        if (order == Order::Ask) {
            answer(static_cast<Question>(bytes[2]));
        } else if (cuff().measuring()) {
            say('B');
        } else if (order == Order::Drive) {
            cuff().drive(bytes[2] != 0, bytes[3] == 0, bytes[4] == 0);
            say('O');
            say('K');
        } else if (order == Order::StartAdult || order == Order::StartChild) {
            cuff().start();
            say('O');
        } else {
            say('E');
        }
        return length;
    }

    void say(char letter) { send(sealed({fromModule, letterLength, lowByte(letter)})); }

    void answer(Question question)
    {
        if (question == Question::Abort) {
            cuff().abort();
            say('A');
        }
        if (question == Question::Pressure)
            send(sealed({fromModule, pressureLength, lowByte(cuff().sensed()), lowByte(cuff().sensed() >> 8)}));
        if (question == Question::Result) send(sealed(m_result));
    }

    void playMoment() override
    {
        const auto end = cuff().takeEnd();
        if (!end || end == End::Aborted) return;
        constexpr std::array<std::uint8_t, 7> codes{0, 0, 87, 87, 2, 89, 4};
        m_result[20] = codes.at(std::to_underlying(*end));
        if (end == End::Read) {
            m_result[2] = lowByte(systolic());
            m_result[4] = lowByte(diastolic());
            m_result[7] = 1;
            m_result[16] = lowByte(pulseRate());
            m_result[18] = lowByte(meanPressure());
        }
        say('K');
    }

    Bytes m_result = [] {
        Bytes none{fromModule, resultLength};
        none.resize(resultLength - 1);
        return none;
    }();
};

} // namespace

std::unique_ptr<simulator::Player> makePlayer(const simulator::Setup& setup)
{
    return std::make_unique<Module>(setup);
}

} // namespace sphygma::device::suntech

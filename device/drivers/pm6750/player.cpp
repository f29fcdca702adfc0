#include "device/drivers/pm6750/pm6750.h"

#include <set>

namespace sphygma::device::pm6750 {

namespace {

class Module : public simulator::Player {
public:
    explicit Module(const simulator::Setup& setup) : Player(setup, ecgRate) {}

private:
    std::size_t obey(wire::ByteView bytes) override
    {
        const auto length = lengthOf(bytes);
        if (length != 6U) return length ? std::max<std::size_t>(*length, 1) : 0;
        const auto order = static_cast<Order>(bytes[3]);
        const bool on = bytes[4] != 0;
        if (order == Order::Measure && on) cuff().start();
        if (order == Order::Measure && !on) cuff().abort();
        m_outputs.erase(order);
        if (on) m_outputs.insert(order);
        return *length;
    }

    void sendPacket(Packet packet, std::initializer_list<int> values)
    {
        Bytes content{std::to_underlying(packet)};
        for (const int value : values)
            content.push_back(lowByte(value));
        send(frameOf(content));
    }

    void playMoment() override
    {
        if (m_outputs.contains(Order::Ecg)) {
            const auto lead = [this](double share) {
                return countOf(ecgBaseline + 70 * share * body().ecgMillivolts(), 1, 249);
            };
            sendPacket(Packet::Ecg, {lead(0.6), lead(1), lead(0.4), lead(-0.8), lead(0.1), lead(0.7), lead(0.9)});
            if (isEvery(250)) sendPacket(Packet::Rates, {0x14, pulseRate(), breathingRate(), 0, 1});
        }
        if (m_outputs.contains(Order::Oximeter) && isEvery(250)) sendPacket(Packet::Oximeter, {0, spo2(), pulseRate()});
        if (m_outputs.contains(Order::Pleth) && isEvery(5))
            sendPacket(Packet::Pleth, {countOf(10 + 75 * body().fingerPulse(), 0, 100)});
        if (m_outputs.contains(Order::Breathing) && isEvery(5))
            sendPacket(Packet::Breathing, {countOf(125 + 60 * body().breath(), 0, 250)});

        const auto statusOf = [](CuffState state) { return std::to_underlying(state) << 2; };
        if (cuff().measuring() && isEvery(125))
            sendPacket(Packet::Cuff, {statusOf(CuffState::Measuring), cuff().sensed() / 2, 0, 0, 0});
        if (const auto end = cuff().takeEnd()) {
            using enum CuffState;
            constexpr std::array states{Finished, Stopped, Loose, Loose, Interference, OverPressure, TooLong};
            const int read = end == simulator::ModuleCuff::End::Read ? 1 : 0;
            sendPacket(Packet::Cuff, {statusOf(states.at(std::to_underlying(*end))), 0, read * systolic(),
                                      read * meanPressure(), read * diastolic()});
        }
    }

    std::set<Order> m_outputs;
};

} // namespace

std::unique_ptr<simulator::Player> makePlayer(const simulator::Setup& setup)
{
    return std::make_unique<Module>(setup);
}

} // namespace sphygma::device::pm6750

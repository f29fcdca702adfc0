#include "device/station/simulator_link.h"

#include "device/simulator/machine.h"

namespace sphygma::device {
namespace {

/// A device goes on after its host has lost it. This is long enough to see what it does alone.
constexpr Seconds aftermath = 10;

class SimulatorLink : public Link {
public:
    SimulatorLink(const simulator::Setup& setup, LinkListener listener)
        : m_machine(setup), m_speed(setup.speed), m_listener(std::move(listener))
    {}

    void send(wire::ByteView bytes) override { m_machine.receive(bytes); }
    std::optional<double> speed() const override { return m_speed; }

    void joinNight(Seconds time) override { m_machine.joinNight(time); }
    std::optional<MmHg> truePressure() const override { return m_machine.pressure(); }

    void advance(Seconds duration) override
    {
        m_machine.advance(duration);
        if (m_machine.unplugged())
            m_listener.closed();
        else
            m_listener.received(m_machine.takeOutput());
    }

    std::optional<simulator::Truth> truth() override
    {
        if (m_machine.unplugged()) m_machine.advance(aftermath);
        return m_machine.truth();
    }

private:
    simulator::Machine m_machine;
    double m_speed;
    LinkListener m_listener;
};

} // namespace

std::shared_ptr<Link> openSimulatorLink(const simulator::Setup& setup, LinkListener listener)
{
    return std::make_shared<SimulatorLink>(setup, std::move(listener));
}

} // namespace sphygma::device

#include "device/worker/simulator_link.h"

#include "device/simulator/simulated_device.h"

namespace sphygma::device {
namespace {

/// An unplugged device is simulated for this much longer, so that the ground truth shows how it vents without a host.
constexpr Seconds runOnAfterUnplug = 10;

/// A link whose far end is a `SimulatedDevice` in this process.
class SimulatorLink : public Link {
public:
    SimulatorLink(const simulator::SimulatorConfig& setup, LinkListener listener)
        : m_device(setup), m_speed(setup.speed), m_listener(std::move(listener))
    {}

    void send(wire::ByteView bytes) override { m_device.receive(bytes); }
    std::optional<double> speed() const override { return m_speed; }

    void seekToNightTime(Seconds time) override { m_device.seekToNightTime(time); }
    std::optional<MmHg> truePressure() const override { return m_device.pressure(); }

    void advance(Seconds duration) override
    {
        m_device.advance(duration);
        if (m_device.isUnplugged())
            m_listener.closed();
        else
            m_listener.received(m_device.takeOutput());
    }

    std::optional<simulator::GroundTruth> groundTruth() override
    {
        if (m_device.isUnplugged()) m_device.advance(runOnAfterUnplug);
        return m_device.groundTruth();
    }

private:
    simulator::SimulatedDevice m_device;
    double m_speed;
    LinkListener m_listener;
};

} // namespace

std::shared_ptr<Link> openSimulatorLink(const simulator::SimulatorConfig& setup, LinkListener listener)
{
    return std::make_shared<SimulatorLink>(setup, std::move(listener));
}

} // namespace sphygma::device

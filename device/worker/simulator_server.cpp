#include "device/worker/simulator_server.h"

#include "device/platform/asio.h"
#include "device/platform/pseudo_terminal.h"
#include "device/simulator/simulated_device.h"

namespace sphygma::device {
namespace {

constexpr auto serverTick = std::chrono::milliseconds(4);
constexpr double maxServerSpeed = 20;
/// A host that has sent nothing for this long, on the device's clock, is not keeping up.
constexpr Seconds hostLag = 0.3;

CuffEvent currentCuffEvent(const simulator::SimulatedDevice& device)
{
    return {0, device.controller().state(), device.controller().cause(), device.groundTruth().last};
}

CuffEvent currentCuffEvent(const simulator::DeviceEmulator& emulator)
{
    return {0, emulator.moduleCuff().state(), wire::VentCause::None, emulator.moduleCuff().pressure()};
}

/// Runs a simulated or emulated device in an event loop, and exchanges its bytes with a pseudo-terminal.
template <typename Device>
class SimulatorServer {
public:
    SimulatorServer(Device& machine, double speed, const ServerListener& listener, const std::atomic<bool>& interrupted)
        : m_device(machine), m_speed(std::min(speed, maxServerSpeed)), m_listener(listener), m_interrupted(interrupted)
    {}

    Result<void> run()
    {
        auto terminal = platform::openPseudoTerminal();
        if (!terminal) return std::unexpected(terminal.error());
        m_terminal = std::move(*terminal);

        m_listener.opened(m_terminal->portName());
        m_last = std::chrono::steady_clock::now();
        tick();
        m_loop.run();
        return {};
    }

private:
    void tick()
    {
        const auto now = std::chrono::steady_clock::now();
        const Seconds elapsed = std::chrono::duration<Seconds>(now - std::exchange(m_last, now)).count();
        std::array<std::uint8_t, 1024> bytes{};
        if (const std::size_t size = m_terminal->read(bytes); size > 0) {
            m_device.receive({bytes.data(), size});
            m_lastReceiveTime = m_time;
        }

        // Only Sphygma's own controller has a watchdog, which a lagging host would trip.
        const bool keepsUp = !std::is_same_v<Device, simulator::SimulatedDevice> ||
                             (m_lastReceiveTime && m_time - *m_lastReceiveTime < hostLag);
        const Seconds step = std::min(elapsed * (keepsUp ? m_speed : std::min(m_speed, 1.0)), hostLag);
        m_device.advance(step);
        m_time += step;
        m_terminal->write(m_device.takeOutput());
        if (m_device.isUnplugged()) m_terminal->unplug();

        reportChange();
        if (m_interrupted || (m_device.isUnplugged() && m_state == wire::ControllerState::Idle)) return;
        m_timer.expires_after(serverTick);
        m_timer.async_wait([this](AsioError) { tick(); });
    }

    /// Reports state changes. Venting is reported even if a nearly empty cuff vents and becomes idle within one tick.
    void reportChange()
    {
        const CuffEvent cuff = currentCuffEvent(m_device);
        while (m_state != cuff.state) {
            m_state = m_state == wire::ControllerState::Inflated ? wire::ControllerState::Venting : cuff.state;
            m_listener.cuffChanged({m_time, m_state, cuff.cause, cuff.pressure});
        }
    }

    Device& m_device;
    double m_speed;
    const ServerListener& m_listener;
    const std::atomic<bool>& m_interrupted;
    asio::io_context m_loop;
    asio::steady_timer m_timer{m_loop};
    std::unique_ptr<platform::PseudoTerminal> m_terminal;
    std::chrono::steady_clock::time_point m_last;
    Seconds m_time = 0;
    std::optional<Seconds> m_lastReceiveTime;
    wire::ControllerState m_state = wire::ControllerState::Idle;
};

} // namespace

Result<void> serveSimulator(const simulator::SimulatorConfig& setup, const ServerListener& listener,
                            const std::atomic<bool>& interrupted)
{
    simulator::SimulatedDevice machine(setup);
    return SimulatorServer(machine, setup.speed, listener, interrupted).run();
}

Result<void> serveEmulator(simulator::DeviceEmulator& emulator, double speed, const ServerListener& listener,
                           const std::atomic<bool>& interrupted)
{
    return SimulatorServer(emulator, speed, listener, interrupted).run();
}

} // namespace sphygma::device

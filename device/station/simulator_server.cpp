#include "device/station/simulator_server.h"

#include "device/platform/asio.h"
#include "device/platform/pseudo_terminal.h"
#include "device/simulator/machine.h"

namespace sphygma::device {
namespace {

constexpr auto serverTick = std::chrono::milliseconds(4);
constexpr double fastestServing = 20;
/// A host that has said nothing for this long, on the device's clock, is not keeping up.
constexpr Seconds hostLag = 0.3;

CuffEvent cuffOf(const simulator::Machine& machine)
{
    return {0, machine.controller().state(), machine.controller().cause(), machine.truth().last};
}

CuffEvent cuffOf(const simulator::Player& player)
{
    return {0, player.moduleCuff().state(), wire::Cause::None, player.moduleCuff().pressure()};
}

template <typename Device>
class SimulatorServer {
public:
    SimulatorServer(Device& machine, double speed, const ServerListener& listener, const std::atomic<bool>& interrupted)
        : m_machine(machine), m_speed(std::min(speed, fastestServing)), m_listener(listener), m_interrupted(interrupted)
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
            m_machine.receive({bytes.data(), size});
            m_heardAt = m_time;
        }

        // Only our own controller has a watchdog.
        const bool keepsUp =
            !std::is_same_v<Device, simulator::Machine> || (m_heardAt && m_time - *m_heardAt < hostLag);
        const Seconds step = std::min(elapsed * (keepsUp ? m_speed : std::min(m_speed, 1.0)), hostLag);
        m_machine.advance(step);
        m_time += step;
        m_terminal->write(m_machine.takeOutput());
        if (m_machine.unplugged()) m_terminal->unplug();

        reportChange();
        if (m_interrupted || (m_machine.unplugged() && m_state == wire::State::Idle)) return;
        m_timer.expires_after(serverTick);
        m_timer.async_wait([this](AsioError) { tick(); });
    }

    /// A cuff that is nearly empty can vent and be idle within one tick. The venting is reported all the same.
    void reportChange()
    {
        const CuffEvent cuff = cuffOf(m_machine);
        while (m_state != cuff.state) {
            m_state = m_state == wire::State::Inflated ? wire::State::Venting : cuff.state;
            m_listener.cuffChanged({m_time, m_state, cuff.cause, cuff.pressure});
        }
    }

    Device& m_machine;
    double m_speed;
    const ServerListener& m_listener;
    const std::atomic<bool>& m_interrupted;
    asio::io_context m_loop;
    asio::steady_timer m_timer{m_loop};
    std::unique_ptr<platform::PseudoTerminal> m_terminal;
    std::chrono::steady_clock::time_point m_last;
    Seconds m_time = 0;
    std::optional<Seconds> m_heardAt;
    wire::State m_state = wire::State::Idle;
};

} // namespace

Result<void> serveSimulator(const simulator::Setup& setup, const ServerListener& listener,
                            const std::atomic<bool>& interrupted)
{
    simulator::Machine machine(setup);
    return SimulatorServer(machine, setup.speed, listener, interrupted).run();
}

Result<void> servePlayer(simulator::Player& player, double speed, const ServerListener& listener,
                         const std::atomic<bool>& interrupted)
{
    return SimulatorServer(player, speed, listener, interrupted).run();
}

} // namespace sphygma::device

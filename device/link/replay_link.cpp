#include "device/link/replay_link.h"

#include "core/signal/series.h"

#include <fmt/format.h>

namespace sphygma::device {
namespace {

class ReplayLink : public Link {
public:
    ReplayLink(Channel channel, double speed, LinkListener listener)
        : m_channel(std::move(channel)),
          m_speed(speed),
          m_listener(std::move(listener)),
          m_next(m_channel.samples.size())
    {}

    void send(wire::ByteView /*bytes*/) override {}
    std::optional<double> speed() const override { return m_speed; }

    void taskBegins() override
    {
        m_time = 0;
        m_next = 0;
    }

    void advance(Seconds duration) override
    {
        m_time += duration;
        std::vector<std::uint8_t> lines;
        for (; m_next < m_channel.samples.size() && real(m_next) < m_time * m_channel.rate; ++m_next)
            fmt::format_to(std::back_inserter(lines), "{}\n", m_channel.samples[m_next]);
        m_listener.received(lines);
    }

private:
    Channel m_channel;
    double m_speed;
    LinkListener m_listener;
    std::size_t m_next;
    Seconds m_time = 0;
};

} // namespace

std::shared_ptr<Link> openReplayLink(Channel channel, double speed, LinkListener listener)
{
    return std::make_shared<ReplayLink>(std::move(channel), speed, std::move(listener));
}

} // namespace sphygma::device

#include "device/link/replay_link.h"

#include "core/signal/series.h"

#include <fmt/format.h>

#include <bit>

namespace sphygma::device {
namespace {

class ReplayLink : public Link {
public:
    /// Adds the bytes of one moment.
    using Printer = std::function<void(std::size_t moment, std::vector<std::uint8_t>& bytes)>;

    ReplayLink(Printer print, std::size_t moments, Hertz rate, double speed, LinkListener listener)
        : m_print(std::move(print)),
          m_moments(moments),
          m_rate(rate),
          m_speed(speed),
          m_listener(std::move(listener)),
          m_next(moments)
    {}

    void send(wire::ByteView /*bytes*/) override {}
    std::optional<double> speed() const override { return m_speed; }

    void taskBegins() override
    {
        m_time = 0;
        m_next = 0;
    }

    void joinNight(Seconds time) override
    {
        m_time = time;
        m_next = nearestIndex(time * m_rate);
    }

    void advance(Seconds duration) override
    {
        m_time += duration;
        std::vector<std::uint8_t> bytes;
        for (; m_next < m_moments && real(m_next) < m_time * m_rate; ++m_next)
            m_print(m_next, bytes);
        m_listener.received(bytes);
    }

private:
    Printer m_print;
    std::size_t m_moments;
    Hertz m_rate;
    double m_speed;
    LinkListener m_listener;
    std::size_t m_next;
    Seconds m_time = 0;
};

float sampleBetween(const std::vector<float>& samples, double index)
{
    const auto before = static_cast<std::size_t>(index);
    if (before >= samples.size()) return static_cast<float>(missing);
    if (index == real(before) || before + 1 == samples.size()) return samples[before];
    return std::lerp(samples[before], samples[before + 1], static_cast<float>(index - real(before)));
}

} // namespace

std::shared_ptr<Link> openReplayLink(Channel channel, double speed, LinkListener listener)
{
    const std::size_t moments = channel.samples.size();
    const auto print = [samples = std::move(channel.samples)](std::size_t moment, std::vector<std::uint8_t>& bytes) {
        fmt::format_to(std::back_inserter(bytes), "{}\n", samples[moment]);
    };
    return std::make_shared<ReplayLink>(print, moments, channel.rate, speed, std::move(listener));
}

std::shared_ptr<Link> openReplayLink(Recording recording, Hertz rate, double speed, LinkListener listener)
{
    const std::size_t moments = nearestIndex(recording.duration() * rate);
    auto print = [rate, channels = std::move(recording.channels)](std::size_t moment,
                                                                  std::vector<std::uint8_t>& bytes) {
        for (const Channel& channel : channels) {
            // Between a slow channel's value and its mark for "none" lies no value.
            const double index = real(moment) * (channel.rate / rate);
            const float sample = sampleBetween(channel.samples, channel.rate < 15 ? std::floor(index) : index);
            std::ranges::copy(std::bit_cast<std::array<std::uint8_t, sizeof(float)>>(sample),
                              std::back_inserter(bytes));
        }
    };
    return std::make_shared<ReplayLink>(std::move(print), moments, rate, speed, std::move(listener));
}

} // namespace sphygma::device

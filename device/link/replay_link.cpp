#include "device/link/replay_link.h"

#include "core/signal/series.h"

#include <fmt/format.h>

#include <bit>

namespace sphygma::device {
namespace {

/// A link that produces the bytes of a recording as simulated time advances.
class ReplayLink : public Link {
public:
    /// Appends the bytes for the sample with this index.
    using SampleEncoder = std::function<void(std::size_t index, std::vector<std::uint8_t>& bytes)>;

    ReplayLink(SampleEncoder encode, std::size_t sampleCount, Hertz rate, double speed, LinkListener listener)
        : m_encode(std::move(encode)),
          m_sampleCount(sampleCount),
          m_rate(rate),
          m_speed(speed),
          m_listener(std::move(listener)),
          m_next(sampleCount)
    {}

    void send(wire::ByteView /*bytes*/) override {}
    std::optional<double> speed() const override { return m_speed; }

    void notifyTaskStarted() override
    {
        m_time = 0;
        m_next = 0;
    }

    void seekToNightTime(Seconds time) override
    {
        m_time = time;
        m_next = nearestIndex(time * m_rate);
    }

    void advance(Seconds duration) override
    {
        m_time += duration;
        std::vector<std::uint8_t> bytes;
        for (; m_next < m_sampleCount && toDouble(m_next) < m_time * m_rate; ++m_next)
            m_encode(m_next, bytes);
        m_listener.received(bytes);
    }

private:
    SampleEncoder m_encode;
    std::size_t m_sampleCount;
    Hertz m_rate;
    double m_speed;
    LinkListener m_listener;
    std::size_t m_next;
    Seconds m_time = 0;
};

float interpolateSample(const std::vector<float>& samples, double index)
{
    const auto before = static_cast<std::size_t>(index);
    if (before >= samples.size()) return static_cast<float>(missing);
    if (index == toDouble(before) || before + 1 == samples.size()) return samples[before];
    return std::lerp(samples[before], samples[before + 1], static_cast<float>(index - toDouble(before)));
}

} // namespace

std::shared_ptr<Link> openReplayLink(Channel channel, double speed, LinkListener listener)
{
    const std::size_t sampleCount = channel.samples.size();
    const auto print = [samples = std::move(channel.samples)](std::size_t sampleIndex,
                                                              std::vector<std::uint8_t>& bytes) {
        fmt::format_to(std::back_inserter(bytes), "{}\n", samples[sampleIndex]);
    };
    return std::make_shared<ReplayLink>(print, sampleCount, channel.rate, speed, std::move(listener));
}

std::shared_ptr<Link> openReplayLink(Recording recording, Hertz rate, double speed, LinkListener listener)
{
    const std::size_t sampleCount = nearestIndex(recording.duration() * rate);
    auto print = [rate, channels = std::move(recording.channels)](std::size_t sampleIndex,
                                                                  std::vector<std::uint8_t>& bytes) {
        for (const Channel& channel : channels) {
            // Slow channels are held, not interpolated, because a value between a reading and its "no value" marker
            // would be false.
            const double index = toDouble(sampleIndex) * (channel.rate / rate);
            const float sample = interpolateSample(channel.samples, channel.rate < 15 ? std::floor(index) : index);
            std::ranges::copy(std::bit_cast<std::array<std::uint8_t, sizeof(float)>>(sample),
                              std::back_inserter(bytes));
        }
    };
    return std::make_shared<ReplayLink>(std::move(print), sampleCount, rate, speed, std::move(listener));
}

} // namespace sphygma::device

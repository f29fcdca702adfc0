#pragma once

#include "core/base/enum_names.h"
#include "core/base/message.h"
#include "core/base/units.h"
#include "core/signal/stored_samples.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <tuple>

namespace sphygma {

/// One uniformly sampled signal. A sample that was not recorded is NaN, so a gap never shifts later samples in time.
struct Channel {
    std::string name;
    /// Empty if the file does not specify a unit.
    std::string unit;
    Hertz rate = 0;
    std::vector<float> samples;
    /// Replaces `samples` if the file reader was asked to decode on demand. The methods work with either
    /// representation.
    std::shared_ptr<const StoredSamples> stored = nullptr;

    std::size_t size() const { return stored ? stored->count : samples.size(); }
    Seconds duration() const { return static_cast<double>(size()) / rate; }
    /// Returns samples, which must all exist. The result is valid until the channel is changed or destroyed.
    SampleBlock read(std::size_t first, std::size_t count) const
    {
        return stored ? readAhead(stored, first, count) : SampleBlock(std::span(samples).subspan(first, count));
    }
    /// Does the same as `read`, but a stored channel keeps what it has decoded for as long as it lives. Prefer `read`
    /// for going through a large file.
    std::span<const float> view(std::size_t first, std::size_t count) const
    {
        return stored ? decoded(first, count) : std::span(samples).subspan(first, count);
    }
    float at(std::size_t index) const { return stored ? readAhead(stored, index) : samples[index]; }
    /// Calls `visit` for consecutive blocks, with the index of the block's first sample and with its samples, which are
    /// valid only during the call.
    void forEachBlock(const std::function<void(std::size_t, std::span<const float>)>& visit) const;

    /// Decodes all stored samples into memory.
    void load();
    /// Removes all samples after the first `count`.
    void truncate(std::size_t count);
    /// Does the work of `view` for a stored channel.
    std::span<const float> decoded(std::size_t first, std::size_t count) const;

    // These are the names that the first release used.
    [[deprecated("Use forEachBlock.")]] void
    inBlocks(const std::function<void(std::size_t, std::span<const float>)>& visit) const
    {
        forEachBlock(visit);
    }
    [[deprecated("Use truncate.")]] void shorten(std::size_t count) { truncate(count); }
};

template <std::size_t Index, typename Any>
    requires std::same_as<std::remove_cvref_t<Any>, Channel>
auto&& get(Any&& channel)
{
    auto& member = std::get<Index>(std::tie(channel.name, channel.unit, channel.rate, channel.samples));
    if constexpr (std::is_lvalue_reference_v<Any>)
        return member;
    else
        return std::move(member);
}

enum class FileFormat : std::uint8_t { None, Wfdb, DelimitedText, Edf, Bdf };
/// The names used in JSON. A recording that does not come from a file is saved as text.
constexpr std::array<std::string_view, 5> namesOf(FileFormat /*format*/)
{
    return {"text", "wfdb", "text", "edf", "bdf"};
}

enum class Origin : std::uint8_t { Recorded, Simulated };
enum class CuffKind : std::uint8_t { Shell, Air };

/// Whether a recording's ECG and PPG share one sampling clock. Only then is the delay between them physiological.
enum class ClockSharing : std::uint8_t { Shared, Separate };

/// Returns the message that explains why separate clocks give no pulse arrival time.
inline Message separateClocksMessage()
{
    return Message::tr(
        "The pulse arrival time (PAT) cannot be measured from signals on separate clocks, because their offset is "
        "unknown. Both signals must come from one acquisition unit that samples them together.");
}

/// Facts about a cuff recording that are known during acquisition and cannot be recovered from the samples.
struct CuffMetadata {
    std::optional<CuffKind> kind;
    /// The sensor's zero offset, read before the cuff was inflated.
    std::optional<MmHg> zero;
    bool aborted = false;
};

/// A label that a file attaches to an instant or an interval, such as a beat type, a sleep stage or a comment.
struct Annotation {
    Seconds at = 0;
    /// 0 for an instant.
    Seconds duration = 0;
    std::string text;
};

/// A set of channels that start at the same instant, with their annotations and metadata.
struct Recording {
    FileFormat format = FileFormat::None;
    Origin origin = Origin::Recorded;
    std::vector<Channel> channels;
    Warnings warnings;
    CuffMetadata cuff;
    /// Sorted by time.
    std::vector<Annotation> annotations = std::vector<Annotation>(0);
    ClockSharing clocks = ClockSharing::Shared;

    Seconds duration() const;
    std::vector<std::string> channelNames() const;
};

/// Basic statistics of a channel, in its unit. A channel without any valid sample has no minimum, maximum or mean.
struct ChannelSummary {
    std::size_t missing = 0;
    std::optional<double> minimum;
    std::optional<double> maximum;
    std::optional<double> mean;
};

ChannelSummary summarise(const Channel& channel);

} // namespace sphygma

// Structured bindings unpack a channel into its name, unit, rate and samples.
template <>
struct std::tuple_size<sphygma::Channel> : std::integral_constant<std::size_t, 4> {};
template <std::size_t Index>
struct std::tuple_element<Index, sphygma::Channel>
    : std::tuple_element<Index, std::tuple<std::string, std::string, sphygma::Hertz, std::vector<float>>> {};

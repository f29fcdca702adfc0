#pragma once

#include "core/base/message.h"
#include "core/base/names.h"
#include "core/base/units.h"
#include "core/signal/stored_samples.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <tuple>

namespace sphygma {

/// One evenly sampled signal. A sample that was not recorded is NaN, so a gap never shifts time.
struct Channel {
    std::string name;
    /// Empty if the file names none.
    std::string unit;
    Hertz rate = 0;
    std::vector<float> samples;
    /// In the place of `samples`, and only if the reader was asked for that. The methods take either kind.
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
    /// `visit` gets the index of a block's first sample, and its samples, which are valid during that call.
    void inBlocks(const std::function<void(std::size_t, std::span<const float>)>& visit) const;

    /// Brings stored samples into memory.
    void load();
    /// Drops those after the first `count`.
    void shorten(std::size_t count);
    /// Does the work of `view` for a stored channel.
    std::span<const float> decoded(std::size_t first, std::size_t count) const;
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
/// As in JSON. A recording that comes from no file is saved as text.
constexpr std::array<std::string_view, 5> namesOf(FileFormat /*format*/)
{
    return {"text", "wfdb", "text", "edf", "bdf"};
}

enum class Origin : std::uint8_t { Recorded, Simulated };
enum class CuffKind : std::uint8_t { Shell, Air };

/// Whether the delay between a recording's ECG and its pulse is the body's own.
enum class Clocks : std::uint8_t { Shared, Separate };

/// Why there is no transit time then.
inline Message whySeparateClocksFail()
{
    return Message::tr("Signals on separate clocks give no transit time, since the delay between them is not known. "
                       "Both must come from one box that samples them together.");
}

/// What was known only while a cuff recording was made.
struct CuffNotes {
    std::optional<CuffKind> kind;
    /// What the sensor read before the cuff was inflated.
    std::optional<MmHg> zero;
    bool aborted = false;
};

/// What a file says about a moment or a stretch: a beat's label, a sleep stage, a comment.
struct Annotation {
    Seconds at = 0;
    /// 0 for a moment.
    Seconds duration = 0;
    std::string text;
};

/// Channels that start at the same moment.
struct Recording {
    FileFormat format = FileFormat::None;
    Origin origin = Origin::Recorded;
    std::vector<Channel> channels;
    Warnings warnings;
    CuffNotes cuff;
    /// In order of time.
    std::vector<Annotation> annotations = std::vector<Annotation>(0);
    Clocks clocks = Clocks::Shared;

    Seconds duration() const;
    std::vector<std::string> channelNames() const;
};

/// In the channel's unit. A channel with no sample at all has no minimum, maximum or mean.
struct ChannelSummary {
    std::size_t missing = 0;
    std::optional<double> minimum;
    std::optional<double> maximum;
    std::optional<double> mean;
};

ChannelSummary summarise(const Channel& channel);

} // namespace sphygma

// A channel unpacks to its name, unit, rate and samples.
template <>
struct std::tuple_size<sphygma::Channel> : std::integral_constant<std::size_t, 4> {};
template <std::size_t Index>
struct std::tuple_element<Index, sphygma::Channel>
    : std::tuple_element<Index, std::tuple<std::string, std::string, sphygma::Hertz, std::vector<float>>> {};

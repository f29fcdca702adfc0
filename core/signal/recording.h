#pragma once

#include "core/base/message.h"
#include "core/base/names.h"
#include "core/base/units.h"

#include <cstdint>
#include <optional>

namespace sphygma {

/// One evenly sampled signal. A sample that was not recorded is NaN, so a gap never shifts time.
struct Channel {
    std::string name;
    /// Empty if the file names none.
    std::string unit;
    Hertz rate = 0;
    std::vector<float> samples;

    Seconds duration() const { return static_cast<double>(samples.size()) / rate; }
};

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

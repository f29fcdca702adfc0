#include "core/formats/wfdb/wfdb_writer.h"

#include "core/base/files.h"
#include "core/base/paths.h"
#include "core/formats/bytes.h"
#include "core/formats/channel_notes.h"
#include "core/formats/frame_layout.h"
#include "core/formats/notes.h"
#include "core/formats/wfdb/wfdb_annotations.h"
#include "core/signal/series.h"
#include "core/signal/unit_names.h"

#include <fmt/core.h>

#include <algorithm>

namespace sphygma::formats {
namespace {

/// Quantises a channel to 16 bits. The gain is a power of two, so that integer values are stored exactly.
class WfdbScale {
public:
    explicit WfdbScale(const Channel& channel)
    {
        const ChannelSummary summary = summarise(channel);
        const double low = summary.minimum.value_or(0);
        const double high = summary.maximum.value_or(0);
        // The second term keeps the baseline within 32 bits.
        const double range = std::max(high - low, std::max(high, -low) / 8192);
        m_gain = range > 0 ? std::exp2(std::floor(std::log2((UINT16_MAX - 3) / range))) : 1;
        m_baseline = -std::llround((low + high) / 2 * m_gain);
    }

    std::int64_t digitalValue(const Channel& channel, std::size_t i) const
    {
        if (i >= channel.samples.size() || !std::isfinite(channel.samples[i])) return INT16_MIN;
        return std::llround(channel.samples[i] * m_gain) + m_baseline;
    }

    std::string gainField() const { return fmt::format("{}({})", m_gain, m_baseline); }

private:
    double m_gain = 1;
    std::int64_t m_baseline = 0;
};

/// Formats a unit for the header. WFDB reads a missing unit as mV, so "NU" is written instead. Spaces are replaced
/// because they end a field.
std::string formatWfdbUnit(const Channel& channel)
{
    std::string unit = toSingleLine(channel.unit);
    std::ranges::replace(unit, ' ', '_');
    if (unit.starts_with("µ")) unit.replace(0, std::string_view("µ").size(), "u");
    return unit.empty() ? "NU" : unit;
}

} // namespace

Result<void> writeWfdb(const Recording& recording, const std::filesystem::path& headerFile, Warnings& losses)
{
    const auto frames = computeFrameLayout(recording, losses);
    if (!frames) return failInFile(headerFile, frames.error());
    const auto& channels = recording.channels;
    const std::vector<WfdbScale> scales(channels.begin(), channels.end());

    std::string data;
    data.reserve(2 * frames->count * frames->samplesPerFrame());
    std::vector<std::int64_t> totals(channels.size());
    for (std::size_t frame = 0; frame < frames->count; ++frame) {
        for (std::size_t signal = 0; signal < channels.size(); ++signal) {
            for (std::size_t i = frame * frames->widths[signal]; i < (frame + 1) * frames->widths[signal]; ++i) {
                const std::int64_t value = scales[signal].digitalValue(channels[signal], i);
                totals[signal] += value;
                appendLittleEndian16(data, value);
            }
        }
    }

    const auto dataFile = std::filesystem::path(headerFile).replace_extension(".dat");
    std::string header =
        fmt::format("{} {} {} {}\n", pathToUtf8(headerFile.stem()), channels.size(), frames->rate, frames->count);
    std::string notes = formatNotes(recording);
    for (std::size_t signal = 0; signal < channels.size(); ++signal) {
        const Channel& channel = channels[signal];
        const std::size_t width = frames->widths[signal];
        const std::string unit = formatWfdbUnit(channel);
        header += fmt::format("{} 16{} {}/{} 16 0 {} {} 0 {}\n", pathToUtf8(dataFile.filename()),
                              width > 1 ? fmt::format("x{}", width) : "", scales[signal].gainField(), unit,
                              scales[signal].digitalValue(channel, 0), static_cast<std::int16_t>(totals[signal]),
                              toSingleLine(channel.name));
        notes += formatChannelNotes(signal, channel,
                                    {channel.name, std::string(canonicalUnitSymbol(unit)),
                                     frames->rate * toDouble(width), frames->count * width});
    }

    header += notes;
    std::vector<FileContent> files{{dataFile, data}};
    const auto annotationFile = std::filesystem::path(headerFile).replace_extension(".atr");
    const std::string annotations =
        recording.annotations.empty() ? "" : encodeWfdbAnnotations(recording, frames->rate, losses);
    if (!annotations.empty())
        files.push_back({annotationFile, annotations});
    else if (std::error_code ignored; std::filesystem::exists(annotationFile, ignored))
        losses.push_back(Message::tr("The file %1 already existed and will be read as this record's annotations. "
                                     "Remove it if it belongs to another record.")
                             .arg(pathToUtf8(annotationFile)));
    files.push_back({headerFile, header});
    return writeFiles(files, FilePermissions::OwnerOnly);
}

} // namespace sphygma::formats

#include "core/formats/edf/edf_annotations.h"

#include "core/base/text.h"
#include "core/formats/encoding.h"
#include "core/formats/text/cells.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace sphygma::formats {
namespace {

constexpr char talTextTerminator = '\x14';
constexpr char talDurationSeparator = '\x15';

std::optional<Seconds> parseTalTime(std::string_view text)
{
    // Beyond this time, a double can no longer resolve individual samples.
    constexpr Seconds maxTime = 1e11;
    const auto time = parseNumber(trimmed(text), text.contains(',') ? DecimalMark::Comma : DecimalMark::Point);
    return time && std::abs(*time) < maxTime ? time : std::nullopt;
}

/// Formats the magnitude of a time to 100 ns, the resolution that EDF+ readers keep.
std::string formatTalTime(Seconds time)
{
    std::string text = fmt::format("{:.7f}", std::abs(time));
    text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.')) text.pop_back();
    return text;
}

} // namespace

EdfRecordAnnotations parseEdfAnnotations(std::string_view bytes)
{
    EdfRecordAnnotations notes;
    for (const auto list : split(bytes, std::string_view("\0", 1))) {
        const auto stamp = list.substr(0, list.find(talTextTerminator));
        const auto separator = stamp.find(talDurationSeparator);
        const auto onset = parseTalTime(stamp.substr(0, separator));
        if (!onset || stamp.size() == list.size()) {
            notes.damaged = notes.damaged || !trimmed(list).empty();
            continue;
        }
        const auto duration = separator == std::string_view::npos ? 0 : parseTalTime(stamp.substr(separator + 1));
        const auto texts = list.substr(stamp.size() + 1);
        if (list.begin() == bytes.begin() && (texts.empty() || texts.starts_with(talTextTerminator)))
            notes.start = onset;
        for (const auto text : split(texts, std::string_view(&talTextTerminator, 1)))
            notes.annotations.push_back({*onset, std::max(duration.value_or(0), 0.0), decodeTextField(text)});
    }
    return notes;
}

std::string formatEdfAnnotation(const Annotation& annotation)
{
    std::string list = (annotation.at < 0 ? "-" : "+") + formatTalTime(annotation.at);
    if (annotation.duration > 0) list += talDurationSeparator + formatTalTime(annotation.duration);
    std::string text = annotation.text;
    std::ranges::replace_if(text, [](unsigned char c) { return c < '\t' || (c > '\r' && c < ' '); }, ' ');
    return list + talTextTerminator + text + talTextTerminator + '\0';
}

std::string formatGapMarker(std::size_t index, std::string_view label)
{
    return fmt::format("Gap in signal {}: {}", index + 1, label);
}

} // namespace sphygma::formats

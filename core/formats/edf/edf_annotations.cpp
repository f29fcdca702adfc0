#include "core/formats/edf/edf_annotations.h"

#include "core/base/text.h"
#include "core/formats/encoding.h"
#include "core/formats/text/cells.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace sphygma::formats {
namespace {

constexpr char endOfText = '\x14';
constexpr char beforeDuration = '\x15';

std::optional<Seconds> parseListTime(std::string_view text)
{
    // Beyond this a double no longer tells samples apart.
    constexpr Seconds farthest = 1e11;
    const auto time = parseNumber(trimmed(text), text.contains(',') ? DecimalMark::Comma : DecimalMark::Point);
    return time && std::abs(*time) < farthest ? time : std::nullopt;
}

/// To the 100 ns that readers keep.
std::string listTimeOf(Seconds time)
{
    std::string text = fmt::format("{:.7f}", std::abs(time));
    text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.')) text.pop_back();
    return text;
}

} // namespace

EdfRecordNotes parseEdfAnnotations(std::string_view bytes)
{
    EdfRecordNotes notes;
    for (const auto list : split(bytes, std::string_view("\0", 1))) {
        const auto stamp = list.substr(0, list.find(endOfText));
        const auto divide = stamp.find(beforeDuration);
        const auto onset = parseListTime(stamp.substr(0, divide));
        if (!onset || stamp.size() == list.size()) {
            notes.damaged = notes.damaged || !trimmed(list).empty();
            continue;
        }
        const auto duration = divide == std::string_view::npos ? 0 : parseListTime(stamp.substr(divide + 1));
        const auto texts = list.substr(stamp.size() + 1);
        if (list.begin() == bytes.begin() && (texts.empty() || texts.starts_with(endOfText))) notes.start = onset;
        for (const auto text : split(texts, std::string_view(&endOfText, 1)))
            notes.annotations.push_back({*onset, std::max(duration.value_or(0), 0.0), fieldAsUtf8(text)});
    }
    return notes;
}

std::string edfListOf(const Annotation& annotation)
{
    std::string list = (annotation.at < 0 ? "-" : "+") + listTimeOf(annotation.at);
    if (annotation.duration > 0) list += beforeDuration + listTimeOf(annotation.duration);
    std::string text = annotation.text;
    std::ranges::replace_if(text, [](unsigned char c) { return c < '\t' || (c > '\r' && c < ' '); }, ' ');
    return list + endOfText + text + endOfText + '\0';
}

std::string gapMarkFor(std::size_t index, std::string_view label)
{
    return fmt::format("Gap in signal {}: {}", index + 1, label);
}

} // namespace sphygma::formats

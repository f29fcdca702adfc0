#include "core/base/limits.h"

#include <algorithm>

namespace sphygma {
namespace {

/// Returns the index of the last character of the string or comment that begins at `at`, or `at` if neither begins
/// there.
std::size_t skipJsonStringOrComment(std::string_view text, std::size_t at)
{
    if (text[at] == '"') {
        for (++at; at < text.size() && text[at] != '"'; ++at)
            if (text[at] == '\\') ++at;
        return at;
    }
    if (text[at] != '/') return at;
    if (text.substr(at).starts_with("/*")) return std::min(text.find("*/", at + 2), text.size()) + 1;
    return std::min(text.find_first_of("\r\n", at), text.size());
}

} // namespace

Error fileTooLargeError(std::size_t maxBytes)
{
    return {ErrorKind::File, Message::tr("The file is larger than %1 MB. Split it into parts.").arg(maxBytes >> 20U)};
}

Error lineTooLongError()
{
    return {ErrorKind::Format, Message::tr("A line is longer than %1 MB. A table needs one row for each sample or "
                                           "reading.")
                                   .arg(maxLineBytes >> 20U)};
}

Error tooManyChannelsError()
{
    return {ErrorKind::Format,
            Message::tr("The recording has more than %1 channels. Export only those that are needed.")
                .arg(maxRecordingChannels)};
}

Error tooManySegmentsError()
{
    return {ErrorKind::Format,
            Message::tr("The recording's channels consist of more than %1 segments. Split the recording into parts.")
                .arg(maxChannelSegments)};
}

Error nestingTooDeepError()
{
    return {ErrorKind::Format,
            Message::tr("The file's JSON or XML is nested more than %1 levels deep.").arg(maxNestingDepth)};
}

Error samplingRateOutOfRangeError()
{
    return {ErrorKind::Format,
            Message::tr("A sampling rate must be from %1 to %2 Hz.").arg(minSamplingRate, 6).arg(maxSamplingRate)};
}

JsonShape measureJsonShape(std::string_view text)
{
    struct OpenContainer {
        bool isObject;
        std::size_t members;
    };
    JsonShape shape;
    std::vector<OpenContainer> open;
    for (std::size_t at = 0; at < text.size() && shape.depth <= maxNestingDepth;
         at = skipJsonStringOrComment(text, at) + 1) {
        const char mark = text[at];
        const bool opens = mark == '{' || mark == '[';
        if (opens) open.push_back({mark == '{', 0});
        if (open.empty()) continue;
        if (mark == '}' || mark == ']') open.pop_back();
        if (!opens && mark != ',') continue;
        std::size_t& most = open.back().isObject ? shape.keys : shape.items;
        most = std::max(most, ++open.back().members);
        shape.depth = std::max(shape.depth, open.size());
        ++shape.values;
    }
    return shape;
}

Result<void> checkJsonShape(std::string_view text)
{
    const JsonShape shape = measureJsonShape(text);
    if (shape.depth > maxNestingDepth) return std::unexpected(nestingTooDeepError());
    if (shape.keys <= maxJsonKeys) return {};
    return fail(ErrorKind::Format, Message::tr("An object in the file's JSON has more than %1 keys.").arg(maxJsonKeys));
}

} // namespace sphygma

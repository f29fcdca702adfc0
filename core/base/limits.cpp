#include "core/base/limits.h"

#include <algorithm>

namespace sphygma {
namespace {

/// The last place of the string or comment that begins at `at`; for anything else, `at`.
std::size_t endOfJsonText(std::string_view text, std::size_t at)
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

Error tooLarge(std::size_t largestBytes)
{
    return {ErrorKind::File,
            Message::tr("The file is larger than %1 MB. Split it into parts.").arg(largestBytes >> 20U)};
}

Error tooLongALine()
{
    return {ErrorKind::Format, Message::tr("A line is longer than %1 MB. A table needs one row for each sample or "
                                           "reading.")
                                   .arg(longestLineBytes >> 20U)};
}

Error tooManyChannels()
{
    return {ErrorKind::Format,
            Message::tr("The recording has more than %1 channels. Export only those that are needed.")
                .arg(mostRecordingChannels)};
}

Error tooManyPieces()
{
    return {ErrorKind::Format, Message::tr("The recording's channels come in more than %1 pieces. Split it into parts.")
                                   .arg(mostChannelPieces)};
}

Error tooDeeplyNested()
{
    return {ErrorKind::Format,
            Message::tr("The file's JSON or XML is nested more than %1 levels deep.").arg(deepestNesting)};
}

Error rateOutOfRange()
{
    return {
        ErrorKind::Format,
        Message::tr("A sampling rate must be from %1 to %2 Hz.").arg(lowestSamplingRate, 6).arg(highestSamplingRate)};
}

JsonShape shapeOfJson(std::string_view text)
{
    struct Open {
        bool isObject;
        std::size_t members;
    };
    JsonShape shape;
    std::vector<Open> open;
    for (std::size_t at = 0; at < text.size() && shape.depth <= deepestNesting; at = endOfJsonText(text, at) + 1) {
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
    const JsonShape shape = shapeOfJson(text);
    if (shape.depth > deepestNesting) return std::unexpected(tooDeeplyNested());
    if (shape.keys <= mostJsonKeys) return {};
    return fail(ErrorKind::Format,
                Message::tr("An object in the file's JSON has more than %1 keys.").arg(mostJsonKeys));
}

} // namespace sphygma

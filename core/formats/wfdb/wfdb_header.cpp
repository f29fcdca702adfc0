#include "core/formats/wfdb/wfdb_header.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/encoding.h"
#include "core/formats/text/cells.h"
#include "core/signal/unit_names.h"

#include <charconv>
#include <cmath>

namespace sphygma::formats {
namespace {

constexpr std::size_t fieldsBeforeName = 8;

/// Takes a number off the front of `text`.
template <typename Number>
bool take(std::string_view& text, Number& number)
{
    const auto [end, fault] = std::from_chars(text.begin(), text.end(), number);
    text = {end, text.end()};
    return fault == std::errc{} && std::isfinite(static_cast<double>(number));
}

bool skip(std::string_view& text, char mark)
{
    if (!text.starts_with(mark)) return false;
    text.remove_prefix(1);
    return true;
}

template <typename Number>
bool parseWhole(std::string_view text, Number& number)
{
    return take(text, number) && text.empty();
}

std::unexpected<Error> badField(std::string_view field)
{
    return fail(ErrorKind::Format, Message::tr("The header is damaged or cut off at \"%1\".").arg(field));
}

std::unexpected<Error> cutOff()
{
    return fail(ErrorKind::Format, Message::tr("The header is cut off: it ends before every signal is described."));
}

/// "gain(baseline)/unit", of which the last two may be left out.
bool parseGain(std::string_view field, WfdbSignal& signal)
{
    double gain = 0;
    if (!take(field, gain)) return false;
    if (gain != 0) signal.gain = gain;
    if (skip(field, '(') && !(take(field, signal.baseline) && skip(field, ')'))) return false;
    if (!skip(field, '/')) return field.empty();
    signal.unit = usualSpelling(field);
    return true;
}

/// "format", then "xsamples", ":skew" and "+offset" as needed.
bool parseStorage(std::string_view field, WfdbSignal& signal)
{
    constexpr std::size_t mostSamplesPerFrame = 1U << 24U;
    const bool parsed = take(field, signal.format) && (!skip(field, 'x') || take(field, signal.samplesPerFrame)) &&
                        (!skip(field, ':') || take(field, signal.skew)) &&
                        (!skip(field, '+') || take(field, signal.byteOffset)) && field.empty() &&
                        signal.samplesPerFrame <= mostSamplesPerFrame;
    if (!parsed) signal.format = -1;
    if (!parsed || signal.samplesPerFrame == 0) signal.samplesPerFrame = 1;
    return parsed;
}

Result<void> parseSignalFields(std::span<const std::string_view> fields, WfdbSignal& signal)
{
    if (!parseStorage(fields[1], signal)) return badField(fields[1]);
    // The converter's zero is the baseline and the initial value, unless they are given.
    if (fields.size() > 4 && !parseWhole(fields[4], signal.baseline)) return badField(fields[4]);
    if (signal.format == 8 && fields.size() > 4) {
        const auto initial = fields[fields.size() > 5 ? 5 : 4];
        if (!parseWhole(initial, signal.initialValue)) return badField(initial);
    }
    if (fields.size() > 2 && !parseGain(fields[2], signal)) return badField(fields[2]);
    if (fields.size() > 6 && !parseWhole(fields[6], signal.checksum.emplace())) return badField(fields[6]);
    return {};
}

Result<void> parseSignalLines(std::span<const std::string_view> lines, WfdbHeader& header)
{
    for (const auto line : lines) {
        const auto fields = split(line, " \t");
        if (fields.size() < 2) return cutOff();
        WfdbSignal& signal = header.signals.emplace_back();
        signal.file = fields[0];
        signal.name = fields.size() > fieldsBeforeName ? std::string(fields[fieldsBeforeName].begin(), line.end())
                                                       : "signal " + std::to_string(header.signals.size());
        if (const auto parsed = parseSignalFields(fields, signal); !parsed) signal.fault = parsed.error();
        if (!signal.fault && !isSamplingRate(header.rate * static_cast<double>(signal.samplesPerFrame)))
            signal.fault = rateOutOfRange();
    }
    return {};
}

Result<void> parseSegmentLines(std::span<const std::string_view> lines, WfdbHeader& header)
{
    if (std::min(lines.size(), header.claimedSegments) > mostWfdbSegments)
        return fail(ErrorKind::Format,
                    Message::tr("The record has more than %1 segments. Split it into parts.").arg(mostWfdbSegments));
    for (std::size_t i = 0; i < std::min(lines.size(), header.claimedSegments); ++i) {
        const auto fields = split(lines[i], " \t");
        if (fields.size() < 2 && i + 1 == lines.size()) break;
        WfdbSegment& segment = header.segments.emplace_back(WfdbSegment{std::string(fields[0]), 0});
        if (fields.size() < 2 || !parseWhole(fields[1], segment.frames)) return badField(lines[i]);
    }
    if (header.segments.empty()) return cutOff();
    return {};
}

/// "name/segments signals rate/counter frames". Gives the number of signals.
Result<std::size_t> parseRecordLine(std::string_view line, WfdbHeader& header)
{
    const auto record = split(line, " \t");
    if (record.size() < 2) return cutOff();
    if (const auto slash = record[0].find('/'); slash != std::string_view::npos)
        if (!parseWhole(record[0].substr(slash + 1), header.claimedSegments) || header.claimedSegments == 0)
            return badField(record[0]);

    std::size_t signals = 0;
    std::size_t samples = 0;
    if (!parseWhole(record[1], signals) || signals == 0) return badField(record[1]);
    if (signals > mostRecordingChannels) return std::unexpected(tooManyChannels());
    // The counter's frequency only relates the record to a tape.
    if (auto rate = record.size() > 2 ? record[2] : "250";
        !take(rate, header.rate) || header.rate <= 0 || rate.starts_with(','))
        return badField(record[2]);
    if (!isSamplingRate(header.rate)) return std::unexpected(rateOutOfRange());
    if (record.size() > 3 && !parseWhole(record[3], samples)) return badField(record[3]);
    if (samples > 0) header.samples = samples;
    return signals;
}

} // namespace

Result<WfdbHeader> parseWfdbHeader(std::string_view text)
{
    WfdbHeader header;
    std::vector<std::string_view> lines;
    for (const auto raw : split(text, "\n")) {
        if (const auto line = trimmed(raw); line.starts_with('#'))
            header.comments.append(line).append("\n");
        else if (!line.empty())
            lines.push_back(line);
    }
    const auto signals = parseRecordLine(lines.empty() ? "" : lines.front(), header);
    if (!signals) return std::unexpected(signals.error());
    if (header.claimedSegments > 0) {
        if (const auto parsed = parseSegmentLines(std::span(lines).subspan(1), header); !parsed)
            return std::unexpected(parsed.error());
        return header;
    }

    // A signal's later fields have defaults, so a line that was cut would read as a wrong gain.
    if (lines.size() <= *signals) return cutOff();
    const bool ended = std::string_view(lines[*signals].end(), text.end()).contains('\n');
    if (!ended && split(lines[*signals], " \t").size() <= fieldsBeforeName) return cutOff();
    if (const auto parsed = parseSignalLines(std::span(lines).subspan(1, *signals), header); !parsed)
        return std::unexpected(parsed.error());
    return header;
}

Result<WfdbHeader> readWfdbHeader(const std::filesystem::path& file)
{
    const auto text = readText(file, largestWfdbHeaderBytes);
    if (!text) return std::unexpected(text.error());
    auto header = parseWfdbHeader(*text);
    if (!header) return failIn(file, header.error());
    return header;
}

} // namespace sphygma::formats

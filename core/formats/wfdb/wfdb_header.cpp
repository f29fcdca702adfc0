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

/// Parses a number at the start of `text` and removes it from the view.
template <typename Number>
bool consumeNumber(std::string_view& text, Number& number)
{
    const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
    text = {end, text.end()};
    return error == std::errc{} && std::isfinite(static_cast<double>(number));
}

bool consumeChar(std::string_view& text, char mark)
{
    if (!text.starts_with(mark)) return false;
    text.remove_prefix(1);
    return true;
}

template <typename Number>
bool parseEntireField(std::string_view text, Number& number)
{
    return consumeNumber(text, number) && text.empty();
}

std::unexpected<Error> invalidWfdbFieldError(std::string_view field)
{
    return fail(ErrorKind::Format, Message::tr("The header is damaged or truncated at \"%1\".").arg(field));
}

std::unexpected<Error> truncatedWfdbHeaderError()
{
    return fail(ErrorKind::Format, Message::tr("The header is truncated: it ends before every signal is described."));
}

/// Parses "gain(baseline)/unit", where baseline and unit are optional.
bool parseGain(std::string_view field, WfdbSignal& signal)
{
    double gain = 0;
    if (!consumeNumber(field, gain)) return false;
    if (gain != 0) signal.gain = gain;
    if (consumeChar(field, '(') && !(consumeNumber(field, signal.baseline) && consumeChar(field, ')'))) return false;
    if (!consumeChar(field, '/')) return field.empty();
    signal.unit = canonicalUnitSymbol(field);
    return true;
}

/// Parses "format", optionally followed by "xsamples", ":skew" and "+offset".
bool parseWfdbFormatField(std::string_view field, WfdbSignal& signal)
{
    constexpr std::size_t samplesPerFrameLimit = 1U << 24U;
    const bool parsed = consumeNumber(field, signal.format) &&
                        (!consumeChar(field, 'x') || consumeNumber(field, signal.samplesPerFrame)) &&
                        (!consumeChar(field, ':') || consumeNumber(field, signal.skew)) &&
                        (!consumeChar(field, '+') || consumeNumber(field, signal.byteOffset)) && field.empty() &&
                        signal.samplesPerFrame <= samplesPerFrameLimit;
    if (!parsed) signal.format = -1;
    if (!parsed || signal.samplesPerFrame == 0) signal.samplesPerFrame = 1;
    return parsed;
}

Result<void> parseSignalFields(std::span<const std::string_view> fields, WfdbSignal& signal)
{
    if (!parseWfdbFormatField(fields[1], signal)) return invalidWfdbFieldError(fields[1]);
    // The ADC zero is the default for both the baseline and the initial value.
    if (fields.size() > 4 && !parseEntireField(fields[4], signal.baseline)) return invalidWfdbFieldError(fields[4]);
    if (signal.format == 8 && fields.size() > 4) {
        const auto initial = fields[fields.size() > 5 ? 5 : 4];
        if (!parseEntireField(initial, signal.initialValue)) return invalidWfdbFieldError(initial);
    }
    if (fields.size() > 2 && !parseGain(fields[2], signal)) return invalidWfdbFieldError(fields[2]);
    if (fields.size() > 6 && !parseEntireField(fields[6], signal.checksum.emplace()))
        return invalidWfdbFieldError(fields[6]);
    return {};
}

Result<void> parseSignalLines(std::span<const std::string_view> lines, WfdbHeader& header)
{
    for (const auto line : lines) {
        const auto fields = split(line, " \t");
        if (fields.size() < 2) return truncatedWfdbHeaderError();
        WfdbSignal& signal = header.signals.emplace_back();
        signal.file = fields[0];
        signal.name = fields.size() > fieldsBeforeName ? std::string(fields[fieldsBeforeName].begin(), line.end())
                                                       : "signal " + std::to_string(header.signals.size());
        if (const auto parsed = parseSignalFields(fields, signal); !parsed) signal.fault = parsed.error();
        if (!signal.fault && !isValidSamplingRate(header.rate * static_cast<double>(signal.samplesPerFrame)))
            signal.fault = samplingRateOutOfRangeError();
    }
    return {};
}

Result<void> parseSegmentLines(std::span<const std::string_view> lines, WfdbHeader& header)
{
    if (std::min(lines.size(), header.claimedSegments) > maxWfdbSegments)
        return fail(
            ErrorKind::Format,
            Message::tr("The record has more than %1 segments. Split it into smaller records.").arg(maxWfdbSegments));
    for (std::size_t i = 0; i < std::min(lines.size(), header.claimedSegments); ++i) {
        const auto fields = split(lines[i], " \t");
        if (fields.size() < 2 && i + 1 == lines.size()) break;
        WfdbSegment& segment = header.segments.emplace_back(WfdbSegment{std::string(fields[0]), 0});
        if (fields.size() < 2 || !parseEntireField(fields[1], segment.frames)) return invalidWfdbFieldError(lines[i]);
    }
    if (header.segments.empty()) return truncatedWfdbHeaderError();
    return {};
}

/// Parses "name/segments signals rate/counter frames", and returns the number of signals.
Result<std::size_t> parseRecordLine(std::string_view line, WfdbHeader& header)
{
    const auto record = split(line, " \t");
    if (record.size() < 2) return truncatedWfdbHeaderError();
    if (const auto slash = record[0].find('/'); slash != std::string_view::npos)
        if (!parseEntireField(record[0].substr(slash + 1), header.claimedSegments) || header.claimedSegments == 0)
            return invalidWfdbFieldError(record[0]);

    std::size_t signals = 0;
    std::size_t samples = 0;
    if (!parseEntireField(record[1], signals) || signals == 0) return invalidWfdbFieldError(record[1]);
    if (signals > maxRecordingChannels) return std::unexpected(tooManyChannelsError());
    // The counter frequency is ignored, because it only relates the record to a tape counter.
    if (auto rate = record.size() > 2 ? record[2] : "250";
        !consumeNumber(rate, header.rate) || header.rate <= 0 || rate.starts_with(','))
        return invalidWfdbFieldError(record[2]);
    if (!isValidSamplingRate(header.rate)) return std::unexpected(samplingRateOutOfRangeError());
    if (record.size() > 3 && !parseEntireField(record[3], samples)) return invalidWfdbFieldError(record[3]);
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

    // A signal's later fields have defaults, so a truncated line must be rejected or it would yield a wrong gain.
    if (lines.size() <= *signals) return truncatedWfdbHeaderError();
    const bool ended = std::string_view(lines[*signals].end(), text.end()).contains('\n');
    if (!ended && split(lines[*signals], " \t").size() <= fieldsBeforeName) return truncatedWfdbHeaderError();
    if (const auto parsed = parseSignalLines(std::span(lines).subspan(1, *signals), header); !parsed)
        return std::unexpected(parsed.error());
    return header;
}

Result<WfdbHeader> readWfdbHeader(const std::filesystem::path& file)
{
    const auto text = readText(file, maxWfdbHeaderBytes);
    if (!text) return std::unexpected(text.error());
    auto header = parseWfdbHeader(*text);
    if (!header) return failInFile(file, header.error());
    return header;
}

} // namespace sphygma::formats

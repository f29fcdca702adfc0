#include "core/formats/wfdb_header.h"

#include "core/base/text.h"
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
    const auto unit = findUnit(field);
    signal.unit = unit ? unit->symbol : field;
    return true;
}

Result<WfdbSignal> parseSignal(std::string_view line, std::size_t number)
{
    const auto fields = split(line, " \t");
    if (fields.size() < 2) return cutOff();

    WfdbSignal signal;
    signal.file = fields[0];
    std::string_view format = fields[1];
    std::size_t samplesPerFrame = 1;
    std::size_t skew = 0;
    if (!take(format, signal.format) || (skip(format, 'x') && !take(format, samplesPerFrame)) ||
        (skip(format, ':') && !take(format, skew)) || (skip(format, '+') && !take(format, signal.byteOffset)) ||
        !format.empty())
        return badField(fields[1]);
    if (samplesPerFrame != 1 || skew != 0)
        return fail(ErrorKind::Format,
                    Message::tr("Records with several rates or with skew (\"%1\") cannot be read.").arg(fields[1]));

    // The converter's zero is the baseline, unless the gain's field gives another.
    if (fields.size() > 4 && !parseWhole(fields[4], signal.baseline)) return badField(fields[4]);
    if (fields.size() > 2 && !parseGain(fields[2], signal)) return badField(fields[2]);
    if (fields.size() > 6 && !parseWhole(fields[6], signal.checksum.emplace())) return badField(fields[6]);
    signal.name = fields.size() > fieldsBeforeName ? std::string(fields[fieldsBeforeName].begin(), line.end())
                                                   : "signal " + std::to_string(number);
    return signal;
}

} // namespace

Result<WfdbHeader> parseWfdbHeader(std::string_view text)
{
    std::vector<std::string_view> lines;
    for (const auto raw : split(text, "\n"))
        if (const auto line = trimmed(raw); !line.empty() && !line.starts_with('#')) lines.push_back(line);
    const auto record = split(lines.empty() ? "" : lines.front(), " \t");
    if (record.size() < 2) return cutOff();
    if (record[0].contains('/'))
        return fail(ErrorKind::Format, Message::tr("Records of several segments cannot be read."));

    WfdbHeader header;
    std::size_t signals = 0;
    std::size_t samples = 0;
    if (!parseWhole(record[1], signals) || signals == 0) return badField(record[1]);
    if (auto rate = record.size() > 2 ? record[2] : "250";
        !take(rate, header.rate) || header.rate < 1e-6 || header.rate > 1e7)
        return badField(record[2]);
    if (record.size() > 3 && !parseWhole(record[3], samples)) return badField(record[3]);
    if (samples > 0) header.samples = samples;

    // A signal's later fields have defaults, so a line that was cut would read as a wrong gain.
    if (lines.size() <= signals) return cutOff();
    const bool ended = std::string_view(lines[signals].end(), text.end()).contains('\n');
    if (!ended && split(lines[signals], " \t").size() <= fieldsBeforeName) return cutOff();

    for (std::size_t i = 1; i <= signals; ++i) {
        auto signal = parseSignal(lines[i], i);
        if (!signal) return std::unexpected(signal.error());
        header.signals.push_back(std::move(*signal));
    }
    return header;
}

} // namespace sphygma::formats

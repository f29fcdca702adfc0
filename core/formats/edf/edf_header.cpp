#include "core/formats/edf/edf_header.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/encoding.h"
#include "core/formats/text/cells.h"
#include "core/signal/series.h"
#include "core/signal/unit_names.h"

#include <algorithm>

namespace sphygma::formats {
namespace {

/// In bytes. Those of the signals lie field by field, so there `at` is multiplied by the number of signals.
struct EdfField {
    std::size_t at;
    std::size_t size;
};

constexpr EdfField recordingField{88, 80};
constexpr EdfField variantField{192, 44};
constexpr EdfField recordsField{236, 8};
constexpr EdfField durationField{244, 8};
constexpr EdfField signalsField{252, 4};

constexpr EdfField labelField{0, 16};
constexpr EdfField unitField{96, 8};
constexpr EdfField physicalMinimumField{104, 8};
constexpr EdfField physicalMaximumField{112, 8};
constexpr EdfField digitalMinimumField{120, 8};
constexpr EdfField digitalMaximumField{128, 8};
constexpr EdfField samplesField{216, 8};

std::string textIn(std::string_view bytes, EdfField field)
{
    return fieldAsUtf8(bytes.substr(field.at, field.size));
}

/// No field groups thousands, so a comma is a decimal mark.
std::optional<double> numberInField(std::string text)
{
    std::ranges::replace(text, ',', '.');
    return parseNumber(text);
}

std::optional<std::size_t> countInField(const std::string& text)
{
    const double number = numberInField(text).value_or(-1);
    if (number < 0 || number >= 1e8 || number != std::floor(number)) return std::nullopt;
    return nearestIndex(number);
}

std::unexpected<Error> damagedEdf(Message field, std::string_view text)
{
    return fail(ErrorKind::Format,
                Message::tr("The EDF header is damaged: it gives \"%1\" as %2.").arg(text).arg(std::move(field)));
}

struct SignalFields {
    std::string_view bytes;
    std::size_t signals;
    std::size_t index;

    std::string text(EdfField field) const
    {
        return textIn(bytes, {edfHeaderPartBytes + field.at * signals + field.size * index, field.size});
    }
    double number(EdfField field) const { return numberInField(text(field)).value_or(missing); }
};

EdfSignal parseEdfSignal(const SignalFields& fields)
{
    EdfSignal signal;
    signal.label = fields.text(labelField);
    if (signal.label.empty()) signal.label = "signal " + std::to_string(fields.index + 1);
    signal.unit = usualSpelling(fields.text(unitField));
    signal.physicalMinimum = fields.number(physicalMinimumField);
    signal.digitalMinimum = fields.number(digitalMinimumField);
    const double digitalRange = fields.number(digitalMaximumField) - signal.digitalMinimum;
    const double physicalRange = fields.number(physicalMaximumField) - signal.physicalMinimum;
    signal.step = digitalRange != 0 ? physicalRange / digitalRange : 0;

    // Then every stored value gives a sample that fits a float.
    constexpr double largest = 1e30;
    const double reach =
        std::abs(signal.physicalMinimum) + (std::abs(signal.digitalMinimum) + 1e7) * std::abs(signal.step);
    if (const bool usable = signal.step != 0 && reach < largest; !usable)
        signal.fault = Message::tr("Its scale cannot be used: the range %1 to %2 is stored as %3 to %4.")
                           .arg(fields.text(physicalMinimumField))
                           .arg(fields.text(physicalMaximumField))
                           .arg(fields.text(digitalMinimumField))
                           .arg(fields.text(digitalMaximumField));
    return signal;
}

/// One signal's share of a record can be told from the file's size, if all else is known.
std::optional<std::size_t> samplesLeftOver(const EdfHeader& header, std::size_t fileBytes)
{
    const std::size_t allRecords = header.records.value_or(0) * header.bytesPerSample;
    const std::size_t dataBytes = fileBytes - header.bytes();
    if (allRecords == 0 || dataBytes % allRecords != 0) return std::nullopt;
    std::size_t known = 0;
    for (const EdfSignal& signal : header.signals)
        known += signal.samplesPerRecord;
    return dataBytes / allRecords >= known ? std::optional(dataBytes / allRecords - known) : std::nullopt;
}

Result<void> parseEdfSignals(std::string_view bytes, std::size_t fileBytes, std::size_t count, EdfHeader& header)
{
    std::vector<std::size_t> unsized;
    for (std::size_t i = 0; i < count; ++i) {
        const SignalFields fields{bytes, count, i};
        EdfSignal& signal = header.signals.emplace_back(parseEdfSignal(fields));
        const auto samples = countInField(fields.text(samplesField));
        signal.samplesPerRecord = samples.value_or(0);
        if (signal.samplesPerRecord > 0) continue;
        signal.fault = Message::tr("It has \"%1\" samples in a record.").arg(fields.text(samplesField));
        unsized.push_back(i);
    }
    const auto leftOver = unsized.size() == 1 ? samplesLeftOver(header, fileBytes) : std::nullopt;
    for (const std::size_t i : unsized) {
        const std::string text = SignalFields{bytes, count, i}.text(samplesField);
        if (!leftOver && !countInField(text))
            return damagedEdf(Message::tr("the number of samples of \"%1\"").arg(header.signals[i].label), text);
        header.signals[i].samplesPerRecord = leftOver.value_or(0);
    }
    for (EdfSignal& signal : header.signals) {
        signal.offset = header.recordBytes;
        header.recordBytes += signal.samplesPerRecord * header.bytesPerSample;
        if (!signal.fault && !isSamplingRate(real(signal.samplesPerRecord) / header.recordDuration))
            signal.fault = rateOutOfRange().message;
    }
    return {};
}

} // namespace

bool looksLikeEdf(std::string_view bytes)
{
    const auto start = bytes.substr(0, edfHeaderPartBytes);
    return start.starts_with("\xFF"
                             "BIOSEMI") ||
           (start.size() == edfHeaderPartBytes && start.starts_with("0       ") &&
            start.find_first_of("\r\n") == std::string_view::npos && countInField(textIn(start, signalsField)));
}

Result<EdfHeader> parseEdfHeader(std::string_view bytes)
{
    return parseEdfHeader(bytes, bytes.size());
}

Result<EdfHeader> parseEdfHeader(std::string_view bytes, std::size_t fileBytes)
{
    if (bytes.empty()) return fail(ErrorKind::Format, Message::tr("The file is empty."));
    if (bytes.size() < edfHeaderPartBytes)
        return fail(ErrorKind::Format, Message::tr("The file is no EDF file, or is cut off in its header."));

    EdfHeader header;
    header.bytesPerSample = bytes.starts_with('\xFF') || bytes.substr(1).starts_with("BIOSEMI") ? 3 : 2;
    header.discontinuous = textIn(bytes, variantField).contains("DF+D");
    header.bySphygma = textIn(bytes, recordingField).ends_with(" Sphygma");
    header.records = countInField(textIn(bytes, recordsField));
    if (header.records == 0U) header.records.reset();

    const std::size_t signals = countInField(textIn(bytes, signalsField)).value_or(0);
    if (signals == 0 && !bytes.starts_with("0 ") && header.bytesPerSample == 2)
        return fail(ErrorKind::Format, Message::tr("The file is no EDF or BDF file, whatever its name says."));
    if (signals == 0) return damagedEdf(Message::tr("the number of signals"), textIn(bytes, signalsField));
    if (bytes.size() < edfHeaderPartBytes * (signals + 1))
        return fail(ErrorKind::Format,
                    Message::tr("The header is cut off: it ends before all %1 signals are described.").arg(signals));
    if (signals > mostRecordingChannels) return std::unexpected(tooManyChannels());

    const Seconds duration = numberInField(textIn(bytes, durationField)).value_or(0);
    const bool timed = duration >= 1e-7 && duration < 1e8;
    if (timed) header.recordDuration = duration;
    if (const auto parsed = parseEdfSignals(bytes, fileBytes, signals, header); !parsed)
        return std::unexpected(parsed.error());
    if (std::ranges::all_of(header.signals, &EdfSignal::holdsAnnotations))
        return fail(ErrorKind::Format, Message::tr("The file holds only annotations, and no signal."));
    if (!timed) return damagedEdf(Message::tr("the duration of a record"), textIn(bytes, durationField));
    return header;
}

} // namespace sphygma::formats

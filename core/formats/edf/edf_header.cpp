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

/// The position and size of a header field in bytes. Signal fields are stored field by field for all signals, so their
/// `offset` is multiplied by the number of signals.
struct EdfField {
    std::size_t offset;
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

std::string readEdfField(std::string_view bytes, EdfField field)
{
    return decodeTextField(bytes.substr(field.offset, field.size));
}

/// Header fields have no thousands separators, so a comma is treated as a decimal separator.
std::optional<double> parseEdfNumber(std::string text)
{
    std::ranges::replace(text, ',', '.');
    return parseNumber(text);
}

std::optional<std::size_t> parseEdfCount(const std::string& text)
{
    const double number = parseEdfNumber(text).value_or(-1);
    if (number < 0 || number >= 1e8 || number != std::floor(number)) return std::nullopt;
    return nearestIndex(number);
}

std::unexpected<Error> invalidEdfFieldError(Message field, std::string_view text)
{
    return fail(ErrorKind::Format,
                //: %1 is the content of a header field, %2 the field's name, such as "the number of signals".
                Message::tr("The EDF header is damaged: \"%1\" is not valid as %2.").arg(text).arg(std::move(field)));
}

/// Reads the header fields of the signal at `index`.
struct EdfSignalFields {
    std::string_view bytes;
    std::size_t signals;
    std::size_t index;

    std::string text(EdfField field) const
    {
        return readEdfField(bytes, {edfHeaderBlockBytes + field.offset * signals + field.size * index, field.size});
    }
    double number(EdfField field) const { return parseEdfNumber(text(field)).value_or(missing); }
};

EdfSignal parseEdfSignal(const EdfSignalFields& fields)
{
    EdfSignal signal;
    signal.label = fields.text(labelField);
    if (signal.label.empty()) signal.label = "signal " + std::to_string(fields.index + 1);
    signal.unit = canonicalUnitSymbol(fields.text(unitField));
    signal.physicalMinimum = fields.number(physicalMinimumField);
    signal.digitalMinimum = fields.number(digitalMinimumField);
    const double digitalRange = fields.number(digitalMaximumField) - signal.digitalMinimum;
    const double physicalRange = fields.number(physicalMaximumField) - signal.physicalMinimum;
    signal.step = digitalRange != 0 ? physicalRange / digitalRange : 0;

    // This limit ensures that every digital value scales to a sample that fits in a float.
    constexpr double maxMagnitude = 1e30;
    const double magnitude =
        std::abs(signal.physicalMinimum) + (std::abs(signal.digitalMinimum) + 1e7) * std::abs(signal.step);
    if (const bool usable = signal.step != 0 && magnitude < maxMagnitude; !usable)
        //: "Its" refers to a channel of an EDF file.
        signal.fault =
            Message::tr("Its scaling is invalid: the physical range %1 to %2 is mapped to the digital range %3 to %4.")
                .arg(fields.text(physicalMinimumField))
                .arg(fields.text(physicalMaximumField))
                .arg(fields.text(digitalMinimumField))
                .arg(fields.text(digitalMaximumField));
    return signal;
}

/// Infers one signal's samples per record from the file size, given the sizes of all other signals.
std::optional<std::size_t> inferSamplesPerRecord(const EdfHeader& header, std::size_t fileBytes)
{
    const std::size_t allRecords = header.records.value_or(0) * header.bytesPerSample;
    const std::size_t dataBytes = fileBytes - header.sizeInBytes();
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
        const EdfSignalFields fields{bytes, count, i};
        EdfSignal& signal = header.signals.emplace_back(parseEdfSignal(fields));
        const auto samples = parseEdfCount(fields.text(samplesField));
        signal.samplesPerRecord = samples.value_or(0);
        if (signal.samplesPerRecord > 0) continue;
        //: "Its" refers to a channel of an EDF file.
        signal.fault =
            Message::tr("Its number of samples per data record is invalid: \"%1\".").arg(fields.text(samplesField));
        unsized.push_back(i);
    }
    const auto inferred = unsized.size() == 1 ? inferSamplesPerRecord(header, fileBytes) : std::nullopt;
    for (const std::size_t i : unsized) {
        const std::string text = EdfSignalFields{bytes, count, i}.text(samplesField);
        if (!inferred && !parseEdfCount(text))
            //: The name of an EDF header field, inserted into an error message. %1 is a channel's name.
            return invalidEdfFieldError(Message::tr("the number of samples of \"%1\"").arg(header.signals[i].label),
                                        text);
        header.signals[i].samplesPerRecord = inferred.value_or(0);
    }
    for (EdfSignal& signal : header.signals) {
        signal.offset = header.recordBytes;
        header.recordBytes += signal.samplesPerRecord * header.bytesPerSample;
        if (!signal.fault && !isValidSamplingRate(toDouble(signal.samplesPerRecord) / header.recordDuration))
            signal.fault = samplingRateOutOfRangeError().message;
    }
    return {};
}

} // namespace

bool looksLikeEdf(std::string_view bytes)
{
    const auto start = bytes.substr(0, edfHeaderBlockBytes);
    return start.starts_with("\xFF"
                             "BIOSEMI") ||
           (start.size() == edfHeaderBlockBytes && start.starts_with("0       ") &&
            start.find_first_of("\r\n") == std::string_view::npos && parseEdfCount(readEdfField(start, signalsField)));
}

Result<EdfHeader> parseEdfHeader(std::string_view bytes)
{
    return parseEdfHeader(bytes, bytes.size());
}

Result<EdfHeader> parseEdfHeader(std::string_view bytes, std::size_t fileBytes)
{
    if (bytes.empty()) return fail(ErrorKind::Format, Message::tr("The file is empty."));
    if (bytes.size() < edfHeaderBlockBytes)
        return fail(ErrorKind::Format, Message::tr("The file is not an EDF file, or its header is truncated."));

    EdfHeader header;
    header.bytesPerSample = bytes.starts_with('\xFF') || bytes.substr(1).starts_with("BIOSEMI") ? 3 : 2;
    header.discontinuous = readEdfField(bytes, variantField).contains("DF+D");
    header.bySphygma = readEdfField(bytes, recordingField).ends_with(" Sphygma");
    header.records = parseEdfCount(readEdfField(bytes, recordsField));
    if (header.records == 0U) header.records.reset();

    const std::size_t signals = parseEdfCount(readEdfField(bytes, signalsField)).value_or(0);
    if (signals == 0 && !bytes.starts_with("0 ") && header.bytesPerSample == 2)
        return fail(ErrorKind::Format, Message::tr("The file is not an EDF or BDF file, despite its name."));
    //: The name of an EDF header field, inserted into an error message.
    if (signals == 0)
        return invalidEdfFieldError(Message::tr("the number of signals"), readEdfField(bytes, signalsField));
    if (bytes.size() < edfHeaderBlockBytes * (signals + 1))
        return fail(ErrorKind::Format,
                    Message::tr("The header is truncated: it does not describe all of its signals (%1 declared).")
                        .arg(signals));
    if (signals > maxRecordingChannels) return std::unexpected(tooManyChannelsError());

    const Seconds duration = parseEdfNumber(readEdfField(bytes, durationField)).value_or(0);
    const bool hasValidDuration = duration >= 1e-7 && duration < 1e8;
    if (hasValidDuration) header.recordDuration = duration;
    if (const auto parsed = parseEdfSignals(bytes, fileBytes, signals, header); !parsed)
        return std::unexpected(parsed.error());
    if (std::ranges::all_of(header.signals, &EdfSignal::isAnnotationSignal))
        return fail(ErrorKind::Format, Message::tr("The file contains only annotations and no signals."));
    //: The name of an EDF header field, inserted into an error message.
    if (!hasValidDuration)
        return invalidEdfFieldError(Message::tr("the duration of a data record"), readEdfField(bytes, durationField));
    return header;
}

} // namespace sphygma::formats

#include "core/formats/edf/edf_writer.h"

#include "core/base/text.h"
#include "core/formats/bytes.h"
#include "core/formats/channel_notes.h"
#include "core/formats/edf/edf_annotations.h"
#include "core/formats/edf/edf_fields.h"
#include "core/formats/edf/edf_header.h"
#include "core/formats/notes.h"
#include "core/signal/series.h"
#include "core/signal/unit_names.h"

#include <fmt/core.h>

#include <algorithm>

namespace sphygma::formats {
namespace {

/// The header fields of one signal that is being written.
struct EdfOutputSignal {
    std::string label;
    std::string unit;
    EdfRange range;
    std::size_t samplesPerRecord = 0;
};

/// Converts text to at most `size` printable ASCII characters, because an EDF header allows no others.
std::string toAsciiField(std::string_view text, std::size_t size)
{
    std::string field;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const auto byte = static_cast<unsigned char>(text[i]);
        if (text.substr(i).starts_with("µ"))
            field += 'u';
        else if (byte < 0x80 || byte >= 0xC0)
            field += byte >= ' ' && byte < 0x7F ? text[i] : '_';
    }
    return std::string(trimmed(std::string_view(field).substr(0, size)));
}

EdfOutputSignal makeEdfOutputSignal(const Channel& channel, std::size_t samplesPerRecord)
{
    std::string label = toAsciiField(channel.name, 16);
    if (label.empty() || label.ends_with("DF Annotations")) label = "signal";
    return {label, toAsciiField(channel.unit, 8), computeEdfRange(channel), samplesPerRecord};
}

bool hasFiniteSample(const Channel& channel, std::size_t i)
{
    return i < channel.samples.size() && std::isfinite(channel.samples[i]);
}

void addGapMarkers(const Channel& channel, const StoredChannel& stored, std::size_t index,
                   std::vector<Annotation>& marks)
{
    for (std::size_t i = 0; i < stored.samples; ++i) {
        const std::size_t first = i;
        while (i < stored.samples && !hasFiniteSample(channel, i))
            ++i;
        if (i > first)
            marks.push_back({toDouble(first) / stored.rate, toDouble(i - first) / stored.rate,
                             formatGapMarker(index, stored.name)});
    }
}

/// Collects the notes, annotations and gap markers. The notes come first, so that a truncated file still has them.
std::vector<Annotation> collectEdfAnnotations(const Recording& recording, std::span<const EdfOutputSignal> signals,
                                              const EdfRecordLayout& records)
{
    std::string notes = formatNotes(recording);
    std::vector<Annotation> timed = recording.annotations;
    for (std::size_t i = 0; i < signals.size(); ++i) {
        const EdfOutputSignal& signal = signals[i];
        const StoredChannel stored{signal.label, std::string(canonicalUnitSymbol(signal.unit)),
                                   toDouble(signal.samplesPerRecord) / records.duration,
                                   signal.samplesPerRecord * records.frames.count};
        notes += formatChannelNotes(i, recording.channels[i], stored);
        addGapMarkers(recording.channels[i], stored, i, timed);
    }
    std::ranges::stable_sort(timed, {}, &Annotation::at);

    std::vector<Annotation> all;
    for (const auto line : split(notes, "\n"))
        all.push_back({0, 0, std::string(edfNotePrefix).append(line.substr(2))});
    std::ranges::move(timed, std::back_inserter(all));
    return all;
}

/// Returns the bytes of the annotation signal for each record. All records are padded to the longest, so the
/// annotations are distributed evenly.
std::vector<std::string> distributeEdfAnnotations(std::span<const Annotation> annotations,
                                                  const EdfRecordLayout& records)
{
    std::vector<std::string> lists(annotations.size());
    std::ranges::transform(annotations, lists.begin(), formatEdfAnnotation);
    std::size_t total = 0;
    for (const std::string& list : lists)
        total += list.size();

    std::vector<std::string> perRecord(records.frames.count);
    auto next = lists.begin();
    for (std::size_t record = 0; record < perRecord.size(); ++record) {
        perRecord[record] = formatEdfAnnotation({toDouble(record) * records.duration, 0, ""});
        const std::size_t targetSize = perRecord[record].size() + total / perRecord.size();
        while (next != lists.end() && perRecord[record].size() <= targetSize)
            perRecord[record] += *next++;
    }
    return perRecord;
}

std::string formatEdfHeader(std::span<const EdfOutputSignal> signals, const EdfRecordLayout& records)
{
    std::string header = fmt::format("{:<8}{:<80}{:<80}01.01.8500.00.00{:<8}{:<44}{:<8}{:<8}{:<4}", "0", "X X X X",
                                     "Startdate X X X Sphygma", edfHeaderBlockBytes * (signals.size() + 1), "EDF+C",
                                     records.frames.count, records.durationField, signals.size());
    const auto add = [&](std::size_t size, auto valueOf) {
        for (const EdfOutputSignal& signal : signals)
            header += fmt::format("{:<{}}", valueOf(signal), size);
    };
    const auto blank = [](const EdfOutputSignal&) { return ""; };
    add(16, [](const EdfOutputSignal& signal) { return signal.label; });
    add(80, blank);
    add(8, [](const EdfOutputSignal& signal) { return signal.unit; });
    add(8, [](const EdfOutputSignal& signal) { return signal.range.minimum; });
    add(8, [](const EdfOutputSignal& signal) { return signal.range.maximum; });
    add(8, [](const EdfOutputSignal&) { return INT16_MIN; });
    add(8, [](const EdfOutputSignal&) { return INT16_MAX; });
    add(80, blank);
    add(8, [](const EdfOutputSignal& signal) { return signal.samplesPerRecord; });
    add(32, blank);
    return header;
}

void appendEdfRecord(std::string& bytes, const Channel& channel, const EdfOutputSignal& signal, std::size_t record)
{
    for (std::size_t i = record * signal.samplesPerRecord; i < (record + 1) * signal.samplesPerRecord; ++i) {
        const double steps = hasFiniteSample(channel, i)
                                 ? std::max((channel.samples[i] - signal.range.low) / signal.range.step, 1.0)
                                 : 0;
        appendLittleEndian16(bytes, std::min<std::int64_t>(std::llround(steps), UINT16_MAX) + INT16_MIN);
    }
}

} // namespace

Result<std::string> encodeEdf(const Recording& recording, Warnings& losses)
{
    const auto frames = computeFrameLayout(recording, losses);
    if (!frames) return std::unexpected(frames.error());
    const EdfRecordLayout records = chooseEdfRecordLayout(*frames);
    std::vector<EdfOutputSignal> signals;
    signals.reserve(recording.channels.size() + 1);
    for (std::size_t i = 0; i < recording.channels.size(); ++i)
        signals.push_back(makeEdfOutputSignal(recording.channels[i], records.frames.widths[i]));

    const auto annotationsPerRecord =
        distributeEdfAnnotations(collectEdfAnnotations(recording, signals, records), records);
    const std::size_t annotationWords =
        (std::ranges::max_element(annotationsPerRecord, {}, &std::string::size)->size() + 1) / 2;
    signals.push_back({"EDF Annotations", "", {"-1", "1"}, annotationWords});
    std::string bytes = formatEdfHeader(signals, records);
    if (bytes.size() != edfHeaderBlockBytes * (signals.size() + 1))
        return fail(ErrorKind::Format,
                    Message::tr("The recording has more channels or data records than the EDF format allows."));

    bytes.reserve(bytes.size() +
                  2 * annotationsPerRecord.size() * (records.frames.samplesPerFrame() + annotationWords));
    for (std::size_t record = 0; record < annotationsPerRecord.size(); ++record) {
        for (std::size_t i = 0; i < recording.channels.size(); ++i)
            appendEdfRecord(bytes, recording.channels[i], signals[i], record);
        bytes.append(annotationsPerRecord[record])
            .append(2 * annotationWords - annotationsPerRecord[record].size(), '\0');
    }
    return bytes;
}

} // namespace sphygma::formats

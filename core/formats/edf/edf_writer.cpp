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

struct WrittenSignal {
    std::string label;
    std::string unit;
    EdfRange range;
    std::size_t samplesPerRecord = 0;
};

/// A header holds printable ASCII only.
std::string asciiField(std::string_view text, std::size_t size)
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

WrittenSignal writtenSignalOf(const Channel& channel, std::size_t samplesPerRecord)
{
    std::string label = asciiField(channel.name, 16);
    if (label.empty() || label.ends_with("DF Annotations")) label = "signal";
    return {label, asciiField(channel.unit, 8), edfRangeOf(channel), samplesPerRecord};
}

bool holdsSample(const Channel& channel, std::size_t i)
{
    return i < channel.samples.size() && std::isfinite(channel.samples[i]);
}

void addGapMarks(const Channel& channel, const StoredChannel& stored, std::size_t index, std::vector<Annotation>& marks)
{
    for (std::size_t i = 0; i < stored.samples; ++i) {
        const std::size_t first = i;
        while (i < stored.samples && !holdsSample(channel, i))
            ++i;
        if (i > first)
            marks.push_back({real(first) / stored.rate, real(i - first) / stored.rate, gapMarkFor(index, stored.name)});
    }
}

/// The notes come first, so that a file that is cut short still has them.
std::vector<Annotation> allAnnotationsOf(const Recording& recording, std::span<const WrittenSignal> signals,
                                         const EdfRecords& records)
{
    std::string notes = notesOf(recording);
    std::vector<Annotation> timed = recording.annotations;
    for (std::size_t i = 0; i < signals.size(); ++i) {
        const WrittenSignal& signal = signals[i];
        const StoredChannel stored{signal.label, std::string(usualSpelling(signal.unit)),
                                   real(signal.samplesPerRecord) / records.duration,
                                   signal.samplesPerRecord * records.frames.count};
        notes += channelNotesOf(i, recording.channels[i], stored);
        addGapMarks(recording.channels[i], stored, i, timed);
    }
    std::ranges::stable_sort(timed, {}, &Annotation::at);

    std::vector<Annotation> all;
    for (const auto line : split(notes, "\n"))
        all.push_back({0, 0, std::string(edfNoteStart).append(line.substr(2))});
    std::ranges::move(timed, std::back_inserter(all));
    return all;
}

/// Each record's share of the annotation signal. All take the room of the longest, so the lists are spread evenly.
std::vector<std::string> listsByRecord(std::span<const Annotation> annotations, const EdfRecords& records)
{
    std::vector<std::string> lists(annotations.size());
    std::ranges::transform(annotations, lists.begin(), edfListOf);
    std::size_t total = 0;
    for (const std::string& list : lists)
        total += list.size();

    std::vector<std::string> shares(records.frames.count);
    auto next = lists.begin();
    for (std::size_t record = 0; record < shares.size(); ++record) {
        shares[record] = edfListOf({real(record) * records.duration, 0, ""});
        const std::size_t enough = shares[record].size() + total / shares.size();
        while (next != lists.end() && shares[record].size() <= enough)
            shares[record] += *next++;
    }
    return shares;
}

std::string edfHeaderOf(std::span<const WrittenSignal> signals, const EdfRecords& records)
{
    std::string header = fmt::format("{:<8}{:<80}{:<80}01.01.8500.00.00{:<8}{:<44}{:<8}{:<8}{:<4}", "0", "X X X X",
                                     "Startdate X X X Sphygma", edfHeaderPartBytes * (signals.size() + 1), "EDF+C",
                                     records.frames.count, records.durationField, signals.size());
    const auto add = [&](std::size_t size, auto valueOf) {
        for (const WrittenSignal& signal : signals)
            header += fmt::format("{:<{}}", valueOf(signal), size);
    };
    const auto blank = [](const WrittenSignal&) { return ""; };
    add(16, [](const WrittenSignal& signal) { return signal.label; });
    add(80, blank);
    add(8, [](const WrittenSignal& signal) { return signal.unit; });
    add(8, [](const WrittenSignal& signal) { return signal.range.minimum; });
    add(8, [](const WrittenSignal& signal) { return signal.range.maximum; });
    add(8, [](const WrittenSignal&) { return INT16_MIN; });
    add(8, [](const WrittenSignal&) { return INT16_MAX; });
    add(80, blank);
    add(8, [](const WrittenSignal& signal) { return signal.samplesPerRecord; });
    add(32, blank);
    return header;
}

void appendEdfRecord(std::string& bytes, const Channel& channel, const WrittenSignal& signal, std::size_t record)
{
    for (std::size_t i = record * signal.samplesPerRecord; i < (record + 1) * signal.samplesPerRecord; ++i) {
        const double steps =
            holdsSample(channel, i) ? std::max((channel.samples[i] - signal.range.low) / signal.range.step, 1.0) : 0;
        appendWord(bytes, std::min<std::int64_t>(std::llround(steps), UINT16_MAX) + INT16_MIN);
    }
}

} // namespace

Result<std::string> edfOf(const Recording& recording, Warnings& losses)
{
    const auto frames = framesOf(recording, losses);
    if (!frames) return std::unexpected(frames.error());
    const EdfRecords records = edfRecordsOf(*frames);
    std::vector<WrittenSignal> signals;
    signals.reserve(recording.channels.size() + 1);
    for (std::size_t i = 0; i < recording.channels.size(); ++i)
        signals.push_back(writtenSignalOf(recording.channels[i], records.frames.widths[i]));

    const auto shares = listsByRecord(allAnnotationsOf(recording, signals, records), records);
    const std::size_t listWords = (std::ranges::max_element(shares, {}, &std::string::size)->size() + 1) / 2;
    signals.push_back({"EDF Annotations", "", {"-1", "1"}, listWords});
    std::string bytes = edfHeaderOf(signals, records);
    if (bytes.size() != edfHeaderPartBytes * (signals.size() + 1))
        return fail(ErrorKind::Format,
                    Message::tr("The recording has more channels or records than an EDF header can count."));

    bytes.reserve(bytes.size() + 2 * shares.size() * (records.frames.width() + listWords));
    for (std::size_t record = 0; record < shares.size(); ++record) {
        for (std::size_t i = 0; i < recording.channels.size(); ++i)
            appendEdfRecord(bytes, recording.channels[i], signals[i], record);
        bytes.append(shares[record]).append(2 * listWords - shares[record].size(), '\0');
    }
    return bytes;
}

} // namespace sphygma::formats

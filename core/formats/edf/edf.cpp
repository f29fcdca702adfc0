#include "core/formats/edf/edf.h"

#include "core/base/limits.h"
#include "core/base/memory.h"
#include "core/formats/bytes.h"
#include "core/formats/channel_notes.h"
#include "core/formats/edf/edf_annotations.h"
#include "core/formats/edf/edf_header.h"
#include "core/formats/notes.h"
#include "core/formats/timeline.h"
#include "core/jobs/parallel.h"
#include "core/signal/kernels.h"
#include "core/signal/series.h"

#include <algorithm>
#include <utility>

namespace sphygma::formats {
namespace {

struct EdfData {
    const EdfHeader* header;
    std::string_view file;
    /// If there is one, it is read in the place of `file`.
    std::shared_ptr<const FileBytes> kept;
    std::size_t records;
    bool cutShort;
    bool holdsWholeRecord;

    /// Less than its share only in a file that ends within its first record.
    std::string_view part(std::size_t record, const EdfSignal& signal) const
    {
        const std::size_t first = header->bytes() + record * header->recordBytes + signal.offset;
        const std::size_t count = signal.samplesPerRecord * header->bytesPerSample;
        return kept ? kept->part(first, count) : file.substr(std::min(first, file.size()), count);
    }
    /// The marks of some gaps may have been in the part that is lost. Our own files keep the lowest value for gaps.
    bool lowestIsMissing() const { return cutShort && header->bySphygma; }
};

/// A last record that is cut is dropped, so that the channels end together, unless it is the only one.
EdfData dataOf(const EdfHeader& header, std::string_view file, const std::shared_ptr<const FileBytes>& kept,
               Warnings& warnings)
{
    const std::size_t size = (kept ? kept->size() : file.size()) - header.bytes();
    const std::size_t whole = size / header.recordBytes;
    const std::size_t claimed = header.records.value_or((size + header.recordBytes - 1) / header.recordBytes);
    if (whole < claimed)
        warnings.push_back(
            Message::tr("The file is cut short: it holds %1 of %2 data records.").arg(whole).arg(claimed));
    if (whole > claimed)
        warnings.push_back(Message::tr("The file has room for %1 data records, but its header counts %2. The rest "
                                       "was not read.")
                               .arg(whole)
                               .arg(claimed));
    return {&header, file, kept, std::max<std::size_t>(std::min(whole, claimed), 1), whole < claimed, whole > 0};
}

/// Gives each record's start, or NaN.
Series readEdfAnnotations(const EdfData& data, Recording& recording)
{
    Series starts(data.records, missing);
    bool damaged = false;
    bool keepsTime = true;
    for (const EdfSignal& signal : data.header->signals) {
        if (!signal.holdsAnnotations() || signal.samplesPerRecord == 0) continue;
        for (std::size_t record = 0; record < data.records; ++record) {
            auto notes = parseEdfAnnotations(data.part(record, signal));
            if (keepsTime) starts[record] = notes.start.value_or(missing);
            damaged = damaged || notes.damaged;
            std::ranges::move(notes.annotations, std::back_inserter(recording.annotations));
        }
        keepsTime = false;
    }
    if (damaged) recording.warnings.push_back(Message::tr("Some annotations are damaged, and were left out."));
    if (data.header->discontinuous && std::ranges::any_of(starts, [](double start) { return std::isnan(start); }))
        recording.warnings.push_back(Message::tr("The file may have gaps, but some of its records do not say when they "
                                                 "start. Each was put directly after the one before."));

    const auto timed = std::ranges::find_if(starts, [](double start) { return !std::isnan(start); });
    const Seconds origin =
        timed == starts.end() ? 0 : *timed - static_cast<double>(timed - starts.begin()) * data.header->recordDuration;
    for (Seconds& start : starts)
        start -= origin;
    for (Annotation& annotation : recording.annotations)
        annotation.at -= origin;
    return starts;
}

/// Joins the records that follow each other without a hole.
std::vector<Stretch> stretchesOf(SeriesView starts, const EdfHeader& header)
{
    const Seconds duration = header.recordDuration;
    const std::size_t widest =
        std::ranges::max_element(header.signals, {}, &EdfSignal::samplesPerRecord)->samplesPerRecord;
    // A file that calls itself continuous is believed, unless a whole record is missing.
    const Seconds slack = header.discontinuous ? std::max(duration / real(widest) / 2, 1e-3) : 0.9 * duration;
    std::vector<Stretch> stretches{{0, 0}};
    std::size_t first = 0;
    for (std::size_t record = 0; record < starts.size(); ++record) {
        const Seconds due = stretches.back().start + real(record - first) * duration;
        const bool garbled = record + 1 < starts.size() && std::abs(starts[record + 1] - due - duration) <= slack;
        const bool jumps = starts[record] > due + slack || (header.discontinuous && starts[record] < due - slack);
        if (jumps && !garbled && record > 0) {
            stretches.push_back({starts[record], 0});
            first = record;
        }
        stretches.back().duration = real(record + 1 - first) * duration;
    }
    return stretches;
}

template <std::size_t Width>
void decodeEdfSamplesOf(std::string_view bytes, const EdfSignal& signal, std::span<float> samples)
{
    if constexpr (Width == 2) {
        kernels::scaleWords(bytes.substr(0, 2 * samples.size()), 1,
                            {signal.digitalMinimum, signal.step, signal.physicalMinimum, {}}, samples);
    } else {
        for (std::size_t i = 0; i < samples.size(); ++i) {
            const double stored = signExtended<8 * Width>(littleEndian<Width>(bytes, Width * i));
            samples[i] = static_cast<float>(signal.physicalMinimum + (stored - signal.digitalMinimum) * signal.step);
        }
    }
}

void decodeEdfSamples(std::string_view bytes, std::size_t width, const EdfSignal& signal, std::span<float> samples)
{
    (width == 2 ? decodeEdfSamplesOf<2> : decodeEdfSamplesOf<3>)(bytes, signal, samples);
}

/// Where the samples of one signal lie in a kept file of whole records.
struct StoredEdfSignal {
    /// Records that follow each other.
    struct Run {
        std::size_t firstSample;
        std::size_t endSample;
        std::size_t firstRecord;
    };

    std::shared_ptr<const FileBytes> file;
    EdfSignal signal;
    std::size_t headerBytes;
    std::size_t recordBytes;
    std::size_t width;
    bool lowestIsMissing;
    std::vector<Run> runs;

    void operator()(std::size_t first, std::span<float> samples) const
    {
        while (!samples.empty()) {
            const Run& run = *std::ranges::upper_bound(runs, first, {}, &Run::endSample);
            const bool inGap = first < run.firstSample;
            const std::size_t inRun = backBy(first, run.firstSample);
            const std::size_t within = inRun % signal.samplesPerRecord;
            const auto piece = samples.first(
                std::min(inGap ? run.firstSample - first : signal.samplesPerRecord - within, samples.size()));
            const std::size_t record = run.firstRecord + inRun / signal.samplesPerRecord;
            const auto bytes = file->part(headerBytes + record * recordBytes + signal.offset + within * width,
                                          inGap ? 0 : piece.size() * width);
            decodeEdfSamples(bytes, width, signal, piece.first(bytes.size() / width));
            std::ranges::fill(piece.subspan(bytes.size() / width), static_cast<float>(missing));
            if (lowestIsMissing)
                std::ranges::replace(piece, static_cast<float>(signal.physicalMinimum), static_cast<float>(missing));
            file->noteRead(recordBytes * piece.size() / signal.samplesPerRecord);
            samples = samples.subspan(piece.size());
            first += piece.size();
        }
    }
};

Channel storedEdfChannelOf(const EdfData& data, const EdfSignal& signal, std::span<const Stretch> stretches,
                           const Timeline& timeline)
{
    const EdfHeader& header = *data.header;
    const Hertz rate = real(signal.samplesPerRecord) / header.recordDuration;
    StoredEdfSignal stored{
        data.kept, signal, header.bytes(), header.recordBytes, header.bytesPerSample, data.lowestIsMissing(), {}};
    std::size_t end = 0;
    for (std::size_t i = 0, record = 0; i < stretches.size(); ++i) {
        const std::size_t records = nearestIndex(stretches[i].duration / header.recordDuration);
        const std::size_t first = std::max(end, nearestIndex(timeline.startOf(i) * rate));
        end = first + records * signal.samplesPerRecord;
        stored.runs.push_back({first, end, std::exchange(record, record + records)});
    }
    return {signal.label, signal.unit, rate, {}, std::make_shared<const StoredSamples>(end, std::move(stored))};
}

Channel edfChannelOf(const EdfData& data, const EdfSignal& signal, std::span<const Stretch> stretches,
                     const Timeline& timeline)
{
    const Seconds duration = data.header->recordDuration;
    Channel channel{signal.label, signal.unit, real(signal.samplesPerRecord) / duration, {}};
    std::vector<float>& samples = channel.samples;
    if (data.holdsWholeRecord) reserveToFill(samples, nearestIndex(timeline.end() * channel.rate) + 1);
    const auto append = [&, width = data.header->bytesPerSample](std::string_view bytes) {
        samples.resize(samples.size() + bytes.size() / width);
        decodeEdfSamples(bytes, width, signal, std::span(samples).last(bytes.size() / width));
    };
    std::size_t record = 0;
    for (std::size_t i = 0; i < stretches.size(); ++i) {
        samples.resize(std::max(samples.size(), nearestIndex(timeline.startOf(i) * channel.rate)),
                       static_cast<float>(missing));
        for (const std::size_t end = record + nearestIndex(stretches[i].duration / duration); record < end; ++record)
            append(data.part(record, signal));
    }
    if (data.lowestIsMissing())
        std::ranges::replace(samples, static_cast<float>(signal.physicalMinimum), static_cast<float>(missing));
    return channel;
}

struct MarkedGap {
    std::size_t first;
    std::size_t end;
};

/// `samples` begin at the channel's sample `first`. The gaps are in order, and apart.
void blankGaps(std::span<const MarkedGap> gaps, std::size_t first, std::span<float> samples)
{
    const std::size_t end = first + samples.size();
    for (auto gap = std::ranges::upper_bound(gaps, first, {}, &MarkedGap::end); gap != gaps.end() && gap->first < end;
         ++gap)
        std::ranges::fill(samples.first(std::min(gap->end, end) - first).subspan(backBy(gap->first, first)),
                          static_cast<float>(missing));
}

void blankGaps(std::vector<MarkedGap> gaps, Channel& channel)
{
    if (!channel.stored) blankGaps(gaps, 0, channel.samples);
    if (!channel.stored || gaps.empty()) return;
    channel.stored = std::make_shared<const StoredSamples>(
        channel.size(), [whole = channel.stored, gaps = std::move(gaps)](std::size_t first, std::span<float> samples) {
            whole->decode(first, samples);
            blankGaps(gaps, first, samples);
        });
}

/// Takes Sphygma's marks and notes out of the annotations, which are in order, and does what they say.
/// `indices` has each channel's place among the file's signals.
void applyOwnAnnotations(Recording& recording, std::span<const std::size_t> indices)
{
    struct Marked {
        Channel* channel;
        std::vector<MarkedGap> gaps;
    };
    std::map<std::string, Marked> marked;
    for (std::size_t i = 0; i < indices.size(); ++i)
        marked[gapMarkFor(indices[i], recording.channels[i].name)] = {&recording.channels[i], {}};

    std::string lines;
    std::vector<Annotation> others;
    for (Annotation& annotation : recording.annotations) {
        if (annotation.text.starts_with(edfNoteStart)) {
            lines += "# " + annotation.text.substr(edfNoteStart.size()) + '\n';
        } else if (const auto mark = marked.find(annotation.text); mark != marked.end()) {
            auto& [channel, gaps] = mark->second;
            const auto indexAt = [&whole = *channel](Seconds time) {
                return nearestIndex(std::min(time * whole.rate, real(whole.size())));
            };
            const MarkedGap gap{std::max(gaps.empty() ? 0 : gaps.back().end, indexAt(annotation.at)),
                                indexAt(annotation.at + annotation.duration)};
            if (gap.first < gap.end) gaps.push_back(gap);
        } else {
            others.push_back(std::move(annotation));
        }
    }
    recording.annotations = std::move(others);
    for (auto& [text, mark] : marked)
        blankGaps(std::move(mark.gaps), *mark.channel);

    readNotes(lines, recording);
    auto notes = parseChannelNotes(lines);
    for (std::size_t i = 0; i < indices.size(); ++i)
        applyChannelNote(notes[indices[i]], recording.channels[i]);
}

} // namespace

Result<Recording> parseEdf(std::string_view bytes, const std::shared_ptr<const FileBytes>& kept)
{
    const auto header = parseEdfHeader(bytes, kept ? kept->size() : bytes.size());
    if (!header) return std::unexpected(header.error());
    Recording recording;
    recording.format = header->bytesPerSample == 3 ? FileFormat::Bdf : FileFormat::Edf;

    std::vector<std::size_t> usable;
    double samplesPerRecord = 0;
    for (std::size_t i = 0; i < header->signals.size(); ++i) {
        const EdfSignal& signal = header->signals[i];
        if (signal.holdsAnnotations()) continue;
        if (signal.fault) {
            recording.warnings.push_back(
                Message::tr("Channel \"%1\" was left out. %2").arg(signal.label).arg(*signal.fault));
            continue;
        }
        usable.push_back(i);
        samplesPerRecord += real(signal.samplesPerRecord);
    }
    if (usable.empty())
        return fail(ErrorKind::Format, Message::tr("No channel can be read. %1").arg(recording.warnings.front()));

    const EdfData data = dataOf(*header, bytes, kept, recording.warnings);
    if (data.records > mostEdfRecords)
        return fail(ErrorKind::Format,
                    Message::tr("The file has more than %1 data records. Split it into parts.").arg(mostEdfRecords));
    if (kept && kept->size() > largestFileBytes && !data.holdsWholeRecord)
        return std::unexpected(tooLarge(largestFileBytes));
    const auto stretches = stretchesOf(readEdfAnnotations(data, recording), *header);
    const double mostMissing = mostMissingBeside(samplesPerRecord * real(data.records));
    const Timeline timeline(stretches, mostMissing / samplesPerRecord * header->recordDuration, recording.warnings);
    const bool stays = kept && data.holdsWholeRecord;
    recording.channels.resize(usable.size());
    inParallel(usable.size(), [&](std::size_t i) {
        const EdfSignal& signal = header->signals[usable[i]];
        recording.channels[i] = (stays ? storedEdfChannelOf : edfChannelOf)(data, signal, stretches, timeline);
    });
    if (kept) kept->noteRead(bytes.size());
    if (recording.duration() == 0)
        return fail(ErrorKind::Format, Message::tr("The file is cut off after its header: it holds no samples."));

    for (Annotation& annotation : recording.annotations)
        annotation.at = timeline.placed(annotation.at);
    std::ranges::stable_sort(recording.annotations, {}, &Annotation::at);
    applyOwnAnnotations(recording, usable);
    std::erase_if(recording.channels, [&recording](const Channel& channel) {
        if (channel.size() == 0)
            recording.warnings.push_back(
                Message::tr("Channel \"%1\" was left out. The file ends before its samples.").arg(channel.name));
        return channel.size() == 0;
    });
    if (recording.channels.empty()) return fail(ErrorKind::Format, Message::tr("The file holds no samples."));
    return recording;
}

} // namespace sphygma::formats

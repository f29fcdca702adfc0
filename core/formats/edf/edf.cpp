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

/// Gives access to the data records of an EDF file.
struct EdfData {
    const EdfHeader* header;
    std::string_view file;
    /// If set, data is read from this open file instead of `file`.
    std::shared_ptr<const FileBytes> openFile;
    std::size_t records;
    bool isTruncated;
    bool hasCompleteRecord;

    /// Returns one signal's bytes in one record. They are incomplete only if the file ends within its first record.
    std::string_view signalBytes(std::size_t record, const EdfSignal& signal) const
    {
        const std::size_t first = header->sizeInBytes() + record * header->recordBytes + signal.offset;
        const std::size_t count = signal.samplesPerRecord * header->bytesPerSample;
        return openFile ? openFile->read(first, count) : file.substr(std::min(first, file.size()), count);
    }
    /// A truncated file may have lost some of its gap annotations. Sphygma's own files reserve the digital minimum for
    /// gaps, so the gaps can still be recognised.
    bool minimumMeansMissing() const { return isTruncated && header->bySphygma; }
};

/// Counts the usable data records. An incomplete last record is dropped so that all channels end together, unless it is
/// the only record.
EdfData locateEdfRecords(const EdfHeader& header, std::string_view file,
                         const std::shared_ptr<const FileBytes>& openFile, Warnings& warnings)
{
    const std::size_t size = (openFile ? openFile->size() : file.size()) - header.sizeInBytes();
    const std::size_t complete = size / header.recordBytes;
    const std::size_t declared = header.records.value_or((size + header.recordBytes - 1) / header.recordBytes);
    if (complete < declared)
        warnings.push_back(
            Message::tr("The file is truncated: it contains %1 of %2 data records.").arg(complete).arg(declared));
    if (complete > declared)
        warnings.push_back(Message::tr("The file's size corresponds to a data record count of %1, but its header "
                                       "declares %2. The extra data was not read.")
                               .arg(complete)
                               .arg(declared));
    return {&header,     file, openFile, std::max<std::size_t>(std::min(complete, declared), 1), complete < declared,
            complete > 0};
}

/// Adds the EDF+ annotations to `recording`. Returns each record's start time, or NaN where it has none.
Series readEdfAnnotations(const EdfData& data, Recording& recording)
{
    Series starts(data.records, missing);
    bool damaged = false;
    bool isTimeKeepingSignal = true;
    for (const EdfSignal& signal : data.header->signals) {
        if (!signal.isAnnotationSignal() || signal.samplesPerRecord == 0) continue;
        for (std::size_t record = 0; record < data.records; ++record) {
            auto notes = parseEdfAnnotations(data.signalBytes(record, signal));
            if (isTimeKeepingSignal) starts[record] = notes.start.value_or(missing);
            damaged = damaged || notes.damaged;
            std::ranges::move(notes.annotations, std::back_inserter(recording.annotations));
        }
        isTimeKeepingSignal = false;
    }
    if (damaged) recording.warnings.push_back(Message::tr("Some annotations are damaged and were skipped."));
    if (data.header->discontinuous && std::ranges::any_of(starts, [](double start) { return std::isnan(start); }))
        recording.warnings.push_back(
            Message::tr("The file is marked as discontinuous, but some data records have no start time. Each was "
                        "placed directly after the previous record, so gaps may have been missed."));

    const auto timed = std::ranges::find_if(starts, [](double start) { return !std::isnan(start); });
    const Seconds origin =
        timed == starts.end() ? 0 : *timed - static_cast<double>(timed - starts.begin()) * data.header->recordDuration;
    for (Seconds& start : starts)
        start -= origin;
    for (Annotation& annotation : recording.annotations)
        annotation.at -= origin;
    return starts;
}

/// Groups consecutive data records into gap-free segments.
std::vector<TimelineSegment> findEdfSegments(SeriesView starts, const EdfHeader& header)
{
    const Seconds duration = header.recordDuration;
    const std::size_t maxSamplesPerRecord =
        std::ranges::max_element(header.signals, {}, &EdfSignal::samplesPerRecord)->samplesPerRecord;
    // A file that is marked as continuous is trusted unless a whole record is missing.
    const Seconds tolerance =
        header.discontinuous ? std::max(duration / toDouble(maxSamplesPerRecord) / 2, 1e-3) : 0.9 * duration;
    std::vector<TimelineSegment> segments{{0, 0}};
    std::size_t first = 0;
    for (std::size_t record = 0; record < starts.size(); ++record) {
        const Seconds expectedStart = segments.back().start + toDouble(record - first) * duration;
        const bool isOutlier =
            record + 1 < starts.size() && std::abs(starts[record + 1] - expectedStart - duration) <= tolerance;
        const bool jumps = starts[record] > expectedStart + tolerance ||
                           (header.discontinuous && starts[record] < expectedStart - tolerance);
        if (jumps && !isOutlier && record > 0) {
            segments.push_back({starts[record], 0});
            first = record;
        }
        segments.back().duration = toDouble(record + 1 - first) * duration;
    }
    return segments;
}

template <std::size_t Width>
void decodeFixedWidthEdfSamples(std::string_view bytes, const EdfSignal& signal, std::span<float> samples)
{
    if constexpr (Width == 2) {
        kernels::decodeInt16Samples(bytes.substr(0, 2 * samples.size()), 1,
                                    {signal.digitalMinimum, signal.step, signal.physicalMinimum, {}}, samples);
    } else {
        for (std::size_t i = 0; i < samples.size(); ++i) {
            const double stored = signExtend<8 * Width>(readLittleEndian<Width>(bytes, Width * i));
            samples[i] = static_cast<float>(signal.physicalMinimum + (stored - signal.digitalMinimum) * signal.step);
        }
    }
}

void decodeEdfSamples(std::string_view bytes, std::size_t width, const EdfSignal& signal, std::span<float> samples)
{
    (width == 2 ? decodeFixedWidthEdfSamples<2> : decodeFixedWidthEdfSamples<3>)(bytes, signal, samples);
}

/// Decodes one signal's samples on demand from an open file that contains only complete records.
struct LazyEdfSignal {
    /// A run of consecutive records without a gap.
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
    bool minimumMeansMissing;
    std::vector<Run> runs;

    void operator()(std::size_t first, std::span<float> samples) const
    {
        while (!samples.empty()) {
            const Run& run = *std::ranges::upper_bound(runs, first, {}, &Run::endSample);
            const bool inGap = first < run.firstSample;
            const std::size_t inRun = saturatingSub(first, run.firstSample);
            const std::size_t within = inRun % signal.samplesPerRecord;
            const auto piece = samples.first(
                std::min(inGap ? run.firstSample - first : signal.samplesPerRecord - within, samples.size()));
            const std::size_t record = run.firstRecord + inRun / signal.samplesPerRecord;
            const auto bytes = file->read(headerBytes + record * recordBytes + signal.offset + within * width,
                                          inGap ? 0 : piece.size() * width);
            decodeEdfSamples(bytes, width, signal, piece.first(bytes.size() / width));
            std::ranges::fill(piece.subspan(bytes.size() / width), static_cast<float>(missing));
            if (minimumMeansMissing)
                std::ranges::replace(piece, static_cast<float>(signal.physicalMinimum), static_cast<float>(missing));
            file->noteRead(recordBytes * piece.size() / signal.samplesPerRecord);
            samples = samples.subspan(piece.size());
            first += piece.size();
        }
    }
};

Channel makeLazyEdfChannel(const EdfData& data, const EdfSignal& signal, std::span<const TimelineSegment> segments,
                           const Timeline& timeline)
{
    const EdfHeader& header = *data.header;
    const Hertz rate = toDouble(signal.samplesPerRecord) / header.recordDuration;
    LazyEdfSignal stored{data.openFile,
                         signal,
                         header.sizeInBytes(),
                         header.recordBytes,
                         header.bytesPerSample,
                         data.minimumMeansMissing(),
                         {}};
    std::size_t end = 0;
    for (std::size_t i = 0, record = 0; i < segments.size(); ++i) {
        const std::size_t records = nearestIndex(segments[i].duration / header.recordDuration);
        const std::size_t first = std::max(end, nearestIndex(timeline.segmentStart(i) * rate));
        end = first + records * signal.samplesPerRecord;
        stored.runs.push_back({first, end, std::exchange(record, record + records)});
    }
    return {signal.label, signal.unit, rate, {}, std::make_shared<const StoredSamples>(end, std::move(stored))};
}

Channel decodeEdfChannel(const EdfData& data, const EdfSignal& signal, std::span<const TimelineSegment> segments,
                         const Timeline& timeline)
{
    const Seconds duration = data.header->recordDuration;
    Channel channel{signal.label, signal.unit, toDouble(signal.samplesPerRecord) / duration, {}};
    std::vector<float>& samples = channel.samples;
    if (data.hasCompleteRecord) reserveWithHugePages(samples, nearestIndex(timeline.end() * channel.rate) + 1);
    const auto append = [&, width = data.header->bytesPerSample](std::string_view bytes) {
        samples.resize(samples.size() + bytes.size() / width);
        decodeEdfSamples(bytes, width, signal, std::span(samples).last(bytes.size() / width));
    };
    std::size_t record = 0;
    for (std::size_t i = 0; i < segments.size(); ++i) {
        samples.resize(std::max(samples.size(), nearestIndex(timeline.segmentStart(i) * channel.rate)),
                       static_cast<float>(missing));
        for (const std::size_t end = record + nearestIndex(segments[i].duration / duration); record < end; ++record)
            append(data.signalBytes(record, signal));
    }
    if (data.minimumMeansMissing())
        std::ranges::replace(samples, static_cast<float>(signal.physicalMinimum), static_cast<float>(missing));
    return channel;
}

/// A half-open range of sample indices that an annotation marks as missing.
struct MarkedGap {
    std::size_t first;
    std::size_t end;
};

/// Sets the samples inside `gaps` to NaN. `samples` starts at the channel's sample `first`. The gaps must be sorted and
/// must not overlap.
void fillGapsWithNan(std::span<const MarkedGap> gaps, std::size_t first, std::span<float> samples)
{
    const std::size_t end = first + samples.size();
    for (auto gap = std::ranges::upper_bound(gaps, first, {}, &MarkedGap::end); gap != gaps.end() && gap->first < end;
         ++gap)
        std::ranges::fill(samples.first(std::min(gap->end, end) - first).subspan(saturatingSub(gap->first, first)),
                          static_cast<float>(missing));
}

void fillGapsWithNan(std::vector<MarkedGap> gaps, Channel& channel)
{
    if (!channel.stored) fillGapsWithNan(gaps, 0, channel.samples);
    if (!channel.stored || gaps.empty()) return;
    channel.stored = std::make_shared<const StoredSamples>(
        channel.size(), [whole = channel.stored, gaps = std::move(gaps)](std::size_t first, std::span<float> samples) {
            whole->decode(first, samples);
            fillGapsWithNan(gaps, first, samples);
        });
}

/// Removes Sphygma's own gap markers and notes from the annotations, which must be sorted, and applies them to the
/// recording. `indices` holds each channel's index among the file's signals.
void applySphygmaAnnotations(Recording& recording, std::span<const std::size_t> indices)
{
    struct ChannelGaps {
        Channel* channel;
        std::vector<MarkedGap> gaps;
    };
    std::map<std::string, ChannelGaps> marked;
    for (std::size_t i = 0; i < indices.size(); ++i)
        marked[formatGapMarker(indices[i], recording.channels[i].name)] = {&recording.channels[i], {}};

    std::string lines;
    std::vector<Annotation> others;
    for (Annotation& annotation : recording.annotations) {
        if (annotation.text.starts_with(edfNotePrefix)) {
            lines += "# " + annotation.text.substr(edfNotePrefix.size()) + '\n';
        } else if (const auto mark = marked.find(annotation.text); mark != marked.end()) {
            auto& [channel, gaps] = mark->second;
            const auto indexAt = [&whole = *channel](Seconds time) {
                return nearestIndex(std::min(time * whole.rate, toDouble(whole.size())));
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
        fillGapsWithNan(std::move(mark.gaps), *mark.channel);

    parseNotes(lines, recording);
    auto notes = parseChannelNotes(lines);
    for (std::size_t i = 0; i < indices.size(); ++i)
        applyChannelNote(notes[indices[i]], recording.channels[i]);
}

} // namespace

Result<Recording> parseEdf(std::string_view bytes, const std::shared_ptr<const FileBytes>& openFile)
{
    const auto header = parseEdfHeader(bytes, openFile ? openFile->size() : bytes.size());
    if (!header) return std::unexpected(header.error());
    Recording recording;
    recording.format = header->bytesPerSample == 3 ? FileFormat::Bdf : FileFormat::Edf;

    std::vector<std::size_t> usable;
    double samplesPerRecord = 0;
    for (std::size_t i = 0; i < header->signals.size(); ++i) {
        const EdfSignal& signal = header->signals[i];
        if (signal.isAnnotationSignal()) continue;
        if (signal.fault) {
            recording.warnings.push_back(
                //: %1 is the channel's name, %2 a sentence that gives the reason.
                Message::tr("Channel \"%1\" was skipped. %2").arg(signal.label).arg(*signal.fault));
            continue;
        }
        usable.push_back(i);
        samplesPerRecord += toDouble(signal.samplesPerRecord);
    }
    if (usable.empty())
        //: %1 is a sentence that gives the reason.
        return fail(ErrorKind::Format,
                    Message::tr("None of the channels can be read. %1").arg(recording.warnings.front()));

    const EdfData data = locateEdfRecords(*header, bytes, openFile, recording.warnings);
    if (data.records > maxEdfRecords)
        return fail(
            ErrorKind::Format,
            Message::tr("The file has more than %1 data records. Split it into smaller files.").arg(maxEdfRecords));
    if (openFile && openFile->size() > maxFileBytes && !data.hasCompleteRecord)
        return std::unexpected(fileTooLargeError(maxFileBytes));
    const auto segments = findEdfSegments(readEdfAnnotations(data, recording), *header);
    const double maxMissing = maxMissingSamples(samplesPerRecord * toDouble(data.records));
    const Timeline timeline(segments, maxMissing / samplesPerRecord * header->recordDuration, recording.warnings);
    const bool isLazy = openFile && data.hasCompleteRecord;
    recording.channels.resize(usable.size());
    parallelFor(usable.size(), [&](std::size_t i) {
        const EdfSignal& signal = header->signals[usable[i]];
        recording.channels[i] = (isLazy ? makeLazyEdfChannel : decodeEdfChannel)(data, signal, segments, timeline);
    });
    if (openFile) openFile->noteRead(bytes.size());
    if (recording.duration() == 0)
        return fail(ErrorKind::Format, Message::tr("The file is truncated after its header and contains no samples."));

    for (Annotation& annotation : recording.annotations)
        annotation.at = timeline.mapFromFileTime(annotation.at);
    std::ranges::stable_sort(recording.annotations, {}, &Annotation::at);
    applySphygmaAnnotations(recording, usable);
    std::erase_if(recording.channels, [&recording](const Channel& channel) {
        if (channel.size() == 0)
            recording.warnings.push_back(
                Message::tr("Channel \"%1\" was skipped because the file ends before its samples.").arg(channel.name));
        return channel.size() == 0;
    });
    if (recording.channels.empty()) return fail(ErrorKind::Format, Message::tr("The file contains no samples."));
    return recording;
}

} // namespace sphygma::formats

#include "core/formats/wfdb/wfdb_data.h"

#include "core/base/file_bytes.h"
#include "core/base/limits.h"
#include "core/base/memory.h"
#include "core/base/paths.h"
#include "core/formats/wfdb/flac.h"
#include "core/formats/wfdb/wfdb_packing.h"
#include "core/jobs/parallel.h"
#include "core/signal/kernels.h"
#include "core/signal/series.h"

#include <algorithm>

namespace sphygma::formats {
namespace {

bool isFlacFormat(int format)
{
    return format == 508 || format == 516 || format == 524;
}

/// Converts one signal's digital values to physical samples, and accumulates its checksum.
struct WfdbSignalDecoder {
    const WfdbSignal* signal = nullptr;
    std::vector<float> samples;
    /// The running checksum, and the running sum of the differences in format 8. Both wrap around on overflow.
    std::uint32_t sum = 0;
    std::uint32_t level = 0;

    std::shared_ptr<const StoredSamples> stored = nullptr;

    /// Appends `width` values from each frame of `stride` values. The digital value `missingValue` becomes NaN.
    void append(std::span<const std::int32_t> values, std::size_t width, std::size_t stride, std::int64_t missingValue)
    {
        std::size_t next = samples.size();
        samples.resize(next + (values.size() + stride - 1) / stride * width);
        const double baseline = signal->baseline;
        const double gain = signal->gain;
        for (std::size_t frame = 0; frame < values.size(); frame += stride) {
            for (const std::int32_t value : values.subspan(frame, width)) {
                sum += static_cast<std::uint32_t>(value);
                const double sample = (value - baseline) / gain;
                const bool recorded = value != missingValue && std::abs(sample) < std::numeric_limits<float>::max();
                samples[next++] = static_cast<float>(recorded ? sample : missing);
            }
        }
    }

    void sumDifferences(std::span<std::int32_t> values, std::size_t stride)
    {
        for (std::size_t frame = 0; frame < values.size(); frame += stride) {
            for (std::int32_t& value : values.subspan(frame, signal->samplesPerFrame)) {
                level += static_cast<std::uint32_t>(value);
                value = static_cast<std::int32_t>(level);
            }
        }
    }

    void correctSkew(std::size_t frames)
    {
        const std::size_t late = std::min(signal->skew, frames) * signal->samplesPerFrame;
        samples.resize(frames * signal->samplesPerFrame);
        samples.erase(samples.begin(), samples.begin() + static_cast<std::ptrdiff_t>(late));
        samples.resize(samples.size() + late, static_cast<float>(missing));
    }
};

/// Decodes an uncompressed file in any format. Like the other decode functions, it returns the number of frames read.
std::size_t decodePacked(std::string_view bytes, std::size_t stride, const WfdbPacking& packing, std::size_t maxFrames,
                         std::span<WfdbSignalDecoder> decoders)
{
    if (stride == 0) return 0;
    const std::size_t frames = std::min(packing.valuesIn(bytes.size()) / stride, maxFrames);
    for (WfdbSignalDecoder& decoder : decoders)
        reserveWithHugePages(decoder.samples, frames * decoder.signal->samplesPerFrame);

    // Frames are unpacked in blocks that stay in the CPU cache while each signal extracts its values.
    const std::size_t framesInBlock = std::max<std::size_t>(4096 / stride, 1);
    const bool differences = packing.format == 8;
    const std::int64_t missingValue = differences ? INT64_MIN : -(std::int64_t{1} << (packing.bits - 1));
    std::vector<std::int32_t> block;
    for (std::size_t frame = 0; frame < frames; frame += framesInBlock) {
        block.resize(std::min(framesInBlock, frames - frame) * stride);
        packing.unpack(bytes, frame * stride, block);
        std::span<std::int32_t> rest = block;
        for (WfdbSignalDecoder& decoder : decoders) {
            if (differences) decoder.sumDifferences(rest, stride);
            decoder.append(rest, decoder.signal->samplesPerFrame, stride, missingValue);
            rest = rest.subspan(decoder.signal->samplesPerFrame);
        }
    }
    return frames;
}

std::size_t totalSamplesPerFrame(std::span<const WfdbSignal> signals)
{
    std::size_t stride = 0;
    for (const WfdbSignal& signal : signals)
        stride += signal.samplesPerFrame;
    return stride;
}

/// Decodes one signal at any position of a data file that has no compression, difference coding or skew.
class RandomAccessSignal {
public:
    static constexpr std::size_t blockSize = 8192;

    /// The frames start at byte `start` and have `stride` values each. This signal's values start at index
    /// `frameOffset` in each frame.
    RandomAccessSignal(std::shared_ptr<const FileBytes> file, std::size_t start, const WfdbPacking& packing,
                       WfdbSignal signal, std::size_t frameOffset, std::size_t stride)
        : m_file(std::move(file)),
          m_start(start),
          m_packing(&packing),
          m_signal(std::move(signal)),
          m_frameOffset(frameOffset),
          m_stride(stride)
    {}

    static bool canDecode(const WfdbSignal& signal)
    {
        constexpr double minGain = 1e-20;
        constexpr double maxBaseline = 1e15;
        return signal.skew == 0 && signal.format != 8 && signal.format != 0 && std::abs(signal.gain) > minGain &&
               std::abs(signal.baseline) < maxBaseline && !signal.fault;
    }

    /// Returns the sum of the digital values, for the checksum.
    std::uint32_t decodeFrames(std::size_t first, std::span<float> samples) const
    {
        const std::size_t lead = first * m_stride % WfdbPacking::groupSize;
        const std::size_t count = samples.size() / m_signal.samplesPerFrame * m_stride;
        const auto bytes =
            m_file->read(m_start + first * m_stride / WfdbPacking::groupSize * m_packing->bytesPerGroup(),
                         ((lead + count) / WfdbPacking::groupSize + 1) * m_packing->bytesPerGroup());
        if (m_packing->valuesIn(bytes.size()) < lead + count) {
            std::ranges::fill(samples, static_cast<float>(missing));
            return 0;
        }
        const std::uint32_t total = scale(bytes, lead, count, samples);
        m_file->noteRead(bytes.size());
        return total;
    }

    void operator()(std::size_t first, std::span<float> samples) const
    {
        const std::size_t width = m_signal.samplesPerFrame;
        std::vector<float> frames;
        while (!samples.empty()) {
            const auto piece = samples.first(std::min(blockSize, samples.size()));
            if (width == 1) {
                decodeFrames(first, piece);
            } else {
                frames.resize((first % width + piece.size() + width - 1) / width * width);
                decodeFrames(first / width, frames);
                std::ranges::copy(std::span(frames).subspan(first % width, piece.size()), piece.begin());
            }
            samples = samples.subspan(piece.size());
            first += piece.size();
        }
    }

private:
    /// Skips the first `lead` values in `bytes`, and converts the next `count`, which form whole frames.
    std::uint32_t scale(std::string_view bytes, std::size_t lead, std::size_t count, std::span<float> samples) const
    {
        const std::size_t width = m_signal.samplesPerFrame;
        const kernels::AdcScale scale{static_cast<double>(m_signal.baseline), 1 / m_signal.gain, 0,
                                      m_packing->format == 16 ? INT16_MIN : -2048};
        if (m_packing->format == 16 && width == 1)
            return kernels::decodeInt16Samples(bytes.substr(2 * (lead + m_frameOffset)), m_stride, scale, samples);
        if (m_packing->format == 212 && width == 1) {
            thread_local std::vector<std::int16_t> words;
            words.resize(lead + count);
            kernels::unpackFormat212(bytes, words);
            const std::string_view unpacked(reinterpret_cast<const char*>(words.data()), 2 * words.size());
            return kernels::decodeInt16Samples(unpacked.substr(2 * (lead + m_frameOffset)), m_stride, scale, samples);
        }
        std::vector<std::int32_t> values(count);
        m_packing->unpack(bytes, lead, values);
        WfdbSignalDecoder decoder{&m_signal, {}};
        decoder.append(std::span(values).subspan(m_frameOffset), width, m_stride,
                       -(std::int64_t{1} << (m_packing->bits - 1)));
        std::ranges::copy(decoder.samples, samples.begin());
        return decoder.sum;
    }

    std::shared_ptr<const FileBytes> m_file;
    std::size_t m_start;
    const WfdbPacking* m_packing;
    WfdbSignal m_signal;
    std::size_t m_frameOffset;
    std::size_t m_stride;
};

/// Decodes the signals in parallel. A file that is kept for on-demand decoding is only summed, for the checksum. If it
/// is read from an open handle, even that is skipped, because it would take minutes; only such a file may have several
/// samples of a signal per frame.
std::size_t decodeRandomAccess(const std::shared_ptr<const FileBytes>& file, std::span<const WfdbSignal> signals,
                               const WfdbPacking& packing, std::size_t maxFrames, std::span<WfdbSignalDecoder> decoders)
{
    const std::size_t start = std::min(signals.front().byteOffset, file->size());
    const std::size_t stride = totalSamplesPerFrame(signals);
    const std::size_t frames = std::min(packing.valuesIn(file->size() - start) / stride, maxFrames);
    parallelFor(decoders.size(), [&](std::size_t i) {
        WfdbSignalDecoder& decoder = decoders[i];
        const RandomAccessSignal signal(file, start, packing, signals[i], totalSamplesPerFrame(signals.first(i)),
                                        stride);
        const auto checksum = signals[i].checksum.value_or(0);
        const bool loaded = !file->isRetained();
        if (loaded) reserveWithHugePages(decoder.samples, frames);
        if (file->isOpen()) decoder.sum = static_cast<std::uint32_t>(checksum);
        for (std::size_t first = 0; first < frames && (loaded || (checksum != 0 && !file->isOpen()));
             first += RandomAccessSignal::blockSize) {
            const std::size_t count = std::min(RandomAccessSignal::blockSize, frames - first);
            decoder.samples.resize((loaded ? first : 0) + count);
            decoder.sum += signal.decodeFrames(first, std::span(decoder.samples).last(count));
        }
        if (loaded) return;
        decoder.samples = {};
        decoder.stored = std::make_shared<const StoredSamples>(frames * signals[i].samplesPerFrame, signal);
    });
    return frames;
}

std::size_t decodeCompressed(std::string_view bytes, const WfdbSignal& storage, std::size_t maxFrames,
                             std::span<WfdbSignalDecoder> decoders, bool& damaged)
{
    const std::size_t width = storage.samplesPerFrame;
    const std::size_t wanted = std::min(maxFrames, maxFlacSamples / width / decoders.size()) * width;
    const std::int64_t missingValue = -(std::int64_t{1} << (storage.format - 500 - 1));
    std::size_t toSkip = storage.byteOffset;
    std::size_t read = 0;
    damaged = !decodeFlac(bytes, [&](std::span<const std::span<const std::int32_t>> channels) {
        if (channels.size() != decoders.size()) return false;
        const std::size_t skipped = std::min(toSkip, channels[0].size());
        const std::size_t taken = std::min(channels[0].size() - skipped, wanted - read);
        for (std::size_t i = 0; i < channels.size(); ++i)
            decoders[i].append(channels[i].subspan(skipped, taken), 1, 1, missingValue);
        toSkip -= skipped;
        read += taken;
        return read < wanted;
    });
    return read / width;
}

std::vector<Channel> finishWfdbChannels(std::span<WfdbSignalDecoder> decoders, std::size_t frames, bool isTruncated,
                                        Warnings& warnings)
{
    std::vector<Channel> channels;
    for (WfdbSignalDecoder& decoder : decoders) {
        const WfdbSignal& signal = *decoder.signal;
        const auto checksum = static_cast<std::uint16_t>(signal.checksum.value_or(0));
        if (!isTruncated && !signal.fault && checksum != 0 && checksum != static_cast<std::uint16_t>(decoder.sum))
            warnings.push_back(
                Message::tr("Channel \"%1\" does not match its checksum. The file has been modified or damaged.")
                    .arg(signal.name));
        if (signal.skew >= frames)
            warnings.push_back(
                //: "Skew" is the WFDB term for a channel's time offset.
                Message::tr("Channel \"%1\" has no samples because its skew extends beyond the end of the file.")
                    .arg(signal.name));
        if (isSupportedWfdbFormat(signal.format) && !decoder.stored) decoder.correctSkew(frames);
        channels.push_back({"", "", 0, std::move(decoder.samples), decoder.stored});
    }
    return channels;
}

Result<std::shared_ptr<const FileBytes>> readDataFile(const std::filesystem::path& file, FileRetention keeping)
{
    // A header must not be able to make the reader block on a pipe or read endlessly from a device.
    std::error_code ignored;
    auto content = std::filesystem::is_other(file, ignored)
                       ? failInFile(file, {ErrorKind::File, Message::tr("This is a device or a pipe, not a file.")})
                       : FileBytes::open(file, keeping);
    if (content) return content;
    return fail(ErrorKind::File,
                //: %1 is a sentence that gives the reason.
                Message::tr("The record's data file is missing or unreadable. %1").arg(content.error().message));
}

/// A file with several samples of a signal per frame is loaded into memory, unless it is too large or the caller asked
/// to read it from an open handle.
FileRetention chooseWfdbFileAccess(std::span<const WfdbSignal> signals, FileRetention wanted)
{
    constexpr std::size_t maxStride = 1U << 14U;
    const std::size_t stride = totalSamplesPerFrame(signals);
    if (stride == signals.size()) return wanted;
    if (stride > maxStride) return {};
    if (wanted.as == FileRetention::Mode::OpenFile) return wanted;
    return {FileRetention::Mode::OpenFile, std::max(wanted.fromBytes, maxFileBytes + 1)};
}

/// Guards against decompression bombs: a few bytes of FLAC can expand to a million samples.
bool exceedsFlacSampleLimit(std::string_view bytes, std::span<const WfdbSignal> signals, std::size_t frames,
                            const WfdbSignal& storage)
{
    return frames > maxFlacSamples / storage.samplesPerFrame / signals.size() &&
           estimateFlacSampleCount(bytes) > maxFlacSamples;
}

} // namespace

bool isSupportedWfdbFormat(int format)
{
    return isFlacFormat(format) || findPacking(format) != nullptr;
}

Result<std::vector<Channel>> openWfdbData(const std::filesystem::path& file, std::span<const WfdbSignal> signals,
                                          std::optional<std::size_t> frames, Warnings& warnings, FileRetention keeping)
{
    const std::string name = pathToUtf8(file.filename());
    const auto storage = std::ranges::find_if(signals, isSupportedWfdbFormat, &WfdbSignal::format);
    if (storage == signals.end()) return std::vector<Channel>(signals.size());
    const WfdbPacking* packing = findPacking(storage->format);
    const auto agrees = [&](const WfdbSignal& signal) {
        return !isSupportedWfdbFormat(signal.format) ||
               (signal.format == storage->format && (packing || signal.samplesPerFrame == storage->samplesPerFrame));
    };
    if (!std::ranges::all_of(signals, agrees))
        return fail(ErrorKind::Format,
                    Message::tr("The header specifies conflicting formats for the data file %1.").arg(name));
    const bool isRandomAccess = packing != nullptr && std::ranges::all_of(signals, RandomAccessSignal::canDecode);
    const auto content = readDataFile(file, isRandomAccess ? chooseWfdbFileAccess(signals, keeping) : FileRetention());
    if (!content) return std::unexpected(content.error());

    std::vector<WfdbSignalDecoder> decoders;
    decoders.reserve(signals.size());
    for (const WfdbSignal& signal : signals)
        decoders.push_back({&signal, {}, 0, static_cast<std::uint32_t>(signal.initialValue)});
    const std::string_view bytes = (*content)->bytes();
    const std::string_view packed = bytes.substr(std::min(storage->byteOffset, bytes.size()));
    const std::size_t maxFrames = frames.value_or(SIZE_MAX);
    if (packing == nullptr && exceedsFlacSampleLimit(bytes, signals, maxFrames, *storage))
        return fail(ErrorKind::Format,
                    Message::tr("The data file %1 decompresses to more than %2 samples. Split it into smaller files.")
                        .arg(name)
                        .arg(maxFlacSamples));
    const bool hasFastPath = packing != nullptr && totalSamplesPerFrame(signals) == signals.size() &&
                             (packing->format == 16 || (packing->format == 212 && signals.size() <= 2));
    bool damaged = false;
    std::size_t framesRead = 0;
    if (packing == nullptr)
        framesRead = decodeCompressed(bytes, *storage, maxFrames, decoders, damaged);
    else if (isRandomAccess && ((*content)->isRetained() || hasFastPath))
        framesRead = decodeRandomAccess(*content, signals, *packing, maxFrames, decoders);
    else
        framesRead = decodePacked(packed, totalSamplesPerFrame(signals), *packing, maxFrames, decoders);
    if (framesRead == 0 && !packing)
        return fail(ErrorKind::Format,
                    Message::tr("The data file %1 contains no FLAC samples with the declared number of channels (%2).")
                        .arg(name)
                        .arg(signals.size()));
    if (framesRead == 0) return fail(ErrorKind::Format, Message::tr("The data file %1 is empty.").arg(name));

    const bool isTruncated = framesRead < frames.value_or(0);
    if (isTruncated)
        warnings.push_back(Message::tr("The data file %1 is truncated: it contains %2 of %3 samples.")
                               .arg(name)
                               .arg(framesRead)
                               .arg(*frames));
    else if (damaged)
        warnings.push_back(Message::tr("The data file %1 is damaged after %2 samples.").arg(name).arg(framesRead));

    return finishWfdbChannels(decoders, framesRead, isTruncated, warnings);
}

} // namespace sphygma::formats

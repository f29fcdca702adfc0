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

/// One signal on its way from stored values to samples.
struct Decoding {
    const WfdbSignal* signal = nullptr;
    std::vector<float> samples;
    /// Both wrap around.
    std::uint32_t total = 0;
    std::uint32_t level = 0;

    std::shared_ptr<const StoredSamples> stored = nullptr;

    /// Takes `width` values from each frame of `stride`.
    void append(std::span<const std::int32_t> values, std::size_t width, std::size_t stride, std::int64_t absent)
    {
        std::size_t next = samples.size();
        samples.resize(next + (values.size() + stride - 1) / stride * width);
        const double baseline = signal->baseline;
        const double gain = signal->gain;
        for (std::size_t frame = 0; frame < values.size(); frame += stride) {
            for (const std::int32_t value : values.subspan(frame, width)) {
                total += static_cast<std::uint32_t>(value);
                const double sample = (value - baseline) / gain;
                const bool recorded = value != absent && std::abs(sample) < std::numeric_limits<float>::max();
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

    void undoSkew(std::size_t frames)
    {
        const std::size_t late = std::min(signal->skew, frames) * signal->samplesPerFrame;
        samples.resize(frames * signal->samplesPerFrame);
        samples.erase(samples.begin(), samples.begin() + static_cast<std::ptrdiff_t>(late));
        samples.resize(samples.size() + late, static_cast<float>(missing));
    }
};

/// Both give the number of frames that they have read.
std::size_t decodePacked(std::string_view bytes, std::size_t stride, const WfdbPacking& packing, std::size_t mostFrames,
                         std::span<Decoding> decodings)
{
    if (stride == 0) return 0;
    const std::size_t frames = std::min(packing.valuesIn(bytes.size()) / stride, mostFrames);
    for (Decoding& decoding : decodings)
        reserveToFill(decoding.samples, frames * decoding.signal->samplesPerFrame);

    // A block stays in the cache while each signal picks its values from it.
    const std::size_t framesInBlock = std::max<std::size_t>(4096 / stride, 1);
    const bool differences = packing.format == 8;
    const std::int64_t absent = differences ? INT64_MIN : -(std::int64_t{1} << (packing.bits - 1));
    std::vector<std::int32_t> block;
    for (std::size_t frame = 0; frame < frames; frame += framesInBlock) {
        block.resize(std::min(framesInBlock, frames - frame) * stride);
        packing.unpack(bytes, frame * stride, block);
        std::span<std::int32_t> rest = block;
        for (Decoding& decoding : decodings) {
            if (differences) decoding.sumDifferences(rest, stride);
            decoding.append(rest, decoding.signal->samplesPerFrame, stride, absent);
            rest = rest.subspan(decoding.signal->samplesPerFrame);
        }
    }
    return frames;
}

std::size_t strideOf(std::span<const WfdbSignal> signals)
{
    std::size_t stride = 0;
    for (const WfdbSignal& signal : signals)
        stride += signal.samplesPerFrame;
    return stride;
}

/// One signal among those of a file in which each sample stands for itself.
class PlainSignal {
public:
    static constexpr std::size_t block = 8192;

    /// The frames begin at the byte `start`, and have `stride` values, of which this signal's begin at `place`.
    PlainSignal(std::shared_ptr<const FileBytes> file, std::size_t start, const WfdbPacking& packing, WfdbSignal signal,
                std::size_t place, std::size_t stride)
        : m_file(std::move(file)),
          m_start(start),
          m_packing(&packing),
          m_signal(std::move(signal)),
          m_place(place),
          m_stride(stride)
    {}

    static bool fits(const WfdbSignal& signal)
    {
        constexpr double tiny = 1e-20;
        constexpr double vast = 1e15;
        return signal.skew == 0 && signal.format != 8 && signal.format != 0 && std::abs(signal.gain) > tiny &&
               std::abs(signal.baseline) < vast && !signal.fault;
    }

    /// Gives the sum of the stored values.
    std::uint32_t decodeFrames(std::size_t first, std::span<float> samples) const
    {
        const std::size_t lead = first * m_stride % WfdbPacking::group;
        const std::size_t count = samples.size() / m_signal.samplesPerFrame * m_stride;
        const auto bytes = m_file->part(m_start + first * m_stride / WfdbPacking::group * m_packing->bytesInGroup(),
                                        ((lead + count) / WfdbPacking::group + 1) * m_packing->bytesInGroup());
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
            const auto piece = samples.first(std::min(block, samples.size()));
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
    /// Of the values in `bytes`, the `count` after the first `lead` are whole frames.
    std::uint32_t scale(std::string_view bytes, std::size_t lead, std::size_t count, std::span<float> samples) const
    {
        const std::size_t width = m_signal.samplesPerFrame;
        const kernels::WordScale scale{static_cast<double>(m_signal.baseline), 1 / m_signal.gain, 0,
                                       m_packing->format == 16 ? INT16_MIN : -2048};
        if (m_packing->format == 16 && width == 1)
            return kernels::scaleWords(bytes.substr(2 * (lead + m_place)), m_stride, scale, samples);
        if (m_packing->format == 212 && width == 1) {
            thread_local std::vector<std::int16_t> words;
            words.resize(lead + count);
            kernels::unpackTwelves(bytes, words);
            const std::string_view unpacked(reinterpret_cast<const char*>(words.data()), 2 * words.size());
            return kernels::scaleWords(unpacked.substr(2 * (lead + m_place)), m_stride, scale, samples);
        }
        std::vector<std::int32_t> values(count);
        m_packing->unpack(bytes, lead, values);
        Decoding decoding{&m_signal, {}};
        decoding.append(std::span(values).subspan(m_place), width, m_stride,
                        -(std::int64_t{1} << (m_packing->bits - 1)));
        std::ranges::copy(decoding.samples, samples.begin());
        return decoding.total;
    }

    std::shared_ptr<const FileBytes> m_file;
    std::size_t m_start;
    const WfdbPacking* m_packing;
    WfdbSignal m_signal;
    std::size_t m_place;
    std::size_t m_stride;
};

/// Each signal by itself, on a core of its own. The samples of a kept file are only summed, for the checksum; those
/// of an open one not even that, which would take minutes. Only that may have several samples in a frame.
std::size_t decodePlain(const std::shared_ptr<const FileBytes>& file, std::span<const WfdbSignal> signals,
                        const WfdbPacking& packing, std::size_t mostFrames, std::span<Decoding> decodings)
{
    const std::size_t start = std::min(signals.front().byteOffset, file->size());
    const std::size_t stride = strideOf(signals);
    const std::size_t frames = std::min(packing.valuesIn(file->size() - start) / stride, mostFrames);
    inParallel(decodings.size(), [&](std::size_t i) {
        Decoding& decoding = decodings[i];
        const PlainSignal signal(file, start, packing, signals[i], strideOf(signals.first(i)), stride);
        const auto checksum = signals[i].checksum.value_or(0);
        const bool loaded = !file->isKept();
        if (loaded) reserveToFill(decoding.samples, frames);
        if (file->isOpen()) decoding.total = static_cast<std::uint32_t>(checksum);
        for (std::size_t first = 0; first < frames && (loaded || (checksum != 0 && !file->isOpen()));
             first += PlainSignal::block) {
            const std::size_t count = std::min(PlainSignal::block, frames - first);
            decoding.samples.resize((loaded ? first : 0) + count);
            decoding.total += signal.decodeFrames(first, std::span(decoding.samples).last(count));
        }
        if (loaded) return;
        decoding.samples = {};
        decoding.stored = std::make_shared<const StoredSamples>(frames * signals[i].samplesPerFrame, signal);
    });
    return frames;
}

std::size_t decodeCompressed(std::string_view bytes, const WfdbSignal& storage, std::size_t mostFrames,
                             std::span<Decoding> decodings, bool& damaged)
{
    const std::size_t width = storage.samplesPerFrame;
    const std::size_t wanted = std::min(mostFrames, mostFlacSamples / width / decodings.size()) * width;
    const std::int64_t absent = -(std::int64_t{1} << (storage.format - 500 - 1));
    std::size_t toSkip = storage.byteOffset;
    std::size_t read = 0;
    damaged = !decodeFlac(bytes, [&](std::span<const std::span<const std::int32_t>> channels) {
        if (channels.size() != decodings.size()) return false;
        const std::size_t skipped = std::min(toSkip, channels[0].size());
        const std::size_t taken = std::min(channels[0].size() - skipped, wanted - read);
        for (std::size_t i = 0; i < channels.size(); ++i)
            decodings[i].append(channels[i].subspan(skipped, taken), 1, 1, absent);
        toSkip -= skipped;
        read += taken;
        return read < wanted;
    });
    return read / width;
}

std::vector<Channel> channelsOf(std::span<Decoding> decodings, std::size_t frames, bool cutShort, Warnings& warnings)
{
    std::vector<Channel> channels;
    for (Decoding& decoding : decodings) {
        const WfdbSignal& signal = *decoding.signal;
        const auto checksum = static_cast<std::uint16_t>(signal.checksum.value_or(0));
        if (!cutShort && !signal.fault && checksum != 0 && checksum != static_cast<std::uint16_t>(decoding.total))
            warnings.push_back(
                Message::tr("Channel \"%1\" does not match its checksum. The file was changed or damaged.")
                    .arg(signal.name));
        if (signal.skew >= frames)
            warnings.push_back(
                Message::tr("Channel \"%1\" has a skew beyond the file's end, and so no samples.").arg(signal.name));
        if (isStoredFormat(signal.format) && !decoding.stored) decoding.undoSkew(frames);
        channels.push_back({"", "", 0, std::move(decoding.samples), decoding.stored});
    }
    return channels;
}

Result<std::shared_ptr<const FileBytes>> readDataFile(const std::filesystem::path& file, Keeping keeping)
{
    // A header must not make us wait on a pipe, or read a device without end.
    std::error_code ignored;
    auto content = std::filesystem::is_other(file, ignored)
                       ? failIn(file, {ErrorKind::File, Message::tr("This is a device or a pipe, not a file.")})
                       : FileBytes::open(file, keeping);
    if (content) return content;
    return fail(ErrorKind::File,
                Message::tr("Its data file is missing or unreadable. %1").arg(content.error().message));
}

/// A file with several samples in a frame is loaded, as long as it can be.
Keeping keepingFor(std::span<const WfdbSignal> signals, Keeping wanted)
{
    constexpr std::size_t widestFrame = 1U << 14U;
    const std::size_t stride = strideOf(signals);
    if (stride == signals.size()) return wanted;
    if (stride > widestFrame) return {};
    if (wanted.as == Keeping::As::Reading) return wanted;
    return {Keeping::As::Reading, std::max(wanted.fromBytes, largestFileBytes + 1)};
}

/// A few bytes of FLAC can stand for a million samples.
bool unpacksTooFar(std::string_view bytes, std::span<const WfdbSignal> signals, std::size_t frames,
                   const WfdbSignal& storage)
{
    return frames > mostFlacSamples / storage.samplesPerFrame / signals.size() &&
           samplesInFlac(bytes) > mostFlacSamples;
}

} // namespace

bool isStoredFormat(int format)
{
    return isFlacFormat(format) || findPacking(format) != nullptr;
}

Result<std::vector<Channel>> openWfdbData(const std::filesystem::path& file, std::span<const WfdbSignal> signals,
                                          std::optional<std::size_t> frames, Warnings& warnings, Keeping keeping)
{
    const std::string name = pathToUtf8(file.filename());
    const auto storage = std::ranges::find_if(signals, isStoredFormat, &WfdbSignal::format);
    if (storage == signals.end()) return std::vector<Channel>(signals.size());
    const WfdbPacking* packing = findPacking(storage->format);
    const auto agrees = [&](const WfdbSignal& signal) {
        return !isStoredFormat(signal.format) ||
               (signal.format == storage->format && (packing || signal.samplesPerFrame == storage->samplesPerFrame));
    };
    if (!std::ranges::all_of(signals, agrees))
        return fail(ErrorKind::Format, Message::tr("The header gives its data file %1 several formats.").arg(name));
    const bool plain = packing != nullptr && std::ranges::all_of(signals, PlainSignal::fits);
    const auto content = readDataFile(file, plain ? keepingFor(signals, keeping) : Keeping());
    if (!content) return std::unexpected(content.error());

    std::vector<Decoding> decodings;
    decodings.reserve(signals.size());
    for (const WfdbSignal& signal : signals)
        decodings.push_back({&signal, {}, 0, static_cast<std::uint32_t>(signal.initialValue)});
    const std::string_view bytes = (*content)->bytes();
    const std::string_view packed = bytes.substr(std::min(storage->byteOffset, bytes.size()));
    const std::size_t mostFrames = frames.value_or(SIZE_MAX);
    if (packing == nullptr && unpacksTooFar(bytes, signals, mostFrames, *storage))
        return fail(ErrorKind::Format,
                    Message::tr("Its data file %1 unpacks to more than %2 samples. Split it into parts.")
                        .arg(name)
                        .arg(mostFlacSamples));
    const bool quick = packing != nullptr && strideOf(signals) == signals.size() &&
                       (packing->format == 16 || (packing->format == 212 && signals.size() <= 2));
    bool damaged = false;
    std::size_t held = 0;
    if (packing == nullptr)
        held = decodeCompressed(bytes, *storage, mostFrames, decodings, damaged);
    else if (plain && ((*content)->isKept() || quick))
        held = decodePlain(*content, signals, *packing, mostFrames, decodings);
    else
        held = decodePacked(packed, strideOf(signals), *packing, mostFrames, decodings);
    if (held == 0 && !packing)
        return fail(
            ErrorKind::Format,
            Message::tr("Its data file %1 holds no FLAC samples of %2 channels.").arg(name).arg(signals.size()));
    if (held == 0) return fail(ErrorKind::Format, Message::tr("Its data file %1 is empty.").arg(name));

    const bool cutShort = held < frames.value_or(0);
    if (cutShort)
        warnings.push_back(
            Message::tr("The data file %1 is cut short: it holds %2 of %3 samples.").arg(name).arg(held).arg(*frames));
    else if (damaged)
        warnings.push_back(Message::tr("The data file %1 is damaged after %2 samples.").arg(name).arg(held));

    return channelsOf(decodings, held, cutShort, warnings);
}

} // namespace sphygma::formats

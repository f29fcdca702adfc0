#include "core/formats/wfdb_data.h"

#include "core/base/file_bytes.h"
#include "core/base/memory.h"
#include "core/formats/flac.h"
#include "core/formats/wfdb_packing.h"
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
std::size_t decodePacked(std::string_view bytes, const WfdbPacking& packing, std::size_t mostFrames,
                         std::span<Decoding> decodings)
{
    std::size_t stride = 0;
    for (const Decoding& decoding : decodings)
        stride += decoding.signal->samplesPerFrame;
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

/// One signal among those of a file in which each has one sample to a frame, and each sample stands for itself.
class PlainSignal {
public:
    PlainSignal(std::string_view bytes, const WfdbPacking& packing, WfdbSignal signal, std::size_t place,
                std::size_t stride)
        : m_bytes(bytes), m_packing(&packing), m_signal(std::move(signal)), m_place(place), m_stride(stride)
    {}

    static bool fits(const WfdbSignal& signal)
    {
        constexpr double tiny = 1e-20;
        return signal.samplesPerFrame == 1 && signal.skew == 0 && signal.format != 8 && signal.format != 0 &&
               std::abs(signal.gain) > tiny && !signal.fault;
    }

    /// Gives the sum of the stored values.
    std::uint32_t decode(std::size_t first, std::span<float> samples) const
    {
        const kernels::WordScale scale{static_cast<double>(m_signal.baseline), 1 / m_signal.gain, 0,
                                       m_packing->format == 16 ? INT16_MIN : -2048};
        if (m_packing->format == 16)
            return kernels::scaleWords(m_bytes.substr(2 * (first * m_stride + m_place)), m_stride, scale, samples);
        if (m_packing->format == 212) {
            const std::size_t odd = first * m_stride % 2;
            thread_local std::vector<std::int16_t> words;
            words.resize(odd + samples.size() * m_stride);
            kernels::unpackTwelves(m_bytes.substr(first * m_stride / 2 * 3), words);
            const std::string_view bytes(reinterpret_cast<const char*>(words.data()), 2 * words.size());
            return kernels::scaleWords(bytes.substr(2 * (odd + m_place)), m_stride, scale, samples);
        }
        std::vector<std::int32_t> values(samples.size() * m_stride);
        m_packing->unpack(m_bytes, first * m_stride, values);
        Decoding decoding{&m_signal, {}};
        decoding.append(std::span(values).subspan(std::min(m_place, values.size())), 1, m_stride,
                        -(std::int64_t{1} << (m_packing->bits - 1)));
        std::ranges::copy(decoding.samples, samples.begin());
        return decoding.total;
    }

    std::size_t bytesFor(std::size_t samples) const { return samples * m_stride * m_packing->bits / 8; }

private:
    std::string_view m_bytes;
    const WfdbPacking* m_packing;
    WfdbSignal m_signal;
    std::size_t m_place;
    std::size_t m_stride;
};

/// Each signal by itself, on a core of its own. The samples of a kept file are only summed, for the checksum.
std::size_t decodePlain(const std::shared_ptr<const FileBytes>& file, std::string_view bytes,
                        const WfdbPacking& packing, std::size_t mostFrames, std::span<Decoding> decodings)
{
    constexpr std::size_t block = 8192;
    const std::size_t frames = std::min(packing.valuesIn(bytes.size()) / decodings.size(), mostFrames);
    inParallel(decodings.size(), [&](std::size_t place) {
        Decoding& decoding = decodings[place];
        const PlainSignal signal(bytes, packing, *decoding.signal, place, decodings.size());
        const bool loaded = !file->isKept();
        if (loaded) reserveToFill(decoding.samples, frames);
        for (std::size_t first = 0; first < frames && (loaded || decoding.signal->checksum.value_or(0) != 0);
             first += block) {
            const std::size_t count = std::min(block, frames - first);
            decoding.samples.resize((loaded ? first : 0) + count);
            decoding.total += signal.decode(first, std::span(decoding.samples).last(count));
            file->noteRead(signal.bytesFor(count));
        }
        if (loaded) return;
        decoding.samples = {};
        decoding.stored =
            std::make_shared<const StoredSamples>(frames, [file, signal](std::size_t first, std::span<float> samples) {
                signal.decode(first, samples);
                file->noteRead(signal.bytesFor(samples.size()));
            });
    });
    return frames;
}

std::size_t decodeCompressed(std::string_view bytes, const WfdbSignal& storage, std::size_t mostFrames,
                             std::span<Decoding> decodings, bool& damaged)
{
    // As many as the largest file holds in format 16.
    constexpr std::size_t mostValues = 1U << 30U;
    const std::size_t width = storage.samplesPerFrame;
    const std::size_t wanted = std::min(mostFrames, mostValues / width / decodings.size()) * width;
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

} // namespace

bool isStoredFormat(int format)
{
    return isFlacFormat(format) || findPacking(format) != nullptr;
}

Result<std::vector<Channel>> openWfdbData(const std::filesystem::path& file, std::span<const WfdbSignal> signals,
                                          std::optional<std::size_t> frames, Warnings& warnings, Keeping keeping)
{
    const std::string name = file.filename().string();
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
    const auto content = readDataFile(file, plain ? keeping : Keeping());
    if (!content) return std::unexpected(content.error());

    std::vector<Decoding> decodings;
    decodings.reserve(signals.size());
    for (const WfdbSignal& signal : signals)
        decodings.push_back({&signal, {}, 0, static_cast<std::uint32_t>(signal.initialValue)});
    const std::string_view bytes = (*content)->bytes();
    const std::string_view packed = bytes.substr(std::min(storage->byteOffset, bytes.size()));
    const std::size_t mostFrames = frames.value_or(SIZE_MAX);
    bool damaged = false;
    std::size_t held = 0;
    if (packing == nullptr)
        held = decodeCompressed(bytes, *storage, mostFrames, decodings, damaged);
    else if (plain &&
             ((*content)->isKept() || packing->format == 16 || (packing->format == 212 && signals.size() <= 2)))
        held = decodePlain(*content, packed, *packing, mostFrames, decodings);
    else
        held = decodePacked(packed, *packing, mostFrames, decodings);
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

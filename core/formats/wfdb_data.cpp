#include "core/formats/wfdb_data.h"

#include "core/base/files.h"
#include "core/formats/flac.h"
#include "core/formats/wfdb_packing.h"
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
        decoding.samples.reserve(frames * decoding.signal->samplesPerFrame);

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

Result<std::string> readDataFile(const std::filesystem::path& file)
{
    // A header must not make us wait on a pipe, or read a device without end.
    std::error_code ignored;
    auto content = std::filesystem::is_other(file, ignored)
                       ? failIn(file, {ErrorKind::File, Message::tr("This is a device or a pipe, not a file.")})
                       : readFile(file);
    if (content) return content;
    return fail(ErrorKind::File,
                Message::tr("Its data file is missing or unreadable. %1").arg(content.error().message));
}

} // namespace

bool isStoredFormat(int format)
{
    return isFlacFormat(format) || findPacking(format) != nullptr;
}

Result<std::vector<std::vector<float>>> readWfdbData(const std::filesystem::path& file,
                                                     std::span<const WfdbSignal> signals,
                                                     std::optional<std::size_t> frames, Warnings& warnings)
{
    const std::string name = file.filename().string();
    const auto storage = std::ranges::find_if(signals, isStoredFormat, &WfdbSignal::format);
    if (storage == signals.end()) return std::vector<std::vector<float>>(signals.size());
    const WfdbPacking* packing = findPacking(storage->format);
    const auto agrees = [&](const WfdbSignal& signal) {
        return !isStoredFormat(signal.format) ||
               (signal.format == storage->format && (packing || signal.samplesPerFrame == storage->samplesPerFrame));
    };
    if (!std::ranges::all_of(signals, agrees))
        return fail(ErrorKind::Format, Message::tr("The header gives its data file %1 several formats.").arg(name));
    const auto content = readDataFile(file);
    if (!content) return std::unexpected(content.error());

    std::vector<Decoding> decodings;
    decodings.reserve(signals.size());
    for (const WfdbSignal& signal : signals)
        decodings.push_back({&signal, {}, 0, static_cast<std::uint32_t>(signal.initialValue)});
    const std::string_view bytes = *content;
    const std::size_t mostFrames = frames.value_or(SIZE_MAX);
    bool damaged = false;
    const std::size_t held = packing ? decodePacked(bytes.substr(std::min(storage->byteOffset, bytes.size())), *packing,
                                                    mostFrames, decodings)
                                     : decodeCompressed(bytes, *storage, mostFrames, decodings, damaged);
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

    std::vector<std::vector<float>> samples;
    for (Decoding& decoding : decodings) {
        const WfdbSignal& signal = *decoding.signal;
        const auto checksum = static_cast<std::uint16_t>(signal.checksum.value_or(0));
        if (!cutShort && !signal.fault && checksum != 0 && checksum != static_cast<std::uint16_t>(decoding.total))
            warnings.push_back(
                Message::tr("Channel \"%1\" does not match its checksum. The file was changed or damaged.")
                    .arg(signal.name));
        if (signal.skew >= held)
            warnings.push_back(
                Message::tr("Channel \"%1\" has a skew beyond the file's end, and so no samples.").arg(signal.name));
        if (isStoredFormat(signal.format)) decoding.undoSkew(held);
        samples.push_back(std::move(decoding.samples));
    }
    return samples;
}

} // namespace sphygma::formats

#include "core/formats/wfdb/flac.h"

#include <FLAC/stream_decoder.h>

#include <algorithm>
#include <bit>
#include <memory>
#include <vector>

namespace sphygma::formats {
namespace {

/// The state that the libFLAC callbacks share.
struct FlacStream {
    std::string_view rest;
    bool damaged = false;
    /// A copy of the last decoded block, so that the sink, which may throw, is never called from C code.
    std::vector<std::int32_t> block = std::vector<std::int32_t>(std::size_t{FLAC__MAX_CHANNELS} << 16U);
    std::size_t channels = 0;
    std::size_t length = 0;
};

FLAC__StreamDecoderReadStatus flacReadCallback(const FLAC__StreamDecoder* /*decoder*/, FLAC__byte* buffer,
                                               std::size_t* size, void* context)
{
    std::string_view& rest = static_cast<FlacStream*>(context)->rest;
    *size = std::min(*size, rest.size());
    std::ranges::copy(rest.substr(0, *size), buffer);
    rest.remove_prefix(*size);
    return *size > 0 ? FLAC__STREAM_DECODER_READ_STATUS_CONTINUE : FLAC__STREAM_DECODER_READ_STATUS_END_OF_STREAM;
}

FLAC__StreamDecoderWriteStatus flacWriteCallback(const FLAC__StreamDecoder* /*decoder*/, const FLAC__Frame* frame,
                                                 const FLAC__int32* const* values, void* context)
{
    FlacStream& stream = *static_cast<FlacStream*>(context);
    // libFLAC substitutes silence for lost blocks, and delivers it in the same step as the next block. A second block
    // in one step therefore means damage.
    stream.damaged = stream.damaged || stream.length > 0;
    if (stream.damaged) return FLAC__STREAM_DECODER_WRITE_STATUS_ABORT;
    stream.channels = frame->header.channels;
    stream.length = frame->header.blocksize;
    for (std::size_t channel = 0; channel < stream.channels; ++channel)
        std::copy_n(values[channel], stream.length, &stream.block[channel * stream.length]);
    return FLAC__STREAM_DECODER_WRITE_STATUS_CONTINUE;
}

void flacErrorCallback(const FLAC__StreamDecoder* /*decoder*/, FLAC__StreamDecoderErrorStatus /*status*/, void* context)
{
    static_cast<FlacStream*>(context)->damaged = true;
}

/// Returns a frame's sample count over all channels if `bytes` start with a valid FLAC frame header (checked by its
/// CRC-8), and 0 otherwise.
std::size_t flacFrameSampleCount(std::string_view bytes)
{
    const auto at = [bytes](std::size_t i) { return static_cast<std::uint8_t>(i < bytes.size() ? bytes[i] : 0); };
    if ((at(1) & 0xFEU) != 0xF8) return 0;
    const unsigned size = at(2) >> 4U;
    const unsigned rate = at(2) & 0x0FU;
    const unsigned layout = at(3) >> 4U;
    // The frame number is encoded like a UTF-8 character. A block size and a sampling rate without a predefined code
    // follow it.
    std::size_t end = 4 + static_cast<std::size_t>(std::max(std::countl_one(at(4)), 1));
    std::size_t length = 192;
    if (size >= 2) length = size < 8 ? 144U << size : 1U << size;
    if (size == 6) length = at(end++) + 1U;
    if (size == 7) {
        length = 256U * at(end) + at(end + 1) + 1U;
        end += 2;
    }
    if (rate >= 12 && rate <= 14) end += rate == 12 ? 1 : 2;
    unsigned crc = 0;
    for (std::size_t i = 0; i <= end; ++i) {
        crc ^= at(i);
        for (int bit = 0; bit < 8; ++bit)
            crc = crc << 1U ^ (crc >> 7U) * 0x107;
    }
    if (crc != 0 || size == 0 || layout > 10) return 0;
    return length * (layout < 8 ? layout + 1 : 2);
}

} // namespace

std::size_t estimateFlacSampleCount(std::string_view bytes)
{
    std::size_t count = 0;
    for (auto at = bytes.find('\xFF'); at != std::string_view::npos; at = bytes.find('\xFF', at + 1))
        count += flacFrameSampleCount(bytes.substr(at));
    return count;
}

bool decodeFlac(std::string_view bytes, const FlacSink& sink)
{
    FlacStream stream{.rest = bytes};
    const std::unique_ptr<FLAC__StreamDecoder, decltype(&FLAC__stream_decoder_delete)> decoder(
        FLAC__stream_decoder_new(), FLAC__stream_decoder_delete);
    if (!decoder || FLAC__stream_decoder_init_stream(decoder.get(), flacReadCallback, nullptr, nullptr, nullptr,
                                                     nullptr, flacWriteCallback, nullptr, flacErrorCallback,
                                                     &stream) != FLAC__STREAM_DECODER_INIT_STATUS_OK)
        return false;

    while (FLAC__stream_decoder_get_state(decoder.get()) != FLAC__STREAM_DECODER_END_OF_STREAM) {
        stream.length = 0;
        if (FLAC__stream_decoder_process_single(decoder.get()) == 0 || stream.damaged) return false;
        if (stream.length == 0) continue;
        std::vector<std::span<const std::int32_t>> channels(stream.channels);
        for (std::size_t channel = 0; channel < stream.channels; ++channel)
            channels[channel] = std::span(stream.block).subspan(channel * stream.length, stream.length);
        if (!sink(channels)) break;
    }
    return true;
}

} // namespace sphygma::formats

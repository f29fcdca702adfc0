#include "core/formats/flac.h"

#include <FLAC/stream_decoder.h>

#include <algorithm>
#include <memory>
#include <vector>

namespace sphygma::formats {
namespace {

struct FlacStream {
    std::string_view rest;
    bool damaged = false;
    /// The last block, copied so that the sink, which may throw, is never called from C.
    std::vector<std::int32_t> block = std::vector<std::int32_t>(std::size_t{FLAC__MAX_CHANNELS} << 16U);
    std::size_t channels = 0;
    std::size_t length = 0;
    /// Then the blocks are not copied.
    bool onlyCounted = false;
    /// Of all channels, as the stream's head has it. 0 if it does not.
    std::uint64_t promised = 0;
};

FLAC__StreamDecoderReadStatus giveFlacBytes(const FLAC__StreamDecoder* /*decoder*/, FLAC__byte* buffer,
                                            std::size_t* size, void* context)
{
    std::string_view& rest = static_cast<FlacStream*>(context)->rest;
    *size = std::min(*size, rest.size());
    std::ranges::copy(rest.substr(0, *size), buffer);
    rest.remove_prefix(*size);
    return *size > 0 ? FLAC__STREAM_DECODER_READ_STATUS_CONTINUE : FLAC__STREAM_DECODER_READ_STATUS_END_OF_STREAM;
}

FLAC__StreamDecoderWriteStatus takeFlacBlock(const FLAC__StreamDecoder* /*decoder*/, const FLAC__Frame* frame,
                                             const FLAC__int32* const* values, void* context)
{
    FlacStream& stream = *static_cast<FlacStream*>(context);
    // The library makes up silence for blocks that it has lost, and hands it over in the same step as the next.
    stream.damaged = stream.damaged || stream.length > 0;
    if (stream.damaged) return FLAC__STREAM_DECODER_WRITE_STATUS_ABORT;
    stream.channels = frame->header.channels;
    stream.length = frame->header.blocksize;
    for (std::size_t channel = 0; channel < stream.channels && !stream.onlyCounted; ++channel)
        std::copy_n(values[channel], stream.length, &stream.block[channel * stream.length]);
    return FLAC__STREAM_DECODER_WRITE_STATUS_CONTINUE;
}

void noteFlacDamage(const FLAC__StreamDecoder* /*decoder*/, FLAC__StreamDecoderErrorStatus /*status*/, void* context)
{
    static_cast<FlacStream*>(context)->damaged = true;
}

void noteFlacHead(const FLAC__StreamDecoder* /*decoder*/, const FLAC__StreamMetadata* head, void* context)
{
    static_cast<FlacStream*>(context)->promised =
        head->data.stream_info.total_samples * head->data.stream_info.channels;
}

bool decodeFlacStream(FlacStream& stream, const FlacSink& sink)
{
    const std::unique_ptr<FLAC__StreamDecoder, decltype(&FLAC__stream_decoder_delete)> decoder(
        FLAC__stream_decoder_new(), FLAC__stream_decoder_delete);
    if (!decoder || FLAC__stream_decoder_init_stream(decoder.get(), giveFlacBytes, nullptr, nullptr, nullptr, nullptr,
                                                     takeFlacBlock, noteFlacHead, noteFlacDamage,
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

} // namespace

bool decodeFlac(std::string_view bytes, const FlacSink& sink)
{
    FlacStream stream{.rest = bytes};
    return decodeFlacStream(stream, sink);
}

std::size_t samplesInFlac(std::string_view bytes, std::size_t most)
{
    FlacStream stream{.rest = bytes, .onlyCounted = true};
    std::size_t count = 0;
    decodeFlacStream(stream, [&](std::span<const std::span<const std::int32_t>> channels) {
        count = stream.promised > most ? stream.promised : count + channels.size() * channels.front().size();
        return count <= most;
    });
    return count;
}

} // namespace sphygma::formats

#include "device/controller/frame.h"

namespace sphygma::wire {
namespace {

constexpr std::size_t crcBytes = 4;
static_assert(maxBodyBytes < 254, "a body this short never needs COBS's code for a run without a zero");

constexpr auto crc32Table = [] {
    std::array<std::uint32_t, 256> table{};
    for (std::uint32_t byte = 0; byte < table.size(); ++byte) {
        table[byte] = byte;
        for (int bit = 0; bit < 8; ++bit)
            table[byte] = (table[byte] >> 1U) ^ ((table[byte] & 1U) * 0xEDB88320);
    }
    return table;
}();

} // namespace

std::uint32_t crc32(ByteView bytes)
{
    std::uint32_t crc = 0xFFFFFFFF;
    for (const std::uint8_t byte : bytes)
        crc = (crc >> 8U) ^ crc32Table[(crc ^ byte) & 0xFFU];
    return ~crc;
}

EncodedFrame::EncodedFrame(const Frame& frame)
{
    constexpr std::size_t body = 2;
    m_size = body;
    m_bytes[m_size++] = static_cast<std::uint8_t>(frame.type);
    m_bytes[m_size++] = frame.sequence;
    for (std::size_t i = 0; i < frame.size; ++i)
        m_bytes[m_size++] = frame.payload[i];
    const std::uint32_t crc = crc32(bytes().subspan(body));
    for (std::size_t i = 0; i < crcBytes; ++i)
        m_bytes[m_size++] = static_cast<std::uint8_t>(crc >> (8 * i));

    // COBS encoding: each zero, and the byte in front of the body, is replaced by the distance to the next zero.
    std::size_t nextZero = m_size++;
    for (std::size_t i = nextZero - 1; i > 0; --i) {
        if (m_bytes[i] != 0) continue;
        m_bytes[i] = static_cast<std::uint8_t>(nextZero - i);
        nextZero = i;
    }
}

const Frame* FrameDecoder::feed(std::uint8_t byte)
{
    if (byte != 0) {
        if (m_size < m_stuffed.size()) m_stuffed[m_size] = byte;
        if (m_size <= m_stuffed.size()) ++m_size;
        return nullptr;
    }
    const bool isIntact = m_size >= 3 + crcBytes && m_size <= m_stuffed.size() && decodeBuffer();
    m_size = 0;
    return isIntact ? &m_frame : nullptr;
}

bool FrameDecoder::decodeBuffer()
{
    std::size_t zero = 0;
    while (zero < m_size) {
        const std::size_t distance = m_stuffed[zero];
        m_stuffed[zero] = 0;
        zero += distance;
    }
    if (zero != m_size) return false;

    const ByteView body = ByteView(m_stuffed).subspan(1, m_size - 1 - crcBytes);
    std::uint32_t crc = 0;
    for (std::size_t i = 0; i < crcBytes; ++i)
        crc |= std::uint32_t{m_stuffed[m_size - crcBytes + i]} << (8 * i);
    if (crc != crc32(body)) return false;

    m_frame = {static_cast<FrameType>(body[0]), body[1]};
    for (const std::uint8_t byte : body.subspan(2))
        m_frame.put(byte);
    return true;
}

} // namespace sphygma::wire

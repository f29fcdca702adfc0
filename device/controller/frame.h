#pragma once

#include "device/controller/wire.h"

#include <array>
#include <bit>
#include <span>

// Framing of the sphygma protocol, shared by host and device. It uses no heap and no exceptions.
namespace sphygma::wire {

using ByteView = std::span<const std::uint8_t>;

/// One protocol message before encoding: its type, sequence number and payload.
struct Frame {
    FrameType type = FrameType::Hello;
    std::uint8_t sequence = 0;
    std::size_t size = 0;
    std::array<std::uint8_t, maxPayloadBytes> payload{};

    /// Appends a number in little-endian order. Bytes that do not fit are dropped.
    template <typename Field>
    Frame& put(Field field)
    {
        static_assert(std::endian::native == std::endian::little);
        for (const std::uint8_t byte : std::bit_cast<std::array<std::uint8_t, sizeof(Field)>>(field))
            if (size < payload.size()) payload[size++] = byte;
        return *this;
    }
};

/// Reads the fields of a frame's payload in order. Beyond its end they read as 0, and `isValid` becomes false.
class PayloadReader {
public:
    explicit PayloadReader(const Frame& frame) : m_frame(frame) {}

    template <typename Field>
    Field read()
    {
        std::array<std::uint8_t, sizeof(Field)> bytes{};
        for (std::uint8_t& byte : bytes) {
            if (m_position < m_frame.size) byte = m_frame.payload[m_position];
            ++m_position;
        }
        return std::bit_cast<Field>(bytes);
    }

    bool isValid() const { return m_position <= m_frame.size; }
    std::size_t bytesLeft() const { return isValid() ? m_frame.size - m_position : 0; }

private:
    const Frame& m_frame;
    std::size_t m_position = 0;
};

/// CRC-32 as in Ethernet and zlib.
std::uint32_t crc32(ByteView bytes);

/// The maximum size of a frame's body: type, sequence number, payload and CRC.
inline constexpr std::size_t maxBodyBytes = 2 + maxPayloadBytes + 4;

/// A frame encoded for transmission: its body in COBS (consistent overhead byte stuffing) between two zero bytes.
class EncodedFrame {
public:
    explicit EncodedFrame(const Frame& frame);

    ByteView bytes() const { return ByteView(m_bytes).first(m_size); }

private:
    std::array<std::uint8_t, maxBodyBytes + 3> m_bytes{};
    std::size_t m_size = 0;
};

/// Extracts COBS frames from a byte stream. Damaged frames are dropped, and decoding resynchronises at the next zero.
class FrameDecoder {
public:
    /// Returns the frame that this byte completes, or null. The frame stays valid until the next call.
    const Frame* feed(std::uint8_t byte);

private:
    bool decodeBuffer();

    std::array<std::uint8_t, maxBodyBytes + 1> m_stuffed{};
    /// This count may exceed the buffer's size, so that an overlong frame can be recognised.
    std::size_t m_size = 0;
    Frame m_frame;
};

} // namespace sphygma::wire

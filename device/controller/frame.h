#pragma once

#include "device/controller/wire.h"

#include <array>
#include <bit>
#include <span>

// Frames of the sphygma protocol, for both of its ends. No heap, no exceptions.
namespace sphygma::wire {

using ByteView = std::span<const std::uint8_t>;

struct Frame {
    Type type = Type::Hello;
    std::uint8_t sequence = 0;
    std::size_t size = 0;
    std::array<std::uint8_t, mostPayloadBytes> payload{};

    /// Appends a number, low byte first. What does not fit is dropped.
    template <typename Field>
    Frame& put(Field field)
    {
        static_assert(std::endian::native == std::endian::little);
        for (const std::uint8_t byte : std::bit_cast<std::array<std::uint8_t, sizeof(Field)>>(field))
            if (size < payload.size()) payload[size++] = byte;
        return *this;
    }
};

/// Takes a frame's fields in turn. Beyond its end they read as 0, and `complete` turns false.
class Fields {
public:
    explicit Fields(const Frame& frame) : m_frame(frame) {}

    template <typename Field>
    Field take()
    {
        std::array<std::uint8_t, sizeof(Field)> bytes{};
        for (std::uint8_t& byte : bytes) {
            if (m_taken < m_frame.size) byte = m_frame.payload[m_taken];
            ++m_taken;
        }
        return std::bit_cast<Field>(bytes);
    }

    bool complete() const { return m_taken <= m_frame.size; }
    std::size_t left() const { return complete() ? m_frame.size - m_taken : 0; }

private:
    const Frame& m_frame;
    std::size_t m_taken = 0;
};

/// CRC-32 as in Ethernet and zlib.
std::uint32_t crc32(ByteView bytes);

/// Type, sequence number, payload and CRC.
inline constexpr std::size_t mostBodyBytes = 2 + mostPayloadBytes + 4;

/// A frame as it goes over the line: a zero, the body in COBS, a zero.
class Encoded {
public:
    explicit Encoded(const Frame& frame);

    ByteView bytes() const { return ByteView(m_bytes).first(m_size); }

private:
    std::array<std::uint8_t, mostBodyBytes + 3> m_bytes{};
    std::size_t m_size = 0;
};

/// Finds the frames in a stream. Whatever is damaged is dropped, and the next zero starts afresh.
class Decoder {
public:
    /// The frame that this byte completes, or null. It holds until the next call.
    const Frame* take(std::uint8_t byte);

private:
    bool unpack();

    std::array<std::uint8_t, mostBodyBytes + 1> m_stuffed{};
    /// Counts on beyond the buffer, so that an overlong frame is known.
    std::size_t m_size = 0;
    Frame m_frame;
};

} // namespace sphygma::wire

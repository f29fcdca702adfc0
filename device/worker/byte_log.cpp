#include "device/worker/byte_log.h"

#include <fmt/format.h>

namespace sphygma::device {

void ByteLog::add(Seconds time, TransferDirection direction, wire::ByteView bytes)
{
    constexpr std::size_t maxCharacters = 8'000'000;
    const std::scoped_lock lock(m_mutex);
    if (!bytes.empty() && m_text.size() < maxCharacters)
        m_text += fmt::format("{:.3f} {} {:02X}\n", time, direction == TransferDirection::ToDevice ? '>' : '<',
                              fmt::join(bytes, " "));
}

std::string ByteLog::text() const
{
    const std::scoped_lock lock(m_mutex);
    return m_text;
}

} // namespace sphygma::device

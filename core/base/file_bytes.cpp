#include "core/base/file_bytes.h"

#include "core/base/files.h"
#include "core/base/memory.h"
#include "core/jobs/parallel.h"
#include "core/platform/file.h"
#include "core/platform/pages.h"

#include <utility>

namespace sphygma {
namespace {

/// On all cores, since most of the time goes to the system's clearing of new pages.
bool copyInto(std::span<char> pages, int descriptor)
{
    constexpr std::size_t piece = std::size_t{8} << 20U;
    askForLargePages(pages.data(), pages.size());
    std::atomic<bool> whole = true;
    inParallel((pages.size() + piece - 1) / piece, [&](std::size_t i) {
        const std::size_t count = std::min(piece, pages.size() - i * piece);
        if (platform::readAt(descriptor, i * piece, pages.subspan(i * piece, count)) != count) whole = false;
    });
    return whole;
}

/// Null if that does not work.
std::shared_ptr<const FileBytes> keep(int descriptor, std::size_t size, Keeping::As as)
{
    const bool mapping = as == Keeping::As::Mapping;
    const std::span<char> pages = mapping ? platform::mapFile(descriptor, size) : platform::allocatePages(size);
    if (pages.empty()) return nullptr;
    auto kept = std::make_shared<const FileBytes>(pages, as);
    return mapping || copyInto(pages, descriptor) ? kept : nullptr;
}

} // namespace

Result<std::shared_ptr<const FileBytes>> FileBytes::open(const std::filesystem::path& file, Keeping keeping)
{
    std::error_code irregular;
    const std::size_t size = std::filesystem::file_size(file, irregular);
    const bool wanted = !irregular && size >= keeping.fromBytes;
    if (wanted && size > largestKeptFileBytes) return failIn(file, tooLarge(largestKeptFileBytes));
    if (wanted && checkNotKeptLocked(file)) {
        if (const int descriptor = platform::openDescriptor(file); descriptor >= 0) {
            if (size > largestFileBytes || keeping.as == Keeping::As::Reading)
                return std::make_shared<const FileBytes>(descriptor, size);
            auto kept = keep(descriptor, size, keeping.as);
            platform::closeDescriptor(descriptor);
            if (kept) return kept;
        }
    }
    // This also finds the words for whatever went wrong above.
    auto copy = readFile(file);
    if (!copy) return std::unexpected(copy.error());
    return std::make_shared<const FileBytes>(std::move(*copy));
}

FileBytes::FileBytes(int descriptor, std::size_t size)
    : m_descriptor(descriptor), m_size(size), m_as(Keeping::As::Reading)
{
    constexpr std::size_t start = std::size_t{4} << 20U;
    m_copy = part(0, start);
}

FileBytes::~FileBytes()
{
    if (isOpen()) platform::closeDescriptor(m_descriptor);
    if (!m_pages.empty()) platform::releasePages(m_pages);
}

std::string_view FileBytes::bytes() const
{
    return m_pages.empty() ? m_copy : std::string_view(m_pages.data(), m_pages.size());
}

std::string_view FileBytes::part(std::size_t first, std::size_t count) const
{
    first = std::min(first, size());
    count = std::min(count, size() - first);
    if (!isOpen()) return bytes().substr(first, count);
    thread_local std::string room;
    if (room.size() < count) room.resize(count);
    return {room.data(), platform::readAt(m_descriptor, first, {room.data(), count})};
}

void FileBytes::noteRead(std::size_t count) const
{
    constexpr std::size_t most = std::size_t{16} << 20U;
    if (m_as != Keeping::As::Mapping || m_read.fetch_add(count) + count < most) return;
    m_read = 0;
    platform::evictMappedPages(m_pages);
}

} // namespace sphygma

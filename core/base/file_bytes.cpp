#include "core/base/file_bytes.h"

#include "core/base/files.h"
#include "core/base/memory.h"
#include "core/jobs/parallel.h"
#include "core/platform/file.h"
#include "core/platform/pages.h"

#include <utility>

namespace sphygma {
namespace {

/// Reads a file into `pages` on all cores, because most of the time is spent by the system zeroing new pages.
bool readFileIntoPages(std::span<char> pages, int descriptor)
{
    constexpr std::size_t chunkBytes = std::size_t{8} << 20U;
    requestHugePages(pages.data(), pages.size());
    std::atomic<bool> isComplete = true;
    parallelFor((pages.size() + chunkBytes - 1) / chunkBytes, [&](std::size_t i) {
        const std::size_t count = std::min(chunkBytes, pages.size() - i * chunkBytes);
        if (platform::readAt(descriptor, i * chunkBytes, pages.subspan(i * chunkBytes, count)) != count)
            isComplete = false;
    });
    return isComplete;
}

/// Maps or copies a file into memory. Returns null on failure.
std::shared_ptr<const FileBytes> retainFileInMemory(int descriptor, std::size_t size, FileRetention::Mode mode)
{
    const bool mapping = mode == FileRetention::Mode::Mapping;
    const std::span<char> pages = mapping ? platform::mapFile(descriptor, size) : platform::allocatePages(size);
    if (pages.empty()) return nullptr;
    auto kept = std::make_shared<const FileBytes>(pages, mode);
    return mapping || readFileIntoPages(pages, descriptor) ? kept : nullptr;
}

} // namespace

Result<std::shared_ptr<const FileBytes>> FileBytes::open(const std::filesystem::path& file, FileRetention retention)
{
    std::error_code sizeError;
    const std::size_t size = std::filesystem::file_size(file, sizeError);
    const bool shouldRetain = !sizeError && size >= retention.fromBytes;
    if (shouldRetain && size > maxRetainedFileBytes) return failInFile(file, fileTooLargeError(maxRetainedFileBytes));
    if (shouldRetain && checkNotOpenDatabase(file)) {
        if (const int descriptor = platform::openDescriptor(file); descriptor >= 0) {
            if (size > maxFileBytes || retention.as == FileRetention::Mode::OpenFile)
                return std::make_shared<const FileBytes>(descriptor, size);
            auto kept = retainFileInMemory(descriptor, size, retention.as);
            platform::closeDescriptor(descriptor);
            if (kept) return kept;
        }
    }
    // If a step above failed, `readFile` also produces the error message for it.
    auto copy = readFile(file);
    if (!copy) return std::unexpected(copy.error());
    return std::make_shared<const FileBytes>(std::move(*copy));
}

FileBytes::FileBytes(int descriptor, std::size_t size)
    : m_descriptor(descriptor), m_size(size), m_mode(FileRetention::Mode::OpenFile)
{
    constexpr std::size_t headerBytes = std::size_t{4} << 20U;
    m_copy = read(0, headerBytes);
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

std::string_view FileBytes::read(std::size_t first, std::size_t count) const
{
    first = std::min(first, size());
    count = std::min(count, size() - first);
    if (!isOpen()) return bytes().substr(first, count);
    thread_local std::string buffer;
    if (buffer.size() < count) buffer.resize(count);
    return {buffer.data(), platform::readAt(m_descriptor, first, {buffer.data(), count})};
}

void FileBytes::noteRead(std::size_t count) const
{
    constexpr std::size_t evictAfterBytes = std::size_t{16} << 20U;
    if (m_mode != FileRetention::Mode::Mapping || m_bytesSinceEviction.fetch_add(count) + count < evictAfterBytes)
        return;
    m_bytesSinceEviction = 0;
    platform::evictMappedPages(m_pages);
}

} // namespace sphygma

#pragma once

#include "core/base/error.h"

#include <atomic>
#include <memory>
#include <span>

namespace sphygma {

/// Whether a file's bytes stay at hand, so that their samples can be decoded as they are needed.
struct Keeping {
    /// A mapping takes no memory. But it ends this program if another shortens the file, or its disk is pulled.
    /// A file beyond `largestFileBytes` is always kept open for `Reading`, which is slower and has neither fault.
    enum class As : std::uint8_t { Copy, Mapping, Reading };

    As as = As::Copy;
    std::size_t fromBytes = SIZE_MAX;
};

inline constexpr std::size_t largeFileBytes = std::size_t{32} << 20U;
/// For a command, which soon ends.
inline constexpr Keeping mappedIfLarge{Keeping::As::Mapping, largeFileBytes};
/// For the window, which may be driving a cuff.
inline constexpr Keeping copiedIfLarge{Keeping::As::Copy, largeFileBytes};
/// For a file that is gone through once, or only in part.
inline constexpr Keeping keptOpenIfLarge{Keeping::As::Reading, largeFileBytes};

/// A file's content: a copy, the file itself mapped into memory, or the open file.
class FileBytes {
public:
    /// Errors name the file.
    static Result<std::shared_ptr<const FileBytes>> open(const std::filesystem::path& file, Keeping keeping);

    explicit FileBytes(std::string copy) : m_copy(std::move(copy)) {}
    /// Takes over pages that hold a kept file.
    FileBytes(std::span<char> pages, Keeping::As as) : m_pages(pages), m_as(as) {}
    /// Takes over an open file.
    FileBytes(int descriptor, std::size_t size);
    ~FileBytes();
    FileBytes(const FileBytes&) = delete;
    FileBytes& operator=(const FileBytes&) = delete;

    /// Of an open file, only as much of the start as any header takes.
    std::string_view bytes() const;
    std::size_t size() const { return isOpen() ? m_size : bytes().size(); }
    /// Fewer at the end, or if an open file can no longer be read. They hold until this thread asks for the next.
    std::string_view part(std::size_t first, std::size_t count) const;
    bool isOpen() const { return m_as == Keeping::As::Reading; }
    bool isKept() const { return !m_pages.empty() || isOpen(); }
    /// Now and then the pages of a mapping go back to the system's cache, so that they do not add up here.
    void noteRead(std::size_t count) const;

private:
    std::string m_copy;
    std::span<char> m_pages;
    int m_descriptor = -1;
    std::size_t m_size = 0;
    Keeping::As m_as = Keeping::As::Copy;
    mutable std::atomic<std::size_t> m_read = 0;
};

} // namespace sphygma

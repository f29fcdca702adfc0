#pragma once

#include "core/base/error.h"

#include <atomic>
#include <memory>
#include <span>

namespace sphygma {

/// Says from which size, and how, a file is retained after opening so that its samples can be decoded on demand.
struct FileRetention {
    /// A memory mapping needs no memory of its own, but the program crashes if another process truncates the file or
    /// its disk is removed. A file larger than `maxFileBytes` always uses `OpenFile`, which is slower but needs no
    /// memory and cannot crash.
    enum class Mode : std::uint8_t {
        Copy = 0,
        Mapping = 1,
        OpenFile = 2,
        Reading [[deprecated("Use OpenFile.")]] = OpenFile,
    };

    /// How the contents are retained.
    Mode as = Mode::Copy;
    /// Files smaller than this are not retained.
    std::size_t fromBytes = SIZE_MAX;

    // These are the names that the first release used.
    using As [[deprecated("Use Mode.")]] = Mode;
};

inline constexpr std::size_t largeFileBytes = std::size_t{32} << 20U;
/// Suits a short-lived command-line process.
inline constexpr FileRetention mappedIfLarge{FileRetention::Mode::Mapping, largeFileBytes};
/// Suits the window, which must not crash while it controls a cuff.
inline constexpr FileRetention copiedIfLarge{FileRetention::Mode::Copy, largeFileBytes};
/// Suits a file that is read only once, or only in part.
inline constexpr FileRetention keptOpenIfLarge{FileRetention::Mode::OpenFile, largeFileBytes};

/// Gives read access to a file's content, which is held as a copy, as a memory mapping or as an open file.
class FileBytes {
public:
    /// Error messages include the file name.
    static Result<std::shared_ptr<const FileBytes>> open(const std::filesystem::path& file, FileRetention retention);

    explicit FileBytes(std::string copy) : m_copy(std::move(copy)) {}
    /// Takes ownership of the memory pages that hold a retained file.
    FileBytes(std::span<char> pages, FileRetention::Mode mode) : m_pages(pages), m_mode(mode) {}
    /// Takes ownership of an open file descriptor.
    FileBytes(int descriptor, std::size_t size);
    ~FileBytes();
    FileBytes(const FileBytes&) = delete;
    FileBytes& operator=(const FileBytes&) = delete;

    /// Returns the content. For an open file, returns only a leading part that is long enough for any header.
    std::string_view bytes() const;
    std::size_t size() const { return isOpen() ? m_size : bytes().size(); }
    /// Returns `count` bytes from offset `first`, or fewer at the end of the file or after a read error. The view is
    /// valid until this thread's next call.
    std::string_view read(std::size_t first, std::size_t count) const;
    bool isOpen() const { return m_mode == FileRetention::Mode::OpenFile; }
    bool isRetained() const { return !m_pages.empty() || isOpen(); }
    /// Counts the bytes read from a mapping, and periodically evicts its pages so that the resident memory stays small.
    void noteRead(std::size_t count) const;

    // These are the names that the first release used.
    [[deprecated("Use read.")]] std::string_view part(std::size_t first, std::size_t count) const
    {
        return read(first, count);
    }
    [[deprecated("Use isRetained.")]] bool isKept() const { return isRetained(); }

private:
    std::string m_copy;
    std::span<char> m_pages;
    int m_descriptor = -1;
    std::size_t m_size = 0;
    FileRetention::Mode m_mode = FileRetention::Mode::Copy;
    mutable std::atomic<std::size_t> m_bytesSinceEviction = 0;
};

} // namespace sphygma

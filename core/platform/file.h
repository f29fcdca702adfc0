#pragma once

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <span>

// The file operations that the standard library lacks. A function that reports a failure also sets errno.
// No file that is opened here is inherited by a child process.
namespace sphygma::platform {

struct CloseStream {
    void operator()(std::FILE* stream) const { std::fclose(stream); }
};
using Stream = std::unique_ptr<std::FILE, CloseStream>;

enum class Access : std::uint8_t { Write, ReadAndWrite };
enum class WriteMode : std::uint8_t { Replace, Update };

/// Tells whether this user may use the file or folder in that way.
bool hasAccess(const std::filesystem::path& path, Access access);

/// Does not wait for the other end of a pipe. Call `makeBlocking` before reading. Returns null on failure.
Stream openForReading(const std::filesystem::path& file);
/// Returns null on failure. `Update` keeps the content, and needs a file that exists.
Stream openForWriting(const std::filesystem::path& file, WriteMode mode);

/// Returns false if no program has opened the pipe for writing within the time.
bool waitForWriter(std::FILE* pipe, int timeoutMs);
void makeBlocking(std::FILE* stream);
/// Enlarges a pipe's buffer, so that the two programs take turns far less often.
void enlargePipe(std::FILE* pipe);

/// Does nothing on a file system without permissions.
void setPermissions(std::FILE* stream, std::filesystem::perms permissions);
bool resize(std::FILE* stream, std::size_t size);
/// Waits until what has been flushed is on the disk.
bool syncToDisk(std::FILE* stream);
/// Waits until the folder's entries are on the disk.
void syncFolder(const std::filesystem::path& folder);

/// Opens a file for `readAt` and `mapFile`. Returns a negative number on failure.
int openDescriptor(const std::filesystem::path& file);
void closeDescriptor(int descriptor);
/// Returns the number of bytes read, which is 0 on failure. Several threads may read one descriptor at once.
std::size_t readAt(int descriptor, std::size_t offset, std::span<char> buffer);

} // namespace sphygma::platform

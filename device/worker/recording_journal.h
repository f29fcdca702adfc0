#pragma once

#include "core/base/files.h"
#include "device/worker/recording_buffer.h"

#include <thread>

namespace sphygma::device {

/// Protects a running recording against a crash by appending it to a CSV file and syncing that to disk twice a second.
/// It has its own thread, so that neither a busy job pool nor a blocked GUI delays it. The file is created when the
/// first samples arrive.
class RecordingJournal {
public:
    RecordingJournal(std::shared_ptr<const RecordingBuffer> buffer, std::filesystem::path file,
                     FilePermissions readers);
    /// Writes the remaining samples.
    ~RecordingJournal();
    RecordingJournal(const RecordingJournal&) = delete;
    RecordingJournal& operator=(const RecordingJournal&) = delete;

    /// Returns the error if the last write failed. The write is retried, so no samples are skipped.
    std::optional<Error> lastError() const;

private:
    void run(const std::stop_token& stop);
    void writeNewSamples();

    std::shared_ptr<const RecordingBuffer> m_buffer;
    std::filesystem::path m_file;
    FilePermissions m_readers;
    std::size_t m_rows = 0;
    std::size_t m_bytes = 0;

    mutable std::mutex m_mutex;
    std::optional<Error> m_lastError;
    std::jthread m_thread;
};

/// Reads a journal file, ignoring an incomplete last row.
Result<Recording> readJournal(const std::filesystem::path& file);

} // namespace sphygma::device

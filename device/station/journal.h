#pragma once

#include "core/base/files.h"
#include "device/station/tape.h"

#include <thread>

namespace sphygma::device {

/// Writes a tape to a CSV file as it grows, and through to the disk, twice a second. It has a thread of its own, so
/// that neither a busy pool nor a blocked window holds it up. The file is made when the first samples come.
class Journal {
public:
    Journal(std::shared_ptr<const Tape> tape, std::filesystem::path file, Readers readers);
    /// Writes the rest.
    ~Journal();
    Journal(const Journal&) = delete;
    Journal& operator=(const Journal&) = delete;

    /// Why the last write failed. It is tried again, and nothing is skipped.
    std::optional<Error> problem() const;

private:
    void run(const std::stop_token& stop);
    void catchUp();

    std::shared_ptr<const Tape> m_tape;
    std::filesystem::path m_file;
    Readers m_readers;
    std::size_t m_rows = 0;
    std::size_t m_bytes = 0;

    mutable std::mutex m_mutex;
    std::optional<Error> m_problem;
    std::jthread m_thread;
};

/// What a journal has left behind, without a last row that was cut off.
Result<Recording> readJournal(const std::filesystem::path& file);

} // namespace sphygma::device

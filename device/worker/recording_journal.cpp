#include "device/worker/recording_journal.h"

#include "core/formats/text/table_writer.h"

#include <condition_variable>

namespace sphygma::device {

RecordingJournal::RecordingJournal(std::shared_ptr<const RecordingBuffer> buffer, std::filesystem::path file,
                                   FilePermissions readers)
    : m_buffer(std::move(buffer)),
      m_file(std::move(file)),
      m_readers(readers),
      m_thread([this](const std::stop_token& stop) { run(stop); })
{}

RecordingJournal::~RecordingJournal() = default;

std::optional<Error> RecordingJournal::lastError() const
{
    const std::scoped_lock lock(m_mutex);
    return m_lastError;
}

void RecordingJournal::run(const std::stop_token& stop)
{
    std::mutex mutex;
    std::condition_variable_any never;
    std::unique_lock lock(mutex);
    for (bool last = false; !last;) {
        last = never.wait_for(lock, stop, std::chrono::milliseconds(500), [&stop] { return stop.stop_requested(); });
        writeNewSamples();
    }
}

void RecordingJournal::writeNewSamples()
{
    const auto written = catchAsError([this]() -> Result<void> {
        const Recording fresh = m_buffer->copyFrom(m_rows);
        if (fresh.duration() == 0) return {};
        const std::string text =
            (m_rows == 0 ? formats::formatCsvHeader(fresh) : "") + formats::formatCsvRows(fresh, m_rows);
        auto extended = extendFile(m_file, m_bytes, text, m_readers);
        if (!extended) return extended;
        m_rows += fresh.channels.front().samples.size();
        m_bytes += text.size();
        return {};
    });
    const std::scoped_lock lock(m_mutex);
    m_lastError = written ? std::nullopt : std::optional(written.error());
}

Result<Recording> readJournal(const std::filesystem::path& file)
{
    const auto text = readFile(file);
    if (!text) return std::unexpected(text.error());
    // After a power failure the file may end in zero bytes.
    const std::string_view written = std::string_view(*text).substr(0, text->find('\0'));
    auto recording = formats::parseSphygmaCsv(written.substr(0, written.rfind('\n') + 1));
    return recording ? std::move(recording) : failInFile(file, recording.error());
}

} // namespace sphygma::device

#include "core/formats/write_recording.h"

#include "core/base/files.h"
#include "core/base/paths.h"
#include "core/formats/edf/edf_writer.h"
#include "core/formats/text/mixed_table.h"
#include "core/formats/text/table_writer.h"
#include "core/formats/wfdb/wfdb_writer.h"
#include "core/signal/series.h"

#include <algorithm>

namespace sphygma::formats {
namespace {

void addCsvLosses(const Recording& recording, Warnings& losses)
{
    if (!recording.annotations.empty())
        losses.push_back(Message::tr("A table has no place for annotations, so %1 were left out. EDF+ and WFDB keep "
                                     "them.")
                             .arg(recording.annotations.size()));
    if (!sharesOneClock(recording)) return;
    for (const Channel& channel : recording.channels) {
        const bool empty = std::ranges::all_of(channel.samples, [](float sample) { return std::isnan(sample); });
        if (channel.unit.empty() && empty)
            losses.push_back(Message::tr("Channel \"%1\" has neither samples nor a unit, so its column will not be "
                                         "read as a channel.")
                                 .arg(channel.name));
    }
}

} // namespace

FileFormat formatWrittenTo(const std::filesystem::path& file)
{
    const std::string extension = extensionOf(file);
    if (extension == ".csv") return FileFormat::DelimitedText;
    if (extension == ".hea") return FileFormat::Wfdb;
    return extension == ".edf" ? FileFormat::Edf : FileFormat::None;
}

std::vector<std::filesystem::path> filesWrittenFor(const std::filesystem::path& file)
{
    if (formatWrittenTo(file) != FileFormat::Wfdb) return {file};
    return {file, std::filesystem::path(file).replace_extension(".dat"),
            std::filesystem::path(file).replace_extension(".atr")};
}

Result<void> checkRecordingCanBeWritten(const std::filesystem::path& file)
{
    const FileFormat format = formatWrittenTo(file);
    if (format == FileFormat::None)
        return failIn(file, {ErrorKind::Usage, Message::tr("A recording's name must end in .csv, .edf or .hea.")});
    if (format == FileFormat::Wfdb && pathToUtf8(file.filename()).find_first_of(" \t\n#") != std::string::npos)
        return failIn(file, {ErrorKind::Usage, Message::tr("The name of a WFDB record cannot hold a blank or a #.")});
    return checkCanBeWritten(file);
}

Result<void> writeRecording(const Recording& recording, const std::filesystem::path& file, Warnings& losses)
{
    if (const auto writable = checkRecordingCanBeWritten(file); !writable) return writable;
    const FileFormat format = formatWrittenTo(file);
    if (recording.channels.empty() || (format == FileFormat::Edf && recording.duration() == 0))
        return failIn(file, {ErrorKind::Format, Message::tr("The recording has no samples to write.")});
    if (format == FileFormat::Wfdb) return writeWfdb(recording, file, losses);
    if (format == FileFormat::Edf) {
        const auto bytes = edfOf(recording, losses);
        return bytes ? writeFile(file, *bytes) : failIn(file, bytes.error());
    }
    addCsvLosses(recording, losses);
    return writeFile(file, csvOf(recording));
}

Result<void> writeRecording(const Recording& recording, const std::filesystem::path& file)
{
    Warnings ignored;
    return writeRecording(recording, file, ignored);
}

} // namespace sphygma::formats

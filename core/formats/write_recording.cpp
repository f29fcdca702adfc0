#include "core/formats/write_recording.h"

#include "core/base/files.h"
#include "core/base/paths.h"
#include "core/formats/edf/edf_writer.h"
#include "core/formats/text/multirate_table.h"
#include "core/formats/text/table_writer.h"
#include "core/formats/wfdb/wfdb_writer.h"
#include "core/signal/series.h"

#include <algorithm>

namespace sphygma::formats {
namespace {

void addCsvLosses(const Recording& recording, Warnings& losses)
{
    if (!recording.annotations.empty())
        losses.push_back(
            Message::tr(
                "CSV files cannot store annotations. Annotations omitted: %1. Use EDF+ or WFDB to preserve them.")
                .arg(recording.annotations.size()));
    if (!hasUniformChannels(recording)) return;
    for (const Channel& channel : recording.channels) {
        const bool empty = std::ranges::all_of(channel.samples, [](float sample) { return std::isnan(sample); });
        if (channel.unit.empty() && empty)
            losses.push_back(Message::tr("Channel \"%1\" has neither samples nor a unit, so its column will not be "
                                         "read as a channel.")
                                 .arg(channel.name));
    }
}

} // namespace

FileFormat outputFormatForPath(const std::filesystem::path& file)
{
    const std::string extension = lowerCaseExtension(file);
    if (extension == ".csv") return FileFormat::DelimitedText;
    if (extension == ".hea") return FileFormat::Wfdb;
    return extension == ".edf" ? FileFormat::Edf : FileFormat::None;
}

std::vector<std::filesystem::path> listOutputFiles(const std::filesystem::path& file)
{
    if (outputFormatForPath(file) != FileFormat::Wfdb) return {file};
    return {file, std::filesystem::path(file).replace_extension(".dat"),
            std::filesystem::path(file).replace_extension(".atr")};
}

Result<void> checkRecordingCanBeWritten(const std::filesystem::path& file)
{
    const FileFormat format = outputFormatForPath(file);
    if (format == FileFormat::None)
        return failInFile(
            file, {ErrorKind::Usage, Message::tr("The file name of a recording must end in .csv, .edf or .hea.")});
    if (format == FileFormat::Wfdb && pathToUtf8(file.filename()).find_first_of(" \t\n#") != std::string::npos)
        return failInFile(
            file, {ErrorKind::Usage, Message::tr("The name of a WFDB record must not contain a space or a #.")});
    return checkCanBeWritten(file);
}

Result<void> writeRecording(const Recording& recording, const std::filesystem::path& file, Warnings& losses)
{
    if (const auto writable = checkRecordingCanBeWritten(file); !writable) return writable;
    const FileFormat format = outputFormatForPath(file);
    if (recording.channels.empty() || (format == FileFormat::Edf && recording.duration() == 0))
        return failInFile(file, {ErrorKind::Format, Message::tr("The recording has no samples to write.")});
    if (format == FileFormat::Wfdb) return writeWfdb(recording, file, losses);
    if (format == FileFormat::Edf) {
        const auto bytes = encodeEdf(recording, losses);
        return bytes ? writeFile(file, *bytes, FilePermissions::OwnerOnly) : failInFile(file, bytes.error());
    }
    addCsvLosses(recording, losses);
    return writeFile(file, toCsv(recording), FilePermissions::OwnerOnly);
}

Result<void> writeRecording(const Recording& recording, const std::filesystem::path& file)
{
    Warnings ignored;
    return writeRecording(recording, file, ignored);
}

} // namespace sphygma::formats

#include "core/formats/read_recording.h"

#include "core/base/files.h"
#include "core/formats/edf/edf.h"
#include "core/formats/edf/edf_header.h"
#include "core/formats/encoding.h"
#include "core/formats/text/recorder_export.h"
#include "core/formats/wfdb/wfdb.h"

#include <fstream>

namespace sphygma::formats {
namespace {

bool isWfdbDataName(const std::filesystem::path& file)
{
    return lowerCaseExtension(file) == ".dat" || lowerCaseExtension(file) == ".mat";
}

std::optional<std::filesystem::path> findWfdbHeader(const std::filesystem::path& file)
{
    const std::string extension = lowerCaseExtension(file);
    if (extension == ".hea") return file;

    std::error_code ignored;
    const bool bareName = extension.empty() && !std::filesystem::exists(file, ignored);
    auto header = std::filesystem::path(file).replace_extension(".hea");
    if ((bareName || isWfdbDataName(file)) && std::filesystem::exists(header, ignored)) return header;
    return std::nullopt;
}

bool isEdfFile(const std::filesystem::path& file)
{
    if (lowerCaseExtension(file) == ".edf" || lowerCaseExtension(file) == ".bdf") return true;
    // Probing a pipe would consume its first bytes.
    if (std::error_code ignored; !std::filesystem::is_regular_file(file, ignored)) return false;
    std::string start(edfHeaderBlockBytes, '\0');
    return std::ifstream(file, std::ios::binary).read(start.data(), std::ssize(start)) && looksLikeEdf(start);
}

} // namespace

Result<Recording> readRecording(const std::filesystem::path& file, std::optional<Hertz> rate)
{
    return openRecording(file, rate, {});
}

Result<Recording> openRecording(const std::filesystem::path& file, std::optional<Hertz> rate, FileRetention keeping)
{
    if (const auto unlocked = checkNotOpenDatabase(file); !unlocked) return std::unexpected(unlocked.error());
    if (const auto header = findWfdbHeader(file)) return readWfdb(*header, keeping);
    if (isEdfFile(file)) {
        const auto bytes = FileBytes::open(file, keeping);
        if (!bytes) return std::unexpected(bytes.error());
        auto recording = parseEdf((*bytes)->bytes(), (*bytes)->isRetained() ? *bytes : nullptr);
        if (!recording) return failInFile(file, recording.error());
        return recording;
    }

    const auto content = readText(file);
    if (!content && content.error().kind == ErrorKind::Format && isWfdbDataName(file))
        //: %1 is a complete error message.
        return fail(ErrorKind::Format, Message::tr("%1 A WFDB data file needs its header (.hea) in the same folder.")
                                           .arg(content.error().message));
    if (!content) return std::unexpected(content.error());
    auto recording = parseTextExport(*content, rate);
    if (!recording) return failInFile(file, recording.error());
    return recording;
}

bool hasBinaryFormat(const std::filesystem::path& file)
{
    return checkNotOpenDatabase(file) && (findWfdbHeader(file) || isEdfFile(file));
}

std::vector<std::filesystem::path> listRecordingFiles(const std::filesystem::path& file)
{
    const auto header = findWfdbHeader(file);
    auto files = header ? listWfdbFiles(*header) : std::vector<std::filesystem::path>();
    files.push_back(file);
    return files;
}

} // namespace sphygma::formats

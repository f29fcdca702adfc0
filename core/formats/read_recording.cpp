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
    return extensionOf(file) == ".dat" || extensionOf(file) == ".mat";
}

std::optional<std::filesystem::path> wfdbHeaderFor(const std::filesystem::path& file)
{
    const std::string extension = extensionOf(file);
    if (extension == ".hea") return file;

    std::error_code ignored;
    const bool bareName = extension.empty() && !std::filesystem::exists(file, ignored);
    auto header = std::filesystem::path(file).replace_extension(".hea");
    if ((bareName || isWfdbDataName(file)) && std::filesystem::exists(header, ignored)) return header;
    return std::nullopt;
}

bool isEdfFile(const std::filesystem::path& file)
{
    if (extensionOf(file) == ".edf" || extensionOf(file) == ".bdf") return true;
    // A look into a pipe would use up its start.
    if (std::error_code ignored; !std::filesystem::is_regular_file(file, ignored)) return false;
    std::string start(edfHeaderPartBytes, '\0');
    return std::ifstream(file, std::ios::binary).read(start.data(), std::ssize(start)) && looksLikeEdf(start);
}

} // namespace

Result<Recording> readRecording(const std::filesystem::path& file, std::optional<Hertz> rate)
{
    return openRecording(file, rate, {});
}

Result<Recording> openRecording(const std::filesystem::path& file, std::optional<Hertz> rate, Keeping keeping)
{
    if (const auto free = checkNotKeptLocked(file); !free) return std::unexpected(free.error());
    if (const auto header = wfdbHeaderFor(file)) return readWfdb(*header, keeping);
    if (isEdfFile(file)) {
        const auto bytes = FileBytes::open(file, keeping);
        if (!bytes) return std::unexpected(bytes.error());
        auto recording = parseEdf((*bytes)->bytes(), (*bytes)->isKept() ? *bytes : nullptr);
        if (!recording) return failIn(file, recording.error());
        return recording;
    }

    const auto content = readText(file);
    if (!content && content.error().kind == ErrorKind::Format && isWfdbDataName(file))
        return fail(ErrorKind::Format, Message::tr("%1 A WFDB data file needs its header (.hea) in the same folder.")
                                           .arg(content.error().message));
    if (!content) return std::unexpected(content.error());
    auto recording = parseTextExport(*content, rate);
    if (!recording) return failIn(file, recording.error());
    return recording;
}

bool hasBinaryFormat(const std::filesystem::path& file)
{
    return checkNotKeptLocked(file) && (wfdbHeaderFor(file) || isEdfFile(file));
}

std::vector<std::filesystem::path> filesReadFor(const std::filesystem::path& file)
{
    const auto header = wfdbHeaderFor(file);
    auto files = header ? wfdbFilesOf(*header) : std::vector<std::filesystem::path>();
    files.push_back(file);
    return files;
}

} // namespace sphygma::formats

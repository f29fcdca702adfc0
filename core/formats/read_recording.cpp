#include "core/formats/read_recording.h"

#include "core/base/files.h"
#include "core/formats/encoding.h"
#include "core/formats/table_recording.h"
#include "core/formats/wfdb.h"

namespace sphygma::formats {
namespace {

std::optional<std::filesystem::path> wfdbHeaderFor(const std::filesystem::path& file)
{
    const std::string extension = extensionOf(file);
    if (extension == ".hea") return file;

    std::error_code ignored;
    const bool bareName = extension.empty() && !std::filesystem::exists(file, ignored);
    auto header = std::filesystem::path(file).replace_extension(".hea");
    if ((bareName || extension == ".dat") && std::filesystem::exists(header, ignored)) return header;
    return std::nullopt;
}

} // namespace

Result<Recording> readRecording(const std::filesystem::path& file, std::optional<Hertz> rate)
{
    if (const auto header = wfdbHeaderFor(file)) return readWfdb(*header);

    const auto text = readText(file);
    if (!text && text.error().kind == ErrorKind::Format && extensionOf(file) == ".dat")
        return fail(
            ErrorKind::Format,
            Message::tr("%1 A WFDB data file needs its header (.hea) in the same folder.").arg(text.error().message));
    if (!text) return std::unexpected(text.error());
    auto recording = parseTableRecording(*text, rate);
    if (!recording) return failIn(file, recording.error());
    return recording;
}

} // namespace sphygma::formats

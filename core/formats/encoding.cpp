#include "core/formats/encoding.h"

#include "core/base/file_bytes.h"
#include "core/base/files.h"
#include "core/base/text.h"

#include <algorithm>

namespace sphygma::formats {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t probedBytes = 4096;

bool looksBinary(std::string_view text)
{
    const auto probe = text.substr(0, probedBytes);
    const auto controls =
        std::ranges::count_if(probe, [](unsigned char c) { return c < '\t' || (c > '\r' && c < ' '); });
    return static_cast<std::size_t>(controls) * 50 > probe.size();
}

/// Checks for a line that exceeds the length limit. For speed, it searches backwards from the end of each
/// maximum-length window. `read(offset, count)` returns the bytes to search.
template <typename Part>
bool scanForOverlongLine(std::size_t size, const Part& read)
{
    // Zero bytes count as line endings, because a file may end in zeros after a power failure.
    constexpr std::string_view ends = "\n\r\0"sv;
    for (std::size_t start = 0; size - start > maxLineBytes;) {
        std::size_t from = start + maxLineBytes + 1;
        std::size_t last = std::string_view::npos;
        while (last == std::string_view::npos) {
            if (from == start) return true;
            const std::size_t count = std::min(probedBytes, from - start);
            from -= count;
            last = read(from, count).find_last_of(ends);
        }
        start = from + last + 1;
    }
    return false;
}

/// Rejects a large file that is binary or has overlong lines, before it is loaded into memory.
Result<void> probeLargeText(const std::filesystem::path& file, std::size_t maxBytes)
{
    std::error_code sizeError;
    const std::size_t size = std::filesystem::file_size(file, sizeError);
    if (sizeError || size < largeFileBytes || size > maxBytes) return {};
    const auto opened = FileBytes::open(file, keptOpenIfLarge);
    if (!opened) return std::unexpected(opened.error());
    const FileBytes& bytes = **opened;
    const std::string start(bytes.read(0, 4 * probedBytes));
    if (const auto text = decodeText(start); !text && !trimmed(start).empty()) return failInFile(file, text.error());
    if (scanForOverlongLine(bytes.size(), std::bind_front(&FileBytes::read, &bytes)))
        return failInFile(file, lineTooLongError());
    return {};
}

} // namespace

std::string decodeTextField(std::string_view field)
{
    // The trailing space prevents a final Windows-1252 byte from being mistaken for an incomplete UTF-8 sequence.
    const std::string text = decodeToUtf8(' ' + std::string(field.substr(0, field.find('\0'))) + ' ');
    return std::string(trimmed(text));
}

void normalizeLineEndings(std::string& text, QuotedWhitespace quotedWhitespace)
{
    std::size_t written = 0;
    bool quoted = false;
    for (std::size_t first = 0; first < text.size();) {
        const std::size_t end = std::min(text.find('\r', first), text.size());
        const std::string_view line = std::string_view(text).substr(first, end - first);
        if (quotedWhitespace == QuotedWhitespace::Preserve && std::ranges::count(line, '"') % 2 != 0) quoted = !quoted;
        if (written != first) std::string::traits_type::move(&text[written], line.data(), line.size());
        written += line.size();
        if (end < text.size() && (quoted || text[end + 1] != '\n')) text[written++] = quoted ? '\r' : '\n';
        first = end + 1;
    }
    text.resize(written);
}

Result<std::string> decodeText(std::string bytes)
{
    if (bytes.starts_with("PK\x03\x04"))
        return fail(ErrorKind::Format,
                    Message::tr("This is a binary workbook or an archive, not a text file. Save the table as CSV."));

    std::string text = decodeToUtf8(std::move(bytes));
    if (looksBinary(text))
        return fail(ErrorKind::Format, Message::tr("The file is binary, not text in a known encoding."));

    constexpr std::string_view byteOrderMark = "\uFEFF";
    std::size_t start = 0;
    while (std::string_view(text).substr(start).starts_with(byteOrderMark))
        start += byteOrderMark.size();
    text.erase(0, start);
    if (trimmed(text).empty()) return fail(ErrorKind::Format, Message::tr("The file is empty."));
    return text;
}

bool hasOverlongLine(std::string_view text)
{
    return scanForOverlongLine(text.size(),
                               [text](std::size_t first, std::size_t count) { return text.substr(first, count); });
}

Result<std::string> readText(const std::filesystem::path& file, std::size_t maxBytes)
{
    if (const auto probed = probeLargeText(file, maxBytes); !probed) return std::unexpected(probed.error());
    auto bytes = readFile(file, maxBytes);
    if (!bytes) return bytes;
    auto text = decodeText(std::move(*bytes));
    if (!text) return failInFile(file, text.error());
    if (hasOverlongLine(*text)) return failInFile(file, lineTooLongError());
    normalizeLineEndings(*text);
    return text;
}

} // namespace sphygma::formats

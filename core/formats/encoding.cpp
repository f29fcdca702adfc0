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

/// It looks only at the end of each stretch that a line may take. `part` gives so many bytes from a place on.
template <typename Part>
bool lacksLineEnds(std::size_t size, const Part& part)
{
    // After a loss of power, the end may be zeros.
    constexpr std::string_view ends = "\n\r\0"sv;
    for (std::size_t start = 0; size - start > longestLineBytes;) {
        std::size_t from = start + longestLineBytes + 1;
        std::size_t last = std::string_view::npos;
        while (last == std::string_view::npos) {
            if (from == start) return true;
            const std::size_t count = std::min(probedBytes, from - start);
            from -= count;
            last = part(from, count).find_last_of(ends);
        }
        start = from + last + 1;
    }
    return false;
}

/// Refuses what it can of a large file before that is in memory.
Result<void> probeLargeText(const std::filesystem::path& file, std::size_t largestBytes)
{
    std::error_code irregular;
    const std::size_t size = std::filesystem::file_size(file, irregular);
    if (irregular || size < largeFileBytes || size > largestBytes) return {};
    const auto opened = FileBytes::open(file, keptOpenIfLarge);
    if (!opened) return std::unexpected(opened.error());
    const FileBytes& bytes = **opened;
    const std::string start(bytes.part(0, 4 * probedBytes));
    if (const auto text = decodeText(start); !text && !trimmed(start).empty()) return failIn(file, text.error());
    if (lacksLineEnds(bytes.size(), std::bind_front(&FileBytes::part, &bytes))) return failIn(file, tooLongALine());
    return {};
}

} // namespace

std::string fieldAsUtf8(std::string_view field)
{
    // The blank keeps a last byte of Windows-1252 from passing for the cut-off start of a longer character.
    const std::string text = decodeToUtf8(' ' + std::string(field.substr(0, field.find('\0'))) + ' ');
    return std::string(trimmed(text));
}

void unifyLineEnds(std::string& text, InQuotes inQuotes)
{
    std::size_t kept = 0;
    bool quoted = false;
    for (std::size_t first = 0; first < text.size();) {
        const std::size_t end = std::min(text.find('\r', first), text.size());
        const std::string_view line = std::string_view(text).substr(first, end - first);
        if (inQuotes == InQuotes::Kept && std::ranges::count(line, '"') % 2 != 0) quoted = !quoted;
        if (kept != first) std::string::traits_type::move(&text[kept], line.data(), line.size());
        kept += line.size();
        if (end < text.size() && (quoted || text[end + 1] != '\n')) text[kept++] = quoted ? '\r' : '\n';
        first = end + 1;
    }
    text.resize(kept);
}

Result<std::string> decodeText(std::string bytes)
{
    if (bytes.starts_with("PK\x03\x04"))
        return fail(ErrorKind::Format,
                    Message::tr("This is a binary workbook or archive, not text. Save the table as CSV."));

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

bool hasTooLongALine(std::string_view text)
{
    return lacksLineEnds(text.size(),
                         [text](std::size_t first, std::size_t count) { return text.substr(first, count); });
}

Result<std::string> readText(const std::filesystem::path& file, std::size_t largestBytes)
{
    if (const auto probed = probeLargeText(file, largestBytes); !probed) return std::unexpected(probed.error());
    auto bytes = readFile(file, largestBytes);
    if (!bytes) return bytes;
    auto text = decodeText(std::move(*bytes));
    if (!text) return failIn(file, text.error());
    if (hasTooLongALine(*text)) return failIn(file, tooLongALine());
    unifyLineEnds(*text);
    return text;
}

} // namespace sphygma::formats

#include "core/formats/encoding.h"

#include "core/base/file_bytes.h"
#include "core/base/files.h"
#include "core/base/text.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

namespace sphygma::formats {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t probedBytes = 4096;

/// By the byte-order mark; without one, by the zero in every other byte of Latin text.
const char* wideEncodingOf(std::string_view bytes)
{
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32";
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) return "UTF-16";

    std::array<std::size_t, 2> zeros{};
    const std::size_t probed = std::min(bytes.size(), probedBytes);
    for (std::size_t i = 0; i < probed; ++i)
        if (bytes[i] == '\0') ++zeros[i % 2];
    const std::size_t most = probed * 9 / 20;
    if (zeros[1] > most && zeros[0] == 0) return "UTF-16LE";
    if (zeros[0] > most && zeros[1] == 0) return "UTF-16BE";
    return nullptr;
}

std::optional<std::string> decode(std::string bytes)
{
    if (const char* wide = wideEncodingOf(bytes)) return toUtf8(bytes, wide);
    if (std::ranges::all_of(bytes, [](unsigned char c) { return c < 0x80; })) return bytes;
    for (const char* encoding : {"UTF-8", "WINDOWS-1252", "ISO-8859-1"})
        if (auto text = toUtf8(bytes, encoding)) return text;
    return std::nullopt;
}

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

std::optional<std::string> toUtf8(std::string_view bytes, const char* encoding)
{
    iconv_t converter = ::iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;

    std::string text;
    std::array<char, 1U << 14U> block{};
    // iconv does not write there.
    char* in = const_cast<char*>(bytes.data());
    std::size_t inLeft = bytes.size();
    int fault = E2BIG;
    while (fault == E2BIG) {
        char* out = block.data();
        std::size_t outLeft = block.size();
        fault = ::iconv(converter, &in, &inLeft, &out, &outLeft) == static_cast<std::size_t>(-1) ? errno : 0;
        text.append(block.data(), out);
    }
    ::iconv_close(converter);
    if (fault == EILSEQ) return std::nullopt;
    return text;
}

std::string fieldAsUtf8(std::string_view field)
{
    // The blank keeps a last byte of Windows-1252 from passing for the cut-off start of a longer character.
    const auto text = decode(' ' + std::string(field.substr(0, field.find('\0'))) + ' ');
    return std::string(trimmed(text.value_or("")));
}

void unifyLineEnds(std::string& text, InQuotes inQuotes)
{
    std::size_t kept = 0;
    bool spared = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '"' && inQuotes == InQuotes::Kept) spared = !spared;
        const bool lineEnd = text[i] == '\r' && !spared;
        if (lineEnd && text[i + 1] == '\n') continue;
        text[kept++] = lineEnd ? '\n' : text[i];
    }
    text.resize(kept);
}

Result<std::string> decodeText(std::string bytes)
{
    if (bytes.starts_with("PK\x03\x04"))
        return fail(ErrorKind::Format,
                    Message::tr("This is a binary workbook or archive, not text. Save the table as CSV."));

    auto text = decode(std::move(bytes));
    if (!text || looksBinary(*text))
        return fail(ErrorKind::Format, Message::tr("The file is binary, not text in a known encoding."));

    constexpr std::string_view byteOrderMark = "\uFEFF";
    if (text->starts_with(byteOrderMark)) text->erase(0, byteOrderMark.size());
    if (trimmed(*text).empty()) return fail(ErrorKind::Format, Message::tr("The file is empty."));
    return std::move(*text);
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

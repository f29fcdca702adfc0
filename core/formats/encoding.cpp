#include "core/formats/encoding.h"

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

Result<std::string> readText(const std::filesystem::path& file)
{
    auto bytes = readFile(file);
    if (!bytes) return bytes;
    auto text = decodeText(std::move(*bytes));
    if (!text) return failIn(file, text.error());
    unifyLineEnds(*text);
    return text;
}

} // namespace sphygma::formats

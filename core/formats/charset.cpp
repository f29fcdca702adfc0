#include "core/formats/charset.h"

#include <unicode/ucnv.h>
#include <unicode/ustring.h>
#include <unicode/utf8.h>

#include <algorithm>
#include <array>
#include <cstdint>

namespace sphygma::formats {
namespace {

bool isIcuFailure(UErrorCode status)
{
    return U_FAILURE(status) != 0;
}

/// Returns null if the bytes have no byte-order mark.
const char* detectByteOrderMark(std::string_view bytes)
{
    const std::string_view start = bytes.substr(0, 4);
    UErrorCode status = U_ZERO_ERROR;
    return ucnv_detectUnicodeSignature(start.data(), static_cast<std::int32_t>(start.size()), nullptr, &status);
}

/// Detects UTF-16 without a byte-order mark. Returns null unless every other byte is zero, as in Latin text. No library
/// does this reliably: uchardet needs the mark, and ICU's detector reads only 15 characters, so it misses a file that
/// starts with tabs and accepts binary samples.
const char* detectUnmarkedUtf16(std::string_view bytes)
{
    const std::string_view start = bytes.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < start.size(); ++i)
        if (start[i] == '\0') ++zeros[i % 2];
    const std::size_t minZeros = start.size() * 9 / 20;
    if (zeros[1] > minZeros && zeros[0] == 0) return "UTF-16LE";
    if (zeros[0] > minZeros && zeros[1] == 0) return "UTF-16BE";
    return nullptr;
}

/// Returns the length in bytes without an incomplete last character, or nothing if the bytes are not valid UTF-8.
std::optional<std::size_t> validUtf8Length(const std::string& bytes)
{
    std::ptrdiff_t length = std::ssize(bytes);
    U8_TRUNCATE_IF_INCOMPLETE(reinterpret_cast<const std::uint8_t*>(bytes.data()), 0, length);
    // Without a buffer, the conversion only checks the bytes.
    UErrorCode status = U_ZERO_ERROR;
    u_strFromUTF8(nullptr, 0, nullptr, bytes.data(),
                  static_cast<std::int32_t>(std::min<std::ptrdiff_t>(length, INT32_MAX)), &status);
    if (status == U_INVALID_CHAR_FOUND) return std::nullopt;
    return static_cast<std::size_t>(length);
}

} // namespace

std::optional<std::string> toUtf8(std::string_view bytes, const char* encoding)
{
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer from(ucnv_open(encoding, &status));
    const icu::LocalUConverterPointer to(ucnv_open("UTF-8", &status));
    ucnv_setToUCallBack(from.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);

    constexpr std::size_t chunkBytes = 1024;
    // Each input byte yields at most one character, and a UTF-8 character takes at most four bytes.
    std::array<char, 4 * chunkBytes> converted{};
    std::array<UChar, chunkBytes> pivot{};
    UChar* pivotRead = pivot.data();
    UChar* pivotWrite = pivot.data();
    std::string text;
    for (std::size_t first = 0; first < bytes.size() && !isIcuFailure(status); first += chunkBytes) {
        const char* in = bytes.data() + first;
        char* out = converted.data();
        ucnv_convertEx(to.getAlias(), from.getAlias(), &out, out + converted.size(), &in,
                       in + std::min(chunkBytes, bytes.size() - first), pivot.data(), &pivotRead, &pivotWrite,
                       pivot.data() + pivot.size(), /*reset=*/0, /*flush=*/0, &status);
        text.append(converted.data(), out);
    }
    if (isIcuFailure(status)) return std::nullopt;
    return text;
}

std::string decodeToUtf8(std::string bytes)
{
    const char* unicode = detectByteOrderMark(bytes);
    if (unicode == nullptr) unicode = detectUnmarkedUtf16(bytes);
    if (unicode != nullptr && std::string_view(unicode) != "UTF-8") {
        if (auto text = toUtf8(bytes, unicode)) return std::move(*text);
    } else if (const auto length = validUtf8Length(bytes)) {
        // Valid UTF-8 is the usual case. It is returned in place, so that a large file is not copied.
        bytes.resize(*length);
        return bytes;
    }
    // A statistical detector cannot identify this encoding from the one or two umlauts in a table of numbers.
    return toUtf8(bytes, "windows-1252").value_or("");
}

} // namespace sphygma::formats

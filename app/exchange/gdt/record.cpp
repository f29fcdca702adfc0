#include "app/exchange/gdt/record.h"

#include "app/records/folding.h"
#include "core/base/text.h"
#include "core/formats/encoding.h"
#include "core/formats/text/cells.h"

#include <fmt/core.h>

namespace sphygma::exchange::gdt {
namespace {

/// Each line has three digits for its length, four for the field identifier, and CR LF.
constexpr std::size_t framingBytes = 9;
constexpr std::size_t maxContentBytes = 999 - framingBytes;

/// Returns the character set's 256 characters, indexed by byte value.
const QString& characterTable(Charset charset)
{
    const auto makeTable = [](const char* encoding) {
        QString letters;
        for (int byte = 0; byte < 256; ++byte) {
            const std::string text = formats::toUtf8(std::string(1, static_cast<char>(byte)), encoding).value_or("?");
            letters += byte < 128 ? QString(QChar(byte)) : QString::fromStdString(text).left(1);
        }
        // ICU has IBM's table of code page 437, which swaps three control codes and has a Greek mu for the micro sign.
        return letters.replace(u'\u03BC', u'\u00B5');
    };
    // DIN 66003, the German variant of ASCII, puts its own letters in the place of eight signs.
    const auto makeSevenBitTable = [](QString letters) {
        constexpr QStringView signs = u"@[\\]{|}~";
        constexpr QStringView german = u"§ÄÖÜäöüß";
        for (qsizetype i = 0; i < signs.size(); ++i)
            letters[signs[i].unicode()] = german[i];
        return letters;
    };
    static const std::array tables{makeSevenBitTable(makeTable("CP437")), makeTable("CP437"),
                                   makeTable("WINDOWS-1252")};
    return tables.at(std::to_underlying(charset));
}

/// Returns the characters that can be written in a field, indexed by byte value.
QStringView writableCharacters(FieldId id, Charset charset)
{
    if (charset != Charset::SevenBit) return characterTable(charset);
    // A path needs its backslashes, and is passed to the operating system as ASCII.
    return QStringView(characterTable(id == FieldId::FilePath ? Charset::CodePage437 : charset)).left(128);
}

std::string encodeGdtText(const QString& text, QStringView letters, std::size_t& losses)
{
    std::string bytes;
    for (const QChar letter : text.normalized(QString::NormalizationForm_C)) {
        if (letter.isLowSurrogate()) continue;
        const qsizetype byte = letters.indexOf(letter < u' ' ? u' ' : letter);
        if (byte >= 0) {
            bytes += static_cast<char>(byte);
            continue;
        }
        ++losses;
        const QString plain = records::foldText(letter).left(1);
        const bool latin = !plain.isEmpty() && plain.front() > u' ' && plain.front() <= u'~';
        bytes += latin ? (letter.isUpper() ? plain.toUpper() : plain).toStdString() : "?";
    }
    return bytes.substr(0, maxContentBytes);
}

std::string formatGdtLine(FieldId id, std::string_view content)
{
    return fmt::format("{:03}{:04}{}\r\n", content.size() + framingBytes, std::to_underlying(id), content);
}

} // namespace

std::string encodeRecord(int recordType, const GdtLines& lines, Charset charset, std::size_t& losses)
{
    std::string body;
    for (const auto& [id, content] : lines)
        if (!content.isEmpty())
            body += formatGdtLine(id, encodeGdtText(content, writableCharacters(id, charset), losses));
    const std::string type = formatGdtLine(FieldId::RecordType, std::to_string(recordType));
    return type +
           formatGdtLine(FieldId::RecordLength, fmt::format("{:05}", type.size() + framingBytes + 5 + body.size())) +
           body;
}

std::size_t maxEncodedSize(const GdtLines& lines)
{
    std::size_t length = 0;
    for (const GdtLine& line : lines)
        length += static_cast<std::size_t>(line.content.size()) + framingBytes;
    return length;
}

Result<GdtLines> parseRecord(std::string_view bytes)
{
    constexpr std::string_view utf8Mark = "\uFEFF";
    const bool hasByteOrderMark = bytes.starts_with(utf8Mark);
    std::vector<std::pair<FieldId, std::string_view>> raw;
    Charset charset = Charset::CodePage437;
    for (const std::string_view line : split(bytes.substr(hasByteOrderMark ? utf8Mark.size() : 0), "\r\n\x1A")) {
        if (trimmed(line).empty()) continue;
        if (line.size() < 7 || !formats::parseCount(line.substr(0, 7)))
            return fail(
                ErrorKind::Format,
                Message::tr("This is not a GDT file: line %1 does not begin with a length and a field identifier.")
                    .arg(raw.size() + 1));
        const auto id = static_cast<FieldId>(formats::parseCount(line.substr(3, 4)).value());
        if (id == FieldId::RecordType && !raw.empty()) break;
        if (id == FieldId::Charset) charset = parseEnum<Charset>(trimmed(line.substr(7))).value_or(charset);
        raw.emplace_back(id, line.substr(7));
    }
    GdtLines lines;
    for (const auto& [id, content] : raw) {
        // The GDT standard does not allow UTF-8, but some programs write it. Text in other encodings is very rarely
        // valid UTF-8.
        const bool isAscii =
            std::ranges::all_of(content, [](char byte) { return static_cast<unsigned char>(byte) < 128; });
        const auto unicode = isAscii ? std::nullopt : formats::toUtf8(std::string(content) + ' ', "UTF-8");
        QString text = QString::fromStdString(unicode.value_or(""));
        for (const char byte : unicode ? "" : content)
            text += characterTable(charset).at(static_cast<unsigned char>(byte));
        lines.push_back({id, text.trimmed()});
    }
    return lines;
}

QString fieldValue(const GdtLines& lines, FieldId id)
{
    const auto line = std::ranges::find(lines, id, &GdtLine::id);
    return line == lines.end() ? QString() : line->content;
}

} // namespace sphygma::exchange::gdt

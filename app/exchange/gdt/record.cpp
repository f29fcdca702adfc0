#include "app/exchange/gdt/record.h"

#include "app/records/folding.h"
#include "core/base/text.h"
#include "core/formats/encoding.h"
#include "core/formats/text/cells.h"

#include <fmt/core.h>

namespace sphygma::exchange::gdt {
namespace {

/// Three digits of length, four of the field, and the line's end.
constexpr std::size_t framingBytes = 9;
constexpr std::size_t longestContentBytes = 999 - framingBytes;

/// The letter for each byte.
const QString& lettersOf(Charset charset)
{
    const auto tableOf = [](const char* encoding) {
        QString letters;
        for (int byte = 0; byte < 256; ++byte) {
            const std::string text = formats::toUtf8(std::string(1, static_cast<char>(byte)), encoding).value_or("?");
            letters += byte < 128 ? QString(QChar(byte)) : QString::fromStdString(text).left(1);
        }
        // ICU has IBM's table of code page 437, which swaps three control codes and has a Greek mu for the micro sign.
        return letters.replace(u'\u03BC', u'\u00B5');
    };
    static const std::array tables{tableOf("CP437"), tableOf("WINDOWS-1252")};
    return tables.at(std::to_underlying(charset));
}

std::string encoded(const QString& text, Charset charset, std::size_t& losses)
{
    const QString& letters = lettersOf(charset);
    std::string bytes;
    for (const QChar letter : text.normalized(QString::NormalizationForm_C)) {
        if (letter.isLowSurrogate()) continue;
        const qsizetype byte = letters.indexOf(letter < u' ' ? u' ' : letter);
        if (byte >= 0) {
            bytes += static_cast<char>(byte);
            continue;
        }
        ++losses;
        const QString plain = records::folded(letter).left(1);
        const bool latin = !plain.isEmpty() && plain.front() > u' ' && plain.front() <= u'~';
        bytes += latin ? (letter.isUpper() ? plain.toUpper() : plain).toStdString() : "?";
    }
    return bytes.substr(0, longestContentBytes);
}

std::string lineOf(Id id, std::string_view content)
{
    return fmt::format("{:03}{:04}{}\r\n", content.size() + framingBytes, std::to_underlying(id), content);
}

} // namespace

std::string bytesOf(int recordType, const Lines& lines, Charset charset, std::size_t& losses)
{
    std::string body;
    for (const auto& [id, content] : lines)
        if (!content.isEmpty()) body += lineOf(id, encoded(content, charset, losses));
    const std::string type = lineOf(Id::RecordType, std::to_string(recordType));
    return type + lineOf(Id::RecordLength, fmt::format("{:05}", type.size() + framingBytes + 5 + body.size())) + body;
}

std::size_t lengthOf(const Lines& lines)
{
    std::size_t length = 0;
    for (const Line& line : lines)
        length += static_cast<std::size_t>(line.content.size()) + framingBytes;
    return length;
}

Result<Lines> linesIn(std::string_view bytes)
{
    constexpr std::string_view utf8Mark = "\uFEFF";
    const bool marked = bytes.starts_with(utf8Mark);
    std::vector<std::pair<Id, std::string_view>> raw;
    Charset charset = Charset::CodePage437;
    for (const std::string_view line : split(bytes.substr(marked ? utf8Mark.size() : 0), "\r\n\x1A")) {
        if (trimmed(line).empty()) continue;
        if (line.size() < 7 || !formats::parseCount(line.substr(0, 7)))
            return fail(ErrorKind::Format, Message::tr("Line %1 does not begin with a length and a field, so this is "
                                                       "not GDT.")
                                               .arg(raw.size() + 1));
        const auto id = static_cast<Id>(formats::parseCount(line.substr(3, 4)).value());
        if (id == Id::RecordType && !raw.empty()) break;
        if (id == Id::Charset) charset = named<Charset>(trimmed(line.substr(7))).value_or(charset);
        raw.emplace_back(id, line.substr(7));
    }
    Lines lines;
    for (const auto& [id, content] : raw) {
        // The standard has no UTF-8, but some programs write it. Other text hardly ever passes for it.
        const auto unicode = formats::toUtf8(std::string(content) + ' ', "UTF-8");
        QString text = QString::fromStdString(unicode.value_or(""));
        for (const char byte : unicode ? "" : content)
            text += lettersOf(charset).at(static_cast<unsigned char>(byte));
        lines.push_back({id, text.trimmed()});
    }
    return lines;
}

QString contentOf(const Lines& lines, Id id)
{
    const auto line = std::ranges::find(lines, id, &Line::id);
    return line == lines.end() ? QString() : line->content;
}

} // namespace sphygma::exchange::gdt

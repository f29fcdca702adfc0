#include "core/formats/encoding.h"
#include "tests/support/matchers.h"

#include <QStringEncoder>

namespace sphygma::test {
namespace {

std::string encodeWithQt(const std::string& text, QStringEncoder::Encoding encoding, bool withMark)
{
    QStringEncoder encoder(encoding, withMark ? QStringEncoder::Flag::WriteBom : QStringEncoder::Flag::Default);
    const QByteArray bytes = encoder(QString::fromStdString(text));
    return bytes.toStdString();
}

std::string rowsOfNumbers(int count)
{
    std::string rows;
    for (int i = 0; i < count; ++i)
        rows += std::to_string(i) + ";100.5\n";
    return rows;
}

TEST(CharsetTest, DecodesEachUnicodeEncoding)
{
    using enum QStringEncoder::Encoding;
    const std::vector<std::string> texts{
        "t;Größe\n1;2\n", "t;µV 😁\n" + rowsOfNumbers(3000), rowsOfNumbers(3000) + "# Ärger\n",
        std::string(40, '\t') + "\nt\tp\n" + rowsOfNumbers(5), "Артериальноедавление\n" + rowsOfNumbers(300)};
    for (const std::string& text : texts) {
        SCOPED_TRACE(text.substr(0, 50));
        for (const auto encoding : {Utf8, Utf16LE, Utf16BE, Utf32LE, Utf32BE})
            EXPECT_EQ(formats::decodeText(encodeWithQt(text, encoding, true)).value_or(""), text) << encoding;
        for (const auto encoding : {Utf8, Utf16LE, Utf16BE})
            EXPECT_EQ(formats::decodeText(encodeWithQt(text, encoding, false)).value_or(""), text) << encoding;
    }
}

TEST(CharsetTest, DetectsSingleWindows1252Character)
{
    for (const auto& [byte, letter] : {std::pair("\xFC", "ü"),
                                       {"\xE4", "ä"},
                                       {"\xC4", "Ä"},
                                       {"\xDF", "ß"},
                                       {"\xB5", "µ"},
                                       {"\xB0", "°"},
                                       {"\xE8", "è"},
                                       {"\x80", "€"}}) {
        for (const std::string& before : {std::string(), std::string("t;"), rowsOfNumbers(3000)})
            EXPECT_EQ(formats::decodeText(before + byte + "\n").value_or(""), before + letter + "\n") << letter;
        EXPECT_EQ(formats::decodeTextField(byte), letter);
        EXPECT_EQ(formats::decodeTextField(letter), letter);
    }
}

TEST(CharsetTest, DropsTruncatedLastCharacter)
{
    EXPECT_EQ(formats::decodeText("Größe \xE2\x82").value_or(""), "Größe ");
    EXPECT_EQ(formats::decodeText(encodeWithQt("Größe", QStringEncoder::Utf16LE, true) + 'x').value_or(""), "Größe");
}

TEST(CharsetTest, DoesNotTakeStrayZerosForUtf16)
{
    const std::string text = '\0' + rowsOfNumbers(300) + std::string(20, '\0');
    EXPECT_EQ(formats::decodeText(text).value_or(""), text);
}

TEST(LineEndingsTest, NormalisesExceptInPreservedQuotes)
{
    for (const auto& [inQuotes, expected] :
         {std::pair(formats::QuotedWhitespace::Normalize, "\na\nb\n\n\"c\nd\ne\"\nf\n"),
          {formats::QuotedWhitespace::Preserve, "\na\nb\n\n\"c\r\nd\re\"\nf\n"}}) {
        std::string text = "\ra\r\nb\r\r\n\"c\r\nd\re\"\r\nf\r";
        formats::normalizeLineEndings(text, inQuotes);
        EXPECT_EQ(text, expected);
    }
}

TEST(CharsetTest, DoesNotTakeBinarySamplesForUtf16)
{
    // The first of these three interleaved 16-bit signals stays within the code points of Latin letters.
    std::string samples;
    for (int frame = 0; frame < 1000; ++frame)
        samples += {static_cast<char>(80 + frame % 40), 0, 0x27, 2, 0x32, 1};
    EXPECT_TRUE(failedWith(formats::decodeText(samples), ErrorKind::Format, "binary"));
}

TEST(CharsetTest, RejectsInvalidByteSequences)
{
    EXPECT_FALSE(formats::toUtf8("M\xFCller", "UTF-8"));
    EXPECT_FALSE(formats::toUtf8("text", "no such encoding"));
    const std::string loneSurrogate = encodeWithQt("t;p\n", QStringEncoder::Utf16LE, true) + "\x01\xDC";
    EXPECT_TRUE(failedWith(formats::decodeText(loneSurrogate), ErrorKind::Format, "binary"));
}

} // namespace
} // namespace sphygma::test

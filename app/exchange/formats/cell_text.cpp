#include "app/exchange/formats/cell_text.h"

#include "app/records/folding.h"
#include "core/base/text.h"
#include "core/formats/text/cells.h"

#include <algorithm>

namespace sphygma::exchange {
namespace {

/// No vital sign reaches the thousands, so a comma is always a decimal separator.
std::optional<double> parseVitalNumber(std::string_view text)
{
    return formats::parseNumber(trimmed(text),
                                text.contains(',') ? formats::DecimalMark::Comma : formats::DecimalMark::Point);
}

/// Removes the unit from text such as "120 mmhg" and returns it. Only what follows the last digit counts, so an
/// exponent is not a unit.
std::string_view splitOffUnit(std::string_view& text)
{
    const std::size_t end = text.find_last_of("0123456789") + 1;
    const std::string_view unit = trimmed(text.substr(end));
    text = text.substr(0, end);
    return unit;
}

} // namespace

std::string normalizeText(std::string_view text)
{
    if (std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; })) return lowerCase(text);
    return records::replaceLetters(records::foldText(QString::fromUtf8(text)),
                                   {{u'−', u"-"}, {u'–', u"-"}, {u'—', u"-"}})
        .toStdString();
}

Message makeExcerpt(std::string_view cell)
{
    constexpr qsizetype maxLength = 40;
    const QString text = QString::fromUtf8(cell.substr(0, 4 * maxLength + 4)).simplified();
    return Message::verbatim((text.size() > maxLength ? text.left(maxLength) + u'…' : text).toStdString());
}

std::optional<MmHg> findPressureUnit(std::string_view text)
{
    std::string plain = normalizeText(text);
    std::erase_if(plain, [](char c) { return c == ' ' || c == '[' || c == ']'; });
    for (const auto& [name, unit] : {std::pair("mmhg", 1.0), {"cmhg", 10.0}, {"kpa", 7.50062}})
        if (plain.contains(name)) return unit;
    return std::nullopt;
}

std::vector<double> parsePressures(std::string_view cell, MmHg unit)
{
    const std::string plain = normalizeText(cell);
    std::string_view text = plain;
    if (const std::string_view named = splitOffUnit(text); !named.empty()) {
        const auto own = findPressureUnit(named);
        if (!own || named.size() > 8) return {};
        unit = *own;
    }
    std::vector<double> numbers;
    for (const std::string_view part : split(text, "/")) {
        const auto number = parseVitalNumber(part);
        if (!number) return {};
        // A third number is the pulse rate, which is not converted.
        numbers.push_back(*number * (numbers.size() < 2 ? unit : 1));
    }
    return numbers;
}

std::optional<PerMinute> parsePulseRate(std::string_view cell)
{
    const std::string plain = normalizeText(cell);
    std::string_view text = plain;
    const std::string_view unit = splitOffUnit(text);
    return unit.empty() || unit.ends_with("/min") || unit.ends_with("/minute") || isInWordList(unit, "bpm ppm lpm spm")
               ? parseVitalNumber(text)
               : std::nullopt;
}

bool isAffirmative(std::string_view cell)
{
    if (formats::isMissingValue(cell)) return false;
    const std::string plain = normalizeText(cell);
    return parseVitalNumber(plain) != 0.0 && plain != "-" &&
           !hasWord(plain, "no not n non pas aucun nein nicht kein keine false falsch faux falso ok normal regular");
}

std::optional<clinical::Arm> parseArm(std::string_view cell)
{
    const std::string plain = normalizeText(cell);
    if (hasWord(plain, "left l li links linker gauche g izquierdo izq")) return clinical::Arm::Left;
    if (hasWord(plain, "right r re rechts rechter droit d derecho der")) return clinical::Arm::Right;
    return std::nullopt;
}

std::optional<clinical::Posture> parsePosture(std::string_view cell)
{
    using enum clinical::Posture;
    const std::string plain = normalizeText(cell);
    for (const auto& [posture, words] :
         {std::pair(Sitting, "sitting seated sitzend sitzen assis assise sentado sentada"),
          {Supine, "lying supine liegend liegen couche couchee allonge allongee acostado acostada tumbado tumbada"},
          {Standing, "standing stehend stehen debout pie"}})
        if (hasWord(plain, words)) return posture;
    return std::nullopt;
}

} // namespace sphygma::exchange

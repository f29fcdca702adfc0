#include "app/exchange/formats/cell_text.h"

#include "app/records/folding.h"
#include "core/base/text.h"
#include "core/formats/text/cells.h"

#include <algorithm>

namespace sphygma::exchange {
namespace {

/// No vital sign has thousands, so a comma is always decimal.
std::optional<double> decimalIn(std::string_view text)
{
    return formats::parseNumber(trimmed(text),
                                text.contains(',') ? formats::DecimalMark::Comma : formats::DecimalMark::Point);
}

/// Takes the unit off "120 mmhg", and gives it. An exponent is none.
std::string_view takeUnit(std::string_view& text)
{
    const std::size_t end = text.find_last_of("0123456789") + 1;
    const std::string_view unit = trimmed(text.substr(end));
    text = text.substr(0, end);
    return unit;
}

} // namespace

std::string plainOf(std::string_view text)
{
    if (std::ranges::all_of(text, [](unsigned char c) { return c < 0x80; })) return lowerCase(text);
    return records::respelled(records::folded(QString::fromUtf8(text)), {{u'−', u"-"}, {u'–', u"-"}, {u'—', u"-"}})
        .toStdString();
}

Message excerptOf(std::string_view cell)
{
    constexpr qsizetype longest = 40;
    const QString text = QString::fromUtf8(cell.substr(0, 4 * longest + 4)).simplified();
    return Message::verbatim((text.size() > longest ? text.left(longest) + u'…' : text).toStdString());
}

std::optional<MmHg> pressureUnitIn(std::string_view text)
{
    std::string plain = plainOf(text);
    std::erase_if(plain, [](char c) { return c == ' ' || c == '[' || c == ']'; });
    for (const auto& [name, unit] : {std::pair("mmhg", 1.0), {"cmhg", 10.0}, {"kpa", 7.50062}})
        if (plain.contains(name)) return unit;
    return std::nullopt;
}

std::vector<double> pressuresIn(std::string_view cell, MmHg unit)
{
    const std::string plain = plainOf(cell);
    std::string_view text = plain;
    if (const std::string_view named = takeUnit(text); !named.empty()) {
        const auto own = pressureUnitIn(named);
        if (!own || named.size() > 8) return {};
        unit = *own;
    }
    std::vector<double> numbers;
    for (const std::string_view part : split(text, "/")) {
        const auto number = decimalIn(part);
        if (!number) return {};
        // A third is the pulse.
        numbers.push_back(*number * (numbers.size() < 2 ? unit : 1));
    }
    return numbers;
}

std::optional<PerMinute> pulseIn(std::string_view cell)
{
    const std::string plain = plainOf(cell);
    std::string_view text = plain;
    const std::string_view unit = takeUnit(text);
    return unit.empty() || unit.ends_with("/min") || unit.ends_with("/minute") || isOneOf(unit, "bpm ppm lpm spm")
               ? decimalIn(text)
               : std::nullopt;
}

bool isAffirmed(std::string_view cell)
{
    if (formats::meansMissing(cell)) return false;
    const std::string plain = plainOf(cell);
    return decimalIn(plain) != 0.0 && plain != "-" &&
           !hasWord(plain, "no not n non pas aucun nein nicht kein keine false falsch faux falso ok normal regular");
}

std::optional<clinical::Arm> armIn(std::string_view cell)
{
    const std::string plain = plainOf(cell);
    if (hasWord(plain, "left l li links linker gauche g izquierdo izq")) return clinical::Arm::Left;
    if (hasWord(plain, "right r re rechts rechter droit d derecho der")) return clinical::Arm::Right;
    return std::nullopt;
}

std::optional<clinical::Posture> postureIn(std::string_view cell)
{
    using enum clinical::Posture;
    const std::string plain = plainOf(cell);
    for (const auto& [posture, words] :
         {std::pair(Sitting, "sitting seated sitzend sitzen assis assise sentado sentada"),
          {Lying, "lying supine liegend liegen couche couchee allonge allongee acostado acostada tumbado tumbada"},
          {Standing, "standing stehend stehen debout pie"}})
        if (hasWord(plain, words)) return posture;
    return std::nullopt;
}

} // namespace sphygma::exchange

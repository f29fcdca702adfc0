#include "core/formats/text/preamble.h"

#include "core/base/text.h"
#include "core/formats/text/cells.h"
#include "core/signal/unit_names.h"

namespace sphygma::formats {
namespace {

/// Strips comment markers, and the separators and quotes that a spreadsheet program adds to a row.
std::string_view stripPreambleMarks(std::string_view text)
{
    constexpr std::string_view marks = " \t#=\",;|";
    text.remove_prefix(std::min(text.find_first_not_of(marks), text.size()));
    return text.substr(0, text.find_last_not_of(marks) + 1);
}

/// Parses "250", "250 Hz" or "1 kHz". The unit may also be part of the key.
std::optional<Hertz> parsePreambleRate(std::string_view key, std::string_view value)
{
    const auto number = value.substr(0, value.find_first_not_of("0123456789.,"));
    const std::string unit = lowerCase(trimmed(value.substr(number.size())));
    const auto rate = parseNumber(number);
    if (!rate || !(unit.empty() || isInWordList(unit, "hz khz sps /s samples/s"))) return std::nullopt;
    const Hertz hertz = *rate * (unit == "khz" || key.ends_with("khz") ? 1000 : 1);
    return isValidSamplingRate(hertz) ? std::optional(hertz) : std::nullopt;
}

void parsePreambleField(const std::string& key, std::string_view value, Preamble& preamble)
{
    const std::string_view rateKey = std::string_view(key).substr(0, key.find(key.ends_with("khz") ? "khz" : "hz"));
    if (isInWordList(rateKey, "samplerate samplingrate samplingfrequency samplefrequency abtastrate fs"))
        preamble.rate = parsePreambleRate(key, value);
    if (isInWordList(key, "signaltype labels"))
        preamble.name = lowerCase(value).ends_with("_type") ? value.substr(0, value.rfind('_')) : value;
    if (isInWordList(key, "unit units")) preamble.unit = canonicalUnitSymbol(value);
    if (key == "length") preamble.samples = parseCount(value);
}

} // namespace

Preamble parsePreamble(std::string_view text)
{
    constexpr std::size_t maxSearchBytes = 4000;
    Preamble preamble;
    for (const auto line : split(text.substr(0, maxSearchBytes), "\n")) {
        const auto separator = line.find_first_of(":=");
        if (separator == std::string_view::npos) continue;
        std::string key = lowerCase(stripPreambleMarks(line.substr(0, separator)));
        std::erase_if(key, [](char c) { return std::string_view(" _()[]").contains(c); });
        const auto value = stripPreambleMarks(line.substr(separator + 1));
        if (key == "data" && value.empty() && !preamble.name.empty()) {
            preamble.size = static_cast<std::size_t>(line.end() - text.begin());
            break;
        }
        parsePreambleField(key, value, preamble);
    }
    // Without a "Data:" line, the length could be in seconds rather than samples, so it is ignored.
    if (preamble.size == 0) preamble.samples.reset();
    return preamble;
}

} // namespace sphygma::formats

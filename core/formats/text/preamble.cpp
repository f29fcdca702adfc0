#include "core/formats/text/preamble.h"

#include "core/base/text.h"
#include "core/formats/text/cells.h"
#include "core/signal/unit_names.h"

namespace sphygma::formats {
namespace {

/// Without the marks of a comment, and those that a spreadsheet adds to a row.
std::string_view bareText(std::string_view text)
{
    constexpr std::string_view marks = " \t#=\",;|";
    text.remove_prefix(std::min(text.find_first_not_of(marks), text.size()));
    return text.substr(0, text.find_last_not_of(marks) + 1);
}

/// "250", "250 Hz" or "1 kHz", under a key that may name the unit itself.
std::optional<Hertz> rateInPreamble(std::string_view key, std::string_view value)
{
    const auto number = value.substr(0, value.find_first_not_of("0123456789.,"));
    const std::string unit = lowerCase(trimmed(value.substr(number.size())));
    const auto rate = parseNumber(number);
    if (!rate || !(unit.empty() || isOneOf(unit, "hz khz sps /s samples/s"))) return std::nullopt;
    const Hertz hertz = *rate * (unit == "khz" || key.ends_with("khz") ? 1000 : 1);
    return isSamplingRate(hertz) ? std::optional(hertz) : std::nullopt;
}

void takePreambleFact(const std::string& key, std::string_view value, Preamble& preamble)
{
    const std::string_view rateKey = std::string_view(key).substr(0, key.find(key.ends_with("khz") ? "khz" : "hz"));
    if (isOneOf(rateKey, "samplerate samplingrate samplingfrequency samplefrequency abtastrate fs"))
        preamble.rate = rateInPreamble(key, value);
    if (isOneOf(key, "signaltype labels"))
        preamble.name = lowerCase(value).ends_with("_type") ? value.substr(0, value.rfind('_')) : value;
    if (isOneOf(key, "unit units")) preamble.unit = usualSpelling(value);
    if (key == "length") preamble.samples = parseCount(value);
}

} // namespace

Preamble preambleOf(std::string_view text)
{
    constexpr std::size_t searched = 4000;
    Preamble preamble;
    for (const auto line : split(text.substr(0, searched), "\n")) {
        const auto divide = line.find_first_of(":=");
        if (divide == std::string_view::npos) continue;
        std::string key = lowerCase(bareText(line.substr(0, divide)));
        std::erase_if(key, [](char c) { return std::string_view(" _()[]").contains(c); });
        const auto value = bareText(line.substr(divide + 1));
        if (key == "data" && value.empty() && !preamble.name.empty()) {
            preamble.size = static_cast<std::size_t>(line.end() - text.begin());
            break;
        }
        takePreambleFact(key, value, preamble);
    }
    // Elsewhere a length may as well be in seconds.
    if (preamble.size == 0) preamble.samples.reset();
    return preamble;
}

} // namespace sphygma::formats

#include "core/signal/unit_names.h"

#include "core/base/text.h"

#include <array>

namespace sphygma {

std::optional<Unit> findUnit(std::string_view spelling)
{
    struct Spelled {
        Unit unit;
        std::string_view spellings;
    };
    constexpr double mmHgPerKilopascal = 7.500616;
    static constexpr std::array known{
        Spelled{{"s", Quantity::Time, 1}, "s sec secs second seconds sek sekunden secondes segundos"},
        Spelled{{"ms", Quantity::Time, 1e-3}, "ms msec msecs millis millisecond milliseconds millisekunden"},
        Spelled{{"µs", Quantity::Time, 1e-6}, "us \u00B5s \u03BCs usec micros microsecond microseconds"},
        Spelled{{"ns", Quantity::Time, 1e-9}, "ns nanos nanoseconds"},
        Spelled{{"min", Quantity::Time, 60}, "min minutes minuten"},
        Spelled{{"h", Quantity::Time, 3600}, "h hours stunden"},
        Spelled{{"mmHg", Quantity::Pressure, 1}, "mmhg torr"},
        Spelled{{"kPa", Quantity::Pressure, mmHgPerKilopascal}, "kpa kilopascal kilopascals"},
        Spelled{{"hPa", Quantity::Pressure, mmHgPerKilopascal / 10}, "hpa"},
        Spelled{{"mbar", Quantity::Pressure, mmHgPerKilopascal / 10}, "mbar millibar"},
        Spelled{{"Pa", Quantity::Pressure, mmHgPerKilopascal / 1000}, "pa pascal"},
        Spelled{{"cmH2O", Quantity::Pressure, 0.735559}, "cmh2o cmh₂o"},
        Spelled{{"psi", Quantity::Pressure, 51.71493}, "psi"},
        Spelled{{"counts", Quantity::Other, 1}, "counts adc adccounts raw lsb bits samples ticks"},
        Spelled{{"V", Quantity::Other, 1}, "v volt volts"},
        Spelled{{"mV", Quantity::Other, 1}, "mv mvolts"},
        Spelled{{"µV", Quantity::Other, 1}, "uv \u00B5v \u03BCv"},
        Spelled{{"%", Quantity::Other, 1}, "% percent"},
    };

    std::string word = lowerCase(spelling);
    std::erase_if(word, [](char c) { return std::string_view(" _.()[]").contains(c); });
    for (const Spelled& entry : known)
        if (isOneOf(word, entry.spellings)) return entry.unit;
    return std::nullopt;
}

std::string_view usualSpelling(std::string_view spelling)
{
    if (isOneOf(spelling, "uS \u00B5S \u03BCS")) return "µS";
    if (isOneOf(spelling, "S mS nS")) return spelling;
    if (spelling == "no_units") return "";
    const auto unit = findUnit(spelling);
    return unit ? unit->symbol : spelling;
}

} // namespace sphygma

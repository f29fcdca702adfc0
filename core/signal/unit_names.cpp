#include "core/signal/unit_names.h"

#include "core/base/text.h"

#include <array>

namespace sphygma {

std::optional<Unit> findUnit(std::string_view spelling)
{
    struct UnitSpellings {
        Unit unit;
        std::string_view spellings;
    };
    constexpr double mmHgPerKilopascal = 7.500616;
    static constexpr std::array known{
        UnitSpellings{{"s", Quantity::Time, 1}, "s sec secs second seconds sek sekunden secondes segundos"},
        UnitSpellings{{"ms", Quantity::Time, 1e-3}, "ms msec msecs millis millisecond milliseconds millisekunden"},
        UnitSpellings{{"µs", Quantity::Time, 1e-6}, "us \u00B5s \u03BCs usec micros microsecond microseconds"},
        UnitSpellings{{"ns", Quantity::Time, 1e-9}, "ns nanos nanoseconds"},
        UnitSpellings{{"min", Quantity::Time, 60}, "min minutes minuten"},
        UnitSpellings{{"h", Quantity::Time, 3600}, "h hours stunden"},
        UnitSpellings{{"mmHg", Quantity::Pressure, 1}, "mmhg torr"},
        UnitSpellings{{"kPa", Quantity::Pressure, mmHgPerKilopascal}, "kpa kilopascal kilopascals"},
        UnitSpellings{{"hPa", Quantity::Pressure, mmHgPerKilopascal / 10}, "hpa"},
        UnitSpellings{{"mbar", Quantity::Pressure, mmHgPerKilopascal / 10}, "mbar millibar"},
        UnitSpellings{{"Pa", Quantity::Pressure, mmHgPerKilopascal / 1000}, "pa pascal"},
        UnitSpellings{{"cmH2O", Quantity::Pressure, 0.735559}, "cmh2o cmh₂o"},
        UnitSpellings{{"psi", Quantity::Pressure, 51.71493}, "psi"},
        UnitSpellings{{"counts", Quantity::Other, 1}, "counts adc adccounts raw lsb bits samples ticks"},
        UnitSpellings{{"V", Quantity::Other, 1}, "v volt volts"},
        UnitSpellings{{"mV", Quantity::Other, 1}, "mv mvolts"},
        UnitSpellings{{"µV", Quantity::Other, 1}, "uv \u00B5v \u03BCv"},
        UnitSpellings{{"%", Quantity::Other, 1}, "% percent"},
    };

    std::string word = lowerCase(spelling);
    std::erase_if(word, [](char c) { return std::string_view(" _.()[]").contains(c); });
    for (const UnitSpellings& entry : known)
        if (isInWordList(word, entry.spellings)) return entry.unit;
    return std::nullopt;
}

std::optional<double> unitsPerMillivolt(std::string_view spelling)
{
    for (const auto& [symbol, count] : {std::pair("V", 1e-3), {"mV", 1}, {"µV", 1e3}})
        if (canonicalUnitSymbol(spelling) == symbol) return count;
    return std::nullopt;
}

std::string_view canonicalUnitSymbol(std::string_view spelling)
{
    if (isInWordList(spelling, "uS \u00B5S \u03BCS")) return "µS";
    if (isInWordList(spelling, "S mS nS")) return spelling;
    if (spelling == "no_units") return "";
    const auto unit = findUnit(spelling);
    return unit ? unit->symbol : spelling;
}

} // namespace sphygma

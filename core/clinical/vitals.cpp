#include "core/clinical/vitals.h"

#include "core/base/text.h"
#include "core/signal/statistics.h"

#include <charconv>
#include <cmath>

namespace sphygma::clinical {
namespace {

std::optional<double> roundOptional(std::optional<double> value)
{
    return value ? std::optional(std::round(*value)) : std::nullopt;
}

Result<void> checkWithin(Message quantity, double value, int lowest, int highest)
{
    if (std::round(value) >= lowest && std::round(value) <= highest) return {};
    //: %1 is a quantity, such as "A systolic pressure"; %2 is its value; %3 and %4 are its limits.
    return fail(ErrorKind::Invalid, Message::tr("%1 of %2 is not possible. It must be between %3 and %4.")
                                        .arg(std::move(quantity))
                                        .arg(value)
                                        .arg(lowest)
                                        .arg(highest));
}

std::optional<MmHg> parseWholePressure(std::string_view text)
{
    text = trimmed(text);
    int value = 0;
    const auto [end, fault] = std::from_chars(text.begin(), text.end(), value);
    return fault == std::errc() && end == text.end() ? std::optional<MmHg>(value) : std::nullopt;
}

} // namespace

Vitals roundedVitals(const Vitals& vitals)
{
    return {std::round(vitals.systolic), std::round(vitals.diastolic), roundOptional(vitals.mean),
            roundOptional(vitals.pulse)};
}

Vitals averageVitals(std::span<const Vitals> readings)
{
    const auto averageAt = [readings](auto member) -> std::optional<double> {
        Series values;
        for (const Vitals& reading : readings)
            if (const std::optional<double> value = roundedVitals(reading).*member) values.push_back(*value);
        // A value that fewer than half of the readings have is not representative, and is omitted.
        return 2 * values.size() < readings.size() ? std::nullopt : roundOptional(mean(values));
    };
    return {averageAt(&Vitals::systolic).value(), averageAt(&Vitals::diastolic).value(), std::nullopt,
            averageAt(&Vitals::pulse)};
}

Result<void> checkPlausible(const Vitals& vitals)
{
    constexpr int leastPulsePressure = 5;
    const Vitals numbers = roundedVitals(vitals);
    //: Start of the sentence "%1 of %2 is not possible."
    if (auto systolic = checkWithin(Message::tr("A systolic pressure"), vitals.systolic, 30, 300); !systolic)
        return systolic;
    //: Start of the sentence "%1 of %2 is not possible."
    if (auto diastolic = checkWithin(Message::tr("A diastolic pressure"), vitals.diastolic, 10, 250); !diastolic)
        return diastolic;
    if (numbers.systolic - numbers.diastolic < leastPulsePressure)
        return fail(ErrorKind::Invalid, Message::tr("%1/%2 is not possible. The systolic pressure comes first, and "
                                                    "must be at least %3 mmHg above the diastolic.")
                                            .arg(numbers.systolic)
                                            .arg(numbers.diastolic)
                                            .arg(leastPulsePressure));
    if (numbers.mean)
        //: Start of the sentence "%1 of %2 is not possible."
        if (auto between = checkWithin(Message::tr("A mean arterial pressure"), *numbers.mean,
                                       static_cast<int>(numbers.diastolic), static_cast<int>(numbers.systolic));
            !between)
            return between;
    //: Start of the sentence "%1 of %2 is not possible."
    return vitals.pulse ? checkWithin(Message::tr("A pulse rate"), *vitals.pulse, 20, 300) : Result<void>();
}

Result<Vitals> parsePressure(std::string_view text)
{
    const std::size_t slash = text.find('/');
    const auto systolic = parseWholePressure(text.substr(0, slash));
    const auto diastolic = slash == std::string_view::npos ? std::nullopt : parseWholePressure(text.substr(slash + 1));
    if (systolic && diastolic) return Vitals{*systolic, *diastolic, {}, {}};
    return fail(
        ErrorKind::Invalid,
        Message::tr("\"%1\" is not a valid blood pressure. Enter two whole numbers in mmHg, for example 120/80.")
            .arg(text));
}

} // namespace sphygma::clinical

#include "core/cuffless/prior.h"

#include "core/base/text.h"
#include "core/signal/curve.h"

#include <algorithm>
#include <map>
#include <set>

namespace sphygma::cuffless {
namespace {

/// The shipped prior weighs as much as two records that are just like the patient.
constexpr double shippedWeight = 2;
constexpr double unknownDistance = 0.5;

/// Round figures for adults at rest. Nothing here is fitted: docs/cuffless.md gives their origin.
Prior shippedPriorFor(const clinical::Person& person)
{
    const double years = std::clamp(person.age.value_or(50), 20, 85) - 20;
    const MmHg ofSex = person.sex ? std::array{-3, 3, 0}.at(static_cast<std::size_t>(*person.sex)) : 0;
    const double metresPerSecond = 4.6 + 0.013 * years;
    Prior prior;
    prior.usual = {112 + 0.4 * years + ofSex, 69 + 0.25 * std::min(years, 30.0) + ofSex / 2, 1.45 - 0.007 * years, 860,
                   0};
    prior.path = pathOf(person.traits).value_or(85 + ofSex);
    prior.transit = 10 * prior.path / metresPerSecond;
    prior.usual.arrival = prior.transit + 105;
    return prior;
}

/// Squared, in units of `scale`. With a `period`, the shorter way round.
template <typename Number>
double distanceOf(std::optional<Number> a, std::optional<Number> b, double scale, double period = 0)
{
    if (!a || !b) return unknownDistance;
    const double difference = static_cast<double>(*a) - static_cast<double>(*b);
    return std::pow((period > 0 ? std::remainder(difference, period) : difference) / scale, 2);
}

template <typename Kind>
double mismatchOf(std::optional<Kind> a, std::optional<Kind> b)
{
    if (!a || !b) return unknownDistance;
    return a == b ? 0 : 2;
}

double mismatchOf(const std::string& a, const std::string& b)
{
    const auto wordsIn = [](const std::string& text) {
        std::set<std::string> words;
        for (const std::string_view word : split(text, " ,;./"))
            words.insert(lowerCase(word));
        return words;
    };
    const std::size_t all = wordsIn(a + ' ' + b).size();
    if (all == 0) return unknownDistance;
    return 2 * (1 - real(wordsIn(a).size() + wordsIn(b).size() - all) / real(all));
}

struct Weighted {
    double value = 0;
    double weight = 0;
};

double usualAmong(std::vector<Weighted> all, std::optional<double> percentile)
{
    std::erase_if(all, [](const Weighted& each) { return std::isnan(each.value) || each.weight <= 0; });
    std::ranges::sort(all, {}, &Weighted::value);
    double total = 0;
    double sum = 0;
    Series middles;
    for (const auto& [value, weight] : all) {
        middles.push_back(total + weight / 2);
        total += weight;
        sum += weight * value;
    }
    if (!percentile) return sum / total;
    return interpolate(middles, seriesOf(all, std::mem_fn(&Weighted::value)), *percentile / 100 * total);
}

} // namespace

Fraction likenessOf(const Subject& a, const Subject& b)
{
    const clinical::Traits& one = a.person.traits;
    const clinical::Traits& other = b.person.traits;
    // Age says most, so it counts twice.
    const double sum = 2 * distanceOf(a.person.age, b.person.age, 10) + mismatchOf(a.person.sex, b.person.sex) +
                       distanceOf(one.height, other.height, 10) + distanceOf(one.weight, other.weight, 15) +
                       distanceOf(one.armLength, other.armLength, 6) + mismatchOf(one.origin, other.origin) +
                       mismatchOf(one.medication, other.medication) + mismatchOf(one.habits, other.habits) +
                       distanceOf(a.hourOfDay, b.hourOfDay, 4, 24) + distanceOf(a.dayOfYear, b.dayOfYear, 120, 365) +
                       mismatchOf(a.posture, b.posture);
    return std::exp(-sum / 6);
}

Prior priorFor(const Subject& subject, std::span<const Reference> references, std::optional<double> percentile)
{
    constexpr Fraction leastLikeness = 0.02;
    constexpr double leastTone = 0.5;
    std::map<std::int64_t, std::pair<Fraction, Lesson>> closest;
    for (const Reference& reference : references) {
        const Fraction likeness = likenessOf(subject, reference.subject);
        if (likeness < leastLikeness) continue;
        if (auto& kept = closest[reference.patient]; likeness >= kept.first) kept = {likeness, reference.lesson};
    }

    Prior prior = shippedPriorFor(subject.person);
    const auto blend = [&](double Lesson::* value, std::optional<double> which) {
        std::vector<Weighted> all{{prior.usual.*value, shippedWeight}};
        for (const auto& [patient, record] : closest)
            all.push_back(
                {record.second.*value, record.first * (value == &Lesson::gain ? record.second.gainKnown : 1)});
        prior.usual.*value = usualAmong(std::move(all), which);
    };
    for (const auto value : {&Lesson::systolic, &Lesson::diastolic, &Lesson::gain})
        blend(value, std::nullopt);
    for (const auto value : {&Lesson::vagalTone, &Lesson::interval, &Lesson::arrival})
        blend(value, percentile);
    prior.usual.vagalTone = std::max(prior.usual.vagalTone, leastTone);
    prior.references = closest.size();
    return prior;
}

} // namespace sphygma::cuffless

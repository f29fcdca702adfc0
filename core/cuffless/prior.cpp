#include "core/cuffless/prior.h"

#include "core/base/text.h"
#include "core/signal/curve.h"

#include <algorithm>
#include <map>
#include <set>

namespace sphygma::cuffless {
namespace {

/// The built-in prior has the weight of two records that match the patient exactly.
constexpr double builtInPriorWeight = 2;
constexpr double unknownDistance = 0.5;

/// Returns round figures for adults at rest. Nothing here is fitted: docs/reference/cuffless.md gives their origin.
Prior makeBuiltInPrior(const clinical::Demographics& person)
{
    const double years = std::clamp(person.age.value_or(50), 20, 85) - 20;
    const MmHg sexOffset = person.sex ? std::array{-3, 3, 0}.at(static_cast<std::size_t>(*person.sex)) : 0;
    const double metresPerSecond = 4.6 + 0.013 * years;
    Prior prior;
    prior.usual = {112 + 0.4 * years + sexOffset, 69 + 0.25 * std::min(years, 30.0) + sexOffset / 2,
                   1.45 - 0.007 * years, 860, 0};
    prior.path = arterialPathLength(person.traits).value_or(85 + sexOffset);
    prior.transit = 10 * prior.path / metresPerSecond;
    prior.usual.arrival = prior.transit + 105;
    return prior;
}

/// Returns the squared distance in units of `scale`. With a `period`, the values are treated as cyclic.
template <typename Number>
double squaredTraitDistance(std::optional<Number> a, std::optional<Number> b, double scale, double period = 0)
{
    if (!a || !b) return unknownDistance;
    const double difference = static_cast<double>(*a) - static_cast<double>(*b);
    return std::pow((period > 0 ? std::remainder(difference, period) : difference) / scale, 2);
}

template <typename Kind>
double traitMismatch(std::optional<Kind> a, std::optional<Kind> b)
{
    if (!a || !b) return unknownDistance;
    return a == b ? 0 : 2;
}

double traitMismatch(const std::string& a, const std::string& b)
{
    const auto wordsIn = [](const std::string& text) {
        std::set<std::string> words;
        for (const std::string_view word : split(text, " ,;./"))
            words.insert(lowerCase(word));
        return words;
    };
    const std::size_t all = wordsIn(a + ' ' + b).size();
    if (all == 0) return unknownDistance;
    return 2 * (1 - toDouble(wordsIn(a).size() + wordsIn(b).size() - all) / toDouble(all));
}

/// A value with its weight in a weighted mean or percentile.
struct WeightedValue {
    double value = 0;
    double weight = 0;
};

double weightedPercentileOrMean(std::vector<WeightedValue> all, std::optional<double> percentile)
{
    std::erase_if(all, [](const WeightedValue& each) { return std::isnan(each.value) || each.weight <= 0; });
    std::ranges::sort(all, {}, &WeightedValue::value);
    double total = 0;
    double sum = 0;
    Series middles;
    for (const auto& [value, weight] : all) {
        middles.push_back(total + weight / 2);
        total += weight;
        sum += weight * value;
    }
    if (!percentile) return sum / total;
    return interpolate(middles, toSeries(all, std::mem_fn(&WeightedValue::value)), *percentile / 100 * total);
}

} // namespace

Fraction computeSimilarity(const SubjectContext& a, const SubjectContext& b)
{
    const clinical::PatientTraits& one = a.person.traits;
    const clinical::PatientTraits& other = b.person.traits;
    // Age is the most informative trait, so it has double weight.
    const double sum = 2 * squaredTraitDistance(a.person.age, b.person.age, 10) +
                       traitMismatch(a.person.sex, b.person.sex) + squaredTraitDistance(one.height, other.height, 10) +
                       squaredTraitDistance(one.weight, other.weight, 15) +
                       squaredTraitDistance(one.armLength, other.armLength, 6) +
                       traitMismatch(one.origin, other.origin) + traitMismatch(one.medication, other.medication) +
                       traitMismatch(one.habits, other.habits) + squaredTraitDistance(a.hourOfDay, b.hourOfDay, 4, 24) +
                       squaredTraitDistance(a.dayOfYear, b.dayOfYear, 120, 365) + traitMismatch(a.posture, b.posture);
    return std::exp(-sum / 6);
}

Prior computePrior(const SubjectContext& subject, std::span<const ReferenceRecord> references,
                   std::optional<double> percentile)
{
    constexpr Fraction minSimilarity = 0.02;
    constexpr double leastTone = 0.5;
    std::map<std::int64_t, std::pair<Fraction, CalibrationResult>> closest;
    for (const ReferenceRecord& reference : references) {
        const Fraction similarity = computeSimilarity(subject, reference.subject);
        if (similarity < minSimilarity) continue;
        if (auto& kept = closest[reference.patient]; similarity >= kept.first) kept = {similarity, reference.lesson};
    }

    Prior prior = makeBuiltInPrior(subject.person);
    const auto blend = [&](double CalibrationResult::* value, std::optional<double> which) {
        std::vector<WeightedValue> all{{prior.usual.*value, builtInPriorWeight}};
        for (const auto& [patient, record] : closest)
            all.push_back({record.second.*value,
                           record.first * (value == &CalibrationResult::gain ? record.second.gainKnown : 1)});
        prior.usual.*value = weightedPercentileOrMean(std::move(all), which);
    };
    for (const auto value : {&CalibrationResult::systolic, &CalibrationResult::diastolic, &CalibrationResult::gain})
        blend(value, std::nullopt);
    for (const auto value : {&CalibrationResult::vagalTone, &CalibrationResult::interval, &CalibrationResult::arrival})
        blend(value, percentile);
    prior.usual.vagalTone = std::max(prior.usual.vagalTone, leastTone);
    prior.references = closest.size();
    return prior;
}

} // namespace sphygma::cuffless

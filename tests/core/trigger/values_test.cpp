#include "core/signal/statistics.h"
#include "core/trigger/value_stream.h"
#include "tests/support/matchers.h"
#include "tests/support/records_helpers.h"

#include <numbers>
#include <random>

namespace sphygma::trigger {
namespace {

constexpr Hertz waveRate = 250;

/// Returns a pulse wave at 75 bpm, with a reflected wave 280 ms after the forward wave.
double reflectedWaveAt(Fraction reflected, Seconds time)
{
    const double phase = std::fmod(time + 8, 0.8);
    const auto bump = [phase](double at, double width) { return std::exp(-std::pow((phase - at) / width, 2)); };
    return bump(0.2, 0.08) + reflected * bump(0.48, 0.11);
}

double pulseWaveAt(Seconds time)
{
    return reflectedWaveAt(0.5, time);
}

Channel sampleWave(const char* name, const std::function<double(Seconds)>& wave, TimeSpan span = {0, 60})
{
    Channel channel{name, "", waveRate, {}};
    for (std::size_t i = nearestIndex(span.from * waveRate); i < nearestIndex(span.to * waveRate); ++i)
        channel.samples.push_back(static_cast<float>(wave(toDouble(i) / waveRate)));
    return channel;
}

Recording recordingWith(std::vector<Channel> channels)
{
    return {FileFormat::None, Origin::Recorded, std::move(channels), {}, {}};
}

Result<SignalValues> computeTriggerValues(std::vector<Channel> channels, const SignalSelection& choice)
{
    return computeSignalValues(std::make_shared<const Recording>(recordingWith(std::move(channels))), choice);
}

double medianValue(const Result<SignalValues>& values)
{
    return median(toSeries(test::orThrow(values).all, [](const SignalValue& value) { return value.value; }));
}

TEST(TriggerValuesTest, DerivesValuesFromPulseWave)
{
    const std::vector finger{sampleWave("PPG", pulseWaveAt)};
    const auto augmentationFor = [](Fraction reflected) {
        return medianValue(computeTriggerValues({sampleWave("PPG", std::bind_front(reflectedWaveAt, reflected))},
                                                {.signal = TriggerSignal::Augmentation}));
    };

    EXPECT_NEAR(medianValue(computeTriggerValues(finger, {.signal = TriggerSignal::PulseRate})), 75, 0.2);
    EXPECT_NEAR(medianValue(computeTriggerValues(finger, {.signal = TriggerSignal::Elasticity})), 280, 40);
    EXPECT_NEAR(augmentationFor(0.6) / augmentationFor(0.3), 2, 0.2);
    EXPECT_TRUE(test::failedWith(computeTriggerValues(finger, {}), ErrorKind::NoChannel, "red and an infrared"));
}

TEST(TriggerValuesTest, GivesHigherComplianceForSlowerDecay)
{
    const auto complianceFor = [](Seconds decay) {
        const auto wave = [decay](Seconds time) {
            const double phase = std::fmod(time, 0.8);
            const double end = std::exp(-0.68 / decay);
            return phase < 0.12 ? std::lerp(end, 1.0, std::pow(std::sin(phase / 0.24 * std::numbers::pi), 2))
                                : std::exp((0.12 - phase) / decay);
        };
        return medianValue(computeTriggerValues({sampleWave("PPG", wave)}, {.signal = TriggerSignal::Compliance}));
    };

    EXPECT_GT(complianceFor(0.8), 1.2 * complianceFor(0.2));
}

TEST(TriggerValuesTest, ComputesPwvFromTwoSites)
{
    const std::vector sites{sampleWave("PPG", pulseWaveAt),
                            sampleWave("PPG2", [](Seconds time) { return pulseWaveAt(time - 0.08); })};

    EXPECT_NEAR(medianValue(computeTriggerValues(sites, {.signal = TriggerSignal::Pwv, .distance = 60})), 7.5, 0.1);
    EXPECT_TRUE(
        test::failedWith(computeTriggerValues(sites, {.signal = TriggerSignal::Pwv}), ErrorKind::Usage, "distance"));
    EXPECT_TRUE(test::failedWith(computeTriggerValues({sites[0]}, {.signal = TriggerSignal::Pwv, .distance = 60}),
                                 ErrorKind::NoChannel, "two sites"));
}

TEST(TriggerValuesTest, ComputesSpo2FromRatioOfRatios)
{
    const auto light = [](const char* name, double steady, double share) {
        return sampleWave(name, [=](Seconds time) { return steady * (1 + share * pulseWaveAt(time)); });
    };

    const auto values = computeTriggerValues({light("red", 3000, 0.012), light("IR", 5000, 0.02)}, {});

    EXPECT_NEAR(medianValue(values), 110 - 25 * 0.6, 0.2);
    EXPECT_THAT(test::joinWarningTexts(test::orThrow(values).warnings),
                testing::HasSubstr("generic calibration curve"));
}

TEST(TriggerValuesTest, TreatsApnoeaAsOneLongBreath)
{
    const auto belt = [](Seconds time) { return time > 60 && time < 80 ? 0 : std::sin(std::numbers::pi * time / 2); };
    const std::vector channels{sampleWave("Resp", belt, {0, 140})};

    const SignalValues cycles =
        test::orThrow(computeTriggerValues(channels, {.signal = TriggerSignal::BreathDuration}));

    EXPECT_NEAR(medianValue(computeTriggerValues(channels, {.signal = TriggerSignal::RespiratoryRate})), 15, 0.2);
    EXPECT_NEAR(std::ranges::max(cycles.all, {}, &SignalValue::value).value, 24, 1);
}

TEST(TriggerValuesTest, StreamsEachValueOnceTwoBeatsLate)
{
    const SignalSelection choice{.signal = TriggerSignal::PulseRate};
    const auto quickening = [](Seconds time) { return pulseWaveAt(time + time * time / 400); };
    const SignalValues whole = test::orThrow(computeTriggerValues({sampleWave("PPG", quickening)}, choice));
    ValueStream feed(choice);
    std::vector<SignalValue> streamed;

    for (int end = 1; end <= 60; ++end) {
        const auto from = feed.nextWindowStart(end);
        if (!from) continue;
        const auto fresh = feed.process(recordingWith({sampleWave("PPG", quickening, {*from, 1.0 * end})}), *from);
        for (const SignalValue& value : fresh.value_or(SignalValues()).all) {
            EXPECT_TRUE(end < 12 || (end - value.t > 1.2 && end - value.t < 5)) << end << " " << value.t;
            streamed.push_back(value);
        }
    }

    ASSERT_EQ(streamed.size(), whole.all.size());
    for (std::size_t i = 0; i < streamed.size(); ++i)
        EXPECT_NEAR(streamed[i].value, whole.all[i].value, 0.3) << i;
}

/// Returns the values that a ValueStream produces when the channels arrive one second at a time.
std::vector<SignalValue> streamValues(const std::vector<Channel>& channels, const SignalSelection& choice)
{
    ValueStream feed(choice);
    std::vector<SignalValue> values;
    for (std::size_t end = 1; toDouble(end) <= channels.front().duration(); ++end) {
        const auto from = feed.nextWindowStart(toDouble(end));
        if (!from) continue;
        std::vector<Channel> recent;
        for (const Channel& channel : channels) {
            const std::size_t first = nearestIndex(*from * waveRate);
            const auto samples = channel.view(first, nearestIndex(toDouble(end) * waveRate) - first);
            recent.push_back({channel.name, channel.unit, waveRate, {samples.begin(), samples.end()}});
        }
        std::ranges::copy(test::orThrow(feed.process(recordingWith(recent), *from)).all, std::back_inserter(values));
    }
    return values;
}

TEST(TriggerValuesTest, TreatsLongPauseAsOneBreathLiveToo)
{
    std::seed_seq seed{1};
    std::mt19937 random(seed);
    std::normal_distribution noise(0.0, 0.02);
    for (const Seconds pause : {44, 60, 92, 160}) {
        const auto belt = [&](Seconds time) {
            return noise(random) + (time > 80 && time < 80 + pause ? 0 : std::sin(std::numbers::pi * time / 2));
        };
        const std::vector channels{sampleWave("Resp", belt, {0, pause + 110})};
        const std::vector<SignalValue> rates = streamValues(channels, {.signal = TriggerSignal::RespiratoryRate});
        const SignalValues cycles =
            test::orThrow(computeTriggerValues(channels, {.signal = TriggerSignal::BreathDuration}));

        EXPECT_NEAR(std::ranges::max(cycles.all, {}, &SignalValue::value).value, pause + 4, 1);
        EXPECT_NEAR(60 / std::ranges::min(rates, {}, &SignalValue::value).value, pause + 4, 1);
    }
}

TEST(TriggerValuesTest, InvalidatesSpo2WithoutPulseWave)
{
    std::seed_seq seed{2};
    std::mt19937 random(seed);
    std::normal_distribution noise(0.0, 0.01);
    const std::vector<std::function<double(Seconds)>> probeOff{
        [](Seconds) { return 0.0; },
        [](Seconds) { return missing; },
        [&](Seconds) { return noise(random); },
        [&](Seconds time) { return 0.05 * std::sin(time / 3) + noise(random); },
        [](Seconds time) { return std::sin(2 * std::numbers::pi * 50 * time); },
        [&, level = 0.0](Seconds) mutable { return level += noise(random) / 10; }};
    for (std::size_t kind = 0; kind < probeOff.size(); ++kind) {
        const auto finger = [&](Seconds time) { return time < 60 ? pulseWaveAt(time) : probeOff[kind](time); };
        const std::vector channels{sampleWave("PPG", finger, {0, 200}),
                                   sampleWave("SpO2", [](Seconds) { return 97; }, {0, 200})};
        const SignalValues file = test::orThrow(computeTriggerValues(channels, {}));

        EXPECT_THAT(test::joinWarningTexts(file.warnings), testing::HasSubstr("no pulse wave"));
        for (const std::vector<SignalValue>& values : {file.all, streamValues(channels, {})}) {
            const auto validBetween = [&values](Seconds from, Seconds to) {
                return std::ranges::count_if(values, [=](const SignalValue& value) {
                    return value.t >= from && value.t < to && !std::isnan(value.value);
                });
            };
            EXPECT_EQ(validBetween(10, 55), 45) << kind;
            EXPECT_EQ(validBetween(75, 200), 0) << kind;
        }
    }
}

} // namespace
} // namespace sphygma::trigger

#include "core/signal/statistics.h"
#include "core/trigger/value_stream.h"
#include "tests/support/clinic.h"
#include "tests/support/matchers.h"

#include <numbers>
#include <random>

namespace sphygma::trigger {
namespace {

constexpr Hertz waveRate = 250;

/// 75 a minute, with a second wave 280 ms after the first.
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

Channel drawn(const char* name, const std::function<double(Seconds)>& wave, TimeSpan span = {0, 60})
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

Result<SignalValues> valuesIn(std::vector<Channel> channels, const SignalSelection& choice)
{
    return computeSignalValues(std::make_shared<const Recording>(recordingWith(std::move(channels))), choice);
}

double typical(const Result<SignalValues>& values)
{
    return median(toSeries(test::sure(values).all, [](const SignalValue& value) { return value.value; }));
}

TEST(TriggerSignals, ComeFromThePulseWave)
{
    const std::vector finger{drawn("PPG", pulseWaveAt)};
    const auto augmentationOf = [](Fraction reflected) {
        return typical(valuesIn({drawn("PPG", std::bind_front(reflectedWaveAt, reflected))},
                                {.signal = TriggerSignal::Augmentation}));
    };

    EXPECT_NEAR(typical(valuesIn(finger, {.signal = TriggerSignal::PulseRate})), 75, 0.2);
    EXPECT_NEAR(typical(valuesIn(finger, {.signal = TriggerSignal::Elasticity})), 280, 40);
    EXPECT_NEAR(augmentationOf(0.6) / augmentationOf(0.3), 2, 0.2);
    EXPECT_TRUE(test::failedWith(valuesIn(finger, {}), ErrorKind::NoChannel, "red and an infrared"));
}

TEST(TriggerSignals, ASlowerDecayIsAHigherCompliance)
{
    const auto complianceOf = [](Seconds decay) {
        const auto wave = [decay](Seconds time) {
            const double phase = std::fmod(time, 0.8);
            const double end = std::exp(-0.68 / decay);
            return phase < 0.12 ? std::lerp(end, 1.0, std::pow(std::sin(phase / 0.24 * std::numbers::pi), 2))
                                : std::exp((0.12 - phase) / decay);
        };
        return typical(valuesIn({drawn("PPG", wave)}, {.signal = TriggerSignal::Compliance}));
    };

    EXPECT_GT(complianceOf(0.8), 1.2 * complianceOf(0.2));
}

TEST(TriggerSignals, VelocityIsTheDistanceOverTheLagBetweenTwoSites)
{
    const std::vector sites{drawn("PPG", pulseWaveAt),
                            drawn("PPG2", [](Seconds time) { return pulseWaveAt(time - 0.08); })};

    EXPECT_NEAR(typical(valuesIn(sites, {.signal = TriggerSignal::Pwv, .distance = 60})), 7.5, 0.1);
    EXPECT_TRUE(test::failedWith(valuesIn(sites, {.signal = TriggerSignal::Pwv}), ErrorKind::Usage, "distance"));
    EXPECT_TRUE(test::failedWith(valuesIn({sites[0]}, {.signal = TriggerSignal::Pwv, .distance = 60}),
                                 ErrorKind::NoChannel, "two sites"));
}

TEST(TriggerSignals, SaturationComesFromTheRatioOfRedAndInfrared)
{
    const auto light = [](const char* name, double steady, double share) {
        return drawn(name, [=](Seconds time) { return steady * (1 + share * pulseWaveAt(time)); });
    };

    const auto values = valuesIn({light("red", 3000, 0.012), light("IR", 5000, 0.02)}, {});

    EXPECT_NEAR(typical(values), 110 - 25 * 0.6, 0.2);
    EXPECT_THAT(test::textOf(test::sure(values).warnings), testing::HasSubstr("general curve"));
}

TEST(TriggerSignals, AnApnoeaIsOneLongBreath)
{
    const auto belt = [](Seconds time) { return time > 60 && time < 80 ? 0 : std::sin(std::numbers::pi * time / 2); };
    const std::vector channels{drawn("Resp", belt, {0, 140})};

    const SignalValues cycles = test::sure(valuesIn(channels, {.signal = TriggerSignal::BreathDuration}));

    EXPECT_NEAR(typical(valuesIn(channels, {.signal = TriggerSignal::RespiratoryRate})), 15, 0.2);
    EXPECT_NEAR(std::ranges::max(cycles.all, {}, &SignalValue::value).value, 24, 1);
}

TEST(TriggerSignals, AStreamGivesEachValueOfItsFileOnceAndTwoBeatsLate)
{
    const SignalSelection choice{.signal = TriggerSignal::PulseRate};
    const auto quickening = [](Seconds time) { return pulseWaveAt(time + time * time / 400); };
    const SignalValues whole = test::sure(valuesIn({drawn("PPG", quickening)}, choice));
    ValueStream feed(choice);
    std::vector<SignalValue> streamed;

    for (int end = 1; end <= 60; ++end) {
        const auto from = feed.nextWindowStart(end);
        if (!from) continue;
        const auto fresh = feed.process(recordingWith({drawn("PPG", quickening, {*from, 1.0 * end})}), *from);
        for (const SignalValue& value : fresh.value_or(SignalValues()).all) {
            EXPECT_TRUE(end < 12 || (end - value.t > 1.2 && end - value.t < 5)) << end << " " << value.t;
            streamed.push_back(value);
        }
    }

    ASSERT_EQ(streamed.size(), whole.all.size());
    for (std::size_t i = 0; i < streamed.size(); ++i)
        EXPECT_NEAR(streamed[i].value, whole.all[i].value, 0.3) << i;
}

/// What a feed gives for a stream that grows second by second.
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
        std::ranges::copy(test::sure(feed.process(recordingWith(recent), *from)).all, std::back_inserter(values));
    }
    return values;
}

TEST(TriggerSignals, ALongPauseIsOneLongBreathInAFileAndLive)
{
    std::seed_seq seed{1};
    std::mt19937 random(seed);
    std::normal_distribution noise(0.0, 0.02);
    for (const Seconds pause : {44, 60, 92, 160}) {
        const auto belt = [&](Seconds time) {
            return noise(random) + (time > 80 && time < 80 + pause ? 0 : std::sin(std::numbers::pi * time / 2));
        };
        const std::vector channels{drawn("Resp", belt, {0, pause + 110})};
        const std::vector<SignalValue> rates = streamValues(channels, {.signal = TriggerSignal::RespiratoryRate});
        const SignalValues cycles = test::sure(valuesIn(channels, {.signal = TriggerSignal::BreathDuration}));

        EXPECT_NEAR(std::ranges::max(cycles.all, {}, &SignalValue::value).value, pause + 4, 1);
        EXPECT_NEAR(60 / std::ranges::min(rates, {}, &SignalValue::value).value, pause + 4, 1);
    }
}

TEST(TriggerSignals, Spo2IsInvalidWhileThereIsNoPulseWave)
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
        const std::vector channels{drawn("PPG", finger, {0, 200}), drawn("SpO2", [](Seconds) { return 97; }, {0, 200})};
        const SignalValues file = test::sure(valuesIn(channels, {}));

        EXPECT_THAT(test::textOf(file.warnings), testing::HasSubstr("no pulse wave"));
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

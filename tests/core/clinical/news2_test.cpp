#include "core/clinical/news2.h"
#include "tests/support/matchers.h"

#include <cmath>

namespace sphygma::test {
namespace {

using clinical::News2Risk;
using clinical::Spo2Scale;

/// It starts with a patient who scores 0 in every item.
class News2Test : public testing::Test {
protected:
    std::optional<clinical::News2> score() const { return scoreNews2(vitals, observed, group, scale); }

    /// `edges` are values on both sides of every band's limit, with their points in the RCP's chart 1.
    template <typename Item>
    void expectPoints(Item& item, std::initializer_list<std::pair<double, int>> edges)
    {
        const Item normal = item;
        for (const auto& [value, points] : edges) {
            item = value;
            EXPECT_EQ(score().value().total, points) << value;
        }
        item = normal;
    }

    clinical::Vitals vitals{120, 80, {}, 70};
    clinical::Observations observed{97, 37, 16, {}, {}, {}, false, clinical::Consciousness::Alert};
    clinical::PatientGroup group{60, {}, false};
    Spo2Scale scale = Spo2Scale::Standard;
};

TEST_F(News2Test, ScoresEveryBandEdge)
{
    expectPoints(vitals.systolic,
                 {{90, 3}, {90.4, 3}, {91, 2}, {100, 2}, {101, 1}, {110, 1}, {111, 0}, {219, 0}, {220, 3}});
    expectPoints(vitals.pulse,
                 {{40, 3}, {41, 1}, {50, 1}, {51, 0}, {90, 0}, {91, 1}, {110, 1}, {111, 2}, {130, 2}, {131, 3}});
    expectPoints(observed.spo2, {{91, 3}, {92, 2}, {93, 2}, {94, 1}, {95, 1}, {96, 0}, {100, 0}});
    expectPoints(observed.respiratoryRate, {{8, 3}, {9, 1}, {11, 1}, {12, 0}, {20, 0}, {21, 2}, {24, 2}, {25, 3}});
    expectPoints(observed.temperature,
                 {{35, 3}, {35.04, 3}, {35.1, 1}, {36, 1}, {36.1, 0}, {38, 0}, {38.1, 1}, {39, 1}, {39.1, 2}});
    for (const auto level : enumValues<clinical::Consciousness>()) {
        observed.consciousness = level;
        EXPECT_EQ(score().value().total, level == clinical::Consciousness::Alert ? 0 : 3);
    }
}

TEST_F(News2Test, ScoresSecondSaturationScale)
{
    scale = Spo2Scale::Hypercapnic;
    expectPoints(observed.spo2, {{83, 3}, {84, 2}, {85, 2}, {86, 1}, {87, 1}, {88, 0}, {92, 0}, {93, 0}, {100, 0}});
    // The oxygen itself adds 2 points.
    observed.onOxygen = true;
    expectPoints(observed.spo2, {{83, 5}, {88, 2}, {92, 2}, {93, 3}, {94, 3}, {95, 4}, {96, 4}, {97, 5}});
}

TEST_F(News2Test, RatesRiskByTotalAndSingleItem)
{
    observed.onOxygen = true;
    observed.respiratoryRate = 22;
    EXPECT_EQ(score().value().risk, News2Risk::Low);
    observed.temperature = 38.5;
    EXPECT_EQ(score().value().risk, News2Risk::Medium);
    vitals.pulse = 95;
    EXPECT_EQ(score().value().risk, News2Risk::Medium);
    vitals.pulse = 115;
    EXPECT_EQ(score().value().risk, News2Risk::High);
    vitals.pulse = 70;
    observed = {90, 37, 16, {}, {}, {}, false, clinical::Consciousness::Alert};
    EXPECT_EQ(score().value().risk, News2Risk::LowMedium);
}

TEST_F(News2Test, NeedsEveryItem)
{
    for (std::optional<double>* item :
         {&vitals.pulse, &observed.spo2, &observed.temperature, &observed.respiratoryRate}) {
        const auto value = std::exchange(*item, std::nullopt);
        EXPECT_FALSE(score());
        *item = value;
    }
    observed.consciousness.reset();
    EXPECT_FALSE(score());
}

TEST_F(News2Test, SkipsChildrenAndPregnancy)
{
    group = {16, {}, false};
    EXPECT_TRUE(score());
    group = {15, {}, false};
    EXPECT_FALSE(score());
    group = {30, {}, true};
    EXPECT_FALSE(score());
}

TEST_F(News2Test, RefusesImpossibleObservations)
{
    using clinical::Observations;
    EXPECT_TRUE(succeeded(checkObservations(observed)));
    for (const auto& [member, value] : {std::pair(&Observations::spo2, 101.0),
                                        {&Observations::temperature, 98.6},
                                        {&Observations::respiratoryRate, -1},
                                        {&Observations::weight, 0},
                                        {&Observations::spo2, std::nan("")}}) {
        Observations impossible;
        impossible.*member = value;
        EXPECT_TRUE(failedWith(checkObservations(impossible), ErrorKind::Invalid, "must be between")) << value;
    }
}

} // namespace
} // namespace sphygma::test

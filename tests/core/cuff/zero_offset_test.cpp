#include "tests/support/matchers.h"
#include "tests/support/scenes.h"

namespace sphygma::test {
namespace {

std::string confidenceWarningsWithOffset(float offset, simulator::PressureProgram course)
{
    simulator::CuffScenario scene = makeDefaultScene(simulator::SimulatedCuffType::Air);
    scene.program = std::move(course);
    Recording recording = simulator::simulateRecording(scene).recording;
    for (float& sample : recording.channels.front().samples)
        sample += offset;
    return joinWarningTexts(analyseCuffSignal(recording).reading.value().doubts);
}

TEST(ZeroOffsetTest, FlagsOffsetInRecording)
{
    const simulator::PressureProgram restFirst{{0, 2}, {165, 6}, {45, 40}};
    const simulator::PressureProgram restLast{{165, 6}, {45, 40}, {0, 1}, {0, 5}};
    for (const simulator::PressureProgram& course : {restFirst, restLast}) {
        EXPECT_EQ(confidenceWarningsWithOffset(2, course), "");
        EXPECT_THAT(confidenceWarningsWithOffset(25, course), testing::HasSubstr("read 25 mmHg instead of 0"));
        EXPECT_THAT(confidenceWarningsWithOffset(40, course), testing::HasSubstr("read 40 mmHg instead of 0"));
        EXPECT_THAT(confidenceWarningsWithOffset(-12, course), testing::HasSubstr("read -12 mmHg instead of 0"));
    }
}

TEST(ZeroOffsetTest, IgnoresPressurePlateau)
{
    EXPECT_EQ(confidenceWarningsWithOffset(0, {{165, 0.01}, {165, 3}, {45, 40}}), "");
}

} // namespace
} // namespace sphygma::test

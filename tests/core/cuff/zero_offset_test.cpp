#include "tests/support/matchers.h"
#include "tests/support/scenes.h"

namespace sphygma::test {
namespace {

std::string doubtsWithOffset(float offset, simulator::PressureProgram course)
{
    simulator::CuffScenario scene = plainScene(simulator::SimulatedCuffType::Air);
    scene.program = std::move(course);
    Recording recording = simulator::simulateRecording(scene).recording;
    for (float& sample : recording.channels.front().samples)
        sample += offset;
    return textOf(analysed(recording).reading.value().doubts);
}

TEST(ZeroOffset, OfAFileMakesItsReadingDoubtful)
{
    const simulator::PressureProgram restFirst{{0, 2}, {165, 6}, {45, 40}};
    const simulator::PressureProgram restLast{{165, 6}, {45, 40}, {0, 1}, {0, 5}};
    for (const simulator::PressureProgram& course : {restFirst, restLast}) {
        EXPECT_EQ(doubtsWithOffset(2, course), "");
        EXPECT_THAT(doubtsWithOffset(25, course), testing::HasSubstr("read 25 mmHg instead of 0"));
        EXPECT_THAT(doubtsWithOffset(40, course), testing::HasSubstr("read 40 mmHg instead of 0"));
        EXPECT_THAT(doubtsWithOffset(-12, course), testing::HasSubstr("read -12 mmHg instead of 0"));
    }
}

TEST(ZeroOffset, IsNotTakenFromACuffThatIsHeld)
{
    EXPECT_EQ(doubtsWithOffset(0, {{165, 0.01}, {165, 3}, {45, 40}}), "");
}

} // namespace
} // namespace sphygma::test

#include "device/controller/controller.h"

#include <gtest/gtest.h>

#include <cmath>

// The controller alone, against a host that sets no limit of its own.
namespace sphygma::test {
namespace {

using wire::Answer;
using wire::Cause;
using wire::State;
using wire::Type;

/// Pneumatics that do exactly as they are told.
class IdealBoard final : public controller::Board {
public:
    void send(wire::ByteView bytes) override
    {
        for (const std::uint8_t byte : bytes)
            if (const wire::Frame* frame = m_decoder.take(byte); frame != nullptr && frame->type == Type::Ack)
                answer = static_cast<Answer>(frame->payload[1]);
    }
    float actuatorMmHg() override { return pressure; }
    float cuffMmHg() override { return pressure + padExcess; }
    bool pressureSwitchTripped() override { return false; }
    void setFlow(float mmHgPerSecond) override { flow = mmHgPerSecond; }
    void setSafe(bool isSafe) override { safe = isSafe; }

    float pressure = 0;
    float padExcess = 0;
    float flow = 0;
    bool safe = false;
    Answer answer = Answer::Unknown;

private:
    wire::Decoder m_decoder;
};

class Controller : public testing::Test {
protected:
    Answer tell(wire::Frame frame, std::optional<std::uint8_t> number = std::nullopt)
    {
        frame.sequence = number.value_or(++sequence);
        const wire::Encoded encoded(frame);
        for (const std::uint8_t byte : encoded.bytes())
            controller.receive(byte);
        return board.answer;
    }

    Answer begin(std::uint16_t ceiling = 295) { return tell(wire::Frame{Type::Begin}.put(ceiling)); }
    static wire::Frame move(int mmHgPerS, std::uint16_t ms)
    {
        return wire::Frame{Type::Move}.put(static_cast<std::int16_t>(100 * mmHgPerS)).put(ms);
    }

    /// Gives the seconds until the state changes, or all of them.
    double run(double seconds, Type everyTick = Type::Heartbeat)
    {
        const State before = controller.state();
        int ticks = 0;
        for (; ticks < 100 * seconds && controller.state() == before; ++ticks) {
            tell({everyTick}, 0);
            board.pressure += (board.safe ? -3 * board.pressure : board.flow) / 100;
            highest = std::max(highest, board.pressure);
            controller.tick(10);
        }
        return ticks / 100.0;
    }

    IdealBoard board;
    std::array<controller::ChannelSpec, 1> channels{{{wire::Signal::Cuff, 1}}};
    controller::Controller controller{board, {"1", wire::Cuff::Air, false, 200, channels}};
    std::uint8_t sequence = 0;
    float highest = 0;
};

TEST_F(Controller, StartsSafeAndDoesNotMoveBeforeBegin)
{
    EXPECT_EQ(tell(move(20, 1000)), Answer::NotNow);
    EXPECT_EQ(begin(296), Answer::Invalid);
    EXPECT_EQ(tell({Type::Begin}), Answer::Invalid);
    EXPECT_TRUE(board.safe);
}

TEST_F(Controller, VentsAtItsCeiling)
{
    for (const std::uint16_t ceiling : {295, 195}) {
        highest = 0;
        ASSERT_EQ(begin(ceiling), Answer::Done);
        tell(move(40, wire::untilFurtherNotice));
        run(60);
        EXPECT_EQ(controller.cause(), Cause::PressureLimit);
        EXPECT_NEAR(highest, ceiling, 1);
        EXPECT_TRUE(board.safe);
        run(5);
        run(31);
    }
}

TEST_F(Controller, VentsWhenThePadIsTooHighOrGivesNoNumber)
{
    for (const float excess : {300.0F, std::nanf("")}) {
        board.padExcess = 0;
        run(1);
        run(31);
        ASSERT_EQ(begin(), Answer::Done);
        board.padExcess = excess;
        EXPECT_LT(run(1), 0.05);
        EXPECT_EQ(controller.cause(), Cause::PressureLimit);
    }
}

TEST_F(Controller, HoldsAfterAMoveAndVentsAtItsTimeLimit)
{
    begin();
    tell(move(20, 5000));
    double inflated = run(60);
    EXPECT_NEAR(board.pressure, 100, 1);
    EXPECT_EQ(begin(), Answer::NotNow) << "a second Begin must not restart the clock";
    inflated += run(300);
    EXPECT_EQ(controller.cause(), Cause::TimeLimit);
    EXPECT_LT(inflated + run(10), 180);
}

TEST_F(Controller, VentsWhenTheHostFallsSilentWhateverTheLineEchoes)
{
    begin();
    tell(move(20, wire::untilFurtherNotice));
    run(3);
    EXPECT_NEAR(run(10, Type::Status), 1, 0.02);
    EXPECT_EQ(controller.cause(), Cause::Watchdog);
}

TEST_F(Controller, RestsFor30Seconds)
{
    begin();
    tell(move(20, 3000));
    run(3);
    tell({Type::Vent});
    run(5);
    run(29.9);
    tell({Type::Hello});
    EXPECT_EQ(begin(), Answer::NotNow);
    run(0.2);
    EXPECT_EQ(begin(), Answer::Done);
}

TEST_F(Controller, CarriesARepeatedCommandOutOnce)
{
    begin();
    tell(move(20, 2000), 9);
    run(1.5);
    EXPECT_EQ(tell(move(20, 2000), 9), Answer::Done);
    run(10);
    EXPECT_NEAR(board.pressure, 40, 1);
}

} // namespace
} // namespace sphygma::test

#include "device/controller/controller.h"

#include <gtest/gtest.h>

#include <cmath>

// Tests the controller alone, against a host that enforces no limits.
namespace sphygma::test {
namespace {

using wire::AckCode;
using wire::ControllerState;
using wire::FrameType;
using wire::VentCause;

/// A board with ideal pneumatics, which deliver exactly the requested flow.
class IdealBoard final : public controller::Board {
public:
    void send(wire::ByteView bytes) override
    {
        for (const std::uint8_t byte : bytes)
            if (const wire::Frame* frame = m_decoder.feed(byte); frame != nullptr && frame->type == FrameType::Ack)
                answer = static_cast<AckCode>(frame->payload[1]);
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
    AckCode answer = AckCode::Unknown;

private:
    wire::FrameDecoder m_decoder;
};

class ControllerTest : public testing::Test {
protected:
    AckCode sendFrame(wire::Frame frame, std::optional<std::uint8_t> number = std::nullopt)
    {
        frame.sequence = number.value_or(++sequence);
        const wire::EncodedFrame encoded(frame);
        for (const std::uint8_t byte : encoded.bytes())
            controller.receive(byte);
        return board.answer;
    }

    AckCode begin(std::uint16_t ceiling = 295) { return sendFrame(wire::Frame{FrameType::Begin}.put(ceiling)); }
    static wire::Frame move(int mmHgPerS, std::uint16_t ms)
    {
        return wire::Frame{FrameType::Move}.put(static_cast<std::int16_t>(100 * mmHgPerS)).put(ms);
    }

    /// Runs until the state changes or `seconds` have passed, and returns the elapsed time in seconds.
    double run(double seconds, FrameType everyTick = FrameType::Heartbeat)
    {
        const ControllerState before = controller.state();
        int ticks = 0;
        for (; ticks < 100 * seconds && controller.state() == before; ++ticks) {
            sendFrame({everyTick}, 0);
            board.pressure += (board.safe ? -3 * board.pressure : board.flow) / 100;
            highest = std::max(highest, board.pressure);
            controller.tick(10);
        }
        return ticks / 100.0;
    }

    IdealBoard board;
    std::array<controller::ChannelSpec, 1> channels{{{wire::SignalType::Cuff, 1}}};
    controller::Controller controller{board, {"1", wire::CuffType::Air, false, 200, channels}};
    std::uint8_t sequence = 0;
    float highest = 0;
};

TEST_F(ControllerTest, StaysSafeUntilValidBegin)
{
    EXPECT_EQ(sendFrame(move(20, 1000)), AckCode::NotNow);
    EXPECT_EQ(begin(296), AckCode::Invalid);
    EXPECT_EQ(sendFrame({FrameType::Begin}), AckCode::Invalid);
    EXPECT_TRUE(board.safe);
}

TEST_F(ControllerTest, VentsAtPressureCeiling)
{
    for (const std::uint16_t ceiling : {295, 195}) {
        highest = 0;
        ASSERT_EQ(begin(ceiling), AckCode::Done);
        sendFrame(move(40, wire::indefiniteDuration));
        run(60);
        EXPECT_EQ(controller.cause(), VentCause::PressureLimit);
        EXPECT_NEAR(highest, ceiling, 1);
        EXPECT_TRUE(board.safe);
        run(5);
        run(31);
    }
}

TEST_F(ControllerTest, VentsOnHighOrInvalidPadPressure)
{
    for (const float excess : {300.0F, std::nanf("")}) {
        board.padExcess = 0;
        run(1);
        run(31);
        ASSERT_EQ(begin(), AckCode::Done);
        board.padExcess = excess;
        EXPECT_LT(run(1), 0.05);
        EXPECT_EQ(controller.cause(), VentCause::PressureLimit);
    }
}

TEST_F(ControllerTest, VentsAtTimeLimitWhileHolding)
{
    begin();
    sendFrame(move(20, 5000));
    double inflated = run(60);
    EXPECT_NEAR(board.pressure, 100, 1);
    EXPECT_EQ(begin(), AckCode::NotNow) << "a second Begin must not restart the clock";
    inflated += run(300);
    EXPECT_EQ(controller.cause(), VentCause::TimeLimit);
    EXPECT_LT(inflated + run(10), 180);
}

TEST_F(ControllerTest, VentsOnSilentHostDespiteEcho)
{
    begin();
    sendFrame(move(20, wire::indefiniteDuration));
    run(3);
    EXPECT_NEAR(run(10, FrameType::Status), 1, 0.02);
    EXPECT_EQ(controller.cause(), VentCause::Watchdog);
}

TEST_F(ControllerTest, RestsFor30Seconds)
{
    begin();
    sendFrame(move(20, 3000));
    run(3);
    sendFrame({FrameType::Vent});
    run(5);
    run(29.9);
    sendFrame({FrameType::Hello});
    EXPECT_EQ(begin(), AckCode::NotNow);
    run(0.2);
    EXPECT_EQ(begin(), AckCode::Done);
}

TEST_F(ControllerTest, ExecutesRepeatedCommandOnce)
{
    begin();
    sendFrame(move(20, 2000), 9);
    run(1.5);
    EXPECT_EQ(sendFrame(move(20, 2000), 9), AckCode::Done);
    run(10);
    EXPECT_NEAR(board.pressure, 40, 1);
}

} // namespace
} // namespace sphygma::test

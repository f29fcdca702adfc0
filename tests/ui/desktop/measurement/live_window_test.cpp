#include "device/worker/simulator_server.h"
#include "tests/ui/desktop/window.h"
#include "ui/desktop/plots/figure_view.h"

#include <QComboBox>
#include <QDialog>

#include <future>

namespace sphygma::test {
namespace {

class LiveWindow : public Window {
protected:
    void waitForText(const char* name, std::string_view words,
                     std::source_location caller = std::source_location::current())
    {
        await([&] { return textOf(name).contains(words); }, caller);
    }

    void connectAndStart(const QString& address)
    {
        window.page<ui::MeasurePage>().selectDevice(address);
        await([this] { return find<QPushButton>("primary").text().contains("Start"); });
        QTest::keyClick(&find("primary"), Qt::Key_Space);
    }
};

/// The simulator on a pseudo-terminal, served from a thread of its own.
class ServedDevice {
public:
    explicit ServedDevice(const simulator::SimulatorConfig& setup)
    {
        m_listener.opened = [this](const std::string& port) { m_port.set_value(port); };
        m_listener.cuffChanged = [this](const device::CuffEvent& event) {
            if (event.state == wire::ControllerState::Venting) m_vented.set_value(event);
        };
        m_thread = std::jthread([this, setup] { EXPECT_TRUE(device::serveSimulator(setup, m_listener, m_over)); });
    }
    ~ServedDevice() { m_over = true; }

    QString address() { return QString::fromStdString("sphygma:" + m_port.get_future().get()); }
    /// Blocks, with no events handled.
    device::CuffEvent venting()
    {
        auto vented = m_vented.get_future();
        if (vented.wait_for(std::chrono::milliseconds(patienceMs)) != std::future_status::ready)
            throw std::runtime_error("it did not vent");
        return vented.get();
    }

private:
    std::promise<std::string> m_port;
    std::promise<device::CuffEvent> m_vented;
    device::ServerListener m_listener;
    std::atomic<bool> m_over = false;
    std::jthread m_thread;
};

TEST_F(LiveWindow, GoesFromStartThroughGrowingCurvesToAReading)
{
    connectAndStart("sim:systolic=150,diastolic=95,speed=8");
    waitForText("explanation", "Provisional: 1");
    EXPECT_THAT(find<QPushButton>("primary").text().toStdString(), testing::HasSubstr("Stop"));
    EXPECT_GT(std::stoi(textOf("cuffPressure")), 60);
    EXPECT_FALSE(findEvenIfHidden("pressure").isVisible());
    EXPECT_FALSE(find("device").isEnabled());
    EXPECT_GT(find<ui::FigureView>().figure().panels.at(0).traces.at(0).x.back(), 10);
    EXPECT_TRUE(find<ui::FigureView>().figure().markers.empty());

    waitForResult();
    EXPECT_NEAR(std::stoi(textOf("pressure")), 150, 5);
    EXPECT_TRUE(find("simulated").isVisible());
    EXPECT_THAT(textOf("deviceState"), testing::HasSubstr("Simulated device"));
    click("save");
    typeIntoFileDialog(scratch / "kept");
    await([this] { return banner().contains("saved"); });
    const std::string live = textOf("pressure");
    drop(scratch / "kept.csv");
    waitForResult();
    EXPECT_EQ(textOf("pressure"), live);
}

TEST_F(LiveWindow, EscapeStopsFromADialogAndLeavesNoNumbers)
{
    connectAndStart("sim:speed=3");
    waitForText("verdict", "Inflating");
    drop(scratch.write("a.csv", "1"));
    EXPECT_THAT(banner(), testing::HasSubstr("when the measurement"));
    QDialog dialog(&window);
    dialog.open();
    QTest::keyClick(&dialog, Qt::Key_Escape);
    waitForResult();
    EXPECT_EQ(textOf("pressure"), "–/–");
    EXPECT_THAT(textOf("explanation"), testing::HasSubstr("Stopped"));
    EXPECT_FALSE(findEvenIfHidden("export").isVisible());
    click("primary");
    waitForText("verdict", "Resting the arm");
}

TEST_F(LiveWindow, ClosingVents)
{
    ServedDevice served({});
    connectAndStart(served.address());
    await([this] { return textOf("verdict") == "Inflating" && std::stoi(textOf("cuffPressure")) > 5; });
    window.close();
    EXPECT_EQ(served.venting().cause, wire::VentCause::Host);
}

TEST_F(LiveWindow, TheReadingGoesOnWhileTheWindowIsBlocked)
{
    ServedDevice served({.speed = 6});
    connectAndStart(served.address());
    waitForText("verdict", "Inflating");
    const device::CuffEvent vented = served.venting();
    EXPECT_EQ(vented.cause, wire::VentCause::Host);
    EXPECT_LT(vented.pressure, 80);
    waitForResult();
    EXPECT_NEAR(std::stoi(textOf("pressure")), 120, 5);
}

TEST_F(LiveWindow, SaysSoAfterAnUnplugAndConnectsAgain)
{
    connectAndStart("sim:fault=unplug,speed=20");
    waitForResult();
    EXPECT_THAT(banner(), testing::HasSubstr("unplugged"));
    EXPECT_EQ(textOf("pressure"), "–/–");
    await([this] { return banner().contains("connected again"); });
    EXPECT_THAT(banner(), testing::HasSubstr("unplugged"));
    EXPECT_THAT(find<QPushButton>("primary").text().toStdString(), testing::HasSubstr("Start"));
}

TEST_F(LiveWindow, CoachesAReplayThatWasTypedInAndRemembersIt)
{
    const QString address =
        QString::fromStdString("replay:" + scratch.write("a,b.csv", csvOf(plainScene())).string() + ",speed=8");
    QTest::keyClick(&find("device"), Qt::Key_End);
    find<QLineEdit>("deviceAddress").setText(address);
    click("accept");
    EXPECT_EQ(settings.device(), address);
    EXPECT_EQ(find<QComboBox>("device").currentText(), address);

    connectAndStart(address);
    waitForText("verdict", "Good pace");
    waitForResult();
    EXPECT_EQ(textOf("pressure"), readingOf(plainScene()));
}

} // namespace
} // namespace sphygma::test

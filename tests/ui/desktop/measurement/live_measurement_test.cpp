#include "device/worker/simulator_server.h"
#include "tests/ui/desktop/window.h"
#include "ui/desktop/plots/figure_view.h"

#include <QComboBox>
#include <QDialog>

#include <future>

namespace sphygma::test {
namespace {

class LiveMeasurementTest : public Window {
protected:
    void waitForText(const char* name, std::string_view text,
                     std::source_location caller = std::source_location::current())
    {
        await([&] { return labelText(name).contains(text); }, caller);
    }

    void connectAndStart(const QString& address)
    {
        window.page<ui::MeasurePage>().selectDevice(address);
        await([this] { return find<QPushButton>("primary").text().contains("Start"); });
        QTest::keyClick(&find("primary"), Qt::Key_Space);
    }
};

/// Serves the simulator on a pseudo-terminal, from a separate thread.
class SimulatorOnTerminal {
public:
    explicit SimulatorOnTerminal(const simulator::SimulatorConfig& setup)
    {
        m_listener.opened = [this](const std::string& port) { m_port.set_value(port); };
        m_listener.cuffChanged = [this](const device::CuffEvent& event) {
            if (event.state == wire::ControllerState::Venting) m_vented.set_value(event);
        };
        m_thread =
            std::jthread([this, setup] { EXPECT_TRUE(device::serveSimulator(setup, m_listener, m_stopRequested)); });
    }
    ~SimulatorOnTerminal() { m_stopRequested = true; }

    QString address() { return QString::fromStdString("sphygma:" + m_port.get_future().get()); }
    /// Blocks until the cuff vents, without processing events.
    device::CuffEvent waitForVenting()
    {
        auto vented = m_vented.get_future();
        if (vented.wait_for(std::chrono::milliseconds(defaultAwaitTimeoutMs)) != std::future_status::ready)
            throw std::runtime_error("The cuff did not vent.");
        return vented.get();
    }

private:
    std::promise<std::string> m_port;
    std::promise<device::CuffEvent> m_vented;
    device::ServerListener m_listener;
    std::atomic<bool> m_stopRequested = false;
    std::jthread m_thread;
};

TEST_F(LiveMeasurementTest, ShowsLiveWaveformsThenReading)
{
    connectAndStart("sim:systolic=150,diastolic=95,speed=8");
    waitForText("explanation", "Provisional: 1");
    EXPECT_THAT(find<QPushButton>("primary").text().toStdString(), testing::HasSubstr("Stop"));
    EXPECT_GT(std::stoi(labelText("cuffPressure")), 60);
    EXPECT_FALSE(findEvenIfHidden("pressure").isVisible());
    EXPECT_FALSE(find("device").isEnabled());
    EXPECT_GT(find<ui::FigureView>().figure().panels.at(0).traces.at(0).x.back(), 10);
    EXPECT_TRUE(find<ui::FigureView>().figure().markers.empty());

    waitForResult();
    EXPECT_NEAR(std::stoi(labelText("pressure")), 150, 5);
    EXPECT_TRUE(find("simulated").isVisible());
    EXPECT_THAT(labelText("deviceState"), testing::HasSubstr("Simulated device"));
    click("save");
    typeIntoFileDialog(scratch / "kept");
    await([this] { return banner().contains("saved"); });
    const std::string live = labelText("pressure");
    drop(scratch / "kept.csv");
    waitForResult();
    EXPECT_EQ(labelText("pressure"), live);
}

TEST_F(LiveMeasurementTest, StopsOnEscapeInDialog)
{
    connectAndStart("sim:speed=3");
    waitForText("verdict", "Inflating");
    drop(scratch.write("a.csv", "1"));
    EXPECT_THAT(banner(), testing::HasSubstr("Wait for the measurement"));
    QDialog dialog(&window);
    dialog.open();
    QTest::keyClick(&dialog, Qt::Key_Escape);
    waitForResult();
    EXPECT_EQ(labelText("pressure"), "–/–");
    EXPECT_THAT(labelText("explanation"), testing::HasSubstr("Stopped"));
    EXPECT_FALSE(findEvenIfHidden("export").isVisible());
    click("primary");
    waitForText("verdict", "Rest interval");
}

TEST_F(LiveMeasurementTest, VentsOnClose)
{
    SimulatorOnTerminal served({});
    connectAndStart(served.address());
    await([this] { return labelText("verdict") == "Inflating" && std::stoi(labelText("cuffPressure")) > 5; });
    window.close();
    EXPECT_EQ(served.waitForVenting().cause, wire::VentCause::Host);
}

TEST_F(LiveMeasurementTest, KeepsMeasuringWhileWindowIsBlocked)
{
    SimulatorOnTerminal served({.speed = 6});
    connectAndStart(served.address());
    waitForText("verdict", "Inflating");
    const device::CuffEvent vented = served.waitForVenting();
    EXPECT_EQ(vented.cause, wire::VentCause::Host);
    EXPECT_LT(vented.pressure, 80);
    waitForResult();
    EXPECT_NEAR(std::stoi(labelText("pressure")), 120, 5);
}

TEST_F(LiveMeasurementTest, ReconnectsAfterUnplug)
{
    connectAndStart("sim:fault=unplug,speed=20");
    waitForResult();
    EXPECT_THAT(banner(), testing::HasSubstr("unplugged"));
    EXPECT_EQ(labelText("pressure"), "–/–");
    await([this] { return banner().contains("has been reconnected"); });
    EXPECT_THAT(banner(), testing::HasSubstr("unplugged"));
    EXPECT_THAT(find<QPushButton>("primary").text().toStdString(), testing::HasSubstr("Start"));
}

TEST_F(LiveMeasurementTest, GuidesDeflationOnReplayDevice)
{
    const QString file = scratch.write("a,b.csv", recordSceneAsCsv(makeDefaultScene())).c_str();
    const QString address = "replay:" + file + ",speed=8";
    QTest::keyClick(&find("device"), Qt::Key_End);
    auto& kind = find<QComboBox>("deviceKind");
    kind.setCurrentIndex(kind.findText("Replay of a recording"));
    find<QLineEdit>("deviceFile").setText(file);
    find<QLineEdit>("option-speed").setText("8");
    click("accept");
    EXPECT_EQ(settings.device(), address);
    EXPECT_EQ(find<QComboBox>("device").currentText(), "Replay of a recording (a,b.csv)");

    connectAndStart(address);
    waitForText("verdict", "Good deflation rate");
    waitForResult();
    EXPECT_EQ(labelText("pressure"), expectedPressureText(makeDefaultScene()));
}

} // namespace
} // namespace sphygma::test

#include "ui/desktop/settings/device_view.h"

#include "app/workflows/session/app_context.h"
#include "core/base/files.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/devices/default_device.h"
#include "ui/desktop/devices/device_choice.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/figures/service_figures.h"
#include "ui/presentation/text/device_wording.h"
#include "ui/presentation/text/wording.h"

#include <QFormLayout>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

DeviceView::DeviceView(workflows::AppContext& app, LocalSettings& settings)
    : m_app(app),
      m_settings(settings),
      m_saver(app),
      m_device(
          new DeviceChoice(app.pool, {{tr("The Measure page's device"), u""_s}, {tr("The simulator"), u"sim:"_s}})),
      m_abilities(makeLabel("muted")),
      m_state(makeLabel("plain")),
      m_test(makeButton("testConnection", {}, "primary")),
      m_capture(makeButton("captureBytes", {})),
      m_useForCuff(makeButton("useForCuff", tr("&Use it for cuff readings"))),
      m_useAsBox(makeButton("useAsBox", tr("Use it as the ECG/pulse bo&x"))),
      m_hint(makeLabel("muted", tr("Test the connection to see what the device sends."))),
      m_signal(new FigureView)
{
    m_signal->setObjectName("liveSignal");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(12);
    row->addWidget(makeControls());
    row->addWidget(makeCardOf({makeLabel("heading", tr("Live signal")), m_hint, m_signal}), 1);

    connect(m_device, &DeviceChoice::addressChosen, this, &DeviceView::choose);
    connect(m_test, &QPushButton::clicked, this, &DeviceView::toggleTest);
    connect(m_capture, &QPushButton::clicked, this, &DeviceView::toggleCapture);
    connect(m_useForCuff, &QPushButton::clicked, this, [this] {
        const QString chosen = m_address;
        choose({});
        chooseDefaultDevice(m_app, m_settings, chosen);
        follow();
    });
    connect(m_useAsBox, &QPushButton::clicked, this, [this] {
        m_settings.setBox(m_address);
        follow();
    });
    connect(&m_probe, &workflows::DeviceProbe::updated, this, &DeviceView::showSignal);
    connect(&app.devices, &workflows::DeviceManager::leasesChanged, this, &DeviceView::follow);
    showSignal();
}

QWidget* DeviceView::makeControls()
{
    m_device->setObjectName("triedDevice");
    m_abilities->setObjectName("abilities");
    m_state->setObjectName("connection");
    auto* note =
        makeLabel("small", tr("A capture goes on while you work on other pages. It holds the signals, and no name."));
    auto* form = new QFormLayout;
    addField(*form, tr("D&evice"), m_device);
    for (QLabel* label : {m_abilities, m_state, note})
        label->setWordWrap(true);
    auto* card = new QFrame;
    setLook(*card, "card");
    card->setFixedWidth(380);
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(16, 12, 16, 12);
    column->setSpacing(10);
    column->addLayout(form);
    for (QWidget* part :
         std::initializer_list<QWidget*>{m_abilities, m_test, m_useForCuff, m_useAsBox, m_capture, note, m_state})
        column->addWidget(part);
    column->addStretch(1);
    return card;
}

void DeviceView::showEvent(QShowEvent* /*event*/)
{
    follow();
}

void DeviceView::hideEvent(QHideEvent* /*event*/)
{
    m_probe.stopTest();
}

void DeviceView::choose(const QString& address)
{
    m_probe.stopTest();
    m_address = address == m_app.devices.selectedAddress() ? QString() : address;
    follow();
}

void DeviceView::toggleTest()
{
    if (m_probe.isTesting())
        m_probe.stopTest();
    else if (const auto started = m_probe.startTest(m_address); !started)
        m_app.notifications.post(started.error());
    follow();
}

void DeviceView::toggleCapture()
{
    if (!m_probe.isCapturing()) {
        if (const auto started = m_probe.startCapture(m_address); !started) m_app.notifications.post(started.error());
        follow();
        return;
    }
    const std::string text = m_probe.captureText();
    m_probe.stopCapture();
    follow();
    askForFile(*this, {tr("Save the capture"), {}, {tr("Text (*.txt)")}, tr("capture") + u".txt"_s},
               [this, text](const QString& file) {
                   m_saver.write(file, [file, text] { return writeFile(pathOf(file), text, Readers::Owner); });
               });
}

bool DeviceView::can(device::Ability ability) const
{
    const auto parsed = device::parseAddress(m_app.devices.resolve(m_address).toStdString());
    return parsed && checkCan(*parsed, ability);
}

void DeviceView::follow()
{
    const auto parsed = device::parseAddress(m_app.devices.resolve(m_address).toStdString());
    const bool free = !m_app.devices.isBusy();
    m_device->showAddress(m_address);
    m_device->setEnabled(!m_probe.isCapturing());
    m_abilities->setText(parsed ? DeviceWording::abilitiesOf(*parsed)
                                : tr("The Measure page has no device yet. Choose one here."));
    m_test->setText(m_probe.isTesting() ? tr("&Stop the test") : tr("Te&st the connection"));
    m_test->setEnabled(m_probe.isTesting() || (parsed && free));
    m_capture->setText(m_probe.isCapturing() ? tr("Stop &and save the capture…") : tr("C&apture raw bytes"));
    m_capture->setEnabled(parsed.has_value());
    m_useForCuff->setEnabled(free && !m_probe.isCapturing() && !m_address.isEmpty() && can(device::Ability::Cuff));
    m_useAsBox->setEnabled(free && m_address != m_settings.box() && can(device::Ability::Transit));
}

void DeviceView::showSignal()
{
    constexpr Seconds shown = 8;
    const Recording recording = m_probe.lastSamples(shown);
    m_hint->setVisible(!m_probe.isTesting());
    m_signal->showFigure(ServiceFigures::signalsOf(recording));
    const device::Snapshot snapshot = m_probe.snapshot();
    m_state->setText(m_probe.isTesting() ? DeviceWording::connectionOf(snapshot, recording) : QString());
    setLook(*m_state, snapshot.problem ? "raised" : "plain");
}

} // namespace sphygma::ui

#include "ui/desktop/settings/device_settings_view.h"

#include "app/workflows/session/app_context.h"
#include "core/base/files.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/common/report_saver.h"
#include "ui/desktop/devices/default_device.h"
#include "ui/desktop/devices/device_combo_box.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/figures/service_plots.h"
#include "ui/presentation/text/device_formatter.h"
#include "ui/presentation/text/formatter.h"

#include <QFormLayout>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

DeviceSettingsView::DeviceSettingsView(workflows::AppContext& app, LocalSettings& settings)
    : m_app(app),
      m_settings(settings),
      m_device(new DeviceComboBox(app.pool, {{tr("As on the Measure page"), u""_s}, {tr("Simulator"), u"sim:"_s}})),
      m_capabilities(makeLabel("muted")),
      m_state(makeLabel("plain")),
      m_test(makeButton("testConnection", {}, "primary")),
      m_capture(makeButton("captureBytes", {})),
      m_useForCuff(makeButton("useForCuff", tr("&Use for cuff readings"))),
      m_useAsAcquisitionUnit(makeButton("useAsBox", tr("Use as ECG/PPG ac&quisition unit"))),
      m_hint(makeLabel("muted", tr("Test the connection to see what the device sends."))),
      m_signal(new FigureView)
{
    m_signal->setObjectName("liveSignal");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(12);
    row->addWidget(makeControls());
    row->addWidget(makeColumnCard({makeLabel("heading", tr("Live signal")), m_hint, m_signal}), 1);

    connect(m_device, &DeviceComboBox::addressSelected, this, &DeviceSettingsView::selectAddress);
    connect(m_test, &QPushButton::clicked, this, &DeviceSettingsView::toggleTest);
    connect(m_capture, &QPushButton::clicked, this, &DeviceSettingsView::toggleCapture);
    connect(m_useForCuff, &QPushButton::clicked, this, [this] {
        const QString chosen = m_address;
        selectAddress({});
        chooseDefaultDevice(m_app, m_settings, chosen);
        updateControls();
    });
    connect(m_useAsAcquisitionUnit, &QPushButton::clicked, this, [this] {
        m_settings.setAcquisitionUnit(m_address);
        updateControls();
    });
    connect(&m_probe, &workflows::DeviceProbe::updated, this, &DeviceSettingsView::updateLiveSignal);
    connect(&app.devices, &workflows::DeviceManager::leasesChanged, this, &DeviceSettingsView::updateControls);
    updateLiveSignal();
}

QWidget* DeviceSettingsView::makeControls()
{
    m_device->setObjectName("triedDevice");
    m_capabilities->setObjectName("abilities");
    m_state->setObjectName("connection");
    auto* note = makeLabel(
        "small", tr("A capture continues while you work on other pages. It contains the signals but no patient name."));
    auto* form = new QFormLayout;
    addField(*form, tr("D&evice"), m_device);
    for (QLabel* label : {m_capabilities, m_state, note})
        label->setWordWrap(true);
    auto* card = new QFrame;
    setStyleClass(*card, "card");
    card->setFixedWidth(380);
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(16, 12, 16, 12);
    column->setSpacing(10);
    column->addLayout(form);
    for (QWidget* part : std::initializer_list<QWidget*>{m_capabilities, m_test, m_useForCuff, m_useAsAcquisitionUnit,
                                                         m_capture, note, m_state})
        column->addWidget(part);
    column->addStretch(1);
    return card;
}

void DeviceSettingsView::showEvent(QShowEvent* /*event*/)
{
    updateControls();
}

void DeviceSettingsView::hideEvent(QHideEvent* /*event*/)
{
    m_probe.stopTest();
}

void DeviceSettingsView::selectAddress(const QString& address)
{
    m_probe.stopTest();
    m_address = address == m_app.devices.selectedAddress() ? QString() : address;
    updateControls();
}

void DeviceSettingsView::toggleTest()
{
    if (m_probe.isTesting())
        m_probe.stopTest();
    else if (const auto started = m_probe.startTest(m_address); !started)
        m_app.notifications.post(started.error());
    updateControls();
}

void DeviceSettingsView::toggleCapture()
{
    if (!m_probe.isCapturing()) {
        if (const auto started = m_probe.startCapture(m_address); !started) m_app.notifications.post(started.error());
        updateControls();
        return;
    }
    const std::string text = m_probe.captureText();
    m_probe.stopCapture();
    updateControls();
    openFileDialog(*this,
                   {tr("Save capture"),
                    {},
                    {tr("Text (*.txt)")},
                    /*: Suggested file name for captured raw data. */ tr("capture") + u".txt"_s},
                   [this, text](const QString& file) {
                       ReportSaver(m_app).write(
                           file, [file, text] { return writeFile(toPath(file), text, FilePermissions::OwnerOnly); });
                   });
}

bool DeviceSettingsView::hasCapability(device::Capability ability) const
{
    const auto parsed = device::parseAddress(m_app.devices.resolve(m_address).toStdString());
    return parsed && requireCapability(*parsed, ability);
}

void DeviceSettingsView::updateControls()
{
    const auto parsed = device::parseAddress(m_app.devices.resolve(m_address).toStdString());
    const bool isIdle = !m_app.devices.isBusy();
    m_device->setAddress(m_address);
    m_device->setEnabled(!m_probe.isCapturing());
    m_capabilities->setText(parsed ? DeviceFormatter::describeCapabilities(*parsed)
                                   : tr("No device is selected on the Measure page yet. Select one here."));
    m_test->setText(m_probe.isTesting() ? tr("&Stop test") : tr("Te&st connection"));
    m_test->setEnabled(m_probe.isTesting() || (parsed && isIdle));
    m_capture->setText(m_probe.isCapturing() ? tr("Stop &and save capture…") : tr("C&apture raw data"));
    m_capture->setEnabled(parsed.has_value());
    m_useForCuff->setEnabled(isIdle && !m_probe.isCapturing() && !m_address.isEmpty() &&
                             hasCapability(device::Capability::Cuff));
    m_useAsAcquisitionUnit->setEnabled(isIdle && m_address != m_settings.acquisitionUnit() &&
                                       hasCapability(device::Capability::PulseArrival));
}

void DeviceSettingsView::updateLiveSignal()
{
    constexpr Seconds displayDuration = 8;
    const Recording recording = m_probe.lastSamples(displayDuration);
    m_hint->setVisible(!m_probe.isTesting());
    m_signal->showFigure(ServicePlots::makeLiveSignalPlot(recording));
    const device::DeviceSnapshot snapshot = m_probe.snapshot();
    m_state->setText(m_probe.isTesting() ? DeviceFormatter::describeConnectionTest(snapshot, recording) : QString());
    setStyleClass(*m_state, snapshot.connectionError ? "raised" : "plain");
}

} // namespace sphygma::ui

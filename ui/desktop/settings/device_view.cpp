#include "ui/desktop/settings/device_view.h"

#include "core/base/files.h"
#include "core/base/version.h"
#include "ui/desktop/desk/desk.h"
#include "ui/desktop/desk/local_settings.h"
#include "ui/desktop/devices/device_choice.h"
#include "ui/desktop/devices/live_device.h"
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

DeviceView::DeviceView(JobPool& pool, Desk& desk, LocalSettings& settings, const LiveDevice& measuring)
    : m_desk(desk),
      m_settings(settings),
      m_measuring(measuring),
      m_saver(pool, desk),
      m_device(new DeviceChoice(pool, {{tr("The Measure page's device"), u""_s}, {tr("The simulator"), u"sim:"_s}})),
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
    connect(m_test, &QPushButton::clicked, this, [this] { m_recent ? stopWatching() : startWatching(); });
    connect(m_capture, &QPushButton::clicked, this, &DeviceView::toggleCapture);
    connect(m_useForCuff, &QPushButton::clicked, this, [this] {
        const QString chosen = m_address;
        choose({});
        emit measuringDeviceChosen(chosen);
        follow();
    });
    connect(m_useAsBox, &QPushButton::clicked, this, [this] {
        m_settings.setBox(m_address);
        follow();
    });
    connect(&m_timer, &QTimer::timeout, this, &DeviceView::showSignal);
    connect(&desk, &Desk::engagedChanged, this, &DeviceView::follow);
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
    stopWatching();
}

void DeviceView::choose(const QString& address)
{
    stopWatching();
    m_address = address == m_measuring.address() ? QString() : address;
    follow();
}

bool DeviceView::connectDevice()
{
    if (m_station) return true;
    const auto station = m_measuring.stationFor(m_address);
    if (!station) emit m_desk.notice(Wording::of(station.error().message));
    m_station = station.value_or(nullptr);
    return station.has_value();
}

void DeviceView::startWatching()
{
    if (!connectDevice()) return;
    m_recent = std::make_shared<device::RecentSignals>();
    m_station->watch(m_recent);
    m_timer.start(std::chrono::milliseconds(100));
    follow();
}

void DeviceView::stopWatching()
{
    if (!std::exchange(m_recent, nullptr)) return;
    m_station->watch(nullptr);
    m_timer.stop();
    letGo();
    showSignal();
}

void DeviceView::toggleCapture()
{
    if (!m_log) {
        if (!connectDevice()) return;
        m_log = std::make_shared<device::ByteLog>();
        m_station->capture(m_log);
        follow();
        return;
    }
    m_station->capture(nullptr);
    const std::string text = "# Sphygma " + std::string(version()) + ", " + address().toStdString() +
                             "\n# Seconds; > to the device, < from it\n" + std::exchange(m_log, nullptr)->text();
    letGo();
    askForFile(*this, {tr("Save the capture"), {}, {tr("Text (*.txt)")}, tr("capture") + u".txt"_s},
               [this, text](const QString& file) {
                   m_saver.write(file, [file, text] { return writeFile(pathOf(file), text, Readers::Owner); });
               });
}

void DeviceView::letGo()
{
    if (!m_recent && !m_log) m_station.reset();
    follow();
}

QString DeviceView::address() const
{
    return m_address.isEmpty() ? m_measuring.address() : m_address;
}

bool DeviceView::can(device::Ability ability) const
{
    const auto parsed = device::parseAddress(address().toStdString());
    return parsed && checkCan(*parsed, ability);
}

void DeviceView::follow()
{
    const auto parsed = device::parseAddress(address().toStdString());
    const bool free = !m_desk.engaged();
    m_device->showAddress(m_address);
    m_device->setEnabled(!m_log);
    m_abilities->setText(parsed ? DeviceWording::abilitiesOf(*parsed)
                                : tr("The Measure page has no device yet. Choose one here."));
    m_test->setText(m_recent ? tr("&Stop the test") : tr("Te&st the connection"));
    m_test->setEnabled(m_recent || (parsed && free));
    m_capture->setText(m_log ? tr("Stop &and save the capture…") : tr("C&apture raw bytes"));
    m_capture->setEnabled(parsed.has_value());
    m_useForCuff->setEnabled(free && !m_log && !m_address.isEmpty() && can(device::Ability::Cuff));
    m_useAsBox->setEnabled(free && m_address != m_settings.box() && can(device::Ability::Transit));
}

void DeviceView::showSignal()
{
    constexpr Seconds shown = 8;
    const Recording recording = m_recent ? m_recent->since(m_recent->end() - shown).recording : Recording();
    m_hint->setVisible(!m_recent);
    m_signal->showFigure(ServiceFigures::signalsOf(recording));
    const device::Snapshot snapshot = m_recent ? m_station->snapshot() : device::Snapshot();
    m_state->setText(m_recent ? DeviceWording::connectionOf(snapshot, recording) : QString());
    setLook(*m_state, snapshot.problem ? "raised" : "plain");
}

} // namespace sphygma::ui

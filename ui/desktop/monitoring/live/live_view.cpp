#include "ui/desktop/monitoring/live/live_view.h"

#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/monitoring/live/pulse_tabs.h"
#include "ui/desktop/monitoring/live/sweep_view.h"
#include "ui/desktop/monitoring/live/vitals_card.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/widgets/typed_values.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/record_wording.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace sphygma::ui {

LiveView::LiveView(workflows::AppContext& app, workflows::LiveMonitor& monitor)
    : m_app(app),
      m_monitor(monitor),
      m_calibrate(makeButton("calibrate", {}, "primary")),
      m_tabs(new PulseTabs(app, monitor))
{
    auto* vitals = new VitalsCard(monitor);
    vitals->addActions(makeActions());
    auto* sweep = new QFrame;
    setLook(*sweep, "card");
    auto* inner = new QVBoxLayout(sweep);
    inner->setContentsMargins(20, 8, 20, 12);
    inner->addWidget(new SweepView(monitor));
    auto* row = new QHBoxLayout;
    row->addWidget(sweep, 6);
    row->addWidget(m_tabs, 5);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addWidget(vitals);
    column->addLayout(row, 1);
    setFocusPolicy(Qt::ClickFocus);

    connect(&app.devices, &workflows::DeviceManager::deviceUpdated, this, &LiveView::followCuff);
    connect(&app.devices, &workflows::DeviceManager::leasesChanged, this, &LiveView::followCuff);
    followCuff();
}

QLayout* LiveView::makeActions()
{
    auto* posture = new Choice<clinical::Posture>("livePosture", &RecordWording::of);
    posture->setAccessibleName(tr("Posture"));
    posture->choose(m_monitor.posture());
    connect(posture, &QComboBox::currentIndexChanged, this,
            [this, posture] { m_monitor.setPosture(posture->value()); });
    auto* stop = makeButton("stopWatching", tr("&Stop…"), "small");
    connect(stop, &QPushButton::clicked, this, &LiveView::askToStop);
    connect(m_calibrate, &QPushButton::clicked, this, &LiveView::calibrate);

    auto* more = makeButton("liveMore", tr("M&ore"), "small");
    auto* menu = new QMenu(more);
    more->setMenu(menu);
    menu->addAction(tr("Alarm &limits…"), this, &LiveView::chooseLimits)->setObjectName("liveLimits");
    menu->addAction(tr("&Type in a cuff reading…"), this, &LiveView::typeIn)->setObjectName("typeCalibration");
    QAction* forget =
        menu->addAction(tr("&Forget the calibration"), &m_monitor, &workflows::LiveMonitor::forgetCalibration);
    forget->setObjectName("forgetCalibration");
    QAction* traits = menu->addAction(tr("&Body and habits…"), this, [this] {
        if (const auto chart = m_app.patient.chart()) PatientDialogs::editTraits(*this, m_app, chart->patient);
    });
    menu->addAction(tr("Test the alarm &sound"), &m_monitor.annunciator(), &workflows::Annunciator::testSound);
    connect(menu, &QMenu::aboutToShow, this, [this, forget, traits] {
        forget->setVisible(m_monitor.watch().calibrations() > 0);
        traits->setVisible(m_app.patient.chart() != nullptr);
    });

    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    for (QWidget* part : std::initializer_list<QWidget*>{posture, more, stop})
        row->addWidget(part);
    auto* column = new QVBoxLayout;
    column->setSpacing(8);
    column->addStretch();
    column->addWidget(m_calibrate);
    column->addLayout(row);
    column->addStretch();
    return column;
}

void LiveView::followCuff()
{
    m_calibrate->setText(m_app.devices.hasCuff() ? tr("&Calibrate with the cuff") : tr("&Calibrate by typing…"));
    m_calibrate->setEnabled(!m_app.devices.isLeased(workflows::Activity::Measurement));
}

void LiveView::calibrate()
{
    if (m_app.devices.hasCuff())
        emit cuffRequested();
    else
        typeIn();
}

void LiveView::typeIn()
{
    const auto chart = m_app.patient.chart();
    auto* dialog = new FormDialog(*this, tr("Calibrate with a cuff reading"),
                                  chart ? tr("It must have been taken just now. It is also saved for %1.")
                                              .arg(RecordWording::identityOf(chart->patient))
                                        : tr("It must have been taken just now."),
                                  tr("Calibrate"));
    connect(&m_monitor, &workflows::LiveMonitor::runningChanged, dialog, &QDialog::reject);
    auto* pressure = dialog->addLine("pressure", tr("Pressure, mmHg"), {}, tr("Like 128/82"));
    dialog->openFor([this, chart, pressure] {
        records::NewReading fresh;
        records::Reading& reading = fresh.reading;
        reading.vitals = records::must(clinical::parsePressure(pressure->text().toStdString()));
        records::must(checkPossible(*reading.vitals));
        reading.uid = fresh.uid;
        reading.at = m_app.clock.now();
        reading.posture = m_monitor.posture();
        reading.user = m_app.session.user().value_or(records::User()).name;
        if (chart) {
            reading.patient = chart->patient.key;
            reading.simulated = chart->preferences.demo;
            m_app.saves.add(chart->patient, fresh);
        }
        reading.simulated = false;
        m_monitor.calibrateWith(reading, 0);
    });
}

QString LiveView::limitLabel(clinical::Limit limit)
{
    using enum clinical::Limit;
    switch (limit) {
    case SystolicLow: return tr("Systolic, low");
    case SystolicHigh: return tr("Systolic, high");
    case DiastolicLow: return tr("Diastolic, low");
    case DiastolicHigh: return tr("Diastolic, high");
    case PulseLow: return tr("Heart rate, low");
    case PulseHigh: return tr("Heart rate, high");
    }
    return {};
}

void LiveView::chooseLimits()
{
    auto* dialog =
        new FormDialog(*this, tr("Alarm limits"),
                       tr("They hold until this monitoring ends. A value at a limit raises the alarm."), tr("Set"));
    const cuffless::WatchLimits now = m_monitor.limits();
    std::map<clinical::Limit, QLineEdit*> lines;
    for (const auto limit : allOf<clinical::Limit>())
        lines[limit] = dialog->addLine(namesOf(limit).at(static_cast<std::size_t>(limit)), limitLabel(limit),
                                       numberToType(now.vitals[limit]));
    auto* spo2 = dialog->addLine("spo2-low", tr("SpO2, low"), numberToType(now.spo2Percent));
    dialog->openFor([this, lines, spo2] {
        const auto wholeIn = [](const QLineEdit* line) {
            return static_cast<int>(
                std::lround(std::clamp(records::must(numberTyped(line->text())).value_or(-1), -1.0, 999.0)));
        };
        cuffless::WatchLimits limits{{}, wholeIn(spo2)};
        for (const auto& [limit, line] : lines)
            limits.vitals[limit] = wholeIn(line);
        records::must(checkLimits(limits.vitals));
        if (limits.spo2Percent < 50 || limits.spo2Percent > 99)
            records::refuse(ErrorKind::Invalid, Message::tr("The limit for SpO2 must be from 50 to 99."));
        m_monitor.setLimits(limits);
    });
}

void LiveView::askToStop()
{
    auto* dialog = new FormDialog(*this, tr("Stop monitoring"),
                                  tr("The alarms end, and the calibration and the trends are dropped. Export the "
                                     "trends first if they are needed."),
                                  tr("Stop"));
    dialog->openFor([this] { m_monitor.stop(); });
}

} // namespace sphygma::ui

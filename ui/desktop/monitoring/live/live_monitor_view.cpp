#include "ui/desktop/monitoring/live/live_monitor_view.h"

#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/monitoring/live/pulse_wave_tabs.h"
#include "ui/desktop/monitoring/live/sweep_view.h"
#include "ui/desktop/monitoring/live/vitals_card.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/widgets/input_parsing.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace sphygma::ui {

LiveMonitorView::LiveMonitorView(workflows::AppContext& app, workflows::LiveMonitor& monitor)
    : m_app(app),
      m_monitor(monitor),
      m_calibrateButton(makeButton("calibrate", {}, "primary")),
      m_tabs(new PulseWaveTabs(app, monitor))
{
    auto* vitals = new VitalsCard(monitor);
    vitals->addActions(makeActions());
    auto* sweep = new QFrame;
    setStyleClass(*sweep, "card");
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

    connect(&app.devices, &workflows::DeviceManager::deviceUpdated, this, &LiveMonitorView::updateCalibrateButton);
    connect(&app.devices, &workflows::DeviceManager::leasesChanged, this, &LiveMonitorView::updateCalibrateButton);
    updateCalibrateButton();
}

QLayout* LiveMonitorView::makeActions()
{
    auto* posture = new EnumComboBox<clinical::Posture>("livePosture", &RecordFormatter::displayName);
    posture->setAccessibleName(tr("Posture"));
    posture->setSelectedValue(m_monitor.posture());
    connect(posture, &QComboBox::currentIndexChanged, this,
            [this, posture] { m_monitor.setPosture(posture->value()); });
    auto* stop = makeButton("stopWatching", tr("&Stop…"), "small");
    connect(stop, &QPushButton::clicked, this, &LiveMonitorView::confirmStop);
    connect(m_calibrateButton, &QPushButton::clicked, this, &LiveMonitorView::calibrate);

    //: Button that opens a menu of further actions.
    auto* more = makeButton("liveMore", tr("M&ore"), "small");
    auto* menu = new QMenu(more);
    more->setMenu(menu);
    menu->addAction(tr("Alarm &limits…"), this, &LiveMonitorView::editAlarmLimits)->setObjectName("liveLimits");
    menu->addAction(tr("En&ter a cuff reading…"), this, &LiveMonitorView::calibrateManually)
        ->setObjectName("typeCalibration");
    QAction* resetCalibration =
        menu->addAction(tr("&Reset the calibration"), &m_monitor, &workflows::LiveMonitor::clearCalibration);
    resetCalibration->setObjectName("forgetCalibration");
    QAction* traits = menu->addAction(tr("&Body data and lifestyle…"), this, [this] {
        if (const auto chart = m_app.patient.chart()) PatientDialogs::editCharacteristics(*this, m_app, chart->patient);
    });
    menu->addAction(tr("Test the alarm &sound"), &m_monitor.annunciator(), &workflows::Annunciator::testSound);
    connect(menu, &QMenu::aboutToShow, this, [this, resetCalibration, traits] {
        resetCalibration->setVisible(m_monitor.estimator().calibrationCount() > 0);
        traits->setVisible(m_app.patient.chart() != nullptr);
    });

    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    for (QWidget* part : std::initializer_list<QWidget*>{posture, more, stop})
        row->addWidget(part);
    auto* column = new QVBoxLayout;
    column->setSpacing(8);
    column->addStretch();
    column->addWidget(m_calibrateButton);
    column->addLayout(row);
    column->addStretch();
    return column;
}

void LiveMonitorView::updateCalibrateButton()
{
    m_calibrateButton->setText(m_app.devices.hasCuff() ? tr("&Calibrate with the cuff") : tr("&Calibrate manually…"));
    m_calibrateButton->setEnabled(!m_app.devices.isLeased(workflows::DeviceActivity::Measurement));
}

void LiveMonitorView::calibrate()
{
    if (m_app.devices.hasCuff())
        emit cuffReadingRequested();
    else
        calibrateManually();
}

void LiveMonitorView::calibrateManually()
{
    const auto chart = m_app.patient.chart();
    auto* dialog = new FormDialog(*this, tr("Calibrate with a cuff reading"),
                                  //: %1 identifies the patient.
                                  chart ? tr("The reading must have been taken just now. It is also saved for %1.")
                                              .arg(RecordFormatter::formatPatientIdentity(chart->patient))
                                        : tr("The reading must have been taken just now."),
                                  tr("Calibrate"));
    connect(&m_monitor, &workflows::LiveMonitor::runningChanged, dialog, &QDialog::reject);
    auto* pressure = dialog->addLineEdit("pressure", tr("Blood pressure, mmHg"), {}, tr("e.g. 128/82"));
    dialog->openWithAction([this, chart, pressure] {
        records::NewReading entry;
        records::Reading& reading = entry.reading;
        reading.vitals = records::unwrap(clinical::parsePressure(pressure->text().toStdString()));
        records::unwrap(checkPlausible(*reading.vitals));
        reading.uid = entry.uid;
        reading.at = m_app.clock.now();
        reading.posture = m_monitor.posture();
        reading.user = m_app.session.user().value_or(records::User()).name;
        if (chart) {
            reading.patient = chart->patient.key;
            reading.simulated = chart->preferences.demo;
            m_app.saves.add(chart->patient, entry);
        }
        reading.simulated = false;
        m_monitor.calibrateWith(reading, 0);
    });
}

QString LiveMonitorView::limitLabel(clinical::VitalLimit limit)
{
    using enum clinical::VitalLimit;
    switch (limit) {
    //: Lower alarm limit.
    case SystolicLow: return tr("Systolic, low");
    //: Upper alarm limit.
    case SystolicHigh: return tr("Systolic, high");
    //: Lower alarm limit.
    case DiastolicLow: return tr("Diastolic, low");
    //: Upper alarm limit.
    case DiastolicHigh: return tr("Diastolic, high");
    //: Lower alarm limit.
    case PulseLow: return tr("Heart rate, low");
    //: Upper alarm limit.
    case PulseHigh: return tr("Heart rate, high");
    }
    return {};
}

void LiveMonitorView::editAlarmLimits()
{
    auto* dialog = new FormDialog(
        *this, tr("Alarm limits"),
        tr("These limits apply until monitoring ends. A value that reaches a limit triggers the alarm."), tr("Apply"));
    const cuffless::MonitoringLimits current = m_monitor.limits();
    std::map<clinical::VitalLimit, QLineEdit*> lines;
    for (const auto limit : enumValues<clinical::VitalLimit>())
        lines[limit] = dialog->addLineEdit(namesOf(limit).at(static_cast<std::size_t>(limit)), limitLabel(limit),
                                           formatNumberInput(current.vitals[limit]));
    //: Lower alarm limit.
    auto* spo2 = dialog->addLineEdit("spo2-low", tr("SpO2, low"), formatNumberInput(current.spo2Percent));
    dialog->openWithAction([this, lines, spo2] {
        const auto parseLimit = [](const QLineEdit* line) {
            return static_cast<int>(
                std::lround(std::clamp(records::unwrap(parseNumberInput(line->text())).value_or(-1), -1.0, 999.0)));
        };
        cuffless::MonitoringLimits limits{{}, parseLimit(spo2)};
        for (const auto& [limit, line] : lines)
            limits.vitals[limit] = parseLimit(line);
        records::unwrap(checkLimits(limits.vitals));
        if (limits.spo2Percent < 50 || limits.spo2Percent > 99)
            records::throwError(ErrorKind::Invalid, Message::tr("The SpO2 limit must be between 50 and 99."));
        m_monitor.setLimits(limits);
    });
}

void LiveMonitorView::confirmStop()
{
    auto* dialog = new FormDialog(*this, tr("Stop monitoring"),
                                  tr("The alarms will stop, and the calibration and trends will be discarded. Export "
                                     "the trends first if you need them."),
                                  tr("Stop"));
    dialog->openWithAction([this] { m_monitor.stop(); });
}

} // namespace sphygma::ui

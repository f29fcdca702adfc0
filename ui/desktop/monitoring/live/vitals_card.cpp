#include "ui/desktop/monitoring/live/vitals_card.h"

#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/pulse_wave_formatter.h"

#include <QGridLayout>

namespace sphygma::ui {

VitalsCard::VitalsCard(workflows::LiveMonitor& monitor)
    : m_monitor(monitor),
      m_grid(new QGridLayout(this)),
      m_pressure(addTile("livePressure", tr("Estimated pressure, mmHg"), "live", 300)),
      m_heartRate(addTile("liveHeartRate", tr("Heart rate"), "figure", 120)),
      m_spo2(addTile("liveSpo2", tr("SpO2, %"), "figure", 110)),
      m_respiratoryRate(addTile("liveBreathing", tr("Respiratory rate"), "figure", 110)),
      m_calibration(new ElidedLabel("small")),
      m_nameConflicts(makeLabel("raised"))
{
    setStyleClass(*this, "card");
    m_calibration->setObjectName("calibration");
    m_grid->setContentsMargins(24, 10, 16, 10);
    m_grid->setVerticalSpacing(0);
    m_grid->setColumnStretch(m_grid->columnCount(), 1);
    m_grid->addWidget(m_calibration, 3, 0, 1, m_grid->columnCount());
    m_grid->setRowMinimumHeight(3, 24);
    m_nameConflicts->setObjectName("nameConflicts");
    m_nameConflicts->setWordWrap(true);
    m_nameConflicts->hide();
    m_grid->addWidget(m_nameConflicts, 4, 0, 1, m_grid->columnCount());
    connect(&monitor, &workflows::LiveMonitor::updated, this, &VitalsCard::updateValues);
}

VitalsCard::Tile VitalsCard::addTile(const char* name, const QString& caption, const char* style, int width)
{
    const int column = m_grid->count() / 3;
    const Tile tile{new TabularNumberLabel(style), new ElidedLabel("small")};
    tile.value->setObjectName(QLatin1StringView(name));
    tile.value->setAlignment(Qt::AlignLeft);
    tile.value->setAccessibleDescription(caption);
    tile.detail->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_grid->addWidget(makeLabel("muted", caption), 0, column);
    m_grid->addWidget(tile.value, 1, column);
    m_grid->addWidget(tile.detail, 2, column);
    m_grid->setColumnMinimumWidth(column, width);
    return tile;
}

void VitalsCard::addActions(QLayout* actions)
{
    m_grid->addLayout(actions, 0, m_grid->columnCount(), 4, 1);
}

QString VitalsCard::formatCalibrationStatus() const
{
    const cuffless::StreamingEstimator& estimator = m_monitor.estimator();
    const auto at = estimator.calibratedAt();
    if (!at)
        return tr("Uncalibrated: no blood pressure is shown and pressure alarms are off until you calibrate with a "
                  "cuff reading.");
    const auto minutes = static_cast<int>((m_monitor.signalBuffer().end() - *at) / 60);
    const QString age = minutes < 1 ? tr("Calibrated just now") : tr("Calibrated %1 min ago").arg(minutes);
    //: %1 says when the last calibration was.
    if (estimator.needsCalibration()) return tr("%1. The estimate has become too uncertain: calibrate again.").arg(age);
    const auto error = estimator.heldOutError();
    //: %1 is the number of calibration readings, at least 2. %2 is their leave-one-out systolic error.
    return Formatter::joinItems(
        {age, error ? tr("%1 cuff readings, RMS error %2 mmHg")
                          .arg(QString::number(estimator.calibrationCount()), Formatter::number(*error))
                    : QString()});
}

void VitalsCard::updateValues()
{
    using enum clinical::VitalLimit;
    const cuffless::StreamingEstimator& estimator = m_monitor.estimator();
    const auto& features = estimator.latestWindow();
    const auto estimate = estimator.calibratedEstimate();
    const cuffless::MonitoringLimits limits = m_monitor.limits();
    const QString unknown = QStringLiteral("–");
    const auto show = [&](const Tile& tile, auto value, const QString& below) {
        tile.value->setText(features && *features.*value ? Formatter::number(*(*features.*value)) : unknown);
        tile.detail->setText(below);
    };
    //: The lower and upper alarm limits.
    const QString limitsFormat = tr("Alarm ≤ %1, ≥ %2");
    show(m_heartRate, &cuffless::WindowFeatures::heartRate,
         limitsFormat.arg(limits.vitals[PulseLow]).arg(limits.vitals[PulseHigh]));
    //: The lower alarm limit.
    show(m_spo2, &cuffless::WindowFeatures::spo2Percent, tr("Alarm ≤ %1").arg(limits.spo2Percent));
    //: The respiratory rate is estimated from the heartbeats.
    show(m_respiratoryRate, &cuffless::WindowFeatures::breathing, tr("Derived from beats"));

    const bool calibrated = estimator.calibratedAt().has_value();
    m_pressure.value->setText(estimate ? PulseWaveFormatter::formatEstimate(*estimate) : unknown);
    m_pressure.detail->setText(Formatter::joinItems(
        //: %1 is the uncertainty of the systolic estimate in mmHg (2 SD).
        {estimate ? tr("Systolic ± %1").arg(Formatter::number(2 * estimate->uncertainty)) : QString(),
         calibrated ? limitsFormat.arg(limits.vitals[SystolicLow]).arg(limits.vitals[SystolicHigh])
                    : tr("Alarm off")}));
    m_calibration->setText(formatCalibrationStatus());
    setStyleClass(*m_calibration, !calibrated || estimator.needsCalibration() ? "raised" : "small");
    m_nameConflicts->setText(features ? Formatter::formatMessages(features->nameConflicts).join(u' ') : QString());
    m_nameConflicts->setVisible(!m_nameConflicts->text().isEmpty());
}

} // namespace sphygma::ui

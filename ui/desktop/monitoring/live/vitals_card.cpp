#include "ui/desktop/monitoring/live/vitals_card.h"

#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/pulse_wording.h"
#include "ui/presentation/text/wording.h"

#include <QGridLayout>

namespace sphygma::ui {

VitalsCard::VitalsCard(workflows::LiveMonitor& monitor)
    : m_monitor(monitor),
      m_grid(new QGridLayout(this)),
      m_pressure(addTile("livePressure", tr("Estimated pressure, mmHg"), "live", 300)),
      m_heartRate(addTile("liveHeartRate", tr("Heart rate"), "figure", 120)),
      m_spo2(addTile("liveSpo2", tr("SpO2, %"), "figure", 110)),
      m_breathing(addTile("liveBreathing", tr("Breathing"), "figure", 110)),
      m_calibration(new ElidedLabel("small")),
      m_nameConflicts(makeLabel("raised"))
{
    setLook(*this, "card");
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
    connect(&monitor, &workflows::LiveMonitor::updated, this, &VitalsCard::follow);
}

VitalsCard::Tile VitalsCard::addTile(const char* name, const QString& caption, const char* look, int width)
{
    const int column = m_grid->count() / 3;
    const Tile tile{new SteadyLabel(look), new ElidedLabel("small")};
    tile.value->setObjectName(QLatin1StringView(name));
    tile.value->setAlignment(Qt::AlignLeft);
    tile.value->setAccessibleDescription(caption);
    tile.below->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_grid->addWidget(makeLabel("muted", caption), 0, column);
    m_grid->addWidget(tile.value, 1, column);
    m_grid->addWidget(tile.below, 2, column);
    m_grid->setColumnMinimumWidth(column, width);
    return tile;
}

void VitalsCard::addActions(QLayout* actions)
{
    m_grid->addLayout(actions, 0, m_grid->columnCount(), 4, 1);
}

QString VitalsCard::calibrationState() const
{
    const cuffless::Watch& watch = m_monitor.watch();
    const auto at = watch.calibratedAt();
    if (!at)
        return tr(
            "Uncalibrated: there is no pressure and no pressure alarm until a cuff reading calibrates the estimate.");
    const auto minutes = static_cast<int>((m_monitor.recent().end() - *at) / 60);
    const QString age = minutes < 1 ? tr("Calibrated just now") : tr("Calibrated %1 min ago").arg(minutes);
    if (watch.wantsCalibration()) return tr("%1. The estimate has grown too uncertain: calibrate again.").arg(age);
    const auto error = watch.heldOutError();
    return Wording::row({age, error ? tr("%1 readings, which fit to %2 mmHg")
                                          .arg(QString::number(watch.calibrations()), Wording::number(*error))
                                    : QString()});
}

void VitalsCard::follow()
{
    using enum clinical::Limit;
    const cuffless::Watch& watch = m_monitor.watch();
    const auto& glance = watch.glance();
    const auto estimate = watch.calibratedEstimate();
    const cuffless::WatchLimits limits = m_monitor.limits();
    const QString unknown = QStringLiteral("–");
    const auto show = [&](const Tile& tile, auto value, const QString& below) {
        tile.value->setText(glance && *glance.*value ? Wording::number(*(*glance.*value)) : unknown);
        tile.below->setText(below);
    };
    const QString between = tr("Alarm ≤ %1, ≥ %2");
    show(m_heartRate, &cuffless::Glance::heartRate, between.arg(limits.vitals[PulseLow]).arg(limits.vitals[PulseHigh]));
    show(m_spo2, &cuffless::Glance::spo2Percent, tr("Alarm ≤ %1").arg(limits.spo2Percent));
    show(m_breathing, &cuffless::Glance::breathing, tr("From the beats"));

    const bool calibrated = watch.calibratedAt().has_value();
    m_pressure.value->setText(estimate ? PulseWording::of(*estimate) : unknown);
    m_pressure.below->setText(Wording::row(
        {estimate ? tr("Systolic ± %1").arg(Wording::number(2 * estimate->uncertainty)) : QString(),
         calibrated ? between.arg(limits.vitals[SystolicLow]).arg(limits.vitals[SystolicHigh]) : tr("Alarm off")}));
    m_calibration->setText(calibrationState());
    setLook(*m_calibration, !calibrated || watch.wantsCalibration() ? "raised" : "small");
    m_nameConflicts->setText(glance ? Wording::of(glance->nameConflicts).join(u' ') : QString());
    m_nameConflicts->setVisible(!m_nameConflicts->text().isEmpty());
}

} // namespace sphygma::ui

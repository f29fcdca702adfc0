#include "ui/desktop/abpm/night_monitoring_view.h"

#include "app/workflows/abpm/night_monitoring.h"
#include "ui/desktop/abpm/key_figures_row.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/plots/plot_card.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/figures/abpm_plots.h"
#include "ui/presentation/text/finding_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/night_formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

NightMonitoringView::NightMonitoringView(workflows::AppContext& app, workflows::NightMonitoring& monitoring)
    : m_monitoring(monitoring),
      m_activity(makeLabel("title")),
      m_warnings(makeLabel("raised")),
      m_keyFigures(new KeyFiguresRow(u"nightNumber"_s)),
      m_stop(makeButton("stopNightReading", tr("Deflate cuff (Esc)"), "primary")),
      m_timeline(new PlotCard(app.pool))
{
    m_activity->setObjectName("nightActivity");
    m_warnings->setObjectName("nightCautions");
    m_warnings->setWordWrap(true);
    m_timeline->setExportable(false);
    m_timeline->connectExportReporting(app);
    auto* end = makeButton("endNight", tr("&End monitoring…"));

    auto* head = new QHBoxLayout;
    head->addWidget(m_activity, 1);
    head->addWidget(m_stop);
    head->addSpacing(8);
    head->addWidget(end);
    auto* card = new QFrame;
    setStyleClass(*card, "card");
    auto* inside = new QVBoxLayout(card);
    inside->setContentsMargins(24, 12, 16, 12);
    inside->addLayout(head);
    inside->addWidget(m_keyFigures);
    inside->addWidget(m_warnings);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addWidget(card);
    column->addWidget(m_timeline, 1);
    setFocusProxy(&m_timeline->view());

    connect(m_stop, &QPushButton::clicked, &app.devices, &workflows::DeviceManager::stop);
    connect(end, &QPushButton::clicked, this, &NightMonitoringView::confirmEnd);
    connect(&monitoring, &workflows::NightMonitoring::started, this, &NightMonitoringView::updateStatus);
    connect(&monitoring, &workflows::NightMonitoring::updated, this, &NightMonitoringView::updateStatus);
}

void NightMonitoringView::confirmEnd()
{
    auto* dialog = new FormDialog(
        *this, tr("End nocturnal monitoring"),
        tr("No more readings will be taken. The readings so far are kept, and the study opens for review."),
        tr("End monitoring"));
    connect(&m_monitoring, &workflows::NightMonitoring::finished, dialog, &QDialog::reject);
    dialog->openWithAction([this] { m_monitoring.end(); });
}

void NightMonitoringView::updateStatus()
{
    const workflows::NightStatus& status = m_monitoring.status();
    m_activity->setText(NightFormatter::describeActivity(m_monitoring.night(), status));
    m_stop->setEnabled(status.order.has_value());
    QStringList cautions = Formatter::formatMessages(status.warnings);
    if (const auto& problem = m_monitoring.saveFailure())
        //: %1 is the error message.
        cautions.prepend(tr("The monitoring data cannot be saved at the moment. Monitoring continues, and the data "
                            "will be saved later. %1")
                             .arg(Formatter::formatMessage(problem->error.message)));
    m_warnings->setText(cautions.join(u' '));
    m_warnings->setVisible(!cautions.isEmpty());

    if (std::exchange(m_shownStudy, m_monitoring.savedStudy()) != m_shownStudy) {
        Figure figure;
        if (m_shownStudy) {
            records::AbpmStudy whole = *m_shownStudy;
            whole.scope = makeAbpmScope(m_monitoring.night());
            figure = AbpmPlots::makeTimeline(whole, computeAbpmResults(whole));
        }
        m_timeline->view().showFigure(std::move(figure));
    }
    updateKeyFigures();
}

void NightMonitoringView::updateKeyFigures()
{
    const records::Night& night = m_monitoring.night();
    const workflows::NightStatus& status = m_monitoring.status();
    const trigger::TriggerSignal signal = night.plan.choice.signal;
    const QString dash = u"–"_s;
    const auto clockAt = [&night](Seconds time) {
        return NightFormatter::formatTimeOfDay(toWallClockTime(night, time));
    };

    KeyResult value{NightFormatter::displayName(signal),
                    status.value ? NightFormatter::formatValue(signal, *status.value) : dash, tr("No baseline yet")};
    if (const auto& thresholds = status.thresholds)
        value.remark =
            //: The lower and upper trigger thresholds.
            tr("Thresholds %1 and %2")
                .arg(Formatter::number(thresholds->low(), 1), Formatter::number(thresholds->high(), 1));
    KeyResult last{tr("Last reading"), dash, {}};
    if (m_shownStudy && !m_shownStudy->readings.empty()) {
        const records::Reading& reading = m_shownStudy->readings.back();
        const auto exclusion = findAbpmExclusionReason(reading, true);
        const bool isInvalid = exclusion && exclusion != records::ExclusionReason::Triggered;
        //: %1 is a time of day.
        last = {
            tr("Last reading, %1").arg(NightFormatter::formatTimeOfDay(reading.at)),
            RecordFormatter::formatFlaggedPressure(reading, m_shownStudy->currentPatient, m_shownStudy->alertLimits),
            isInvalid ? RecordFormatter::displayName(*exclusion) : NightFormatter::formatTriggerCause(reading.trigger),
            isInvalid ? std::optional(clinical::Severity::Raised) : std::nullopt};
        if (const auto breaches = findBreaches(reading, m_shownStudy->currentPatient, m_shownStudy->alertLimits);
            !breaches.empty()) {
            last.remark = Formatter::joinItems({FindingFormatter::describeLimitViolations(breaches), last.remark});
            last.severity = clinical::Severity::High;
        }
    }
    const KeyResult cuff{tr("Cuff, mmHg"),
                         status.device.pressure ? Formatter::number(std::max(0.0, *status.device.pressure)) : dash,
                         //: %1 is the time of day of the next timed reading.
                         status.nextTimed ? tr("Scheduled reading at %1").arg(clockAt(*status.nextTimed))
                                          : tr("No more scheduled readings")};
    m_keyFigures->showFigures(
        //: Caption: the current time of day.
        std::array{KeyResult{tr("Time"), clockAt(status.now), /*: %1 is the time of day at which monitoring ends. */
                             tr("Ends at %1").arg(clockAt(night.plan.length))},
                   value, cuff, last});
}

} // namespace sphygma::ui

#include "ui/desktop/abpm/watch_view.h"

#include "app/workflows/abpm/night_monitoring.h"
#include "ui/desktop/abpm/key_figures.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/plots/plot_card.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/figures/night_figures.h"
#include "ui/presentation/text/finding_wording.h"
#include "ui/presentation/text/night_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

WatchView::WatchView(workflows::AppContext& app, workflows::NightMonitoring& session)
    : m_session(session),
      m_activity(makeLabel("title")),
      m_cautions(makeLabel("raised")),
      m_numbers(new KeyFigures(u"nightNumber"_s)),
      m_stop(makeButton("stopNightReading", tr("Let the air out (Esc)"), "primary")),
      m_timeline(new PlotCard(app.pool))
{
    m_activity->setObjectName("nightActivity");
    m_cautions->setObjectName("nightCautions");
    m_cautions->setWordWrap(true);
    m_timeline->setExportable(false);
    m_timeline->reportTo(app);
    auto* end = makeButton("endNight", tr("&End the night…"));

    auto* head = new QHBoxLayout;
    head->addWidget(m_activity, 1);
    head->addWidget(m_stop);
    head->addSpacing(8);
    head->addWidget(end);
    auto* card = new QFrame;
    setLook(*card, "card");
    auto* inside = new QVBoxLayout(card);
    inside->setContentsMargins(24, 12, 16, 12);
    inside->addLayout(head);
    inside->addWidget(m_numbers);
    inside->addWidget(m_cautions);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addWidget(card);
    column->addWidget(m_timeline, 1);
    setFocusProxy(&m_timeline->view());

    connect(m_stop, &QPushButton::clicked, &app.devices, &workflows::DeviceManager::stop);
    connect(end, &QPushButton::clicked, this, &WatchView::askToEnd);
    connect(&session, &workflows::NightMonitoring::started, this, &WatchView::follow);
    connect(&session, &workflows::NightMonitoring::updated, this, &WatchView::follow);
}

void WatchView::askToEnd()
{
    auto* dialog =
        new FormDialog(*this, tr("End the night"),
                       tr("No more readings are taken. Those so far are kept, and the review opens."), tr("End it"));
    connect(&m_session, &workflows::NightMonitoring::finished, dialog, &QDialog::reject);
    dialog->openFor([this] { m_session.end(); });
}

void WatchView::follow()
{
    const workflows::NightStatus& status = m_session.status();
    m_activity->setText(NightWording::activityOf(m_session.night(), status));
    m_stop->setEnabled(status.order.has_value());
    QStringList cautions = Wording::of(status.warnings);
    if (const auto& problem = m_session.problem())
        cautions.prepend(tr("The night cannot be saved just now. It goes on, and is saved later. %1")
                             .arg(Wording::of(problem->error.message)));
    m_cautions->setText(cautions.join(u' '));
    m_cautions->setVisible(!cautions.isEmpty());

    if (std::exchange(m_shown, m_session.soFar()) != m_shown) {
        Figure figure;
        if (m_shown) {
            records::Review whole = *m_shown;
            whole.scope = scopeOf(m_session.night());
            figure = NightFigures::timelineOf(whole, figuresOf(whole));
        }
        m_timeline->view().showFigure(std::move(figure));
    }
    showNumbers();
}

void WatchView::showNumbers()
{
    const records::Night& night = m_session.night();
    const workflows::NightStatus& status = m_session.status();
    const trigger::Signal signal = night.plan.choice.signal;
    const QString dash = u"–"_s;
    const auto clockAt = [&night](Seconds time) { return NightWording::clockOf(timeIn(night, time)); };

    KeyFigure value{NightWording::of(signal), status.value ? NightWording::of(signal, *status.value) : dash,
                    tr("No baseline yet")};
    if (const auto& lines = status.thresholds)
        value.remark =
            tr("Lines at %1 and %2").arg(Wording::number(lines->low(), 1), Wording::number(lines->high(), 1));
    KeyFigure last{tr("Last reading"), dash, {}};
    if (m_shown && !m_shown->readings.empty()) {
        const records::Reading& reading = m_shown->readings.back();
        const auto why = whyLeftOutOfDay(reading, true);
        const bool flawed = why && why != records::LeftOut::Triggered;
        last = {tr("Last reading, %1").arg(NightWording::clockOf(reading.at)),
                RecordWording::markedPressure(reading, m_shown->alertLimits),
                flawed ? RecordWording::of(*why) : NightWording::causeOf(reading.trigger),
                flawed ? std::optional(clinical::Severity::Raised) : std::nullopt};
        if (const auto breaches = findBreaches(reading, m_shown->alertLimits); !breaches.empty()) {
            last.remark = Wording::row({FindingWording::of(breaches), last.remark});
            last.severity = clinical::Severity::High;
        }
    }
    const KeyFigure cuff{
        tr("Cuff, mmHg"), status.device.pressure ? Wording::number(std::max(0.0, *status.device.pressure)) : dash,
        status.nextTimed ? tr("Timed reading at %1").arg(clockAt(*status.nextTimed)) : tr("No more timed readings")};
    m_numbers->showFigures(
        std::array{KeyFigure{tr("Time"), clockAt(status.now), tr("Ends at %1").arg(clockAt(night.plan.length))}, value,
                   cuff, last});
}

} // namespace sphygma::ui

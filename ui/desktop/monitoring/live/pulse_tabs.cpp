#include "ui/desktop/monitoring/live/pulse_tabs.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/monitoring/live/breathing_view.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/plots/plot_card.h"
#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/pulse_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QScrollBar>

namespace sphygma::ui {
namespace {

QWidget* cardAround(std::initializer_list<QWidget*> parts)
{
    auto* card = new QFrame;
    setLook(*card, "card");
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(20, 8, 14, 8);
    column->setSpacing(0);
    for (QWidget* part : parts) {
        part->setMinimumHeight(90);
        column->addWidget(part, part == *parts.begin() ? 6 : 5);
    }
    return card;
}

} // namespace

PulseTabs::PulseTabs(workflows::AppContext& app, workflows::LiveMonitor& monitor)
    : m_app(app),
      m_monitor(monitor),
      m_beat(new FigureView),
      m_spectrum(new FigureView),
      m_trend(new PlotCard(app.pool)),
      m_trendChoice(new Choice<PulseTrend>("trendChoice", &PulseFigures::titleOf)),
      m_values(new TextTable("derivedValues", tr("Derived values, as medians of the last minutes"),
                             {{tr("Measure")}, {tr("Value"), 170}}))
{
    m_beat->setObjectName("liveBeat");
    m_spectrum->setObjectName("liveSpectrum");
    m_trend->view().setObjectName("liveTrend");
    m_trend->view().setMinimumHeight(140);
    m_trendChoice->setAccessibleName(tr("Which trends"));
    m_trend->addControl(m_trendChoice);
    m_trend->reportTo(app);
    m_values->horizontalHeader()->hide();
    m_values->verticalHeader()->setDefaultSectionSize(23);
    addTab("beatTab", tr("One be&at"), {{cardAround({m_beat, m_spectrum}), 1}});
    addTab("liveTrendsTab", tr("Tren&ds"), {{m_trend, 1}});
    addTab("valuesTab", tr("Val&ues"), {{cardAround({m_values}), 1}});
    addTab("breathingTab", tr("Paced breat&hing"), {{new BreathingView(monitor), 1}});

    connect(&monitor, &workflows::LiveMonitor::updated, this, &PulseTabs::follow);
    connect(this, &Tabs::tabChanged, this, &PulseTabs::renew);
    connect(m_trendChoice, &QComboBox::currentIndexChanged, this, &PulseTabs::renew);
}

void PulseTabs::showEvent(QShowEvent* /*event*/)
{
    QTimer::singleShot(0, this, &PulseTabs::renew);
}

void PulseTabs::renew()
{
    m_trendEnd.reset();
    follow();
}

void PulseTabs::follow()
{
    const cuffless::Watch& watch = m_monitor.watch();
    if (m_beat->isVisible()) {
        const reflection::Picture* beat = watch.glance() && watch.glance()->beat ? &*watch.glance()->beat : nullptr;
        m_beat->showFigure(beat ? PulseFigures::beatOf(*beat) : Figure());
        m_spectrum->showFigure(beat ? PulseFigures::spectrumOf(*beat) : Figure());
    }
    if (m_trend->isVisible()) showTrend();
    if (!m_values->isVisible()) return;
    const auto all = watch.now() ? watch.beats() : std::span<const cuffless::BeatPressure>();
    std::vector beats(all.end() - std::min(std::ssize(all), 150Z), all.end());
    for (cuffless::BeatPressure& beat : beats)
        if (!watch.calibratedAt()) beat.estimate = cuffless::unknownEstimate;
    const auto figures = PulseWording::figuresOf(beats, m_app.patient.chart() ? m_app.patient.chart()->patient.traits
                                                                              : clinical::Traits());
    const int scrolled = m_values->verticalScrollBar()->value();
    m_values->setRows(figures.size(), [figures](std::size_t row) -> std::vector<Cell> {
        return {{figures[row].name}, {figures[row].value, Cell::Weight::Strong}};
    });
    m_values->doItemsLayout();
    m_values->verticalScrollBar()->setValue(scrolled);
}

void PulseTabs::showTrend()
{
    constexpr std::size_t mostPoints = 500;
    const auto& all = m_monitor.watch().trend();
    const Seconds end = all.empty() ? 0 : all.back().t;
    // Whoever has zoomed in is reading it.
    const bool zoomed = m_trend->view().visibleRange().size() < 0.999 * m_trend->view().figure().range.size();
    if (m_trendEnd && (*m_trendEnd == end || zoomed)) return;
    m_trendEnd = end;

    const std::size_t stride = all.size() / mostPoints + 1;
    std::vector<cuffless::Watch::TrendPoint> points;
    for (std::size_t i = (all.size() - 1) % stride; i < all.size(); i += stride)
        points.push_back(all[i]);
    Figure figure = PulseFigures::trendOf(m_trendChoice->value(), points);
    figure.heading =
        m_app.patient.chart() ? RecordWording::identityOf(m_app.patient.chart()->patient) : tr("Live monitor");
    figure.subheading = tr("Until %1").arg(RecordWording::of(m_app.clock.now()));
    figure.notes.append(tr("The pressures are estimates without a cuff. The band is two SD."));
    if (m_monitor.origin() == Origin::Simulated) figure.notes.append(Wording::simulatedNote());
    m_trend->view().showFigure(std::move(figure));
}

} // namespace sphygma::ui

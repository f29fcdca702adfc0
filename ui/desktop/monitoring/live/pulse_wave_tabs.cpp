#include "ui/desktop/monitoring/live/pulse_wave_tabs.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/monitoring/live/paced_breathing_view.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/plots/plot_card.h"
#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/pulse_wave_formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QScrollBar>

namespace sphygma::ui {
namespace {

QWidget* makePulseWaveCard(std::initializer_list<QWidget*> parts)
{
    auto* card = new QFrame;
    setStyleClass(*card, "card");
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

PulseWaveTabs::PulseWaveTabs(workflows::AppContext& app, workflows::LiveMonitor& monitor)
    : m_app(app),
      m_monitor(monitor),
      m_beat(new FigureView),
      m_spectrum(new FigureView),
      m_trend(new PlotCard(app.pool)),
      m_trendChoice(new EnumComboBox<PulseTrend>("trendChoice", &PulseWavePlots::trendTitle)),
      m_values(new TextTable("derivedValues", tr("Derived values (medians of the last few minutes)"),
                             //: Column title: the name of a computed quantity.
                             {{tr("Parameter")}, {tr("Value"), 170}}))
{
    m_beat->setObjectName("liveBeat");
    m_spectrum->setObjectName("liveSpectrum");
    m_trend->view().setObjectName("liveTrend");
    m_trend->view().setMinimumHeight(140);
    m_trendChoice->setAccessibleName(tr("Trend selection"));
    m_trend->addControl(m_trendChoice);
    m_trend->connectExportReporting(app);
    m_values->horizontalHeader()->hide();
    m_values->verticalHeader()->setDefaultSectionSize(23);
    addTab("beatTab", tr("Single be&at"), {{makePulseWaveCard({m_beat, m_spectrum}), 1}});
    addTab("liveTrendsTab", tr("Tren&ds"), {{m_trend, 1}});
    addTab("valuesTab", tr("Val&ues"), {{makePulseWaveCard({m_values}), 1}});
    addTab("breathingTab", tr("Paced breat&hing"), {{new PacedBreathingView(monitor), 1}});

    connect(&monitor, &workflows::LiveMonitor::updated, this, &PulseWaveTabs::updateVisibleTab);
    connect(this, &TabWidget::tabChanged, this, &PulseWaveTabs::forceUpdate);
    connect(m_trendChoice, &QComboBox::currentIndexChanged, this, &PulseWaveTabs::forceUpdate);
}

void PulseWaveTabs::showEvent(QShowEvent* /*event*/)
{
    QTimer::singleShot(0, this, &PulseWaveTabs::forceUpdate);
}

void PulseWaveTabs::forceUpdate()
{
    m_trendEnd.reset();
    updateVisibleTab();
}

void PulseWaveTabs::updateVisibleTab()
{
    const cuffless::StreamingEstimator& estimator = m_monitor.estimator();
    if (m_beat->isVisible()) {
        const reflection::PulseDecomposition* beat =
            estimator.latestWindow() && estimator.latestWindow()->beat ? &*estimator.latestWindow()->beat : nullptr;
        m_beat->showFigure(beat ? PulseWavePlots::makeBeatPlot(*beat) : Figure());
        m_spectrum->showFigure(beat ? PulseWavePlots::makeSpectrumPlot(*beat) : Figure());
    }
    if (m_trend->isVisible()) updateTrend();
    if (!m_values->isVisible()) return;
    const auto all = estimator.currentBeat() ? estimator.beats() : std::span<const cuffless::BeatPressure>();
    std::vector beats(all.end() - std::min(std::ssize(all), 150Z), all.end());
    for (cuffless::BeatPressure& beat : beats)
        if (!estimator.calibratedAt()) beat.estimate = cuffless::unknownEstimate;
    const auto figures = PulseWaveFormatter::formatMedians(
        beats, m_app.patient.chart() ? m_app.patient.chart()->patient.traits : clinical::PatientTraits());
    const int scrolled = m_values->verticalScrollBar()->value();
    m_values->setRows(figures.size(), [figures](std::size_t row) -> std::vector<TableCell> {
        return {{figures[row].name}, {figures[row].value, TableCell::Weight::Strong}};
    });
    m_values->doItemsLayout();
    m_values->verticalScrollBar()->setValue(scrolled);
}

void PulseWaveTabs::updateTrend()
{
    constexpr std::size_t maxPoints = 500;
    const auto& all = m_monitor.estimator().trend();
    const Seconds end = all.empty() ? 0 : all.back().t;
    // The trend is not updated while it is zoomed in, because the user is then examining it.
    const bool zoomed = m_trend->view().visibleRange().size() < 0.999 * m_trend->view().figure().range.size();
    if (m_trendEnd && (*m_trendEnd == end || zoomed)) return;
    m_trendEnd = end;

    const std::size_t stride = all.size() / maxPoints + 1;
    std::vector<cuffless::StreamingEstimator::TrendPoint> points;
    for (std::size_t i = (all.size() - 1) % stride; i < all.size(); i += stride)
        points.push_back(all[i]);
    Figure figure = PulseWavePlots::makeTrendPlot(m_trendChoice->value(), points);
    figure.heading = m_app.patient.chart() ? RecordFormatter::formatPatientIdentity(m_app.patient.chart()->patient)
                                           : tr("Live monitor");
    //: %1 is the date and time at which the trend ends.
    figure.subheading = tr("Until %1").arg(RecordFormatter::formatDateTime(m_app.clock.now()));
    figure.notes.append(tr("The pressures are cuffless estimates. The band shows ±2 SD."));
    if (m_monitor.origin() == Origin::Simulated) figure.notes.append(Formatter::simulatedNote());
    m_trend->view().showFigure(std::move(figure));
}

} // namespace sphygma::ui

#include "ui/presentation/figures/vital_signs_figure.h"

#include "app/records/readings/summary.h"
#include "ui/presentation/text/formatter.h"

namespace sphygma::ui {
namespace {

/// Builds the panels of the vital signs figure.
class VitalSignsPlotter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::VitalSignsPlotter)

public:
    VitalSignsPlotter(const records::PatientChart& chart, const TrendFigure& trend) : m_chart(chart), m_trend(trend) {}

    std::vector<Panel> makePanels() const
    {
        using enum clinical::ObservedQuantity;
        const auto observed = [](clinical::ObservedQuantity quantity) {
            return
                [quantity](const records::Reading& reading) { return observedValue(reading.observations, quantity); };
        };
        const auto news2 = [this](const records::Reading& reading) {
            return scoreNews2(reading, m_chart.patient).transform([](const clinical::News2& score) {
                return static_cast<double>(score.total);
            });
        };
        std::vector panels{makePanel(tr("NEWS2"), {}, 6, news2), makePanel(tr("SpO2"), tr("%"), 8, observed(Spo2)),
                           makePanel(tr("Respiratory rate"), tr("/min"), 10, observed(RespiratoryRate)),
                           makePanel(tr("Temperature"), tr("°C"), 2, observed(Temperature)),
                           makePanel(tr("Weight"), tr("kg"), 6, observed(Weight))};
        // A score has no negative values, so its axis starts just below 0.
        AxisRange& scoreRange = panels.front().fixedRange.value();
        scoreRange = {-0.8, std::max(scoreRange.high, 6.0)};
        std::erase_if(panels, [](const Panel& panel) { return panel.traces.front().x.isEmpty(); });
        return panels;
    }

private:
    Panel makePanel(const QString& title, const QString& unit, double minimumSpan,
                    const std::function<std::optional<double>(const records::Reading&)>& valueOf) const
    {
        PlotTrace trace{title, TraceColor::Accent, TraceStyle::Discs, {}, {}};
        trace.inLegend = false;
        for (const records::Reading& reading : m_chart.readings)
            if (const auto value = valueOf(reading); value && m_trend.period().contains(reading.at.date()) &&
                                                     reading.status != records::ReadingStatus::EnteredInError)
                trace.add({m_trend.toAxisPosition(reading.at.date(), reading.at.time()), *value});
        Panel panel{title, unit, 1, {trace}, {}};
        panel.fixedRange = panel.fittedRange(minimumSpan);
        return panel;
    }

    const records::PatientChart& m_chart;
    const TrendFigure& m_trend;
};

} // namespace

Figure makeVitalSignsFigure(const records::PatientChart& chart, const TrendFigure& trend)
{
    Figure figure = trend.figure();
    figure.panels = VitalSignsPlotter(chart, trend).makePanels();
    figure.markers.clear();
    figure.notes.removeAll(trend.bandsCaption());
    return figure;
}

} // namespace sphygma::ui

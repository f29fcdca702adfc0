#include "ui/presentation/figures/cuff_figure.h"

#include "ui/presentation/text/wording.h"

#include <algorithm>

namespace sphygma::ui {
namespace {

using cuff::Estimate;

/// Of a long recording, this much is shown before and after the ramp.
constexpr Seconds contextShown = 60;
constexpr qsizetype mostPoints = 100'000;

class CuffPlotter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::CuffPlotter)

public:
    static Figure empty()
    {
        Figure figure;
        figure.axisTitle = tr("Time");
        figure.axisUnit = tr("s");
        figure.panels = {
            {tr("Tissue pressure"), tr("mmHg"), 2.3, {{tr("pressure"), Ink::Accent, Stroke::Fine, {}, {}}}, {}},
            {tr("Pulses"), tr("mmHg"), 1, {}, {}, 1},
            {tr("Pulsation power (TPW-curve)"), tr("%"), 1.3, {}, {}, 100}};
        return figure;
    }

    CuffPlotter(const cuff::Analysis& analysis, cuff::Axis axis)
        : m_analysis(analysis), m_train(analysis.train), m_overTime(axis == cuff::Axis::Time || m_train == nullptr)
    {}

    Figure plot(const QString& recordingName, std::optional<Estimate> singled) &&
    {
        describe(recordingName);
        if (!m_train) m_figure.panels.resize(m_analysis.evidence->trace ? 1 : 0);
        if (!m_analysis.evidence->trace) return std::move(m_figure);
        if (!m_overTime) {
            m_figure.axisTitle = tr("Clamp pressure");
            m_figure.axisUnit = tr("mmHg");
        }
        fillPressurePanel(m_figure.panels.front());
        const auto [low, high] = std::ranges::minmax(m_figure.panels.front().traces.front().x);
        m_figure.range = {low, std::max(high, low + 1)};
        if (!m_train) return std::move(m_figure);

        m_figure.panels[1].traces = {along(tr("pulses"), Ink::Accent, Stroke::Fine, m_train->pulsatile)};
        fillPowerPanel(m_figure.panels[2], singled);
        if (m_analysis.reading)
            for (const Pressure pressure : allPressures)
                markReading(pressure);
        if (singled && m_analysis.estimation.readOffs[*singled]) {
            const auto& estimation = m_analysis.estimation;
            m_figure.markers.push_back({xOf(estimation.readOffs[*singled]->spot), Wording::of(*singled)});
            markPoints(*singled);
        }
        return std::move(m_figure);
    }

private:
    void describe(const QString& recordingName)
    {
        QStringList facts{recordingName};
        if (m_analysis.evidence->origin == Origin::Simulated) facts.prepend(tr("Simulated, not a person"));
        if (m_train) facts.append(Wording::profile(m_analysis.profileName));
        m_figure.subheading = Wording::row(facts);
        m_figure.notes = Wording::of(remarksOf(m_analysis));

        const auto& reading = m_analysis.reading;
        if (!reading) {
            m_figure.heading = tr("No reading");
            m_figure.notes.prepend(Wording::of(reading.error().message));
            return;
        }
        facts = {tr("%1 mmHg").arg(Wording::systolicOverDiastolic(reading->pressures)),
                 tr("mean %1").arg(Wording::number(reading->pressures.mean)),
                 tr("pulse %1").arg(Wording::number(reading->rhythm.rate))};
        if (reading->quality() == cuff::Quality::Doubtful) facts.append(tr("doubtful"));
        m_figure.heading = Wording::row(facts);
    }

    double xOf(const cuff::Spot& spot) const { return m_overTime ? spot.time : spot.clamp; }

    /// A curve over time, on the figure's axis, with the recording's gaps left open.
    Trace along(const QString& name, Ink ink, Stroke stroke, const Curve& curve) const
    {
        const std::size_t first =
            m_train ? nearestIndex((m_train->pressure.start - contextShown - curve.start) / curve.step) : 0;
        const Seconds last = m_train ? m_train->pressure.end() + contextShown : curve.end();
        const std::size_t stride = m_train ? 1 : 1 + curve.values.size() / mostPoints;
        const auto& gaps = m_analysis.evidence->trace->gaps;
        auto gap = gaps.begin();

        Trace trace{name, ink, stroke, {}, {}};
        for (std::size_t i = first; i < curve.values.size() && curve.position(real(i)) <= last; i += stride) {
            const Seconds time = curve.position(real(i));
            while (gap != gaps.end() && gap->to < time)
                ++gap;
            const bool lost = gap != gaps.end() && gap->from <= time;
            trace.add({m_overTime ? time : m_train->clamp.at(time), lost ? missing : curve.values[i]});
        }
        return trace;
    }

    void fillPressurePanel(Panel& panel) const
    {
        const Curve& pressure = m_overTime ? m_analysis.evidence->trace->pressure : m_train->pressure;
        panel.traces = {along(tr("pressure"), Ink::Accent, Stroke::Fine, pressure)};
        if (!m_train) return;

        Trace upper{tr("upper envelope"), Ink::Teal, Stroke::Bold, {}, {}};
        Trace lower{tr("lower envelope"), Ink::Violet, Stroke::Bold, {}, {}};
        Trace leftOut{tr("left out"), Ink::Text, Stroke::Crosses, {}, {}};
        for (const cuff::Pulse& pulse : m_train->pulses) {
            const bool lost = pulse.fault == cuff::PulseFault::Gap;
            const double x = xOf(pulse.spot);
            if (!pulse.usable() && !lost) {
                leftOut.add({x, pulse.spot.upper});
                continue;
            }
            upper.add({x, lost ? missing : pulse.spot.upper});
            lower.add({x, lost ? missing : pulse.spot.lower});
        }
        panel.traces.insert(panel.traces.end(),
                            {upper, along(tr("clamp"), Ink::Text, Stroke::Fine, m_train->clamp), lower});
        if (!leftOut.x.isEmpty()) panel.traces.push_back(leftOut);
    }

    /// The curve that an estimate was read from, if it was.
    const cuff::PowerCurve* curveOf(Estimate estimate) const
    {
        const auto& curve = m_analysis.estimation.curveOf(estimate);
        return curve ? &*curve : nullptr;
    }

    Trace levelsOf(const cuff::PowerCurve& curve, const QString& name, Ink ink, Stroke stroke) const
    {
        Trace trace{name, ink, stroke, {}, {}};
        for (std::size_t i = 0; i < curve.level.values.size(); ++i) {
            const double position = curve.level.position(real(i));
            if (!m_overTime || position >= curve.track.knots().front())
                trace.add({xOf(curve.track.spotAt(position)), 100 * curve.level.values[i]});
        }
        return trace;
    }

    void fillPowerPanel(Panel& panel, std::optional<Estimate> singled) const
    {
        const auto& estimation = m_analysis.estimation;
        const auto isShown = [&](const std::optional<cuff::PowerCurve>& curve) {
            return curve && std::ranges::any_of(cuff::allEstimates, [&](const cuff::EstimateInfo& info) {
                       return curveOf(info.estimate) == &*curve &&
                              (estimation.fused.weights[info.estimate] > 0 || singled == info.estimate);
                   });
        };
        if (estimation.power) {
            panel.traces.push_back(levelsOf(*estimation.power, tr("whole pulse"), Ink::Accent, Stroke::Filled));
            Trace& dots = panel.traces.emplace_back(Trace{tr("each pulse"), Ink::Muted, Stroke::Dots, {}, {}});
            const auto pulses = m_train->usable();
            for (std::size_t i = 0; i < pulses.size(); ++i)
                dots.add({xOf(pulses[i]->spot), 100 * estimation.power->pulseLevels[i]});
        }
        if (isShown(estimation.positivePower))
            panel.traces.push_back(levelsOf(*estimation.positivePower, tr("positive part"), Ink::Teal, Stroke::Dashed));
        if (isShown(estimation.fixedRatio))
            panel.traces.push_back(levelsOf(*estimation.fixedRatio, tr("pulse height"), Ink::Violet, Stroke::Dashed));
    }

    void markPoints(Estimate estimate)
    {
        const cuff::ReadOff& point = *m_analysis.estimation.readOffs[estimate];
        m_figure.panels.front().points.append({xOf(point.spot), point.value()});
        if (const cuff::PowerCurve* curve = curveOf(estimate))
            m_figure.panels.back().points.append(
                {xOf(point.spot), 100 * curve->level.at(curve->track.positionOf(point.spot))});
    }

    /// At the point of the estimate that weighs most. A pressure that was only derived stands where the clamp passes
    /// it.
    void markReading(Pressure pressure)
    {
        const auto& estimation = m_analysis.estimation;
        std::optional<Estimate> leader;
        for (const cuff::EstimateInfo& info : cuff::allEstimates)
            if (info.pressure == pressure && estimation.readOffs[info.estimate] &&
                estimation.fused.weights[info.estimate] > (leader ? estimation.fused.weights[*leader] : 0))
                leader = info.estimate;

        const MmHg value = m_analysis.reading->pressures[pressure];
        const cuff::Spot spot =
            leader ? estimation.readOffs[*leader]->spot : cuff::Track(*m_train, cuff::Axis::Clamp).spotAt(value);
        m_figure.markers.push_back(
            {xOf(spot), tr("%1 %2", "a pressure's name and value").arg(Wording::of(pressure), Wording::number(value))});
        if (leader) markPoints(*leader);
    }

    const cuff::Analysis& m_analysis;
    const cuff::PulseTrain* m_train;
    bool m_overTime;
    Figure m_figure = empty();
};

} // namespace

Figure emptyCuffFigure()
{
    return CuffPlotter::empty();
}

Figure cuffFigure(const cuff::Analysis& analysis, const QString& recordingName, cuff::Axis axis,
                  std::optional<Estimate> singled)
{
    return CuffPlotter(analysis, axis).plot(recordingName, singled);
}

} // namespace sphygma::ui

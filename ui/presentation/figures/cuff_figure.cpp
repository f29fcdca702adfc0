#include "ui/presentation/figures/cuff_figure.h"

#include "ui/presentation/text/formatter.h"

#include <algorithm>

namespace sphygma::ui {
namespace {

using cuff::EstimateId;

/// How much of a long recording is shown before and after the ramp.
constexpr Seconds rampContextDuration = 60;
constexpr qsizetype maxCuffPlotPoints = 100'000;

/// Builds the figure of one cuff analysis: tissue pressure with its envelopes, pulsatile component and TPW curve.
class CuffPlotter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::CuffPlotter)

public:
    static Figure makeEmptyFigure()
    {
        Figure figure;
        figure.axisTitle = tr("Time");
        //: Unit: seconds.
        figure.axisUnit = tr("s");
        figure.panels = {{tr("Tissue pressure"),
                          tr("mmHg"),
                          2.3,
                          {{/*: Legend entry: the tissue pressure waveform. */ tr("pressure"),
                            TraceColor::Accent,
                            TraceStyle::ThinLine,
                            {},
                            {}}},
                          {}},
                         //: Panel title: the tissue pressure without the slow clamp pressure.
                         {tr("Pulsatile component"), tr("mmHg"), 1, {}, {}, 1},
                         //: Panel title. TPW is the tissue pressure waveform.
                         {tr("Pulsation power (TPW curve)"), tr("%"), 1.3, {}, {}, 100}};
        return figure;
    }

    CuffPlotter(const cuff::CuffAnalysis& analysis, cuff::RampAxis axis)
        : m_analysis(analysis),
          m_train(analysis.train),
          m_hasTimeAxis(axis == cuff::RampAxis::Time || m_train == nullptr)
    {}

    Figure plot(const QString& recordingName, std::optional<EstimateId> highlighted) &&
    {
        setHeadingsAndNotes(recordingName);
        if (!m_train) m_figure.panels.resize(m_analysis.evidence->trace ? 1 : 0);
        if (!m_analysis.evidence->trace) return std::move(m_figure);
        if (!m_hasTimeAxis) {
            m_figure.axisTitle = tr("Clamp pressure");
            m_figure.axisUnit = tr("mmHg");
        }
        fillPressurePanel(m_figure.panels.front());
        const auto [low, high] = std::ranges::minmax(m_figure.panels.front().traces.front().x);
        m_figure.range = {low, std::max(high, low + 1)};
        if (!m_train) return std::move(m_figure);

        m_figure.panels[1].traces = {
            makeTimeTrace(tr("pulses"), TraceColor::Accent, TraceStyle::ThinLine, m_train->pulsatile)};
        fillPowerPanel(m_figure.panels[2], highlighted);
        if (m_analysis.reading)
            for (const Pressure pressure : allPressures)
                markReading(pressure);
        if (highlighted && m_analysis.estimation.readOffs[*highlighted]) {
            const auto& estimation = m_analysis.estimation;
            m_figure.markers.push_back(
                {axisPosition(estimation.readOffs[*highlighted]->spot), Formatter::displayName(*highlighted)});
            markPoints(*highlighted);
        }
        return std::move(m_figure);
    }

private:
    void setHeadingsAndNotes(const QString& recordingName)
    {
        QStringList facts{recordingName};
        if (m_analysis.evidence->origin == Origin::Simulated) facts.prepend(tr("Simulated data, not from a patient"));
        if (m_train) facts.append(Formatter::profileLabel(m_analysis.profileName));
        m_figure.subheading = Formatter::joinItems(facts);
        m_figure.notes = Formatter::formatMessages(collectRemarks(m_analysis));

        const auto& reading = m_analysis.reading;
        if (!reading) {
            m_figure.heading = tr("No reading");
            m_figure.notes.prepend(Formatter::formatMessage(reading.error().message));
            return;
        }
        facts = {tr("%1 mmHg").arg(Formatter::formatBloodPressure(reading->pressures)),
                 //: Mean arterial pressure; %1 is its value in mmHg.
                 tr("MAP %1").arg(Formatter::number(reading->pressures.mean)),
                 //: %1 is the pulse rate per minute.
                 tr("pulse %1").arg(Formatter::number(reading->rhythm.rate))};
        //: Quality of a reading.
        if (reading->quality() == cuff::ReadingQuality::LowConfidence) facts.append(tr("low confidence"));
        m_figure.heading = Formatter::joinItems(facts);
    }

    double axisPosition(const cuff::RampPoint& spot) const { return m_hasTimeAxis ? spot.time : spot.clamp; }

    /// Converts a time series to a trace on the figure's x axis, with breaks at the gaps of the recording.
    PlotTrace makeTimeTrace(const QString& name, TraceColor ink, TraceStyle stroke, const Curve& curve) const
    {
        const std::size_t first =
            m_train ? nearestIndex((m_train->pressure.start - rampContextDuration - curve.start) / curve.step) : 0;
        const Seconds last = m_train ? m_train->pressure.end() + rampContextDuration : curve.end();
        const std::size_t stride = m_train ? 1 : 1 + curve.values.size() / maxCuffPlotPoints;
        const auto& gaps = m_analysis.evidence->trace->gaps;
        auto gap = gaps.begin();

        PlotTrace trace{name, ink, stroke, {}, {}};
        for (std::size_t i = first; i < curve.values.size() && curve.position(toDouble(i)) <= last; i += stride) {
            const Seconds time = curve.position(toDouble(i));
            while (gap != gaps.end() && gap->to < time)
                ++gap;
            const bool lost = gap != gaps.end() && gap->from <= time;
            trace.add({m_hasTimeAxis ? time : m_train->clamp.at(time), lost ? missing : curve.values[i]});
        }
        return trace;
    }

    void fillPressurePanel(Panel& panel) const
    {
        const Curve& pressure = m_hasTimeAxis ? m_analysis.evidence->trace->pressure : m_train->pressure;
        panel.traces = {makeTimeTrace(tr("pressure"), TraceColor::Accent, TraceStyle::ThinLine, pressure)};
        if (!m_train) return;

        PlotTrace upper{tr("upper envelope"), TraceColor::Teal, TraceStyle::ThickLine, {}, {}};
        PlotTrace lower{tr("lower envelope"), TraceColor::Violet, TraceStyle::ThickLine, {}, {}};
        //: Legend entry: pulses excluded from the analysis.
        PlotTrace excluded{tr("excluded"), TraceColor::Text, TraceStyle::Crosses, {}, {}};
        for (const cuff::Pulse& pulse : m_train->pulses) {
            const bool lost = pulse.fault == cuff::PulseRejection::Gap;
            const double x = axisPosition(pulse.spot);
            if (!pulse.usable() && !lost) {
                excluded.add({x, pulse.spot.upper});
                continue;
            }
            upper.add({x, lost ? missing : pulse.spot.upper});
            lower.add({x, lost ? missing : pulse.spot.lower});
        }
        panel.traces.insert(
            panel.traces.end(),
            //: Legend entry: the clamp pressure of the cuff.
            {upper, makeTimeTrace(tr("clamp"), TraceColor::Text, TraceStyle::ThinLine, m_train->clamp), lower});
        if (!excluded.x.isEmpty()) panel.traces.push_back(excluded);
    }

    /// Returns the curve from which an estimate was read, or null if there is none.
    const cuff::PowerCurve* findPowerCurve(EstimateId estimate) const
    {
        const auto& curve = m_analysis.estimation.sourceCurve(estimate);
        return curve ? &*curve : nullptr;
    }

    PlotTrace makePowerTrace(const cuff::PowerCurve& curve, const QString& name, TraceColor ink,
                             TraceStyle stroke) const
    {
        PlotTrace trace{name, ink, stroke, {}, {}};
        for (std::size_t i = 0; i < curve.level.values.size(); ++i) {
            const double position = curve.level.position(toDouble(i));
            if (!m_hasTimeAxis || position >= curve.track.knots().front())
                trace.add({axisPosition(curve.track.pointAt(position)), 100 * curve.level.values[i]});
        }
        return trace;
    }

    void fillPowerPanel(Panel& panel, std::optional<EstimateId> highlighted) const
    {
        const auto& estimation = m_analysis.estimation;
        const auto isShown = [&](const std::optional<cuff::PowerCurve>& curve) {
            return curve && std::ranges::any_of(cuff::allEstimates, [&](const cuff::EstimateInfo& info) {
                       return findPowerCurve(info.estimate) == &*curve &&
                              (estimation.fused.weights[info.estimate] > 0 || highlighted == info.estimate);
                   });
        };
        if (estimation.power) {
            //: Legend entry: power computed from the whole pulse wave.
            panel.traces.push_back(
                makePowerTrace(*estimation.power, tr("whole pulse"), TraceColor::Accent, TraceStyle::Filled));
            //: Legend entry: one dot for each pulse.
            PlotTrace& dots =
                panel.traces.emplace_back(PlotTrace{tr("single pulses"), TraceColor::Muted, TraceStyle::Dots, {}, {}});
            const auto pulses = m_train->usable();
            for (std::size_t i = 0; i < pulses.size(); ++i)
                dots.add({axisPosition(pulses[i]->spot), 100 * estimation.power->pulseLevels[i]});
        }
        if (isShown(estimation.positivePower))
            //: Legend entry: power computed from the positive part of the pulse wave.
            panel.traces.push_back(
                makePowerTrace(*estimation.positivePower, tr("positive part"), TraceColor::Teal, TraceStyle::Dashed));
        if (isShown(estimation.fixedRatio))
            //: Legend entry: the pulse amplitude.
            panel.traces.push_back(
                makePowerTrace(*estimation.fixedRatio, tr("amplitude"), TraceColor::Violet, TraceStyle::Dashed));
    }

    void markPoints(EstimateId estimate)
    {
        const cuff::Readout& point = *m_analysis.estimation.readOffs[estimate];
        m_figure.panels.front().points.append({axisPosition(point.spot), point.value()});
        if (const cuff::PowerCurve* curve = findPowerCurve(estimate))
            m_figure.panels.back().points.append(
                {axisPosition(point.spot), 100 * curve->level.at(curve->track.axisPosition(point.spot))});
    }

    /// Marks a pressure at the point of its most heavily weighted estimate. A pressure that was derived rather than
    /// read from a curve is marked where the clamp pressure reaches its value.
    void markReading(Pressure pressure)
    {
        const auto& estimation = m_analysis.estimation;
        std::optional<EstimateId> dominant;
        for (const cuff::EstimateInfo& info : cuff::allEstimates)
            if (info.pressure == pressure && estimation.readOffs[info.estimate] &&
                estimation.fused.weights[info.estimate] > (dominant ? estimation.fused.weights[*dominant] : 0))
                dominant = info.estimate;

        const MmHg value = m_analysis.reading->pressures[pressure];
        const cuff::RampPoint spot = dominant ? estimation.readOffs[*dominant]->spot
                                              : cuff::RampInterpolator(*m_train, cuff::RampAxis::Clamp).pointAt(value);
        m_figure.markers.push_back(
            {axisPosition(spot), tr("%1 %2", "a pressure's name and value")
                                     .arg(Formatter::displayName(pressure), Formatter::number(value))});
        if (dominant) markPoints(*dominant);
    }

    const cuff::CuffAnalysis& m_analysis;
    const cuff::PulseTrain* m_train;
    bool m_hasTimeAxis;
    Figure m_figure = makeEmptyFigure();
};

} // namespace

Figure makeEmptyCuffFigure()
{
    return CuffPlotter::makeEmptyFigure();
}

Figure makeCuffFigure(const cuff::CuffAnalysis& analysis, const QString& recordingName, cuff::RampAxis axis,
                      std::optional<EstimateId> highlighted)
{
    return CuffPlotter(analysis, axis).plot(recordingName, highlighted);
}

} // namespace sphygma::ui

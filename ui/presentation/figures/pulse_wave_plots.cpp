#include "ui/presentation/figures/pulse_wave_plots.h"

#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <algorithm>

namespace sphygma::ui {

Figure PulseWavePlots::makeBeatPlot(const reflection::PulseDecomposition& decomposition)
{
    const reflection::BeatCorrection& correction = decomposition.correction;
    const auto [low, high] = std::ranges::minmax(decomposition.measured);
    //: Symbol for the measured pulse wave. Do not translate.
    PlotTrace measured{tr("PM"), TraceColor::Text, TraceStyle::ThinLine, {}, {}};
    //: Symbol for the pulse wave corrected for reflection. Do not translate.
    PlotTrace corrected{tr("PK"), TraceColor::Accent, TraceStyle::ThickLine, {}, {}};
    //: Symbol for the reflected wave, PM minus PK. Do not translate.
    PlotTrace reflected{tr("D"), TraceColor::Teal, TraceStyle::ThickLine, {}, {}};
    for (std::size_t i = 0; i < correction.corrected.size(); ++i) {
        const Milliseconds time = 1000 * toDouble(i) / decomposition.rate;
        measured.add({time, 100 * (decomposition.measured[i] - low) / (high - low)});
        corrected.add({time, 100 * (correction.corrected[i] - low) / (high - low)});
        reflected.add({time, measured.y.back() - corrected.y.back()});
    }
    Panel panel{tr("Single beat"), tr("%"), 3, {measured, corrected, reflected}, {}};
    panel.fixedRange = AxisRange{-40, 115};
    for (const auto& [trace, time] :
         {std::pair(&corrected, std::optional(correction.steepest)), {&reflected, correction.reflected}})
        if (const auto value = time ? trace->valueNear(1000 * *time) : std::nullopt)
            panel.points.append({1000 * *time, *value});
    return {{}, {}, {}, tr("Time"), tr("ms"), {0, 100 * std::ceil(measured.x.back() / 100)}, {panel}, {}, {}};
}

Figure PulseWavePlots::makeSpectrumPlot(const reflection::PulseDecomposition& decomposition)
{
    constexpr Hertz shown = 10;
    const reflection::BeatCorrection& correction = decomposition.correction;
    const double highest = std::ranges::max(correction.spectrum.values);
    PlotTrace stems{tr("Spectral lines"), TraceColor::Muted, TraceStyle::ThinLine, {}, {}};
    PlotTrace kept{tr("PK"), TraceColor::Accent, TraceStyle::Discs, {}, {}};
    PlotTrace dropped{tr("D"), TraceColor::Teal, TraceStyle::Rings, {}, {}};
    stems.inLegend = kept.inLegend = dropped.inLegend = false;
    for (std::size_t i = 1; i < correction.spectrum.values.size(); ++i) {
        const QPointF tip(correction.spectrum.position(toDouble(i)), 100 * correction.spectrum.values[i] / highest);
        // The chart view sorts the points of a line by x, so no two points may have the same x.
        stems.add({tip.x() - 1e-6, 0});
        stems.add(tip);
        stems.add({tip.x() + 1e-6, missing});
        (tip.x() <= correction.cut + 1e-9 ? kept : dropped).add(tip);
    }
    //: Panel title; %1 is the spectral quotient q, which here indicates autonomic activation.
    const QString title = correction.activated ? tr("q = %1, activation  ·  Spectrum") : tr("q = %1  ·  Spectrum");
    const Panel panel{title.arg(Formatter::number(correction.q, 1)), tr("%"), 3, {stems, kept, dropped}, {}};
    return {{},
            {},
            {},
            tr("Frequency"),
            tr("Hz"),
            {0, shown},
            {panel},
            {{correction.cut + correction.spectrum.step / 2,
              /*: Marker: the highest frequency kept in the corrected pulse wave. */ tr("Cutoff")}},
            {}};
}

Figure PulseWavePlots::makeTrendPlot(PulseTrend trend, std::span<const cuffless::StreamingEstimator::TrendPoint> points)
{
    using Beat = const cuffless::BeatPressure&;
    const double first = points.empty() ? 0 : points.front().t / 60;
    Figure figure{{},
                  {},
                  {},
                  tr("Time"),
                  /*: Unit: minutes. */ tr("min"),
                  {first, std::max(first + 1, points.empty() ? 0 : points.back().t / 60)},
                  {},
                  {},
                  {}};
    const auto makeTrace = [points](const QString& name, TraceColor ink, const std::function<double(Beat)>& getValue) {
        PlotTrace trace{name, ink, TraceStyle::ThinLine, {}, {}};
        for (const auto& [time, beat] : points)
            trace.add({time / 60, beat ? getValue(*beat) : missing});
        return trace;
    };
    const auto addPanel = [&figure](const QString& title, const QString& unit, double minimumSpan,
                                    std::vector<PlotTrace> traces) {
        Panel panel{title, unit, toDouble(traces.size()), std::move(traces), {}};
        panel.fixedRange = panel.fittedRange(minimumSpan);
        figure.panels.push_back(std::move(panel));
    };
    const auto addSingleTracePanel = [&](const QString& title, const QString& unit, double minimumSpan,
                                         const std::function<double(Beat)>& getValue) {
        addPanel(title, unit, minimumSpan,
                 {makeTrace(title, figure.panels.size() == 1 ? TraceColor::Teal : TraceColor::Accent, getValue)});
    };

    if (trend == PulseTrend::Pressure) {
        PlotTrace systolic =
            makeTrace(tr("Systolic"), TraceColor::Accent, [](Beat beat) { return beat.estimate.systolic; });
        systolic.yError = makeTrace({}, TraceColor::Accent, [](Beat beat) { return 2 * beat.estimate.uncertainty; }).y;
        //: Panel title (noun): the blood pressure estimated without a cuff.
        addPanel(tr("Estimate"), tr("mmHg"), 40, {systolic, makeTrace(tr("Diastolic"), TraceColor::Teal, [](Beat beat) {
                                                      return beat.estimate.diastolic;
                                                  })});
        if (std::ranges::all_of(systolic.y, [](double value) { return std::isnan(value); }))
            figure.panels.back().fixedRange = AxisRange{60, 160};
        addSingleTracePanel(tr("Heart rate"), tr("/min"), 10, [](Beat beat) { return beat.state.heartRate(); });
    } else if (trend == PulseTrend::PulseWave) {
        addSingleTracePanel(tr("Pulse wave velocity"), tr("m/s"), 1,
                            [](Beat beat) { return beat.velocities.pulseWave; });
        //: Pulse arrival time from the R peak to the steepest upstroke of the corrected pulse wave PK.
        addSingleTracePanel(tr("PAT to PK upstroke"), tr("ms"), 20,
                            [](Beat beat) { return beat.state.systolicTransit; });
        addSingleTracePanel(tr("Reflection index"), tr("%"), 10,
                            [](Beat beat) { return 100 * beat.state.reflectionIndex; });
    } else {
        //: Panel title: autonomic tone.
        addPanel(
            tr("Tone"), {}, 0.5,
            {makeTrace(tr("Vagal"), TraceColor::Accent, [](Beat beat) { return beat.state.vagalTone; }),
             makeTrace(tr("Sympathetic"), TraceColor::Violet, [](Beat beat) { return beat.state.sympatheticTone; })});
        addSingleTracePanel(tr("Pre-ejection period"), tr("ms"), 10,
                            [](Beat beat) { return beat.velocities.preEjection; });
        addSingleTracePanel(tr("Spectral quotient q"), {}, 1, [](Beat beat) { return beat.state.q; });
    }
    return figure;
}

std::vector<cuffless::StreamingEstimator::TrendPoint>
PulseWavePlots::toTrendPoints(std::span<const cuffless::BeatPressure> beats)
{
    constexpr std::size_t maxPoints = 600;
    const std::size_t stride = beats.size() / maxPoints + 1;
    std::vector<cuffless::StreamingEstimator::TrendPoint> points;
    for (std::size_t i = 0; i < beats.size(); i += stride) {
        if (i > 0 && beats[i].state.t - points.back().t > 5 + 2 * toDouble(stride))
            points.push_back({points.back().t + 1, {}});
        points.push_back({beats[i].state.t, beats[i]});
    }
    return points;
}

QString PulseWavePlots::trendTitle(PulseTrend trend)
{
    switch (trend) {
    case PulseTrend::Pressure: return tr("Pressure");
    case PulseTrend::PulseWave: return tr("Pulse wave");
    case PulseTrend::AutonomicTone: return tr("Autonomic tone");
    }
    return {};
}

} // namespace sphygma::ui

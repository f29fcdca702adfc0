#include "ui/presentation/figures/baroreflex_plots.h"

#include "core/baroreflex/beat_spectra.h"
#include "ui/presentation/text/baroreflex_formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <ranges>

namespace sphygma::ui {
namespace {

constexpr Seconds secondsPerMinute = 60;

PlotTrace makeSeriesTrace(const QString& name, TraceColor ink, TraceStyle stroke, SeriesView x, SeriesView y)
{
    return {name, ink, stroke, {x.begin(), x.end()}, {y.begin(), y.end()}};
}

Figure makeFigureWithAxis(const QString& title, const QString& unit, AxisRange range)
{
    return {{}, {}, {}, title, unit, range, {}, {}, {}};
}

PlotTrace makeBprsaTrace(const baroreflex::BprsaResult& response, const QString& name, TraceColor ink,
                         TraceStyle stroke)
{
    PlotTrace trace{name, ink, stroke, {}, {}};
    for (const Milliseconds value : response.centredCurveMs())
        trace.add({static_cast<double>(trace.x.size() - baroreflex::curveRadius), value});
    return trace;
}

/// Returns the periods without normal intervals, including any long ones before the first beat and after the last.
std::vector<AxisRange> listUnusedMinutes(const baroreflex::Tachogram& beats)
{
    constexpr Seconds minEdgeSeconds = 2;
    std::vector<AxisRange> periods;
    Seconds usedUpTo = beats.start();
    const auto addUpTo = [&](Seconds time, Seconds minLength) {
        if (time - usedUpTo > minLength) periods.push_back({usedUpTo / secondsPerMinute, time / secondsPerMinute});
    };
    for (const baroreflex::BeatRange run : beats.normalRuns()) {
        addUpTo(beats.times[run.first], run.first == 0 ? minEdgeSeconds : 0);
        usedUpTo = beats.times[run.end - 1] + beats.intervalsMs[run.end - 1] / 1000;
    }
    addUpTo(beats.start() + beats.duration(), beats.isNormal(beats.size() - 1) ? minEdgeSeconds : 0);
    return periods;
}

bool hasNormalPair(const baroreflex::Tachogram& beats, std::size_t first)
{
    return first + 1 < beats.size() && beats.isNormal(first) && beats.isNormal(first + 1);
}

} // namespace

Figure BaroreflexPlots::makeBprsaPlot(const baroreflex::BaroreflexAssessment& assessment,
                                      std::span<const records::EarlierStudy> earlier)
{
    //: Axis title: distance in beats from the BPRSA anchor beat.
    Figure figure = makeFigureWithAxis(tr("Offset from anchor"), /*: Unit of the x axis: heartbeats. */ tr("beats"),
                                       {-baroreflex::curveRadius, baroreflex::curveRadius});
    if (!assessment.response) return figure;
    const baroreflex::BprsaResult& response = *assessment.response;
    //: Legend entry: the curve with anchors chosen by pulse arrival time.
    const QString own = assessment.fromPressure ? tr("PAT") : tr("This study");
    Panel panel{//: Panel title: the mean RR interval around the BPRSA anchor beats.
                tr("RR around anchors"),
                tr("ms"),
                3,
                {makeBprsaTrace(response, own, TraceColor::Accent, TraceStyle::ThickLine)},
                {}};
    panel.traces.front().yError = {response.bandMs.begin(), response.bandMs.end()};
    for (const int place : {-2, -1, 0, 1})
        panel.points.append({static_cast<double>(place), panel.traces.front().y[place + baroreflex::curveRadius]});
    if (assessment.fromPressure)
        //: Legend entry: the curve with anchors chosen by systolic pressure.
        panel.traces.push_back(
            makeBprsaTrace(*assessment.fromPressure, tr("Pressure"), TraceColor::Violet, TraceStyle::Dashed));
    // The number of overlaid visits is limited by the space in the legend.
    const auto overlaid = earlier.last(std::min<std::size_t>(earlier.size(), assessment.fromPressure ? 1 : 2));
    for (const records::EarlierStudy& visit : std::views::reverse(overlaid)) {
        const bool last = &visit == &earlier.back();
        panel.traces.push_back(
            makeBprsaTrace(visit.summary.response, RecordFormatter::formatDate(visit.at.date()), TraceColor::Muted,
                           last && !assessment.fromPressure ? TraceStyle::Dashed : TraceStyle::ThinLine));
    }
    panel.fixedRange = panel.fittedRange(1);
    figure.panels.push_back(std::move(panel));
    return figure;
}

double BaroreflexPlots::daysBetween(const QDateTime& from, const QDateTime& to)
{
    return static_cast<double>(from.secsTo(to)) / 86'400;
}

Figure BaroreflexPlots::makeVisitHistoryPlot(const baroreflex::BaroreflexAssessment& assessment, const QDateTime& at,
                                             std::span<const records::EarlierStudy> earlier)
{
    if (!assessment.response || earlier.empty()) return {};
    const double days = daysBetween(earlier.front().at, at);
    Figure figure = makeFigureWithAxis(tr("Time from this study"), tr("days"), {-1.25 * days, 0.25 * days});
    const double minimumTickSpacing = 0.48 * days;
    //: Baroreflex sensitivity by bivariate phase-rectified signal averaging.
    PlotTrace points{tr("BRS (BPRSA)"), TraceColor::Accent, TraceStyle::Discs, {}, {}};
    const auto add = [&](const QDateTime& time, const baroreflex::EstimateWithCi& index) {
        const double x = daysBetween(at, time);
        points.add({x, index.value});
        points.yError.append(index.high - index.value);
        const bool hasRoomForTick =
            x == 0 ||
            (-x > minimumTickSpacing && (figure.ticks.empty() || x - figure.ticks.back().x > minimumTickSpacing));
        //: Date format for axis ticks; see QDate::toString.
        const QString format =
            days > 90 ? tr("MMM yyyy") : /*: Date format for axis ticks; see QDate::toString. */ tr("d MMM");
        //: Time format for axis ticks; see QTime::toString.
        if (hasRoomForTick) figure.ticks.push_back({x, QLocale().toString(time, days > 2 ? format : tr("HH:mm"))});
    };
    for (const records::EarlierStudy& visit : earlier)
        add(visit.at, visit.summary.response.indexMs);
    add(at, assessment.response->indexMs);

    //: Panel title. BRS is baroreflex sensitivity.
    Panel panel{tr("BRS by visit"),
                tr("ms"),
                3,
                //: Name of the line that connects the visits.
                {points, {tr("Line"), TraceColor::Accent, TraceStyle::ThinLine, points.x, points.y}},
                {}};
    for (PlotTrace& trace : panel.traces)
        trace.inLegend = false;
    const AxisRange close = panel.fittedRange(1);
    panel.fixedRange = AxisRange{std::min(close.low, 0.0), std::max(close.high, 0.0)};
    figure.panels.push_back(std::move(panel));
    return figure;
}

Figure BaroreflexPlots::makeTachogramPlot(const baroreflex::BaroreflexAssessment& assessment)
{
    const baroreflex::Tachogram& beats = assessment.beats;
    Figure figure = makeFigureWithAxis(
        tr("Time"), tr("min"),
        {beats.start() / secondsPerMinute, (beats.start() + std::max(beats.duration(), 1.0)) / secondsPerMinute});
    if (beats.size() == 0) return figure;
    const Series minutes = toSeries(beats.times, [](Seconds time) { return time / secondsPerMinute; });
    figure.shaded = listUnusedMinutes(beats);

    const auto addPanel = [&](const QString& title, const QString& unit, TraceColor ink, const Series& column) {
        if (column.empty()) return;
        // If the rhythm was rejected, all beats are plotted so that the reader can see why.
        const Series shown = assessment.variability ? beats.maskExcluded(column) : column;
        Panel panel{title, unit, 1, {makeSeriesTrace(title, ink, TraceStyle::ThinLine, minutes, shown)}, {}};
        panel.traces.front().inLegend = false;
        panel.fixedRange = panel.fittedRange(4);
        if (assessment.response && figure.panels.empty()) {
            // The anchors stand in a row below the trace, so that they do not hide it.
            const Series at = toSeries(assessment.response->anchors, [&minutes](std::size_t i) { return minutes[i]; });
            const Series row(at.size(), panel.fixedRange->low - 0.05 * panel.fixedRange->size());
            //: Legend entry: the anchor beats of BPRSA.
            panel.traces.push_back(makeSeriesTrace(tr("Anchors"), TraceColor::Muted, TraceStyle::Dots, at, row));
            panel.fixedRange->low -= 0.12 * panel.fixedRange->size();
        }
        figure.panels.push_back(std::move(panel));
    };
    addPanel(tr("RR interval"), tr("ms"), TraceColor::Accent, beats.intervalsMs);
    if (assessment.variability && assessment.rhythm && !assessment.rhythm->pauses.empty())
        figure.panels.push_back(makePausePanel(assessment.rhythm->pauses));
    // A table of beats does not say to which point of the pulse its delays were measured.
    const QString patTitle = assessment.channels.ppg.empty()
                                 ? tr("PAT")
                                 //: Pulse arrival time; %1 is a point of the pulse wave, such as "steepest upstroke".
                                 : tr("PAT to %1").arg(BaroreflexFormatter::displayName(assessment.options.point));
    addPanel(patTitle, tr("ms"), TraceColor::Teal, beats.transitMs);
    addPanel(tr("Systolic pressure"), tr("mmHg"), TraceColor::Violet, beats.systolic);
    return figure;
}

Panel BaroreflexPlots::makePausePanel(std::span<const beats::Episode> pauses)
{
    //: Panel title: the RR intervals of 2 s or more.
    PlotTrace trace{tr("Pauses"), TraceColor::Text, TraceStyle::Triangles, {}, {}};
    trace.inLegend = false;
    for (const beats::Episode& pause : pauses)
        trace.add({pause.from / secondsPerMinute, pause.duration()});
    //: Unit: seconds.
    return {trace.name, tr("s"), 0.6, {trace}, {}, 1.2 * std::ranges::max(trace.y)};
}

Figure BaroreflexPlots::makeSpectrumPlot(const baroreflex::BaroreflexAssessment& assessment)
{
    Figure figure = makeFigureWithAxis(tr("Frequency"), tr("Hz"), {0, 0.45});
    if (!assessment.variability || assessment.variability->density.values.empty()) return figure;
    const Curve& density = assessment.variability->density;
    const auto traceOver = [&density](FrequencyBand band, const QString& name, TraceColor ink, TraceStyle stroke) {
        PlotTrace trace{name, ink, stroke, {}, {}};
        for (std::size_t i = 0; i < density.values.size(); ++i)
            if (const Hertz frequency = density.position(toDouble(i));
                band.contains(frequency) || band.contains(frequency - density.step))
                trace.add({frequency, density.values[i]});
        return trace;
    };
    Panel panel{tr("Spectrum"),
                tr("ms²/Hz"),
                3,
                {traceOver({0, 1}, tr("RR"), TraceColor::Muted, TraceStyle::ThinLine),
                 traceOver(baroreflex::lowBand, tr("LF"), TraceColor::Accent, TraceStyle::Filled),
                 traceOver(baroreflex::highBand, tr("HF"), TraceColor::Teal, TraceStyle::Filled)},
                {}};
    panel.traces.front().inLegend = false;
    figure.panels.push_back(std::move(panel));
    return figure;
}

Figure BaroreflexPlots::makeSequencePlot(const baroreflex::BaroreflexAssessment& assessment)
{
    constexpr std::size_t maxSequencesShown = 300;
    if (!assessment.sequences || assessment.sequences->sequences.empty()) return {};
    const baroreflex::Tachogram& beats = assessment.beats;
    const auto& sequences = assessment.sequences->sequences;
    const auto lag = static_cast<std::size_t>(assessment.sequences->lag);
    //: Panel title: the RR intervals of the sequences in which they follow the pressure.
    Panel panel{tr("RR in sequences"), tr("ms"), 3, {}, {}};
    AxisRange pressures{beats.systolic[sequences.front().first], beats.systolic[sequences.front().first]};
    for (std::size_t number = 0; number < sequences.size(); number += 1 + sequences.size() / maxSequencesShown) {
        const SeriesView x = SeriesView(beats.systolic).subspan(sequences[number].first, sequences[number].size());
        const SeriesView y = SeriesView(beats.intervalsMs).subspan(sequences[number].first + lag, x.size());
        const bool isRise = x.back() > x.front();
        //: Legend entry: sequences with a rising pressure.
        const QString name =
            isRise ? tr("Rising") : /*: Legend entry: sequences with a falling pressure. */ tr("Falling");
        const bool isFirstOfKind = std::ranges::count(panel.traces, name, &PlotTrace::name) == 0;
        // Each sequence is its own trace, because a trace runs from left to right.
        PlotTrace& trace = panel.traces.emplace_back(
            makeSeriesTrace(name, isRise ? TraceColor::Accent : TraceColor::Teal, TraceStyle::ThinLine, x, y));
        trace.inLegend = isFirstOfKind;
        if (!isRise) std::ranges::reverse(trace.x);
        if (!isRise) std::ranges::reverse(trace.y);
        pressures = {std::min(pressures.low, trace.x.front()), std::max(pressures.high, trace.x.back())};
    }
    panel.fixedRange = panel.fittedRange(20);
    Figure figure = makeFigureWithAxis(tr("Systolic pressure"), tr("mmHg"), {pressures.low - 1, pressures.high + 1});
    figure.panels.push_back(std::move(panel));
    return figure;
}

Figure BaroreflexPlots::makeTransferFunctionPlot(const baroreflex::BaroreflexAssessment& assessment)
{
    Figure figure = makeFigureWithAxis(tr("Frequency"), tr("Hz"), {0, 0.45});
    const auto& spectral = assessment.spectralGain;
    if (!spectral || !spectral->gainCurve || !spectral->coherenceCurve) return figure;
    const auto addPanel = [&figure](const QString& title, const QString& unit, TraceColor ink, const Curve& curve) {
        PlotTrace trace{title, ink, TraceStyle::ThinLine, {}, {}};
        trace.inLegend = false;
        for (std::size_t i = 0; i < curve.values.size(); ++i)
            trace.add({curve.position(toDouble(i)), curve.values[i]});
        figure.panels.push_back({title, unit, 1, {trace}, {}});
    };
    //: Panel title: the gain of the transfer function from pressure to RR interval.
    addPanel(tr("Transfer gain"), tr("ms/mmHg"), TraceColor::Accent, *spectral->gainCurve);
    addPanel(tr("Coherence"), {}, TraceColor::Teal, *spectral->coherenceCurve);
    figure.panels.back().fixedRange = AxisRange{0, 1};
    figure.markers = {{baroreflex::lowBand.from, tr("LF")}, {baroreflex::highBand.from, tr("HF")}};
    return figure;
}

Figure BaroreflexPlots::makePoincarePlot(const baroreflex::BaroreflexAssessment& assessment)
{
    if (!assessment.variability) return {};
    const baroreflex::Tachogram& beats = assessment.beats;
    //: The y value of the Poincaré plot.
    PlotTrace pairs{tr("Next RR"), TraceColor::Accent, TraceStyle::Dots, {}, {}};
    for (std::size_t i = 0; i < beats.size(); ++i)
        if (hasNormalPair(beats, i)) pairs.add({beats.intervalsMs[i], beats.intervalsMs[i + 1]});
    Panel panel{tr("Poincaré plot"), tr("ms"), 3, {pairs}, {}};
    const AxisRange scale = panel.fittedRange(20);
    panel.fixedRange = scale;
    panel.traces.push_back({tr("Line of identity"),
                            TraceColor::Muted,
                            TraceStyle::ThinLine,
                            {scale.low, scale.high},
                            {scale.low, scale.high}});
    for (PlotTrace& trace : panel.traces)
        trace.inLegend = false;
    //: The x axis of the Poincaré plot.
    Figure figure = makeFigureWithAxis(tr("Preceding RR"), tr("ms"), scale);
    figure.panels.push_back(std::move(panel));
    return figure;
}

std::optional<Seconds> BaroreflexPlots::findBeatInTachogram(const baroreflex::Tachogram& beats, double minutes)
{
    if (beats.size() == 0) return std::nullopt;
    return std::ranges::min(beats.times, {},
                            [minutes](Seconds time) { return std::abs(time - secondsPerMinute * minutes); });
}

std::optional<Seconds> BaroreflexPlots::findBeatInPoincarePlot(const baroreflex::Tachogram& beats, QPointF position)
{
    std::optional<Seconds> nearest;
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < beats.size(); ++i) {
        if (!hasNormalPair(beats, i)) continue;
        const double distance =
            std::hypot(beats.intervalsMs[i] - position.x(), beats.intervalsMs[i + 1] - position.y());
        if (distance < least) nearest = beats.times[i + 1];
        least = std::min(least, distance);
    }
    return nearest;
}

} // namespace sphygma::ui

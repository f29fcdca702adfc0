#include "ui/presentation/figures/reflex_figures.h"

#include "core/baroreflex/even_series.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/reflex_wording.h"

#include <ranges>

namespace sphygma::ui {
namespace {

constexpr Seconds secondsPerMinute = 60;

Trace lineOf(const QString& name, Ink ink, Stroke stroke, SeriesView x, SeriesView y)
{
    return {name, ink, stroke, {x.begin(), x.end()}, {y.begin(), y.end()}};
}

Figure figureAlong(const QString& title, const QString& unit, Range range)
{
    return {{}, {}, {}, title, unit, range, {}, {}, {}};
}

Trace responseTraceOf(const baroreflex::Response& response, const QString& name, Ink ink, Stroke stroke)
{
    Trace trace{name, ink, stroke, {}, {}};
    for (const Milliseconds value : response.centredCurveMs())
        trace.add({static_cast<double>(trace.x.size() - baroreflex::reach), value});
    return trace;
}

bool hasNormalPair(const baroreflex::Tachogram& beats, std::size_t first)
{
    return first + 1 < beats.size() && beats.isNormal(first) && beats.isNormal(first + 1);
}

} // namespace

Figure ReflexFigures::responseOf(const baroreflex::Assessment& found, std::span<const records::Visit> earlier)
{
    Figure figure = figureAlong(tr("From the anchor"), tr("beats"), {-baroreflex::reach, baroreflex::reach});
    if (!found.response) return figure;
    const baroreflex::Response& response = *found.response;
    const QString own = found.fromPressure ? tr("Transit time") : tr("This study");
    Panel panel{
        tr("RR around the anchors"), tr("ms"), 3, {responseTraceOf(response, own, Ink::Accent, Stroke::Bold)}, {}};
    panel.traces.front().spread = {response.bandMs.begin(), response.bandMs.end()};
    for (const int place : {-2, -1, 0, 1})
        panel.points.append({static_cast<double>(place), panel.traces.front().y[place + baroreflex::reach]});
    if (found.fromPressure)
        panel.traces.push_back(responseTraceOf(*found.fromPressure, tr("Pressure"), Ink::Violet, Stroke::Dashed));
    // Each has its place in the legend.
    const auto overlaid = earlier.last(std::min<std::size_t>(earlier.size(), found.fromPressure ? 1 : 2));
    for (const records::Visit& visit : std::views::reverse(overlaid)) {
        const bool last = &visit == &earlier.back();
        panel.traces.push_back(responseTraceOf(visit.summary.response, RecordWording::of(visit.at.date()), Ink::Muted,
                                               last && !found.fromPressure ? Stroke::Dashed : Stroke::Fine));
    }
    panel.scale = panel.closeRange(1);
    figure.panels.push_back(std::move(panel));
    return figure;
}

double ReflexFigures::daysBetween(const QDateTime& from, const QDateTime& to)
{
    return static_cast<double>(from.secsTo(to)) / 86'400;
}

Figure ReflexFigures::visitsOf(const baroreflex::Assessment& found, const QDateTime& at,
                               std::span<const records::Visit> earlier)
{
    if (!found.response || earlier.empty()) return {};
    const double days = daysBetween(earlier.front().at, at);
    Figure figure = figureAlong(tr("From this study"), tr("days"), {-1.25 * days, 0.25 * days});
    const double apart = 0.48 * days;
    Trace points{tr("Index"), Ink::Accent, Stroke::Discs, {}, {}};
    const auto add = [&](const QDateTime& time, const baroreflex::Estimate& index) {
        const double x = daysBetween(at, time);
        points.add({x, index.value});
        points.spread.append(index.high - index.value);
        const bool room = x == 0 || (-x > apart && (figure.ticks.empty() || x - figure.ticks.back().x > apart));
        const QString format = days > 90 ? tr("MMM yyyy") : tr("d MMM");
        if (room) figure.ticks.push_back({x, QLocale().toString(time, days > 2 ? format : tr("HH:mm"))});
    };
    for (const records::Visit& visit : earlier)
        add(visit.at, visit.summary.response.indexMs);
    add(at, found.response->indexMs);

    Panel panel{tr("Index over visits"),
                tr("ms"),
                3,
                {points, {tr("Line"), Ink::Accent, Stroke::Fine, points.x, points.y}},
                {}};
    for (Trace& trace : panel.traces)
        trace.inLegend = false;
    const Range close = panel.closeRange(1);
    panel.scale = Range{std::min(close.low, 0.0), std::max(close.high, 0.0)};
    figure.panels.push_back(std::move(panel));
    return figure;
}

Figure ReflexFigures::trendsOf(const baroreflex::Assessment& found)
{
    const baroreflex::Tachogram& beats = found.beats;
    Figure figure = figureAlong(tr("Time"), tr("min"), {0, std::max(beats.duration(), 1.0) / secondsPerMinute});
    if (beats.size() == 0) return figure;
    const Series minutes = seriesOf(beats.times, [](Seconds time) { return time / secondsPerMinute; });
    for (const auto run : baroreflex::runsWhere(beats.size(), [&beats](std::size_t i) { return !beats.isNormal(i); }))
        figure.shaded.push_back({minutes[run.first], run.end < beats.size() ? minutes[run.end] : figure.range.high});

    const auto addPanel = [&](const QString& title, const QString& unit, Ink ink, const Series& column) {
        if (column.empty()) return;
        // The reader must see the rhythm that was refused.
        const Series shown = found.variability ? beats.normal(column) : column;
        Panel panel{title, unit, 1, {lineOf(title, ink, Stroke::Fine, minutes, shown)}, {}};
        panel.traces.front().inLegend = false;
        if (found.response) {
            const auto atAnchors = [&](const Series& values) {
                return seriesOf(found.response->anchors, [&values](std::size_t i) { return values[i]; });
            };
            panel.traces.push_back(
                lineOf(tr("Anchors"), Ink::Text, Stroke::Dots, atAnchors(minutes), atAnchors(column)));
            panel.traces.back().inLegend = figure.panels.empty();
        }
        panel.scale = panel.closeRange(4);
        figure.panels.push_back(std::move(panel));
    };
    addPanel(tr("RR interval"), tr("ms"), Ink::Accent, beats.intervalsMs);
    addPanel(tr("Pulse transit time"), tr("ms"), Ink::Teal, beats.transitMs);
    addPanel(tr("Systolic pressure"), tr("mmHg"), Ink::Violet, beats.systolic);
    return figure;
}

Figure ReflexFigures::spectrumOf(const baroreflex::Assessment& found)
{
    Figure figure = figureAlong(tr("Frequency"), tr("Hz"), {0, 0.45});
    if (!found.variability || found.variability->density.values.empty()) return figure;
    const Curve& density = found.variability->density;
    const auto traceOver = [&density](Band band, const QString& name, Ink ink, Stroke stroke) {
        Trace trace{name, ink, stroke, {}, {}};
        for (std::size_t i = 0; i < density.values.size(); ++i)
            if (const Hertz frequency = density.position(real(i));
                band.holds(frequency) || band.holds(frequency - density.step))
                trace.add({frequency, density.values[i]});
        return trace;
    };
    Panel panel{tr("Spectrum"),
                tr("ms²/Hz"),
                3,
                {traceOver({0, 1}, tr("RR"), Ink::Muted, Stroke::Fine),
                 traceOver(baroreflex::lowBand, tr("LF"), Ink::Accent, Stroke::Filled),
                 traceOver(baroreflex::highBand, tr("HF"), Ink::Teal, Stroke::Filled)},
                {}};
    panel.traces.front().inLegend = false;
    figure.panels.push_back(std::move(panel));
    return figure;
}

Figure ReflexFigures::poincareOf(const baroreflex::Assessment& found)
{
    if (!found.variability) return {};
    const baroreflex::Tachogram& beats = found.beats;
    Trace pairs{tr("The next"), Ink::Accent, Stroke::Dots, {}, {}};
    for (std::size_t i = 0; i < beats.size(); ++i)
        if (hasNormalPair(beats, i)) pairs.add({beats.intervalsMs[i], beats.intervalsMs[i + 1]});
    Panel panel{tr("Poincaré plot"), tr("ms"), 3, {pairs}, {}};
    const Range scale = panel.closeRange(20);
    panel.scale = scale;
    panel.traces.push_back(
        {tr("Diagonal"), Ink::Muted, Stroke::Fine, {scale.low, scale.high}, {scale.low, scale.high}});
    for (Trace& trace : panel.traces)
        trace.inLegend = false;
    Figure figure = figureAlong(tr("RR before"), tr("ms"), scale);
    figure.panels.push_back(std::move(panel));
    return figure;
}

std::optional<Seconds> ReflexFigures::beatInTrends(const baroreflex::Tachogram& beats, double minutes)
{
    if (beats.size() == 0) return std::nullopt;
    return std::ranges::min(beats.times, {},
                            [minutes](Seconds time) { return std::abs(time - secondsPerMinute * minutes); });
}

std::optional<Seconds> ReflexFigures::beatInPoincare(const baroreflex::Tachogram& beats, QPointF place)
{
    std::optional<Seconds> nearest;
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < beats.size(); ++i) {
        if (!hasNormalPair(beats, i)) continue;
        const double distance = std::hypot(beats.intervalsMs[i] - place.x(), beats.intervalsMs[i + 1] - place.y());
        if (distance < least) nearest = beats.times[i + 1];
        least = std::min(least, distance);
    }
    return nearest;
}

} // namespace sphygma::ui

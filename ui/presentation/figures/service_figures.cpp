#include "ui/presentation/figures/service_figures.h"

#include "ui/presentation/text/wording.h"

namespace sphygma::ui {
namespace {

Trace levelAcross(const QString& name, Range range, double level, Ink ink, Stroke stroke = Stroke::Dashed)
{
    Trace line{name, ink, stroke, {range.low, range.high}, {level, level}};
    line.inLegend = !name.isEmpty();
    return line;
}

Figure figureOver(const QString& heading, const QString& axis, const QString& unit, Range range)
{
    Figure figure;
    figure.heading = heading;
    figure.axisTitle = axis;
    figure.axisUnit = unit;
    figure.range = range;
    return figure;
}

Trace errorTrace(const QString& name, Ink ink, Stroke stroke, std::span<const service::Point> points,
                 std::optional<bool> rising)
{
    Trace trace{name, ink, stroke, {}, {}};
    for (const service::Point& point : points)
        if (point.rising == rising.value_or(point.rising)) trace.add({point.reference, point.shown - point.reference});
    return trace;
}

} // namespace

Figure ServiceFigures::pressureOf(const Curve& pressure)
{
    constexpr Seconds growBy = 60;
    constexpr std::size_t mostPoints = 3000;
    Figure figure = figureOver(tr("Service tests"), tr("Time"), tr("s"),
                               {0, growBy * std::max(1.0, std::ceil(pressure.end() / growBy))});
    Trace trace{tr("Sensor"), Ink::Accent, Stroke::Fine, {}, {}};
    for (std::size_t i = 0; i < pressure.values.size(); i += 1 + pressure.values.size() / mostPoints)
        trace.add({pressure.position(real(i)), pressure.values[i]});
    figure.panels.push_back(
        {tr("Pressure"),
         tr("mmHg"),
         1,
         {trace, levelAcross(tr("Must vent by"), figure.range, limitOf(service::Test::OverPressure), Ink::Muted)},
         {}});
    return figure;
}

Figure ServiceFigures::errorsOf(const service::Check& check, std::span<const service::Point> running)
{
    constexpr MmHg limit = limitOf(service::Test::Static);
    const auto ended = std::ranges::find(check.findings, service::Test::Static, &service::Finding::test);
    const std::span<const service::Point> points = ended == check.findings.end() ? running : std::span(ended->points);

    Figure figure = figureOver(tr("Static pressure"), tr("Reference"), tr("mmHg"), {-10, 265});
    Panel panel{tr("Error"),
                tr("mmHg"),
                1,
                {errorTrace(tr("Rising"), Ink::Accent, Stroke::Discs, points, true),
                 errorTrace(tr("Falling"), Ink::Teal, Stroke::Triangles, points, false)},
                {}};
    if (check.asFound)
        panel.traces.push_back(errorTrace(tr("As found"), Ink::Muted, Stroke::Rings, check.asFound->points, {}));
    panel.traces.push_back(levelAcross(tr("Limit"), figure.range, limit, Ink::Muted));
    panel.traces.push_back(levelAcross({}, figure.range, -limit, Ink::Muted));
    panel.scale = panel.closeRange(3 * limit);
    figure.panels.push_back(std::move(panel));
    return figure;
}

Figure ServiceFigures::agreementOf(const cuff::Validation& validation, Pressure pressure)
{
    Trace readings{tr("Readings"), Ink::Accent, Stroke::Discs, {}, {}};
    readings.inLegend = false;
    for (const cuff::Outcome& outcome : validation.outcomes)
        if (const auto reference = outcome.reference[pressure]; reference && outcome.reading)
            readings.add({std::midpoint(outcome.reading->pressures[pressure], *reference),
                          outcome.reading->pressures[pressure] - *reference});
    const Range range = readings.x.isEmpty()
                            ? Range{60, 160}
                            : Range{std::ranges::min(readings.x) - 5, std::ranges::max(readings.x) + 5};

    Figure figure =
        figureOver(tr("Agreement with the reference"), tr("Mean of reading and reference"), tr("mmHg"), range);
    Panel panel{tr("%1 error").arg(Wording::of(pressure)), tr("mmHg"), 1, {readings}, {}};
    if (const Agreement found = validation.agreement(pressure); found.bias && found.standardDeviation) {
        const MmHg reach = 1.96 * *found.standardDeviation;
        panel.traces.push_back(levelAcross(tr("Bias"), range, *found.bias, Ink::Text, Stroke::Fine));
        panel.traces.push_back(levelAcross(tr("± 1.96 SD"), range, *found.bias + reach, Ink::Muted));
        panel.traces.push_back(levelAcross({}, range, *found.bias - reach, Ink::Muted));
    }
    panel.scale = readings.x.isEmpty() ? Range{-20, 20} : panel.closeRange(20);
    figure.panels.push_back(std::move(panel));
    return figure;
}

Figure ServiceFigures::signalsOf(const Recording& recording)
{
    constexpr Seconds shown = 8;
    constexpr std::size_t mostPanels = 4;
    Figure figure = figureOver(tr("Live signal"), tr("Time"), tr("s"), {-shown, 0});
    for (const Channel& channel : recording.channels) {
        const bool furtherLead =
            channel.name.starts_with("ECG") &&
            std::ranges::any_of(figure.panels, [](const Panel& panel) { return panel.title.startsWith(u"ECG"); });
        if (furtherLead || channel.name == "SpO2" || channel.unit == "/min" || figure.panels.size() == mostPanels)
            continue;
        const QString name = Wording::channel(channel.name);
        Trace trace{name, figure.panels.size() % 2 == 0 ? Ink::Accent : Ink::Teal, Stroke::Fine, {}, {}};
        trace.inLegend = false;
        for (std::size_t i = backBy(channel.samples.size(), nearestIndex(shown * channel.rate));
             i < channel.samples.size(); ++i)
            trace.add({real(i) / channel.rate - channel.duration(), channel.samples[i]});
        Panel panel{name, QString::fromStdString(channel.unit), 1, {trace}, {}};
        panel.scale = panel.closeRange(channel.unit == "mmHg" ? 20 : 1);
        figure.panels.push_back(std::move(panel));
    }
    return figure;
}

} // namespace sphygma::ui

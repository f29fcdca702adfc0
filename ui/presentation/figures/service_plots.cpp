#include "ui/presentation/figures/service_plots.h"

#include "ui/presentation/text/formatter.h"

namespace sphygma::ui {
namespace {

PlotTrace makeHorizontalLine(const QString& name, AxisRange range, double level, TraceColor ink,
                             TraceStyle stroke = TraceStyle::Dashed)
{
    PlotTrace line{name, ink, stroke, {range.low, range.high}, {level, level}};
    line.inLegend = !name.isEmpty();
    return line;
}

Figure makeTitledFigure(const QString& heading, const QString& axis, const QString& unit, AxisRange range)
{
    Figure figure;
    figure.heading = heading;
    figure.axisTitle = axis;
    figure.axisUnit = unit;
    figure.range = range;
    return figure;
}

PlotTrace errorTrace(const QString& name, TraceColor ink, TraceStyle stroke,
                     std::span<const service::StaticTestPoint> points, std::optional<bool> rising)
{
    PlotTrace trace{name, ink, stroke, {}, {}};
    for (const service::StaticTestPoint& point : points)
        if (point.rising == rising.value_or(point.rising)) trace.add({point.reference, point.shown - point.reference});
    return trace;
}

} // namespace

Figure ServicePlots::makeSensorPressurePlot(const Curve& pressure)
{
    constexpr Seconds timeAxisStep = 60;
    constexpr std::size_t maxPoints = 3000;
    Figure figure = makeTitledFigure(tr("Service tests"), tr("Time"), tr("s"),
                                     {0, timeAxisStep * std::max(1.0, std::ceil(pressure.end() / timeAxisStep))});
    PlotTrace trace{tr("Sensor"), TraceColor::Accent, TraceStyle::ThinLine, {}, {}};
    for (std::size_t i = 0; i < pressure.values.size(); i += 1 + pressure.values.size() / maxPoints)
        trace.add({pressure.position(toDouble(i)), pressure.values[i]});
    figure.panels.push_back(
        {tr("Pressure"),
         tr("mmHg"),
         1,
         //: Legend entry: the pressure by which the device must have vented the cuff.
         {trace, makeHorizontalLine(tr("Overpressure limit"), figure.range,
                                    testLimit(service::ServiceTest::OverPressure), TraceColor::Muted)},
         {}});
    return figure;
}

Figure ServicePlots::makeStaticErrorPlot(const service::CheckResults& check,
                                         std::span<const service::StaticTestPoint> running)
{
    constexpr MmHg limit = testLimit(service::ServiceTest::Static);
    const auto ended = std::ranges::find(check.findings, service::ServiceTest::Static, &service::TestResult::test);
    const std::span<const service::StaticTestPoint> points =
        ended == check.findings.end() ? running : std::span(ended->points);

    Figure figure = makeTitledFigure(tr("Static pressure"),
                                     /*: Axis title: the pressure shown by the reference manometer. */ tr("Reference"),
                                     tr("mmHg"), {-10, 265});
    //: Panel title: measurement error, device minus reference.
    Panel panel{tr("Error"),
                tr("mmHg"),
                1,
                //: Legend entry: points measured with rising pressure.
                {errorTrace(tr("Rising"), TraceColor::Accent, TraceStyle::Discs, points, true),
                 //: Legend entry: points measured with falling pressure.
                 errorTrace(tr("Falling"), TraceColor::Teal, TraceStyle::Triangles, points, false)},
                {}};
    if (check.asFound)
        //: Legend entry: the errors before the sensor was adjusted.
        panel.traces.push_back(
            errorTrace(tr("As found"), TraceColor::Muted, TraceStyle::Rings, check.asFound->points, {}));
    //: Legend entry: the maximum permissible error.
    panel.traces.push_back(makeHorizontalLine(tr("Limit"), figure.range, limit, TraceColor::Muted));
    panel.traces.push_back(makeHorizontalLine({}, figure.range, -limit, TraceColor::Muted));
    panel.fixedRange = panel.fittedRange(3 * limit);
    figure.panels.push_back(std::move(panel));
    return figure;
}

Figure ServicePlots::makeBlandAltmanPlot(const cuff::Validation& validation, Pressure pressure)
{
    PlotTrace readings{tr("Readings"), TraceColor::Accent, TraceStyle::Discs, {}, {}};
    readings.inLegend = false;
    for (const cuff::ValidationResult& outcome : validation.outcomes)
        if (const auto reference = outcome.reference[pressure]; reference && outcome.reading)
            readings.add({std::midpoint(outcome.reading->pressures[pressure], *reference),
                          outcome.reading->pressures[pressure] - *reference});
    const AxisRange range = readings.x.isEmpty()
                                ? AxisRange{60, 160}
                                : AxisRange{std::ranges::min(readings.x) - 5, std::ranges::max(readings.x) + 5};

    Figure figure =
        makeTitledFigure(tr("Agreement with the reference"), tr("Mean of reading and reference"), tr("mmHg"), range);
    //: Panel title; %1 is systolic, mean or diastolic pressure.
    Panel panel{tr("%1 error").arg(Formatter::displayName(pressure)), tr("mmHg"), 1, {readings}, {}};
    if (const Agreement found = validation.agreement(pressure); found.bias && found.standardDeviation) {
        const MmHg halfWidth = 1.96 * *found.standardDeviation;
        panel.traces.push_back(
            makeHorizontalLine(tr("Bias"), range, *found.bias, TraceColor::Text, TraceStyle::ThinLine));
        panel.traces.push_back(makeHorizontalLine(tr("± 1.96 SD"), range, *found.bias + halfWidth, TraceColor::Muted));
        panel.traces.push_back(makeHorizontalLine({}, range, *found.bias - halfWidth, TraceColor::Muted));
    }
    panel.fixedRange = readings.x.isEmpty() ? AxisRange{-20, 20} : panel.fittedRange(20);
    figure.panels.push_back(std::move(panel));
    return figure;
}

Figure ServicePlots::makeLiveSignalPlot(const Recording& recording)
{
    constexpr Seconds visibleDuration = 8;
    constexpr std::size_t maxPanels = 4;
    Figure figure = makeTitledFigure(tr("Live signal"), tr("Time"), tr("s"), {-visibleDuration, 0});
    for (const Channel& channel : recording.channels) {
        const bool isAdditionalEcgLead =
            channel.name.starts_with("ECG") &&
            std::ranges::any_of(figure.panels, [](const Panel& panel) { return panel.title.startsWith(u"ECG"); });
        if (isAdditionalEcgLead || channel.name == "SpO2" || channel.unit == "/min" ||
            figure.panels.size() == maxPanels)
            continue;
        const QString name = Formatter::channelDisplayName(channel.name);
        PlotTrace trace{
            name, figure.panels.size() % 2 == 0 ? TraceColor::Accent : TraceColor::Teal, TraceStyle::ThinLine, {}, {}};
        trace.inLegend = false;
        for (std::size_t i = saturatingSub(channel.samples.size(), nearestIndex(visibleDuration * channel.rate));
             i < channel.samples.size(); ++i)
            trace.add({toDouble(i) / channel.rate - channel.duration(), channel.samples[i]});
        Panel panel{name, QString::fromStdString(channel.unit), 1, {trace}, {}};
        panel.fixedRange = panel.fittedRange(channel.unit == "mmHg" ? 20 : 1);
        figure.panels.push_back(std::move(panel));
    }
    return figure;
}

} // namespace sphygma::ui

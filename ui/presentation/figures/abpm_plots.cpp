#include "ui/presentation/figures/abpm_plots.h"

#include "core/signal/statistics.h"
#include "ui/presentation/text/abpm_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/night_formatter.h"
#include "ui/presentation/text/record_formatter.h"

using namespace Qt::StringLiterals;

namespace sphygma::ui {

namespace {

double hoursSinceStudyStart(const records::AbpmStudy& review, const QDateTime& time)
{
    return static_cast<double>(review.scope.from.secsTo(time)) / 3600;
}

/// Returns the local time `seconds` after the start, in the UTC offset of the nocturnal session or else of the
/// preceding reading.
QDateTime localTimeInStudy(const records::AbpmStudy& review, qint64 seconds)
{
    if (review.night) return toWallClockTime(review.night->night, static_cast<Seconds>(seconds));
    const QDateTime time = review.scope.from.addSecs(seconds);
    const auto next = std::ranges::upper_bound(review.readings, time, std::less(), &records::Reading::at);
    return next == review.readings.begin() ? time : time.toOffsetFromUtc(std::prev(next)->at.offsetFromUtc());
}

void dropEmptyTraces(Panel& panel)
{
    std::erase_if(panel.traces, [](const PlotTrace& trace) { return trace.x.isEmpty(); });
}

} // namespace

Panel AbpmPlots::makeSignalPanel(trigger::TriggerSignal signal, const trigger::NightLog& log)
{
    PlotTrace values{NightFormatter::displayName(signal), TraceColor::Teal, TraceStyle::ThinLine, {}, {}};
    values.inLegend = false;
    for (std::size_t second = 0; second < log.trace.size(); ++second)
        values.add({toDouble(second) / 3600, log.trace[second]});

    //: Legend entry: the arithmetic mean.
    PlotTrace middle{tr("mean"), TraceColor::Muted, TraceStyle::ThinLine, {}, {}};
    PlotTrace low{tr("− 2 SD"), TraceColor::Text, TraceStyle::Dashed, {}, {}};
    PlotTrace high{tr("+ 2 SD"), TraceColor::Muted, TraceStyle::Dashed, {}, {}};
    for (std::size_t i = 0; i < log.thresholds.size(); ++i) {
        const auto& [from, lines] = log.thresholds[i];
        for (const Seconds t : {from, i + 1 < log.thresholds.size() ? log.thresholds[i + 1].t : log.until}) {
            middle.add({t / 3600, lines.mean});
            low.add({t / 3600, lines.low()});
            high.add({t / 3600, lines.high()});
        }
    }
    //: Legend entry (noun): the signal triggered a cuff measurement here.
    PlotTrace triggers{tr("trigger"), TraceColor::Violet, TraceStyle::Triangles, {}, {}};
    for (const trigger::Trigger& trigger : log.triggers)
        triggers.add({trigger.t / 3600, trigger.value});

    Panel panel{NightFormatter::displayName(signal),
                NightFormatter::unitText(signal),
                1.1,
                {values, middle, low, high, triggers},
                {}};
    dropEmptyTraces(panel);
    panel.fixedRange = panel.fittedRange(2);
    return panel;
}

Panel AbpmPlots::makePressurePanel(const records::AbpmStudy& review, const records::AbpmResults& figures)
{
    std::array lines{PlotTrace{tr("systolic"), TraceColor::Accent, TraceStyle::ThinLine, {}, {}},
                     PlotTrace{tr("diastolic"), TraceColor::Accent, TraceStyle::ThinLine, {}, {}}};
    //: Legend entry: readings that are included in the mean values.
    PlotTrace timed{tr("averaged"), TraceColor::Accent, TraceStyle::Discs, {}, {}};
    //: Legend entry: readings started by the trigger signal.
    PlotTrace triggered{tr("triggered"), TraceColor::Violet, TraceStyle::Triangles, {}, {}};
    //: Legend entry: readings excluded from the mean values.
    PlotTrace excluded{tr("excluded"), TraceColor::Muted, TraceStyle::Rings, {}, {}};
    for (std::size_t i = 0; i < review.readings.size(); ++i) {
        const records::Reading& reading = review.readings[i];
        const auto exclusion = figures.exclusions[i];
        if (!reading.vitals || exclusion == records::ExclusionReason::Withdrawn) continue;
        const double x = hoursSinceStudyStart(review, reading.at);
        const clinical::Vitals numbers = roundedVitals(*reading.vitals);
        const std::array pressures{numbers.systolic, numbers.diastolic};
        PlotTrace& notAveraged = isValidOrTriggered(exclusion) ? triggered : excluded;
        for (std::size_t which = 0; which < lines.size(); ++which) {
            PlotTrace& line = lines.at(which);
            (exclusion ? notAveraged : timed).add({x, pressures.at(which)});
            if (!exclusion && !line.x.isEmpty() && x - line.x.back() > 1.25) line.add({x, missing});
            if (!exclusion) line.add({x, pressures.at(which)});
        }
    }
    lines[0].inLegend = lines[1].inLegend = false;
    Panel panel{tr("Blood pressure"), tr("mmHg"), 1.5, {lines[0], lines[1], excluded, timed, triggered}, {}};
    dropEmptyTraces(panel);
    return panel;
}

void AbpmPlots::addTimeTicksAndLimits(Figure& figure, const records::AbpmStudy& review,
                                      const records::AbpmResults& figures)
{
    const qint64 length = review.scope.from.secsTo(review.scope.to);
    const qint64 minutesApart = length <= 2LL * 3600 ? 15 : 60 * ((length + 44'999) / 45'000);
    const clinical::AmbulatoryLimits limits = ambulatoryLimits(review.scheme);
    //: Legend entry: the guideline's hypertension threshold.
    std::array bounds{PlotTrace{tr("threshold"), TraceColor::Muted, TraceStyle::Dashed, {}, {}},
                      PlotTrace{tr("diastolic threshold"), TraceColor::Muted, TraceStyle::Dashed, {}, {}}};
    bounds[1].inLegend = false;
    const auto addBoundsAt = [&](double x, bool night) {
        const auto& limit = night ? limits.night : limits.day;
        bounds[0].add({x, limit.systolic});
        bounds[1].add({x, limit.diastolic});
    };
    const bool whole = figures.sleepSource == records::SleepSource::WholeNight;
    std::optional<bool> wasNight;
    // For periods of more than four days, step by the hour: minutes are too fine and there are few ticks.
    const qint64 step = length > 4LL * 86'400 ? 3600 : 60;
    for (qint64 second = -(review.scope.from.time().msecsSinceStartOfDay() / 1000 % step); second <= length + step;
         second += step) {
        const QDateTime time = localTimeInStudy(review, second);
        const double x = static_cast<double>(second) / 3600;
        const qint64 minute = time.date().toJulianDay() * 1440 + time.time().msecsSinceStartOfDay() / 60'000;
        if (second >= 0 && second <= length && minute % minutesApart == 0)
            figure.ticks.push_back(
                {x, step > 60 ? RecordFormatter::formatDate(time.date()) : NightFormatter::formatTimeOfDay(time)});
        const bool night =
            whole || classifyDayPart(records::secondsSinceMidnight(time), figures.asleep) == clinical::DayPart::Night;
        if (wasNight == night && second <= length) continue;
        addBoundsAt(x, wasNight.value_or(night));
        addBoundsAt(x, night);
        if (wasNight == !night && step == 60 && figures.asleep)
            //: Marker on the time axis.
            figure.markers.push_back({x, night ? tr("sleep onset") : /*: Marker on the time axis. */ tr("waking")});
        wasNight = night;
    }
    if (figures.adult)
        figure.panels.back().traces.insert(figure.panels.back().traces.begin(), bounds.begin(), bounds.end());
}

Figure AbpmPlots::makeSignalTimeline(trigger::TriggerSignal signal, const trigger::NightLog& log)
{
    Figure figure;
    figure.axisTitle = tr("Elapsed time");
    //: Unit: hours.
    figure.axisUnit = tr("h");
    figure.range = {0, std::max(log.until, 60.0) / 3600};
    figure.panels.push_back(makeSignalPanel(signal, log));
    for (const trigger::MonitoringGap& gap : log.gaps)
        figure.shaded.push_back({gap.from / 3600, gap.to / 3600});
    return figure;
}

Figure AbpmPlots::makeTimeline(const records::AbpmStudy& review, const records::AbpmResults& figures)
{
    Figure figure =
        review.night ? makeSignalTimeline(review.night->night.plan.choice.signal, review.night->log) : Figure();
    const double hours = std::max(hoursSinceStudyStart(review, review.scope.to), 0.25);
    //: Axis title; %1 is the date and time at which the study began.
    figure.axisTitle = tr("Time since %1").arg(RecordFormatter::formatDateTime(review.scope.from));
    figure.axisUnit = tr("h");
    figure.range = {-hours / 100, hours * 1.01};
    figure.panels.push_back(makePressurePanel(review, figures));
    addTimeTicksAndLimits(figure, review, figures);
    figure.panels.back().fixedRange = figure.panels.back().fittedRange(60);

    PlotTrace pulse{tr("pulse"), TraceColor::Text, TraceStyle::Dots, {}, {}};
    pulse.inLegend = false;
    for (std::size_t i = 0; i < review.readings.size(); ++i)
        if (const records::Reading& reading = review.readings[i];
            isValidOrTriggered(figures.exclusions[i]) && reading.vitals->pulse)
            pulse.add({hoursSinceStudyStart(review, reading.at), *reading.vitals->pulse});
    if (!pulse.x.isEmpty() && !review.night) {
        Panel& panel = figure.panels.emplace_back(Panel{tr("Pulse rate"), tr("/min"), 0.6, {pulse}, {}});
        panel.fixedRange = panel.fittedRange(30);
    }
    return figure;
}

void AbpmPlots::addTrialTriggers(Figure& timeline, std::span<const trigger::Trigger> triggers)
{
    //: Legend entry: the triggers that other settings would have produced.
    PlotTrace tried{tr("with trial settings"), TraceColor::Text, TraceStyle::Crosses, {}, {}};
    for (const trigger::Trigger& trigger : triggers)
        tried.add({trigger.t / 3600, trigger.value});
    timeline.panels.front().traces.push_back(tried);
}

Figure AbpmPlots::makeSignalHistogram(trigger::TriggerSignal signal, const trigger::NightLog& log)
{
    Figure figure;
    const Series values = withoutMissing(toSeries(log.trace, std::identity()));
    if (values.empty()) return figure;
    const trigger::Thresholds lines{log.baseline.mean, log.baseline.sd()};
    const bool hasBaseline = !log.baseline.unusableReason();
    auto [least, most] = std::ranges::minmax(values);
    least = hasBaseline ? std::min(least, lines.mean - 3 * lines.sd) : least;
    most = hasBaseline ? std::max(most, lines.mean + 3 * lines.sd) : most;
    double width = std::pow(2.0, std::ceil(std::log2(std::max(most - least, 0.5) / 48)));
    if (std::ranges::all_of(values, [](double value) { return value == std::round(value); }))
        width = std::max(width, 1.0);
    const auto binOf = [width](double value) { return std::lround(value / width); };
    std::map<long, double> percents;
    for (const double value : values)
        percents[binOf(value)] += 100 / toDouble(values.size());
    PlotTrace bars{tr("proportion of time"), TraceColor::Teal, TraceStyle::Filled, {}, {}};
    bars.inLegend = false;
    for (long bin = binOf(least) - 1; bin <= binOf(most) + 1; ++bin)
        for (const double side : {-0.499, 0.499})
            bars.add({(static_cast<double>(bin) + side) * width, percents[bin]});

    figure.axisTitle = NightFormatter::displayName(signal);
    figure.axisUnit = NightFormatter::unitText(signal);
    figure.range = {bars.x.front(), bars.x.back()};
    figure.panels.push_back({tr("Proportion of time"), tr("%"), 1, {bars}, {}});
    if (hasBaseline)
        //: %1 is the name of the signal, %2 its mean and %3 its standard deviation.
        figure.axisTitle = tr("%1 (mean %2, SD %3)")
                               .arg(figure.axisTitle, Formatter::number(lines.mean, 1), Formatter::number(lines.sd, 2));
    if (hasBaseline)
        figure.markers = {{lines.low(), tr("− 2 SD")}, {lines.mean, tr("mean")}, {lines.high(), tr("+ 2 SD")}};
    return figure;
}

Figure AbpmPlots::makePressureByLevelPlot(const records::AbpmStudy& review, const records::AbpmResults& figures)
{
    Figure figure;
    if (figures.groups.empty()) return figure;
    //: Legend entry: readings taken at fixed intervals.
    PlotTrace timed{tr("scheduled"), TraceColor::Accent, TraceStyle::Discs, {}, {}};
    PlotTrace triggered{tr("triggered"), TraceColor::Violet, TraceStyle::Triangles, {}, {}};
    PlotTrace means{tr("mean"), TraceColor::Text, TraceStyle::ThickLine, {}, {}};
    timed.inLegend = triggered.inLegend = false;
    for (const records::TriggerLevelStatistics& group : figures.groups) {
        const double x = toDouble(figure.ticks.size());
        figure.ticks.push_back({x, u"%1 (%2)"_s
                                       .arg(group.level ? NightFormatter::displayName(*group.level)
                                                        : NightFormatter::formatTriggerCause({}))
                                       .arg(group.count)});
        int place = 0;
        for (std::size_t i = 0; i < review.readings.size(); ++i) {
            const records::Reading& reading = review.readings[i];
            if (isValidOrTriggered(figures.exclusions[i]) &&
                (reading.trigger ? std::optional(reading.trigger->level) : std::nullopt) == group.level)
                (group.level ? triggered : timed)
                    .add({x + 0.4 * ((0.5 + place++) / group.count - 0.5), roundedVitals(*reading.vitals).systolic});
        }
        for (const QPointF point :
             {QPointF(x - 0.3, group.mean.systolic), QPointF(x + 0.3, group.mean.systolic), QPointF(x + 0.31, missing)})
            means.add(point);
    }
    figure.axisTitle = tr("Signal level");
    figure.range = {-0.6, toDouble(figure.ticks.size()) - 0.4};
    Panel& panel =
        figure.panels.emplace_back(Panel{tr("Systolic by level"), tr("mmHg"), 1, {timed, triggered, means}, {}});
    dropEmptyTraces(panel);
    panel.fixedRange = panel.fittedRange(30);
    return figure;
}

Figure AbpmPlots::makeAasiPlot(const records::AbpmStudy& review, const records::AbpmResults& figures)
{
    Figure figure;
    PlotTrace points{tr("readings"), TraceColor::Accent, TraceStyle::Discs, {}, {}};
    for (std::size_t i = 0; i < review.readings.size(); ++i)
        if (!figures.exclusions[i])
            points.add({roundedVitals(*review.readings[i].vitals).systolic,
                        roundedVitals(*review.readings[i].vitals).diastolic});
    const auto line = fitLine(points.x, points.y);
    if (!line || !figures.ambulatory.stiffnessIndex) return figure;
    const auto [least, most] = std::ranges::minmax(points.x);
    //: Legend entry; %1 is the slope of the regression line.
    const PlotTrace fit{tr("slope %1").arg(Formatter::number(line->slope, 2)),
                        TraceColor::Text,
                        TraceStyle::Dashed,
                        {least, most},
                        {line->at(least), line->at(most)}};
    figure.axisTitle = tr("Systolic");
    figure.axisUnit = tr("mmHg");
    figure.range = {least - 4, most + 4};
    Panel& panel = figure.panels.emplace_back(Panel{tr("Diastolic"), tr("mmHg"), 1, {points, fit}, {}});
    panel.fixedRange = panel.fittedRange(20);
    return figure;
}

Figure AbpmPlots::withHeadings(Figure figure, const records::AbpmStudy& review, const records::AbpmResults& figures)
{
    figure.heading = RecordFormatter::formatPatientIdentity(review.patient);
    figure.subheading = AbpmFormatter::formatTimeRange(review.scope);
    if (figures.simulated) figure.notes.append(Formatter::simulatedNote());
    return figure;
}

} // namespace sphygma::ui

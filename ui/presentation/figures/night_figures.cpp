#include "ui/presentation/figures/night_figures.h"

#include "core/signal/statistics.h"
#include "ui/presentation/text/night_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/review_wording.h"
#include "ui/presentation/text/wording.h"

using namespace Qt::StringLiterals;

namespace sphygma::ui {

namespace {

double hoursInto(const records::Review& review, const QDateTime& time)
{
    return static_cast<double>(review.scope.from.secsTo(time)) / 3600;
}

/// By the clock of the night, or else of the last reading before.
QDateTime clockAfter(const records::Review& review, qint64 seconds)
{
    if (review.night) return timeIn(review.night->night, static_cast<Seconds>(seconds));
    const QDateTime time = review.scope.from.addSecs(seconds);
    const auto next = std::ranges::upper_bound(review.readings, time, std::less(), &records::Reading::at);
    return next == review.readings.begin() ? time : time.toOffsetFromUtc(std::prev(next)->at.offsetFromUtc());
}

void dropEmptyTraces(Panel& panel)
{
    std::erase_if(panel.traces, [](const Trace& trace) { return trace.x.isEmpty(); });
}

} // namespace

Panel NightFigures::signalPanelOf(trigger::Signal signal, const trigger::Log& log)
{
    Trace values{NightWording::of(signal), Ink::Teal, Stroke::Fine, {}, {}};
    values.inLegend = false;
    for (std::size_t second = 0; second < log.trace.size(); ++second)
        values.add({real(second) / 3600, log.trace[second]});

    Trace middle{tr("mean"), Ink::Muted, Stroke::Fine, {}, {}};
    Trace low{tr("− 2 SD"), Ink::Text, Stroke::Dashed, {}, {}};
    Trace high{tr("+ 2 SD"), Ink::Muted, Stroke::Dashed, {}, {}};
    for (std::size_t i = 0; i < log.thresholds.size(); ++i) {
        const auto& [from, lines] = log.thresholds[i];
        for (const Seconds t : {from, i + 1 < log.thresholds.size() ? log.thresholds[i + 1].t : log.until}) {
            middle.add({t / 3600, lines.mean});
            low.add({t / 3600, lines.low()});
            high.add({t / 3600, lines.high()});
        }
    }
    Trace triggers{tr("trigger"), Ink::Violet, Stroke::Triangles, {}, {}};
    for (const trigger::Trigger& trigger : log.triggers)
        triggers.add({trigger.t / 3600, trigger.value});

    Panel panel{NightWording::of(signal), NightWording::unitOf(signal), 1.1, {values, middle, low, high, triggers}, {}};
    dropEmptyTraces(panel);
    panel.scale = panel.closeRange(2);
    return panel;
}

Panel NightFigures::pressurePanelOf(const records::Review& review, const records::ReviewFigures& figures)
{
    std::array lines{Trace{tr("systolic"), Ink::Accent, Stroke::Fine, {}, {}},
                     Trace{tr("diastolic"), Ink::Accent, Stroke::Fine, {}, {}}};
    Trace timed{tr("in the means"), Ink::Accent, Stroke::Discs, {}, {}};
    Trace triggered{tr("triggered"), Ink::Violet, Stroke::Triangles, {}, {}};
    Trace leftOut{tr("left out"), Ink::Muted, Stroke::Rings, {}, {}};
    for (std::size_t i = 0; i < review.readings.size(); ++i) {
        const records::Reading& reading = review.readings[i];
        const auto why = figures.leftOut[i];
        if (!reading.vitals || why == records::LeftOut::Withdrawn) continue;
        const double x = hoursInto(review, reading.at);
        const clinical::Vitals numbers = shown(*reading.vitals);
        const std::array pressures{numbers.systolic, numbers.diastolic};
        Trace& apart = countsOrTriggered(why) ? triggered : leftOut;
        for (std::size_t which = 0; which < lines.size(); ++which) {
            Trace& line = lines.at(which);
            (why ? apart : timed).add({x, pressures.at(which)});
            if (!why && !line.x.isEmpty() && x - line.x.back() > 1.25) line.add({x, missing});
            if (!why) line.add({x, pressures.at(which)});
        }
    }
    lines[0].inLegend = lines[1].inLegend = false;
    Panel panel{tr("Pressure"), tr("mmHg"), 1.5, {lines[0], lines[1], leftOut, timed, triggered}, {}};
    dropEmptyTraces(panel);
    return panel;
}

void NightFigures::addClock(Figure& figure, const records::Review& review, const records::ReviewFigures& figures)
{
    const qint64 length = review.scope.from.secsTo(review.scope.to);
    const qint64 minutesApart = length <= 2LL * 3600 ? 15 : 60 * ((length + 44'999) / 45'000);
    const clinical::AmbulatoryLimits limits = ambulatoryLimitsOf(review.scheme);
    std::array bounds{Trace{tr("limit"), Ink::Muted, Stroke::Dashed, {}, {}},
                      Trace{tr("diastolic limit"), Ink::Muted, Stroke::Dashed, {}, {}}};
    bounds[1].inLegend = false;
    const auto addBoundsAt = [&](double x, bool night) {
        const auto& limit = night ? limits.night : limits.day;
        bounds[0].add({x, limit.systolic});
        bounds[1].add({x, limit.diastolic});
    };
    const bool whole = figures.sleepSource == records::SleepSource::WholeNight;
    std::optional<bool> wasNight;
    // Beyond some days a minute is too fine, and the ticks are few anyway.
    const qint64 step = length > 4LL * 86'400 ? 3600 : 60;
    for (qint64 second = -(review.scope.from.time().msecsSinceStartOfDay() / 1000 % step); second <= length + step;
         second += step) {
        const QDateTime time = clockAfter(review, second);
        const double x = static_cast<double>(second) / 3600;
        const qint64 minute = time.date().toJulianDay() * 1440 + time.time().msecsSinceStartOfDay() / 60'000;
        if (second >= 0 && second <= length && minute % minutesApart == 0)
            figure.ticks.push_back({x, step > 60 ? RecordWording::of(time.date()) : NightWording::clockOf(time)});
        const bool night = whole || dayPartOf(records::secondOfDayOf(time), figures.asleep) == clinical::DayPart::Night;
        if (wasNight == night && second <= length) continue;
        addBoundsAt(x, wasNight.value_or(night));
        addBoundsAt(x, night);
        if (wasNight == !night && step == 60 && figures.asleep)
            figure.markers.push_back({x, night ? tr("falls asleep") : tr("wakes")});
        wasNight = night;
    }
    if (figures.adult)
        figure.panels.back().traces.insert(figure.panels.back().traces.begin(), bounds.begin(), bounds.end());
}

Figure NightFigures::timelineOf(trigger::Signal signal, const trigger::Log& log)
{
    Figure figure;
    figure.axisTitle = tr("Time from the start");
    figure.axisUnit = tr("h");
    figure.range = {0, std::max(log.until, 60.0) / 3600};
    figure.panels.push_back(signalPanelOf(signal, log));
    for (const trigger::Gap& gap : log.gaps)
        figure.shaded.push_back({gap.from / 3600, gap.to / 3600});
    return figure;
}

Figure NightFigures::timelineOf(const records::Review& review, const records::ReviewFigures& figures)
{
    Figure figure = review.night ? timelineOf(review.night->night.plan.choice.signal, review.night->log) : Figure();
    const double hours = std::max(hoursInto(review, review.scope.to), 0.25);
    figure.axisTitle = tr("Time from %1").arg(RecordWording::of(review.scope.from));
    figure.axisUnit = tr("h");
    figure.range = {-hours / 100, hours * 1.01};
    figure.panels.push_back(pressurePanelOf(review, figures));
    addClock(figure, review, figures);
    figure.panels.back().scale = figure.panels.back().closeRange(60);

    Trace pulse{tr("pulse"), Ink::Text, Stroke::Dots, {}, {}};
    pulse.inLegend = false;
    for (std::size_t i = 0; i < review.readings.size(); ++i)
        if (const records::Reading& reading = review.readings[i];
            countsOrTriggered(figures.leftOut[i]) && reading.vitals->pulse)
            pulse.add({hoursInto(review, reading.at), *reading.vitals->pulse});
    if (!pulse.x.isEmpty() && !review.night) {
        Panel& panel = figure.panels.emplace_back(Panel{tr("Pulse"), tr("/min"), 0.6, {pulse}, {}});
        panel.scale = panel.closeRange(30);
    }
    return figure;
}

void NightFigures::addTrial(Figure& timeline, std::span<const trigger::Trigger> triggers)
{
    Trace tried{tr("with the settings tried"), Ink::Text, Stroke::Crosses, {}, {}};
    for (const trigger::Trigger& trigger : triggers)
        tried.add({trigger.t / 3600, trigger.value});
    timeline.panels.front().traces.push_back(tried);
}

Figure NightFigures::histogramOf(trigger::Signal signal, const trigger::Log& log)
{
    Figure figure;
    const Series values = known(seriesOf(log.trace, std::identity()));
    if (values.empty()) return figure;
    const trigger::Thresholds lines{log.baseline.mean, log.baseline.sd()};
    const bool learnt = !log.baseline.flaw();
    auto [least, most] = std::ranges::minmax(values);
    least = learnt ? std::min(least, lines.mean - 3 * lines.sd) : least;
    most = learnt ? std::max(most, lines.mean + 3 * lines.sd) : most;
    double width = std::pow(2.0, std::ceil(std::log2(std::max(most - least, 0.5) / 48)));
    if (std::ranges::all_of(values, [](double value) { return value == std::round(value); }))
        width = std::max(width, 1.0);
    const auto binOf = [width](double value) { return std::lround(value / width); };
    std::map<long, double> percents;
    for (const double value : values)
        percents[binOf(value)] += 100 / real(values.size());
    Trace bars{tr("share of the time"), Ink::Teal, Stroke::Filled, {}, {}};
    bars.inLegend = false;
    for (long bin = binOf(least) - 1; bin <= binOf(most) + 1; ++bin)
        for (const double side : {-0.499, 0.499})
            bars.add({(static_cast<double>(bin) + side) * width, percents[bin]});

    figure.axisTitle = NightWording::of(signal);
    figure.axisUnit = NightWording::unitOf(signal);
    figure.range = {bars.x.front(), bars.x.back()};
    figure.panels.push_back({tr("Share of the time"), tr("%"), 1, {bars}, {}});
    if (learnt)
        figure.axisTitle = tr("%1 (mean %2, SD %3)")
                               .arg(figure.axisTitle, Wording::number(lines.mean, 1), Wording::number(lines.sd, 2));
    if (learnt) figure.markers = {{lines.low(), tr("− 2 SD")}, {lines.mean, tr("mean")}, {lines.high(), tr("+ 2 SD")}};
    return figure;
}

Figure NightFigures::levelsOf(const records::Review& review, const records::ReviewFigures& figures)
{
    Figure figure;
    if (figures.groups.empty()) return figure;
    Trace timed{tr("timed"), Ink::Accent, Stroke::Discs, {}, {}};
    Trace triggered{tr("triggered"), Ink::Violet, Stroke::Triangles, {}, {}};
    Trace means{tr("mean"), Ink::Text, Stroke::Bold, {}, {}};
    timed.inLegend = triggered.inLegend = false;
    for (const records::LevelGroup& group : figures.groups) {
        const double x = real(figure.ticks.size());
        figure.ticks.push_back(
            {x, u"%1 (%2)"_s.arg(group.level ? NightWording::of(*group.level) : NightWording::causeOf({}))
                    .arg(group.count)});
        int place = 0;
        for (std::size_t i = 0; i < review.readings.size(); ++i) {
            const records::Reading& reading = review.readings[i];
            if (countsOrTriggered(figures.leftOut[i]) &&
                (reading.trigger ? std::optional(reading.trigger->level) : std::nullopt) == group.level)
                (group.level ? triggered : timed)
                    .add({x + 0.4 * ((0.5 + place++) / group.count - 0.5), shown(*reading.vitals).systolic});
        }
        for (const QPointF point :
             {QPointF(x - 0.3, group.mean.systolic), QPointF(x + 0.3, group.mean.systolic), QPointF(x + 0.31, missing)})
            means.add(point);
    }
    figure.axisTitle = tr("Level of the signal");
    figure.range = {-0.6, real(figure.ticks.size()) - 0.4};
    Panel& panel =
        figure.panels.emplace_back(Panel{tr("Systolic by level"), tr("mmHg"), 1, {timed, triggered, means}, {}});
    dropEmptyTraces(panel);
    panel.scale = panel.closeRange(30);
    return figure;
}

Figure NightFigures::stiffnessOf(const records::Review& review, const records::ReviewFigures& figures)
{
    Figure figure;
    Trace points{tr("readings"), Ink::Accent, Stroke::Discs, {}, {}};
    for (std::size_t i = 0; i < review.readings.size(); ++i)
        if (!figures.leftOut[i])
            points.add({shown(*review.readings[i].vitals).systolic, shown(*review.readings[i].vitals).diastolic});
    const auto line = fitLine(points.x, points.y);
    if (!line || !figures.ambulatory.stiffnessIndex) return figure;
    const auto [least, most] = std::ranges::minmax(points.x);
    const Trace fit{tr("slope %1").arg(Wording::number(line->slope, 2)),
                    Ink::Text,
                    Stroke::Dashed,
                    {least, most},
                    {line->at(least), line->at(most)}};
    figure.axisTitle = tr("Systolic");
    figure.axisUnit = tr("mmHg");
    figure.range = {least - 4, most + 4};
    Panel& panel = figure.panels.emplace_back(Panel{tr("Diastolic"), tr("mmHg"), 1, {points, fit}, {}});
    panel.scale = panel.closeRange(20);
    return figure;
}

Figure NightFigures::headed(Figure figure, const records::Review& review, const records::ReviewFigures& figures)
{
    figure.heading = RecordWording::identityOf(review.patient);
    figure.subheading = ReviewWording::of(review.scope);
    if (figures.simulated) figure.notes.append(Wording::simulatedNote());
    return figure;
}

} // namespace sphygma::ui

#include "ui/presentation/figures/pulse_figures.h"

#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <algorithm>

namespace sphygma::ui {

Figure PulseFigures::beatOf(const reflection::Picture& picture)
{
    const reflection::Correction& correction = picture.correction;
    const auto [low, high] = std::ranges::minmax(picture.measured);
    Trace measured{tr("PM"), Ink::Text, Stroke::Fine, {}, {}};
    Trace corrected{tr("PK"), Ink::Accent, Stroke::Bold, {}, {}};
    Trace reflected{tr("D"), Ink::Teal, Stroke::Bold, {}, {}};
    for (std::size_t i = 0; i < correction.corrected.size(); ++i) {
        const Milliseconds time = 1000 * real(i) / picture.rate;
        measured.add({time, 100 * (picture.measured[i] - low) / (high - low)});
        corrected.add({time, 100 * (correction.corrected[i] - low) / (high - low)});
        reflected.add({time, measured.y.back() - corrected.y.back()});
    }
    Panel panel{tr("One beat"), tr("%"), 3, {measured, corrected, reflected}, {}};
    panel.scale = Range{-40, 115};
    for (const auto& [trace, time] :
         {std::pair(&corrected, std::optional(correction.steepest)), {&reflected, correction.reflected}})
        if (const auto value = time ? trace->near(1000 * *time) : std::nullopt)
            panel.points.append({1000 * *time, *value});
    return {{}, {}, {}, tr("Time"), tr("ms"), {0, 100 * std::ceil(measured.x.back() / 100)}, {panel}, {}, {}};
}

Figure PulseFigures::spectrumOf(const reflection::Picture& picture)
{
    constexpr Hertz shown = 10;
    const reflection::Correction& correction = picture.correction;
    const double highest = std::ranges::max(correction.spectrum.values);
    Trace stems{tr("Lines"), Ink::Muted, Stroke::Fine, {}, {}};
    Trace kept{tr("PK"), Ink::Accent, Stroke::Discs, {}, {}};
    Trace dropped{tr("D"), Ink::Teal, Stroke::Rings, {}, {}};
    stems.inLegend = kept.inLegend = dropped.inLegend = false;
    for (std::size_t i = 1; i < correction.spectrum.values.size(); ++i) {
        const QPointF tip(correction.spectrum.position(real(i)), 100 * correction.spectrum.values[i] / highest);
        // A view sorts the points of a line, so no two may share their place.
        stems.add({tip.x() - 1e-6, 0});
        stems.add(tip);
        stems.add({tip.x() + 1e-6, missing});
        (tip.x() <= correction.cut + 1e-9 ? kept : dropped).add(tip);
    }
    const QString title = correction.activated ? tr("q = %1, activation  ·  Spectrum") : tr("q = %1  ·  Spectrum");
    const Panel panel{title.arg(Wording::number(correction.q, 1)), tr("%"), 3, {stems, kept, dropped}, {}};
    return {{},       {},         {},      tr("Frequency"),
            tr("Hz"), {0, shown}, {panel}, {{correction.cut + correction.spectrum.step / 2, tr("Cut")}},
            {}};
}

Figure PulseFigures::trendOf(PulseTrend trend, std::span<const cuffless::Watch::TrendPoint> points)
{
    using Beat = const cuffless::BeatPressure&;
    const double first = points.empty() ? 0 : points.front().t / 60;
    Figure figure{{},         {},        {},
                  tr("Time"), tr("min"), {first, std::max(first + 1, points.empty() ? 0 : points.back().t / 60)},
                  {},         {},        {}};
    const auto traceOf = [points](const QString& name, Ink ink, const std::function<double(Beat)>& valueOf) {
        Trace trace{name, ink, Stroke::Fine, {}, {}};
        for (const auto& [time, beat] : points)
            trace.add({time / 60, beat ? valueOf(*beat) : missing});
        return trace;
    };
    const auto addPanel = [&figure](const QString& title, const QString& unit, double leastSize,
                                    std::vector<Trace> traces) {
        Panel panel{title, unit, real(traces.size()), std::move(traces), {}};
        panel.scale = panel.closeRange(leastSize);
        figure.panels.push_back(std::move(panel));
    };
    const auto addOne = [&](const QString& title, const QString& unit, double leastSize,
                            const std::function<double(Beat)>& valueOf) {
        addPanel(title, unit, leastSize,
                 {traceOf(title, figure.panels.size() == 1 ? Ink::Teal : Ink::Accent, valueOf)});
    };

    if (trend == PulseTrend::Pressure) {
        Trace systolic = traceOf(tr("Systolic"), Ink::Accent, [](Beat beat) { return beat.estimate.systolic; });
        systolic.spread = traceOf({}, Ink::Accent, [](Beat beat) { return 2 * beat.estimate.uncertainty; }).y;
        addPanel(tr("Estimate"), tr("mmHg"), 40,
                 {systolic, traceOf(tr("Diastolic"), Ink::Teal, [](Beat beat) { return beat.estimate.diastolic; })});
        if (std::ranges::all_of(systolic.y, [](double value) { return std::isnan(value); }))
            figure.panels.back().scale = Range{60, 160};
        addOne(tr("Heart rate"), tr("/min"), 10, [](Beat beat) { return beat.state.heartRate(); });
    } else if (trend == PulseTrend::Wave) {
        addOne(tr("Pulse wave velocity"), tr("m/s"), 1, [](Beat beat) { return beat.velocities.pulseWave; });
        addOne(tr("Systolic transit time"), tr("ms"), 20, [](Beat beat) { return beat.state.systolicTransit; });
        addOne(tr("Reflection index"), tr("%"), 10, [](Beat beat) { return 100 * beat.state.reflectionIndex; });
    } else {
        addPanel(tr("Tone"), {}, 0.5,
                 {traceOf(tr("Vagal"), Ink::Accent, [](Beat beat) { return beat.state.vagalTone; }),
                  traceOf(tr("Sympathetic"), Ink::Violet, [](Beat beat) { return beat.state.sympatheticTone; })});
        addOne(tr("Pre-ejection period"), tr("ms"), 10, [](Beat beat) { return beat.velocities.preEjection; });
        addOne(tr("Spectral quotient q"), {}, 1, [](Beat beat) { return beat.state.q; });
    }
    return figure;
}

std::vector<cuffless::Watch::TrendPoint> PulseFigures::pointsOf(std::span<const cuffless::BeatPressure> beats)
{
    constexpr std::size_t most = 600;
    const std::size_t stride = beats.size() / most + 1;
    std::vector<cuffless::Watch::TrendPoint> points;
    for (std::size_t i = 0; i < beats.size(); i += stride) {
        if (i > 0 && beats[i].state.t - points.back().t > 5 + 2 * real(stride))
            points.push_back({points.back().t + 1, {}});
        points.push_back({beats[i].state.t, beats[i]});
    }
    return points;
}

QString PulseFigures::titleOf(PulseTrend trend)
{
    switch (trend) {
    case PulseTrend::Pressure: return tr("Pressure");
    case PulseTrend::Wave: return tr("Pulse wave");
    case PulseTrend::Tone: return tr("Autonomic tone");
    }
    return {};
}

} // namespace sphygma::ui

#include "ui/presentation/text/reflex_wording.h"

#include "core/signal/statistics.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {

using baroreflex::AnchorSource;
using baroreflex::Assessment;
using baroreflex::Omission;
using baroreflex::Response;

QString ReflexWording::withUnit(std::optional<double> value, int decimals, const QString& unit)
{
    if (!value) return QStringLiteral("–");
    return tr("%1 %2", "a value and its unit").arg(Wording::number(*value, decimals), unit).trimmed();
}

QString ReflexWording::indexOf(const Response& response)
{
    return withUnit(response.indexMs.value, 2, tr("ms"));
}

QString ReflexWording::intervalOf(const baroreflex::Estimate& estimate, const QString& unit)
{
    return tr("95 % interval %1 to %2").arg(Wording::number(estimate.low, 2), withUnit(estimate.high, 2, unit));
}

QString ReflexWording::chanceOf(const Response& response)
{
    const QString p = Wording::number(response.chance, 3);
    return response.beyondChance() ? tr("Beyond chance (p = %1)").arg(p) : tr("No more than chance (p = %1)").arg(p);
}

QString ReflexWording::changeOf(const Response& response, const records::Visit& last)
{
    const baroreflex::Estimate& now = response.indexMs;
    const baroreflex::Estimate& then = last.summary.response.indexMs;
    const bool clear = std::abs(now.value - then.value) > std::hypot(now.high - now.value, then.high - then.value);
    const QString moved = now.value > then.value ? tr("Up from %1 on %2") : tr("Down from %1 on %2");
    return (clear ? moved : tr("No clear change from %1 on %2"))
        .arg(indexOf(last.summary.response), RecordWording::of(last.at.date()));
}

void ReflexWording::addCutOff(IndexWords& words, const baroreflex::Estimate& msPerMmHg, const Assessment& found)
{
    if (found.options.rule != baroreflex::AnchorRule() || found.isTooFast()) {
        words.note = tr("The published cut-off holds only at rest, and for the plain rule of anchors.");
        return;
    }
    QString place = tr("The interval includes the cut-off of %1");
    if (msPerMmHg.low > baroreflex::riskCutOff) place = tr("Above the cut-off of %1");
    if (msPerMmHg.high <= baroreflex::riskCutOff) place = tr("Below the cut-off of %1");
    words.lines.append(place.arg(withUnit(baroreflex::riskCutOff, 2, tr("ms/mmHg"))));
    words.note = tr("After infarction, lower values meant high risk (30 min; Barthel 2012).");
}

QString ReflexWording::cutOffNote(baroreflex::AnchorSource source)
{
    using enum baroreflex::AnchorSource;
    switch (source) {
    case Transit: return tr("This cuffless index has no risk cut-off yet.");
    case Pressure: return {};
    case Interval: return tr("With such anchors it is no measure of the baroreflex, and has no cut-off.");
    }
    return {};
}

std::vector<IndexWords> ReflexWording::indicesOf(const Assessment& found, std::span<const records::Visit> earlier)
{
    const auto linesOf = [](const Response& response, const baroreflex::Estimate& estimate, const QString& unit) {
        return QStringList{intervalOf(estimate, unit),
                           tr("%1, from %2 anchors").arg(chanceOf(response)).arg(response.anchors.size())};
    };
    std::vector<IndexWords> indices;
    if (found.response) {
        const Response& response = *found.response;
        IndexWords main{tr("BPRSA index, from %1").arg(of(response.source)), indexOf(response),
                        linesOf(response, response.indexMs, tr("ms")), cutOffNote(response.source)};
        if (!earlier.empty()) main.lines.append(changeOf(response, earlier.back()));
        indices.push_back(main);
    } else {
        indices.push_back({tr("No BPRSA index"), {}, {Wording::of(found.response.error().message)}, {}});
    }
    if (const Response* response = found.pressureResponse(); response && response->msPerMmHg) {
        const baroreflex::Estimate& gain = *response->msPerMmHg;
        indices.push_back({tr("From measured pressure"),
                           withUnit(gain.value, 2, tr("ms/mmHg")),
                           linesOf(*response, gain, tr("ms/mmHg")),
                           {}});
        addCutOff(indices.back(), gain, found);
    }
    return indices;
}

std::vector<NamedFigure> ReflexWording::variabilityOf(const Assessment& found)
{
    if (!found.variability) return {};
    const baroreflex::Variability& hrv = *found.variability;
    const QString ms = tr("ms");
    const QString power = tr("ms²");
    std::vector<NamedFigure> figures{
        {tr("Heart rate"), withUnit(hrv.heartRate(), 0, tr("/min"))},
        {tr("SDNN"), withUnit(hrv.sdnn, 1, ms)},
        {tr("RMSSD"), withUnit(hrv.rmssd, 1, ms)},
        {tr("pNN50"), withUnit(hrv.pnn50Percent, 1, tr("%"))},
        {tr("SD1, SD2"), tr("%1, %2").arg(Wording::number(hrv.sd1, 1), withUnit(hrv.sd2, 1, ms))},
        {tr("VLF power"), withUnit(hrv.veryLow, 0, power)},
        {tr("LF power"), withUnit(hrv.low, 0, power)},
        {tr("HF power"), withUnit(hrv.high, 0, power)},
        {tr("LF/HF"), withUnit(hrv.lowOverHigh(), 2, {})}};
    if (hrv.sdann)
        figures.insert(figures.end(),
                       {{tr("SDANN"), withUnit(hrv.sdann, 1, ms)}, {tr("SDNN index"), withUnit(hrv.sdnnIndex, 1, ms)}});
    return figures;
}

std::vector<NamedFigure> ReflexWording::otherMeasuresOf(const Assessment& found)
{
    const QString gain = tr("ms/mmHg");
    std::vector<NamedFigure> figures;
    if (found.response) {
        figures.push_back({tr("Central slope"), withUnit(found.response->slopeMsPerBeat, 2, tr("ms/beat"))});
        if (const auto wave = strongestWaveOf(*found.response))
            figures.push_back(
                {tr("Curve's main wave"),
                 tr("%1 in %2 beats").arg(withUnit(wave->amplitude, 1, tr("ms")), Wording::number(wave->beats, 1))});
    }
    if (found.fromPressure) figures.push_back({tr("Index from pressure"), indexOf(*found.fromPressure)});
    if (const auto& sequences = found.sequences)
        figures.insert(figures.end(), {{tr("Sequence method"), withUnit(sequences->gain, 1, gain)},
                                       {tr("Sequences"), tr("%1, at lag %2").arg(sequences->count).arg(sequences->lag)},
                                       {tr("Effectiveness index"), withUnit(sequences->effectiveness, 2, {})}});
    if (const auto& spectral = found.spectralGain)
        figures.insert(figures.end(), {{tr("LF gain"), withUnit(spectral->low.gain, 1, gain)},
                                       {tr("LF coherence"), withUnit(spectral->low.coherence, 2, {})},
                                       {tr("HF gain"), withUnit(spectral->high.gain, 1, gain)},
                                       {tr("HF coherence"), withUnit(spectral->high.coherence, 2, {})}});
    return figures;
}

QString ReflexWording::usableOf(const baroreflex::Tachogram& beats)
{
    return tr("%1 of %2").arg(beats.count(Omission::None)).arg(beats.size());
}

QString ReflexWording::circumstancesOf(const Assessment& found, const records::Study* study)
{
    QStringList facts;
    if (study)
        facts = {(study->device.isEmpty() ? tr("Recorded %1, added by %2") : tr("Recorded %1 by %2"))
                     .arg(RecordWording::of(study->at), study->user),
                 study->posture ? RecordWording::of(*study->posture) : QString()};
    return Wording::row(facts << tr("%1 min").arg(Wording::minutesOf(found.beats.duration()))
                              << tr("%1 beats usable").arg(usableOf(found.beats)));
}

QString ReflexWording::qualityOf(const Assessment& found)
{
    const baroreflex::Tachogram& beats = found.beats;
    QStringList causes;
    for (const auto& [omission, words] : {std::pair(Omission::Ectopic, tr("%1 beside an ectopic beat")),
                                          {Omission::Artefact, tr("%1 for artefacts")},
                                          {Omission::Gap, tr("%1 at gaps")},
                                          {Omission::Fibrillation, tr("%1 for an irregular rhythm")}})
        if (const std::size_t count = beats.count(omission); count > 0) causes.append(words.arg(count));
    QStringList sentences{
        tr("%1 intervals are usable, in %2 min.").arg(usableOf(beats), Wording::minutesOf(beats.duration()))};
    if (!causes.isEmpty()) sentences.append(tr("Left out: %1.").arg(causes.join(u", ")));
    if (const Series transit = known(beats.normal(beats.transitMs)); !transit.empty())
        sentences.append(tr("%1 have a transit time, with a median of %2 ms.")
                             .arg(QString::number(transit.size()), Wording::number(median(transit))));
    if (const Series systolic = known(beats.normal(beats.systolic)); !systolic.empty())
        sentences.append(tr("%1 have a systolic pressure, with a median of %2 mmHg.")
                             .arg(QString::number(systolic.size()), Wording::number(median(systolic))));
    return sentences.join(u' ');
}

QString ReflexWording::anchorDescription(baroreflex::AnchorSource source, bool rise)
{
    using enum baroreflex::AnchorSource;
    switch (source) {
    case Transit: return rise ? tr("any shortening of the transit time") : tr("any lengthening of the transit time");
    case Pressure: return rise ? tr("any rise of systolic pressure") : tr("any fall of systolic pressure");
    case Interval: return rise ? tr("any lengthening of the interval") : tr("any shortening of the interval");
    }
    return {};
}

QString ReflexWording::parametersOf(const Assessment& found)
{
    const baroreflex::AnchorRule& rule = found.options.rule;
    const AnchorSource source =
        found.response ? found.response->source : found.options.source.value_or(AnchorSource::Transit);
    const bool rise = rule.direction == baroreflex::Direction::Rise;
    const QString unit = source == AnchorSource::Pressure ? tr("mmHg") : tr("ms");
    QStringList anchors{anchorDescription(source, rise)};
    if (rule.threshold > 0) anchors.append(tr("by more than %1 %2").arg(QLocale().toString(rule.threshold), unit));
    if (rule.slope > 0) anchors.append(tr("faster than %1 %2/s").arg(QLocale().toString(rule.slope), unit));
    if (rule.beats > 1) anchors.append(tr("between means of %1 beats").arg(rule.beats));
    if (rule.lockOut > 0) anchors.append(tr("at least %1 s after the last").arg(QLocale().toString(rule.lockOut)));

    QStringList sentences{tr("Anchors: %1.").arg(anchors.join(u", ")), tr("Window: %1.").arg(of(rule.sides))};
    if (!found.channels.ppg.empty()) sentences.append(tr("Transit time: R peak to %1.").arg(of(found.options.point)));
    QStringList channels;
    for (const auto& [name, words] : {std::pair(found.channels.ecg, tr("ECG \"%1\"")),
                                      {found.channels.ppg, tr("pulse \"%1\"")},
                                      {found.channels.arterial, tr("pressure \"%1\"")}})
        if (!name.empty()) channels.append(words.arg(QString::fromStdString(name)));
    sentences.append(channels.isEmpty() ? tr("Source: a table of beats.")
                                        : tr("Channels: %1.").arg(channels.join(u", ")));
    if (found.pairing) sentences.append(of(*found.pairing));
    return sentences.join(u' ');
}

QString ReflexWording::of(baroreflex::RowPairing pairing)
{
    using enum baroreflex::RowPairing;
    switch (pairing) {
    case IntervalStarts: return tr("Pairing: by the time column, each row's interval starts at its beat.");
    case IntervalEnds: return tr("Pairing: by the time column, each row's interval ends at its beat.");
    case AssumedStart: break;
    }
    return tr("Pairing: each row's interval is assumed to start at its beat, since no exact time column shows it.");
}

QString ReflexWording::methodsOf(const Assessment& found)
{
    QStringList sentences{
        tr("Index = (X(0) + X(1) - X(-1) - X(-2)) / 4, where X(0) is the interval that starts at the anchor. The "
           "interval and the band are by block bootstrap, and p is against shuffled anchors."),
        tr("Variability is of normal intervals. Spectrum: Welch's method with Hann windows of 120 s (VLF 256 s), on a "
           "spline at 4 Hz; LF is 0.04 to 0.15 Hz, and HF 0.15 to 0.4 Hz.")};
    if (found.sequences)
        sentences.append(tr("Sequences: three beats or more, steps of 1 mmHg and 5 ms, a correlation of 0.85. The "
                            "spectral gain is taken where the coherence exceeds 0.5."));
    sentences.append(tr("None of it holds for a paced heart."));
    return sentences.join(u' ');
}

QString ReflexWording::stateOf(const records::Study& study, int version,
                               const std::optional<records::Signature>& signature)
{
    if (study.withdrawn) return tr("Withdrawn: entered in error");
    return RecordWording::stateOf(version, signature);
}

QString ReflexWording::of(AnchorSource source)
{
    switch (source) {
    case AnchorSource::Transit: return tr("pulse transit time");
    case AnchorSource::Pressure: return tr("systolic pressure");
    case AnchorSource::Interval: return tr("the RR interval");
    }
    return {};
}

QString ReflexWording::of(baroreflex::Direction direction)
{
    using enum baroreflex::Direction;
    switch (direction) {
    case Rise: return tr("a rise of pressure");
    case Fall: return tr("a fall of pressure");
    }
    return {};
}

QString ReflexWording::of(baroreflex::TransitPoint point)
{
    using enum baroreflex::TransitPoint;
    switch (point) {
    case Steepest: return tr("the steepest rise");
    case Foot: return tr("the foot, by second derivative");
    case FittedFoot: return tr("the foot, by a fitted curve");
    }
    return {};
}

QString ReflexWording::of(baroreflex::Sides sides)
{
    using enum baroreflex::Sides;
    switch (sides) {
    case Both: return tr("15 beats either side");
    case Before: return tr("15 beats before");
    case After: return tr("15 beats after");
    }
    return {};
}

} // namespace sphygma::ui

#include "ui/presentation/text/baroreflex_formatter.h"

#include "core/baroreflex/beat_pressures.h"
#include "core/baroreflex/hrv_centiles.h"
#include "core/signal/statistics.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

namespace sphygma::ui {

using baroreflex::AnchorSource;
using baroreflex::BaroreflexAssessment;
using baroreflex::BprsaResult;
using baroreflex::IntervalExclusion;

QString BaroreflexFormatter::withUnit(std::optional<double> value, int decimals, const QString& unit)
{
    if (!value) return QStringLiteral("–");
    return tr("%1 %2", "a value and its unit").arg(Formatter::number(*value, decimals), unit).trimmed();
}

QString BaroreflexFormatter::formatSensitivity(const BprsaResult& response)
{
    return withUnit(response.indexMs.value, 2, tr("ms"));
}

QString BaroreflexFormatter::formatConfidenceInterval(const baroreflex::EstimateWithCi& estimate, const QString& unit)
{
    //: Confidence interval; %2 includes the unit.
    return tr("95 % CI %1 to %2").arg(Formatter::number(estimate.low, 2), withUnit(estimate.high, 2, unit));
}

QString BaroreflexFormatter::formatSignificance(const BprsaResult& response)
{
    const QString p = Formatter::number(response.chance, 3);
    return response.isSignificant() ? tr("Significant (p = %1)").arg(p) : tr("Not significant (p = %1)").arg(p);
}

QString BaroreflexFormatter::describeChange(const BprsaResult& response, const records::EarlierStudy& previous)
{
    const baroreflex::EstimateWithCi& current = response.indexMs;
    const baroreflex::EstimateWithCi& earlier = previous.summary.response.indexMs;
    const bool isSignificant = std::abs(current.value - earlier.value) >
                               std::hypot(current.high - current.value, earlier.high - earlier.value);
    //: %1 is the value at the previous visit, %2 the date of that visit.
    const QString moved =
        current.value > earlier.value
            ? tr("Up from %1 on %2")
            : /*: %1 is the value at the previous visit, %2 the date of that visit. */ tr("Down from %1 on %2");
    //: %1 is the value at the previous visit, %2 the date of that visit.
    return (isSignificant ? moved : tr("No significant change from %1 on %2"))
        .arg(formatSensitivity(previous.summary.response), RecordFormatter::formatDate(previous.at.date()));
}

void BaroreflexFormatter::addCutOffComparison(ResultText& result, const baroreflex::EstimateWithCi& msPerMmHg,
                                              const BaroreflexAssessment& assessment)
{
    if (!assessment.meetsCutOffConditions()) {
        result.note = tr("No verdict: the published cut-off needs 30 min of ECG at rest and the default anchor rule.");
        return;
    }
    QString comparison = tr("The 95 % CI includes the cut-off of %1");
    if (msPerMmHg.low > baroreflex::riskCutOff) comparison = tr("Above the cut-off of %1");
    if (msPerMmHg.high <= baroreflex::riskCutOff) comparison = tr("Below the cut-off of %1");
    result.lines.append(comparison.arg(withUnit(baroreflex::riskCutOff, 2, tr("ms/mmHg"))));
    result.note =
        tr("It applies only after an infarction, up to age 80: lower values indicated high risk (Barthel 2012).");
}

QString BaroreflexFormatter::cutOffNote(baroreflex::AnchorSource source)
{
    using enum baroreflex::AnchorSource;
    switch (source) {
    case PulseArrival: return tr("No risk cut-off has been established for this cuffless measure.");
    case Pressure: return {};
    case Interval: return tr("With RR anchors, this does not measure the baroreflex and has no cut-off.");
    }
    return {};
}

std::vector<ResultText> BaroreflexFormatter::formatSensitivities(const BaroreflexAssessment& assessment,
                                                                 std::span<const records::EarlierStudy> earlier)
{
    const auto makeDetailLines = [](const BprsaResult& response, const baroreflex::EstimateWithCi& estimate,
                                    const QString& unit) {
        return QStringList{formatConfidenceInterval(estimate, unit),
                           //: %1 says whether the result is significant, %2 is the number of anchor beats.
                           tr("%1, from %2 anchors").arg(formatSignificance(response)).arg(response.anchors.size())};
    };
    std::vector<ResultText> indices;
    if (assessment.response) {
        const BprsaResult& response = *assessment.response;
        // With anchors from the RR interval itself, the method is plain PRSA and does not measure the baroreflex.
        const QString caption =
            //: %1 is the signal from which the anchors were chosen, such as PAT.
            response.source == AnchorSource::Interval ? QStringLiteral("PRSA (%1)")
                                                      : tr("Baroreflex sensitivity (BPRSA, %1)");
        ResultText primary{caption.arg(displayName(response.source)), formatSensitivity(response),
                           makeDetailLines(response, response.indexMs, tr("ms")), cutOffNote(response.source)};
        if (!earlier.empty()) primary.lines.append(describeChange(response, earlier.back()));
        indices.push_back(primary);
    } else {
        indices.push_back({tr("Baroreflex sensitivity (BPRSA) not available"),
                           {},
                           {Formatter::formatMessage(assessment.response.error().message)},
                           {}});
    }
    if (const BprsaResult* response = assessment.pressureResponse(); response && response->msPerMmHg) {
        const baroreflex::EstimateWithCi& gain = *response->msPerMmHg;
        indices.push_back({tr("From measured pressure"),
                           withUnit(gain.value, 2, tr("ms/mmHg")),
                           makeDetailLines(*response, gain, tr("ms/mmHg")),
                           {}});
        addCutOffComparison(indices.back(), gain, assessment);
    }
    return indices;
}

std::vector<LabeledValue> BaroreflexFormatter::formatHrv(const BaroreflexAssessment& assessment)
{
    if (!assessment.variability) return {};
    const baroreflex::HeartRateVariability& hrv = *assessment.variability;
    const QString ms = tr("ms");
    const QString power = tr("ms²");
    std::vector<LabeledValue> values{
        {assessment.isFromPulses() ? tr("Pulse rate") : tr("Heart rate"), withUnit(hrv.heartRate(), 0, tr("/min"))},
        {tr("SDNN"), withUnit(hrv.sdnn, 1, ms)},
        {tr("RMSSD"), withUnit(hrv.rmssd, 1, ms)},
        {tr("pNN50"), withUnit(hrv.pnn50Percent, 1, tr("%"))},
        {tr("SD1, SD2"),
         /*: The values of SD1 and SD2. */ tr("%1, %2").arg(Formatter::number(hrv.sd1, 1), withUnit(hrv.sd2, 1, ms))},
        {tr("VLF power"), withUnit(hrv.veryLow, 0, power)},
        {tr("LF power"), withUnit(hrv.low, 0, power)},
        {tr("HF power"), withUnit(hrv.high, 0, power)},
        {tr("LF/HF"), withUnit(hrv.lfHfRatio(), 2, {})}};
    if (hrv.sdann)
        values.insert(values.end(),
                      {{tr("SDANN"), withUnit(hrv.sdann, 1, ms)}, {tr("SDNN index"), withUnit(hrv.sdnnIndex, 1, ms)}});
    return values;
}

std::vector<LabeledValue> BaroreflexFormatter::formatSecondaryMeasures(const BaroreflexAssessment& assessment)
{
    const QString gain = tr("ms/mmHg");
    std::vector<LabeledValue> values;
    if (assessment.response) {
        values.push_back({tr("Central slope"), withUnit(assessment.response->slopeMsPerBeat, 2, tr("ms/beat"))});
        if (const auto wave = findDominantOscillation(*assessment.response))
            values.push_back(
                //: The dominant oscillation of the BPRSA curve.
                {tr("Main oscillation"),
                 //: %1 is the amplitude of an oscillation.
                 tr("%1, period %2 beats")
                     .arg(withUnit(wave->amplitude, 1, tr("ms")), Formatter::number(wave->beats, 1))});
    }
    if (assessment.fromPressure)
        values.push_back({tr("BPRSA from pressure"), formatSensitivity(*assessment.fromPressure)});
    if (const auto& sequences = assessment.sequences)
        values.insert(values.end(),
                      {{tr("Sequence method"), withUnit(sequences->gain, 1, gain)},
                       {tr("Sequences"), /*: %1 is the number of sequences, %2 the lag in beats. */ tr("%1, at lag %2")
                                             .arg(sequences->count)
                                             .arg(sequences->lag)},
                       {tr("Effectiveness index"), withUnit(sequences->effectiveness, 2, {})}});
    if (assessment.xbrs) values.push_back({QStringLiteral("xBRS"), withUnit(assessment.xbrs, 1, gain)});
    if (const auto& spectral = assessment.spectralGain)
        values.insert(values.end(), {{tr("LF gain"), withUnit(spectral->low.gain, 1, gain)},
                                     {tr("LF coherence"), withUnit(spectral->low.coherence, 2, {})},
                                     {tr("HF gain"), withUnit(spectral->high.gain, 1, gain)},
                                     {tr("HF coherence"), withUnit(spectral->high.coherence, 2, {})}});
    return values;
}

std::vector<LabeledValue> BaroreflexFormatter::formatCentiles(const BaroreflexAssessment& assessment,
                                                              const clinical::Demographics& patient)
{
    const auto centiles = findHrvCentiles(assessment, patient);
    if (!centiles) return {};
    const auto format = [](Percent centile) {
        if (centile < 1) return QStringLiteral("< 1");
        return centile > 99 ? QStringLiteral("> 99") : Formatter::number(centile);
    };
    const bool isInGroup = patient.age >= centiles->fromAge && patient.age <= centiles->toAge;
    //: The age group of the reference values.
    const QString ages =
        isInGroup ? tr("%1 to %2") : /*: The patient is outside all age groups. */ tr("%1 to %2, the nearest");
    return {{tr("SDNN centile"), format(centiles->sdnn)},
            {tr("RMSSD centile"), format(centiles->rmssd)},
            {tr("Reference ages"), ages.arg(centiles->fromAge).arg(centiles->toAge)}};
}

std::vector<LabeledValue> BaroreflexFormatter::formatFurtherMeasures(const BaroreflexAssessment& assessment)
{
    // A study of the first release has none of these, and its signed report must not gain any.
    if (!assessment.variability || !assessment.rhythm) return {};
    const baroreflex::HeartRateVariability& hrv = *assessment.variability;
    const QString ms = tr("ms");
    std::vector<LabeledValue> values;
    const auto add = [&values](const QString& name, std::optional<double> value, int decimals,
                               const QString& unit = {}) {
        if (value) values.push_back({name, withUnit(value, decimals, unit)});
    };
    add(tr("Mean RR"), hrv.meanInterval, 0, ms);
    add(tr("Total power"), hrv.totalPower(), 0, tr("ms²"));
    //: The power in normalised units.
    add(tr("LF, normalised"), hrv.normalisedLow(), 1, tr("%"));
    //: The power in normalised units.
    add(tr("HF, normalised"), hrv.normalisedHigh(), 1, tr("%"));
    add(tr("Triangular index"), hrv.triangularIndex, 1);
    add(QStringLiteral("TINN"), hrv.tinn, 0, ms);
    add(QStringLiteral("DFA α1"), hrv.dfaAlpha1, 2);
    add(QStringLiteral("DFA α2"), hrv.dfaAlpha2, 2);
    add(tr("Sample entropy"), hrv.sampleEntropy, 2);
    add(tr("Approx. entropy"), hrv.approximateEntropy, 2);
    add(tr("Deceleration capacity"), hrv.decelerationCapacity, 1, ms);
    if (const auto& turbulence = assessment.turbulence) {
        add(tr("Turbulence onset"), turbulence->onset, 1, tr("%"));
        add(tr("Turbulence slope"), turbulence->slope, 1, tr("ms/beat"));
    }
    const baroreflex::Tachogram& beats = assessment.beats;
    const auto addColumn = [&](const QString& name, const Series& column, const QString& unit) {
        if (const auto statistics = summariseColumn(beats, column))
            values.push_back({name, Formatter::number(statistics->mean) + QStringLiteral(" ± ") +
                                        withUnit(statistics->deviation, 1, unit)});
    };
    addColumn(tr("Systolic ± SD"), beats.systolic, tr("mmHg"));
    addColumn(tr("Diastolic ± SD"), beats.diastolic, tr("mmHg"));
    addColumn(tr("MAP ± SD"), beats.meanPressure, tr("mmHg"));
    addColumn(tr("PAT ± SD"), beats.transitMs, ms);
    return values;
}

QString BaroreflexFormatter::formatUsableBeatCount(const baroreflex::Tachogram& beats)
{
    //: %1 is the number of usable beats, %2 the number of all beats.
    return tr("%1 of %2").arg(beats.count(IntervalExclusion::None)).arg(beats.size());
}

QString BaroreflexFormatter::describeUnusedTime(const baroreflex::Tachogram& beats)
{
    // Up to an interval is always lost at either end.
    constexpr Seconds minUnusedSeconds = 4;
    const Seconds unused = beats.duration() - beats.usableDuration();
    return beats.span && unused >= minUnusedSeconds ? tr("%1 min not used").arg(Formatter::formatMinutesSeconds(unused))
                                                    : QString();
}

QString BaroreflexFormatter::describeRecording(const BaroreflexAssessment& assessment,
                                               const records::BaroreflexStudy* study)
{
    QStringList facts;
    if (study)
        //: %1 is the date and time, %2 the user who imported the recording.
        facts = {(study->device.isEmpty() ? tr("Recorded %1, added by %2")
                                          : /*: %1 is the date and time, %2 the user. */ tr("Recorded %1 by %2"))
                     .arg(RecordFormatter::formatDateTime(study->at), study->user),
                 study->posture ? RecordFormatter::displayName(*study->posture) : QString()};
    return Formatter::joinItems(facts << tr("%1 min").arg(Formatter::formatMinutesSeconds(assessment.beats.duration()))
                                      //: %1 is a text such as "280 of 300".
                                      << tr("%1 beats usable").arg(formatUsableBeatCount(assessment.beats))
                                      << describeUnusedTime(assessment.beats));
}

QString BaroreflexFormatter::describeDataQuality(const BaroreflexAssessment& assessment)
{
    const baroreflex::Tachogram& beats = assessment.beats;
    QStringList causes;
    //: %1 is a number of excluded RR intervals.
    for (const auto& [omission, words] : {std::pair(IntervalExclusion::Ectopic, tr("%1 adjacent to an ectopic beat")),
                                          //: %1 is a number of excluded RR intervals.
                                          {IntervalExclusion::Artifact, tr("%1 due to artefacts")},
                                          //: %1 is a number of excluded RR intervals.
                                          {IntervalExclusion::Gap, tr("%1 at signal gaps")},
                                          //: %1 is a number of excluded RR intervals.
                                          {IntervalExclusion::Fibrillation, tr("%1 due to irregular rhythm")},
                                          //: %1 is a number of excluded RR intervals.
                                          {IntervalExclusion::Pause, tr("%1 as pauses")}})
        if (const std::size_t count = beats.count(omission); count > 0) causes.append(words.arg(count));
    QStringList sentences{//: %1 is a text such as "280 of 300".
                          tr("%1 RR intervals in %2 min are usable.")
                              .arg(formatUsableBeatCount(beats), Formatter::formatMinutesSeconds(beats.duration()))};
    if (!causes.isEmpty()) sentences.append(tr("Excluded: %1.").arg(causes.join(u", ")));
    if (const Series transit = withoutMissing(beats.maskExcluded(beats.transitMs)); !transit.empty())
        //: PAT is pulse arrival time; %1 is a number of RR intervals.
        sentences.append(tr("PAT is available for %1 of them, with a median of %2 ms.")
                             .arg(QString::number(transit.size()), Formatter::number(median(transit))));
    if (const Series systolic = withoutMissing(beats.maskExcluded(beats.systolic)); !systolic.empty())
        //: %1 is a number of RR intervals.
        sentences.append(tr("Systolic pressure is available for %1 of them, with a median of %2 mmHg.")
                             .arg(QString::number(systolic.size()), Formatter::number(median(systolic))));
    return sentences.join(u' ');
}

QString BaroreflexFormatter::anchorDescription(baroreflex::AnchorSource source, bool rise)
{
    using enum baroreflex::AnchorSource;
    switch (source) {
    case PulseArrival:
        return rise ? tr("any shortening of the pulse arrival time (PAT)")
                    : tr("any lengthening of the pulse arrival time (PAT)");
    case Pressure: return rise ? tr("any rise in systolic pressure") : tr("any fall in systolic pressure");
    case Interval: return rise ? tr("any lengthening of the RR interval") : tr("any shortening of the RR interval");
    }
    return {};
}

QString BaroreflexFormatter::describeParameters(const BaroreflexAssessment& assessment)
{
    const baroreflex::AnchorRule& rule = assessment.options.rule;
    const AnchorSource source = assessment.response ? assessment.response->source
                                                    : assessment.options.source.value_or(AnchorSource::PulseArrival);
    const bool rise = rule.direction == baroreflex::PressureDirection::Rise;
    const QString unit = source == AnchorSource::Pressure ? tr("mmHg") : tr("ms");
    QStringList anchors{anchorDescription(source, rise)};
    //: A condition for anchors; %1 is a value and %2 its unit.
    if (rule.threshold > 0) anchors.append(tr("by more than %1 %2").arg(QLocale().toString(rule.threshold), unit));
    //: A condition for anchors; %1 is a value and %2 its unit.
    if (rule.slope > 0) anchors.append(tr("faster than %1 %2/s").arg(QLocale().toString(rule.slope), unit));
    if (rule.beats > 1) anchors.append(tr("comparing means of %1 beats").arg(rule.beats));
    if (rule.lockOut > 0)
        anchors.append(tr("at least %1 s after the previous anchor").arg(QLocale().toString(rule.lockOut)));

    QStringList sentences{
        tr("Anchors: %1.").arg(anchors.join(u", ")),
        /*: The averaging window of BPRSA; %1 is a text such as "15 beats before". */ tr("Window: %1.")
            .arg(displayName(rule.sides))};
    //: %1 is a point of the pulse wave, such as "steepest upstroke".
    if (!assessment.channels.ppg.empty() && !assessment.isFromPulses())
        sentences.append(tr("PAT: R peak to %1.").arg(displayName(assessment.options.point)));
    const baroreflex::BaroreflexOptions& options = assessment.options;
    //: %1 is a text such as "the 6 central intervals".
    sentences.append(tr("Usable around each anchor: %1.").arg(displayName(rule.required)));
    if (options.from || options.to)
        sentences.append(
            tr("Analysed from %1 to %2.")
                .arg(Formatter::formatElapsedTime(assessment.beats.start(), 0),
                     Formatter::formatElapsedTime(assessment.beats.start() + assessment.beats.duration(), 0)));
    if (!options.excludesIntervals) sentences.append(tr("No interval was excluded."));
    if (options.detrends) sentences.append(tr("HRV is detrended below 0.035 Hz."));
    QStringList channels;
    for (const auto& [name, words] : {std::pair(assessment.channels.ecg, tr("ECG \"%1\"")),
                                      //: %1 is the name of a channel.
                                      {assessment.channels.ppg, tr("PPG \"%1\"")},
                                      {assessment.channels.arterial, tr("pressure \"%1\"")}})
        if (!name.empty()) channels.append(words.arg(QString::fromStdString(name)));
    sentences.append(channels.isEmpty() ? tr("Source: beat-to-beat table.")
                                        : tr("Channels: %1.").arg(channels.join(u", ")));
    if (assessment.pairing) sentences.append(describePairing(*assessment.pairing));
    return sentences.join(u' ');
}

QString BaroreflexFormatter::describePairing(baroreflex::RowPairing pairing)
{
    using enum baroreflex::RowPairing;
    switch (pairing) {
    case IntervalStarts:
        return tr("Row alignment: the time column shows that each row's RR interval starts at its beat.");
    case IntervalEnds: return tr("Row alignment: the time column shows that each row's RR interval ends at its beat.");
    case AssumedStart: break;
    }
    return tr("Row alignment: each row's RR interval is assumed to start at its beat, because there is no exact time "
              "column to confirm it.");
}

QString BaroreflexFormatter::describeMethods(const BaroreflexAssessment& assessment)
{
    // Studies of the first release, which have no rhythm, were tested by shuffling.
    QStringList sentences{
        assessment.rhythm
            ? tr("BPRSA value = (X(0) + X(1) - X(-1) - X(-2)) / 4, where X(0) is the RR interval that starts at the "
                 "anchor. "
                 "The confidence interval, the band and p come from a block bootstrap.")
            : tr("BPRSA value = (X(0) + X(1) - X(-1) - X(-2)) / 4, where X(0) is the RR interval that starts at the "
                 "anchor. "
                 "The confidence interval and band come from a block bootstrap, and p from a comparison with shuffled "
                 "anchors."),
        tr("HRV is computed from normal (NN) intervals. Spectrum: Welch's method with Hann windows of 120 s (VLF 256 "
           "s), after spline resampling at 4 Hz; LF is 0.04 to 0.15 Hz, and HF 0.15 to 0.4 Hz.")};
    if (assessment.variability && assessment.variability->shortTermSdnn)
        sentences.append(
            tr("Centiles compare five-minute values with those of healthy people lying at rest (Voss 2015)."));
    if (assessment.sequences)
        sentences.append(
            tr("Sequence method: at least three beats, steps of at least 1 mmHg and 5 ms, and a correlation of at "
               "least 0.85. The spectral gain is computed where the coherence exceeds 0.5."));
    sentences.append(tr("These results are not valid for a paced rhythm."));
    return sentences.join(u' ');
}

QString BaroreflexFormatter::describeReportStatus(const records::BaroreflexStudy& study, int version,
                                                  const std::optional<records::Signature>& signature)
{
    if (study.withdrawn) return tr("Withdrawn: entered in error");
    return RecordFormatter::describeSignatureStatus(version, signature);
}

QString BaroreflexFormatter::displayName(AnchorSource source)
{
    switch (source) {
    //: Signal from which anchors are chosen: pulse arrival time.
    case AnchorSource::PulseArrival: return tr("PAT");
    //: Signal from which anchors are chosen: systolic blood pressure.
    case AnchorSource::Pressure: return tr("systolic BP");
    //: Signal from which anchors are chosen.
    case AnchorSource::Interval: return tr("RR interval");
    }
    return {};
}

QString BaroreflexFormatter::displayName(baroreflex::PressureDirection direction)
{
    using enum baroreflex::PressureDirection;
    switch (direction) {
    case Rise: return tr("a rise in pressure");
    case Fall: return tr("a fall in pressure");
    }
    return {};
}

QString BaroreflexFormatter::displayName(baroreflex::PulseFiducial point)
{
    using enum baroreflex::PulseFiducial;
    switch (point) {
    //: A point of the pulse wave; follows "PAT to".
    case Steepest: return tr("steepest upstroke");
    //: A point of the pulse wave; follows "PAT to".
    case Foot: return tr("pulse foot (second derivative)");
    //: A point of the pulse wave; follows "PAT to".
    case FittedFoot: return tr("pulse foot (curve fit)");
    //: A point of the pulse wave; follows "PAT to".
    case Upstroke: return tr("smoothed upstroke");
    }
    return {};
}

QString BaroreflexFormatter::displayName(baroreflex::AnchorSides sides)
{
    using enum baroreflex::AnchorSides;
    switch (sides) {
    case Both: return tr("15 beats either side");
    case Before: return tr("15 beats before");
    case After: return tr("15 beats after");
    }
    return {};
}

QString BaroreflexFormatter::displayName(baroreflex::RequiredIntervals required)
{
    using enum baroreflex::RequiredIntervals;
    switch (required) {
    case Central: return tr("the 6 central intervals");
    case All: return tr("the whole window");
    }
    return {};
}

} // namespace sphygma::ui

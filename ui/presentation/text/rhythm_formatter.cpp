#include "ui/presentation/text/rhythm_formatter.h"

#include "ui/presentation/text/formatter.h"

namespace sphygma::ui {
namespace {

Series listStartTimes(std::span<const beats::Episode> episodes)
{
    return toSeries(episodes, std::mem_fn(&beats::Episode::from));
}

} // namespace

QString RhythmFormatter::classLetter(beats::BeatKind kind)
{
    return QString::fromLatin1(beats::classLetter(kind));
}

QString RhythmFormatter::className(beats::BeatKind kind)
{
    using enum beats::BeatKind;
    switch (kind) {
    //: A class of heartbeat.
    case Normal: return tr("Normal");
    //: A class of heartbeat.
    case Premature: return tr("Supraventricular");
    //: A class of heartbeat.
    case Aberrant: return tr("Ventricular");
    //: A class of heartbeat.
    case LowConfidence: return tr("Unclassified");
    }
    return {};
}

QString RhythmFormatter::formatRate(PerMinute rate)
{
    return tr("%1 /min").arg(Formatter::number(rate));
}

QString RhythmFormatter::formatFibrillation(const beats::Rhythm& rhythm)
{
    //: The recording has too few usable beats to look for atrial fibrillation.
    if (!rhythm.fibrillationBurden) return tr("too few beats");
    //: No atrial fibrillation, or no pause, was found.
    if (rhythm.fibrillation.empty()) return tr("none found");
    //: %1 is the share of the time in atrial fibrillation.
    return tr("%1 %, %n episode(s)", nullptr, static_cast<int>(rhythm.fibrillation.size()))
        .arg(Formatter::number(*rhythm.fibrillationBurden, 1));
}

void RhythmFormatter::addEctopy(std::vector<RhythmFinding>& findings, const beats::Rhythm& rhythm,
                                const beats::Ectopy& ectopy, beats::BeatKind kind)
{
    const QString letter = classLetter(kind);
    //: %1 is the letter of a class of heartbeats: S, V or Q.
    findings.push_back(
        {{tr("%1 beats").arg(letter),
          //: %1 is a number of beats, %2 their share of all beats.
          tr("%1 (%2 %)").arg(QString::number(ectopy.count), Formatter::number(rhythm.burdenPercent(ectopy), 1))},
         {},
         kind});
    const auto addEpisodes = [&](const QString& name, const std::vector<beats::Episode>& episodes) {
        if (!episodes.empty())
            findings.push_back({{name.arg(letter), QString::number(episodes.size())}, listStartTimes(episodes)});
    };
    //: Pairs of ectopic beats; %1 is S or V.
    addEpisodes(tr("%1 couplets"), ectopy.couplets);
    if (!ectopy.runs.empty()) {
        const beats::EctopicRun& longest = ectopy.longestRun();
        //: Three or more ectopic beats in a row; %1 is S or V.
        findings.push_back({{tr("%1 runs").arg(letter), QString::number(ectopy.runs.size())},
                            toSeries(ectopy.runs, [](const beats::EctopicRun& run) { return run.time.from; })});
        const auto addRun = [&](const QString& name, const beats::EctopicRun& run) {
            //: %1 is at least 3, and %2 is a heart rate with its unit.
            const QString value = tr("%1 beats, %2").arg(QString::number(run.beats), formatRate(run.rate()));
            findings.push_back({{name.arg(letter), value}, {run.time.from}});
        };
        //: %1 is S or V.
        addRun(tr("Longest %1 run"), longest);
        const auto fast = ectopy.longestTachycardia();
        //: The longest run that is faster than 100 per minute; %1 is S or V.
        if (fast && *fast != longest) addRun(tr("%1 tachycardia"), *fast);
    }
    //: Followed by the number of episodes; %1 is S or V.
    addEpisodes(tr("%1 bigeminy"), ectopy.bigeminy);
    //: Followed by the number of episodes; %1 is S or V.
    addEpisodes(tr("%1 trigeminy"), ectopy.trigeminy);
}

std::vector<RhythmFinding> RhythmFormatter::listFindings(const beats::Rhythm& rhythm)
{
    std::vector<RhythmFinding> findings{
        {{rhythm.isFromEcg() ? tr("Pauses ≥ 2 s") : tr("Intervals ≥ 2 s"),
          rhythm.pauses.empty() ? tr("none found") : QString::number(rhythm.pauses.size())},
         listStartTimes(rhythm.pauses)}};
    if (!rhythm.pauses.empty())
        findings.push_back({{rhythm.isFromEcg() ? tr("Longest pause") : tr("Longest interval"),
                             tr("%1 s").arg(Formatter::number(rhythm.longestPause().duration(), 1))},
                            {rhythm.longestPause().from}});
    findings.push_back({{tr("Atrial fibrillation"), formatFibrillation(rhythm)}, listStartTimes(rhythm.fibrillation)});
    if (rhythm.isFromEcg()) {
        addEctopy(findings, rhythm, *rhythm.ventricular, beats::BeatKind::Aberrant);
        addEctopy(findings, rhythm, *rhythm.supraventricular, beats::BeatKind::Premature);
    }
    if (rhythm.unclassifiedCount > 0)
        addEctopy(findings, rhythm, {rhythm.unclassifiedCount, {}, {}, {}, {}}, beats::BeatKind::LowConfidence);
    //: The lowest heart rate.
    if (rhythm.slowest)
        findings.push_back({{tr("Minimum rate"), formatRate(rhythm.slowest->rate)}, {rhythm.slowest->time.from}});
    //: The mean heart rate.
    findings.push_back({{tr("Mean rate"), formatRate(rhythm.meanRate)}});
    //: The highest heart rate.
    if (rhythm.fastest)
        findings.push_back({{tr("Maximum rate"), formatRate(rhythm.fastest->rate)}, {rhythm.fastest->time.from}});
    return findings;
}

std::vector<LabeledValue> RhythmFormatter::formatFindings(const beats::Rhythm& rhythm)
{
    std::vector<LabeledValue> values;
    for (const RhythmFinding& finding : listFindings(rhythm))
        values.push_back(finding.text);
    return values;
}

QString RhythmFormatter::describeBasis(const beats::Rhythm& rhythm)
{
    //: %1 is a duration such as 29:58.
    return (rhythm.isFromEcg()
                ? tr("Automatic findings in %1 of readable ECG. A physician must confirm them. S: supraventricular, V: "
                     "ventricular, Q: unclassified.")
                //: %1 is a duration such as 29:58.
                : tr("Automatic findings in %1 of RR intervals, without an ECG. A physician must confirm them."))
        .arg(Formatter::formatElapsedTime(rhythm.analysedDuration, 0));
}

QString RhythmFormatter::describePause(const beats::Episode& pause)
{
    return tr("Pause of %1 s").arg(Formatter::number(pause.duration(), 1));
}

QString RhythmFormatter::stripTitle(const beats::EcgStrip& strip)
{
    using enum beats::StripSubject;
    switch (strip.subject) {
    case Pause: return describePause(strip.finding);
    case VentricularTachycardia: return tr("Longest ventricular tachycardia");
    case VentricularRun: return tr("Longest ventricular run");
    case Fibrillation: return tr("Atrial fibrillation");
    case SupraventricularRun: return tr("Longest supraventricular run");
    case VentricularBeat: return tr("Ventricular beat");
    case SupraventricularBeat: return tr("Supraventricular beat");
    case Slowest: return tr("Minimum rate");
    case Fastest: return tr("Maximum rate");
    case Typical: return tr("Middle of the recording");
    }
    return {};
}

QString RhythmFormatter::describeStrip(const beats::EcgStrip& strip)
{
    //: %1 is the time in the recording at which an ECG strip begins.
    return Formatter::joinItems(
        {stripTitle(strip), tr("strip from %1").arg(Formatter::formatElapsedTime(strip.signal.start, 0))});
}

} // namespace sphygma::ui

#include "core/baroreflex/assessment.h"

#include "core/base/text.h"
#include "core/base/version.h"
#include "core/signal/statistics.h"
#include "core/signal/unit_names.h"

#include <algorithm>

namespace sphygma::baroreflex {
namespace {

void addPressure(Assessment& found, const beats::Detection& detection, const Source& source)
{
    const auto line = beats::withPressureLine(detection, source.names);
    if (!line) return;
    const Channel& channel = source.recording->channels[line->pulse->channel];
    const auto unit = findUnit(channel.unit);
    if (channel.unit.empty() || (unit && unit->quantity == Quantity::Pressure))
        found.beats.systolic = systolicOf(analyse(*line, source.edits), channel, unit ? unit->size : 1);
    if (found.beats.systolic.empty())
        found.warnings.push_back(
            Message::tr("\"%1\" gives no systolic pressures in mmHg that follow the R peaks.").arg(channel.name));
    else
        found.channels.arterial = channel.name;
}

Result<void> addBeatsOfRecording(Assessment& found, const Source& source, const beats::Detection& detection,
                                 const beats::Analysis& analysis)
{
    if (!detection.ecg)
        return fail(ErrorKind::NoChannel, Message::tr("The baroreflex needs an ECG. The channels are: %1.")
                                              .arg(joined(source.recording->channelNames(), ", ")));
    const std::vector<Channel>& channels = source.recording->channels;
    if (detection.ecgLooksLikePulse && source.names.ecg.empty())
        return fail(
            ErrorKind::NoChannel,
            Message::tr("%1 If it is the ECG, choose it as the ECG channel.").arg(detection.nameConflicts.back()));
    found.beats = tachogramOf(analysis, found.options.point);
    found.warnings = analysis.warnings;
    found.channels.ecg = channels[detection.ecg->channel].name;
    if (detection.pulse) found.channels.ppg = channels[detection.pulse->channel].name;
    if (found.beats.size() > 0) addPressure(found, detection, source);
    if (source.edits != beats::Edits()) found.warnings.push_back(Message::tr("The beats were corrected by hand."));
    return {};
}

bool mostlyFibrillates(const Tachogram& beats)
{
    return beats.count(Omission::Fibrillation) > beats.count(Omission::None);
}

Result<Response> mainResponseOf(const Assessment& found, AnchorSource source)
{
    const Tachogram& beats = found.beats;
    const auto percentOf = [&beats](Omission omission) {
        return 100 * real(beats.count(omission)) / real(beats.size());
    };
    if (beats.size() == 0)
        return fail(ErrorKind::NoBeats, Message::tr("The ECG has no usable beats. Check the electrodes."));
    if (mostlyFibrillates(beats))
        return fail(ErrorKind::Fibrillation,
                    Message::tr("For %1 % of the beats the rhythm is irregular, as in atrial fibrillation. The "
                                "baroreflex and heart-rate variability can be measured only in sinus rhythm.")
                        .arg(percentOf(Omission::Fibrillation)));
    if ((source == AnchorSource::Transit && beats.transitMs.empty()) ||
        (source == AnchorSource::Pressure && beats.systolic.empty()))
        return fail(ErrorKind::TooFewAnchors,
                    Message::tr("There are no anchors: it takes a pulse, or a pressure, that follows the beats."));

    auto response = responseOf(beats, source, found.options.rule);
    if (response) return response;
    const Message& cause = response.error().message;
    return fail(ErrorKind::TooFewAnchors,
                beats.count(Omission::None) == beats.size()
                    ? Message::tr("%1 The recording has %2 beats.").arg(cause).arg(beats.size())
                    : Message::tr("%1 Of the %2 intervals, %3 lie beside an ectopic beat, and %4 are left out for "
                                  "other reasons.")
                          .arg(cause)
                          .arg(beats.size())
                          .arg(beats.count(Omission::Ectopic))
                          .arg(beats.size() - beats.count(Omission::None) - beats.count(Omission::Ectopic)));
}

void addCautions(Assessment& found)
{
    constexpr std::size_t fewAnchors = 60;
    constexpr Milliseconds rigid = 3;
    if (const std::size_t irregular = found.beats.count(Omission::Fibrillation); irregular > 0)
        found.warnings.push_back(
            Message::tr("%1 beats are irregular, as in atrial fibrillation, and were left out. Look at the ECG.")
                .arg(irregular));
    if (found.response && found.response->anchors.size() < fewAnchors)
        found.warnings.push_back(Message::tr("The index rests on only %1 anchors. A longer recording would be surer.")
                                     .arg(found.response->anchors.size()));
    if (found.isTooFast())
        found.warnings.push_back(
            Message::tr("The heart rate is %1 a minute. Was the patient at rest, and in sinus rhythm?")
                .arg(found.variability->heartRate()));
    if (found.variability && found.variability->rmssd < rigid)
        found.warnings.push_back(
            Message::tr("The intervals hardly vary. If the heart is paced, none of these figures means anything."));
}

Assessment begun(const Source& source, const Options& options)
{
    Assessment found;
    found.options = options;
    found.origin = source.origin();
    found.software = version();
    return found;
}

/// All that follows from its beats.
Result<Assessment> concluded(Assessment found)
{
    const Options& options = found.options;
    const bool pressure = !found.beats.systolic.empty();
    if (options.source == AnchorSource::Pressure && !pressure && found.beats.size() > 0)
        return fail(ErrorKind::NoChannel, Message::tr("Anchors from pressure need an arterial or finger pressure in "
                                                      "mmHg, or a column sbp_mmHg. There is none."));

    const bool onlyPressure = pressure && found.beats.transitMs.empty();
    found.response =
        mainResponseOf(found, options.source.value_or(onlyPressure ? AnchorSource::Pressure : AnchorSource::Transit));
    if (mostlyFibrillates(found.beats)) return found;

    found.variability = variabilityOf(found.beats);
    if (pressure && found.variability) {
        found.sequences = sequencesOf(found.beats, options.lag);
        found.spectralGain = spectralGainOf(found.beats);
    }
    if (pressure && !onlyPressure && !options.source)
        if (auto response = responseOf(found.beats, AnchorSource::Pressure, options.rule))
            found.fromPressure = std::move(*response);
    addCautions(found);
    return found;
}

/// The wrong pairing makes a sound reflex look weak, so an assumed one is tried the other way too.
void warnIfPairingMatters(Assessment& found)
{
    constexpr double muchHigher = 1.5;
    if (found.pairing != RowPairing::AssumedStart || !found.response) return;
    Tachogram shifted = found.beats;
    for (Series* column : {&shifted.transitMs, &shifted.systolic}) {
        if (column->empty()) continue;
        column->pop_back();
        column->insert(column->begin(), missing);
    }
    const auto other = responseOf(shifted, found.response->source, found.options.rule);
    const auto& index = found.response->indexMs;
    if (other && other->indexMs.low > std::max(index.high, 0.0) && other->indexMs.value > muchHigher * index.value)
        found.warnings.push_back(
            Message::tr("No exact time column shows which beat each interval belongs to. If each row's interval ends "
                        "at its beat, the index is %1 ms instead. Export the table with the beats' times.")
                .arg(other->indexMs.value, 2));
}

} // namespace

bool Assessment::isTooFast() const
{
    constexpr PerMinute fastestAtRest = 110;
    return variability && variability->heartRate() > fastestAtRest;
}

const Response* Assessment::pressureResponse() const
{
    if (response && response->source == AnchorSource::Pressure) return &*response;
    return fromPressure ? &*fromPressure : nullptr;
}

Result<Assessment> assess(const Source& source, const Options& options)
{
    if (!source.table) {
        const auto detection = detect(source.recording, source.edits.channelsOr(source.names));
        if (!detection) return std::unexpected(detection.error());
        return assess(source, *detection, analyse(*detection, source.edits), options);
    }
    const auto aligned = alignBeats(*source.table);
    if (!aligned) return std::unexpected(aligned.error());
    Assessment found = begun(source, options);
    found.beats = tachogramOf(*aligned);
    found.warnings = aligned->table.warnings;
    if (!found.beats.systolic.empty() || !found.beats.transitMs.empty()) found.pairing = aligned->pairing;
    const auto valuesIn = [](const auto& beats) {
        return known(beats.systolic).size() + known(beats.transitMs).size();
    };
    if (const std::size_t dropped = valuesIn(aligned->table) - valuesIn(found.beats); dropped > 0)
        found.warnings.push_back(
            Message::tr("Pressures or transit times that cannot be true were left out: %1.").arg(dropped));
    auto result = concluded(std::move(found));
    if (result) warnIfPairingMatters(*result);
    return result;
}

Result<Assessment> assess(const Source& source, const beats::Detection& detection, const beats::Analysis& analysis,
                          const Options& options)
{
    Assessment found = begun(source, options);
    if (const auto added = addBeatsOfRecording(found, source, detection, analysis); !added)
        return std::unexpected(added.error());
    return concluded(std::move(found));
}

bool areComparable(const Options& a, AnchorSource sourceOfA, const Options& b, AnchorSource sourceOfB)
{
    return sourceOfA == sourceOfB && a.rule == b.rule && (sourceOfA != AnchorSource::Transit || a.point == b.point);
}

} // namespace sphygma::baroreflex

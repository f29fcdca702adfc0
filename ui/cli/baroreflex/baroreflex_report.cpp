#include "ui/cli/baroreflex/baroreflex_report.h"

#include "core/baroreflex/beat_pressures.h"
#include "core/baroreflex/hrv_centiles.h"
#include "core/base/text.h"
#include "core/formats/text/table_writer.h"
#include "ui/cli/beats/rhythm_report.h"
#include "ui/presentation/text/baroreflex_formatter.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

/// Converts `value` to a JSON object. If `value` is null, the object has the same keys with null values.
template <typename T, typename Keys>
Json toJsonOrNulls(const T* value, const Keys& convert)
{
    Json json = convert(value ? *value : T());
    if (!value)
        for (Json& each : json)
            each = nullptr;
    return json;
}

template <typename T>
const T* pointerTo(const std::optional<T>& value)
{
    return value ? &*value : nullptr;
}

Json bprsaResponseToJson(const baroreflex::BprsaResult& response)
{
    return {{"index_ms", rounded(response.indexMs.value, 4)},
            {"index_low_ms", rounded(response.indexMs.low, 4)},
            {"index_high_ms", rounded(response.indexMs.high, 4)},
            {"p", rounded(response.chance, 3)},
            {"anchors", response.anchors.size()},
            {"anchors_from", toString(response.source)},
            {"slope_ms_per_beat", rounded(response.slopeMsPerBeat, 4)},
            {"curve_ms", rounded(response.curveMs, 4)},
            {"band_ms", rounded(response.bandMs, 4)},
            {"curve_spectrum_ms", rounded(response.spectrum.values, 4)}};
}

Json pressureResponseToJson(const baroreflex::BprsaResult& response)
{
    const baroreflex::EstimateWithCi gain = response.msPerMmHg.value_or(baroreflex::EstimateWithCi());
    return {{"index_ms_per_mmHg", rounded(gain.value, 4)},
            {"index_low_ms_per_mmHg", rounded(gain.low, 4)},
            {"index_high_ms_per_mmHg", rounded(gain.high, 4)},
            {"pressure_index_ms", rounded(response.indexMs.value, 4)}};
}

Json sequencesToJson(const baroreflex::SequenceResult& sequences)
{
    return {{"sequence_ms_per_mmHg", rounded(sequences.gain, 4)},
            {"sequences", sequences.count},
            {"sequence_lag", sequences.lag},
            {"effectiveness_index", rounded(sequences.effectiveness, 3)}};
}

Json spectralGainToJson(const baroreflex::SpectralGain& spectral)
{
    return {{"lf_gain_ms_per_mmHg", rounded(spectral.low.gain, 3)},
            {"lf_coherence", rounded(spectral.low.coherence, 3)},
            {"hf_gain_ms_per_mmHg", rounded(spectral.high.gain, 3)},
            {"hf_coherence", rounded(spectral.high.coherence, 3)}};
}

Json hrvToJson(const baroreflex::HeartRateVariability& hrv)
{
    return {{"heart_rate", rounded(hrv.heartRate(), 2)},
            {"sdnn_ms", rounded(hrv.sdnn, 4)},
            {"rmssd_ms", rounded(hrv.rmssd, 4)},
            {"pnn50_percent", rounded(hrv.pnn50Percent, 2)},
            {"sd1_ms", rounded(hrv.sd1, 4)},
            {"sd2_ms", rounded(hrv.sd2, 4)},
            {"sdann_ms", rounded(hrv.sdann, 4)},
            {"sdnn_index_ms", rounded(hrv.sdnnIndex, 4)},
            {"vlf_ms2", rounded(hrv.veryLow, 3)},
            {"lf_ms2", rounded(hrv.low, 3)},
            {"hf_ms2", rounded(hrv.high, 3)},
            {"lf_over_hf", rounded(hrv.lfHfRatio(), 3)}};
}

Json assessmentToJson(const baroreflex::BaroreflexAssessment& assessment)
{
    Json json = toJsonOrNulls(assessment.response ? &*assessment.response : nullptr, bprsaResponseToJson);
    json.update(toJsonOrNulls(assessment.pressureResponse(), pressureResponseToJson));
    json.update(toJsonOrNulls(pointerTo(assessment.sequences), sequencesToJson));
    json.update(toJsonOrNulls(pointerTo(assessment.spectralGain), spectralGainToJson));
    json["hrv"] = toJsonOrNulls(pointerTo(assessment.variability), hrvToJson);
    json["duration_s"] = rounded(assessment.beats.duration(), 1);
    json["intervals"] = assessment.beats.size();
    json["usable"] = assessment.beats.count(baroreflex::IntervalExclusion::None);
    for (const auto omission : enumValues<baroreflex::IntervalExclusion>())
        if (omission != baroreflex::IntervalExclusion::None && omission != baroreflex::IntervalExclusion::Pause)
            json["left_out"][toString(omission)] = assessment.beats.count(omission);
    json["simulated"] = assessment.origin == Origin::Simulated;
    json["parameters"] = ui::BaroreflexFormatter::describeParameters(assessment).toStdString();
    json["software"] = assessment.software;
    json["pairing"] = assessment.pairing ? Json(toString(*assessment.pairing)) : Json();
    return json;
}

Json furtherHrvToJson(const baroreflex::HeartRateVariability& hrv)
{
    return {{"mean_rr_ms", rounded(hrv.meanInterval, 4)},
            {"total_ms2", rounded(hrv.totalPower(), 3)},
            {"lf_nu", rounded(hrv.normalisedLow(), 2)},
            {"hf_nu", rounded(hrv.normalisedHigh(), 2)},
            {"triangular_index", rounded(hrv.triangularIndex, 4)},
            {"tinn_ms", rounded(hrv.tinn, 1)},
            {"dfa_alpha1", rounded(hrv.dfaAlpha1, 4)},
            {"dfa_alpha2", rounded(hrv.dfaAlpha2, 4)},
            {"sample_entropy", rounded(hrv.sampleEntropy, 4)},
            {"approximate_entropy", rounded(hrv.approximateEntropy, 4)},
            {"deceleration_capacity_ms", rounded(hrv.decelerationCapacity, 3)}};
}

/// Returns the keys that the first release did not have. They are kept apart, because their CSV columns come last.
Json furtherResultsToJson(const baroreflex::BaroreflexAssessment& assessment, const clinical::Demographics& patient)
{
    const baroreflex::Tachogram& beats = assessment.beats;
    Json json{{"hrv", toJsonOrNulls(pointerTo(assessment.variability), furtherHrvToJson)},
              {"xbrs_ms_per_mmHg", rounded(assessment.xbrs, 3)},
              {"signs_of_activity", assessment.variability ? Json(!assessment.isAtRest) : Json()},
              {"pulse_rate_variability", assessment.isFromPulses()},
              {"usable_s", rounded(beats.usableDuration(), 1)}};
    json["left_out"]["pause"] = beats.count(baroreflex::IntervalExclusion::Pause);
    json["turbulence"] = toJsonOrNulls(pointerTo(assessment.turbulence), [](const baroreflex::Turbulence& turbulence) {
        return Json{{"onset_percent", rounded(turbulence.onset, 2)},
                    {"slope_ms", rounded(turbulence.slope, 2)},
                    {"beats", turbulence.beats}};
    });
    const auto centiles = findHrvCentiles(assessment, patient);
    json["centiles"] = toJsonOrNulls(pointerTo(centiles), [](const baroreflex::HrvCentiles& found) {
        return Json{{"sdnn", rounded(found.sdnn, 1)},
                    {"rmssd", rounded(found.rmssd, 1)},
                    {"from_age", found.fromAge},
                    {"to_age", found.toAge}};
    });
    for (const auto& [meanKey, deviationKey, column] : {std::tuple("systolic", "systolic_sd", &beats.systolic),
                                                        {"diastolic", "diastolic_sd", &beats.diastolic},
                                                        {"mean_pressure", "mean_pressure_sd", &beats.meanPressure},
                                                        {"transit_ms", "transit_sd_ms", &beats.transitMs}}) {
        const auto statistics = summariseColumn(beats, *column);
        json[meanKey] = statistics ? rounded(statistics->mean, 2) : Json();
        json[deviationKey] = statistics ? rounded(statistics->deviation, 2) : Json();
    }
    return json;
}

std::string formatAssessment(const baroreflex::BaroreflexAssessment& assessment,
                             std::span<const records::EarlierStudy> earlier, const clinical::Demographics& patient)
{
    using ui::BaroreflexFormatter;
    std::string text;
    for (const ui::ResultText& index : BaroreflexFormatter::formatSensitivities(assessment, earlier)) {
        if (index.value.isEmpty()) continue;
        text += fmt::format("  {}: {}{}\n", index.caption.toStdString(), index.value.toStdString(),
                            assessment.origin == Origin::Simulated ? "  [simulated]" : "");
        for (const QString& line : index.lines + QStringList(index.note))
            if (!line.isEmpty()) text += "    " + line.toStdString() + '\n';
    }
    for (const auto& figures :
         {BaroreflexFormatter::formatSecondaryMeasures(assessment), BaroreflexFormatter::formatHrv(assessment),
          BaroreflexFormatter::formatCentiles(assessment, patient),
          BaroreflexFormatter::formatFurtherMeasures(assessment)})
        for (const ui::LabeledValue& figure : figures)
            text += fmt::format("  {:20} {}\n", figure.name.toStdString(), figure.value.toStdString());
    return text + fmt::format("  {}\n  {}\n", BaroreflexFormatter::describeDataQuality(assessment).toStdString(),
                              BaroreflexFormatter::describeParameters(assessment).toStdString());
}

/// Returns the JSON pointer to each value that is not a list.
std::vector<Json::json_pointer> listScalarColumns(const Json& json)
{
    const Json flat = json.flatten();
    std::vector<Json::json_pointer> columns;
    for (const auto& item : flat.items())
        if (!item.key().ends_with("/0")) columns.emplace_back(item.key());
    return columns;
}

std::vector<Json::json_pointer> listBaroreflexColumns()
{
    baroreflex::BaroreflexAssessment blank;
    blank.response->curveMs = blank.response->bandMs = blank.response->spectrum.values = {0};
    return listScalarColumns(assessmentToJson(blank));
}

/// These columns follow the notes, so that those of the first release keep their positions.
std::vector<Json::json_pointer> listFurtherColumns()
{
    Json json = furtherResultsToJson({}, {});
    json["rhythm"] = {{"af_burden_percent", 0}, {"s_count", 0}, {"v_count", 0}};
    return listScalarColumns(json);
}

std::string formatColumnTitle(const Json::json_pointer& column)
{
    const std::string group = column.parent_pointer().empty() ? "" : column.parent_pointer().back();
    return ',' + (isInWordList(group, "left_out turbulence centiles") ? group + '_' : "") + column.back();
}

std::string formatColumnValue(const Json::json_pointer& column, const Json& json)
{
    const Json value = json.contains(column) ? json.at(column) : Json();
    if (value.is_null()) return ",";
    return ',' + (value.is_string() ? formats::escapeCsvCell(value.get<std::string>()) : value.dump());
}

std::optional<Error> findFailure(const baroreflex::BaroreflexAssessment& assessment, MainResult wanted)
{
    if (wanted == MainResult::Sensitivity)
        return assessment.response ? std::nullopt : std::optional(assessment.response.error());
    if (assessment.variability) return std::nullopt;
    if (!assessment.response && assessment.response.error().kind != ErrorKind::TooFewAnchors)
        return assessment.response.error();
    return Error{
        ErrorKind::NoBeats,
        Message::tr("There are too few successive normal intervals for heart rate variability: %1 of %2 are usable.")
            .arg(assessment.beats.count(baroreflex::IntervalExclusion::None))
            .arg(assessment.beats.size())};
}

} // namespace

Report makeBaroreflexReport(const baroreflex::BaroreflexAssessment& assessment,
                            std::span<const records::EarlierStudy> earlier, const clinical::Demographics& patient,
                            MainResult wanted)
{
    Report report{formatAssessment(assessment, earlier, patient), assessmentToJson(assessment), assessment.warnings,
                  findFailure(assessment, wanted)};
    report.json.update(furtherResultsToJson(assessment, patient), true);
    addRhythm(report, assessment.rhythm);
    if (const auto centiles = findHrvCentiles(assessment, patient);
        centiles && (patient.age < centiles->fromAge || patient.age > centiles->toAge))
        report.warnings.push_back(Message::tr("There are no reference values for this age, so the centiles are those "
                                              "of the nearest group, %1 to %2 years.")
                                      .arg(centiles->fromAge)
                                      .arg(centiles->toAge));
    return report;
}

BaroreflexCsvTable::BaroreflexCsvTable() : m_csv("file")
{
    for (const Json::json_pointer& column : listBaroreflexColumns())
        m_csv += formatColumnTitle(column);
    m_csv += ",error,notes";
    for (const Json::json_pointer& column : listFurtherColumns())
        m_csv += formatColumnTitle(column);
    m_csv += '\n';
}

void BaroreflexCsvTable::add(const std::string& file, const Report& report)
{
    m_csv += formats::escapeCsvCell(file);
    for (const Json::json_pointer& column : listBaroreflexColumns())
        m_csv += formatColumnValue(column, report.json);
    std::string notes = report.failure ? report.failure->message.english() : "";
    for (const Message& warning : report.warnings)
        notes += (notes.empty() ? "" : " ") + warning.english();
    m_csv += fmt::format(",{},{}", report.failure ? toString(report.failure->kind) : "", formats::escapeCsvCell(notes));
    for (const Json::json_pointer& column : listFurtherColumns())
        m_csv += formatColumnValue(column, report.json);
    m_csv += '\n';
}

} // namespace sphygma::cli

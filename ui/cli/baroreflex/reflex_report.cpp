#include "ui/cli/baroreflex/reflex_report.h"

#include "core/formats/text/table_writer.h"
#include "ui/presentation/text/reflex_wording.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

/// An object whose keys are null without a `value`.
template <typename T, typename Keys>
Json keysOrNulls(const T* value, const Keys& keysOf)
{
    Json json = keysOf(value ? *value : T());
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

Json keysOfResponse(const baroreflex::Response& response)
{
    return {{"index_ms", rounded(response.indexMs.value, 4)},
            {"index_low_ms", rounded(response.indexMs.low, 4)},
            {"index_high_ms", rounded(response.indexMs.high, 4)},
            {"p", rounded(response.chance, 3)},
            {"anchors", response.anchors.size()},
            {"anchors_from", nameOf(response.source)},
            {"slope_ms_per_beat", rounded(response.slopeMsPerBeat, 4)},
            {"curve_ms", rounded(response.curveMs, 4)},
            {"band_ms", rounded(response.bandMs, 4)},
            {"curve_spectrum_ms", rounded(response.spectrum.values, 4)}};
}

Json keysOfPressure(const baroreflex::Response& response)
{
    const baroreflex::Estimate gain = response.msPerMmHg.value_or(baroreflex::Estimate());
    return {{"index_ms_per_mmHg", rounded(gain.value, 4)},
            {"index_low_ms_per_mmHg", rounded(gain.low, 4)},
            {"index_high_ms_per_mmHg", rounded(gain.high, 4)},
            {"pressure_index_ms", rounded(response.indexMs.value, 4)}};
}

Json keysOfSequences(const baroreflex::Sequences& sequences)
{
    return {{"sequence_ms_per_mmHg", rounded(sequences.gain, 4)},
            {"sequences", sequences.count},
            {"sequence_lag", sequences.lag},
            {"effectiveness_index", rounded(sequences.effectiveness, 3)}};
}

Json keysOfSpectralGain(const baroreflex::SpectralGain& spectral)
{
    return {{"lf_gain_ms_per_mmHg", rounded(spectral.low.gain, 3)},
            {"lf_coherence", rounded(spectral.low.coherence, 3)},
            {"hf_gain_ms_per_mmHg", rounded(spectral.high.gain, 3)},
            {"hf_coherence", rounded(spectral.high.coherence, 3)}};
}

Json keysOfVariability(const baroreflex::Variability& hrv)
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
            {"lf_over_hf", rounded(hrv.lowOverHigh(), 3)}};
}

Json jsonOfAssessment(const baroreflex::Assessment& found)
{
    Json json = keysOrNulls(found.response ? &*found.response : nullptr, keysOfResponse);
    json.update(keysOrNulls(found.pressureResponse(), keysOfPressure));
    json.update(keysOrNulls(pointerTo(found.sequences), keysOfSequences));
    json.update(keysOrNulls(pointerTo(found.spectralGain), keysOfSpectralGain));
    json["hrv"] = keysOrNulls(pointerTo(found.variability), keysOfVariability);
    json["duration_s"] = rounded(found.beats.duration(), 1);
    json["intervals"] = found.beats.size();
    json["usable"] = found.beats.count(baroreflex::Omission::None);
    for (const auto omission : allOf<baroreflex::Omission>())
        if (omission != baroreflex::Omission::None) json["left_out"][nameOf(omission)] = found.beats.count(omission);
    json["simulated"] = found.origin == Origin::Simulated;
    json["parameters"] = ui::ReflexWording::parametersOf(found).toStdString();
    json["software"] = found.software;
    json["pairing"] = found.pairing ? Json(nameOf(*found.pairing)) : Json();
    return json;
}

std::string textOfAssessment(const baroreflex::Assessment& found, std::span<const records::Visit> earlier)
{
    using ui::ReflexWording;
    std::string text;
    for (const ui::IndexWords& index : ReflexWording::indicesOf(found, earlier)) {
        if (index.value.isEmpty()) continue;
        text += fmt::format("  {}: {}{}\n", index.caption.toStdString(), index.value.toStdString(),
                            found.origin == Origin::Simulated ? "  [simulated]" : "");
        for (const QString& line : index.lines + QStringList(index.note))
            if (!line.isEmpty()) text += "    " + line.toStdString() + '\n';
    }
    for (const auto& figures : {ReflexWording::otherMeasuresOf(found), ReflexWording::variabilityOf(found)})
        for (const ui::NamedFigure& figure : figures)
            text += fmt::format("  {:20} {}\n", figure.name.toStdString(), figure.value.toStdString());
    return text + fmt::format("  {}\n  {}\n", ReflexWording::qualityOf(found).toStdString(),
                              ReflexWording::parametersOf(found).toStdString());
}

/// Where each column's value stands in the JSON.
std::vector<Json::json_pointer> reflexColumns()
{
    baroreflex::Assessment blank;
    blank.response->curveMs = blank.response->bandMs = blank.response->spectrum.values = {0};
    const Json flat = jsonOfAssessment(blank).flatten();
    std::vector<Json::json_pointer> columns;
    for (const auto& item : flat.items())
        if (!item.key().ends_with("/0")) columns.emplace_back(item.key());
    return columns;
}

} // namespace

Report reportOf(const baroreflex::Assessment& found, std::span<const records::Visit> earlier)
{
    return {textOfAssessment(found, earlier), jsonOfAssessment(found), found.warnings,
            found.response ? std::nullopt : std::optional(found.response.error())};
}

ReflexTable::ReflexTable() : m_csv("file")
{
    for (const Json::json_pointer& column : reflexColumns())
        m_csv += (column.parent_pointer().to_string() == "/left_out" ? ",left_out_" : ",") + column.back();
    m_csv += ",error,notes\n";
}

void ReflexTable::add(const std::string& file, const Report& report)
{
    m_csv += formats::csvText(file);
    for (const Json::json_pointer& column : reflexColumns()) {
        const Json value = report.json.contains(column) ? report.json.at(column) : Json();
        m_csv += ',';
        if (!value.is_null()) m_csv += value.is_string() ? formats::csvText(value.get<std::string>()) : value.dump();
    }
    std::string notes = report.failure ? report.failure->message.english() : "";
    for (const Message& warning : report.warnings)
        notes += (notes.empty() ? "" : " ") + warning.english();
    m_csv += fmt::format(",{},{}\n", report.failure ? nameOf(report.failure->kind) : "", formats::csvText(notes));
}

} // namespace sphygma::cli

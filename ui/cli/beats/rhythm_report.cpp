#include "ui/cli/beats/rhythm_report.h"

#include "ui/presentation/text/rhythm_formatter.h"

#include <fmt/format.h>

namespace sphygma::cli {
namespace {

Json episodeToJson(const beats::Episode& episode)
{
    return {{"from_s", rounded(episode.from, 3)}, {"to_s", rounded(episode.to, 3)}};
}

Json episodesToJson(const std::vector<beats::Episode>& episodes)
{
    return mapToJsonArray(episodes, episodeToJson);
}

Json ectopyToJson(const beats::Rhythm& rhythm, const beats::Ectopy& ectopy)
{
    const auto runToJson = [](const beats::EctopicRun& run) {
        Json json = episodeToJson(run.time);
        json.update({{"beats", run.beats}, {"rate", rounded(run.rate(), 1)}});
        return json;
    };
    return {{"count", ectopy.count},
            {"burden_percent", rounded(rhythm.burdenPercent(ectopy), 2)},
            {"couplets", ectopy.couplets.size()},
            {"runs", mapToJsonArray(ectopy.runs, runToJson)},
            {"bigeminy", episodesToJson(ectopy.bigeminy)},
            {"trigeminy", episodesToJson(ectopy.trigeminy)}};
}

Json rhythmToJson(const beats::Rhythm& rhythm)
{
    const auto pauseToJson = [](const beats::Episode& pause) {
        return Json{{"t_s", rounded(pause.from, 3)}, {"duration_s", rounded(pause.duration(), 3)}};
    };
    const auto heartRateToJson = [](const std::optional<beats::HeartRateAt>& extreme) {
        return extreme ? rounded(extreme->rate, 1) : Json();
    };
    Json json{{"pauses", mapToJsonArray(rhythm.pauses, pauseToJson)},
              {"af", episodesToJson(rhythm.fibrillation)},
              {"af_burden_percent", rounded(rhythm.fibrillationBurden, 2)},
              {"heart_rate_min", heartRateToJson(rhythm.slowest)},
              {"heart_rate_mean", rounded(rhythm.meanRate, 1)},
              {"heart_rate_max", heartRateToJson(rhythm.fastest)},
              {"analysed_s", rounded(rhythm.analysedDuration, 1)},
              {"from_ecg", rhythm.isFromEcg()},
              {"q_count", rhythm.isFromEcg() ? Json(rhythm.unclassifiedCount) : Json()}};
    for (const auto& [prefix, ectopy] : {std::pair("s_", &rhythm.supraventricular), {"v_", &rhythm.ventricular}}) {
        const Json values = ectopyToJson(rhythm, ectopy->value_or(beats::Ectopy()));
        for (const auto& [key, value] : values.items())
            json[prefix + key] = *ectopy ? value : Json();
    }
    return json;
}

} // namespace

void addRhythm(Report& report, const std::optional<beats::Rhythm>& rhythm)
{
    report.json["rhythm"] = rhythm ? rhythmToJson(*rhythm) : Json();
    if (!rhythm) return;
    for (const ui::LabeledValue& finding : ui::RhythmFormatter::formatFindings(*rhythm))
        report.text += fmt::format("  {:20} {}\n", finding.name.toStdString(), finding.value.toStdString());
    report.text += fmt::format("  {}\n", ui::RhythmFormatter::describeBasis(*rhythm).toStdString());
    const Warnings urgent = listUrgentFindings(*rhythm);
    report.warnings.insert(report.warnings.begin(), urgent.begin(), urgent.end());
}

} // namespace sphygma::cli

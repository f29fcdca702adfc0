#include "ui/cli/abpm/abpm_report.h"

#include "core/base/files.h"
#include "core/base/paths.h"
#include "ui/cli/abpm/trigger_report.h"
#include "ui/cli/common/stored_reading.h"
#include "ui/presentation/text/abpm_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <fmt/format.h>

using namespace Qt::StringLiterals;

namespace sphygma::cli {

namespace {

/// The keys without a prefix, such as sd and arv, describe the systolic pressure.
Json abpmPeriodToJson(const std::optional<clinical::PeriodStatistics>& period, bool adult)
{
    const clinical::PeriodStatistics figures = period.value_or(clinical::PeriodStatistics());
    const auto ifThere = [&period](std::optional<double> value) { return rounded(period ? value : std::nullopt, 2); };
    const auto ifAdult = [&](double value) { return adult ? ifThere(value) : Json(); };
    return {{"count", figures.count},
            {"systolic", ifThere(figures.systolic.mean)},
            {"diastolic", ifThere(figures.diastolic.mean)},
            {"pulse", ifThere(figures.pulse)},
            {"sd", ifThere(figures.systolic.sd)},
            {"arv", ifThere(figures.systolic.arv)},
            {"cv_percent", ifThere(figures.systolic.cvPercent())},
            {"load_percent", ifAdult(100 * figures.systolic.load)},
            {"diastolic_sd", ifThere(figures.diastolic.sd)},
            {"diastolic_arv", ifThere(figures.diastolic.arv)},
            {"diastolic_load_percent", ifAdult(100 * figures.diastolic.load)},
            {"reaches_limit", period && adult ? Json(period->reachesLimit()) : Json()}};
}

Json abpmResultsToJson(const records::AbpmResults& figures)
{
    const clinical::AmbulatoryStatistics& found = figures.ambulatory;
    Json json{{"simulated", figures.simulated},
              {"asleep", figures.asleep ? toJsonOrNull(records::formatSleepPeriod(*figures.asleep)) : Json()},
              {"asleep_from", toString(figures.sleepSource)},
              {"valid", found.isValid()},
              {"reasons", Json::array()},
              {"planned", found.planned},
              {"day", abpmPeriodToJson(found.day, figures.adult)},
              {"night", abpmPeriodToJson(found.night, figures.adult)},
              {"all", abpmPeriodToJson(found.all, figures.adult)},
              {"dip_percent", rounded(found.dipPercent, 2)},
              {"dip_class", found.dipPercent ? Json(toString(clinical::classifyDipping(*found.dipPercent))) : Json()},
              {"diastolic_dip_percent", rounded(found.diastolicDipPercent, 2)},
              {"trough_surge", rounded(found.troughSurge, 2)},
              {"prewaking_surge", rounded(found.prewakingSurge, 2)},
              {"weighted_sd", rounded(found.weightedSd, 2)},
              {"diastolic_weighted_sd", rounded(found.diastolicWeightedSd, 2)},
              {"stiffness_index", rounded(found.stiffnessIndex, 3)},
              {"peak", rounded(found.peak, 1)},
              {"sleep_surge", rounded(found.sleepSurge, 1)},
              {"basal", rounded(found.basal, 1)},
              {"by_level", Json::array()}};
    for (const Message& reason : found.shortfalls)
        json["reasons"].push_back(reason.english());
    for (const records::TriggerLevelStatistics& group : figures.groups)
        json["by_level"].push_back({{"level", toJsonOrNull(group.level)},
                                    {"count", group.count},
                                    {"systolic", group.mean.systolic},
                                    {"diastolic", group.mean.diastolic}});
    return json;
}

Json nightToJson(const records::StoredNight& stored)
{
    const auto& [night, log, pieces] = stored;
    Json json{{"id", std::to_underlying(night.key)},
              {"ending", toJsonOrNull(night.ending)},
              {"duration_s", rounded(log.until, 0)},
              {"gaps", Json::array()}};
    json.update(triggerLogToJson(night.plan, log));
    for (const trigger::MonitoringGap& gap : log.gaps)
        json["gaps"].push_back({{"from", toJsonOrNull(records::toIsoString(toWallClockTime(night, gap.from)))},
                                {"to", toJsonOrNull(records::toIsoString(toWallClockTime(night, gap.to)))},
                                {"duration_s", rounded(gap.to - gap.from, 0)},
                                {"missing", toString(gap.lack)}});
    return json;
}

std::string formatTextTable(const ui::FormattedTable& table)
{
    if (table.rows.empty()) return {};
    std::vector<QStringList> rows{table.titles};
    rows.insert(rows.end(), table.rows.begin(), table.rows.end());
    QList<qsizetype> widths(table.titles.size());
    for (const QStringList& row : rows)
        for (qsizetype i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], row[i].size());
    QString text = u"\n"_s;
    for (const QStringList& row : rows) {
        QString line;
        for (qsizetype i = 0; i < row.size(); ++i)
            line += row[i].leftJustified(widths[i] + 2);
        text += u"  "_s + line.trimmed() + u'\n';
    }
    return text.toStdString();
}

std::string formatAbpmStudy(const records::AbpmStudy& study, const records::AbpmResults& figures)
{
    const ui::AbpmFormatter formatter(study, figures);
    ui::FormattedTable readings = formatter.readingTable();
    readings.titles.prepend(u"No."_s);
    for (std::size_t i = 0; i < readings.rows.size(); ++i)
        readings.rows[i].prepend(QString::number(std::to_underlying(study.readings[i].key)));
    std::string text =
        fmt::format("{}{}\n{}{}\n", ui::RecordFormatter::formatPatientIdentity(study.patient).toStdString(),
                    figures.simulated ? ", simulated" : "",
                    study.night ? fmt::format("Night {}: ", std::to_underlying(study.night->night.key)) : "",
                    formatter.describeConditions().toStdString());
    text += formatTextTable(readings) + formatTextTable(formatter.periodTable()) +
            formatTextTable(formatter.triggerLevelTable()) + '\n';
    for (const ui::KeyResult& figure : formatter.keyResults())
        text += fmt::format("  {:<26}{:<12}{}\n", figure.caption.toStdString(), figure.value.toStdString(),
                            figure.remark.toStdString());
    text += '\n';
    for (const ui::LabeledValue& figure : formatter.indices())
        text += fmt::format("  {:<26}{}\n", figure.name.toStdString(), figure.value.toStdString());
    if (study.night) text += '\n' + formatter.methods().front().value.toStdString() + '\n';
    QStringList closing =
        QStringList(formatter.describeValidity()) + formatter.warnings() +
        QStringList{study.interpretation, ui::RecordFormatter::describeSignatureStatus(study.version, study.signature)};
    closing.removeIf([said = ui::Formatter::formatMessages(figures.warnings)](const QString& line) {
        return line.isEmpty() || said.contains(line);
    });
    return text + '\n' + closing.join(u'\n').toStdString() + '\n';
}

} // namespace

Report makeAbpmReport(const records::AbpmStudy& study, const records::Preferences& preferences)
{
    const records::AbpmResults figures = computeAbpmResults(study);
    Report report{formatAbpmStudy(study, figures),
                  {{"patient", toJsonOrNull(study.patient.patientId)},
                   {"from", toJsonOrNull(records::toIsoString(study.scope.from))},
                   {"to", toJsonOrNull(records::toIsoString(study.scope.to))}},
                  figures.warnings};
    report.json.update(abpmResultsToJson(figures));
    report.json.update({{"study", study.night ? nightToJson(*study.night) : Json()},
                        {"version", study.version},
                        {"finding", toJsonOrNull(study.interpretation)},
                        {"signed_by", study.signature ? toJsonOrNull(study.signature->by) : Json()},
                        {"readings", Json::array()}});
    // A signed study may have been scored under an earlier rule.
    if (figures.oximetry)
        report.json["study"]["oximetry"] =
            toJson(*figures.oximetry, ui::AbpmFormatter(study, figures).desaturationDefinition());
    for (std::size_t i = 0; i < study.readings.size(); ++i) {
        Json reading = makeReadingReport(study.readings[i], study.patient, preferences).json;
        reading["left_out"] = toJsonOrNull(figures.exclusions[i]);
        report.json["readings"].push_back(std::move(reading));
    }
    return report;
}

void checkOutputFile(const records::Records& records, const std::string& file)
{
    if (file.empty()) return;
    unwrap(checkMayOverwrite(records.location(), pathFromUtf8(file)));
    unwrap(checkCanBeWritten(pathFromUtf8(file)));
}

} // namespace sphygma::cli

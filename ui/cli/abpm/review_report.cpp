#include "ui/cli/abpm/review_report.h"

#include "core/base/files.h"
#include "core/base/paths.h"
#include "ui/cli/abpm/trigger_report.h"
#include "ui/cli/common/stored_reading.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/review_wording.h"
#include "ui/presentation/text/wording.h"

#include <fmt/format.h>

using namespace Qt::StringLiterals;

namespace sphygma::cli {

namespace {

/// `sd`, `arv` and the like are systolic.
Json jsonOfPeriod(const std::optional<clinical::PeriodFigures>& period, bool adult)
{
    const clinical::PeriodFigures figures = period.value_or(clinical::PeriodFigures());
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

Json jsonOfFigures(const records::ReviewFigures& figures)
{
    const clinical::Ambulatory& found = figures.ambulatory;
    Json json{{"simulated", figures.simulated},
              {"asleep", figures.asleep ? jsonOf(records::textOf(*figures.asleep)) : Json()},
              {"asleep_from", nameOf(figures.sleepSource)},
              {"valid", found.isValid()},
              {"reasons", Json::array()},
              {"planned", found.planned},
              {"day", jsonOfPeriod(found.day, figures.adult)},
              {"night", jsonOfPeriod(found.night, figures.adult)},
              {"all", jsonOfPeriod(found.all, figures.adult)},
              {"dip_percent", rounded(found.dipPercent, 2)},
              {"dip_class", found.dipPercent ? Json(nameOf(clinical::dippingOf(*found.dipPercent))) : Json()},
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
    for (const records::LevelGroup& group : figures.groups)
        json["by_level"].push_back({{"level", jsonOf(group.level)},
                                    {"count", group.count},
                                    {"systolic", group.mean.systolic},
                                    {"diastolic", group.mean.diastolic}});
    return json;
}

Json jsonOfNight(const records::StoredNight& stored)
{
    const auto& [night, log, pieces] = stored;
    Json json{{"id", std::to_underlying(night.key)},
              {"ending", jsonOf(night.ending)},
              {"duration_s", rounded(log.until, 0)},
              {"gaps", Json::array()}};
    json.update(jsonOf(night.plan, log));
    for (const trigger::Gap& gap : log.gaps)
        json["gaps"].push_back({{"from", jsonOf(records::isoText(timeIn(night, gap.from)))},
                                {"to", jsonOf(records::isoText(timeIn(night, gap.to)))},
                                {"duration_s", rounded(gap.to - gap.from, 0)},
                                {"missing", nameOf(gap.lack)}});
    return json;
}

std::string linesOfTable(const ui::WordTable& table)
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

std::string linesOfReview(const records::Review& review, const records::ReviewFigures& figures)
{
    const ui::ReviewWording words(review, figures);
    ui::WordTable readings = words.readings();
    readings.titles.prepend(u"No."_s);
    for (std::size_t i = 0; i < readings.rows.size(); ++i)
        readings.rows[i].prepend(QString::number(std::to_underlying(review.readings[i].key)));
    std::string text =
        fmt::format("{}{}\n{}{}\n", ui::RecordWording::identityOf(review.patient).toStdString(),
                    figures.simulated ? ", simulated" : "",
                    review.night ? fmt::format("Night {}: ", std::to_underlying(review.night->night.key)) : "",
                    words.circumstances().toStdString());
    text += linesOfTable(readings) + linesOfTable(words.periods()) + linesOfTable(words.groups()) + '\n';
    for (const ui::KeyFigure& figure : words.keyFigures())
        text += fmt::format("  {:<26}{:<12}{}\n", figure.caption.toStdString(), figure.value.toStdString(),
                            figure.remark.toStdString());
    text += '\n';
    for (const ui::NamedFigure& figure : words.indices())
        text += fmt::format("  {:<26}{}\n", figure.name.toStdString(), figure.value.toStdString());
    if (review.night) text += '\n' + words.methods().front().value.toStdString() + '\n';
    QStringList closing = QStringList(words.validity()) + words.cautions() +
                          QStringList{review.finding, ui::RecordWording::stateOf(review.version, review.signature)};
    closing.removeIf([said = ui::Wording::of(figures.warnings)](const QString& line) {
        return line.isEmpty() || said.contains(line);
    });
    return text + '\n' + closing.join(u'\n').toStdString() + '\n';
}

} // namespace

Report reportOf(const records::Review& review, const records::Preferences& preferences)
{
    const records::ReviewFigures figures = figuresOf(review);
    Report report{linesOfReview(review, figures),
                  {{"patient", jsonOf(review.patient.number)},
                   {"from", jsonOf(records::isoText(review.scope.from))},
                   {"to", jsonOf(records::isoText(review.scope.to))}},
                  figures.warnings};
    report.json.update(jsonOfFigures(figures));
    report.json.update({{"study", review.night ? jsonOfNight(*review.night) : Json()},
                        {"version", review.version},
                        {"finding", jsonOf(review.finding)},
                        {"signed_by", review.signature ? jsonOf(review.signature->by) : Json()},
                        {"readings", Json::array()}});
    // A signed review may have been scored by an earlier rule.
    if (figures.oximetry)
        report.json["study"]["oximetry"] =
            toJson(*figures.oximetry, ui::ReviewWording(review, figures).desaturationRule());
    for (std::size_t i = 0; i < review.readings.size(); ++i) {
        Json reading = reportOf(review.readings[i], review.patient, preferences).json;
        reading["left_out"] = jsonOf(figures.leftOut[i]);
        report.json["readings"].push_back(std::move(reading));
    }
    return report;
}

void checkOutput(const records::Records& records, const std::string& file)
{
    if (file.empty()) return;
    must(checkMayOverwrite(records.location(), pathFromUtf8(file)));
    must(checkCanBeWritten(pathFromUtf8(file)));
}

} // namespace sphygma::cli

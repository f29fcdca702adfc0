#include "app/records/baroreflex/stored_analysis.h"

#include "app/records/baroreflex/study_signals.h"
#include "app/records/remarks/message_json.h"
#include "app/records/store/compression.h"
#include "core/baroreflex/assessment_json.h"
#include "core/beats/edits_file.h"

#include <QJsonDocument>

namespace sphygma::records {
namespace {

/// Encodes the ids and arguments of the assessment's messages for translation. Its own JSON has only their English
/// text.
QString encodeAssessmentMessages(const baroreflex::BaroreflexAssessment& assessment)
{
    QJsonArray warnings;
    for (const Message& warning : assessment.warnings)
        warnings.append(encodeMessage(warning));
    QJsonObject json;
    if (!warnings.isEmpty()) json[u"warnings"] = warnings;
    if (!assessment.response) json[u"refusal"] = encodeMessage(assessment.response.error().message);
    return json.isEmpty() ? QString() : QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

} // namespace

Fields toAnalysisFields(const baroreflex::BaroreflexAssessment& assessment, const beats::BeatEdits& edits)
{
    const auto summary = makeSummary(assessment);
    return {{"summary_json", summary ? QString::fromStdString(toJson(*summary)) : QString()},
            {"edits_json", edits == beats::BeatEdits() ? QString() : QString::fromStdString(toJson(edits))},
            {"messages_json", encodeAssessmentMessages(assessment)},
            {"result_json_zstd", compressZstd(toJson(assessment))}};
}

Fields copyAnalysisFields(const Row& report)
{
    Fields fields;
    for (const char* column : {"summary_json", "edits_json", "messages_json", "result_json_zstd"})
        fields.emplace_back(column, SqlValue::stored(report[column]));
    return fields;
}

baroreflex::BaroreflexAssessment parseStoredAssessment(const Row& report)
{
    baroreflex::BaroreflexAssessment assessment =
        unwrap(baroreflex::parseAssessment(decompressStudyColumn(report, "result_json_zstd")));
    const QJsonObject json = QJsonDocument::fromJson(report.text("messages_json").toUtf8()).object();
    const auto decode = [](Message& message, const QJsonValue& encoded) {
        message = decodeMessage(message.english(), QJsonArray{encoded});
    };
    qsizetype index = 0;
    for (Message& warning : assessment.warnings)
        decode(warning, json[u"warnings"][index++]);
    if (!assessment.response) decode(assessment.response.error().message, json[u"refusal"]);
    return assessment;
}

} // namespace sphygma::records

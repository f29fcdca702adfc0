#include "app/records/service/check_json.h"

#include "app/records/remarks/message_json.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace Qt::StringLiterals;

namespace sphygma::records {

namespace {

QJsonObject testResultToJson(const service::TestResult& finding)
{
    QJsonArray points;
    for (const service::StaticTestPoint& point : finding.points)
        points.append(
            QJsonObject{{u"reference"_s, point.reference}, {u"shown"_s, point.shown}, {u"rising"_s, point.rising}});
    QJsonObject object{{u"test"_s, QString::fromLatin1(toString(finding.test))}, {u"points"_s, points}};
    if (finding.value) object[u"value"] = *finding.value;
    if (finding.remark) {
        object[u"remark"] = QString::fromStdString(finding.remark->english());
        object[u"remark_message"] = encodeMessage(*finding.remark);
    }
    return object;
}

service::TestResult testResultFromJson(const QJsonObject& object)
{
    service::TestResult finding{parseEnum<service::ServiceTest>(object[u"test"].toString().toStdString())
                                    .value_or(service::ServiceTest::Static),
                                {}};
    if (object[u"value"].isDouble()) finding.value = object[u"value"].toDouble();
    if (object.contains(u"remark"))
        finding.remark =
            decodeMessage(object[u"remark"].toString().toStdString(), QJsonArray{object[u"remark_message"]});
    for (const auto& each : object[u"points"].toArray()) {
        const QJsonObject point = each.toObject();
        finding.points.push_back(
            {point[u"reference"].toDouble(), point[u"shown"].toDouble(), point[u"rising"].toBool()});
    }
    return finding;
}

} // namespace

QString serializeCheck(const service::CheckResults& check)
{
    QJsonArray findings;
    for (const service::TestResult& finding : check.findings)
        findings.append(testResultToJson(finding));
    QJsonObject all{{u"findings"_s, findings}};
    if (check.asFound) all[u"as_found"] = testResultToJson(*check.asFound);
    return QString::fromUtf8(QJsonDocument(all).toJson(QJsonDocument::Compact));
}

service::CheckResults parseCheck(const QString& json)
{
    const QJsonObject all = QJsonDocument::fromJson(json.toUtf8()).object();
    service::CheckResults check;
    if (all.isEmpty()) check.findings.push_back(testResultFromJson({}));
    for (const auto& finding : all[u"findings"].toArray())
        check.findings.push_back(testResultFromJson(finding.toObject()));
    if (all.contains(u"as_found")) check.asFound = testResultFromJson(all[u"as_found"].toObject());
    return check;
}

} // namespace sphygma::records

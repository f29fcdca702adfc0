#include "app/records/baroreflex/study_setting.h"

#include "app/records/preferences.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace Qt::StringLiterals;

namespace sphygma::records {

StudySetting presentSettingOf(Connection& db, const Study& study, const baroreflex::Assessment& assessment)
{
    StudySetting setting{patientIn(db, study.patient), preferencesIn(db).clinic, {}};
    if (!assessment.response) return setting;
    for (const StudyEntry& other : studiesIn(db, study.patient))
        if (other.summary && other.study.at < study.at && !other.study.withdrawn &&
            other.study.simulated == study.simulated &&
            (!other.study.posture || !study.posture || other.study.posture == study.posture) &&
            areComparable(other.summary->options, other.summary->response.source, assessment.options,
                          assessment.response->source))
            setting.earlier.push_back({other.study.key, other.study.at, *other.summary});
    return setting;
}

QString toJson(const StudySetting& setting)
{
    QJsonArray visits;
    for (const Visit& visit : setting.earlier)
        visits.append(QJsonObject{{u"study"_s, std::to_underlying(visit.key)},
                                  {u"taken_at"_s, isoText(visit.at)},
                                  {u"summary_json"_s, QString::fromStdString(toJson(visit.summary))}});
    const Patient& patient = setting.patient;
    const QJsonObject all{{u"number"_s, patient.number},
                          {u"family"_s, patient.family},
                          {u"given"_s, patient.given},
                          {u"born"_s, patient.born.toString(Qt::ISODate)},
                          {u"sex"_s, Value(patient.sex).variant().toString()},
                          {u"clinic"_s, setting.clinic},
                          {u"earlier"_s, visits}};
    return QString::fromUtf8(QJsonDocument(all).toJson(QJsonDocument::Compact));
}

StudySetting parseSetting(const QString& json, PatientKey patient)
{
    const Row all = Row::of(QJsonDocument::fromJson(json.toUtf8()).object().toVariantMap());
    StudySetting setting{patientOf(all), all.text("clinic"), {}};
    setting.patient.key = patient;
    if (!setting.patient.born.isValid())
        refuse(ErrorKind::Damaged, Message::tr("What is stored of this study is damaged."));
    for (const QVariant& each : all["earlier"].toList()) {
        const Row visit = Row::of(each.toMap());
        setting.earlier.push_back({StudyKey{visit.whole("study")}, visit.time("taken_at"),
                                   must(baroreflex::parseSummary(visit.text("summary_json").toStdString()))});
    }
    return setting;
}

} // namespace sphygma::records

#include "app/records/baroreflex/study_context.h"

#include "app/records/preferences.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace Qt::StringLiterals;

namespace sphygma::records {

StudyContext queryStudyContext(Connection& db, const BaroreflexStudy& study,
                               const baroreflex::BaroreflexAssessment& assessment)
{
    StudyContext context{queryPatient(db, study.patient), queryPreferences(db).clinic, {}};
    if (!assessment.response) return context;
    for (const StudyEntry& other : queryStudies(db, study.patient))
        if (other.summary && other.study.at < study.at && !other.study.withdrawn &&
            other.study.simulated == study.simulated &&
            (!other.study.posture || !study.posture || other.study.posture == study.posture) &&
            areComparable(other.summary->options, other.summary->response.source, assessment.options,
                          assessment.response->source))
            context.earlier.push_back({other.study.key, other.study.at, *other.summary});
    return context;
}

QString toJson(const StudyContext& context)
{
    QJsonArray visits;
    for (const EarlierStudy& visit : context.earlier)
        visits.append(QJsonObject{{u"study"_s, std::to_underlying(visit.key)},
                                  {u"taken_at"_s, toIsoString(visit.at)},
                                  {u"summary_json"_s, QString::fromStdString(toJson(visit.summary))}});
    const Patient& patient = context.patient;
    const QJsonObject all{{u"number"_s, patient.patientId},
                          {u"family"_s, patient.familyName},
                          {u"given"_s, patient.givenName},
                          {u"born"_s, patient.dateOfBirth.toString(Qt::ISODate)},
                          {u"sex"_s, SqlValue(patient.sex).variant().toString()},
                          {u"clinic"_s, context.clinic},
                          {u"earlier"_s, visits}};
    return QString::fromUtf8(QJsonDocument(all).toJson(QJsonDocument::Compact));
}

StudyContext parseStudyContext(const QString& json, PatientKey patient)
{
    const Row all = Row::fromMap(QJsonDocument::fromJson(json.toUtf8()).object().toVariantMap());
    StudyContext context{patientFromRow(all), all.text("clinic"), {}};
    context.patient.key = patient;
    if (!context.patient.dateOfBirth.isValid())
        throwError(ErrorKind::Damaged, Message::tr("The stored data of this study is damaged."));
    for (const QVariant& each : all["earlier"].toList()) {
        const Row visit = Row::fromMap(each.toMap());
        context.earlier.push_back({StudyKey{visit.integer("study")}, visit.time("taken_at"),
                                   unwrap(baroreflex::parseSummary(visit.text("summary_json").toStdString()))});
    }
    return context;
}

} // namespace sphygma::records

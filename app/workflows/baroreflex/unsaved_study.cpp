#include "app/workflows/baroreflex/unsaved_study.h"

#include "app/records/store/process_lock.h"
#include "core/base/files.h"
#include "core/base/paths.h"

#include <QJsonDocument>
#include <QJsonObject>

using namespace Qt::StringLiterals;

namespace sphygma::workflows {

std::filesystem::path UnsavedStudy::folderFor(const records::DatabaseLocation& location)
{
    if (location.engine == records::DatabaseEngine::Sqlite) return withSuffix(location.file, ".unfiled");
    return records::dataFolder() / ("server-" + records::hashAddress(location.displayName) + ".unfiled");
}

std::filesystem::path UnsavedStudy::unassignedFolder()
{
    return records::dataFolder() / "recordings";
}

UnsavedStudy::UnsavedStudy(std::filesystem::path ticket) : m_path(std::move(ticket)) {}

bool UnsavedStudy::lock()
{
    // The lock file is placed next to the folder, so that the folder holds only recordings and their tickets.
    m_lock = records::tryLock(withSuffix(m_path.parent_path(), '-' + pathToUtf8(m_path.stem()) + ".lock"));
    return m_lock != nullptr;
}

Result<std::shared_ptr<UnsavedStudy>> UnsavedStudy::begin(const std::filesystem::path& folder,
                                                          const records::BaroreflexStudy& study,
                                                          const records::Patient& patient)
{
    std::error_code reportedBelow;
    std::filesystem::create_directories(folder, reportedBelow);
    const auto file = folder / (QUuid::createUuid().toString(QUuid::WithoutBraces).toStdString() + ".json");
    auto unfiled = std::make_shared<UnsavedStudy>(file);
    unfiled->m_study = study;
    unfiled->m_patient = patient;
    const QJsonObject ticket{{u"patient"_s, std::to_underlying(study.patient)},
                             {u"uid"_s, patient.uid.toString(QUuid::WithoutBraces)},
                             {u"number"_s, patient.patientId},
                             {u"family"_s, patient.familyName},
                             {u"given"_s, patient.givenName},
                             {u"born"_s, patient.dateOfBirth.toString(Qt::ISODate)},
                             {u"taken_at"_s, records::toIsoString(study.at)},
                             {u"taken_by"_s, study.user},
                             {u"posture"_s, records::SqlValue(study.posture).variant().toString()},
                             {u"device"_s, study.device}};
    unfiled->lock();
    const auto written = extendFile(file, 0, QJsonDocument(ticket).toJson().toStdString(), FilePermissions::OwnerOnly);
    if (written) return unfiled;
    unfiled->remove();
    return std::unexpected(written.error());
}

std::vector<std::shared_ptr<UnsavedStudy>> UnsavedStudy::findAbandoned(const std::filesystem::path& folder)
{
    std::vector<std::shared_ptr<UnsavedStudy>> found;
    std::error_code absent;
    for (const auto& entry : std::filesystem::directory_iterator(folder, absent)) {
        auto unfiled = std::make_shared<UnsavedStudy>(entry.path());
        if (entry.path().extension() != ".json" || entry.file_size(absent) == 0 || !unfiled->lock()) continue;
        if (!std::filesystem::exists(unfiled->journalFile(), absent)) {
            unfiled->remove();
            continue;
        }
        const auto json = readFile(entry.path());
        if (!json) continue;
        const auto ticket =
            records::Row::fromMap(QJsonDocument::fromJson(QByteArray::fromStdString(*json)).object().toVariantMap());
        records::BaroreflexStudy& study = unfiled->m_study;
        study.patient = records::PatientKey{ticket.integer("patient")};
        study.at = ticket.time("taken_at");
        study.user = ticket.text("taken_by");
        study.posture = ticket.enumValue<clinical::Posture>("posture");
        study.device = ticket.text("device");
        unfiled->m_patient = patientFromRow(ticket);
        found.push_back(std::move(unfiled));
    }
    return found;
}

std::filesystem::path UnsavedStudy::journalFile() const
{
    return std::filesystem::path(m_path).replace_extension(".csv");
}

Result<records::StudyKey> UnsavedStudy::saveTo(records::Records& records, records::NewStudy fresh) const
{
    // The patient is not looked up by key alone, because after a restore the key may belong to another patient.
    const auto owner = records.read(records::Permission::PatientCare, [this](records::Connection& db) {
        if (!m_patient.uid.isNull()) return reidentifyPatient(db, m_patient).key;
        // A ticket in the older format has only the key and the patient ID.
        const auto numbered = records::queryPatient(db, m_patient.patientId);
        if (!numbered || numbered->key != records::queryPatient(db, m_study.patient).key)
            records::throwError(ErrorKind::NotFound, Message::tr("There is no longer a patient with the ID \"%1\".")
                                                         .arg(records::verbatim(m_patient.patientId)));
        return numbered->key;
    });
    if (!owner) return std::unexpected(owner.error());
    const records::Remarks remarks = fresh.study.remarks;
    fresh.study = m_study;
    fresh.study.patient = *owner;
    fresh.study.remarks = remarks;
    fresh.uid = QUuid::fromString(QString::fromStdString(pathToUtf8(m_path.stem())));
    return addStudy(records, fresh);
}

void UnsavedStudy::remove() const
{
    std::error_code gone;
    std::filesystem::remove(journalFile(), gone);
    stopTracking();
}

void UnsavedStudy::stopTracking() const
{
    std::error_code gone;
    std::filesystem::remove(m_path, gone);
}

} // namespace sphygma::workflows

#include "app/workflows/baroreflex/unfiled_study.h"

#include "app/workflows/session/process_lock.h"
#include "core/base/files.h"
#include "core/base/paths.h"

#include <QJsonDocument>
#include <QJsonObject>

using namespace Qt::StringLiterals;

namespace sphygma::workflows {

std::filesystem::path UnfiledStudy::folderFor(const records::Location& location)
{
    if (location.engine == records::Engine::Sqlite) return withSuffix(location.file, ".unfiled");
    return records::dataFolder() / ("server-" + records::fingerprintOf(location.shown) + ".unfiled");
}

std::filesystem::path UnfiledStudy::looseFolder()
{
    return records::dataFolder() / "recordings";
}

UnfiledStudy::UnfiledStudy(std::filesystem::path ticket) : m_path(std::move(ticket)) {}

bool UnfiledStudy::lock()
{
    // The lock file lies beside the folder, so that the folder holds nothing but recordings and their tickets.
    m_lock = tryLock(withSuffix(m_path.parent_path(), '-' + pathToUtf8(m_path.stem()) + ".lock"));
    return m_lock != nullptr;
}

Result<std::shared_ptr<UnfiledStudy>> UnfiledStudy::begin(const std::filesystem::path& folder,
                                                          const records::Study& study, const records::Patient& patient)
{
    std::error_code reportedBelow;
    std::filesystem::create_directories(folder, reportedBelow);
    const auto file = folder / (QUuid::createUuid().toString(QUuid::WithoutBraces).toStdString() + ".json");
    auto unfiled = std::make_shared<UnfiledStudy>(file);
    unfiled->m_study = study;
    unfiled->m_patient = patient;
    const QJsonObject ticket{{u"patient"_s, std::to_underlying(study.patient)},
                             {u"uid"_s, patient.uid.toString(QUuid::WithoutBraces)},
                             {u"number"_s, patient.number},
                             {u"family"_s, patient.family},
                             {u"given"_s, patient.given},
                             {u"born"_s, patient.born.toString(Qt::ISODate)},
                             {u"taken_at"_s, records::isoText(study.at)},
                             {u"taken_by"_s, study.user},
                             {u"posture"_s, records::Value(study.posture).variant().toString()},
                             {u"device"_s, study.device}};
    unfiled->lock();
    const auto written = extendFile(file, 0, QJsonDocument(ticket).toJson().toStdString(), Readers::Owner);
    if (written) return unfiled;
    unfiled->remove();
    return std::unexpected(written.error());
}

std::vector<std::shared_ptr<UnfiledStudy>> UnfiledStudy::abandonedIn(const std::filesystem::path& folder)
{
    std::vector<std::shared_ptr<UnfiledStudy>> found;
    std::error_code absent;
    for (const auto& entry : std::filesystem::directory_iterator(folder, absent)) {
        auto unfiled = std::make_shared<UnfiledStudy>(entry.path());
        if (entry.path().extension() != ".json" || entry.file_size(absent) == 0 || !unfiled->lock()) continue;
        if (!std::filesystem::exists(unfiled->journalFile(), absent)) {
            unfiled->remove();
            continue;
        }
        const auto json = readFile(entry.path());
        if (!json) continue;
        const auto ticket =
            records::Row::of(QJsonDocument::fromJson(QByteArray::fromStdString(*json)).object().toVariantMap());
        records::Study& study = unfiled->m_study;
        study.patient = records::PatientKey{ticket.whole("patient")};
        study.at = ticket.time("taken_at");
        study.user = ticket.text("taken_by");
        study.posture = ticket.choice<clinical::Posture>("posture");
        study.device = ticket.text("device");
        unfiled->m_patient = patientOf(ticket);
        found.push_back(std::move(unfiled));
    }
    return found;
}

std::filesystem::path UnfiledStudy::journalFile() const
{
    return std::filesystem::path(m_path).replace_extension(".csv");
}

Result<records::StudyKey> UnfiledStudy::fileIn(records::Records& records, records::NewStudy fresh) const
{
    // After a restore, the key may be somebody else's.
    const auto owner = records.read(records::Right::Care, [this](records::Connection& db) {
        if (!m_patient.uid.isNull()) return samePatientIn(db, m_patient).key;
        // An older ticket has only the key and the number.
        const auto numbered = records::patientIn(db, m_patient.number);
        if (!numbered || numbered->key != records::patientIn(db, m_study.patient).key)
            records::refuse(
                ErrorKind::NotFound,
                Message::tr("No patient has the number \"%1\" any more.").arg(records::verbatim(m_patient.number)));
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

void UnfiledStudy::remove() const
{
    std::error_code gone;
    std::filesystem::remove(journalFile(), gone);
    giveUp();
}

void UnfiledStudy::giveUp() const
{
    std::error_code gone;
    std::filesystem::remove(m_path, gone);
}

} // namespace sphygma::workflows

#include "tests/support/records_helpers.h"

#include "app/records/store/dates.h"

#include <QProcess>

#include <csignal>

namespace sphygma::test {

records::Clock ManualClock::clock()
{
    return {[this] { return records::timeWithOffset({2026, 11, 2}, {10, 0}, 3600).addSecs(m_elapsedS); },
            [this] { return static_cast<Seconds>(m_elapsedS); }};
}

ScopedFullDisk::ScopedFullDisk(rlim_t maxFileBytes)
{
    std::ignore = std::signal(SIGXFSZ, SIG_IGN);
    ::getrlimit(RLIMIT_FSIZE, &m_previousLimit);
    const rlimit room{maxFileBytes, m_previousLimit.rlim_max};
    ::setrlimit(RLIMIT_FSIZE, &room);
}

ScopedFullDisk::~ScopedFullDisk()
{
    ::setrlimit(RLIMIT_FSIZE, &m_previousLimit);
}

records::Patient makeTestPatient(const char* number, const char* family, const char* given)
{
    return {{}, number, family, given, {1958, 2, 1}, records::Sex::Female, {}};
}

records::NewReading makeTypedReading(records::PatientKey patient, const char* at, MmHg systolic, MmHg diastolic)
{
    records::NewReading fresh;
    fresh.reading.patient = patient;
    fresh.reading.at = QDateTime::fromString(at, Qt::ISODate);
    fresh.reading.vitals = {systolic, diastolic, {}, 70};
    return fresh;
}

std::string extractPdfText(const std::filesystem::path& file)
{
    QProcess reader;
    reader.start("pdftotext", {"-layout", file.c_str(), "-"});
    reader.waitForFinished(-1);
    return reader.readAllStandardOutput().toStdString();
}

Result<void> overwritePatient(records::Records& db, const records::Patient& edited, const QString& reason)
{
    return editPatient(db, orThrow(loadPatient(db, edited.key)), edited, reason);
}

Result<void> overwritePreferences(records::Records& db, const records::Preferences& edited)
{
    return savePreferences(db, orThrow(loadPreferences(db)), edited);
}

} // namespace sphygma::test

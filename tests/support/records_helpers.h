#pragma once

#include "app/records/patients/patients.h"
#include "app/records/preferences.h"
#include "app/records/readings/readings.h"

#include <sys/resource.h>

#include <atomic>
#include <stdexcept>

namespace sphygma::test {

/// A fake clock that stays at 10:00 on 2 November 2026, Berlin time, until the test advances it.
class ManualClock {
public:
    records::Clock clock();
    void advance(int seconds) { m_elapsedS += seconds; }

private:
    std::atomic<int> m_elapsedS = 0;
};

/// Simulates a full disk. While this object exists, the process cannot write beyond the first `maxFileBytes` of any
/// file.
class ScopedFullDisk {
public:
    explicit ScopedFullDisk(rlim_t maxFileBytes = 0);
    ~ScopedFullDisk();
    ScopedFullDisk(const ScopedFullDisk&) = delete;
    ScopedFullDisk& operator=(const ScopedFullDisk&) = delete;

private:
    rlimit m_previousLimit{};
};

/// Returns the value of a result, or throws its error. Use it for steps that only set up a test.
template <typename T>
T orThrow(Result<T> result)
{
    if (!result) throw std::runtime_error(result.error().message.english());
    if constexpr (!std::is_void_v<T>) return std::move(*result);
}

inline constexpr const char* nameNeedingEscapes = "O'Müßig <b>&";
inline constexpr const char* noteNeedingEscapes = "said \"dizzy\", then\nlay down <i>&amp;";

/// Makes a female patient born on 1 February 1958.
records::Patient makeTestPatient(const char* number, const char* family, const char* given = "Ada");
/// Makes a manually entered reading with a pulse rate of 70.
records::NewReading makeTypedReading(records::PatientKey patient, const char* at, MmHg systolic, MmHg diastolic);

// These edit what is stored now, as a user does who has just opened it.
Result<void> overwritePatient(records::Records& db, const records::Patient& edited, const QString& reason);
Result<void> overwritePreferences(records::Records& db, const records::Preferences& edited);

/// Extracts the text of a PDF file with pdftotext.
std::string extractPdfText(const std::filesystem::path& file);

} // namespace sphygma::test

#pragma once

#include "app/records/patients/patients.h"
#include "app/records/readings/readings.h"

#include <sys/resource.h>

#include <atomic>
#include <stdexcept>

namespace sphygma::test {

/// A clock that stands at 10:00 on 2 November 2026 in Berlin until it is moved.
class HandClock {
public:
    records::Clock clock();
    void advance(int seconds) { m_passedS += seconds; }

private:
    std::atomic<int> m_passedS = 0;
};

/// While it lives, this process can write to no file, past its first `roomBytes`.
class FullDisk {
public:
    explicit FullDisk(rlim_t roomBytes = 0);
    ~FullDisk();
    FullDisk(const FullDisk&) = delete;
    FullDisk& operator=(const FullDisk&) = delete;

private:
    rlimit m_before{};
};

/// For a step that only sets a test up.
template <typename T>
T sure(Result<T> result)
{
    if (!result) throw std::runtime_error(result.error().message.english());
    if constexpr (!std::is_void_v<T>) return std::move(*result);
}

inline constexpr const char* awkwardName = "O'Müßig <b>&";
inline constexpr const char* awkwardNote = "said \"dizzy\", then\nlay down <i>&amp;";

/// A woman born on 1 February 1958.
records::Patient patientNamed(const char* number, const char* family, const char* given = "Ada");
/// Typed in, with a pulse of 70.
records::NewReading typedReading(records::PatientKey patient, const char* at, MmHg systolic, MmHg diastolic);

/// What pdftotext reads in it.
std::string textOfPdf(const std::filesystem::path& file);

} // namespace sphygma::test

#pragma once

#include "core/clinical/observations.h"
#include "core/clinical/patient_groups.h"

// The National Early Warning Score 2 (NEWS2) of the Royal College of Physicians, 2017.

namespace sphygma::clinical {

/// Scale 2 is for patients with hypercapnic respiratory failure, whose target saturation is 88 to 92 %.
enum class Spo2Scale : std::uint8_t { Standard, Hypercapnic };

constexpr auto namesOf(Spo2Scale /*tag*/)
{
    return std::array{"1", "2"};
}

/// `LowMedium` is a total below 5 with 3 points in a single item.
enum class News2Risk : std::uint8_t { Low, LowMedium, Medium, High };

constexpr auto namesOf(News2Risk /*tag*/)
{
    return std::array{"low", "low-medium", "medium", "high"};
}

/// A complete score and the clinical risk that it indicates.
struct News2 {
    int total = 0;
    News2Risk risk = News2Risk::Low;
};

/// NEWS2 is not meant for patients under 16 or in pregnancy.
bool isNews2Applicable(const PatientGroup& group);

/// Returns nothing unless the score applies to the patient and all its items are present.
std::optional<News2> scoreNews2(const Vitals& vitals, const Observations& observations, const PatientGroup& group,
                                Spo2Scale scale);

/// A finding other than a pressure or a pulse rate that calls for urgent review.
enum class WarningSign : std::uint8_t { Spo2, RespiratoryRate, Temperature, Consciousness, News2 };

constexpr auto namesOf(WarningSign /*tag*/)
{
    return std::array{"spo2", "respiratory-rate", "temperature", "consciousness", "news2"};
}

/// Returns the observations that score 3 points, even if other items are missing. The respiratory rate of a patient
/// under 16 is not judged, because its normal range depends on age.
std::vector<WarningSign> findRedScores(const Observations& observations, const PatientGroup& group, Spo2Scale scale);

} // namespace sphygma::clinical

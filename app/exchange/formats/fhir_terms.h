#pragma once

#include "core/clinical/vitals.h"

#include <QStringView>

#include <array>

// The codes used to read and write FHIR.
namespace sphygma::exchange::fhir {

/// A FHIR Coding: a code, its code system and its display text.
struct Coding {
    QStringView system;
    QStringView code;
    QStringView display;
};

inline constexpr QStringView loinc = u"http://loinc.org";
inline constexpr Coding panel{loinc, u"85354-9", u"Blood pressure panel with all children optional"};
inline constexpr Coding systolic{loinc, u"8480-6", u"Systolic blood pressure"};
inline constexpr Coding diastolic{loinc, u"8462-4", u"Diastolic blood pressure"};
inline constexpr Coding mean{loinc, u"8478-0", u"Mean blood pressure"};
inline constexpr Coding heartRate{loinc, u"8867-4", u"Heart rate"};
inline constexpr Coding vitalSigns{u"http://terminology.hl7.org/CodeSystem/observation-category", u"vital-signs",
                                   u"Vital Signs"};
inline constexpr Coding testData{u"http://terminology.hl7.org/CodeSystem/v3-ActReason", u"HTEST", u"test health data"};
inline constexpr Coding absentByError{u"http://terminology.hl7.org/CodeSystem/data-absent-reason", u"error", u"Error"};
inline constexpr QStringView ucum = u"http://unitsofmeasure.org";
inline constexpr Coding mmHg{ucum, u"mm[Hg]", u"mmHg"};
inline constexpr Coding perMinute{ucum, u"/min", u"beats/minute"};

constexpr Coding bodySite(clinical::Arm arm)
{
    return arm == clinical::Arm::Left ? Coding{u"http://snomed.info/sct", u"368208006", u"Left upper arm structure"}
                                      : Coding{u"http://snomed.info/sct", u"368209003", u"Right upper arm structure"};
}

inline constexpr QStringView bodyPositionExtension =
    u"http://hl7.org/fhir/StructureDefinition/observation-bodyPosition";

constexpr Coding bodyPosition(clinical::Posture posture)
{
    constexpr QStringView snomed = u"http://snomed.info/sct";
    if (posture == clinical::Posture::Sitting) return {snomed, u"33586001", u"Sitting position"};
    return posture == clinical::Posture::Standing ? Coding{snomed, u"10904000", u"Orthostatic body position"}
                                                  : Coding{snomed, u"40199007", u"Supine body position"};
}

/// Data for which R4 has no element is sent in categories and tags. Their system is this prefix followed by a name.
inline constexpr QStringView tagSystemPrefix = u"urn:sphygma:";
/// The author of the generated note that repeats the flags and the status in words.
inline constexpr QStringView generatedNoteAuthor = u"Sphygma";

/// The codes of administrative gender, in the order of `Sex`.
inline constexpr std::array<QStringView, 3> genders{u"female", u"male", u"other"};

} // namespace sphygma::exchange::fhir

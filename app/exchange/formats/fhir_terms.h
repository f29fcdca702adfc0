#pragma once

#include "core/clinical/vitals.h"

#include <QStringView>

// The codes that FHIR is written and read with.
namespace sphygma::exchange::fhir {

struct Term {
    QStringView system;
    QStringView code;
    QStringView display;
};

inline constexpr QStringView loinc = u"http://loinc.org";
inline constexpr Term panel{loinc, u"85354-9", u"Blood pressure panel with all children optional"};
inline constexpr Term systolic{loinc, u"8480-6", u"Systolic blood pressure"};
inline constexpr Term diastolic{loinc, u"8462-4", u"Diastolic blood pressure"};
inline constexpr Term mean{loinc, u"8478-0", u"Mean blood pressure"};
inline constexpr Term heartRate{loinc, u"8867-4", u"Heart rate"};
inline constexpr Term vitalSigns{u"http://terminology.hl7.org/CodeSystem/observation-category", u"vital-signs",
                                 u"Vital Signs"};
inline constexpr Term testData{u"http://terminology.hl7.org/CodeSystem/v3-ActReason", u"HTEST", u"test health data"};
inline constexpr Term absentByError{u"http://terminology.hl7.org/CodeSystem/data-absent-reason", u"error", u"Error"};
inline constexpr Term mmHg{u"http://unitsofmeasure.org", u"mm[Hg]", u"mmHg"};
inline constexpr Term perMinute{u"http://unitsofmeasure.org", u"/min", u"beats/minute"};

constexpr Term siteOf(clinical::Arm arm)
{
    return arm == clinical::Arm::Left ? Term{u"http://snomed.info/sct", u"368208006", u"Left upper arm structure"}
                                      : Term{u"http://snomed.info/sct", u"368209003", u"Right upper arm structure"};
}

/// What R4 has no element for travels in tags, whose system is this and a name.
inline constexpr QStringView ownTags = u"urn:sphygma:";
/// The author of a note that says in words what the tags and the status say.
inline constexpr QStringView ownRemark = u"Sphygma";

} // namespace sphygma::exchange::fhir

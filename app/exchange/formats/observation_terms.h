#pragma once

#include "app/exchange/formats/fhir_terms.h"
#include "core/clinical/observations.h"

// The codes under which the vital signs other than blood pressure are sent in FHIR, HL7 and GDT.

namespace sphygma::exchange {

/// The names of one numeric observation and of its unit in each standard.
struct ObservationTerms {
    clinical::ObservedQuantity quantity;
    fhir::Coding loinc;
    QStringView fhirProfile;
    fhir::Coding ucumUnit;
    QStringView mdc;
    QStringView mdcUnit;
    QStringView gdtId;
    QStringView gdtName;
};

inline constexpr auto observationTerms = std::to_array<ObservationTerms>({
    {clinical::ObservedQuantity::Spo2,
     {fhir::loinc, u"2708-6", u"Oxygen saturation in Arterial blood"},
     u"oxygensat",
     {fhir::ucum, u"%", u"%"},
     u"150456^MDC_PULS_OXIM_SAT_O2",
     u"262688^MDC_DIM_PERCENT",
     u"SPO2",
     u"Sauerstoffsättigung"},
    {clinical::ObservedQuantity::Temperature,
     {fhir::loinc, u"8310-5", u"Body temperature"},
     u"bodytemp",
     {fhir::ucum, u"Cel", u"°C"},
     u"150364^MDC_TEMP_BODY",
     u"268192^MDC_DIM_DEGC",
     u"TEMP",
     u"Temperatur"},
    {clinical::ObservedQuantity::RespiratoryRate,
     {fhir::loinc, u"9279-1", u"Respiratory rate"},
     u"resprate",
     {fhir::ucum, u"/min", u"/min"},
     u"151562^MDC_RESP_RATE",
     u"264928^MDC_DIM_RESP_PER_MIN",
     u"ATEMF",
     u"Atemfrequenz"},
    {clinical::ObservedQuantity::Weight,
     {fhir::loinc, u"29463-7", u"Body weight"},
     u"bodyweight",
     {fhir::ucum, u"kg", u"kg"},
     u"188736^MDC_MASS_BODY_ACTUAL",
     u"263875^MDC_DIM_KILO_G",
     u"GEW",
     u"Gewicht"},
    {clinical::ObservedQuantity::Height,
     {fhir::loinc, u"8302-2", u"Body height"},
     u"bodyheight",
     {fhir::ucum, u"cm", u"cm"},
     u"188740^MDC_LEN_BODY_ACTUAL",
     u"263441^MDC_DIM_CENTI_M",
     u"GROE",
     u"Körpergröße"},
    {clinical::ObservedQuantity::BodyMassIndex,
     {fhir::loinc, u"39156-5", u"Body mass index (BMI) [Ratio]"},
     u"bmi",
     {fhir::ucum, u"kg/m2", u"kg/m2"},
     u"188752^MDC_RATIO_MASS_BODY_LEN_SQ",
     u"264096^MDC_DIM_KG_PER_M_SQ",
     u"BMI",
     u"BMI"},
});

inline constexpr fhir::Coding pulseOximetry{fhir::loinc, u"59408-5",
                                            u"Oxygen saturation in Arterial blood by Pulse oximetry"};
inline constexpr fhir::Coding levelOfResponsiveness{fhir::loinc, u"67775-7", u"Level of responsiveness"};
inline constexpr fhir::Coding supplementalOxygen{u"urn:sphygma:observation", u"supplemental-oxygen",
                                                 u"Supplemental oxygen"};

} // namespace sphygma::exchange

#pragma once

#include "app/records/readings/patient_chart.h"

// Decides which readings are sent to other systems, and with what status. The FHIR, HL7 and GDT exports all use these
// rules.
namespace sphygma::exchange {

enum class MessageKind : std::uint8_t { Result, Correction, Withdrawal };

constexpr auto namesOf(MessageKind /*tag*/)
{
    return std::array{"result", "correction", "withdrawal"};
}

/// A set of observations: one bit for each `ObservedQuantity` by its number, and the two below.
using ObservationMask = std::uint32_t;

inline constexpr ObservationMask oxygenBit = 1U << 16U;
inline constexpr ObservationMask consciousnessBit = 1U << 17U;

constexpr ObservationMask toMaskBit(clinical::ObservedQuantity quantity)
{
    return 1U << static_cast<unsigned>(quantity);
}

/// Returns the observations that a message contains. With a saturation, it also says if the patient breathes air.
ObservationMask toObservationMask(const clinical::Observations& observations);

/// A reading that is to be sent to another system as a result, a correction or a withdrawal.
struct OutboundReading {
    /// The reading always has a pressure or another vital sign.
    records::Reading reading;
    MessageKind kind = MessageKind::Result;
    /// Whether an earlier message contained these values. If so, a value that is now absent must be withdrawn.
    bool hadMean = false;
    bool hadPulse = false;
    ObservationMask hadObservations = 0;

    /// Whether the message must state or withdraw any of these observations.
    bool mentions(ObservationMask bits) const
    {
        return ((toObservationMask(reading.observations) | hadObservations) & bits) != 0;
    }
};

/// A signed report that is to be sent to another system as a result, a correction or a withdrawal.
struct OutboundReport {
    /// It is the same for all versions of the report.
    QUuid uid;
    /// The English name of this kind of report.
    QString title;
    QDateTime signedAt;
    MessageKind kind = MessageKind::Result;
    /// These are empty in a withdrawal.
    QString signedBy;
    QString interpretation;
    QByteArray pdf;
};

/// Selects the readings to export or send.
struct ExportSelection {
    records::Period period;
    bool includeSimulated = false;
};

/// The header data of a message: the patient, the sender's settings and the time of creation.
struct MessageContext {
    records::Patient patient;
    records::Preferences preferences;
    QDateTime now;
};

MessageContext makeMessageContext(const records::PatientChart& chart);

/// Returns false for failed readings, readings entered in error and estimates, because a receiver would mistake them
/// for measured pressures.
bool isExportable(const records::Reading& reading);

/// Removes the readings outside the selection, and adds a warning with the number of simulated readings that were
/// excluded.
records::PatientChart applySelection(records::PatientChart chart, const ExportSelection& selection);
/// Returns the chart's exportable readings. Throws `records::Failure` if there are none.
std::vector<OutboundReading> collectOutboundReadings(const records::PatientChart& chart);

bool isUnverified(const records::Reading& reading);
/// Returns the warnings, in English, that a receiver needs before relying on the reading. They are part of the outbox
/// fingerprint, so changing their wording makes sent readings count as changed.
QStringList listCautions(const records::Reading& reading);
/// Formats the setting, posture and arm in English.
QString formatConditions(const records::Reading& reading);

} // namespace sphygma::exchange

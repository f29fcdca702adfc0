#pragma once

#include "core/base/enum_names.h"
#include "core/base/error.h"

#include <QUrl>

// The settings for sending readings to an electronic health record (EHR).
namespace sphygma::records {

enum class Transport : std::uint8_t { Mllp, Https };

/// The endpoint of an electronic health record: an HL7 v2 listener (MLLP) or a FHIR server.
struct Receiver {
    Transport transport = Transport::Mllp;
    QUrl url;

    /// The address in its canonical form.
    QString address() const { return url.toString(QUrl::FullyEncoded); }
};

/// Accepts mllp://HOST:PORT or the https:// base URL of a FHIR server. Plain http:// is allowed only for this computer.
Result<Receiver> parseReceiver(const QString& text);

/// The HL7 acknowledgement to request: accept (MSH-15) or application (MSH-16).
enum class AcknowledgementMode : std::uint8_t { OnCommit, ByApplication };

constexpr auto namesOf(AcknowledgementMode /*tag*/)
{
    return std::array{"commit", "application"};
}

/// The settings of the HL7 and FHIR interface.
struct InterfaceSettings {
    /// The address of the receiver. If empty, nothing is sent.
    QString receiver;
    /// Absolute paths on each workstation to the bearer token and to the clinic's own CA certificate. Either may be
    /// empty.
    QString tokenFile;
    QString caCertificateFile;
    /// The assigning authority of patient IDs, as the receiver knows it: a name for HL7, or a URI for FHIR.
    QString issuer;
    AcknowledgementMode acknowledge = AcknowledgementMode::OnCommit;

    bool operator==(const InterfaceSettings&) const = default;
};

} // namespace sphygma::records

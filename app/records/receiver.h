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

/// How Sphygma and a FHIR server identify each other. Secrets are kept in files, which are named by their absolute
/// paths on each workstation. Any member may be empty.
struct ReceiverCredentials {
    /// A bearer token that does not expire.
    QString tokenFile;
    /// The certificate of the clinic's own certificate authority.
    QString caCertificateFile;
    /// With a client ID, tokens are requested by OAuth 2: with the secret, or else as in SMART Backend Services with
    /// the private key.
    QString clientId;
    QString clientSecretFile;
    QString privateKeyFile;
    QString keyId;
    /// If it is empty, it is taken from the server's SMART configuration.
    QString tokenUrl;
    QString scope;

    bool operator==(const ReceiverCredentials&) const = default;
};

/// The settings of the HL7 and FHIR interface.
struct InterfaceSettings {
    /// The address of the receiver. If empty, nothing is sent.
    QString receiver;
    ReceiverCredentials credentials;
    /// The assigning authority of patient IDs, as the receiver knows it: a name, an OID or both, or a URI for FHIR.
    QString issuer;
    AcknowledgementMode acknowledge = AcknowledgementMode::OnCommit;
    /// HL7's MSH-5 and MSH-6, each a name, an OID or both.
    QString receivingApplication;
    QString receivingFacility;
    /// Whether new final readings and signed reports are sent without a user's request.
    bool sendsAutomatically = false;

    bool operator==(const InterfaceSettings&) const = default;
};

} // namespace sphygma::records

#pragma once

#include "core/base/error.h"
#include "core/base/names.h"

#include <QUrl>

// Where the health record takes readings in.
namespace sphygma::records {

enum class Transport : std::uint8_t { Mllp, Https };

struct Receiver {
    Transport transport = Transport::Mllp;
    QUrl url;

    /// One spelling for each address.
    QString address() const { return url.toString(QUrl::FullyEncoded); }
};

/// mllp://HOST:PORT, or a FHIR server's base under https://. Plain http:// reaches this computer only.
Result<Receiver> parseReceiver(const QString& text);

/// Which acknowledgement HL7 asks for: MSH-15 or MSH-16.
enum class Acknowledge : std::uint8_t { OnCommit, ByApplication };

constexpr auto namesOf(Acknowledge /*tag*/)
{
    return std::array{"commit", "application"};
}

struct Interfaces {
    /// Empty for none.
    QString receiver;
    /// Whole paths on each workstation, or empty: the bearer token, and the certificate of the clinic's own authority.
    QString tokenFile;
    QString authorityFile;
    /// Who gives the patients their numbers, as the receiver knows them: a name for HL7, a URI for FHIR.
    QString issuer;
    Acknowledge acknowledge = Acknowledge::OnCommit;

    bool operator==(const Interfaces&) const = default;
};

} // namespace sphygma::records

#pragma once

#include "app/exchange/formats/outgoing.h"
#include "app/exchange/gdt/record.h"

// What a practice system and Sphygma say to each other.
namespace sphygma::exchange::gdt {

/// How one workstation is tied to the practice system.
struct Link {
    /// Empty for no link.
    QString folder;
    /// The same folder as the practice system's computer names it, if that differs.
    QString folderThere;
    QString ownId = QStringLiteral("SPHY");
    QString practiceId = QStringLiteral("EDV1");
    Charset charset = Charset::CodePage437;

    bool operator==(const Link&) const = default;
};

Result<void> checkLink(const Link& link);

enum class Wish : std::uint8_t { Register, Examine, Show };

constexpr auto namesOf(Wish /*tag*/)
{
    return std::array{"register", "examine", "show"};
}

/// The practice system calls up a patient.
struct Call {
    Wish wish = Wish::Examine;
    records::Patient patient;
    /// Field 8402, which the answer repeats.
    QString examination;
    Warnings warnings;
};

Result<Call> callIn(std::string_view bytes);

/// Finds the patient, or adds them. Refused if the number is that of someone with another date of birth.
Result<Call> admit(records::Records& records, Call call);

struct Answer {
    /// As the practice system named the patient, who may have been merged into another here. Empty for their own.
    QString patientNumber;
    QString examination;
    /// As the practice system can open it. Empty for none.
    QString pdfPath;
};

/// One record of type 6310, or several if the readings do not fit into one.
std::string resultOf(const Letterhead& head, std::span<const Outgoing> readings, const Link& link, const Answer& answer,
                     Warnings& warnings);

} // namespace sphygma::exchange::gdt

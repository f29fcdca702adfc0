#pragma once

#include "app/exchange/formats/outbound_reading.h"
#include "app/exchange/gdt/record.h"

// The GDT requests and results that Sphygma exchanges with a practice management system.
namespace sphygma::exchange::gdt {

/// How result files are named. A practice system looks for either EDV1SPHY.GDT, or EDV1SPHY.001 and onwards.
enum class FileNaming : std::uint8_t { Fixed, Counter };

constexpr auto namesOf(FileNaming /*tag*/)
{
    return std::array{"fixed", "counter"};
}

/// The settings of one workstation's GDT connection to the practice system.
struct GdtSettings {
    /// The shared folder. It is empty if GDT is not in use.
    QString folder;
    /// The path of the same folder on the practice system's computer, if it differs.
    QString remoteFolder;
    QString ownId = QStringLiteral("SPHY");
    QString practiceId = QStringLiteral("EDV1");
    Charset charset = Charset::CodePage437;
    FileNaming naming = FileNaming::Fixed;

    bool operator==(const GdtSettings&) const = default;
};

Result<void> validateSettings(const GdtSettings& settings);

/// The GDT record types 6301 (transfer patient data), 6302 (request a new examination) and 6311 (show an examination).
enum class GdtRequestType : std::uint8_t { Register, Examine, Show };

constexpr auto namesOf(GdtRequestType /*tag*/)
{
    return std::array{"register", "examine", "show"};
}

/// A request from the practice system to open a patient.
struct GdtRequest {
    GdtRequestType type = GdtRequestType::Examine;
    records::Patient patient;
    /// The examination type (field 8402), which the result repeats.
    QString examination;
    Warnings warnings;
};

Result<GdtRequest> parseRequest(std::string_view bytes);

/// Finds the request's patient, or adds a new one. Fails if the patient ID belongs to someone with a different date of
/// birth.
Result<GdtRequest> findOrAddPatient(records::Records& records, GdtRequest request);

/// The values of a GDT result that depend on the request and on where the report is stored.
struct GdtResultOptions {
    /// The patient ID that the practice system used, since the patient may have been merged into another in Sphygma. If
    /// it is empty, the patient's own ID is used.
    QString patientNumber;
    QString examination;
    /// The report's path as the practice system can open it, or empty if there is no report.
    QString pdfPath;
};

/// Encodes the readings as one record of type 6310, or as several if they do not fit into one.
std::string encodeGdtResult(const MessageContext& context, std::span<const OutboundReading> readings,
                            const GdtSettings& settings, const GdtResultOptions& options, Warnings& warnings);

} // namespace sphygma::exchange::gdt

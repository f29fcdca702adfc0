#pragma once

#include "app/exchange/gdt/messages.h"

// Exchanges files through the GDT folder that Sphygma shares with the practice system. A file's name is the receiver's
// ID followed by the sender's.
namespace sphygma::exchange::gdt {

/// An incoming file in the GDT folder.
struct GdtFile {
    std::filesystem::path file;
    /// The file's content, or empty if it cannot be read.
    std::string bytes;

    bool operator==(const GdtFile&) const = default;
};

/// Returns the files addressed to Sphygma, oldest first.
Result<std::vector<GdtFile>> readIncomingFiles(const GdtSettings& settings);

/// Parses the request, finds or adds its patient, and deletes the file. A file that can never be processed is renamed
/// to end in .refused. If only the database failed, the file is left in place.
Result<GdtRequest> processIncomingFile(records::Records& records, const GdtFile& incoming);

/// The files that were written in response to a GDT request, and any warnings.
struct GdtResponseFiles {
    std::filesystem::path result;
    std::filesystem::path pdf;
    Warnings warnings;
};

/// Writes the PDF and then the result file. Each appears atomically, and never overwrites a file that has not been read
/// yet.
Result<GdtResponseFiles> writeResponse(const GdtSettings& settings, const records::PatientChart& chart,
                                       GdtResultOptions options, std::string_view pdf);

} // namespace sphygma::exchange::gdt

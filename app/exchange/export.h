#pragma once

#include "app/exchange/formats/readings_csv.h"
#include "app/exchange/gdt/practice.h"

namespace sphygma::exchange {

enum class Format : std::uint8_t { Csv, Fhir, Hl7, Gdt };

constexpr auto namesOf(Format /*tag*/)
{
    return std::array{"csv", "fhir", "hl7", "gdt"};
}

struct ExportOptions {
    Format format = Format::Csv;
    Separator separator = Separator::Comma;
    gdt::Link link;
};

struct Exported {
    std::size_t count = 0;
    Warnings warnings;
};

/// Draws a chart's report. The core cannot.
using ReportMaker = std::function<std::string(const records::Chart&)>;

/// The readings that were asked for. The audit trail is told first.
Result<records::Chart> loadForExport(records::Records& records, records::PatientKey patient,
                                     const Selection& selection);

/// Only its owner can read the file.
Result<Exported> exportChart(const records::Chart& chart, const ExportOptions& options, const ReportMaker& reportOf,
                             const std::filesystem::path& file);

} // namespace sphygma::exchange

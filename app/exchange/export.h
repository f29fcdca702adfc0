#pragma once

#include "app/exchange/formats/readings_csv.h"
#include "app/exchange/gdt/messages.h"

namespace sphygma::exchange {

enum class ExportFormat : std::uint8_t { Csv, Fhir, Hl7, Gdt };

constexpr auto namesOf(ExportFormat /*tag*/)
{
    return std::array{"csv", "fhir", "hl7", "gdt"};
}

/// The file format of an export, and its format-specific settings.
struct ExportOptions {
    ExportFormat format = ExportFormat::Csv;
    CsvSeparator separator = CsvSeparator::Comma;
    gdt::GdtSettings gdtSettings;
};

/// The number of readings that were exported, and any warnings.
struct ExportResult {
    std::size_t count = 0;
    Warnings warnings;
};

/// Renders a chart's report as PDF. The caller supplies it, because this layer cannot draw.
using ReportRenderer = std::function<std::string(const records::PatientChart&)>;

/// Loads the selected readings. The export is recorded in the audit trail before they are returned.
Result<records::PatientChart> loadForExport(records::Records& records, records::PatientKey patient,
                                            const ExportSelection& selection);

/// Writes the chart to a file that only its owner can read.
Result<ExportResult> exportChart(const records::PatientChart& chart, const ExportOptions& options,
                                 const ReportRenderer& renderReport, const std::filesystem::path& file);

} // namespace sphygma::exchange

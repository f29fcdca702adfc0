#include "app/exchange/export.h"

#include "app/exchange/formats/fhir.h"
#include "app/exchange/formats/hl7.h"
#include "core/base/files.h"

namespace sphygma::exchange {
namespace {

std::string encodeExport(const records::PatientChart& chart, const ExportOptions& options,
                         const ReportRenderer& renderReport, ExportResult& exported)
{
    if (options.format == ExportFormat::Csv) return toCsv(chart.readings, options.separator);
    const std::vector<OutboundReading> readings = collectOutboundReadings(chart);
    if (std::exchange(exported.count, readings.size()) > readings.size())
        exported.warnings.push_back(
            //: %1 is a count.
            Message::tr("Readings excluded because they failed, are estimates or were entered in error: %1.")
                .arg(chart.readings.size() - readings.size()));
    const MessageContext context = makeMessageContext(chart);
    if (options.format == ExportFormat::Fhir) return formatFhirBundle(context, readings, renderReport(chart));
    return options.format == ExportFormat::Hl7
               ? formatHl7File(context, readings)
               : encodeGdtResult(context, readings, options.gdtSettings, {}, exported.warnings);
}

} // namespace

Result<records::PatientChart> loadForExport(records::Records& records, records::PatientKey patient,
                                            const ExportSelection& selection)
{
    return records::catchErrors([&] {
        records::PatientChart chart = unwrap(loadChart(records, patient, records::AccessPurpose::Refresh));
        records::unwrap(records.logAccess(records::Permission::PatientCare, records::AuditAction::ExportReadings,
                                          chart.patient.key));
        return applySelection(std::move(chart), selection);
    });
}

Result<ExportResult> exportChart(const records::PatientChart& chart, const ExportOptions& options,
                                 const ReportRenderer& renderReport, const std::filesystem::path& file)
{
    return records::catchErrors([&] {
        ExportResult exported{chart.readings.size(), chart.warnings};
        records::unwrap(
            writeFile(file, encodeExport(chart, options, renderReport, exported), FilePermissions::OwnerOnly));
        return exported;
    });
}

} // namespace sphygma::exchange

#include "app/exchange/export.h"

#include "app/exchange/formats/fhir.h"
#include "app/exchange/formats/hl7.h"
#include "core/base/files.h"

namespace sphygma::exchange {
namespace {

std::string exportedBytesOf(const records::Chart& chart, const ExportOptions& options, const ReportMaker& reportOf,
                            Exported& exported)
{
    if (options.format == Format::Csv) return csvOf(chart.readings, options.separator);
    const std::vector<Outgoing> readings = readingsToGo(chart);
    if (std::exchange(exported.count, readings.size()) > readings.size())
        exported.warnings.push_back(
            Message::tr("Readings that failed, are estimates or were entered in error were left out: %1.")
                .arg(chart.readings.size() - readings.size()));
    const Letterhead head = letterheadOf(chart);
    if (options.format == Format::Fhir) return fhirBundleOf(head, readings, reportOf(chart));
    return options.format == Format::Hl7 ? hl7FileOf(head, readings)
                                         : resultOf(head, readings, options.link, {}, exported.warnings);
}

} // namespace

Result<records::Chart> loadForExport(records::Records& records, records::PatientKey patient, const Selection& selection)
{
    return records::attempt([&] {
        records::Chart chart = must(loadChart(records, patient, records::Purpose::Refresh));
        records::must(records.note(records::Right::Care, records::Action::ExportReadings, chart.patient.key));
        return selectedFrom(std::move(chart), selection);
    });
}

Result<Exported> exportChart(const records::Chart& chart, const ExportOptions& options, const ReportMaker& reportOf,
                             const std::filesystem::path& file)
{
    return records::attempt([&] {
        Exported exported{chart.readings.size(), chart.warnings};
        records::must(writeFile(file, exportedBytesOf(chart, options, reportOf, exported), Readers::Owner));
        return exported;
    });
}

} // namespace sphygma::exchange

#include "ui/presentation/reports/signed_report_pdf.h"

#include "ui/presentation/reports/abpm_report.h"
#include "ui/presentation/reports/baroreflex_report.h"

namespace sphygma::ui {

std::string renderSignedReport(const records::SignedReport& report, records::PaperSize paper)
{
    if (const auto* study = dynamic_cast<const records::AbpmStudy*>(&report))
        return layOutAbpmReport(*study, paper).toPdf();
    return layOutBaroreflexReport(dynamic_cast<const records::StudyReport&>(report), paper).toPdf();
}

} // namespace sphygma::ui

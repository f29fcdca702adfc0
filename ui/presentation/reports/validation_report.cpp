#include "ui/presentation/reports/validation_report.h"

#include "ui/presentation/figures/service_plots.h"
#include "ui/presentation/reports/report_parts.h"
#include "ui/presentation/text/formatter.h"

namespace sphygma::ui {
namespace {

/// Lays out the validation report: acceptance criteria, Bland-Altman plots and the recordings that gave no reading.
class ValidationReport {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ValidationReport)

public:
    ValidationReport(const ValidationComparison& comparison, records::PaperSize paper)
        : m_document({tr("Agreement with reference values"),
                      {},
                      comparison.source,
                      ValidationFormatter::describeSampleSize(comparison),
                      comparison.simulated ? Formatter::simulatedNote() : QString(),
                      ReportDocument::makeFooter({})},
                     paper)
    {
        m_document.addText(ValidationFormatter::describeLimitations(comparison),
                           {12, QFont::DemiBold, &Palette::caution});
        m_document.addSpace(6);
        addFormattedTable(m_document, ValidationFormatter::criteriaTable(comparison), 2);
        m_document.addSpace(4);
        m_document.addText(ValidationFormatter::explainCriteria(), noteTextStyle);
        for (const auto& [method, validation] : comparison.results) {
            //: Heading; %1 names the method that was evaluated.
            m_document.addHeading(tr("Bland–Altman plots. %1").arg(method));
            addFigures(m_document, 240,
                       {ServicePlots::makeBlandAltmanPlot(validation, Pressure::Systolic),
                        ServicePlots::makeBlandAltmanPlot(validation, Pressure::Diastolic)});
        }
        addFailedRecordings(comparison.results.back().validation);
    }

    const ReportDocument& document() const { return m_document; }

private:
    void addFailedRecordings(const cuff::Validation& validation)
    {
        if (validation.readingCount() == validation.outcomes.size()) return;
        m_document.addHeading(tr("Recordings without a reading (excluded from all statistics)"));
        for (const cuff::ValidationResult& outcome : validation.outcomes)
            if (!outcome.reading) m_document.addText(Formatter::formatMessage(outcome.reading.error().message), {10});
    }

    ReportDocument m_document;
};

} // namespace

ReportDocument layOutValidationReport(const ValidationComparison& comparison, records::PaperSize paper)
{
    return ValidationReport(comparison, paper).document();
}

} // namespace sphygma::ui

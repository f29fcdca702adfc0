#include "ui/presentation/reports/validation_report.h"

#include "ui/presentation/figures/service_figures.h"
#include "ui/presentation/reports/report_parts.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {
namespace {

class ValidationReport {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ValidationReport)

public:
    ValidationReport(const Comparison& comparison, records::Paper paper)
        : m_document({tr("Agreement with reference values"),
                      {},
                      comparison.source,
                      ValidationWording::extentOf(comparison),
                      comparison.simulated ? Wording::simulatedNote() : QString(),
                      Document::footerOf({})},
                     paper)
    {
        m_document.addText(ValidationWording::claimOf(comparison), {12, QFont::DemiBold, &Palette::caution});
        m_document.addSpace(6);
        addWordTable(m_document, ValidationWording::criteriaOf(comparison), 2);
        m_document.addSpace(4);
        m_document.addText(ValidationWording::explanation(), noted);
        for (const auto& [method, validation] : comparison.scorings) {
            m_document.addHeading(tr("Bland–Altman plots. %1").arg(method));
            addFigures(m_document, 240,
                       {ServiceFigures::agreementOf(validation, Pressure::Systolic),
                        ServiceFigures::agreementOf(validation, Pressure::Diastolic)});
        }
        addRefusals(comparison.scorings.back().validation);
    }

    const Document& document() const { return m_document; }

private:
    void addRefusals(const cuff::Validation& validation)
    {
        if (validation.readCount() == validation.outcomes.size()) return;
        m_document.addHeading(tr("Recordings with no reading, which are in none of the figures"));
        for (const cuff::Outcome& outcome : validation.outcomes)
            if (!outcome.reading) m_document.addText(Wording::of(outcome.reading.error().message), {10});
    }

    Document m_document;
};

} // namespace

Result<void> writeValidationReport(const Comparison& comparison, records::Paper paper,
                                   const std::filesystem::path& file)
{
    return ValidationReport(comparison, paper).document().save(file);
}

} // namespace sphygma::ui

#include "ui/desktop/patients/patient_documents.h"

#include "ui/desktop/common/print_preview.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/presentation/reports/patient_report.h"

namespace sphygma::ui {

void PatientDocuments::preview(QWidget& parent, workflows::AppContext& app, const records::Period& period)
{
    if (!app.patient.chart()) return;
    const records::Patient& patient = app.patient.chart()->patient;
    const auto makeChoice = [&](PatientDocument kind, const QString& name, const QString& fileSuffix) {
        const auto load = [kind, period, key = patient.key](records::Records& records) -> Printable::LayOutFunction {
            return [kind, period, chart = unwrap(loadChart(records, key, records::AccessPurpose::Report)),
                    author = unwrap(records.user()).displayName()] {
                return layOutPatientDocument(kind, chart, period, author);
            };
        };
        return Printable{name, PatientDialogs::makeFileName(patient, fileSuffix), load};
    };

    using enum PatientDocument;
    // The texts that begin with a hyphen are parts of suggested file names.
    new PrintPreviewDialog(parent, app,
                           {makeChoice(Summary, tr("Summary"), tr("-summary")),
                            makeChoice(FullReport, tr("Full report"), {}),
                            makeChoice(Handout, tr("For the patient"), tr("-handout")),
                            makeChoice(HomeDiary, tr("Blank diary"), tr("-diary"))});
}

} // namespace sphygma::ui

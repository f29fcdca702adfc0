#include "ui/desktop/baroreflex/baroreflex_exporter.h"

#include "app/workflows/session/app_context.h"
#include "core/base/files.h"
#include "core/formats/read_recording.h"
#include "core/formats/text/table_writer.h"
#include "core/formats/write_recording.h"
#include "ui/desktop/common/print_preview.h"
#include "ui/desktop/common/report_saver.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/reports/baroreflex_report.h"
#include "ui/presentation/text/formatter.h"

#include <QFileInfo>

namespace sphygma::ui {

BaroreflexExporter::BaroreflexExporter(QWidget& parent, workflows::AppContext& app, BaroreflexStudyModel& model)
    : QObject(&parent), m_parent(parent), m_app(app), m_model(model)
{}

void BaroreflexExporter::printReport()
{
    if (!m_model.assessment()) return;
    m_model.saveInterpretation();
    const records::PaperSize paper = m_app.session.preferences().paper;
    Printable printable{{}, suggestFileName(), {}};
    if (const auto& report = m_model.report()) {
        printable.content = [paper, key = report->study.key,
                             version = report->version](records::Records& records) -> Printable::LayOutFunction {
            return [paper, stored = unwrap(loadStudy(records, key, records::AccessPurpose::Report, version))] {
                return layOutBaroreflexReport(stored, paper);
            };
        };
    } else {
        printable.sourceFile = m_model.file();
        printable.content = [paper, assessment = m_model.assessment(), name = QFileInfo(m_model.file()).fileName()] {
            return layOutBaroreflexReport(*assessment, name, paper);
        };
    }
    new PrintPreviewDialog(m_parent, m_app, {printable});
}

void BaroreflexExporter::saveSignalsAs()
{
    openFileDialog(m_parent,
                   {tr("Save the recording"), {}, {tr("CSV (*.csv)")}, suggestFileName() + QStringLiteral(".csv")},
                   [this, shown = m_model.assessment()](const QString& file) {
                       if (shown == m_model.assessment()) writeSignals(file);
                   });
}

QString BaroreflexExporter::suggestFileName() const
{
    if (const auto& report = m_model.report())
        return PatientDialogs::makeFileName(report->context.patient,
                                            //: Part of a suggested file name. %1 is a date.
                                            tr("-baroreflex-%1").arg(report->study.at.date().toString(Qt::ISODate)));
    //: Suggested file name. %1 is the name of the source file.
    return tr("%1-baroreflex").arg(QFileInfo(m_model.file()).completeBaseName());
}

void BaroreflexExporter::writeSignals(const QString& file)
{
    ReportSaver(m_app).prepareAndWrite(file, [source = m_model.source().value(),
                                              patient = m_model.report().value().study.patient,
                                              path = toPath(file)](records::Records& records) {
        records::unwrap(
            records.logAccess(records::Permission::PatientCare, records::AuditAction::ExportWaveforms, patient));
        return [source, path] {
            return source.table ? writeFile(path, toCsv(*source.table), FilePermissions::OwnerOnly)
                                : formats::writeRecording(*source.recording, path);
        };
    });
}

} // namespace sphygma::ui

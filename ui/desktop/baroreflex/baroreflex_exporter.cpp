#include "ui/desktop/baroreflex/baroreflex_exporter.h"

#include "app/workflows/session/app_context.h"
#include "core/base/files.h"
#include "core/formats/read_recording.h"
#include "core/formats/text/table_writer.h"
#include "core/formats/write_recording.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/reports/baroreflex_report.h"
#include "ui/presentation/text/formatter.h"

#include <QFileInfo>

namespace sphygma::ui {

BaroreflexExporter::BaroreflexExporter(QWidget& parent, workflows::AppContext& app, BaroreflexStudyModel& model)
    : QObject(&parent), m_parent(parent), m_saver(app), m_app(app), m_model(model)
{}

void BaroreflexExporter::saveReportAs()
{
    m_model.saveInterpretation();
    chooseFileAndWrite(tr("Save the report"), tr("PDF (*.pdf)"), QStringLiteral(".pdf"),
                       &BaroreflexExporter::writeReport);
}

void BaroreflexExporter::saveSignalsAs()
{
    chooseFileAndWrite(tr("Save the recording"), tr("CSV (*.csv)"), QStringLiteral(".csv"),
                       &BaroreflexExporter::writeSignals);
}

void BaroreflexExporter::chooseFileAndWrite(const QString& title, const QString& filter, const QString& extension,
                                            void (BaroreflexExporter::*write)(const QString& file))
{
    const auto& report = m_model.report();
    const QFileInfo source(m_model.file());
    const QString name =
        report ? PatientDialogs::makeFileName(report->context.patient,
                                              //: Part of a suggested file name. %1 is a date.
                                              tr("-baroreflex-%1").arg(report->study.at.date().toString(Qt::ISODate)))
               //: Suggested file name. %1 is the name of the source file.
               : tr("%1-baroreflex").arg(source.completeBaseName());
    openFileDialog(m_parent, {title, report ? QString() : source.path(), {filter}, name + extension},
                   [this, write, shown = m_model.assessment()](const QString& file) {
                       if (shown == m_model.assessment()) (this->*write)(file);
                   });
}

void BaroreflexExporter::writeReport(const QString& file)
{
    const records::PaperSize paper = m_app.session.preferences().paper;
    const std::filesystem::path path = toPath(file);
    if (const auto& report = m_model.report()) {
        m_saver.prepareAndWrite(file, [=, key = report->study.key,
                                       version = report->version](records::Records& records) {
            return [paper, path, stored = unwrap(loadStudy(records, key, records::AccessPurpose::Report, version))] {
                return writeBaroreflexStudyReport(stored, paper, path);
            };
        });
        return;
    }
    m_saver.write(
        file,
        [paper, path, found = m_model.assessment(), source = m_model.file(),
         database = m_app.database.location()]() -> Result<void> {
            for (const std::filesystem::path& input : formats::listRecordingFiles(toPath(source)))
                if (std::error_code absent; std::filesystem::equivalent(input, path, absent))
                    return failInFile(
                        path, {ErrorKind::File,
                               Message::tr("This would overwrite the recording itself. Choose another file name.")});
            if (auto allowed = checkMayOverwrite(database, path); !allowed) return allowed;
            return writeBaroreflexReport(*found, QFileInfo(source).fileName(), paper, path);
        });
}

void BaroreflexExporter::writeSignals(const QString& file)
{
    m_saver.prepareAndWrite(file, [source = m_model.source().value(), patient = m_model.report().value().study.patient,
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

#include "ui/desktop/baroreflex/study_files.h"

#include "app/workflows/session/app_context.h"
#include "core/base/files.h"
#include "core/formats/read_recording.h"
#include "core/formats/text/table_writer.h"
#include "core/formats/write_recording.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/reports/reflex_report.h"
#include "ui/presentation/text/wording.h"

#include <QFileInfo>

namespace sphygma::ui {

StudyFiles::StudyFiles(QWidget& parent, workflows::AppContext& app, ReflexCase& open)
    : QObject(&parent), m_parent(parent), m_saver(app), m_app(app), m_case(open)
{}

void StudyFiles::askForReport()
{
    m_case.saveFinding();
    ask(tr("Save the report"), tr("PDF (*.pdf)"), QStringLiteral(".pdf"), &StudyFiles::writeReport);
}

void StudyFiles::askForSignals()
{
    ask(tr("Save the recording"), tr("CSV (*.csv)"), QStringLiteral(".csv"), &StudyFiles::writeSignals);
}

void StudyFiles::ask(const QString& title, const QString& filter, const QString& ending,
                     void (StudyFiles::*write)(const QString& file))
{
    const auto& report = m_case.report();
    const QFileInfo source(m_case.file());
    const QString name =
        report ? PatientDialogs::fileNameFor(report->setting.patient,
                                             tr("-baroreflex-%1").arg(report->study.at.date().toString(Qt::ISODate)))
               : tr("%1-baroreflex").arg(source.completeBaseName());
    askForFile(m_parent, {title, report ? QString() : source.path(), {filter}, name + ending},
               [this, write, shown = m_case.assessment()](const QString& file) {
                   if (shown == m_case.assessment()) (this->*write)(file);
               });
}

void StudyFiles::writeReport(const QString& file)
{
    const records::Paper paper = m_app.session.preferences().paper;
    const std::filesystem::path path = pathOf(file);
    if (const auto& report = m_case.report()) {
        m_saver.prepareAndWrite(
            file, [=, key = report->study.key, version = report->version](records::Records& records) {
                return [paper, path, stored = must(loadStudy(records, key, records::Purpose::Report, version))] {
                    return writeStudyReport(stored, paper, path);
                };
            });
        return;
    }
    m_saver.write(file,
                  [paper, path, found = m_case.assessment(), source = m_case.file(),
                   database = m_app.database.location()]() -> Result<void> {
                      for (const std::filesystem::path& input : formats::filesReadFor(pathOf(source)))
                          if (std::error_code absent; std::filesystem::equivalent(input, path, absent))
                              return failIn(path, {ErrorKind::File,
                                                   Message::tr("This is the recording itself. Choose another name.")});
                      if (auto free = checkMayOverwrite(database, path); !free) return free;
                      return writeReflexReport(*found, QFileInfo(source).fileName(), paper, path);
                  });
}

void StudyFiles::writeSignals(const QString& file)
{
    m_saver.prepareAndWrite(file, [source = m_case.source().value(), patient = m_case.report().value().study.patient,
                                   path = pathOf(file)](records::Records& records) {
        records::must(records.note(records::Right::Care, records::Action::ExportCurves, patient));
        return [source, path] {
            return source.table ? writeFile(path, csvOf(*source.table))
                                : formats::writeRecording(*source.recording, path);
        };
    });
}

} // namespace sphygma::ui

#include "ui/desktop/plots/export_button.h"

#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/reports/figure_export.h"
#include "ui/presentation/text/formatter.h"

#include <QFileInfo>
#include <QMenu>

namespace sphygma::ui {

ExportButton::ExportButton(JobPool& pool, std::function<Figure()> figure)
    //: Button (verb).
    : QPushButton(tr("E&xport")), m_figure(std::move(figure)), m_exportJob(pool)
{
    setObjectName("export");
    setFocusPolicy(Qt::TabFocus);
    setStyleClass(*this, "small");
    auto* formats = new QMenu(this);
    const auto addFormat = [this, formats](const QString& name, const QString& suffix) {
        const QString filter = QStringLiteral("%1 (*.%2)").arg(name, suffix);
        //: Menu item. %1 is the name of a file format.
        formats->addAction(tr("%1…").arg(name), this, [this, filter, suffix] { chooseExportFile(filter, suffix); })
            ->setObjectName(suffix);
    };
    addFormat(tr("PNG image"), QStringLiteral("png"));
    addFormat(tr("SVG image"), QStringLiteral("svg"));
    addFormat(tr("PDF document"), QStringLiteral("pdf"));
    addFormat(tr("CSV table"), QStringLiteral("csv"));
    setMenu(formats);
}

void ExportButton::chooseExportFile(const QString& filter, const QString& suffix)
{
    const QFileInfo source(m_sourceFile);
    //: Suggested file name, without extension.
    const QString name = m_sourceFile.isEmpty()
                             ? tr("waveforms")
                             : /*: Suggested file name. %1 is the name of the source file. */ tr("%1-waveforms")
                                   .arg(source.completeBaseName());
    openFileDialog(*parentWidget(), {tr("Export the waveforms"), source.path(), {filter}, name + u'.' + suffix},
                   [this](const QString& file) { exportTo(file); });
}

void ExportButton::exportTo(const QString& file)
{
    emit exporting();
    m_exportJob.start<void>(
        [figure = m_figure(), file, source = toPath(m_sourceFile)](const JobContext&) -> Result<void> {
            if (std::error_code absent; std::filesystem::equivalent(toPath(file), source, absent))
                return failInFile(
                    source, {ErrorKind::File,
                             Message::tr("This would overwrite the recording itself. Choose another file name.")});
            return exportFigure(figure, toPath(file));
        },
        [this, file](const Result<void>& written) {
            if (written)
                emit exported(file);
            else
                emit exportFailed(written.error());
        });
}

} // namespace sphygma::ui

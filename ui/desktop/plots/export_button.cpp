#include "ui/desktop/plots/export_button.h"

#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/reports/figure_export.h"
#include "ui/presentation/text/wording.h"

#include <QFileInfo>
#include <QMenu>

namespace sphygma::ui {

ExportButton::ExportButton(JobPool& pool, std::function<Figure()> figure)
    : QPushButton(tr("E&xport")), m_figure(std::move(figure)), m_export(pool)
{
    setObjectName("export");
    setFocusPolicy(Qt::TabFocus);
    setLook(*this, "small");
    auto* formats = new QMenu(this);
    const auto offer = [this, formats](const QString& name, const QString& suffix) {
        const QString filter = QStringLiteral("%1 (*.%2)").arg(name, suffix);
        formats->addAction(tr("%1…").arg(name), this, [this, filter, suffix] { askWhereToExport(filter, suffix); })
            ->setObjectName(suffix);
    };
    offer(tr("PNG picture"), QStringLiteral("png"));
    offer(tr("SVG drawing"), QStringLiteral("svg"));
    offer(tr("PDF page"), QStringLiteral("pdf"));
    offer(tr("CSV table"), QStringLiteral("csv"));
    setMenu(formats);
}

void ExportButton::askWhereToExport(const QString& filter, const QString& suffix)
{
    const QFileInfo source(m_sourceFile);
    const QString name = m_sourceFile.isEmpty() ? tr("curves") : tr("%1-curves").arg(source.completeBaseName());
    askForFile(*parentWidget(), {tr("Export the curves"), source.path(), {filter}, name + u'.' + suffix},
               [this](const QString& file) { exportTo(file); });
}

void ExportButton::exportTo(const QString& file)
{
    emit exporting();
    m_export.start<void>(
        [figure = m_figure(), file, source = pathOf(m_sourceFile)](const JobContext&) -> Result<void> {
            if (std::error_code absent; std::filesystem::equivalent(pathOf(file), source, absent))
                return failIn(source,
                              {ErrorKind::File, Message::tr("This is the recording itself. Choose another name.")});
            return exportFigure(figure, pathOf(file));
        },
        [this, file](const Result<void>& written) {
            if (written)
                emit exported(file);
            else
                emit exportFailed(written.error());
        });
}

} // namespace sphygma::ui

#include "ui/plots/plot_card.h"

#include "ui/look/widgets.h"
#include "ui/look/wording.h"
#include "ui/plots/figure_view.h"
#include "ui/reports/figure_export.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QMenu>
#include <QPushButton>

namespace sphygma::ui {

PlotCard::PlotCard(JobPool& pool)
    : m_view(new FigureView),
      m_controls(new QHBoxLayout),
      m_buttons(new QHBoxLayout),
      m_exportButton(makeButton("export", tr("E&xport"), "small")),
      m_export(pool)
{
    setLook(*this, "card");
    auto* readOut = new ElidedLabel("small");
    readOut->setObjectName("readOut");
    readOut->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    readOut->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    connect(m_view, &FigureView::readOutChanged, readOut, [readOut](const QString& text) {
        readOut->setText(text.isEmpty() ? tr("Scroll to zoom, drag to move") : text);
    });

    auto* showAll = makeButton("showAll", tr("Show all"), "small");
    connect(showAll, &QPushButton::clicked, m_view, &FigureView::resetZoom);
    connect(m_view, &FigureView::zoomChanged, showAll, &QWidget::setVisible);

    auto* menu = new QMenu(m_exportButton);
    const auto offer = [this, menu](const QString& name, const QString& suffix) {
        const QString filter = QStringLiteral("%1 (*.%2)").arg(name, suffix);
        menu->addAction(tr("%1…").arg(name), this, [this, filter, suffix] { askWhereToExport(filter, suffix); })
            ->setObjectName(suffix);
    };
    offer(tr("PNG picture"), QStringLiteral("png"));
    offer(tr("SVG drawing"), QStringLiteral("svg"));
    offer(tr("PDF page"), QStringLiteral("pdf"));
    offer(tr("CSV table"), QStringLiteral("csv"));
    m_exportButton->setMenu(menu);

    m_controls->setSpacing(4);
    auto* top = new QHBoxLayout;
    top->setSpacing(8);
    top->addLayout(m_controls);
    top->addWidget(readOut, 1);
    top->addWidget(showAll);
    top->addLayout(m_buttons);
    top->addWidget(m_exportButton);
    top->addStrut(28);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(20, 12, 14, 8);
    layout->setSpacing(2);
    layout->addLayout(top);
    layout->addWidget(m_view, 1);
}

void PlotCard::addControl(QWidget* control)
{
    m_controls->addWidget(control);
}

void PlotCard::addButton(QWidget* button)
{
    m_buttons->addWidget(button);
}

void PlotCard::setExportable(bool exportable)
{
    m_exportButton->setVisible(exportable);
}

void PlotCard::askWhereToExport(const QString& filter, const QString& suffix)
{
    const QFileInfo source(m_sourceFile);
    const QString name = m_sourceFile.isEmpty() ? tr("curves") : tr("%1-curves").arg(source.completeBaseName());
    askForFile(*this, {tr("Export the curves"), source.path(), {filter}, name + u'.' + suffix},
               [this](const QString& file) { exportTo(file); });
}

void PlotCard::exportTo(const QString& file)
{
    Figure figure = m_view->figure();
    m_export.start<QString>(
        [figure = std::move(figure), file, source = pathOf(m_sourceFile)](const JobContext&) -> Result<QString> {
            if (std::error_code absent; std::filesystem::equivalent(pathOf(file), source, absent))
                return failIn(source,
                              {ErrorKind::File, Message::tr("This is the recording itself. Choose another name.")});
            if (const auto written = exportFigure(figure, pathOf(file)); !written)
                return std::unexpected(written.error());
            return file;
        },
        [this](const Result<QString>& written) {
            if (written)
                emit exported(*written);
            else
                emit exportFailed(written.error());
        });
}

} // namespace sphygma::ui

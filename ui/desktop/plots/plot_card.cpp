#include "ui/desktop/plots/plot_card.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/plots/export_button.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"

#include <QBoxLayout>
#include <QPushButton>

namespace sphygma::ui {

PlotCard::PlotCard(JobPool& pool)
    : m_view(new FigureView),
      m_readOut(new ElidedLabel("small")),
      m_controls(new QHBoxLayout),
      m_buttons(new QHBoxLayout),
      m_exportButton(new ExportButton(pool, [this] { return m_view->figure(); }))
{
    setStyleClass(*this, "card");
    m_readOut->setObjectName("readOut");
    m_readOut->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_readOut->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    connect(m_view, &FigureView::readOutChanged, this,
            [this](const QString& text) { m_readOut->setText(text.isEmpty() ? m_hint : text); });
    setHint({});

    //: Button: reset the zoom.
    auto* showAll = makeButton("showAll", tr("Show all"), "small");
    connect(showAll, &QPushButton::clicked, m_view, &FigureView::resetZoom);
    connect(m_view, &FigureView::zoomChanged, showAll, &QWidget::setVisible);

    connect(m_exportButton, &ExportButton::exporting, this, &PlotCard::exporting);
    connect(m_exportButton, &ExportButton::exported, this, &PlotCard::exported);
    connect(m_exportButton, &ExportButton::exportFailed, this, &PlotCard::exportFailed);

    m_controls->setSpacing(4);
    auto* top = new QHBoxLayout;
    top->setSpacing(8);
    top->addLayout(m_controls);
    top->addWidget(m_readOut, 1);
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

void PlotCard::setHint(const QString& hint)
{
    m_hint = hint.isEmpty() ? tr("Scroll to zoom, drag to pan") : hint;
    m_readOut->setText(m_hint);
}

void PlotCard::setExportable(bool exportable)
{
    m_exportButton->setVisible(exportable);
}

void PlotCard::connectExportReporting(workflows::AppContext& app) const
{
    connect(this, &PlotCard::exporting, &app.patient, &workflows::CurrentPatient::auditExport);
    connect(this, &PlotCard::exported, &app.notifications,
            [&app](const QString& file) { app.notifications.post(tr("The plot was saved as %1.").arg(file)); });
    connect(this, &PlotCard::exportFailed, &app.notifications,
            [&app](const Error& error) { app.notifications.post(error); });
}

void PlotCard::setSourceFile(const QString& file)
{
    m_exportButton->setSourceFile(file);
}

} // namespace sphygma::ui

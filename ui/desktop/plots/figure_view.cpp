#include "ui/desktop/plots/figure_view.h"

#include "ui/desktop/widgets/style.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/figures/decorations.h"
#include "ui/presentation/text/abbreviations.h"
#include "ui/presentation/text/formatter.h"

#include <qcustomplot.h>

#include <algorithm>

namespace sphygma::ui {
namespace {

constexpr int tickLabelMargin = 42;
constexpr double maxZoomFactor = 100;
/// Adaptive sampling makes steep parts of a line ragged, so it is used only for traces with more points than this.
constexpr qsizetype adaptiveSamplingThreshold = 12'000;

void applyPlotAxisStyle(QCPAxis& axis, const Palette& palette)
{
    axis.setBasePen(Qt::NoPen);
    axis.setTicks(true);
    axis.setTickPen(Qt::NoPen);
    axis.setTickLength(0);
    axis.setSubTicks(false);
    axis.setTickLabelFont(makeFont(plotFontPixels));
    axis.setTickLabelColor(palette.muted);
    axis.setLabelFont(makeFont(plotFontPixels));
    axis.setLabelColor(palette.muted);
    axis.setLabelPadding(2);
    axis.grid()->setPen(QPen(palette.grid));
    axis.grid()->setZeroLinePen(Qt::NoPen);
    axis.grid()->setLayer(QStringLiteral("grid"));
}

/// An axis ticker that places as many tick labels as fit the height of the panel.
class HeightAdaptiveTicker : public QCPAxisTicker {
public:
    explicit HeightAdaptiveTicker(const QCPAxisRect& rect) : m_rect(rect) {}

protected:
    double getTickStep(const QCPRange& range) override
    {
        constexpr double pixelsApart = 42;
        return cleanMantissa(range.size() / std::max(2.0, m_rect.height() / pixelsApart));
    }

private:
    const QCPAxisRect& m_rect;
};

QCPScatterStyle toScatterStyle(TraceStyle stroke, const Palette& palette)
{
    if (stroke == TraceStyle::Crosses) return {QCPScatterStyle::ssCross, 6};
    if (stroke == TraceStyle::Triangles) {
        QCPScatterStyle style(QCPScatterStyle::ssTriangle, 9);
        style.setBrush(palette.card);
        return style;
    }
    return {stroke == TraceStyle::Rings ? QCPScatterStyle::ssCircle : QCPScatterStyle::ssDisc,
            2 * scatterRadius(stroke)};
}

void setAxisTextTicks(QCPAxis& axis, const std::vector<Marker>& ticks)
{
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const Marker& tick : ticks)
        ticker->addTick(tick.x, tick.label);
    axis.setTicker(ticker);
}

void addTrace(QCPAxisRect& rect, const PlotTrace& trace, const Palette& palette)
{
    QCPAxis* x = rect.axis(QCPAxis::atBottom);
    QCPAxis* y = rect.axis(QCPAxis::atLeft);
    QCPAbstractPlottable* drawn = nullptr;
    // QCPGraph sorts its points by x and decimates them to the pixels. A line that doubles back must keep its order, so
    // it becomes a QCPCurve.
    if (trace.isScatter() || trace.style == TraceStyle::Filled || std::ranges::is_sorted(trace.x)) {
        auto* graph = new QCPGraph(x, y);
        graph->setData(trace.x, trace.y);
        graph->setAdaptiveSampling(trace.x.size() > adaptiveSamplingThreshold);
        if (trace.isScatter()) {
            graph->setLineStyle(QCPGraph::lsNone);
            graph->setScatterStyle(toScatterStyle(trace.style, palette));
        }
        drawn = graph;
    } else {
        auto* curve = new QCPCurve(x, y);
        curve->setData(trace.x, trace.y);
        drawn = curve;
    }
    drawn->setName(trace.name);
    drawn->setPen(tracePen(trace, palette));
    if (trace.style == TraceStyle::Filled) drawn->setBrush(traceFillColor(trace, palette));
}

/// Explains the abbreviations in the title and the traces of one panel, and in the markers that cross it.
QStringList explainPanelLabels(const Figure& figure, std::size_t panel)
{
    QStringList labels{figure.panels.at(panel).title};
    for (const PlotTrace& trace : figure.panels.at(panel).traces)
        labels.append(trace.name);
    for (const Marker& marker : figure.markers)
        labels.append(marker.label);
    return Abbreviations::explain(labels.join(u' '), Abbreviations::Context::Plot);
}

} // namespace

/// Draws the headers, the markers and the cursor over the panels. It has its own layer, so that moving the cursor does
/// not redraw the traces.
class FigureView::Overlay : public QCPLayerable {
public:
    explicit Overlay(const FigureView& view) : QCPLayerable(view.m_plot, QStringLiteral("overlay")), m_view(view) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }

    void draw(QCPPainter* painter) override
    {
        const Palette& palette = themePalette(currentTheme());
        for (std::size_t i = 0; i < m_view.m_rects.size(); ++i) {
            const QCPAxisRect& rect = *m_view.m_rects[i];
            const QCPRange y = rect.axis(QCPAxis::atLeft)->range();
            const PanelFrame frame{QRectF(rect.rect()).adjusted(0, -1, 0, -1), m_view.m_visible, {y.lower, y.upper}};
            drawPanelHeader(*painter, QRectF(0, rect.outerRect().top(), rect.right(), panelHeaderHeight),
                            m_view.m_figure.panels[i], palette);
            drawAnnotations(*painter, frame, m_view.m_figure, i, palette);
            if (!m_view.m_cursor) continue;
            const double x = frame.mapToPixel({*m_view.m_cursor, 0}).x();
            painter->setPen(palette.text);
            painter->drawLine(QLineF(x, frame.area.top(), x, frame.area.bottom()));
        }
    }

private:
    const FigureView& m_view;
};

FigureView::FigureView() : m_plot(new QCustomPlot), m_overlay(new Overlay(*this))
{
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Waveforms"));
    setAccessibleDescription(tr("The arrow keys move the cursor, plus and minus zoom, and Home shows everything."));
    setMinimumHeight(240);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_plot);

    m_plot->setFocusProxy(this);
    m_plot->setLocale(QLocale());
    m_plot->setAutoAddPlottableToLegend(false);
    m_plot->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    m_plot->setPlottingHint(QCP::phFastPolylines);
    // QCustomPlot computes its ticks before it lays out the panels, so they are recomputed here for the new heights.
    connect(m_plot, &QCustomPlot::afterLayout, this, [this] {
        for (QCPAxisRect* rect : m_rects)
            rect->update(QCPLayoutElement::upPreparation);
    });
    connect(m_plot, &QCustomPlot::mouseDoubleClick, this, &FigureView::resetZoom);
    connect(m_plot, &QCustomPlot::mousePress, this,
            [this](const QMouseEvent* event) { m_pressedAt = event->position(); });
    connect(m_plot, &QCustomPlot::mouseRelease, this, [this](const QMouseEvent* event) {
        const bool dragged = (event->position() - m_pressedAt).manhattanLength() > 3;
        if (event->button() == Qt::LeftButton && !dragged) clickAt(event->position());
    });
    connect(m_plot, &QCustomPlot::mouseMove, this, [this](const QMouseEvent* event) {
        if (m_rects.empty()) return;
        const double x = m_rects.front()->axis(QCPAxis::atBottom)->pixelToCoord(event->position().x());
        moveCursor(x >= m_visible.low && x <= m_visible.high ? std::optional(x) : std::nullopt);
    });
    onThemeChange(*this, [this] { rebuild(); });
    rebuild();
}

void FigureView::showFigure(Figure figure)
{
    const bool sameAxis = figure.axisTitle == m_figure.axisTitle && figure.subheading == m_figure.subheading &&
                          figure.range.low == m_figure.range.low && figure.range.high == m_figure.range.high;
    // The panels are reused if possible, because creating new ones makes the whole window recompute its layout.
    const bool samePanels = figure.axisTitle == m_figure.axisTitle && figure.axisUnit == m_figure.axisUnit &&
                            figure.ticks.empty() && m_figure.ticks.empty() &&
                            std::ranges::equal(figure.panels, m_figure.panels, {}, &Panel::weight, &Panel::weight);
    m_figure = std::move(figure);
    if (!sameAxis) m_visible = m_figure.range;
    if (samePanels)
        fillPanels();
    else
        rebuild();
    if (m_cursor) moveCursor(std::nullopt);
}

bool FigureView::extendFirstTrace(const Curve& curve)
{
    if (m_rects.empty() || m_figure.panels.front().traces.empty() || m_plot->graphCount() == 0) return false;
    PlotTrace& trace = m_figure.panels.front().traces.front();
    const auto drawn = static_cast<std::size_t>(trace.x.size());
    if (curve.values.size() < drawn || curve.end() > m_figure.range.high) return false;
    const QCPRange scale = m_rects.front()->axis(QCPAxis::atLeft)->range();
    const auto newValues = std::span(curve.values).subspan(drawn);
    if (std::ranges::any_of(newValues, [scale](double value) { return value < scale.lower || value > scale.upper; }))
        return false;
    if (newValues.empty()) return true;

    QCPGraph& graph = *m_plot->graph(0);
    for (std::size_t i = drawn; i < curve.values.size(); ++i) {
        trace.add({curve.position(toDouble(i)), curve.values[i]});
        graph.addData(trace.x.back(), trace.y.back());
    }
    if (graph.layer() != m_overlay->layer()) graph.setLayer(m_overlay->layer());
    if (isVisible()) m_overlay->layer()->replot();
    return true;
}

void FigureView::resetZoom()
{
    setVisibleRange(m_figure.range);
}

void FigureView::rebuild()
{
    m_plot->clearPlottables();
    m_rects.clear();
    m_plot->plotLayout()->clear();
    m_plot->plotLayout()->setRowSpacing(0);
    m_plot->setBackground(themePalette(currentTheme()).card);
    for (const Panel& panel : m_figure.panels)
        m_rects.push_back(addPanel(panel, &panel == &m_figure.panels.back()));
    fillPanels();
}

void FigureView::fillPanels()
{
    m_plot->clearPlottables();
    for (std::size_t i = 0; i < m_rects.size(); ++i) {
        const AxisRange range = m_figure.panels[i].range();
        m_rects[i]->axis(QCPAxis::atLeft)->setRange(range.low, range.high);
        for (const PlotTrace& trace : m_figure.panels[i].traces)
            addTrace(*m_rects[i], trace, themePalette(currentTheme()));
    }
    setVisibleRange(m_visible);
}

QCPAxisRect* FigureView::addPanel(const Panel& panel, bool last)
{
    const Palette& palette = themePalette(currentTheme());
    auto* rect = new QCPAxisRect(m_plot);
    const int row = static_cast<int>(m_rects.size());
    m_plot->plotLayout()->addElement(row, 0, rect);
    m_plot->plotLayout()->setRowStretchFactor(row, panel.weight + (last ? 0.8 : 0.4));
    rect->setAutoMargins(QCP::msNone);
    rect->setMargins({tickLabelMargin, panelHeaderHeight, 8, last ? 38 : 2});
    rect->setMinimumSize(100, 20);
    rect->setRangeDrag(Qt::Horizontal);
    rect->setRangeZoom(Qt::Horizontal);

    QCPAxis& x = *rect->axis(QCPAxis::atBottom);
    QCPAxis& y = *rect->axis(QCPAxis::atLeft);
    applyPlotAxisStyle(x, palette);
    applyPlotAxisStyle(y, palette);
    x.ticker()->setTickCount(7);
    y.setTicker(QSharedPointer<HeightAdaptiveTicker>::create(*rect));
    x.setTickLabels(last);
    if (!m_figure.ticks.empty())
        setAxisTextTicks(x, m_figure.ticks);
    else if (last)
        x.setLabel(titleWithUnit(m_figure.axisTitle, m_figure.axisUnit));
    connect(&x, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this,
            [this](const QCPRange& moved) { setVisibleRange({moved.lower, moved.upper}); });
    return rect;
}

void FigureView::setVisibleRange(AxisRange range)
{
    const AxisRange& all = m_figure.range;
    const double size = std::clamp(range.size(), all.size() / maxZoomFactor, all.size());
    const double low = std::max(all.low, std::min((range.low + range.high - size) / 2, all.high - size));
    m_visible = {low, low + size};
    for (const QCPAxisRect* rect : m_rects) {
        const QSignalBlocker blocker(rect->axis(QCPAxis::atBottom));
        rect->axis(QCPAxis::atBottom)->setRange(m_visible.low, m_visible.high);
    }
    m_plot->replot(QCustomPlot::rpQueuedReplot);
    emit zoomChanged(size < 0.999 * all.size());
}

void FigureView::zoomBy(double factor)
{
    const double centre = m_cursor.value_or(std::midpoint(m_visible.low, m_visible.high));
    setVisibleRange({std::lerp(centre, m_visible.low, factor), std::lerp(centre, m_visible.high, factor)});
}

std::optional<std::size_t> FigureView::findPanelAt(QPoint pixel) const
{
    const auto hit =
        std::ranges::find_if(m_rects, [pixel](const QCPAxisRect* rect) { return rect->outerRect().contains(pixel); });
    if (hit == m_rects.end()) return std::nullopt;
    return hit - m_rects.begin();
}

void FigureView::clickAt(QPointF pixel)
{
    const auto panel = findPanelAt(pixel.toPoint());
    if (!panel) return;
    const QCPAxisRect& rect = *m_rects[*panel];
    emit clicked(
        {rect.axis(QCPAxis::atBottom)->pixelToCoord(pixel.x()), rect.axis(QCPAxis::atLeft)->pixelToCoord(pixel.y())});
}

void FigureView::moveCursor(std::optional<double> position)
{
    m_cursor = position;
    // The layer has no paint buffer until the widget has been shown.
    if (isVisible()) m_overlay->layer()->replot();
    QStringList values;
    if (position) {
        values.append(tr("%1 %2", "a value and its unit")
                          .arg(Formatter::number(*position, m_visible.size() < 2 ? 2 : 1), m_figure.axisUnit));
        for (const Panel& panel : m_figure.panels)
            if (const auto value = panel.traces.empty() ? std::nullopt : panel.traces.front().valueNear(*position))
                values.append(tr("%1 %2 %3", "a curve, its value and unit")
                                  .arg(panel.traces.front().name, Formatter::number(*value, 1), panel.unit));
    }
    emit readOutChanged(Formatter::joinItems(values));
}

bool FigureView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip) return QWidget::event(event);
    const auto& request = static_cast<const QHelpEvent&>(*event);
    const auto panel = findPanelAt(request.pos());
    const QStringList explanations = panel ? explainPanelLabels(m_figure, *panel) : QStringList();
    QToolTip::showText(request.globalPos(),
                       explanations.isEmpty() ? QString() : toPlainToolTip(explanations.join(u'\n')), this);
    return true;
}

void FigureView::keyPressEvent(QKeyEvent* event)
{
    const auto step = [this](double fraction) {
        const double from = m_cursor.value_or(std::midpoint(m_visible.low, m_visible.high));
        const double to = std::clamp(from + fraction * m_visible.size(), m_figure.range.low, m_figure.range.high);
        const double beyond = to - std::clamp(to, m_visible.low, m_visible.high);
        setVisibleRange({m_visible.low + beyond, m_visible.high + beyond});
        moveCursor(to);
    };
    const double stride = event->modifiers().testFlag(Qt::ShiftModifier) ? 0.1 : 0.01;
    switch (event->key()) {
    case Qt::Key_Left: step(-stride); break;
    case Qt::Key_Right: step(stride); break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoomBy(0.5); break;
    case Qt::Key_Minus: zoomBy(2); break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (m_cursor && !m_figure.panels.empty() && !m_figure.panels.front().traces.empty())
            emit clicked({*m_cursor, m_figure.panels.front().traces.front().valueNear(*m_cursor).value_or(0)});
        break;
    case Qt::Key_Home: resetZoom(); break;
    default: QWidget::keyPressEvent(event);
    }
}

void FigureView::leaveEvent(QEvent* /*event*/)
{
    moveCursor(std::nullopt);
}

} // namespace sphygma::ui

#include "ui/desktop/plots/trend_view.h"

#include "ui/desktop/widgets/style.h"
#include "ui/presentation/figures/grid.h"

#include <QChart>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QMouseEvent>
#include <QScatterSeries>
#include <QValueAxis>

namespace sphygma::ui {
namespace {

constexpr double scaleWidth = 36;
constexpr double timeAxisHeight = 26;
constexpr double trendHeaderHeight = 26;

/// Returns true if the trace's points are drawn as copies of a pixmap behind the chart. This applies to large scatter
/// traces, because Qt Charts creates a graphics item for each point (20 ms for a thousand), and to crosses, for which
/// it has no marker.
bool isDrawnAsSprites(const PlotTrace& trace)
{
    constexpr qsizetype maxItems = 100;
    return trace.isScatter() && (trace.x.size() > maxItems || trace.style == TraceStyle::Crosses);
}

void drawPointSprites(QPainter& painter, const PanelFrame& frame, const PlotTrace& trace, const Palette& colours)
{
    const int reach = static_cast<int>(std::ceil(scatterRadius(trace.style))) + 1;
    const double ratio = painter.device()->devicePixelRatio();
    QPixmap sprite(QSize(2 * reach, 2 * reach) * ratio);
    sprite.setDevicePixelRatio(ratio);
    sprite.fill(Qt::transparent);
    QPainter spritePainter(&sprite);
    spritePainter.setRenderHint(QPainter::Antialiasing);
    spritePainter.setPen(tracePen(trace, colours));
    drawScatterPoint(spritePainter, QPointF(reach, reach), trace.style, colours);
    spritePainter.end();
    for (qsizetype i = 0; i < trace.x.size(); ++i)
        painter.drawPixmap(frame.mapToPixel({trace.x[i], trace.y[i]}).toPoint() - QPoint(reach, reach), sprite);
}

void addSeries(QChart& chart, QXYSeries* series, const QList<QPointF>& points)
{
    series->replace(points);
    chart.addSeries(series);
    for (QAbstractAxis* axis : chart.axes())
        series->attachAxis(axis);
}

void addTrace(QChart& chart, const PlotTrace& trace, const Palette& colours)
{
    const QPen pen = tracePen(trace, colours);
    if (trace.isScatter()) {
        auto* dots = new QScatterSeries;
        dots->setMarkerSize(2 * scatterRadius(trace.style));
        dots->setPen(trace.style == TraceStyle::Rings ? pen : QPen(Qt::transparent));
        dots->setBrush(trace.style == TraceStyle::Rings ? QColor(Qt::transparent) : pen.color());
        QList<QPointF> points(trace.x.size());
        std::ranges::transform(trace.x, trace.y, points.begin(), [](double x, double y) { return QPointF(x, y); });
        addSeries(chart, dots, points);
        return;
    }
    QList<QPointF> segment;
    for (qsizetype i = 0; i <= trace.x.size(); ++i) {
        if (i < trace.x.size() && !std::isnan(trace.y[i])) {
            segment.append({trace.x[i], trace.y[i]});
        } else if (!segment.isEmpty()) {
            auto* line = new QLineSeries;
            line->setPen(pen);
            addSeries(chart, line, std::exchange(segment, {}));
        }
    }
}

/// Qt's axes do not follow a fixed plot area, so they are hidden and only scale the data. The grid is drawn separately,
/// as in the report.
QValueAxis* makeHiddenValueAxis(AxisRange range)
{
    auto* axis = new QValueAxis;
    axis->setRange(range.low, range.high);
    axis->hide();
    return axis;
}

QChart* makeTrendChart(const Figure& figure, const Panel& panel, const Palette& colours)
{
    auto* chart = new QChart;
    chart->legend()->hide();
    chart->setBackgroundVisible(false);
    chart->setMargins({});
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    chart->addAxis(makeHiddenValueAxis(figure.range), Qt::AlignBottom);
    chart->addAxis(makeHiddenValueAxis(panel.range()), Qt::AlignLeft);
    for (const PlotTrace& trace : panel.traces)
        if (!isDrawnAsSprites(trace)) addTrace(*chart, trace, colours);
    return chart;
}

} // namespace

TrendView::TrendView()
{
    setScene(new QGraphicsScene(this));
    scene()->setItemIndexMethod(QGraphicsScene::NoIndex);
    setObjectName("trend");
    setAccessibleName(tr("Trend of systolic and diastolic pressure and pulse"));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setInteractive(false);
    setRenderHint(QPainter::Antialiasing);
    setViewportUpdateMode(FullViewportUpdate);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumHeight(170);
    viewport()->setMouseTracking(true);
    setAcceptDrops(false);
    onThemeChange(*this, [this] { rebuild(); });
}

void TrendView::showTrend(std::shared_ptr<const TrendFigure> trend)
{
    setHoveredReading(nullptr);
    m_highlighted = nullptr;
    m_trend = std::move(trend);
    rebuild();
}

void TrendView::highlightReading(std::optional<records::ReadingKey> reading)
{
    if (!m_trend) return;
    const auto found = std::ranges::find(m_trend->readings(), reading, &records::Reading::key);
    m_highlighted = found == m_trend->readings().end() ? nullptr : &*found;
    viewport()->update();
}

void TrendView::rebuild()
{
    scene()->clear();
    m_charts.clear();
    viewport()->update();
    if (!m_trend) return;
    for (const ui::Panel& panel : m_trend->figure().panels) {
        m_charts.push_back(makeTrendChart(m_trend->figure(), panel, themePalette(currentTheme())));
        scene()->addItem(m_charts.back());
    }
    layOutCharts();
}

void TrendView::layOutCharts()
{
    setSceneRect(viewport()->rect());
    for (std::size_t panel = 0; panel < m_charts.size(); ++panel) {
        m_charts[panel]->setGeometry(sceneRect());
        m_charts[panel]->setPlotArea(panelFrame(panel).area);
    }
}

PanelFrame TrendView::panelFrame(std::size_t panel) const
{
    const std::vector<ui::Panel>& panels = m_trend->figure().panels;
    double above = 0;
    double totalWeight = 0;
    for (std::size_t i = 0; i < panels.size(); ++i) {
        totalWeight += panels[i].weight;
        if (i < panel) above = totalWeight;
    }
    const double plotHeight =
        viewport()->height() - timeAxisHeight - trendHeaderHeight * static_cast<double>(panels.size());
    return {{scaleWidth, trendHeaderHeight * static_cast<double>(panel + 1) + plotHeight * above / totalWeight,
             viewport()->width() - scaleWidth - zoneLabelWidth, plotHeight * panels[panel].weight / totalWeight},
            m_trend->figure().range,
            panels[panel].range()};
}

void TrendView::drawBackground(QPainter* painter, const QRectF& exposed)
{
    const Palette& colours = themePalette(currentTheme());
    painter->fillRect(exposed, colours.card);
    for (std::size_t panel = 0; panel < m_charts.size(); ++panel) {
        const PanelFrame frame = panelFrame(panel);
        for (const Zone& zone : m_trend->figure().panels[panel].zones)
            painter->fillRect(
                QRectF(frame.mapToPixel({frame.x.low, zone.y.high}), frame.mapToPixel({frame.x.high, zone.y.low})),
                severityBackgroundColor(zone.severity, colours));
        drawGrid(*painter, frame, m_trend->figure(), panel + 1 == m_charts.size(), colours);
        for (const PlotTrace& trace : m_trend->figure().panels[panel].traces)
            if (isDrawnAsSprites(trace)) drawPointSprites(*painter, frame, trace, colours);
    }
}

void TrendView::drawForeground(QPainter* painter, const QRectF& /*exposed*/)
{
    const Palette& colours = themePalette(currentTheme());
    for (std::size_t i = 0; i < m_charts.size(); ++i) {
        const PanelFrame frame = panelFrame(i);
        const ui::Panel& panel = m_trend->figure().panels[i];
        const QRectF header(0, frame.area.top() - trendHeaderHeight, viewport()->width(), trendHeaderHeight);
        drawPanelHeader(*painter, header, i == 0 ? panel : ui::Panel{panel.title, panel.unit, 1, {}, {}}, colours);
        drawZoneLabels(*painter, frame, panel, colours);
        drawAnnotations(*painter, frame, m_trend->figure(), i, colours);
        painter->setPen(QPen(colours.text, 1.5));
        painter->setBrush(Qt::NoBrush);
        for (const records::Reading* reading : {m_highlighted, m_hovered})
            if (const auto point = reading != nullptr ? m_trend->readingPosition(*reading, i) : std::nullopt)
                painter->drawEllipse(frame.mapToPixel(*point), 6.5, 6.5);
    }
    if (!m_trend || !m_trend->readings().empty()) return;
    painter->setFont(makeFont(15));
    painter->setPen(colours.text);
    painter->drawText(panelFrame(0).area, Qt::AlignCenter, tr("No readings in this period"));
}

QPoint TrendView::mapToPixel(const records::Reading& reading) const
{
    return panelFrame(0).mapToPixel(m_trend->readingPosition(reading, 0).value()).toPoint();
}

const records::Reading* TrendView::findReadingNear(QPointF pixel) const
{
    const records::Reading* nearest = nullptr;
    double minDistance = 12;
    for (std::size_t panel = 0; panel < m_charts.size(); ++panel) {
        const PanelFrame frame = panelFrame(panel);
        for (const records::Reading& reading : m_trend->readings()) {
            const auto point = m_trend->readingPosition(reading, panel);
            if (const double distance = point ? QLineF(frame.mapToPixel(*point), pixel).length() : minDistance;
                distance < minDistance) {
                minDistance = distance;
                nearest = &reading;
            }
        }
    }
    return nearest;
}

void TrendView::setHoveredReading(const records::Reading* reading)
{
    if (std::exchange(m_hovered, reading) == reading) return;
    viewport()->setCursor(reading != nullptr ? Qt::PointingHandCursor : Qt::ArrowCursor);
    viewport()->update();
    emit hovered(reading);
}

void TrendView::resizeEvent(QResizeEvent* event)
{
    QGraphicsView::resizeEvent(event);
    layOutCharts();
}

void TrendView::mouseMoveEvent(QMouseEvent* event)
{
    setHoveredReading(findReadingNear(event->position()));
}

void TrendView::mouseReleaseEvent(QMouseEvent* event)
{
    if (const records::Reading* reading = findReadingNear(event->position());
        reading != nullptr && event->button() == Qt::LeftButton)
        emit clicked(reading->key);
}

void TrendView::leaveEvent(QEvent* /*event*/)
{
    setHoveredReading(nullptr);
}

} // namespace sphygma::ui

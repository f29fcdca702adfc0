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

/// Qt Charts makes an item of each dot, which takes 20 ms for a thousand. So a crowd of them is stamped behind the
/// chart. So are crosses, for which Qt Charts has no marker.
bool isStamped(const Trace& trace)
{
    constexpr qsizetype mostItems = 100;
    return trace.isScatter() && (trace.x.size() > mostItems || trace.stroke == Stroke::Crosses);
}

void stampPoints(QPainter& painter, const PanelFrame& frame, const Trace& trace, const Palette& colours)
{
    const int reach = static_cast<int>(std::ceil(radiusOf(trace.stroke))) + 1;
    const double ratio = painter.device()->devicePixelRatio();
    QPixmap stamp(QSize(2 * reach, 2 * reach) * ratio);
    stamp.setDevicePixelRatio(ratio);
    stamp.fill(Qt::transparent);
    QPainter cutter(&stamp);
    cutter.setRenderHint(QPainter::Antialiasing);
    cutter.setPen(penOf(trace, colours));
    drawScatterPoint(cutter, QPointF(reach, reach), trace.stroke, colours);
    cutter.end();
    for (qsizetype i = 0; i < trace.x.size(); ++i)
        painter.drawPixmap(frame.pixelOf({trace.x[i], trace.y[i]}).toPoint() - QPoint(reach, reach), stamp);
}

void addSeries(QChart& chart, QXYSeries* series, const QList<QPointF>& points)
{
    series->replace(points);
    chart.addSeries(series);
    for (QAbstractAxis* axis : chart.axes())
        series->attachAxis(axis);
}

void addTrace(QChart& chart, const Trace& trace, const Palette& colours)
{
    const QPen pen = penOf(trace, colours);
    if (trace.isScatter()) {
        auto* dots = new QScatterSeries;
        dots->setMarkerSize(2 * radiusOf(trace.stroke));
        dots->setPen(trace.stroke == Stroke::Rings ? pen : QPen(Qt::transparent));
        dots->setBrush(trace.stroke == Stroke::Rings ? QColor(Qt::transparent) : pen.color());
        QList<QPointF> points(trace.x.size());
        std::ranges::transform(trace.x, trace.y, points.begin(), [](double x, double y) { return QPointF(x, y); });
        addSeries(chart, dots, points);
        return;
    }
    QList<QPointF> stretch;
    for (qsizetype i = 0; i <= trace.x.size(); ++i) {
        if (i < trace.x.size() && !std::isnan(trace.y[i])) {
            stretch.append({trace.x[i], trace.y[i]});
        } else if (!stretch.isEmpty()) {
            auto* line = new QLineSeries;
            line->setPen(pen);
            addSeries(chart, line, std::exchange(stretch, {}));
        }
    }
}

/// Qt's axes do not follow a fixed plot area, so they only scale. The grid is drawn as in the report.
QValueAxis* scaleOf(Range range)
{
    auto* axis = new QValueAxis;
    axis->setRange(range.low, range.high);
    axis->hide();
    return axis;
}

QChart* chartOf(const Figure& figure, const Panel& panel, const Palette& colours)
{
    auto* chart = new QChart;
    chart->legend()->hide();
    chart->setBackgroundVisible(false);
    chart->setMargins({});
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    chart->addAxis(scaleOf(figure.range), Qt::AlignBottom);
    chart->addAxis(scaleOf(panel.range()), Qt::AlignLeft);
    for (const Trace& trace : panel.traces)
        if (!isStamped(trace)) addTrace(*chart, trace, colours);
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

void TrendView::showTrend(std::shared_ptr<const Trend> trend)
{
    pointAt(nullptr);
    m_marked = nullptr;
    m_trend = std::move(trend);
    rebuild();
}

void TrendView::mark(std::optional<records::ReadingKey> reading)
{
    if (!m_trend) return;
    const auto found = std::ranges::find(m_trend->readings(), reading, &records::Reading::key);
    m_marked = found == m_trend->readings().end() ? nullptr : &*found;
    viewport()->update();
}

void TrendView::rebuild()
{
    scene()->clear();
    m_charts.clear();
    viewport()->update();
    if (!m_trend) return;
    for (const ui::Panel& panel : m_trend->figure().panels) {
        m_charts.push_back(chartOf(m_trend->figure(), panel, paletteOf(currentTheme())));
        scene()->addItem(m_charts.back());
    }
    arrange();
}

void TrendView::arrange()
{
    setSceneRect(viewport()->rect());
    for (std::size_t panel = 0; panel < m_charts.size(); ++panel) {
        m_charts[panel]->setGeometry(sceneRect());
        m_charts[panel]->setPlotArea(frameOf(panel).area);
    }
}

PanelFrame TrendView::frameOf(std::size_t panel) const
{
    const std::vector<ui::Panel>& panels = m_trend->figure().panels;
    double above = 0;
    double all = 0;
    for (std::size_t i = 0; i < panels.size(); ++i) {
        all += panels[i].weight;
        if (i < panel) above = all;
    }
    const double room = viewport()->height() - timeAxisHeight - trendHeaderHeight * static_cast<double>(panels.size());
    return {{scaleWidth, trendHeaderHeight * static_cast<double>(panel + 1) + room * above / all,
             viewport()->width() - scaleWidth - zoneLabelWidth, room * panels[panel].weight / all},
            m_trend->figure().range,
            panels[panel].range()};
}

void TrendView::drawBackground(QPainter* painter, const QRectF& exposed)
{
    const Palette& colours = paletteOf(currentTheme());
    painter->fillRect(exposed, colours.card);
    for (std::size_t panel = 0; panel < m_charts.size(); ++panel) {
        const PanelFrame frame = frameOf(panel);
        for (const Zone& zone : m_trend->figure().panels[panel].zones)
            painter->fillRect(
                QRectF(frame.pixelOf({frame.x.low, zone.y.high}), frame.pixelOf({frame.x.high, zone.y.low})),
                tintOf(zone.severity, colours));
        drawGrid(*painter, frame, m_trend->figure(), panel + 1 == m_charts.size(), colours);
        for (const Trace& trace : m_trend->figure().panels[panel].traces)
            if (isStamped(trace)) stampPoints(*painter, frame, trace, colours);
    }
}

void TrendView::drawForeground(QPainter* painter, const QRectF& /*exposed*/)
{
    const Palette& colours = paletteOf(currentTheme());
    for (std::size_t i = 0; i < m_charts.size(); ++i) {
        const PanelFrame frame = frameOf(i);
        const ui::Panel& panel = m_trend->figure().panels[i];
        const QRectF header(0, frame.area.top() - trendHeaderHeight, viewport()->width(), trendHeaderHeight);
        drawPanelHeader(*painter, header, i == 0 ? panel : ui::Panel{panel.title, panel.unit, 1, {}, {}}, colours);
        drawZoneLabels(*painter, frame, panel, colours);
        drawMarks(*painter, frame, m_trend->figure(), i, colours);
        painter->setPen(QPen(colours.text, 1.5));
        painter->setBrush(Qt::NoBrush);
        for (const records::Reading* reading : {m_marked, m_pointedAt})
            if (const auto point = reading != nullptr ? m_trend->pointOf(*reading, i) : std::nullopt)
                painter->drawEllipse(frame.pixelOf(*point), 6.5, 6.5);
    }
    if (!m_trend || !m_trend->readings().empty()) return;
    painter->setFont(fontOf(15));
    painter->setPen(colours.text);
    painter->drawText(frameOf(0).area, Qt::AlignCenter, tr("No readings in this period"));
}

QPoint TrendView::pixelOf(const records::Reading& reading) const
{
    return frameOf(0).pixelOf(m_trend->pointOf(reading, 0).value()).toPoint();
}

const records::Reading* TrendView::readingNear(QPointF pixel) const
{
    const records::Reading* nearest = nullptr;
    double least = 12;
    for (std::size_t panel = 0; panel < m_charts.size(); ++panel) {
        const PanelFrame frame = frameOf(panel);
        for (const records::Reading& reading : m_trend->readings()) {
            const auto point = m_trend->pointOf(reading, panel);
            if (const double distance = point ? QLineF(frame.pixelOf(*point), pixel).length() : least;
                distance < least) {
                least = distance;
                nearest = &reading;
            }
        }
    }
    return nearest;
}

void TrendView::pointAt(const records::Reading* reading)
{
    if (std::exchange(m_pointedAt, reading) == reading) return;
    viewport()->setCursor(reading != nullptr ? Qt::PointingHandCursor : Qt::ArrowCursor);
    viewport()->update();
    emit pointedAt(reading);
}

void TrendView::resizeEvent(QResizeEvent* event)
{
    QGraphicsView::resizeEvent(event);
    arrange();
}

void TrendView::mouseMoveEvent(QMouseEvent* event)
{
    pointAt(readingNear(event->position()));
}

void TrendView::mouseReleaseEvent(QMouseEvent* event)
{
    if (const records::Reading* reading = readingNear(event->position());
        reading != nullptr && event->button() == Qt::LeftButton)
        emit clicked(reading->key);
}

void TrendView::leaveEvent(QEvent* /*event*/)
{
    pointAt(nullptr);
}

} // namespace sphygma::ui

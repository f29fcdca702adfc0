#include "ui/desktop/monitoring/viewer/min_max_envelope.h"

#include <QPainter>

#include <cmath>
#include <cstring>

namespace sphygma::ui {
namespace {

/// Holds the first and the last filled row of each column of device pixels, and rasterises them row by row.
class EnvelopeRaster {
public:
    explicit EnvelopeRaster(QSize size) : m_size(size), m_top(size.height())
    {
        Group empty{};
        empty.first.fill(size.height());
        m_groups.resize((static_cast<std::size_t>(size.width()) + groupWidth - 1) / groupWidth, empty);
    }

    /// Adds the line's vertical span to the column of `to`, and to the previous column if rounding skipped it.
    void addLine(QPointF from, QPointF to)
    {
        const auto toRow = [this](double y) { return static_cast<int>(std::clamp(y, 0.0, m_size.height() - 1.0)); };
        const int top = toRow(std::min(from.y(), to.y()));
        const int bottom = toRow(std::max(from.y(), to.y()));
        if (to.x() - 1 >= std::floor(from.x()) + 1) extendColumn(to.x() - 1, top, bottom);
        extendColumn(to.x(), top, bottom);
    }

    void fillRow(int row, QRgb colour, uchar* line) const
    {
        for (const Group& group : m_groups) {
            std::array<QRgb, groupWidth> pixels{};
            for (std::size_t i = 0; i < groupWidth; ++i)
                pixels[i] = ((row - group.first[i]) | (group.last[i] - row)) >= 0 ? colour : 0;
            std::memcpy(line, pixels.data(), sizeof pixels);
            line += sizeof pixels;
        }
    }

    int rowLength() const { return static_cast<int>(m_groups.size() * groupWidth); }
    int top() const { return m_top; }
    int bottom() const { return m_bottom; }

private:
    void extendColumn(double x, int top, int bottom)
    {
        if (x < 0 || x >= m_size.width()) return;
        const auto column = static_cast<std::size_t>(x);
        std::int32_t& first = m_groups[column / groupWidth].first[column % groupWidth];
        std::int32_t& last = m_groups[column / groupWidth].last[column % groupWidth];
        first = std::min(first, top);
        last = std::max(last, bottom);
        m_top = std::min(m_top, top);
        m_bottom = std::max(m_bottom, bottom);
    }

    /// Columns are processed in groups of a fixed size, so that the compiler vectorises the loop.
    static constexpr std::size_t groupWidth = 16;
    struct Group {
        std::array<std::int32_t, groupWidth> first;
        std::array<std::int32_t, groupWidth> last;
    };

    QSize m_size;
    std::vector<Group> m_groups;
    int m_top;
    int m_bottom = -1;
};

} // namespace

void drawMinMaxEnvelope(QPainter& painter, const PanelFrame& frame, const PlotTrace& trace, const QColor& colour)
{
    const double ratio = painter.device()->devicePixelRatio();
    const QSize size = (frame.area.size() * ratio).toSize();
    if (size.isEmpty()) return;
    EnvelopeRaster raster(size);
    std::optional<QPointF> previous;
    for (qsizetype i = 0; i < trace.x.size(); ++i) {
        if (!std::isfinite(trace.y[i])) {
            previous.reset();
            continue;
        }
        const QPointF pixel = (frame.mapToPixel({trace.x[i], trace.y[i]}) - frame.area.topLeft()) * ratio;
        raster.addLine(previous.value_or(pixel), pixel);
        previous = pixel;
    }

    // Only a few rows are rasterised at a time, so that they stay in the CPU cache.
    constexpr int rowsAtOnce = 16;
    QImage rows(raster.rowLength(), rowsAtOnce, QImage::Format_ARGB32_Premultiplied);
    const QPoint corner = painter.deviceTransform().map(frame.area.topLeft()).toPoint();
    painter.save();
    painter.setWorldTransform(painter.deviceTransform().inverted(), true);
    for (int first = raster.top(); first <= raster.bottom(); first += rowsAtOnce) {
        for (int row = 0; row < rowsAtOnce; ++row)
            raster.fillRow(first + row, qPremultiply(colour.rgba()), rows.scanLine(row));
        painter.drawImage(corner + QPoint(0, first), rows);
    }
    painter.restore();
}

} // namespace sphygma::ui

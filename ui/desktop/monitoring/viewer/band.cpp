#include "ui/desktop/monitoring/viewer/band.h"

#include <QPainter>

#include <cmath>
#include <cstring>

namespace sphygma::ui {
namespace {

/// The first and the last row that is inked in each column of device pixels.
class InkedRows {
public:
    explicit InkedRows(QSize size) : m_size(size), m_top(size.height())
    {
        Group empty{};
        empty.first.fill(size.height());
        m_groups.resize((static_cast<std::size_t>(size.width()) + groupWidth - 1) / groupWidth, empty);
    }

    /// In the column of `to`, and in one before it that rounding has passed over.
    void addLine(QPointF from, QPointF to)
    {
        const auto rowOf = [this](double y) { return static_cast<int>(std::clamp(y, 0.0, m_size.height() - 1.0)); };
        const int top = rowOf(std::min(from.y(), to.y()));
        const int bottom = rowOf(std::max(from.y(), to.y()));
        if (to.x() - 1 >= std::floor(from.x()) + 1) ink(to.x() - 1, top, bottom);
        ink(to.x(), top, bottom);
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
    void ink(double x, int top, int bottom)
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

    /// A fixed count of columns becomes vector instructions.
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

void drawBand(QPainter& painter, const PanelFrame& frame, const Trace& trace, const QColor& colour)
{
    const double ratio = painter.device()->devicePixelRatio();
    const QSize size = (frame.area.size() * ratio).toSize();
    if (size.isEmpty()) return;
    InkedRows inked(size);
    std::optional<QPointF> before;
    for (qsizetype i = 0; i < trace.x.size(); ++i) {
        if (!std::isfinite(trace.y[i])) {
            before.reset();
            continue;
        }
        const QPointF pixel = (frame.pixelOf({trace.x[i], trace.y[i]}) - frame.area.topLeft()) * ratio;
        inked.addLine(before.value_or(pixel), pixel);
        before = pixel;
    }

    // A few rows at a time, which stay in the cache.
    constexpr int rowsAtOnce = 16;
    QImage rows(inked.rowLength(), rowsAtOnce, QImage::Format_ARGB32_Premultiplied);
    const QPoint corner = painter.deviceTransform().map(frame.area.topLeft()).toPoint();
    painter.save();
    painter.setWorldTransform(painter.deviceTransform().inverted(), true);
    for (int first = inked.top(); first <= inked.bottom(); first += rowsAtOnce) {
        for (int row = 0; row < rowsAtOnce; ++row)
            inked.fillRow(first + row, qPremultiply(colour.rgba()), rows.scanLine(row));
        painter.drawImage(corner + QPoint(0, first), rows);
    }
    painter.restore();
}

} // namespace sphygma::ui

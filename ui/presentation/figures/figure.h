#pragma once

#include "core/clinical/categories.h"

#include <QList>
#include <QPointF>
#include <QString>
#include <QStringList>

#include <cstdint>
#include <optional>
#include <vector>

// The data model of a plot, independent of how it is rendered. The window and the exports draw the same `Figure`.
namespace sphygma::ui {

/// The palette role in which a trace is drawn.
enum class TraceColor : std::uint8_t { Accent, Text, Muted, Teal, Violet };
/// How a trace is drawn. The styles from `Dots` on are scatter symbols; the others are lines.
enum class TraceStyle : std::uint8_t { ThinLine, ThickLine, Dashed, Filled, Dots, Crosses, Discs, Rings, Triangles };

/// An interval on a plot axis.
struct AxisRange {
    double low = 0;
    double high = 1;

    double size() const { return high - low; }
};

/// One data series of a plot, with its legend name and style.
struct PlotTrace {
    QString name;
    TraceColor color = TraceColor::Accent;
    TraceStyle style = TraceStyle::ThinLine;
    /// The coordinates of the points. A NaN in `y` breaks the line.
    QList<double> x;
    QList<double> y;
    /// The symmetric uncertainty of each y value, drawn as a band around a line or as error bars on points. May be
    /// empty.
    QList<double> yError = QList<double>(0);
    bool inLegend = true;

    void add(QPointF point);
    bool isScatter() const { return style >= TraceStyle::Dots; }
    /// Returns the y value of the point nearest to `position`, or nothing beyond the ends of the trace or in a gap.
    std::optional<double> valueNear(double position) const;
};

/// A labelled range of a panel's y axis, tinted by its clinical severity.
struct Zone {
    AxisRange y;
    clinical::Severity severity = clinical::Severity::Fine;
    QString label;
};

/// One of the vertically stacked plots of a figure. All panels of a figure share the x axis.
struct Panel {
    QString title;
    QString unit;
    /// The panel's height relative to the other panels.
    double weight = 1;
    std::vector<PlotTrace> traces;
    /// Highlighted points from which a result was read.
    QList<QPointF> points;
    /// The y axis extends at least to this value, even if the data do not.
    double minimumTop = 0;
    /// A fixed y range that replaces the automatic one, which includes 0.
    std::optional<AxisRange> fixedRange = std::nullopt;
    std::vector<Zone> zones = std::vector<Zone>(0);

    /// Returns `fixedRange` if it is set, otherwise a y range that holds 0 and the data, with a margin.
    AxisRange range() const;
    /// Returns a y range fitted to the data, which need not include 0 and spans at least `minimumSpan`.
    AxisRange fittedRange(double minimumSpan) const;
};

/// A labelled position on the x axis: a vertical line through all panels, or an axis tick.
struct Marker {
    double x = 0;
    QString label;
};

/// A complete plot: stacked panels on a shared x axis, with markers and headings.
struct Figure {
    /// The heading, subheading and notes appear only on exported figures. In the window, the page shows that
    /// information.
    QString heading;
    QString subheading;
    QStringList notes;

    QString axisTitle;
    QString axisUnit;
    AxisRange range;
    std::vector<Panel> panels;
    std::vector<Marker> markers;
    /// Custom x axis ticks. If there are none, ticks are placed at round numbers.
    std::vector<Marker> ticks;
    /// Ranges of the x axis that were excluded from the analysis. They are shaded grey in all panels.
    std::vector<AxisRange> shaded = std::vector<AxisRange>(0);
};

} // namespace sphygma::ui

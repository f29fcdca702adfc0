#pragma once

#include "core/clinical/categories.h"

#include <QList>
#include <QPointF>
#include <QString>
#include <QStringList>

#include <cstdint>
#include <optional>
#include <vector>

// What a plot shows, with no word on how it is drawn. The window and the exports draw the same figure.
namespace sphygma::ui {

enum class Ink : std::uint8_t { Accent, Text, Muted, Teal, Violet };
enum class Stroke : std::uint8_t { Fine, Bold, Dashed, Filled, Dots, Crosses, Discs, Rings, Triangles };

struct Range {
    double low = 0;
    double high = 1;

    double size() const { return high - low; }
};

struct Trace {
    QString name;
    Ink ink = Ink::Accent;
    Stroke stroke = Stroke::Fine;
    /// A y that is NaN breaks the line.
    QList<double> x;
    QList<double> y;
    /// How far each y may be off, up and down: a band around a line, or bars on points. Empty for none.
    QList<double> spread = QList<double>(0);
    bool inLegend = true;

    void add(QPointF point);
    bool isScatter() const { return stroke >= Stroke::Dots; }
    /// The y of the point nearest to `position`. None beyond the trace's ends and in its gaps.
    std::optional<double> near(double position) const;
};

/// A tinted and labelled stretch of a panel's scale.
struct Zone {
    Range y;
    clinical::Severity severity = clinical::Severity::Fine;
    QString label;
};

struct Panel {
    QString title;
    QString unit;
    /// Its share of the figure's height.
    double weight = 1;
    std::vector<Trace> traces;
    /// The points that gave a value.
    QList<QPointF> points;
    /// The scale reaches this far even if nothing drawn does.
    double leastTop = 0;
    /// In place of one that starts at 0.
    std::optional<Range> scale = std::nullopt;
    std::vector<Zone> zones = std::vector<Zone>(0);

    /// Holds all that is drawn, with a margin.
    Range range() const;
    /// The same without 0, and at least `leastSize` high.
    Range closeRange(double leastSize) const;
};

/// A labelled line down through all panels.
struct Marker {
    double x = 0;
    QString label;
};

struct Figure {
    /// These three stand on an exported figure. In the window, the page says the same.
    QString heading;
    QString subheading;
    QStringList notes;

    QString axisTitle;
    QString axisUnit;
    Range range;
    std::vector<Panel> panels;
    std::vector<Marker> markers;
    /// In place of round numbers along the axis.
    std::vector<Marker> ticks;
    /// Stretches of the axis that were left out. They are grey in all panels.
    std::vector<Range> shaded = std::vector<Range>(0);
};

} // namespace sphygma::ui

#pragma once

#include <QColor>
#include <QFont>

#include <cstdint>

namespace sphygma::ui {

enum class Theme : std::uint8_t { Light, Dark };

/// Every colour of the window and of the reports. Yellow and red are kept for alarms and categories.
struct Palette {
    QColor page;
    QColor card;
    QColor border;
    QColor grid;
    QColor text;
    QColor muted;
    QColor accent;
    QColor onAccent;
    QColor accentSoft;
    QColor teal;
    QColor violet;
    QColor violetSoft;
    QColor caution;
    QColor cautionSoft;
    QColor alarm;
    QColor alarmSoft;
};

const Palette& paletteOf(Theme theme);

/// The product's typeface. Sizes are in pixels, so that they scale with the layout.
QFont fontOf(int pixels, QFont::Weight weight = QFont::Normal);

} // namespace sphygma::ui

#pragma once

#include <QColor>
#include <QFont>

#include <cstdint>

namespace sphygma::ui {

/// The colour scheme of the user interface.
enum class Theme : std::uint8_t { Light, Dark };

/// All colours of the window and the reports. Yellow and red are reserved for alarms and blood pressure categories.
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

const Palette& themePalette(Theme theme);

/// Returns the application's font. The size is in pixels so that it scales with the layout.
QFont makeFont(int pixels, QFont::Weight weight = QFont::Normal);

} // namespace sphygma::ui

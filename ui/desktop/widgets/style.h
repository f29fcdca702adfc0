#pragma once

#include "ui/presentation/figures/palette.h"

#include <QIcon>

#include <functional>

class QWidget;

namespace sphygma::ui {

/// Applies the theme's palette and style sheet to the whole application.
void applyTheme(Theme theme);

/// Returns the theme that was applied last.
Theme currentTheme();

/// Calls `restyle` whenever a QEvent::PaletteChange gives `widget` a different theme. Only a widget that caches colours
/// or pixmaps needs this. One that reads `currentTheme` while painting is repainted by Qt.
void onThemeChange(QWidget& widget, std::function<void()> restyle);

/// Returns the scale of the widget's screen, by the size that the screen reports.
double pixelsPerMillimetre(const QWidget& widget);

/// Renders an SVG icon from resources/icons in the given colour.
QIcon makeIcon(const QString& name, const QColor& colour);

} // namespace sphygma::ui

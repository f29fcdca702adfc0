#pragma once

#include "ui/presentation/figures/palette.h"

#include <QIcon>

#include <functional>

class QWidget;

namespace sphygma::ui {

/// Dresses the whole application.
void applyTheme(Theme theme);

/// The one that was applied last.
Theme currentTheme();

/// Calls `restyle` whenever a QEvent::PaletteChange brings `widget` another theme. Only a widget that keeps colours or
/// pictures needs this: one that reads `currentTheme` as it paints is repainted by Qt.
void onThemeChange(QWidget& widget, std::function<void()> restyle);

/// One of resources/icons, drawn in a colour.
QIcon iconOf(const QString& name, const QColor& colour);

} // namespace sphygma::ui

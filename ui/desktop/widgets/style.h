#pragma once

#include "ui/presentation/figures/palette.h"

#include <QIcon>

namespace sphygma::ui {

/// Dresses the whole application.
void applyTheme(Theme theme);

/// The one that was applied last.
Theme currentTheme();

/// One of resources/icons, drawn in a colour.
QIcon iconOf(const QString& name, const QColor& colour);

} // namespace sphygma::ui

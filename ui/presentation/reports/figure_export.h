#pragma once

#include "core/base/error.h"
#include "ui/presentation/figures/figure.h"
#include "ui/presentation/reports/without_display.h"

namespace sphygma::ui {

/// Whether the file ends in .png, .svg, .pdf or .csv.
bool canExportTo(const std::filesystem::path& file);

/// Writes the figure in the format that the file's ending names: a picture in the light theme, or its numbers.
Result<void> exportFigure(const Figure& figure, const std::filesystem::path& file);

} // namespace sphygma::ui

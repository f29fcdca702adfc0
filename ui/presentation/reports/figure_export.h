#pragma once

#include "core/base/error.h"
#include "ui/presentation/figures/figure.h"
#include "ui/presentation/reports/offscreen_application.h"

namespace sphygma::ui {

/// Returns whether the file name ends in .png, .svg, .pdf or .csv.
bool canExportTo(const std::filesystem::path& file);

/// Writes the figure in the format given by the file extension: as an image in the light theme, or as CSV data.
Result<void> exportFigure(const Figure& figure, const std::filesystem::path& file);

} // namespace sphygma::ui

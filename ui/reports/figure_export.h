#pragma once

#include "core/base/error.h"
#include "ui/plots/figure.h"

#include <memory>

class QGuiApplication;

namespace sphygma::ui {

/// Whether the file ends in .png, .svg, .pdf or .csv.
bool canExportTo(const std::filesystem::path& file);

/// Writes the figure in the format that the file's ending names: a picture in the light theme, or its numbers.
Result<void> exportFigure(const Figure& figure, const std::filesystem::path& file);

/// While it lives, a program that has no window can draw text, and load Qt's database drivers.
class DrawingWithoutDisplay {
public:
    DrawingWithoutDisplay();
    ~DrawingWithoutDisplay();

private:
    std::unique_ptr<QGuiApplication> m_application;
};

} // namespace sphygma::ui

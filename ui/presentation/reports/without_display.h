#pragma once

#include "ui/presentation/text/language.h"

#include <memory>

class QGuiApplication;

namespace sphygma::ui {

/// While it lives, a program that has no window can draw text, and load Qt's database drivers. It speaks
/// English.
class DrawingWithoutDisplay {
public:
    DrawingWithoutDisplay();
    ~DrawingWithoutDisplay();

private:
    std::unique_ptr<QGuiApplication> m_application;
    std::optional<Speaking> m_speaking;
};

} // namespace sphygma::ui

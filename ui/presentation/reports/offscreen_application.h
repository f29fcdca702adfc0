#pragma once

#include "ui/presentation/text/language.h"

#include <memory>

class QGuiApplication;

namespace sphygma::ui {

/// Owns an offscreen QGuiApplication, so that a program without a window can render text and load Qt's database
/// drivers. The language is English for the lifetime of this object.
class OffscreenApplication {
public:
    OffscreenApplication();
    ~OffscreenApplication();

private:
    std::unique_ptr<QGuiApplication> m_application;
    std::optional<ScopedLocale> m_locale;
};

} // namespace sphygma::ui

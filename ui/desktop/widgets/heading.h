#pragma once

#include "core/signal/recording.h"

#include <QString>

namespace sphygma::ui {

/// Whose or what data the window shows. It stands on top of every page.
struct Heading {
    QString title;
    QString details;
    Origin origin = Origin::Recorded;
};

} // namespace sphygma::ui

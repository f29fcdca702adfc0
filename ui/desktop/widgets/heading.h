#pragma once

#include "core/signal/recording.h"

#include <QString>

namespace sphygma::ui {

/// The title and details that are shown above a page, and the origin of the data on display.
struct Heading {
    QString title;
    QString details;
    Origin origin = Origin::Recorded;
};

} // namespace sphygma::ui

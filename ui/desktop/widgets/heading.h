#pragma once

#include "core/signal/recording.h"

#include <QString>

namespace sphygma::ui {

/// The heading above every page. It names the patient or the data on display.
struct Heading {
    QString title;
    QString details;
    Origin origin = Origin::Recorded;
};

} // namespace sphygma::ui

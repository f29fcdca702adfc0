#pragma once

#include "core/beats/edits.h"
#include "ui/desktop/widgets/heading.h"

namespace sphygma::ui {

/// A recording that another page has open, and lets the viewer show.
struct Loan {
    std::shared_ptr<const Recording> recording;
    beats::ChannelNames names;
    beats::Edits edits;
    /// Empty for one from the records.
    QString file;
    Heading heading;
    /// Its beats may not be corrected.
    bool frozen = false;
};

} // namespace sphygma::ui

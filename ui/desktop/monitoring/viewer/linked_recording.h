#pragma once

#include "core/beats/edits.h"
#include "ui/desktop/widgets/heading.h"

namespace sphygma::ui {

/// A recording that is open on another page and is shared with the recording viewer, with its channel selection and
/// beat corrections.
struct LinkedRecording {
    std::shared_ptr<const Recording> recording;
    beats::ChannelNames names;
    beats::BeatEdits edits;
    /// The source file, or empty if the recording comes from the database.
    QString file;
    Heading heading;
    /// True if the beats must not be corrected, as in a signed or withdrawn study.
    bool isReadOnly = false;
};

} // namespace sphygma::ui

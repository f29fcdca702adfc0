#pragma once

#include "core/signal/recording.h"

namespace sphygma::formats {

/// A cell that a spreadsheet shows as this text: quoted where needed, and never a formula.
std::string csvText(std::string_view text);

/// One channel beside a time column, as `parseTableRecording` reads it.
std::string csvOf(const Channel& channel, Origin origin);

} // namespace sphygma::formats

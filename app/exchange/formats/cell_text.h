#pragma once

#include "core/clinical/vitals.h"

// Parses the cells of a diary, other than dates and times.
namespace sphygma::exchange {

/// Converts text to lower case, removes accents, and replaces special digits, spaces and dashes with ASCII ones.
std::string normalizeText(std::string_view text);

/// Shortens a cell's text to a single line that fits in a message.
Message makeExcerpt(std::string_view cell);

/// Returns the size of the unit in mmHg if `text` names kPa, cmHg or mmHg.
std::optional<MmHg> findPressureUnit(std::string_view text);

/// Parses "120", "120,5 mmHg" or "120/80" into values in mmHg. `unit` applies unless the cell names its own. Returns an
/// empty list if the cell contains anything else.
std::vector<double> parsePressures(std::string_view cell, MmHg unit);

/// Parses "72" or "72 bpm".
std::optional<PerMinute> parsePulseRate(std::string_view cell);

/// Returns true unless the cell is empty, a dash, 0 or a negative word such as "no" or "normal".
bool isAffirmative(std::string_view cell);

std::optional<clinical::Arm> parseArm(std::string_view cell);
std::optional<clinical::Posture> parsePosture(std::string_view cell);

} // namespace sphygma::exchange

#pragma once

#include "core/clinical/vitals.h"

// What a diary's cells mean, apart from dates and times.
namespace sphygma::exchange {

/// In lower case, without accents, and with plain digits and blanks.
std::string plainOf(std::string_view text);

/// Short enough for a message, and on one line.
Message excerptOf(std::string_view cell);

/// How many mmHg one unit is, if `text` names kPa, cmHg or mmHg.
std::optional<MmHg> pressureUnitIn(std::string_view text);

/// The numbers of "120", "120,5 mmHg" or "120/80", in mmHg; `unit` holds unless the cell names one. Empty if it
/// holds anything else.
std::vector<double> pressuresIn(std::string_view cell, MmHg unit);

/// "72" or "72 bpm".
std::optional<PerMinute> pulseIn(std::string_view cell);

/// Anything but nothing, a dash, 0 or a word of denial.
bool isAffirmed(std::string_view cell);

std::optional<clinical::Arm> armIn(std::string_view cell);
std::optional<clinical::Posture> postureIn(std::string_view cell);

} // namespace sphygma::exchange

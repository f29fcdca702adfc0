#pragma once

#include "core/base/error.h"

#include <QString>

namespace sphygma::ui {

/// Fails if the two entries differ, or if the password is among the first that someone would guess: a common word or
/// the user's name with only digits and signs around it, a run along the keyboard, or a short repeated pattern.
Result<void> checkNewPassword(const QString& password, const QString& confirmation, const QString& userName);

} // namespace sphygma::ui

#pragma once

#include "app/records/store/failure.h"

// Validation of text that users enter. These functions throw on failure, and name the field with `what`, such as "The
// family name".
namespace sphygma::records {

enum class FieldPresence : std::uint8_t { Optional, Required };

/// Accepts one line of at most 200 characters, and returns it trimmed.
QString validateLine(const QString& text, const Message& what, FieldPresence presence = FieldPresence::Required);

/// Accepts multi-line text of at most 10,000 characters, and returns it unchanged.
QString validateNote(const QString& text, const Message& what, FieldPresence presence = FieldPresence::Optional);

QString validateReason(const QString& text);

} // namespace sphygma::records

#pragma once

#include "app/records/store/failure.h"

// Checks on what people type. Each throws `Failure`, and names the text by `what`: "The family name".
namespace sphygma::records {

enum class Need : std::uint8_t { Optional, Required };

/// One line of at most 200 characters. It comes back without blanks at its ends, and otherwise unchanged.
QString checkedLine(const QString& text, const Message& what, Need need = Need::Required);

/// Any lines, of at most 10,000 characters together. They come back unchanged.
QString checkedNote(const QString& text, const Message& what, Need need = Need::Optional);

QString checkedReason(const QString& text);

} // namespace sphygma::records

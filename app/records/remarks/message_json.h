#pragma once

#include "core/base/message.h"

#include <QJsonArray>
#include <QJsonObject>

// The stored form of a message, such as {"id": 12, "args": [{"number": "0.5"}]}. See docs/reference/database.md.
namespace sphygma::records {

/// A pattern that has no id is stored as English text.
QJsonObject encodeMessage(const Message& message);

/// Restores the text that was stored as `english`, with the encoded `sentences` that it was made of. If they are
/// missing, damaged or from a newer release, the result is the English text alone.
Message decodeMessage(std::string_view english, const QJsonArray& sentences);

} // namespace sphygma::records

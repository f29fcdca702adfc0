#pragma once

#include <optional>
#include <span>
#include <string_view>

namespace sphygma::records {

/// The number under which a `Message` is stored. It stays the same when the message is reworded.
struct StorableMessage {
    enum Usage : bool { InUse, Retired };

    int id = 0;
    /// The current English wording, which is also the key of its translations.
    const char* pattern = nullptr;
    /// The program no longer produces a retired message, but old records may still hold it.
    Usage usage = InUse;
};

/// Ordered by id. The ids start at 1 and have no gaps.
std::span<const StorableMessage> storableMessages();

std::optional<int> findMessageId(std::string_view pattern);
/// Returns null for an id that this release does not know.
const char* findMessagePattern(int id);

} // namespace sphygma::records

#pragma once

#include "core/base/text.h"

namespace sphygma {

[[deprecated("Use splitIntoWords.")]] inline std::vector<std::string> wordsOf(std::string_view name)
{
    return splitIntoWords(name);
}

[[deprecated("Use isInWordList.")]] inline bool isOneOf(std::string_view word, std::string_view list)
{
    return isInWordList(word, list);
}

} // namespace sphygma

#pragma once

#include "core/base/json_numbers.h"

namespace sphygma {

template <typename T>
[[deprecated("Use getChecked.")]] T checkedValueOf(const nlohmann::json& json)
{
    return getChecked<T>(json);
}

} // namespace sphygma

#pragma once

#include "core/base/error.h"

#include <utility>

namespace sphygma {

using Blame [[deprecated("Use ErrorCategory.")]] = ErrorCategory;

[[deprecated("Use toString.")]] inline std::string_view nameOf(ErrorKind kind)
{
    return toString(kind);
}

[[deprecated("Use errorCategory.")]] inline ErrorCategory blameOf(ErrorKind kind)
{
    return errorCategory(kind);
}

[[deprecated("Use failInFile.")]] inline std::unexpected<Error> failIn(const std::filesystem::path& file, Error error)
{
    return failInFile(file, std::move(error));
}

template <typename Work>
[[deprecated("Use catchAsError.")]] auto guarded(const Work& work) -> decltype(work())
{
    return catchAsError(work);
}

} // namespace sphygma

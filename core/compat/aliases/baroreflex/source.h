#pragma once

#include "core/baroreflex/source.h"

namespace sphygma::baroreflex {

using Source [[deprecated("Use BaroreflexInput.")]] = BaroreflexInput;

[[deprecated("Use readInput.")]] inline Result<BaroreflexInput> readSource(const std::filesystem::path& file,
                                                                           const beats::ChannelNames& names = {},
                                                                           std::optional<Hertz> rate = std::nullopt,
                                                                           FileRetention retention = {})
{
    return readInput(file, names, rate, retention);
}

} // namespace sphygma::baroreflex

#pragma once

#include "core/cuffless/auxiliary_channels.h"

namespace sphygma::cuffless {

using SideChannels [[deprecated("Use AuxiliaryChannels.")]] = AuxiliaryChannels;

} // namespace sphygma::cuffless

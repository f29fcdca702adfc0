#pragma once

#include "core/formats/frame_layout.h"

namespace sphygma::formats {

using Frames [[deprecated("Use FrameLayout.")]] = FrameLayout;

[[deprecated("Use computeFrameLayout.")]] inline Result<FrameLayout> framesOf(const Recording& recording,
                                                                              Warnings& losses)
{
    return computeFrameLayout(recording, losses);
}

} // namespace sphygma::formats

#pragma once

#include "core/signal/filters.h"

namespace sphygma {

[[deprecated("Use morphologicalOpening.")]] inline Series opening(SeriesView signal, std::size_t radius)
{
    return morphologicalOpening(signal, radius);
}

[[deprecated("Use centredWindow.")]] inline SeriesView around(SeriesView signal, std::size_t centre, std::size_t radius)
{
    return centredWindow(signal, centre, radius);
}

} // namespace sphygma

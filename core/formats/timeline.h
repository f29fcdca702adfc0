#pragma once

#include "core/base/message.h"
#include "core/base/units.h"

#include <span>

namespace sphygma::formats {

/// How many missing samples may be made up around `held` real ones. A gap costs memory but no bytes in the file,
/// so without a limit one wrong number would exhaust it.
double mostMissingBeside(double held);

/// A part of a recording with no hole in it, on the file's own clock.
struct Stretch {
    Seconds start = 0;
    Seconds duration = 0;
};

/// Lays stretches out from time 0, with the gaps between them. One that overlaps the last follows it directly, and
/// a gap beyond `mostInGaps` in all is shortened; each with a warning.
class Timeline {
public:
    Timeline(std::span<const Stretch> stretches, Seconds mostInGaps, Warnings& warnings);

    Seconds startOf(std::size_t stretch) const { return m_starts[stretch]; }
    Seconds end() const { return m_end; }
    /// Where a moment on the file's clock has come to lie.
    Seconds placed(Seconds fileTime) const;

private:
    std::vector<Seconds> m_fileStarts;
    std::vector<Seconds> m_starts;
    Seconds m_end = 0;
};

} // namespace sphygma::formats

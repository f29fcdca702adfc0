#pragma once

#include "core/baroreflex/bprsa.h"
#include "core/baroreflex/pressure_gains.h"
#include "core/baroreflex/source.h"
#include "core/baroreflex/variability.h"

namespace sphygma::baroreflex {

/// All that method 5 finds. The window, the command line and the report show this, and the records keep it.
struct Assessment {
    Options options;
    Origin origin = Origin::Recorded;
    /// Those that were used. All are empty for a table of beats.
    beats::ChannelNames channels;
    std::string software;
    Tachogram beats;
    /// Or why there is no index.
    Result<Response> response;
    /// Beside an index from transit time, unless that alone was asked for.
    std::optional<Response> fromPressure;
    std::optional<Sequences> sequences;
    std::optional<SpectralGain> spectralGain;
    std::optional<Variability> variability;
    Warnings warnings;
    /// Only for a table of beats with pressures or transit times.
    std::optional<RowPairing> pairing = std::nullopt;

    /// Whichever of the two responses is from pressure. Null if neither.
    const Response* pressureResponse() const;
    /// For a patient at rest in sinus rhythm.
    bool isTooFast() const;
};

/// Fails only if a channel or column that it needs is not there, or a table's times contradict its intervals.
Result<Assessment> assess(const Source& source, const Options& options = {});

/// The same for a recording whose beats have been found, with the source's channels and corrections.
Result<Assessment> assess(const Source& source, const beats::Detection& detection, const beats::Analysis& analysis,
                          const Options& options = {});

/// The same rule on the same kind of signal: only then can two indices be compared.
bool areComparable(const Options& a, AnchorSource sourceOfA, const Options& b, AnchorSource sourceOfB);

} // namespace sphygma::baroreflex

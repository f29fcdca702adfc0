#pragma once

#include "core/baroreflex/bprsa.h"

// Resampling statistics. Neighbouring beats are correlated, so they are resampled in blocks. The generator has a fixed
// seed, so the same input always gives the same result.
namespace sphygma::baroreflex {

/// A circular block bootstrap of series with `count` values.
class BlockBootstrap {
public:
    explicit BlockBootstrap(std::size_t count);

    /// Estimates the sum of the numerators divided by the sum of the denominators. The confidence interval uses
    /// Student's t with the bootstrap standard error, because percentile intervals are too narrow with the few blocks
    /// of a short recording.
    EstimateWithCi estimateRatio(SeriesView numerators, SeriesView denominators) const;

    /// Returns the two-sided p-value against 0 of a result of `estimateRatio`.
    Fraction computePValue(const EstimateWithCi& estimate) const;

    // These are the names that the first release used.
    [[deprecated("Use estimateRatio.")]] EstimateWithCi ratioOf(SeriesView numerators, SeriesView denominators) const
    {
        return estimateRatio(numerators, denominators);
    }

private:
    std::size_t m_blockLength;
    std::size_t m_blockCount;
    /// The start indices of the blocks, `m_blockCount` for each resample.
    std::vector<std::size_t> m_starts;
};

/// A block randomisation test: returns the two-sided p-value of the sum of the `values` whose mark is 1, when blocks of
/// the `marks` are moved to random positions. It remains for programs that were written for the first release.
Fraction blockShufflePValue(SeriesView values, SeriesView marks);

} // namespace sphygma::baroreflex

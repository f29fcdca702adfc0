#pragma once

#include "core/baroreflex/bprsa.h"

// Neighbouring beats are alike, so they are resampled in blocks. The same input always gives the same answer.
namespace sphygma::baroreflex {

/// A circular block bootstrap of series with `count` values.
class BlockBootstrap {
public:
    explicit BlockBootstrap(std::size_t count);

    /// The sum of the one over the sum of the other. The interval is Student's, from the resamples' scatter: with as
    /// few blocks as a short recording has, their percentiles lie too close together.
    Estimate ratioOf(SeriesView numerators, SeriesView denominators) const;

private:
    std::size_t m_length;
    std::size_t m_blocks;
    /// `m_blocks` for each resample.
    std::vector<std::size_t> m_starts;
};

/// The two-sided p of the sum of the `values` whose mark is 1, when blocks of the `marks` are shuffled.
Fraction chanceOfShuffled(SeriesView values, SeriesView marks);

} // namespace sphygma::baroreflex

#pragma once

#include "core/cuffless/watch.h"
#include "ui/presentation/figures/figure.h"

#include <QCoreApplication>

namespace sphygma::ui {

enum class PulseTrend : std::uint8_t { Pressure, Wave, Tone };

constexpr auto namesOf(PulseTrend /*tag*/)
{
    return std::array{"pressure", "wave", "tone"};
}

/// The plots of methods 2 and 4, for the window and the report.
class PulseFigures {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::PulseFigures)

public:
    /// PM, PK and D, with the two steepest rises.
    static Figure beatOf(const reflection::Picture& picture);
    static Figure spectrumOf(const reflection::Picture& picture);
    /// Along minutes. A point without a beat breaks the lines.
    static Figure trendOf(PulseTrend trend, std::span<const cuffless::Watch::TrendPoint> points);
    /// At most 600 of them, with breaks at the gaps.
    static std::vector<cuffless::Watch::TrendPoint> pointsOf(std::span<const cuffless::BeatPressure> beats);

    static QString titleOf(PulseTrend trend);
};

} // namespace sphygma::ui

#pragma once

#include "core/cuffless/streaming_estimator.h"
#include "ui/presentation/figures/figure.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// The groups of beat-to-beat values that can be plotted as trends.
enum class PulseTrend : std::uint8_t { Pressure, PulseWave, AutonomicTone };

constexpr auto namesOf(PulseTrend /*tag*/)
{
    return std::array{"pressure", "wave", "tone"};
}

/// Builds the plots of pulse wave decomposition (method 2) and cuffless blood pressure (method 4) for the window and
/// the report.
class PulseWavePlots {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::PulseWavePlots)

public:
    /// Plots one beat: the measured pulse PM, the corrected pulse PK and the reflected wave D. The steepest upstrokes
    /// of PK and D are highlighted.
    static Figure makeBeatPlot(const reflection::PulseDecomposition& decomposition);
    static Figure makeSpectrumPlot(const reflection::PulseDecomposition& decomposition);
    /// Plots beat-to-beat values against time in minutes. A point without a beat breaks the lines.
    static Figure makeTrendPlot(PulseTrend trend, std::span<const cuffless::StreamingEstimator::TrendPoint> points);
    /// Decimates the beats to at most 600 trend points, and inserts a break at each gap.
    static std::vector<cuffless::StreamingEstimator::TrendPoint>
    toTrendPoints(std::span<const cuffless::BeatPressure> beats);

    static QString trendTitle(PulseTrend trend);
};

} // namespace sphygma::ui

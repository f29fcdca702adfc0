#pragma once

#include "app/records/baroreflex/study_context.h"
#include "ui/presentation/figures/figure.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Builds the plots of a baroreflex assessment for the window and the report. A figure without data has no panels.
class BaroreflexPlots {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::BaroreflexPlots)

public:
    /// Plots the BPRSA curve with its confidence band and the four points that define the sensitivity. The curves of up
    /// to two previous visits are overlaid.
    static Figure makeBprsaPlot(const baroreflex::BaroreflexAssessment& assessment,
                                std::span<const records::EarlierStudy> earlier);
    /// Plots the baroreflex sensitivity of each visit against days from `at`, the time of this recording.
    static Figure makeVisitHistoryPlot(const baroreflex::BaroreflexAssessment& assessment, const QDateTime& at,
                                       std::span<const records::EarlierStudy> earlier);
    /// Plots RR interval, pulse arrival time (PAT) and systolic pressure against time in minutes.
    static Figure makeTachogramPlot(const baroreflex::BaroreflexAssessment& assessment);
    static Figure makeSpectrumPlot(const baroreflex::BaroreflexAssessment& assessment);
    static Figure makeSequencePlot(const baroreflex::BaroreflexAssessment& assessment);
    static Figure makeTransferFunctionPlot(const baroreflex::BaroreflexAssessment& assessment);
    static Figure makePoincarePlot(const baroreflex::BaroreflexAssessment& assessment);

    /// These return the time of the beat nearest to a position in the tachogram or in the Poincaré plot.
    static std::optional<Seconds> findBeatInTachogram(const baroreflex::Tachogram& beats, double minutes);
    static std::optional<Seconds> findBeatInPoincarePlot(const baroreflex::Tachogram& beats, QPointF position);
    static double daysBetween(const QDateTime& from, const QDateTime& to);

private:
    /// The pauses get their own panel, because they would flatten the normal intervals.
    static Panel makePausePanel(std::span<const beats::Episode> pauses);
};

} // namespace sphygma::ui

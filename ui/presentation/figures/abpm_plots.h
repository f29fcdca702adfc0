#pragma once

#include "app/records/abpm/abpm_results.h"
#include "ui/presentation/figures/figure.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Builds the plots of an ABPM study or a nocturnal monitoring session. The time axis is in hours from the start and is
/// labelled with the time of day.
class AbpmPlots {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::AbpmPlots)

public:
    /// Plots the blood pressure over time, with the trigger signal of a nocturnal session or else the pulse rate.
    static Figure makeTimeline(const records::AbpmStudy& review, const records::AbpmResults& figures);
    /// Plots only the trigger signal, against elapsed time.
    static Figure makeSignalTimeline(trigger::TriggerSignal signal, const trigger::NightLog& log);
    /// Plots the distribution of the trigger signal. The figure has no panels if there are no data.
    static Figure makeSignalHistogram(trigger::TriggerSignal signal, const trigger::NightLog& log);
    /// Plots the systolic pressures grouped by trigger level. The figure has no panels if there are no data.
    static Figure makePressureByLevelPlot(const records::AbpmStudy& review, const records::AbpmResults& figures);
    /// Plots diastolic against systolic pressure, with the regression line that gives the ambulatory arterial stiffness
    /// index (AASI).
    static Figure makeAasiPlot(const records::AbpmStudy& review, const records::AbpmResults& figures);

    /// Overlays on a timeline's signal the triggers that alternative settings would have produced.
    static void addTrialTriggers(Figure& timeline, std::span<const trigger::Trigger> triggers);
    /// Adds what an exported figure needs: the patient, the study period and a note if the data are simulated.
    static Figure withHeadings(Figure figure, const records::AbpmStudy& review, const records::AbpmResults& figures);

private:
    static Panel makeSignalPanel(trigger::TriggerSignal signal, const trigger::NightLog& log);
    static Panel makePressurePanel(const records::AbpmStudy& review, const records::AbpmResults& figures);
    static void addTimeTicksAndLimits(Figure& figure, const records::AbpmStudy& review,
                                      const records::AbpmResults& figures);
};

} // namespace sphygma::ui

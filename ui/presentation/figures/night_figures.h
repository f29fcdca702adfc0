#pragma once

#include "app/records/abpm/review_figures.h"
#include "ui/presentation/figures/figure.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// The plots of a night or a day. Time runs in hours from the start, and is labelled by the clock.
class NightFigures {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::NightFigures)

public:
    /// The signal if there is one, the pressures and the pulse.
    static Figure timelineOf(const records::Review& review, const records::ReviewFigures& figures);
    /// Of a signal alone, with no clock.
    static Figure timelineOf(trigger::Signal signal, const trigger::Log& log);
    /// Both have no panels if there is nothing to show.
    static Figure histogramOf(trigger::Signal signal, const trigger::Log& log);
    static Figure levelsOf(const records::Review& review, const records::ReviewFigures& figures);
    /// Diastolic over systolic, with the line that gives the stiffness index.
    static Figure stiffnessOf(const records::Review& review, const records::ReviewFigures& figures);

    /// The triggers of other settings, laid over a timeline's signal.
    static void addTrial(Figure& timeline, std::span<const trigger::Trigger> triggers);
    /// For exports: whose it is, and whether it is simulated.
    static Figure headed(Figure figure, const records::Review& review, const records::ReviewFigures& figures);

private:
    static Panel signalPanelOf(trigger::Signal signal, const trigger::Log& log);
    static Panel pressurePanelOf(const records::Review& review, const records::ReviewFigures& figures);
    static void addClock(Figure& figure, const records::Review& review, const records::ReviewFigures& figures);
};

} // namespace sphygma::ui

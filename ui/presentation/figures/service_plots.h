#pragma once

#include "core/cuff/fitting/validation.h"
#include "core/service/check.h"
#include "core/signal/curve.h"
#include "ui/presentation/figures/figure.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Builds the plots for device service tests, validation studies and the live signal preview.
class ServicePlots {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ServicePlots)

public:
    /// Plots the raw sensor pressure recorded so far, with the limit of the overpressure cut-off.
    static Figure makeSensorPressurePlot(const Curve& pressure);
    /// Plots the errors of the static pressure test with their limits. `running` holds the points of an unfinished
    /// test.
    static Figure makeStaticErrorPlot(const service::CheckResults& check,
                                      std::span<const service::StaticTestPoint> running = {});
    /// Builds the Bland-Altman plot of readings against reference values, with bias and 95 % limits of agreement.
    static Figure makeBlandAltmanPlot(const cuff::Validation& validation, Pressure pressure);
    /// Plots the last seconds of a device's waveform channels. Numeric channels such as SpO2 and rates are omitted.
    static Figure makeLiveSignalPlot(const Recording& recording);
};

} // namespace sphygma::ui

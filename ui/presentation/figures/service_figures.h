#pragma once

#include "core/cuff/fitting/validation.h"
#include "core/service/check.h"
#include "core/signal/curve.h"
#include "ui/presentation/figures/figure.h"

#include <QCoreApplication>

namespace sphygma::ui {

class ServiceFigures {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ServiceFigures)

public:
    /// The bare sensor's pressure up to now, under the limit of the cut-off.
    static Figure pressureOf(const Curve& pressure);
    /// The static test's errors between their limits. `running` are the points of one that has not ended.
    static Figure errorsOf(const service::Check& check, std::span<const service::Point> running = {});
    /// Bland and Altman's plot.
    static Figure agreementOf(const cuff::Validation& validation, Pressure pressure);
    /// A device's channels over their last seconds, but for those that hold only numbers.
    static Figure signalsOf(const Recording& recording);
};

} // namespace sphygma::ui

#pragma once

#include "core/clinical/alarms.h"
#include "core/cuffless/course.h"
#include "ui/presentation/text/reflex_wording.h"

namespace sphygma::ui {

/// Cuffless pressure, the reflected wave and the live alarms, in the user's language.
class PulseWording {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::PulseWording)

public:
    /// Like "128/82".
    static QString of(const cuffless::Estimate& estimate);
    /// The medians of all that is derived from these beats. What none of them has is left out.
    static std::vector<NamedFigure> figuresOf(std::span<const cuffless::BeatPressure> beats,
                                              const clinical::Traits& traits);
    static QString of(const clinical::Condition& condition);

private:
    static QString alarmPattern(clinical::AlarmKind kind);
};

} // namespace sphygma::ui

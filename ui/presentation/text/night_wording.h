#pragma once

#include "app/records/abpm/nights.h"
#include "app/workflows/abpm/night_run.h"
#include "core/trigger/oximetry.h"
#include "ui/presentation/text/reflex_wording.h"

namespace sphygma::ui {

/// Signals, triggers and nights, in the user's language.
class NightWording {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::NightWording)

public:
    static QString of(trigger::Signal signal);
    static QString unitOf(trigger::Signal signal);
    /// With its unit.
    static QString of(trigger::Signal signal, double value);
    static QString of(trigger::Level level);
    /// Like "Low SpO2, 88 %", or "Timed".
    static QString causeOf(const std::optional<records::TriggerTag>& cause);
    /// Mean and SD, and what they were learnt from.
    static QString of(trigger::Signal signal, const trigger::Baseline& baseline);
    static QString ruleOf(const trigger::Plan& plan);
    static QString of(const records::Night& night, const trigger::Gap& gap);
    static QString endingOf(const records::Night& night);
    static QString activityOf(const records::Night& night, const workflows::NightStatus& status);

    static QString of(trigger::Grade grade);
    static std::vector<NamedFigure> of(const trigger::Oximetry& oximetry);
    /// It ends with the caveat.
    static QString desaturationRule();
    static QString oximetryCaveat();

    /// Like "7 h 05 min".
    static QString lengthOf(Seconds time);
    /// Like "23:10".
    static QString clockOf(const QDateTime& time);

private:
    static QString endingName(records::NightEnding ending);
    static QString gapPattern(trigger::Lack lack);
    static QString levelCondition(trigger::Level level);
};

} // namespace sphygma::ui

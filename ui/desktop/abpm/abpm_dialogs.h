#pragma once

#include "app/records/abpm/abpm_studies.h"
#include "app/workflows/session/app_context.h"

#include <QCoreApplication>

class QWidget;

namespace sphygma::ui {

class FormDialog;
class AbpmStudyModel;

/// The dialogs of the ABPM page. The functions that open a dialog return immediately, and the dialog closes when the
/// current patient changes.
class AbpmDialogs {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::AbpmDialogs)

public:
    using PlanCallback = std::function<void(const trigger::NightPlan&)>;

    /// Edits the signal levels that trigger a reading, the limits on triggers, and the interval of timed readings.
    static void editTriggerSettings(QWidget& parent, workflows::AppContext& app, const trigger::NightPlan& plan,
                                    const PlanCallback& onAccepted);
    /// Asks for trigger settings with which to replay the signal of a recorded night.
    static void askForReplaySettings(QWidget& parent, workflows::AppContext& app, const trigger::NightPlan& plan,
                                     const PlanCallback& onAccepted);
    /// Asks for the start of a 24-hour period, and opens it as a study of the current patient.
    static void chooseDayPeriod(QWidget& parent, workflows::AppContext& app, AbpmStudyModel& model);

    static void editSleepTimes(QWidget& parent, workflows::AppContext& app, AbpmStudyModel& model);
    /// Excludes the reading from the statistics, or includes it again if it is already excluded.
    static void toggleExclusion(QWidget& parent, workflows::AppContext& app, AbpmStudyModel& model,
                                const records::Reading& reading);
    static void endUnfinishedNight(QWidget& parent, workflows::AppContext& app, AbpmStudyModel& model);

    /// Returns a sentence that names the patient and the period of the study.
    static QString describe(const records::AbpmStudy& review);

private:
    /// Adds the trigger settings to the dialog, and returns a function that validates and reads them.
    static std::function<trigger::NightPlan()> addTriggerFields(FormDialog& dialog, const trigger::NightPlan& plan);
};

} // namespace sphygma::ui

#include "ui/desktop/abpm/abpm_dialogs.h"

#include "app/records/readings/corrections.h"
#include "app/records/store/failure.h"
#include "app/workflows/session/app_context.h"
#include "ui/desktop/abpm/abpm_study_model.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/widgets/input_parsing.h"
#include "ui/presentation/text/abpm_formatter.h"
#include "ui/presentation/text/night_formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QCheckBox>
#include <QLineEdit>

#include <map>

namespace sphygma::ui {

namespace {

FormDialog* makeAbpmDialog(workflows::AppContext& app, QWidget& parent, const QString& title,
                           const QString& description, const QString& acceptText)
{
    auto* dialog = new FormDialog(parent, title, description, acceptText);
    QObject::connect(&app.patient, &workflows::CurrentPatient::changed, dialog, &QDialog::reject);
    return dialog;
}

} // namespace

std::function<trigger::NightPlan()> AbpmDialogs::addTriggerFields(FormDialog& dialog, const trigger::NightPlan& plan)
{
    using trigger::TriggerLevel;
    const trigger::TriggerSettings& rule = plan.rule;
    std::map<TriggerLevel, QCheckBox*> levels;
    const auto addLevel = [&](TriggerLevel level, const char* name, const QString& text) {
        levels[level] = dialog.addCheckBox(name, text, rule.levels.contains(level));
    };
    //: Level of the trigger signal. SD is the standard deviation.
    addLevel(TriggerLevel::Min, "levelMin", tr("Low: below the mean − 2 SD"));
    //: Level of the trigger signal. SD is the standard deviation.
    addLevel(TriggerLevel::Average, "levelAverage", tr("Average: within 0.2 SD of the mean"));
    //: Level of the trigger signal. SD is the standard deviation.
    addLevel(TriggerLevel::Max, "levelMax", tr("High: above the mean + 2 SD"));
    auto* learn =
        dialog.addLineEdit("learn", tr("Learning phase, min"),
                           formatNumberInput((rule.learn > 0 ? rule.learn : trigger::TriggerSettings().learn) / 60));
    auto* rest = dialog.addLineEdit("rest", tr("Minutes between triggers"), formatNumberInput(rule.rest / 60));
    //: Largest number of triggered readings for each signal level.
    auto* quota = dialog.addLineEdit("quota", tr("Maximum per level"), formatNumberInput(rule.quota), tr("No limit"));
    //: Largest number of triggered readings in one night.
    auto* cap = dialog.addLineEdit("cap", tr("Total maximum"), formatNumberInput(rule.cap), tr("No limit"));
    auto* always = dialog.addCheckBox("keepLearning", tr("Keep updating the baseline"),
                                      rule.learning == trigger::LearningMode::Always);
    return [=] {
        trigger::NightPlan chosen = plan;
        chosen.rule = {
            {},
            60 * records::unwrap(
                     parseNumberInRange(learn->text(), 1, 1440, Message::tr("The learning phase in minutes")))
                     .value_or(rule.learn / 60),
            always->isChecked() ? trigger::LearningMode::Always : trigger::LearningMode::UntilUsable,
            60 * records::unwrap(
                     parseNumberInRange(rest->text(), 0, 720, Message::tr("The interval between triggers in minutes")))
                     .value_or(rule.rest / 60),
            records::unwrap(parseIntegerInRange(quota->text(), 0, 1000, Message::tr("The maximum per level"))),
            records::unwrap(parseIntegerInRange(cap->text(), 0, 1000, Message::tr("The total maximum")))};
        for (const auto& [level, tick] : levels)
            if (tick->isChecked()) chosen.rule.levels.insert(level);
        if (chosen.rule.levels.empty())
            records::throwError(
                ErrorKind::Invalid,
                Message::tr("Choose at least one level. To turn triggers off, set the total maximum to 0."));
        return chosen;
    };
}

void AbpmDialogs::editTriggerSettings(QWidget& parent, workflows::AppContext& app, const trigger::NightPlan& plan,
                                      const PlanCallback& onAccepted)
{
    auto* dialog = makeAbpmDialog(
        app, parent, tr("When to measure"),
        //: %1 is the name of the trigger signal.
        tr("%1 triggers a reading at these levels:").arg(NightFormatter::displayName(plan.choice.signal)), tr("Apply"));
    const auto typedPlan = addTriggerFields(*dialog, plan);
    auto* timed =
        dialog->addLineEdit("timed", tr("Minutes between scheduled readings"),
                            //: Placeholder: no timed readings are taken.
                            plan.timedEvery ? formatNumberInput(*plan.timedEvery / 60) : QString(), tr("None"));
    auto* sameArm = dialog->addCheckBox("sameArm", tr("The sensor is on the same arm as the cuff"), plan.sameArm);
    dialog->openWithAction([=] {
        trigger::NightPlan chosen = typedPlan();
        const auto minutes =
            records::unwrap(parseNumberInRange(timed->text(), trigger::shortestTimedInterval / 60, 240,
                                               Message::tr("The interval between scheduled readings in minutes")));
        chosen.timedEvery = minutes ? std::optional(60 * *minutes) : std::nullopt;
        chosen.sameArm = sameArm->isChecked();
        onAccepted(chosen);
    });
}

void AbpmDialogs::askForReplaySettings(QWidget& parent, workflows::AppContext& app, const trigger::NightPlan& plan,
                                       const PlanCallback& onAccepted)
{
    auto* dialog = makeAbpmDialog(app, parent, tr("Replay with other settings"),
                                  tr("The signal of this night is replayed, and the timeline shows where it would have "
                                     "triggered a reading. Nothing is saved."),
                                  //: Button (verb).
                                  tr("Replay"));
    dialog->openWithAction([onAccepted, typedPlan = addTriggerFields(*dialog, plan)] { onAccepted(typedPlan()); });
}

void AbpmDialogs::chooseDayPeriod(QWidget& parent, workflows::AppContext& app, AbpmStudyModel& model)
{
    const auto last = makeAbpmScope(*app.patient.chart(), {});
    if (!last) {
        app.notifications.post(tr("This patient has no readings yet."));
        return;
    }
    auto* dialog = makeAbpmDialog(app, parent, tr("24-hour ABPM study"),
                                  tr("The study includes all readings from a 24-hour period, whatever their source."),
                                  /*: Button that opens the 24-hour study. */ tr("Evaluate"));
    //: Field label: date and time at which the 24 hours begin.
    auto* from =
        dialog->addLineEdit("dayFrom", tr("Start"), formatDateTimeInput(last->from), tr("e.g. 2026-03-01 08:30"));
    dialog->openWithAction([from, last = *last, &app, &model] {
        const bool untouched = from->text() == formatDateTimeInput(last.from);
        model.open(untouched ? last
                             : records::unwrap(make24HourScope(*app.patient.chart(),
                                                               records::unwrap(parseDateTimeInput(
                                                                   from->text(), app.clock.now(), last.from.date())))));
    });
}

QString AbpmDialogs::describe(const records::AbpmStudy& review)
{
    //: %1 identifies the patient, %2 is the period of the study.
    return tr("%1, %2.").arg(RecordFormatter::formatPatientIdentity(review.patient),
                             AbpmFormatter::formatTimeRange(review.scope));
}

void AbpmDialogs::editSleepTimes(QWidget& parent, workflows::AppContext& app, AbpmStudyModel& model)
{
    const records::AbpmStudy& review = model.study().value();
    auto* dialog =
        makeAbpmDialog(app, parent, tr("Sleep times"),
                       describe(review) + u' ' + tr("Leave both fields empty if there is no sleep diary."), tr("Save"));
    const QStringList times = review.asleep ? records::formatSleepPeriod(*review.asleep).split(u'-') : QStringList();
    auto* from = dialog->addLineEdit("asleepFrom", tr("Fell asleep"), times.value(0), tr("e.g. 23:00"));
    //: Field label: the time of waking.
    auto* to = dialog->addLineEdit("asleepTo", tr("Woke up"), times.value(1), tr("e.g. 07:00"));
    dialog->openToSave(
        app,
        [from, to, seen = review] {
            const QString typed = from->text().trimmed() + u'-' + to->text().trimmed();
            const auto asleep =
                typed == u"-" ? std::nullopt : std::optional(records::unwrap(records::parseSleepPeriod(typed)));
            return [seen, asleep](records::Records& records) { return saveSleepPeriod(records, seen, asleep); };
        },
        [&model] { model.reload(); });
}

void AbpmDialogs::toggleExclusion(QWidget& parent, workflows::AppContext& app, AbpmStudyModel& model,
                                  const records::Reading& reading)
{
    const bool isExcluded = !reading.exclusionReason.isEmpty();
    const QString about =
        //: %1 is a blood pressure, %2 a date and time.
        isExcluded ? tr("The reading %1 from %2 will be included again.")
                   : /*: %1 is a blood pressure, %2 a date and time. */ tr(
                         "The reading %1 from %2 will stay in the list, but be excluded from all averages.");
    auto* dialog = makeAbpmDialog(
        app, parent, isExcluded ? tr("Include the reading again") : tr("Exclude the reading"),
        about.arg(RecordFormatter::formatPressure(reading), RecordFormatter::formatDateTime(reading.at)),
        //: Button: include an excluded reading again.
        isExcluded ? tr("Include") : /*: Button: exclude a reading from the statistics. */ tr("Exclude"));
    dialog->openToSave(
        app,
        [reason = dialog->addReasonField(), isExcluded, key = reading.key] {
            return [isExcluded, key, why = reason->text()](records::Records& records) {
                return isExcluded ? includeReading(records, key, why) : excludeReading(records, key, why);
            };
        },
        [&model] { model.reload(); });
}

void AbpmDialogs::endUnfinishedNight(QWidget& parent, workflows::AppContext& app, AbpmStudyModel& model)
{
    const records::Night& night = model.study().value().night.value().night;
    auto* dialog = makeAbpmDialog(app, parent, tr("End nocturnal monitoring"),
                                  tr("Monitoring was started on workstation %1 and may still be running there. The "
                                     "readings taken so far are kept.")
                                      .arg(night.workstation),
                                  tr("End monitoring"));
    dialog->openToSave(
        app, [key = night.key] { return [key](records::Records& records) { return endNight(records, key); }; },
        [&model] { model.reload(); });
}

} // namespace sphygma::ui

#include "ui/desktop/abpm/night_dialogs.h"

#include "app/records/readings/corrections.h"
#include "app/records/store/failure.h"
#include "app/workflows/session/app_context.h"
#include "ui/desktop/abpm/review_case.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/widgets/typed_values.h"
#include "ui/presentation/text/night_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/review_wording.h"

#include <QCheckBox>
#include <QLineEdit>

#include <map>

namespace sphygma::ui {

namespace {

FormDialog* dialogAbout(workflows::AppContext& app, QWidget& parent, const QString& title, const QString& about,
                        const QString& acceptText)
{
    auto* dialog = new FormDialog(parent, title, about, acceptText);
    QObject::connect(&app.patient, &workflows::CurrentPatient::changed, dialog, &QDialog::reject);
    return dialog;
}

QCheckBox* addTick(FormDialog& dialog, const char* name, const QString& text, bool ticked)
{
    auto* box = new QCheckBox(text);
    box->setObjectName(QLatin1StringView(name));
    box->setChecked(ticked);
    dialog.add({}, box);
    return box;
}

} // namespace

std::function<trigger::Plan()> NightDialogs::addRuleFields(FormDialog& dialog, const trigger::Plan& plan)
{
    using trigger::Level;
    const trigger::Settings& rule = plan.rule;
    std::map<Level, QCheckBox*> levels;
    const auto offer = [&](Level level, const char* name, const QString& text) {
        levels[level] = addTick(dialog, name, text, rule.levels.contains(level));
    };
    offer(Level::Min, "levelMin", tr("When it is low: below the mean − 2 SD"));
    offer(Level::Average, "levelAverage", tr("When it is average: within 0.2 SD of the mean"));
    offer(Level::Max, "levelMax", tr("When it is high: above the mean + 2 SD"));
    auto* learn = dialog.addLine("learn", tr("Minutes of learning"),
                                 numberToType((rule.learn > 0 ? rule.learn : trigger::Settings().learn) / 60));
    auto* rest = dialog.addLine("rest", tr("Minutes between triggers"), numberToType(rule.rest / 60));
    auto* quota = dialog.addLine("quota", tr("Most of each level"), numberToType(rule.quota), tr("No limit"));
    auto* cap = dialog.addLine("cap", tr("Most in all"), numberToType(rule.cap), tr("No limit"));
    auto* always = addTick(dialog, "keepLearning", tr("The baseline goes on learning"),
                           rule.learning == trigger::Learning::Always);
    return [=] {
        trigger::Plan chosen = plan;
        chosen.rule = {{},
                       60 * records::must(typedWithin(learn->text(), 1, 1440, Message::tr("The minutes of learning")))
                                .value_or(rule.learn / 60),
                       always->isChecked() ? trigger::Learning::Always : trigger::Learning::UntilUsable,
                       60 *
                           records::must(typedWithin(rest->text(), 0, 720, Message::tr("The minutes between triggers")))
                               .value_or(rule.rest / 60),
                       records::must(countWithin(quota->text(), 0, 1000, Message::tr("The most of each level"))),
                       records::must(countWithin(cap->text(), 0, 1000, Message::tr("The most in all")))};
        for (const auto& [level, tick] : levels)
            if (tick->isChecked()) chosen.rule.levels.insert(level);
        if (chosen.rule.levels.empty())
            records::refuse(ErrorKind::Invalid,
                            Message::tr("Choose at least one level. For no triggers, set the most in all to 0."));
        return chosen;
    };
}

void NightDialogs::chooseRule(QWidget& parent, workflows::AppContext& app, const trigger::Plan& plan,
                              const TakePlan& take)
{
    auto* dialog = dialogAbout(app, parent, tr("When to measure"),
                               tr("%1 starts a reading:").arg(NightWording::of(plan.choice.signal)), tr("Keep"));
    const auto typedPlan = addRuleFields(*dialog, plan);
    auto* timed = dialog->addLine("timed", tr("Minutes between timed readings"),
                                  plan.timedEvery ? numberToType(*plan.timedEvery / 60) : QString(), tr("None"));
    auto* sameArm = addTick(*dialog, "sameArm", tr("The sensor is on the cuff's arm"), plan.sameArm);
    dialog->openFor([=] {
        trigger::Plan chosen = typedPlan();
        const auto minutes = records::must(typedWithin(timed->text(), trigger::shortestTimedInterval / 60, 240,
                                                       Message::tr("The minutes between timed readings")));
        chosen.timedEvery = minutes ? std::optional(60 * *minutes) : std::nullopt;
        chosen.sameArm = sameArm->isChecked();
        take(chosen);
    });
}

void NightDialogs::tryRule(QWidget& parent, workflows::AppContext& app, const trigger::Plan& plan, const TakePlan& take)
{
    auto* dialog = dialogAbout(
        app, parent, tr("Try other settings"),
        tr("This night's signal is replayed, and the timeline shows where it would have triggered. Nothing is stored."),
        tr("Try"));
    dialog->openFor([take, typedPlan = addRuleFields(*dialog, plan)] { take(typedPlan()); });
}

void NightDialogs::chooseDay(QWidget& parent, workflows::AppContext& app, ReviewCase& open)
{
    const auto last = scopeOf(*app.patient.chart(), {});
    if (!last) {
        app.notifications.post(tr("This patient has no readings yet."));
        return;
    }
    auto* dialog = dialogAbout(app, parent, tr("Review 24 hours"),
                               tr("It takes all readings of 24 hours, whatever their source."), tr("Review"));
    auto* from = dialog->addLine("dayFrom", tr("From"), timeToType(last->from), tr("Like 2026-03-01 08:30"));
    dialog->openFor([from, last = *last, &app, &open] {
        const bool untouched = from->text() == timeToType(last.from);
        open.open(untouched ? last
                            : records::must(
                                  dayFrom(*app.patient.chart(),
                                          records::must(timeTyped(from->text(), app.clock.now(), last.from.date())))));
    });
}

QString NightDialogs::describe(const records::Review& review)
{
    return tr("%1, %2.").arg(RecordWording::identityOf(review.patient), ReviewWording::of(review.scope));
}

void NightDialogs::editSleep(QWidget& parent, workflows::AppContext& app, ReviewCase& open)
{
    const records::Review& review = open.review().value();
    auto* dialog = dialogAbout(app, parent, tr("Sleep times"),
                               describe(review) + u' ' + tr("Leave both empty if there is no diary."), tr("Save"));
    const QStringList times = review.asleep ? records::textOf(*review.asleep).split(u'-') : QStringList();
    auto* from = dialog->addLine("asleepFrom", tr("Fell asleep"), times.value(0), tr("Like 23:00"));
    auto* to = dialog->addLine("asleepTo", tr("Woke"), times.value(1), tr("Like 07:00"));
    dialog->openToSave(
        app,
        [from, to, seen = review] {
            const QString typed = from->text().trimmed() + u'-' + to->text().trimmed();
            const auto asleep = typed == u"-" ? std::nullopt : std::optional(records::must(records::parseSleep(typed)));
            return [seen, asleep](records::Records& records) { return saveSleep(records, seen, asleep); };
        },
        [&open] { open.reload(); });
}

void NightDialogs::setAside(QWidget& parent, workflows::AppContext& app, ReviewCase& open,
                            const records::Reading& reading)
{
    const bool back = !reading.setAside.isEmpty();
    const QString about =
        back ? tr("%1 of %2 counts again.") : tr("%1 of %2 stays in the list, and leaves every average.");
    auto* dialog = dialogAbout(app, parent, back ? tr("Take the reading back") : tr("Set the reading aside"),
                               about.arg(RecordWording::pressureOf(reading), RecordWording::of(reading.at)),
                               back ? tr("Take back") : tr("Set aside"));
    dialog->openToSave(
        app,
        [reason = dialog->addReason(), back, key = reading.key] {
            return [back, key, why = reason->text()](records::Records& records) {
                return back ? takeReadingBack(records, key, why) : setReadingAside(records, key, why);
            };
        },
        [&open] { open.reload(); });
}

void NightDialogs::endUnfinished(QWidget& parent, workflows::AppContext& app, ReviewCase& open)
{
    const records::Night& night = open.review().value().night.value().night;
    auto* dialog =
        dialogAbout(app, parent, tr("End the night"),
                    tr("It was begun on %1, and may still be running there. It keeps the readings that it has.")
                        .arg(night.workstation),
                    tr("End it"));
    dialog->openToSave(
        app, [key = night.key] { return [key](records::Records& records) { return endNight(records, key); }; },
        [&open] { open.reload(); });
}

} // namespace sphygma::ui

#include "ui/desktop/baroreflex/study_dialogs.h"

#include "app/records/store/failure.h"
#include "app/workflows/baroreflex/study_import.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/signing/signing_dialogs.h"
#include "ui/desktop/widgets/typed_values.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/reflex_wording.h"
#include "ui/presentation/text/wording.h"

#include <QFileInfo>
#include <QLineEdit>

namespace sphygma::ui {

QString StudyDialogs::describe(const records::StudyReport& report)
{
    return tr("%1, study of %2.")
        .arg(RecordWording::identityOf(report.setting.patient), RecordWording::of(report.study.at));
}

void StudyDialogs::chooseOptions(QWidget& parent, ReflexCase& open)
{
    using namespace baroreflex;
    const Options& now = open.assessment()->options;
    const auto unlessZero = [](double amount) {
        return numberToType(amount > 0 ? std::optional(amount) : std::nullopt);
    };
    auto* dialog = makeReportDialog(open, parent, tr("Options of the analysis"),
                                    tr("Visits are compared only if they were analysed alike."), tr("Analyse"));
    auto* source = dialog->addChoice<AnchorSource>("anchors", tr("Anchors from"), &ReflexWording::of, now.source,
                                                   tr("Transit time, with pressure beside it"));
    auto* point = dialog->addChoice<TransitPoint>("transitTo", tr("Transit time to"), &ReflexWording::of, now.point);
    auto* direction =
        dialog->addChoice<Direction>("direction", tr("An anchor is"), &ReflexWording::of, now.rule.direction);
    auto* threshold =
        dialog->addLine("threshold", tr("By more than"), unlessZero(now.rule.threshold), tr("ms or mmHg"));
    auto* slope = dialog->addLine("slope", tr("Faster than"), unlessZero(now.rule.slope), tr("ms or mmHg a second"));
    auto* beats = dialog->addLine("meanOf", tr("Beats in each mean"), numberToType(now.rule.beats));
    auto* lockOut =
        dialog->addLine("lockOut", tr("Lock-out"), unlessZero(now.rule.lockOut), tr("Seconds after an anchor"));
    auto* sides = dialog->addChoice<Sides>("sides", tr("Window"), &ReflexWording::of, now.rule.sides);
    auto* lag = dialog->addLine("lag", tr("Lag of sequences"), numberToType(now.lag), tr("The best of 0 to 2 beats"));
    dialog->openFor([=, &open] {
        const auto amountIn = [](const QLineEdit* line, const Message& what) {
            return records::must(typedWithin(line->text(), 0, largestAmount, what)).value_or(0);
        };
        const AnchorRule rule{
            direction->value(),
            amountIn(threshold, Message::tr("The threshold")),
            amountIn(slope, Message::tr("The slope")),
            records::must(countWithin(beats->text(), 1, mostBeatsInMean, Message::tr("The count of beats")))
                .value_or(1),
            amountIn(lockOut, Message::tr("The lock-out")),
            sides->value()};
        open.chooseOptions({source->chosen(), point->value(), rule,
                            records::must(countWithin(lag->text(), 0, longestLag, Message::tr("The lag")))});
    });
}

void StudyDialogs::withdraw(QWidget& parent, workflows::AppContext& app, ReflexCase& open)
{
    auto* dialog = makeReportDialog(open, parent, tr("Withdraw the study"),
                                    describe(open.report().value()) + u' ' +
                                        tr("It is marked for good as entered in error, and is compared with no other."),
                                    tr("Withdraw"));
    auto* reason = dialog->addReason();
    dialog->openToSave(
        app,
        [reason, key = open.report()->study.key] {
            return [key, why = reason->text()](records::Records& records) { return withdrawStudy(records, key, why); };
        },
        [&open] { open.reload(); });
}

void StudyDialogs::addFile(QWidget& parent, workflows::AppContext& app, ReflexCase& open, const QString& file)
{
    const records::Patient patient = app.patient.chart()->patient;
    auto* dialog = makeReportDialog(
        open, parent, tr("Add a study from a file"),
        tr("%1 goes into the record of %2.").arg(QFileInfo(file).fileName(), RecordWording::identityOf(patient)),
        tr("Add"));
    auto* time = dialog->addLine("recordedAt", tr("Recorded"), {}, tr("Now, or like 2026-03-01 08:30"));
    auto* posture =
        dialog->addChoice<clinical::Posture>("posture", tr("Posture"), &RecordWording::of, {}, tr("Not known"));
    auto* rate = dialog->addLine("samplingRate", tr("Samples a second"), {}, tr("Only for a file with no time column"));
    const auto added = std::make_shared<records::StudyKey>();
    const auto prepare = [=, &app]() -> workflows::DatabaseChange {
        const QDateTime now = app.clock.now();
        const records::Study study{
            {}, patient.key, records::must(timeTyped(time->text(), now, now.date())), {}, posture->chosen(), {}, {}};
        return [study, added, path = pathOf(file),
                hertz = records::must(typedWithin(rate->text(), 1, 1e6, Message::tr("The rate")))](
                   records::Records& records) {
            return records::attempt([&] {
                *added = records::must(workflows::importStudy(records, {.study = study, .file = path, .rate = hertz}));
            });
        };
    };
    dialog->openToSave(app, prepare, [&open, added, key = patient.key] { open.openStudy(*added, key); });
}

} // namespace sphygma::ui

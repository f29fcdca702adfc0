#include "ui/desktop/baroreflex/baroreflex_dialogs.h"

#include "app/records/store/failure.h"
#include "app/workflows/baroreflex/study_import.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/signing/signing_dialogs.h"
#include "ui/desktop/widgets/input_parsing.h"
#include "ui/presentation/text/baroreflex_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QLineEdit>

namespace sphygma::ui {

QString BaroreflexDialogs::describe(const records::StudyReport& report)
{
    //: %1 identifies the patient, %2 is a date and time.
    return tr("%1, study of %2.")
        .arg(RecordFormatter::formatPatientIdentity(report.context.patient),
             RecordFormatter::formatDateTime(report.study.at));
}

void BaroreflexDialogs::editOptions(QWidget& parent, BaroreflexStudyModel& model)
{
    using namespace baroreflex;
    const BaroreflexOptions& current = model.assessment()->options;
    const auto unlessZero = [](double amount) {
        return formatNumberInput(amount > 0 ? std::optional(amount) : std::nullopt);
    };
    auto* dialog =
        makeReportDialog(model, parent, tr("Analysis options"),
                         tr("Visits are compared only if they were analysed with the same options."), tr("Analyse"));
    //: The signal in which the anchor points of phase-rectified signal averaging (BPRSA) are found.
    auto* source = dialog->addChoice<AnchorSource>("anchors", tr("Anchor signal"), &BaroreflexFormatter::displayName,
                                                   current.source,
                                                   //: PAT is the pulse arrival time.
                                                   tr("PAT, and pressure if available"));
    //: Followed by a point of the pulse wave. PAT is the pulse arrival time.
    auto* point = dialog->addChoice<PulseFiducial>("transitTo", tr("PAT measured to"),
                                                   &BaroreflexFormatter::displayName, current.point);
    auto* direction =
        //: Whether a rise or a fall of the signal is a BPRSA anchor point.
        dialog->addChoice<PressureDirection>("direction", tr("Anchor direction"), &BaroreflexFormatter::displayName,
                                             current.rule.direction);
    auto* threshold =
        //: The change that an anchor point must exceed.
        dialog->addLineEdit("threshold", tr("Change threshold"), unlessZero(current.rule.threshold), tr("ms or mmHg"));
    //: The rate of change that an anchor point must exceed.
    auto* slope =
        dialog->addLineEdit("slope", tr("Slope threshold"), unlessZero(current.rule.slope), tr("ms/s or mmHg/s"));
    auto* beats = dialog->addLineEdit("meanOf", tr("Beats per average"), formatNumberInput(current.rule.beats));
    auto* lockOut =
        //: The time after an anchor point in which no further anchor is accepted.
        dialog->addLineEdit("lockOut", tr("Refractory period"), unlessZero(current.rule.lockOut),
                            tr("Seconds after an anchor"));
    //: The BPRSA averaging window around an anchor point.
    auto* sides =
        dialog->addChoice<AnchorSides>("sides", tr("Window"), &BaroreflexFormatter::displayName, current.rule.sides);
    //: The intervals around a BPRSA anchor that must be free of ectopic beats and artefacts.
    auto* required = dialog->addChoice<RequiredIntervals>("required", tr("Must be usable"),
                                                          &BaroreflexFormatter::displayName, current.rule.required);
    //: Lag in beats, for the sequence method.
    auto* lag =
        dialog->addLineEdit("lag", tr("Sequence lag"), formatNumberInput(current.lag), tr("Best of 0 to 2 beats"));
    dialog->openWithAction([=, &model] {
        const auto parseAmount = [](const QLineEdit* line, const Message& what) {
            return records::unwrap(parseNumberInRange(line->text(), 0, maxAnchorRuleValue, what)).value_or(0);
        };
        const AnchorRule rule{
            direction->value(),
            parseAmount(threshold, Message::tr("The threshold")),
            parseAmount(slope, Message::tr("The slope")),
            records::unwrap(parseIntegerInRange(beats->text(), 1, maxBeatsInMean, Message::tr("The number of beats")))
                .value_or(1),
            parseAmount(lockOut, Message::tr("The refractory period")),
            sides->value(),
            required->value()};
        BaroreflexOptions options = model.assessment()->options;
        options.source = source->selectedValue();
        options.point = point->value();
        options.rule = rule;
        options.lag = records::unwrap(parseIntegerInRange(lag->text(), 0, maxLagBeats, Message::tr("The lag")));
        model.setOptions(options);
    });
}

void BaroreflexDialogs::editIntervals(QWidget& parent, BaroreflexStudyModel& model)
{
    const baroreflex::BaroreflexOptions& current = model.assessment()->options;
    auto* dialog = makeReportDialog(model, parent, tr("Analysed intervals"),
                                    tr("Times are in seconds from the start of the recording."), tr("Analyse"));
    auto* from =
        dialog->addLineEdit("analyseFrom", tr("From second"), formatNumberInput(current.from), tr("The start"));
    auto* to = dialog->addLineEdit("analyseTo", tr("To second"), formatNumberInput(current.to), tr("The end"));
    auto* excludes =
        dialog->addCheckBox("correction", tr("Exclude ectopic beats and artefacts"), current.excludesIntervals);
    auto* detrends = dialog->addCheckBox("detrending", tr("Remove slow trends before HRV"), current.detrends);
    dialog->openWithAction([=, &model] {
        const auto parseTime = [](const QLineEdit* line) {
            return records::unwrap(
                parseNumberInRange(line->text(), 0, baroreflex::maxSegmentSeconds, Message::tr("The time")));
        };
        baroreflex::BaroreflexOptions options = model.assessment()->options;
        options.from = parseTime(from);
        options.to = parseTime(to);
        options.excludesIntervals = excludes->isChecked();
        options.detrends = detrends->isChecked();
        model.setOptions(options);
    });
}

void BaroreflexDialogs::withdraw(QWidget& parent, workflows::AppContext& app, BaroreflexStudyModel& model)
{
    auto* dialog = makeReportDialog(
        model, parent, tr("Withdraw the study"),
        describe(model.report().value()) + u' ' +
            tr("The study will be permanently marked as entered in error, and excluded from comparisons."),
        tr("Withdraw"));
    auto* reason = dialog->addReasonField();
    dialog->openToSave(
        app,
        [reason, key = model.report()->study.key] {
            return [key, why = reason->text()](records::Records& records) { return withdrawStudy(records, key, why); };
        },
        [&model] { model.reload(); });
}

void BaroreflexDialogs::importFile(QWidget& parent, workflows::AppContext& app, BaroreflexStudyModel& model,
                                   const QString& file)
{
    const records::Patient patient = app.patient.chart()->patient;
    auto* dialog =
        makeReportDialog(model, parent, tr("Add a study from a file"),
                         //: %1 is a file name, %2 identifies the patient.
                         tr("%1 will be added to the record of %2.")
                             .arg(QFileInfo(file).fileName(), RecordFormatter::formatPatientIdentity(patient)),
                         tr("Add"));
    //: Field label: date and time of the recording.
    auto* time = dialog->addLineEdit("recordedAt", tr("Recorded"), {}, tr("Now, or e.g. 2026-03-01 08:30"));
    auto* posture = dialog->addChoice<clinical::Posture>("posture", tr("Posture"), &RecordFormatter::displayName, {},
                                                         /*: The posture is unknown. */ tr("Unknown"));
    auto* rate =
        dialog->addLineEdit("samplingRate", tr("Sampling rate, Hz"), {}, tr("Only for a file with no time column"));
    const auto added = std::make_shared<records::StudyKey>();
    const auto prepare = [=, &app]() -> workflows::DatabaseChange {
        const QDateTime now = app.clock.now();
        const records::BaroreflexStudy study{{},
                                             patient.key,
                                             records::unwrap(parseDateTimeInput(time->text(), now, now.date())),
                                             {},
                                             posture->selectedValue(),
                                             {},
                                             {}};
        return [study, added, path = toPath(file),
                hertz = records::unwrap(parseNumberInRange(rate->text(), 1, 1e6, Message::tr("The sampling rate")))](
                   records::Records& records) {
            return records::catchErrors([&] {
                *added =
                    records::unwrap(workflows::importStudy(records, {.study = study, .file = path, .rate = hertz}));
            });
        };
    };
    dialog->openToSave(app, prepare, [&model, added, key = patient.key] { model.openStudy(*added, key); });
}

} // namespace sphygma::ui

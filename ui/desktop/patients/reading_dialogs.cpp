#include "ui/desktop/patients/reading_dialogs.h"

#include "app/records/readings/corrections.h"
#include "app/records/readings/reading_rows.h"
#include "app/records/store/failure.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/widgets/typed_values.h"
#include "ui/presentation/text/record_wording.h"

#include <QLineEdit>
#include <QPlainTextEdit>

namespace sphygma::ui {

QString ReadingDialogs::describe(const records::Patient& patient, const records::Reading& reading)
{
    const QString time = RecordWording::of(reading.at);
    const QString whose = RecordWording::identityOf(patient);
    return reading.vitals ? tr("%1 mmHg at %2, of %3").arg(RecordWording::pressureOf(reading), time, whose)
                          : tr("The failed measurement at %1, of %2").arg(time, whose);
}

/// A field that is left as it was offered keeps its value exactly, with the decimals that are not shown.
std::function<records::Reading()> ReadingDialogs::addFields(FormDialog& dialog, workflows::AppContext& app,
                                                            const records::Reading& reading)
{
    const auto& vitals = reading.vitals;
    const QString oldPressure =
        vitals ? numberToType(shown(*vitals).systolic) + u'/' + numberToType(shown(*vitals).diastolic) : QString();
    const QString oldPulse = vitals ? numberToType(shown(*vitals).pulse) : QString();
    const QString oldTime = reading.at.isValid() ? timeToType(reading.at) : QString();
    const QString none = tr("Not stated");

    auto* pressure = dialog.addLine("typedPressure", tr("mmHg"), oldPressure, tr("Systolic/diastolic, like 120/80"));
    auto* pulse = dialog.addLine("typedPulse", tr("Pulse"), oldPulse, tr("Per minute, if it was counted"));
    auto* time = dialog.addLine("time", tr("Time"), oldTime, tr("Now. Or like 8:30, or 2026-03-21 8:30"));
    auto* setting = dialog.addChoice("setting", tr("Taken in"), &RecordWording::of, std::optional(reading.setting));
    auto* arm = dialog.addChoice("typedArm", tr("Arm"), &RecordWording::of, reading.arm, none);
    auto* posture = dialog.addChoice("typedPosture", tr("Posture"), &RecordWording::of, reading.posture, none);
    auto* cuff = dialog.addChoice("typedCuff", tr("Cuff"), &RecordWording::of, reading.cuff, none);
    auto* note = dialog.addNote("note", tr("Note"), reading.note);

    return [=, &app, oldNote = note->toPlainText()] {
        records::Reading typed = reading;
        if (pressure->text() != oldPressure || reading.status == records::Status::Final) {
            const auto pressures = records::must(clinical::parsePressure(pressure->text().toStdString()));
            if (pressure->text() != oldPressure) typed.vitals = pressures;
        }
        if (typed.vitals)
            typed.vitals->pulse =
                vitals && pulse->text() == oldPulse ? vitals->pulse : records::must(numberTyped(pulse->text()));
        const QDateTime now = app.clock.now();
        if (time->text() != oldTime || oldTime.isEmpty())
            typed.at = records::must(timeTyped(time->text(), now, (reading.at.isValid() ? reading.at : now).date()));
        typed.setting = setting->value();
        typed.arm = arm->chosen();
        typed.posture = posture->chosen();
        typed.cuff = cuff->chosen();
        if (note->toPlainText() != oldNote) typed.note = note->toPlainText();
        return typed;
    };
}

QDialog* ReadingDialogs::typeIn(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                                const records::Reading& circumstances,
                                const std::function<void(records::Reading)>& typed)
{
    auto* dialog = new FormDialog(parent, tr("Type in a reading"), RecordWording::identityOf(patient), tr("Save"));
    dialog->openFor([fields = addFields(*dialog, app, circumstances), patient, typed] {
        const records::Reading reading = fields();
        checkReading(reading, patient);
        typed(reading);
    });
    return dialog;
}

void ReadingDialogs::amend(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                           const records::Reading& reading)
{
    auto* dialog = new FormDialog(parent, tr("Amend the reading"), describe(patient, reading), tr("Amend"));
    const auto fields = addFields(*dialog, app, reading);
    auto* reason = dialog->addReason();
    dialog->openToSave(app, [=]() -> workflows::DatabaseChange {
        return [reading, amended = fields(), why = reason->text()](records::Records& records) {
            return amendReading(records, reading, amended, why);
        };
    });
}

void ReadingDialogs::withdraw(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                              const records::Reading& reading)
{
    auto* dialog = new FormDialog(
        parent, tr("Mark as entered in error"),
        tr("%1. It stays in the list, struck out, and leaves every average for good.").arg(describe(patient, reading)),
        tr("Mark"));
    auto* reason = dialog->addReason();
    dialog->openToSave(app, [reason, key = reading.key]() -> workflows::DatabaseChange {
        return [key, why = reason->text()](records::Records& records) { return withdrawReading(records, key, why); };
    });
}

void ReadingDialogs::move(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                          const records::Reading& reading)
{
    auto* dialog = new FormDialog(parent, tr("Move to the right patient"), describe(patient, reading), tr("Move"));
    const auto owner = PatientDialogs::addChooser(*dialog, app, tr("To"));
    auto* reason = dialog->addReason();
    dialog->openToSave(app, [=, key = reading.key]() -> workflows::DatabaseChange {
        return [key, to = owner().key, why = reason->text()](records::Records& records) {
            return moveReading(records, key, to, why);
        };
    });
}

} // namespace sphygma::ui

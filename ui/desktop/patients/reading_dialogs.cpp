#include "ui/desktop/patients/reading_dialogs.h"

#include "app/records/readings/corrections.h"
#include "app/records/readings/reading_rows.h"
#include "app/records/store/failure.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/widgets/input_parsing.h"
#include "ui/presentation/text/record_formatter.h"

#include <QLineEdit>
#include <QPlainTextEdit>

namespace sphygma::ui {

QString ReadingDialogs::describe(const records::Patient& patient, const records::Reading& reading)
{
    const QString time = RecordFormatter::formatDateTime(reading.at);
    const QString patientText = RecordFormatter::formatPatientIdentity(patient);
    //: %1 is a blood pressure, %2 a date and time, %3 the patient.
    return reading.vitals ? tr("%1 mmHg on %2, for %3").arg(RecordFormatter::formatPressure(reading), time, patientText)
                          //: %1 is a date and time, %2 the patient.
                          : tr("Failed measurement on %1, for %2").arg(time, patientText);
}

/// Adds the fields of a reading and returns a function that reads them. An unedited field keeps its exact value,
/// including decimals that are not displayed.
std::function<records::Reading()> ReadingDialogs::addFields(FormDialog& dialog, workflows::AppContext& app,
                                                            const records::Reading& reading)
{
    const auto& vitals = reading.vitals;
    const QString oldPressure = vitals ? formatNumberInput(roundedVitals(*vitals).systolic) + u'/' +
                                             formatNumberInput(roundedVitals(*vitals).diastolic)
                                       : QString();
    const QString oldPulse = vitals ? formatNumberInput(roundedVitals(*vitals).pulse) : QString();
    const QString oldTime = reading.at.isValid() ? formatDateTimeInput(reading.at) : QString();
    //: The arm, posture or cuff size is not specified.
    const QString none = tr("Not specified");

    //: Label of the blood pressure field.
    auto* pressure =
        dialog.addLineEdit("typedPressure", tr("BP (mmHg)"), oldPressure, tr("Systolic/diastolic, e.g. 120/80"));
    //: Label: pulse rate.
    auto* pulse = dialog.addLineEdit("typedPulse", tr("Pulse"), oldPulse, tr("bpm (optional)"));
    auto* time = dialog.addLineEdit(
        "time", tr("Time"), oldTime,
        /*: Placeholder. An empty field stands for the current time. */ tr("Now, or e.g. 8:30 or 2026-03-21 8:30"));
    //: Label: where the reading was taken, such as office or home.
    auto* setting =
        dialog.addChoice("setting", tr("Setting"), &RecordFormatter::displayName, std::optional(reading.setting));
    auto* arm = dialog.addChoice("typedArm", tr("Arm"), &RecordFormatter::displayName, reading.arm, none);
    auto* posture =
        dialog.addChoice("typedPosture", tr("Posture"), &RecordFormatter::displayName, reading.posture, none);
    auto* cuff = dialog.addChoice("typedCuff", tr("Cuff"), &RecordFormatter::displayName, reading.cuff, none);
    auto* note = dialog.addTextEdit("note", tr("Note"), reading.note);

    return [=, &app, oldNote = note->toPlainText()] {
        records::Reading entered = reading;
        if (pressure->text() != oldPressure || reading.status == records::ReadingStatus::Final) {
            const auto pressures = records::unwrap(clinical::parsePressure(pressure->text().toStdString()));
            if (pressure->text() != oldPressure) entered.vitals = pressures;
        }
        if (entered.vitals)
            entered.vitals->pulse =
                vitals && pulse->text() == oldPulse ? vitals->pulse : records::unwrap(parseNumberInput(pulse->text()));
        const QDateTime now = app.clock.now();
        if (time->text() != oldTime || oldTime.isEmpty())
            entered.at = records::unwrap(
                parseDateTimeInput(time->text(), now, (reading.at.isValid() ? reading.at : now).date()));
        entered.setting = setting->value();
        entered.arm = arm->selectedValue();
        entered.posture = posture->selectedValue();
        entered.cuff = cuff->selectedValue();
        if (note->toPlainText() != oldNote) entered.note = note->toPlainText();
        return entered;
    };
}

QDialog* ReadingDialogs::enterManually(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                                       const records::Reading& defaults,
                                       const std::function<void(records::Reading)>& onEntered)
{
    auto* dialog =
        new FormDialog(parent, tr("Manual entry"), RecordFormatter::formatPatientIdentity(patient), tr("Save"));
    dialog->openWithAction([fields = addFields(*dialog, app, defaults), patient, onEntered] {
        const records::Reading reading = fields();
        checkReading(reading, patient);
        onEntered(reading);
    });
    return dialog;
}

void ReadingDialogs::amend(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                           const records::Reading& reading)
{
    auto* dialog = new FormDialog(parent, tr("Amend reading"), describe(patient, reading), tr("Amend"));
    const auto fields = addFields(*dialog, app, reading);
    auto* reason = dialog->addReasonField();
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
        //: %1 identifies the reading.
        tr("%1. The reading will stay in the list, struck through, and will be permanently excluded from all averages.")
            .arg(describe(patient, reading)),
        //: Button (verb) that marks a reading as entered in error.
        tr("Mark"));
    auto* reason = dialog->addReasonField();
    dialog->openToSave(app, [reason, key = reading.key]() -> workflows::DatabaseChange {
        return [key, why = reason->text()](records::Records& records) { return withdrawReading(records, key, why); };
    });
}

void ReadingDialogs::reassign(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                              const records::Reading& reading)
{
    auto* dialog = new FormDialog(parent, tr("Move to another patient"), describe(patient, reading), tr("Move"));
    //: Label: the patient to whom the reading is moved.
    const auto owner = PatientDialogs::addPatientSelector(*dialog, app, tr("Patient"));
    auto* reason = dialog->addReasonField();
    dialog->openToSave(app, [=, key = reading.key]() -> workflows::DatabaseChange {
        return [key, from = patient.key, to = owner().key, why = reason->text()](records::Records& records) {
            return moveReading(records, key, to, why, from);
        };
    });
}

} // namespace sphygma::ui

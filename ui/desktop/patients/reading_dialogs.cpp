#include "ui/desktop/patients/reading_dialogs.h"

#include "app/records/readings/corrections.h"
#include "app/records/readings/reading_rows.h"
#include "app/records/store/failure.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/patients/observation_fields.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/widgets/input_parsing.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/alert_formatter.h"
#include "ui/presentation/text/finding_formatter.h"
#include "ui/presentation/text/observation_formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace sphygma::ui {

QString ReadingDialogs::describe(const records::Patient& patient, const records::Reading& reading)
{
    const QString time = RecordFormatter::formatDateTime(reading.at);
    const QString patientText = RecordFormatter::formatPatientIdentity(patient);
    if (!reading.vitals && reading.hasValues())
        //: %1 lists vital signs, %2 is a date and time, %3 the patient.
        return tr("%1 on %2, for %3")
            .arg(ObservationFormatter::formatObservations(reading.observations), time, patientText);
    //: %1 is a blood pressure, %2 a date and time, %3 the patient.
    return reading.vitals ? tr("%1 mmHg on %2, for %3").arg(RecordFormatter::formatPressure(reading), time, patientText)
                          //: %1 is a date and time, %2 the patient.
                          : tr("Failed measurement on %1, for %2").arg(time, patientText);
}

/// Adds the fields of a reading and returns a function that reads them. An unedited field keeps its exact value,
/// including decimals that are not displayed.
std::function<records::Reading()> ReadingDialogs::addFields(FormDialog& dialog, workflows::AppContext& app,
                                                            const records::Reading& reading,
                                                            const std::optional<QString>& acquisitionUnit)
{
    const auto& vitals = reading.vitals;
    const QString oldPressure = vitals ? formatNumberInput(roundedVitals(*vitals).systolic) + u'/' +
                                             formatNumberInput(roundedVitals(*vitals).diastolic)
                                       : QString();
    const QString oldPulse = formatNumberInput(vitals ? roundedVitals(*vitals).pulse : reading.pulseRate());
    const QString oldTime = reading.at.isValid() ? formatDateTimeInput(reading.at) : QString();
    //: The arm, posture or cuff size is not specified.
    const QString none = tr("Not specified");

    //: Label of the blood pressure field.
    auto* pressure =
        dialog.addLineEdit("typedPressure", tr("BP (mmHg)"), oldPressure, tr("Systolic/diastolic, e.g. 120/80"));
    //: Label: pulse rate.
    auto* pulse = dialog.addLineEdit("typedPulse", tr("Pulse"), oldPulse, tr("bpm (optional)"));
    auto* observations = new ObservationFields(dialog, reading.observations);
    if (acquisitionUnit) observations->offerOximeter(app, *acquisitionUnit);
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

    return [=, &app, &dialog, oldNote = note->toPlainText()] {
        records::Reading entered = reading;
        entered.observations = observations->entered();
        const bool needsPressure = entered.observations.isEmpty() && reading.status != records::ReadingStatus::Failed;
        if (pressure->text() != oldPressure || (needsPressure && !vitals)) {
            entered.vitals = dialog.unwrapField(*pressure, clinical::parsePressure(pressure->text().toStdString()));
            dialog.unwrapField(*pressure, checkPlausible(*entered.vitals));
        }
        entered.setPulseRate(pulse->text() == oldPulse ? reading.pulseRate()
                                                       : dialog.unwrapField(*pulse, parseNumberInput(pulse->text())));
        dialog.unwrapField(*pulse,
                           entered.vitals ? checkPlausible(*entered.vitals) : checkObservations(entered.observations));
        const QDateTime now = app.clock.now();
        if (time->text() != oldTime || oldTime.isEmpty())
            entered.at = dialog.unwrapField(
                *time, parseDateTimeInput(time->text(), now, (reading.at.isValid() ? reading.at : now).date()));
        entered.setting = setting->value();
        entered.arm = arm->selectedValue();
        entered.posture = posture->selectedValue();
        entered.cuff = cuff->selectedValue();
        if (note->toPlainText() != oldNote) entered.note = note->toPlainText();
        return entered;
    };
}

QDialog* ReadingDialogs::enterManually(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                                       const records::Reading& defaults, const QString& acquisitionUnit,
                                       const std::function<void(records::Reading)>& onEntered)
{
    auto* dialog =
        new FormDialog(parent, tr("Manual entry"), RecordFormatter::formatPatientIdentity(patient), tr("Save"));
    dialog->openWithAction([fields = addFields(*dialog, app, defaults, acquisitionUnit), patient, onEntered] {
        const records::Reading reading = fields();
        checkReading(reading, patient);
        onEntered(reading);
    });
    return dialog;
}

void ReadingDialogs::addObservations(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                                     const records::Reading& reading, const QString& acquisitionUnit)
{
    auto* dialog =
        new FormDialog(parent, tr("Vital signs"),
                       //: %1 identifies a reading and its patient.
                       tr("They are added to the reading of %1.").arg(describe(patient, reading)), tr("Save"));
    auto* fields = new ObservationFields(*dialog, {});
    fields->offerOximeter(app, acquisitionUnit);
    dialog->openToSave(app, [fields, key = reading.key]() -> workflows::DatabaseChange {
        return [key, observed = fields->entered()](records::Records& records) {
            return records::addObservations(records, key, observed);
        };
    });
}

void ReadingDialogs::acknowledgeAlert(QWidget& parent, workflows::AppContext& app, const records::Alert& alert)
{
    auto* dialog =
        new FormDialog(parent, tr("Acknowledge alert"),
                       QStringList{describe(alert.patient, alert.reading), AlertFormatter::describeAlert(alert),
                                   AlertFormatter::adviseNextStep(alert)}
                           .join(u'\n'),
                       tr("Acknowledge"));
    auto* symptoms = dialog->addLineEdit("symptoms", tr("Symptoms"), {}, tr("e.g. none, headache, dizziness"));
    auto* action = dialog->addLineEdit("action", tr("Action taken"), {}, tr("e.g. repeated after rest"));
    auto* informed = dialog->addLineEdit("informed", tr("Who was informed"));
    dialog->advanceOnEnter(*symptoms);
    dialog->advanceOnEnter(*action);
    dialog->openToSave(app, [=, key = alert.reading.key]() -> workflows::DatabaseChange {
        return [key, response = records::AlertResponse{symptoms->text(), action->text(), informed->text()}](
                   records::Records& records) { return records::acknowledgeAlert(records, key, response); };
    });
}

void ReadingDialogs::amend(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                           const records::Reading& reading)
{
    auto* dialog = new FormDialog(parent, tr("Amend reading"), describe(patient, reading), tr("Amend"));
    const auto fields = addFields(*dialog, app, reading, std::nullopt);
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
    QCheckBox* moveAll = nullptr;
    if (reading.series) {
        //: %1 is the name of a procedure, such as "Office series".
        moveAll = new QCheckBox(tr("Move all readings of this procedure (%1)")
                                    .arg(FindingFormatter::displayName(reading.series->procedure)));
        moveAll->setObjectName("moveAll");
        moveAll->setChecked(true);
        dialog->addRow({}, moveAll);
    }
    auto* reason = dialog->addReasonField();
    dialog->openToSave(app, [=, key = reading.key]() -> workflows::DatabaseChange {
        const auto scope =
            moveAll != nullptr && moveAll->isChecked() ? records::MoveScope::Procedure : records::MoveScope::Reading;
        return [key, scope, from = patient.key, to = owner().key, why = reason->text()](records::Records& records) {
            return moveReading(records, key, to, why, from, scope);
        };
    });
}

} // namespace sphygma::ui

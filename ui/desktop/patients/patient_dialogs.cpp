#include "ui/desktop/patients/patient_dialogs.h"

#include "app/records/administration/patient_data.h"
#include "app/records/patients/patient_search.h"
#include "app/records/readings/corrections.h"
#include "app/records/store/failure.h"
#include "app/records/text_validation.h"
#include "app/workflows/administration/administration.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/patients/patient_edit.h"
#include "ui/desktop/patients/patient_list.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/input_parsing.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QLineEdit>
#include <QRegularExpression>

namespace sphygma::ui {

std::function<records::Patient()> PatientDialogs::addDetailFields(FormDialog& dialog, const records::Patient& patient,
                                                                  QDate today)
{
    auto* family = dialog.addLineEdit("family", tr("Family name"), patient.familyName);
    auto* given = dialog.addLineEdit("given", tr("Given name"), patient.givenName);
    auto* birthDate =
        dialog.addLineEdit("born", tr("Date of birth"), formatDateInput(patient.dateOfBirth),
                           /*: Placeholder: examples of accepted date formats. */ tr("1958-02-21 or 21.2.1958"));
    auto* number =
        dialog.addLineEdit("number", tr("Patient ID"), patient.patientId, tr("Enter the ID or scan the wristband"));
    auto* sex = dialog.addChoice("sex", tr("Sex"), &RecordFormatter::displayName, patient.sex,
                                 /*: The patient's sex is not specified. */ tr("Not specified"));
    auto* arm = dialog.addLineEdit("armSize", tr("Arm circumference (cm)"), formatNumberInput(patient.armCircumference),
                                   tr("Mid-upper arm, for the cuff size"));
    dialog.advanceOnEnter(*number);
    return [=, &dialog] {
        const auto readLine = [&dialog](QLineEdit& line, const Message& what) {
            dialog.unwrapField(line, records::catchErrors([&] { records::validateLine(line.text(), what); }));
            return line.text();
        };
        records::Patient entered = patient;
        entered.familyName = readLine(*family, Message::tr("The family name"));
        entered.givenName = given->text();
        entered.dateOfBirth = dialog.unwrapField(*birthDate, parseOptionalDateInput(birthDate->text()));
        dialog.unwrapField(*birthDate, records::checkDateOfBirth(entered.dateOfBirth, today));
        entered.patientId = readLine(*number, Message::tr("The patient ID"));
        entered.sex = sex->selectedValue();
        entered.armCircumference = dialog.unwrapField(*arm, parseNumberInput(arm->text()));
        return entered;
    };
}

void PatientDialogs::add(QWidget& parent, workflows::AppContext& app, const QString& searchText)
{
    records::Patient prefilled;
    if (const auto born = parseDateInput(searchText))
        prefilled.dateOfBirth = *born;
    else if (std::ranges::any_of(searchText, [](QChar letter) { return letter.isDigit(); }))
        prefilled.patientId = searchText.trimmed();
    else
        prefilled.familyName = searchText.trimmed();
    addPrefilled(parent, app, prefilled, {});
}

FormDialog* PatientDialogs::addPrefilled(QWidget& parent, workflows::AppContext& app, const records::Patient& prefilled,
                                         const QString& about)
{
    auto* dialog = new FormDialog(parent, tr("New patient"), about, tr("Add"));
    const auto added = std::make_shared<records::PatientKey>();
    const auto warnedOf = std::make_shared<std::set<records::PatientKey>>();
    dialog->openToSave(
        app,
        [typed = addDetailFields(*dialog, prefilled, app.clock.now().date()), added,
         warnedOf]() -> workflows::DatabaseChange {
            return [patient = typed(), added, warnedOf](records::Records& records) {
                return records::catchErrors([&] {
                    for (const records::Patient& other : unwrap(findLikelyDuplicates(records, patient)))
                        if (warnedOf->insert(other.key).second)
                            records::throwError(ErrorKind::Conflict,
                                                //: %1 is a sentence that names an existing patient.
                                                Message::tr("%1 If it is someone else, press Add again.")
                                                    .arg(describeLikelyDuplicate(other)));
                    *added = unwrap(addPatient(records, patient)).key;
                });
            };
        },
        [&app, added] { app.patient.open(*added); });
    return dialog;
}

void PatientDialogs::edit(QWidget& parent, workflows::AppContext& app, const records::Patient& patient)
{
    auto* dialog =
        new FormDialog(parent, tr("Patient details"), RecordFormatter::formatPatientIdentity(patient), tr("Save"));
    const auto readFields = addDetailFields(*dialog, patient, app.clock.now().date());
    auto* reason = dialog->addReasonField();
    dialog->openToSave(app, [=, edit = std::make_shared<PatientEdit>(patient)]() -> workflows::DatabaseChange {
        const records::Patient edited = readFields();
        records::Patient measured = patient;
        measured.armCircumference = edited.armCircumference;
        //: Default reason that is stored when only the arm circumference was changed.
        const QString why = reason->text().isEmpty() && edited == measured ? tr("Arm measured") : reason->text();
        return [edit, edited, why](records::Records& records) { return edit->save(records, edited, why); };
    });
}

std::function<records::Patient()> PatientDialogs::addPatientSelector(FormDialog& dialog, workflows::AppContext& app,
                                                                     const QString& label)
{
    auto* searchField = dialog.addLineEdit("sought", label, {}, tr("Name or patient ID"));
    auto* list = new PatientList(app);
    list->setFixedSize(470, 170);
    dialog.addRow({}, list);
    QObject::connect(searchField, &QLineEdit::textChanged, list, [list](const QString& text) {
        // A barcode scanner sends Enter before the search result arrives. That Enter must not accept a patient who
        // matched only the earlier digits.
        list->clearSelection();
        list->search(text);
    });
    return [list] {
        const auto patient = list->selectedPatient();
        if (!patient) records::throwError(ErrorKind::Invalid, Message::tr("Select a patient from the list."));
        return *patient;
    };
}

void PatientDialogs::merge(QWidget& parent, workflows::AppContext& app, const records::Patient& survivor)
{
    auto* dialog =
        new FormDialog(parent, tr("Merge duplicate"),
                       tr("All readings and medication notes of the duplicate will be moved to %1, and the duplicate's "
                          "patient ID will refer to this patient from now on. This cannot be undone.")
                           .arg(RecordFormatter::formatPatientIdentity(survivor)),
                       tr("Merge"));
    //: Label (noun) of the search field for the duplicate patient record.
    const auto duplicate = addPatientSelector(*dialog, app, tr("Duplicate"));
    auto* reason = dialog->addReasonField();
    dialog->openToSave(app, [=]() -> workflows::DatabaseChange {
        return [from = duplicate().key, to = survivor.key, why = reason->text()](records::Records& records) {
            return mergePatients(records, from, to, why);
        };
    });
}

void PatientDialogs::editCharacteristics(QWidget& parent, workflows::AppContext& app, const records::Patient& patient)
{
    const clinical::PatientTraits& current = patient.traits;
    auto* dialog = new FormDialog(parent, tr("Body data and lifestyle"),
                                  //: %1 is the patient's name and identification.
                                  tr("%1. Cuffless blood pressure estimation starts from the calibrations of patients "
                                     "with similar characteristics. All fields are optional.")
                                      .arg(RecordFormatter::formatPatientIdentity(patient)),
                                  tr("Save"));
    auto* height = dialog->addLineEdit("height", tr("Height (cm)"), formatNumberInput(current.height));
    //: The path length from the heart to the PPG sensor.
    auto* path = dialog->addLineEdit("path", tr("Heart to sensor (cm)"), formatNumberInput(current.pathLength),
                                     tr("Default: half the body height"));
    auto* arm = dialog->addLineEdit("armLength", tr("Arm length (cm)"), formatNumberInput(current.armLength));
    auto* weight = dialog->addLineEdit("weight", tr("Weight (kg)"), formatNumberInput(current.weight));
    //: The patient's ethnic or geographic origin.
    auto* origin = dialog->addLineEdit("origin", tr("Origin"), QString::fromStdString(current.origin));
    auto* medication = dialog->addLineEdit("medication", tr("Medication"), QString::fromStdString(current.medication),
                                           tr("e.g. ramipril, bisoprolol"));
    auto* habits = dialog->addLineEdit("habits", tr("Lifestyle"), QString::fromStdString(current.habits),
                                       tr("e.g. smoker, night shifts"));
    dialog->openToSave(app, [=, edit = std::make_shared<PatientEdit>(patient)]() -> workflows::DatabaseChange {
        records::Patient edited = patient;
        edited.traits = {records::unwrap(parseNumberInput(height->text())),
                         records::unwrap(parseNumberInput(weight->text())),
                         records::unwrap(parseNumberInput(arm->text())),
                         records::unwrap(parseNumberInput(path->text())),
                         origin->text().toStdString(),
                         medication->text().toStdString(),
                         habits->text().toStdString()};
        return [edit, edited, why = tr("Body and habits noted")](records::Records& records) {
            return edit->save(records, edited, why);
        };
    });
}

QString PatientDialogs::makeFileName(const records::Patient& patient, const QString& suffix)
{
    static const QRegularExpression unsafe(QStringLiteral("[^A-Za-z0-9-]"));
    //: Suggested file name. %1 is the patient ID.
    return tr("patient-%1").arg(patient.patientId.left(40).replace(unsafe, QStringLiteral("_"))) + suffix;
}

void PatientDialogs::exportRecord(QWidget& parent, workflows::AppContext& app, const records::Patient& patient)
{
    openFileDialog(
        parent,
        {tr("Export patient record"), {}, {tr("JSON (*.json)")}, makeFileName(patient, QStringLiteral(".json"))},
        [&app, key = patient.key](const QString& file) {
            app.session.applyChange(
                app.session,
                [key, file](records::Records& records) { return exportPatient(records, key, toPath(file)); },
                [&app, file](const Result<void>& written) {
                    app.notifications.post(written ? tr("The patient record was exported to %1.").arg(file)
                                                   : Formatter::formatMessage(written.error().message));
                });
        });
}

void PatientDialogs::erase(QWidget& parent, workflows::AppContext& app, const records::Patient& patient)
{
    auto* dialog = new FormDialog(parent, tr("Erase patient"),
                                  tr("%1 will be permanently erased, with all readings, studies, waveforms and notes. "
                                     "Existing backups, reports and exports will still contain this data.")
                                      .arg(RecordFormatter::formatPatientIdentity(patient)),
                                  tr("Erase"));
    auto* number = dialog->addLineEdit("number", tr("Patient ID"), {}, tr("Enter the patient ID to confirm"));
    const auto warnings = std::make_shared<Warnings>();
    dialog->openToSave(
        app,
        [number, patient, warnings]() -> workflows::DatabaseChange {
            if (number->text().trimmed() != patient.patientId)
                records::throwError(ErrorKind::Invalid,
                                    Message::tr("The ID you entered does not match this patient's ID."));
            return [key = patient.key, warnings](records::Records& records) {
                return records::catchErrors(
                    [&] { *warnings = records::unwrap(workflows::erasePatientEverywhere(records, key)); });
            };
        },
        [&app, warnings] {
            app.patient.close();
            app.notifications.post(tr("The patient was erased."));
            app.notifications.post(*warnings);
        });
}

void PatientDialogs::addMedication(QWidget& parent, workflows::AppContext& app, const records::Patient& patient)
{
    auto* dialog =
        new FormDialog(parent, tr("Medication note"), RecordFormatter::formatPatientIdentity(patient), tr("Add"));
    auto* text = dialog->addLineEdit("medication", tr("Medication change"), {}, tr("e.g. Ramipril 5 mg started"));
    //: Label of the date of a medication change.
    auto* day = dialog->addLineEdit("day", tr("Effective from"), formatDateInput(app.clock.now().date()));
    dialog->openToSave(app, [=, key = patient.key]() -> workflows::DatabaseChange {
        return
            [note = records::MedicationNote{{}, {}, key, records::unwrap(parseDateInput(day->text())), text->text()}](
                records::Records& records) {
                return records::catchErrors([&] { records::unwrap(records::addMedication(records, note)); });
            };
    });
}

void PatientDialogs::withdrawMedication(QWidget& parent, workflows::AppContext& app, const records::PatientChart& chart)
{
    auto* dialog = new FormDialog(parent, tr("Withdraw medication note"),
                                  RecordFormatter::formatPatientIdentity(chart.patient), tr("Withdraw"));
    auto* notes = new QComboBox;
    for (const records::MedicationNote& note : chart.medication)
        notes->addItem(Formatter::joinItems({RecordFormatter::formatDate(note.day), note.text}));
    notes->setCurrentIndex(notes->count() - 1);
    //: Label: the medication note to withdraw.
    dialog->addRow(tr("Note"), notes);
    auto* reason = dialog->addReasonField();
    dialog->openToSave(app, [=, medication = chart.medication]() -> workflows::DatabaseChange {
        return [key = medication.at(static_cast<std::size_t>(notes->currentIndex())).key, why = reason->text()](
                   records::Records& records) { return records::withdrawMedication(records, key, why); };
    });
}

} // namespace sphygma::ui

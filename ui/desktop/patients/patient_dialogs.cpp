#include "ui/desktop/patients/patient_dialogs.h"

#include "app/records/administration/whole_patient.h"
#include "app/records/readings/corrections.h"
#include "app/records/store/failure.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/patients/patient_list.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/typed_values.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QLineEdit>
#include <QRegularExpression>

namespace sphygma::ui {

std::function<records::Patient()> PatientDialogs::addDetails(FormDialog& dialog, const records::Patient& patient)
{
    auto* family = dialog.addLine("family", tr("Family name"), patient.family);
    auto* given = dialog.addLine("given", tr("Given name"), patient.given);
    auto* born = dialog.addLine("born", tr("Born"), dayToType(patient.born), tr("1958-02-21 or 21.2.1958"));
    auto* number = dialog.addLine("number", tr("Number"), patient.number, tr("Type it, or scan the wristband"));
    auto* sex = dialog.addChoice("sex", tr("Sex"), &RecordWording::of, patient.sex, tr("Not stated"));
    auto* arm = dialog.addLine("armSize", tr("Arm, cm"), numberToType(patient.armCircumference),
                               tr("Middle of the upper arm, for the cuff's size"));
    return [=, key = patient.key, traits = patient.traits] {
        return records::Patient{key,
                                number->text(),
                                family->text(),
                                given->text(),
                                records::must(dayTyped(born->text())),
                                sex->chosen(),
                                records::must(numberTyped(arm->text())),
                                traits};
    };
}

void PatientDialogs::add(QWidget& parent, workflows::AppContext& app, const QString& sought)
{
    records::Patient offered;
    (std::ranges::any_of(sought, [](QChar letter) { return letter.isDigit(); }) ? offered.number : offered.family) =
        sought.trimmed();
    auto* dialog = new FormDialog(parent, tr("New patient"), {}, tr("Add"));
    const auto added = std::make_shared<records::PatientKey>();
    dialog->openToSave(
        app,
        [typed = addDetails(*dialog, offered), added]() -> workflows::DatabaseChange {
            return [patient = typed(), added](records::Records& records) {
                return records::attempt([&] { *added = must(addPatient(records, patient)).key; });
            };
        },
        [&app, added] { app.patient.open(*added); });
}

void PatientDialogs::edit(QWidget& parent, workflows::AppContext& app, const records::Patient& patient)
{
    auto* dialog = new FormDialog(parent, tr("Patient's details"), RecordWording::identityOf(patient), tr("Save"));
    const auto typed = addDetails(*dialog, patient);
    auto* reason = dialog->addReason();
    dialog->openToSave(app, [=]() -> workflows::DatabaseChange {
        const records::Patient edited = typed();
        records::Patient measured = patient;
        measured.armCircumference = edited.armCircumference;
        const QString why = reason->text().isEmpty() && edited == measured ? tr("Arm measured") : reason->text();
        return [edited, why](records::Records& records) { return editPatient(records, edited, why); };
    });
}

std::function<records::Patient()> PatientDialogs::addChooser(FormDialog& dialog, workflows::AppContext& app,
                                                             const QString& label)
{
    auto* sought = dialog.addLine("sought", label, {}, tr("Name or number"));
    auto* list = new PatientList(app);
    list->setFixedSize(470, 170);
    dialog.add({}, list);
    QObject::connect(sought, &QLineEdit::textChanged, list, [list](const QString& text) {
        // A scanner's Enter comes before the list does, and must not take whom an earlier digit found.
        list->clearSelection();
        list->search(text);
    });
    return [list] {
        const auto patient = list->chosenPatient();
        if (!patient) records::refuse(ErrorKind::Invalid, Message::tr("Choose a patient in the list."));
        return *patient;
    };
}

void PatientDialogs::merge(QWidget& parent, workflows::AppContext& app, const records::Patient& survivor)
{
    auto* dialog = new FormDialog(parent, tr("Merge a duplicate"),
                                  tr("All readings and medication notes of the duplicate go to %1, and its number "
                                     "leads there from now on. This cannot be undone.")
                                      .arg(RecordWording::identityOf(survivor)),
                                  tr("Merge"));
    const auto duplicate = addChooser(*dialog, app, tr("Duplicate"));
    auto* reason = dialog->addReason();
    dialog->openToSave(app, [=]() -> workflows::DatabaseChange {
        return [from = duplicate().key, to = survivor.key, why = reason->text()](records::Records& records) {
            return mergePatients(records, from, to, why);
        };
    });
}

void PatientDialogs::editTraits(QWidget& parent, workflows::AppContext& app, const records::Patient& patient)
{
    const clinical::Traits& now = patient.traits;
    auto* dialog = new FormDialog(
        parent, tr("Body and habits"),
        tr("%1. Cuffless pressure starts from the calibrations of patients who are alike in these. All may stay empty.")
            .arg(RecordWording::identityOf(patient)),
        tr("Save"));
    auto* height = dialog->addLine("height", tr("Height, cm"), numberToType(now.height));
    auto* path = dialog->addLine("path", tr("Heart to sensor, cm"), numberToType(now.pathLength),
                                 tr("If not measured, half the height"));
    auto* arm = dialog->addLine("armLength", tr("Arm's length, cm"), numberToType(now.armLength));
    auto* weight = dialog->addLine("weight", tr("Weight, kg"), numberToType(now.weight));
    auto* origin = dialog->addLine("origin", tr("Origin"), QString::fromStdString(now.origin));
    auto* medication = dialog->addLine("medication", tr("Medication"), QString::fromStdString(now.medication),
                                       tr("Like: ramipril, bisoprolol"));
    auto* habits =
        dialog->addLine("habits", tr("Habits"), QString::fromStdString(now.habits), tr("Like: smoker, night shifts"));
    dialog->openToSave(app, [=]() -> workflows::DatabaseChange {
        const clinical::Traits traits{records::must(numberTyped(height->text())),
                                      records::must(numberTyped(weight->text())),
                                      records::must(numberTyped(arm->text())),
                                      records::must(numberTyped(path->text())),
                                      origin->text().toStdString(),
                                      medication->text().toStdString(),
                                      habits->text().toStdString()};
        return [traits, key = patient.key, why = tr("Body and habits noted")](records::Records& records) {
            return records::attempt([&] {
                records::Patient edited = must(
                    records.read(records::Right::Care, [key](records::Connection& db) { return patientIn(db, key); }));
                edited.traits = traits;
                records::must(editPatient(records, edited, why));
            });
        };
    });
}

QString PatientDialogs::fileNameFor(const records::Patient& patient, const QString& ending)
{
    static const QRegularExpression unsafe(QStringLiteral("[^A-Za-z0-9-]"));
    return tr("patient-%1").arg(patient.number.left(40).replace(unsafe, QStringLiteral("_"))) + ending;
}

void PatientDialogs::exportWhole(QWidget& parent, workflows::AppContext& app, const records::Patient& patient)
{
    askForFile(parent,
               {tr("Export the patient"), {}, {tr("JSON (*.json)")}, fileNameFor(patient, QStringLiteral(".json"))},
               [&app, key = patient.key](const QString& file) {
                   app.session.change(
                       app.session,
                       [key, file](records::Records& records) { return exportPatient(records, key, pathOf(file)); },
                       [&app, file](const Result<void>& written) {
                           app.notifications.post(written ? tr("The patient was exported to %1.").arg(file)
                                                          : Wording::of(written.error().message));
                       });
               });
}

void PatientDialogs::erase(QWidget& parent, workflows::AppContext& app, const records::Patient& patient)
{
    auto* dialog =
        new FormDialog(parent, tr("Erase the patient"),
                       tr("%1 is removed for good, with all readings, studies, curves and notes. Backups, reports "
                          "and exports that were made earlier still hold them.")
                           .arg(RecordWording::identityOf(patient)),
                       tr("Erase"));
    auto* number = dialog->addLine("number", tr("Number"), {}, tr("Type the patient's number to confirm"));
    dialog->openToSave(
        app,
        [number, patient]() -> workflows::DatabaseChange {
            if (number->text().trimmed() != patient.number)
                records::refuse(ErrorKind::Invalid, Message::tr("This is not the patient's number."));
            return [key = patient.key](records::Records& records) { return erasePatient(records, key); };
        },
        [&app] {
            app.patient.close();
            app.notifications.post(tr("The patient was erased."));
        });
}

void PatientDialogs::addMedication(QWidget& parent, workflows::AppContext& app, const records::Patient& patient)
{
    auto* dialog = new FormDialog(parent, tr("Medication note"), RecordWording::identityOf(patient), tr("Add"));
    auto* text = dialog->addLine("medication", tr("Change"), {}, tr("Like: Ramipril 5 mg started"));
    auto* day = dialog->addLine("day", tr("From"), dayToType(app.clock.now().date()));
    dialog->openToSave(app, [=, key = patient.key]() -> workflows::DatabaseChange {
        return [note = records::MedicationNote{{}, {}, key, records::must(dayTyped(day->text())), text->text()}](
                   records::Records& records) {
            return records::attempt([&] { records::must(records::addMedication(records, note)); });
        };
    });
}

void PatientDialogs::withdrawMedication(QWidget& parent, workflows::AppContext& app, const records::Chart& chart)
{
    auto* dialog = new FormDialog(parent, tr("Withdraw a medication note"), RecordWording::identityOf(chart.patient),
                                  tr("Withdraw"));
    auto* notes = new QComboBox;
    for (const records::MedicationNote& note : chart.medication)
        notes->addItem(Wording::row({RecordWording::of(note.day), note.text}));
    notes->setCurrentIndex(notes->count() - 1);
    dialog->add(tr("Note"), notes);
    auto* reason = dialog->addReason();
    dialog->openToSave(app, [=, medication = chart.medication]() -> workflows::DatabaseChange {
        return [key = medication.at(static_cast<std::size_t>(notes->currentIndex())).key, why = reason->text()](
                   records::Records& records) { return records::withdrawMedication(records, key, why); };
    });
}

} // namespace sphygma::ui

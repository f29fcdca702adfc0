#include "app/records/readings/corrections.h"
#include "app/records/readings/patient_chart.h"
#include "core/base/paths.h"
#include "core/formats/write_recording.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/stored_reading.h"
#include "ui/presentation/text/record_formatter.h"

namespace sphygma::cli {
namespace {

struct ReadingOptions {
    std::int64_t id = 0;
    std::string patient;
    std::optional<std::string> at;
    std::optional<std::string> pressure;
    std::optional<std::string> pulse;
    std::optional<clinical::MeasurementSetting> setting;
    std::optional<std::string> spo2;
    std::optional<std::string> temperature;
    std::optional<std::string> respiratoryRate;
    std::optional<std::string> weight;
    std::optional<std::string> height;
    std::optional<bool> oxygen;
    std::optional<clinical::Consciousness> consciousness;
    ConditionOptions conditions;
    bool wholeProcedure = false;
    bool estimate = false;
    std::string reason;
    std::string save;

    records::ReadingKey key() const { return records::ReadingKey{id}; }
};

using ReadingCommand = RecordsCommand<ReadingOptions>;

void addManualEntryOptions(ReadingCommand& command)
{
    command.add("--at", "TIME", &ReadingOptions::at,
                "The time, such as 2026-03-01T08:30+01:00. Without an offset it is local time");
    command.add("--pulse", "N", &ReadingOptions::pulse, "The pulse rate in bpm");
    command.add("--spo2", "N", &ReadingOptions::spo2, "The oxygen saturation in percent");
    command.add("--temperature", "C", &ReadingOptions::temperature, "The body temperature in degrees Celsius");
    command.add("--respiratory-rate", "N", &ReadingOptions::respiratoryRate, "The breaths per minute");
    command.add("--weight", "KG", &ReadingOptions::weight, "The body weight in kg");
    command.add("--height", "CM", &ReadingOptions::height,
                "The height for the BMI. Default: that of an adult's record");
    command.app().add_flag("--oxygen,!--air", command.options().oxygen, "The patient is on oxygen. Default: on air");
    addChoiceOption(command.app(), "--consciousness", command.options().consciousness, "The level on the ACVPU scale");
    addChoiceOption(command.app(), "--setting", command.options().setting, "Where it was taken. Default: office");
    addConditionOptions(command.app(), command.options().conditions);
}

void addCorrectionOptions(ReadingCommand& command)
{
    command.add("id", "ID", &ReadingOptions::id, "The reading's number, as shown by `readings`")->required();
    command.add("--reason", "TEXT", &ReadingOptions::reason, "The reason for the correction")->required();
}

clinical::Observations withEnteredObservations(clinical::Observations observed, const ReadingOptions& options)
{
    if (options.spo2) observed.spo2 = parseNumberArgument(*options.spo2, "--spo2");
    if (options.temperature) observed.temperature = parseNumberArgument(*options.temperature, "--temperature");
    if (options.respiratoryRate)
        observed.respiratoryRate = parseNumberArgument(*options.respiratoryRate, "--respiratory-rate");
    if (options.weight) observed.weight = parseNumberArgument(*options.weight, "--weight");
    if (options.height) observed.height = parseNumberArgument(*options.height, "--height");
    observed.onOxygen = options.oxygen.value_or(observed.onOxygen);
    if (options.consciousness) observed.consciousness = options.consciousness;
    return observed;
}

records::Reading withEnteredValues(records::Reading reading, const ReadingOptions& options)
{
    if (options.at) reading.at = unwrap(records::parseTime(toQString(*options.at)));
    const auto pulse = options.pulse ? parseNumberArgument(*options.pulse, "--pulse") : reading.pulseRate();
    if (options.pressure) {
        const clinical::Vitals entered = unwrap(clinical::parsePressure(*options.pressure));
        const clinical::Vitals before = reading.vitals.value_or(clinical::Vitals());
        if (entered.systolic != roundedVitals(before).systolic || entered.diastolic != roundedVitals(before).diastolic)
            reading.vitals = {entered.systolic, entered.diastolic, {}, {}};
    }
    reading.observations = withEnteredObservations(reading.observations, options);
    reading.setPulseRate(pulse);
    reading.setting = options.setting.value_or(reading.setting);
    return withConditions(reading, options.conditions);
}

Warnings warnIfInFuture(const records::Reading& reading, const QDateTime& now)
{
    return records::isInFuture(reading.at, now) ? Warnings{Message::tr("This time is in the future. Check it.")}
                                                : Warnings();
}

/// A reading that only the database's state keeps from being saved stays pending. An invalid one does not.
Report saveTypedReading(records::Records& records, const records::PendingReading& pending,
                        const records::Preferences& preferences)
{
    const bool isKeptOnDisk = keepPending(records.location(), pending);
    const auto saved = savePendingReading(records, pending);
    if (saved) return makeSavedReadingReport(*saved, pending.patient, preferences);
    if (saved.error().kind != ErrorKind::Database) {
        discardPendingReading(records.location(), pending.newReading.uid);
        throw records::Failure(saved.error());
    }
    Report report{"",
                  {{"id", nullptr}},
                  {},
                  Error{ErrorKind::Database, describeSaveFailure(Message::tr("The reading was NOT saved. %1"),
                                                                 {saved.error(), isKeptOnDisk})}};
    addAlert(report, assessAlert(pending.newReading.reading, pending.patient, preferences.limits));
    return report;
}

void addReadingAdd(CLI::App& group, Output& output)
{
    ReadingCommand command(group, output, "add", "Enter a reading manually. Without --at, the current time is used",
                           "  sphygma-cli reading add --patient 007 --at 2026-03-01T08:30+01:00 128/82 --pulse 64");
    command.add("--patient", "ID", &ReadingOptions::patient, "The patient ID")->required();
    command.add("pressure", "SYS/DIA", &ReadingOptions::pressure,
                "The blood pressure in mmHg. It may be left out if another vital sign is given");
    addManualEntryOptions(command);
    command.app().add_flag("--estimate", command.options().estimate,
                           "The reading is an estimate from a cuffless device");
    command.run([](records::Records& records, const ReadingOptions& options) {
        records::Reading reading;
        reading.at = records.now();
        reading.source = options.estimate ? records::ReadingSource::Estimate : records::ReadingSource::Manual;
        reading = withEnteredValues(reading, options);
        if (!reading.vitals && withEnteredObservations({}, options).isEmpty())
            records::throwError(ErrorKind::Usage, Message::tr("Enter a blood pressure or another vital sign."));
        if (reading.vitals) unwrap(checkPlausible(*reading.vitals));
        unwrap(checkObservations(reading.observations));
        const records::Patient patient = requirePatient(records, options.patient);
        reading.patient = patient.key;
        reading.user = unwrap(records.user()).name;
        const records::Preferences preferences = unwrap(loadPreferences(records));
        Report report = saveTypedReading(records, {patient, {reading, {}}}, preferences);
        std::ranges::move(warnIfInFuture(reading, records.now()), std::back_inserter(report.warnings));
        return report;
    });
}

void addReadingShow(CLI::App& group, Output& output)
{
    ReadingCommand command(group, output, "show", "Show a reading with its corrections, and save its recording",
                           "  sphygma-cli reading show 12 --save 12.csv && sphygma-cli cuff 12.csv --plot 12.png");
    command.add("id", "ID", &ReadingOptions::id, "The reading's number, as shown by `readings`")->required();
    command.add("--save", "FILE", &ReadingOptions::save, "Write its recording as .csv, .edf or .hea");
    command.run([](records::Records& records, const ReadingOptions& options) {
        const records::ReadingDetails details = unwrap(loadReading(records, options.key()));
        const records::Preferences preferences = unwrap(loadPreferences(records));
        Report report = makeReadingReport(details.reading, details.patient, preferences);
        report.text.insert(0, ui::RecordFormatter::formatPatientIdentity(details.patient).toStdString() + "\n");
        report.json.update({{"patient", toJsonOrNull(details.patient.patientId)}, {"corrections", Json::array()}});
        report.warnings = details.warnings;
        for (const records::Correction& correction : details.corrections) {
            report.text += ui::RecordFormatter::describeCorrection(correction).toStdString() + "\n";
            report.json["corrections"].push_back(
                {{"at", toJsonOrNull(records::toIsoString(correction.at))},
                 {"user", toJsonOrNull(correction.user)},
                 {"action", toString(correction.action)},
                 {"reason", toJsonOrNull(correction.reason)},
                 {"before", makeReadingReport(correction.before, details.patient, preferences).json}});
        }
        if (options.save.empty()) return report;
        if (!details.waveform) records::throwError(ErrorKind::NotFound, Message::tr("This reading has no recording."));
        unwrap(checkMayOverwrite(records.location(), pathFromUtf8(options.save)));
        unwrap(formats::checkRecordingCanBeWritten(pathFromUtf8(options.save)));
        unwrap(records.logAccess(records::Permission::PatientCare, records::AuditAction::ExportWaveforms,
                                 details.patient.key, QString::number(options.id)));
        unwrap(formats::writeRecording(details.waveform->recording, pathFromUtf8(options.save)));
        return report;
    });
}

void addReadingAmend(CLI::App& group, Output& output)
{
    ReadingCommand command(group, output, "amend", "Correct a reading; the previous values are kept",
                           "  sphygma-cli reading amend 12 --pressure 128/82 --reason \"typing error\"");
    addCorrectionOptions(command);
    command.add("--pressure", "SYS/DIA", &ReadingOptions::pressure, "The blood pressure in mmHg");
    addManualEntryOptions(command);
    command.run([](records::Records& records, const ReadingOptions& options) {
        const records::ReadingDetails details = unwrap(loadReading(records, options.key()));
        const records::Reading& loaded = details.reading;
        const records::Reading amended = withEnteredValues(loaded, options);
        unwrap(amendReading(records, loaded, amended, toQString(options.reason)));
        Report report = makeSuccessReport("Amended.");
        addAlert(report, assessAlert(amended, details.patient, unwrap(loadPreferences(records)).limits));
        report.warnings = warnIfInFuture(amended, records.now());
        return report;
    });
}

void addReadingWithdraw(CLI::App& group, Output& output)
{
    ReadingCommand command(group, output, "withdraw", "Mark a reading as entered in error",
                           "  sphygma-cli reading withdraw 12 --reason \"cuff over the sleeve\"");
    addCorrectionOptions(command);
    command.run([](records::Records& records, const ReadingOptions& options) {
        unwrap(withdrawReading(records, options.key(), toQString(options.reason)));
        return makeSuccessReport("Marked as entered in error.");
    });
}

void addReadingMove(CLI::App& group, Output& output)
{
    ReadingCommand command(group, output, "move", "Move a reading to the right patient",
                           "  sphygma-cli reading move 12 --to 008 --reason \"wrong bed\"");
    addCorrectionOptions(command);
    command.add("--to", "ID", &ReadingOptions::patient, "The ID of the correct patient")->required();
    command.app().add_flag("--whole-procedure", command.options().wholeProcedure,
                           "Move the other readings of its procedure too");
    command.run([](records::Records& records, const ReadingOptions& options) {
        const records::Patient patient = requirePatient(records, options.patient);
        unwrap(moveReading(records, options.key(), patient.key, toQString(options.reason), {},
                           options.wholeProcedure ? records::MoveScope::Procedure : records::MoveScope::Reading));
        return makeSuccessReport("Moved to " + ui::RecordFormatter::formatPatientIdentity(patient).toStdString() + ".");
    });
}

} // namespace

void addReadingCommand(CLI::App& app, Output& output)
{
    CLI::App& group = addCommandGroup(app, "reading", "Add, show, amend, withdraw or move one reading");
    for (const auto add : {addReadingAdd, addReadingShow, addReadingAmend, addReadingWithdraw, addReadingMove})
        add(group, output);
}

} // namespace sphygma::cli

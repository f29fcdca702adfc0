#include "app/records/readings/chart.h"
#include "app/records/readings/corrections.h"
#include "core/base/paths.h"
#include "core/formats/write_recording.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/stored_reading.h"
#include "ui/presentation/text/record_wording.h"

namespace sphygma::cli {
namespace {

struct ReadingOptions {
    std::int64_t id = 0;
    std::string patient;
    std::optional<std::string> at;
    std::optional<std::string> pressure;
    std::optional<std::string> pulse;
    std::optional<clinical::Setting> setting;
    CircumstanceOptions circumstances;
    bool estimate = false;
    std::string reason;
    std::string save;

    records::ReadingKey key() const { return records::ReadingKey{id}; }
};

using ReadingCommand = RecordsCommand<ReadingOptions>;

void addTypedOptions(ReadingCommand& command)
{
    command.add("--at", "TIME", &ReadingOptions::at, "Like 2026-03-01T08:30+01:00; without an offset, local time");
    command.add("--pulse", "N", &ReadingOptions::pulse, "Per minute");
    addChoice(command.app(), "--setting", command.options().setting, "Where it was taken; by default in the office");
    addCircumstanceOptions(command.app(), command.options().circumstances);
}

void addCorrectionOptions(ReadingCommand& command)
{
    command.add("id", "ID", &ReadingOptions::id, "The reading, as `readings` lists it")->required();
    command.add("--reason", "TEXT", &ReadingOptions::reason, "Why")->required();
}

records::Reading withTyped(records::Reading reading, const ReadingOptions& options)
{
    if (options.at) reading.at = must(records::parseTime(textOf(*options.at)));
    if (options.pressure) {
        const clinical::Vitals typed = must(clinical::parsePressure(*options.pressure));
        const clinical::Vitals before = reading.vitals.value_or(clinical::Vitals());
        if (typed.systolic != shown(before).systolic || typed.diastolic != shown(before).diastolic)
            reading.vitals = {typed.systolic, typed.diastolic, {}, before.pulse};
    }
    if (options.pulse && !reading.vitals) reading.vitals.emplace();
    if (options.pulse) reading.vitals->pulse = numberOf(*options.pulse, "--pulse");
    reading.setting = options.setting.value_or(reading.setting);
    return withCircumstances(reading, options.circumstances);
}

Warnings warningsOfTime(const records::Reading& reading, const QDateTime& now)
{
    return records::liesInFuture(reading.at, now) ? Warnings{Message::tr("This time lies in the future. Check it.")}
                                                  : Warnings();
}

void addReadingAdd(CLI::App& group, Output& output)
{
    ReadingCommand command(group, output, "add", "Type in a reading; without --at, it is from now",
                           "  sphygma-cli reading add --patient 007 --at 2026-03-01T08:30+01:00 128/82 --pulse 64");
    command.add("--patient", "ID", &ReadingOptions::patient, "The patient's number")->required();
    command.add("pressure", "SYS/DIA", &ReadingOptions::pressure, "In mmHg")->required();
    addTypedOptions(command);
    command.app().add_flag("--estimate", command.options().estimate, "It is from a device without a cuff");
    command.run([](records::Records& records, const ReadingOptions& options) {
        records::Reading reading;
        reading.at = records.now();
        reading.source = options.estimate ? records::Source::Estimate : records::Source::Manual;
        reading = withTyped(reading, options);
        must(checkPossible(reading.vitals.value_or(clinical::Vitals())));
        const records::Patient patient = patientOf(records, options.patient);
        reading.patient = patient.key;
        const records::Preferences preferences = must(loadPreferences(records));
        Report report = reportSaved(must(addReading(records, {reading, {}}, patient)), patient, preferences);
        report.warnings = warningsOfTime(reading, records.now());
        return report;
    });
}

void addReadingShow(CLI::App& group, Output& output)
{
    ReadingCommand command(group, output, "show", "Show a reading with its corrections, and save its recording",
                           "  sphygma-cli reading show 12 --save 12.csv && sphygma-cli cuff 12.csv --plot 12.png");
    command.add("id", "ID", &ReadingOptions::id, "The reading, as `readings` lists it")->required();
    command.add("--save", "FILE", &ReadingOptions::save, "Write its recording as .csv, .edf or .hea");
    command.run([](records::Records& records, const ReadingOptions& options) {
        const records::ReadingDetails details = must(loadReading(records, options.key()));
        const records::Preferences preferences = must(loadPreferences(records));
        Report report = reportOf(details.reading, details.patient, preferences);
        report.text.insert(0, ui::RecordWording::identityOf(details.patient).toStdString() + "\n");
        report.json.update({{"patient", jsonOf(details.patient.number)}, {"corrections", Json::array()}});
        report.warnings = details.warnings;
        for (const records::Correction& correction : details.corrections) {
            report.text += ui::RecordWording::of(correction).toStdString() + "\n";
            report.json["corrections"].push_back(
                {{"at", jsonOf(records::isoText(correction.at))},
                 {"user", jsonOf(correction.user)},
                 {"action", nameOf(correction.action)},
                 {"reason", jsonOf(correction.reason)},
                 {"before", reportOf(correction.before, details.patient, preferences).json}});
        }
        if (options.save.empty()) return report;
        if (!details.waveform) records::refuse(ErrorKind::NotFound, Message::tr("This reading has no recording."));
        must(checkMayOverwrite(records.location(), pathFromUtf8(options.save)));
        must(formats::checkRecordingCanBeWritten(pathFromUtf8(options.save)));
        must(records.note(records::Right::Care, records::Action::ExportCurves, details.patient.key,
                          QString::number(options.id)));
        must(formats::writeRecording(details.waveform->recording, pathFromUtf8(options.save)));
        return report;
    });
}

void addReadingAmend(CLI::App& group, Output& output)
{
    ReadingCommand command(group, output, "amend", "Correct a reading; what it was is kept",
                           "  sphygma-cli reading amend 12 --pressure 128/82 --reason \"typing error\"");
    addCorrectionOptions(command);
    command.add("--pressure", "SYS/DIA", &ReadingOptions::pressure, "In mmHg");
    addTypedOptions(command);
    command.run([](records::Records& records, const ReadingOptions& options) {
        const records::Reading seen = must(loadReading(records, options.key())).reading;
        const records::Reading amended = withTyped(seen, options);
        must(amendReading(records, seen, amended, textOf(options.reason)));
        Report report = done("Amended.");
        const bool measured = amended.vitals && amended.source != records::Source::Estimate;
        addBreaches(report, measured ? breachesOf(*amended.vitals, must(loadPreferences(records)).limits)
                                     : std::vector<clinical::Breach>());
        report.warnings = warningsOfTime(amended, records.now());
        return report;
    });
}

void addReadingWithdraw(CLI::App& group, Output& output)
{
    ReadingCommand command(group, output, "withdraw", "Mark a reading as entered in error",
                           "  sphygma-cli reading withdraw 12 --reason \"cuff over the sleeve\"");
    addCorrectionOptions(command);
    command.run([](records::Records& records, const ReadingOptions& options) {
        must(withdrawReading(records, options.key(), textOf(options.reason)));
        return done("Marked as entered in error.");
    });
}

void addReadingMove(CLI::App& group, Output& output)
{
    ReadingCommand command(group, output, "move", "Move a reading to the right patient",
                           "  sphygma-cli reading move 12 --to 008 --reason \"wrong bed\"");
    addCorrectionOptions(command);
    command.add("--to", "ID", &ReadingOptions::patient, "That patient's number")->required();
    command.run([](records::Records& records, const ReadingOptions& options) {
        const records::Patient patient = patientOf(records, options.patient);
        must(moveReading(records, options.key(), patient.key, textOf(options.reason)));
        return done("Moved to " + ui::RecordWording::identityOf(patient).toStdString() + ".");
    });
}

} // namespace

void addReading(CLI::App& app, Output& output)
{
    CLI::App& group = addGroup(app, "reading", "Add, show, amend, withdraw or move one reading");
    for (const auto add : {addReadingAdd, addReadingShow, addReadingAmend, addReadingWithdraw, addReadingMove})
        add(group, output);
}

} // namespace sphygma::cli

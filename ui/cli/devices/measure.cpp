#include "app/records/service/equipment.h"
#include "app/records/typed_text.h"
#include "app/workflows/measurement/entry.h"
#include "core/base/paths.h"
#include "core/formats/write_recording.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/stored_reading.h"
#include "ui/cli/cuff/reading_report.h"
#include "ui/cli/devices/device_task.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

struct MeasureOptions {
    std::string device;
    device::ReadingPlan plan;
    std::string profile;
    std::string save;
    std::optional<std::string> patient;
    DatabaseOptions database;
    CircumstanceOptions circumstances;
};

/// What is known of a measurement, with or without a reading.
Report circumstancesOf(const device::Outcome& outcome)
{
    Report report{fmt::format("  Peak {:.0f} mmHg; {:.0f} s\n", outcome.peak, outcome.recording.duration()),
                  {{"peak_mmHg", rounded(outcome.peak, 1)},
                   {"duration_s", rounded(outcome.recording.duration(), 2)},
                   {"simulated", outcome.recording.origin == Origin::Simulated || outcome.truth},
                   {"source", nameOf(outcome.byModule ? records::Source::Module : records::Source::Cuff)},
                   {"calibration", outcome.standing.adjustment.number}},
                  outcome.analysis ? remarksOf(*outcome.analysis) : outcome.recording.warnings};
    if (outcome.standing.adjustment.number > 0)
        report.text += fmt::format("  Under adjustment {} of the sensor\n", outcome.standing.adjustment.number);
    if (outcome.byModule && outcome.recording.origin == Origin::Simulated)
        report.text += "  Simulated: not a reading of a person\n";
    if (!outcome.truth) return report;
    const simulator::Truth& truth = *outcome.truth;
    Json& json = report.json["truth"];
    for (const Pressure pressure : allPressures)
        json[nameOf(pressure)] = rounded(truth.pressures[pressure], 1);
    json.update({{"peak_mmHg", rounded(truth.peak, 1)},
                 {"inflated_s", rounded(truth.inflated, 2)},
                 {"final_mmHg", rounded(truth.last, 1)}});
    report.text += fmt::format("  The simulated patient has {:.0f}/{:.0f} mmHg, mean {:.0f}\n",
                               truth.pressures.systolic, truth.pressures.diastolic, truth.pressures.mean);
    return report;
}

/// The record that a measurement is saved to. It is opened first, so that no arm is squeezed in vain.
class Filing {
public:
    explicit Filing(const MeasureOptions& options)
        : m_records(openDatabase(options.database)),
          m_patient(patientOf(m_records, options.patient.value())),
          m_reading(withCircumstances({}, options.circumstances))
    {
        m_reading.patient = m_patient.key;
        m_reading.user = must(m_records.user()).name;
        records::checkedNote(m_reading.note, Message::tr("The note"));
    }

    std::vector<service::Standing> devices() { return must(standingsIn(m_records)); }
    device::AgeGroup ageGroup() const { return device::ageGroupOf(m_patient.ageOn(m_records.now().date())); }

    Report save(const device::Outcome& outcome, const MeasureOptions& options, Output& output)
    {
        m_reading.at = m_records.now();
        const auto entry = entryOf(outcome, m_reading, textOf(options.device), options.plan.profile);
        const auto opening = records::attempt([this] { return catchUpOn(m_records); });
        Report report{"", {{"id", nullptr}}, {}};
        if (entry) {
            const auto saved = records::attempt([&] { report = saveReading(m_records, *entry, m_patient); });
            if (!saved) {
                const auto setback = keepAfter(saved.error(), m_records.location(), {m_patient, *entry});
                output.complain(
                    {ErrorKind::Database, messageOf(Message::tr("The reading was NOT saved. %1"), setback)});
                if (const auto& vitals = entry->reading.vitals) addBreaches(report, breachesOf(*vitals, m_limits));
            }
        }
        report.warnings = opening ? *opening : Warnings{opening.error().message};
        return report;
    }

private:
    ui::DrawingWithoutDisplay m_qt;
    records::Records m_records;
    records::Patient m_patient;
    records::Reading m_reading;
    /// For when the records cannot raise the alert.
    clinical::AlertLimits m_limits = must(loadPreferences(m_records)).limits;
};

/// With no patient, no database is made and no account is needed. One that is there is still asked about the device.
std::vector<service::Standing> devicesIn(const DatabaseOptions& options, Warnings& warnings)
{
    const auto devices = records::attempt([&]() -> std::vector<service::Standing> {
        const records::Location location = must(records::parseLocation(options.location));
        if (std::error_code absent;
            location.engine == records::Engine::Sqlite && !std::filesystem::exists(location.file, absent))
            return {};
        const ui::DrawingWithoutDisplay qt;
        records::Records records = must(records::Records::open(location));
        warnings = warningsOfOpening(records);
        return must(standingsIn(records));
    });
    if (!devices)
        warnings.push_back(Message::tr("The register could not be read, so no adjustment of the device was applied. %1")
                               .arg(devices.error().message));
    return devices.value_or(std::vector<service::Standing>());
}

Report moduleReadingOf(const clinical::Vitals& vitals)
{
    const auto whole = [](std::optional<double> value) { return value ? fmt::format("{:.0f}", *value) : "-"; };
    return {fmt::format("  {:.0f}/{:.0f} mmHg, mean {}, pulse {}\n  Computed by the cuff module, not by Sphygma\n",
                        vitals.systolic, vitals.diastolic, whole(vitals.mean), whole(vitals.pulse)),
            {{"systolic", vitals.systolic},
             {"mean", rounded(vitals.mean, 0)},
             {"diastolic", vitals.diastolic},
             {"pulse", rounded(vitals.pulse, 0)},
             {"quality", "good"},
             {"irregular", nullptr},
             {"profile", nullptr},
             {"estimates", Json::object()}},
            {}};
}

void append(Report& report, const Report& more)
{
    report.text += more.text;
    report.json.update(more.json);
    std::ranges::copy(more.warnings, std::back_inserter(report.warnings));
}

Report measure(MeasureOptions options, Output& output)
{
    options.plan.profile = must(cuff::loadProfile(options.profile));
    const auto filing = options.patient ? std::make_unique<Filing>(options) : nullptr;
    if (filing && filing->ageGroup() == device::AgeGroup::Child) options.plan.age = device::AgeGroup::Child;
    Warnings notes;
    options.plan.forPatient = filing != nullptr;
    options.plan.devices = filing ? filing->devices() : devicesIn(options.database, notes);
    const auto outcome = must(runTask(options.device, options.plan, options.save));
    if (!options.save.empty() && outcome->recording.duration() > 0)
        if (const auto saved = formats::writeRecording(outcome->recording, pathFromUtf8(options.save)); !saved)
            output.complain(saved.error());

    Report report;
    if (outcome->moduleReading && !outcome->abort)
        report = moduleReadingOf(*outcome->moduleReading);
    else if (outcome->abort || !outcome->analysis->reading)
        report.failure = outcome->abort ? *outcome->abort : outcome->analysis->reading.error();
    else
        report = readingOf(*outcome->analysis);
    report.warnings = notes;
    append(report, circumstancesOf(*outcome));
    if (report.failure) report.text.clear();
    if (filing) append(report, filing->save(*outcome, options, output));
    return report;
}

void runMeasure(const MeasureOptions& options, Output& output)
{
    if (const auto report = records::attempt([&] { return measure(options, output); }))
        output.report(options.device, *report);
    else
        output.fail(options.device, report.error());
}

} // namespace

void addMeasure(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<MeasureOptions>();
    CLI::App& command =
        addCommand(app, output, "measure", "Take a reading with a device",
                   "  sphygma-cli measure --device sphygma:/dev/ttyACM0 --save reading.csv\n"
                   "  sphygma-cli measure --device text:/dev/ttyUSB0,rate=200 --patient 007 --arm left\n"
                   "  sphygma-cli measure --device sim:systolic=150,diastolic=95,speed=max --json");
    addDeviceOption(command, options->device);
    auto* quick = command.add_flag_callback(
        "--quick", [options] { options->plan.mode = device::Mode::Quick; }, "Measure on the way up only");
    command
        .add_flag_callback(
            "--deflation-only", [options] { options->plan.mode = device::Mode::DeflationOnly; },
            "Inflate fast, and measure on the way down")
        ->excludes(quick);
    command.add_flag_callback(
        "--child", [options] { options->plan.age = device::AgeGroup::Child; }, "Keep the cuff below 200 mmHg");
    command
        .add_option("--profile", options->profile, "The cuff's constants; by default the device's kind of cuff decides")
        ->type_name("shell|air|FILE");
    command.add_option("--save", options->save, "Keep the recording as .csv, .edf or .hea, also after an abort")
        ->type_name("FILE");
    auto* patient =
        command.add_option("--patient", options->patient, "Save the reading to this patient's record")->type_name("ID");
    addDatabaseOptions(command, options->database);
    for (CLI::Option* option : addCircumstanceOptions(command, options->circumstances))
        option->needs(patient);
    command.callback([options, &output] { runMeasure(*options, output); });
}

} // namespace sphygma::cli

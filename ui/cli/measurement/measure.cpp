#include "app/records/service/equipment.h"
#include "app/records/typed_text.h"
#include "core/base/paths.h"
#include "core/formats/write_recording.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/console_app.h"
#include "ui/cli/common/stored_reading.h"
#include "ui/cli/devices/device_task.h"
#include "ui/cli/measurement/measurement_report.h"
#include "ui/cli/measurement/procedure_guide.h"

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
    clinical::Procedure procedure = clinical::Procedure::Single;
    double intervalMinutes = 5;
};

/// With no patient, no database is made and no account is needed. One that is there is still asked about the device.
std::vector<service::Standing> devicesIn(const DatabaseOptions& options, Warnings& warnings)
{
    const auto devices = records::attempt([&]() -> std::vector<service::Standing> {
        const records::Location location = must(records::parseLocation(options.location));
        if (std::error_code absent;
            location.engine == records::Engine::Sqlite && !std::filesystem::exists(location.file, absent))
            return {};
        records::Records records = must(records::Records::open(location));
        warnings = warningsOfOpening(records);
        return must(standingsIn(records));
    });
    if (!devices)
        warnings.push_back(Message::tr("The register could not be read, so no adjustment of the device was applied. %1")
                               .arg(devices.error().message));
    return devices.value_or(std::vector<service::Standing>());
}

class MeasureCommand {
public:
    MeasureCommand(const MeasureOptions& options, Output& output) : m_options(options), m_output(output)
    {
        using workflows::SpotMeasurement;
        QObject::connect(
            &m_measurement, &SpotMeasurement::updated, &m_measurement, [this] { m_guide.update(); },
            Qt::QueuedConnection);
        QObject::connect(&m_measurement, &SpotMeasurement::failed, [this](const Error& error) { m_failure = error; });
        QObject::connect(&m_measurement, &SpotMeasurement::readingFinished,
                         [this](const device::Outcome& outcome, const std::optional<records::NewReading>& entry) {
                             m_finished.push_back({outcome, entry});
                         });
        QObject::connect(
            &m_app.context().saves, &workflows::SaveQueue::saved, &m_measurement,
            [this](const records::SavedReading& saved) { m_saved.insert_or_assign(saved.reading.uid, saved); });
    }

    void run()
    {
        // All that can be wrong with the call is found first, so that no arm is squeezed in vain.
        must(cuff::loadProfile(m_options.profile));
        const auto plan = m_options.patient ? std::optional(loadPlan()) : std::nullopt;
        if (!plan) m_equipment = devicesIn(m_options.database, m_warnings);
        must(device::parseAddress(m_options.device));
        if (!m_options.save.empty()) must(formats::checkRecordingCanBeWritten(pathFromUtf8(m_options.save)));

        m_app.stopDevicesOnInterrupt();
        must(plan ? m_measurement.start(*plan) : m_measurement.startWithoutPatient());
        while (m_measurement.isRunning() || !m_finished.empty()) {
            ConsoleApp::waitUntil([this] { return !m_finished.empty() || !m_measurement.isRunning(); });
            for (const FinishedReading& reading : std::exchange(m_finished, {}))
                reportReading(reading);
        }
        m_guide.clearStatus();
        if (m_failure) throw records::Failure(*m_failure);
        if (m_options.procedure != clinical::Procedure::Single)
            reportFinding();
        else if (!m_reported)
            throw records::Failure(device::stoppedByUser());
    }

private:
    struct FinishedReading {
        device::Outcome outcome;
        std::optional<records::NewReading> entry;
    };

    workflows::SeriesPlan loadPlan()
    {
        must(m_app.openDatabase(m_options.database));
        m_patient = must(
            m_app.withRecords([this](records::Records& records) { return patientOf(records, *m_options.patient); }));
        const records::Reading circumstances = withCircumstances({}, m_options.circumstances);
        records::checkedNote(circumstances.note, Message::tr("The note"));
        clinical::ProcedurePlan procedure{m_options.procedure, m_app.context().session.preferences().scheme};
        procedure.arm = circumstances.arm.value_or(procedure.arm);
        procedure.posture = circumstances.posture.value_or(procedure.posture);
        procedure.interval = 60 * m_options.intervalMinutes;
        return {*m_patient, procedure, circumstances};
    }

    workflows::MeasurementOptions measurementOptions()
    {
        const workflows::AppContext& context = m_app.context();
        device::ReadingPlan plan = m_options.plan;
        plan.forPatient = m_patient.has_value();
        plan.devices = m_patient ? context.session.equipment() : m_equipment;
        if (m_patient && plan.age == device::AgeGroup::Adult)
            plan.age = device::ageGroupOf(m_patient->ageOn(context.clock.now().date()));
        return {textOf(m_options.device), std::move(plan), m_options.profile};
    }

    void reportReading(const FinishedReading& reading)
    {
        m_guide.clearStatus();
        if (!m_options.save.empty() && reading.outcome.recording.duration() > 0)
            if (const auto written = formats::writeRecording(reading.outcome.recording, pathFromUtf8(m_options.save));
                !written)
                m_output.complain(written.error());
        Report report = reportMeasurement(reading.outcome);
        report.warnings.insert(report.warnings.begin(), m_warnings.begin(), m_warnings.end());
        if (m_patient) append(report, reading.entry ? awaitSave(*reading.entry) : Report{"", {{"id", nullptr}}, {}});
        std::ranges::move(m_app.takeWarnings(), std::back_inserter(report.warnings));
        m_output.report(m_options.device, report);
        m_reported = true;
    }

    Report awaitSave(const records::NewReading& entry)
    {
        const workflows::AppContext& context = m_app.context();
        ConsoleApp::waitUntil([&] { return m_saved.contains(entry.uid) || context.saves.find(entry.uid)->problem; });
        m_guide.clearStatus();
        const records::Preferences& preferences = context.session.preferences();
        if (m_saved.contains(entry.uid)) return reportSaved(m_saved.at(entry.uid), *m_patient, preferences);

        m_output.complain({ErrorKind::Database, messageOf(Message::tr("The reading was NOT saved. %1"),
                                                          *context.saves.find(entry.uid)->problem)});
        // The database cannot raise the alert, so it is raised here.
        Report report{"", {{"id", nullptr}}, {}};
        if (const auto& vitals = entry.reading.vitals) addBreaches(report, breachesOf(*vitals, preferences.limits));
        return report;
    }

    void reportFinding()
    {
        const workflows::MeasurementSeries& series = m_measurement.series().value();
        Report report = reportProcedure(m_options.procedure, series.finding(), series.isComplete());
        if (m_guide.ranOutOfInput())
            report.failure = {
                ErrorKind::Cancelled,
                Message::tr("The procedure ended, because its next step needs Enter and the input has ended.")};
        else if (!series.isComplete() && m_options.procedure != clinical::Procedure::Interval)
            report.failure = {ErrorKind::Cancelled, Message::tr("The procedure ended before its last reading.")};
        m_output.report({}, report);
    }

    const MeasureOptions& m_options;
    Output& m_output;
    ConsoleApp m_app;
    std::optional<records::Patient> m_patient;
    /// The equipment register, as it was read without signing in.
    std::vector<service::Standing> m_equipment;
    Warnings m_warnings;
    std::vector<FinishedReading> m_finished;
    std::map<QUuid, records::SavedReading> m_saved;
    std::optional<Error> m_failure;
    bool m_reported = false;
    workflows::SpotMeasurement m_measurement{m_app.context(), [this] { return measurementOptions(); }};
    ProcedureGuide m_guide{m_measurement, m_app.context().clock};
};

} // namespace

void addMeasure(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<MeasureOptions>();
    CLI::App& command =
        addCommand(app, output, "measure", "Take a reading with a device",
                   "  sphygma-cli measure --device sphygma:/dev/ttyACM0 --save reading.csv\n"
                   "  sphygma-cli measure --device text:/dev/ttyUSB0,rate=200 --patient 007 --arm left\n"
                   "  sphygma-cli measure --device sphygma:/dev/ttyACM0 --patient 007 --procedure office-series\n"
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
    auto* save =
        command.add_option("--save", options->save, "Keep the recording as .csv, .edf or .hea, also after an abort")
            ->type_name("FILE");
    auto* patient =
        command.add_option("--patient", options->patient, "Save the reading to this patient's record")->type_name("ID");
    addDatabaseOptions(command, options->database);
    for (CLI::Option* option : addCircumstanceOptions(command, options->circumstances))
        option->needs(patient);
    auto* procedure = addChoice(command, "--procedure", options->procedure,
                                "A guided procedure. Each reading is saved and reported, and then the finding")
                          ->needs(patient)
                          ->excludes(save);
    addNumber(command, "--interval", options->intervalMinutes, 1, 240,
              "Minutes between the readings of --procedure interval; by default 5");
    command.get_option("--interval")->needs(procedure);
    command.callback([options, &output] {
        const ui::DrawingWithoutDisplay qt;
        if (const auto ran = records::attempt([&] { MeasureCommand(*options, output).run(); }); !ran)
            output.fail(options->device, ran.error());
    });
}

} // namespace sphygma::cli

#include "app/records/service/equipment.h"
#include "app/records/text_validation.h"
#include "core/base/paths.h"
#include "core/formats/write_recording.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/console_app.h"
#include "ui/cli/common/stored_reading.h"
#include "ui/cli/devices/device_task.h"
#include "ui/cli/measurement/measurement_report.h"
#include "ui/cli/measurement/procedure_guide.h"
#include "ui/presentation/text/record_formatter.h"

namespace sphygma::cli {
namespace {

struct MeasureOptions {
    std::string device;
    device::MeasurementPlan plan;
    std::string profile;
    std::string save;
    std::optional<std::string> patient;
    DatabaseOptions database;
    ConditionOptions conditions;
    clinical::ProcedureKind procedure = clinical::ProcedureKind::Single;
    std::optional<double> intervalMinutes;
    std::optional<double> restMinutes;
    std::optional<int> count;
};

/// Without a patient, no database is created and no sign-in is needed. An existing database still supplies the devices'
/// service status.
std::vector<service::ServiceStatus> loadDeviceStatusesIfAvailable(const DatabaseOptions& options, Warnings& warnings)
{
    const auto devices = records::catchErrors([&]() -> std::vector<service::ServiceStatus> {
        const records::DatabaseLocation location = unwrap(records::parseLocation(options.location));
        if (std::error_code absent;
            location.engine == records::DatabaseEngine::Sqlite && !std::filesystem::exists(location.file, absent))
            return {};
        records::Records records = unwrap(records::Records::openExisting(location));
        warnings = makeOpeningWarnings(records);
        return unwrap(loadServiceStatuses(records));
    });
    if (!devices)
        warnings.push_back(
            Message::tr("The equipment register could not be read, so no sensor adjustment was applied. %1")
                .arg(devices.error().message));
    return devices.value_or(std::vector<service::ServiceStatus>());
}

/// Runs the measure command: takes one reading or a guided procedure, and reports each result as it arrives.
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
                         [this](const device::TaskResult& outcome, const std::optional<records::NewReading>& entry) {
                             m_finished.push_back({outcome, entry});
                         });
        QObject::connect(
            &m_app.context().saves, &workflows::SaveQueue::saved, &m_measurement,
            [this](const records::SavedReading& saved) { m_saved.insert_or_assign(saved.reading.uid, saved); });
    }

    void run()
    {
        // All arguments are validated first, so that the cuff is never inflated for nothing.
        unwrap(cuff::loadProfile(m_options.profile));
        const auto plan = m_options.patient ? std::optional(loadPlan()) : std::nullopt;
        if (!plan) m_equipment = loadDeviceStatusesIfAvailable(m_options.database, m_warnings);
        unwrap(device::parseAddress(m_options.device));
        if (!m_options.save.empty()) unwrap(formats::checkRecordingCanBeWritten(pathFromUtf8(m_options.save)));

        m_app.stopDevicesOnInterrupt();
        unwrap(plan ? m_measurement.start(*plan) : m_measurement.startWithoutPatient());
        while (m_measurement.isRunning() || !m_finished.empty()) {
            ConsoleApp::waitUntil([this] { return !m_finished.empty() || !m_measurement.isRunning(); });
            for (const FinishedReading& reading : std::exchange(m_finished, {}))
                reportReading(reading);
        }
        m_guide.clearStatus();
        if (m_failure) throw records::Failure(*m_failure);
        if (m_options.procedure != clinical::ProcedureKind::Single)
            reportProcedureResult();
        else if (!m_reported)
            throw records::Failure(device::stoppedByUserError());
    }

private:
    struct FinishedReading {
        device::TaskResult outcome;
        std::optional<records::NewReading> entry;
    };

    workflows::SeriesPlan loadPlan()
    {
        unwrap(m_app.openDatabase(m_options.database));
        m_patient = unwrap(m_app.withRecords(
            [this](records::Records& records) { return requirePatient(records, *m_options.patient); }));
        const records::Reading conditions = withConditions({}, m_options.conditions);
        records::validateNote(conditions.note, Message::tr("The note"));
        clinical::ProcedurePlan procedure{m_options.procedure, m_app.context().session.preferences().scheme};
        procedure.arm = conditions.arm.value_or(procedure.arm);
        procedure.posture = conditions.posture.value_or(procedure.posture);
        if (const auto minutes = m_options.intervalMinutes) procedure.interval = procedure.seriesGap = 60 * *minutes;
        if (const auto minutes = m_options.restMinutes) procedure.seriesRest = 60 * *minutes;
        procedure.seriesLength = m_options.count;
        return {*m_patient, procedure, conditions};
    }

    workflows::MeasurementOptions measurementOptions()
    {
        const workflows::AppContext& context = m_app.context();
        device::MeasurementPlan plan = m_options.plan;
        plan.isForPatient = m_patient.has_value();
        plan.serviceStatuses = m_patient ? context.session.equipment() : m_equipment;
        if (m_patient && plan.age == device::AgeGroup::Adult)
            plan.age = device::ageGroupForYears(m_patient->ageOn(context.clock.now().date()));
        return {toQString(m_options.device), std::move(plan), m_options.profile};
    }

    void reportReading(const FinishedReading& reading)
    {
        m_guide.clearStatus();
        if (!m_options.save.empty() && reading.outcome.recording.duration() > 0)
            if (const auto written = formats::writeRecording(reading.outcome.recording, pathFromUtf8(m_options.save));
                !written)
                m_output.reportError(written.error());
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
        const records::Preferences& preferences = context.session.preferences();
        // The database cannot raise the alert of a reading that it does not have, so it is raised here.
        Report unsaved{"", {{"id", nullptr}}, {}};
        if (entry.reading.vitals) addAlert(unsaved, assessAlert(entry.reading, *m_patient, preferences.limits));

        const auto isSettled = [&] { return m_saved.contains(entry.uid) || !context.saves.find(entry.uid)->isSaving; };
        ConsoleApp::waitUntil(isSettled, std::chrono::seconds(1));
        m_guide.clearStatus();
        if (!isSettled())
            ProgressPrinter().print(fmt::format("{} mmHg. Waiting for the database.\n{}",
                                                ui::RecordFormatter::formatPressure(entry.reading).toStdString(),
                                                unsaved.text));
        // This outlasts both an idle transaction and a reconnection, and still ends the command within 20 s.
        ConsoleApp::waitUntil(isSettled, std::chrono::seconds(12));
        m_guide.clearStatus();
        if (m_saved.contains(entry.uid)) return makeSavedReadingReport(m_saved.at(entry.uid), *m_patient, preferences);
        const workflows::SaveQueue::Entry& pending = *context.saves.find(entry.uid);
        m_output.reportError(
            {ErrorKind::Database,
             describeSaveFailure(Message::tr("The reading was NOT saved. %1"),
                                 {pending.failure.value_or(records::notRespondingError()), pending.isKeptOnDisk})});
        return unsaved;
    }

    void reportProcedureResult()
    {
        const workflows::MeasurementSeries& series = m_measurement.series().value();
        Report report = reportProcedure(m_options.procedure, series.summary(), series.isComplete());
        if (m_guide.ranOutOfInput())
            report.failure = {
                ErrorKind::Cancelled,
                Message::tr("The procedure ended, because its next step needs Enter and the input has ended.")};
        else if (!series.isComplete() && m_options.procedure != clinical::ProcedureKind::Interval)
            report.failure = {ErrorKind::Cancelled, Message::tr("The procedure ended before its last reading.")};
        m_output.report({}, report);
    }

    const MeasureOptions& m_options;
    Output& m_output;
    ConsoleApp m_app;
    std::optional<records::Patient> m_patient;
    /// The equipment register, as it was read without signing in.
    std::vector<service::ServiceStatus> m_equipment;
    Warnings m_warnings;
    std::vector<FinishedReading> m_finished;
    std::map<QUuid, records::SavedReading> m_saved;
    std::optional<Error> m_failure;
    bool m_reported = false;
    workflows::SpotMeasurement m_measurement{m_app.context(), [this] { return measurementOptions(); }};
    ProcedureGuide m_guide{m_measurement, m_app.context().clock};
};

} // namespace

void addMeasureCommand(CLI::App& app, Output& output)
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
        "--quick", [options] { options->plan.mode = device::MeasurementMode::Quick; }, "Measure during inflation only");
    command
        .add_flag_callback(
            "--deflation-only", [options] { options->plan.mode = device::MeasurementMode::DeflationOnly; },
            "Inflate quickly and measure during deflation")
        ->excludes(quick);
    command.add_flag_callback(
        "--child", [options] { options->plan.age = device::AgeGroup::Child; }, "Keep the cuff below 200 mmHg");
    command.add_option("--profile", options->profile, "The cuff profile. Default: chosen by the device's cuff type")
        ->type_name("shell|air|FILE");
    auto* save =
        command.add_option("--save", options->save, "Save the recording as .csv, .edf or .hea, even after an abort")
            ->type_name("FILE");
    auto* patient =
        command.add_option("--patient", options->patient, "Save the reading to this patient's record")->type_name("ID");
    addDatabaseOptions(command, options->database);
    for (CLI::Option* option : addConditionOptions(command, options->conditions))
        option->needs(patient);
    auto* procedure =
        addChoiceOption(command, "--procedure", options->procedure,
                        "A guided procedure. Each reading is saved and reported, followed by the overall result")
            ->needs(patient)
            ->excludes(save);
    addNumberOption(command, "--interval", options->intervalMinutes, 1, 240,
                    "Minutes between readings. Default: 1 in an office series, and 5 in an interval series");
    addNumberOption(command, "--rest", options->restMinutes, 0, 30,
                    "Minutes of rest before an office series. Default: 5");
    command.add_option("--count", options->count, "The readings in an office series. Default: as in the guideline")
        ->check(CLI::Range(clinical::irregularSeriesLength, clinical::longestSeries));
    for (const char* name : {"--interval", "--rest", "--count"})
        command.get_option(name)->needs(procedure);
    command.callback([options, &output] {
        const ui::OffscreenApplication qt;
        if (const auto ran = records::catchErrors([&] { MeasureCommand(*options, output).run(); }); !ran)
            output.fail(options->device, ran.error());
    });
}

} // namespace sphygma::cli

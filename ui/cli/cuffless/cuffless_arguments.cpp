#include "ui/cli/cuffless/cuffless_arguments.h"

#include "app/records/monitoring/calibrations.h"
#include "core/formats/text/cells.h"
#include "ui/cli/common/traits.h"

namespace sphygma::cli {
namespace {

void addCalibrationOption(CLI::App& command, std::vector<cuffless::CalibrationReading>& calibrations)
{
    constexpr std::size_t maxCalibrations = 200;
    const auto setCalibrations = [&calibrations](const std::vector<std::string>& texts) {
        if (texts.size() > maxCalibrations)
            throw CLI::ValidationError("--calibration", "may be given 200 times at most");
        for (const std::string& text : texts) {
            const auto calibration = cuffless::parseCalibration(text);
            if (!calibration) throw CLI::ValidationError("--calibration", calibration.error().message.english());
            calibrations.push_back(*calibration);
        }
    };
    command
        .add_option_function<std::vector<std::string>>("--calibration", setCalibrations,
                                                       "A cuff reading and its time in seconds. May be repeated")
        ->type_name("T:SYS/DIA")
        ->allow_extra_args(false);
}

void addTermOptions(CLI::App& command, cuffless::CufflessOptions& options)
{
    const auto setTerms = [&options](const std::string& text) {
        options.model = cuffless::ModelKind::Terms;
        options.terms.clear();
        for (const std::string_view word : split(text, ", ")) {
            const auto term = parseEnum<cuffless::ModelTerm>(word);
            if (!term)
                throw CLI::ValidationError("--terms",
                                           "takes " + formatChoices<cuffless::ModelTerm>() + ", separated by commas");
            options.terms.insert(*term);
        }
    };
    command
        .add_option_function<std::string>(
            "--terms", setTerms, "The terms of the regression model: any of " + formatChoices<cuffless::ModelTerm>())
        ->type_name("A,B");
    command.add_option("--degree", options.degree, "The polynomial degree of the terms")
        ->check(CLI::Range(1, cuffless::maxModelDegree));
}

QDateTime parseRecordingStart(const CufflessArguments& arguments, const QDateTime& now)
{
    return arguments.at.empty() ? now : unwrap(records::parseTime(toQString(arguments.at)));
}

} // namespace

void addPulseOptions(CLI::App& command, CufflessArguments& arguments)
{
    addBeatOptions(command, arguments.beats);
    addCalibrationOption(command, arguments.calibrations);
    addTraitOptions(command, arguments.subject.person.traits);
    command.add_option("--age", arguments.subject.person.age, "The age in years")
        ->transform(withoutLeadingZeros)
        ->check(CLI::Range(0, 130));
    addChoiceOption(command, "--sex", arguments.subject.person.sex, "");
    addChoiceOption(command, "--posture", arguments.subject.posture, "The posture during the recording");
    addNumberOption(command, "--q-threshold", arguments.options.reflection.threshold, 2, 3.5,
                    "The threshold on the reflection quotient q. Default: 2.8");
    addChoiceOption(command, "--maxima", arguments.options.reflection.maxima,
                    "How the maxima of the pulse spectrum are chosen");
    command.add_flag("--ecg-free", arguments.options.ecgFree, "Use the ECG-free transit time in the reflection method");
}

void addCufflessOptions(CLI::App& command, CufflessArguments& arguments)
{
    cuffless::CufflessOptions& options = arguments.options;
    addChoiceOption(command, "--method", options.method, "The estimation method. Default: fused");
    addChoiceOption(command, "--tone", options.tone, "The formula for vagal tone. 'none' disables the correction");
    addChoiceOption(command, "--arrival-to", options.point,
                    "The pulse point that ends the PAT. Default: the steepest upstroke");
    addChoiceOption(command, "--average", options.average,
                    "How the times of neighbouring beats are averaged. Default: median");
    command.add_option("--beats", options.beats, "The number of beats in the moving average. Default: 5")
        ->check(CLI::Range(1, cuffless::maxBeatsAveraged));
    addChoiceOption(command, "--model", options.model,
                    "The pressure model. Default: quadratic in the pulse wave velocity");
    addTermOptions(command, options);
    addNumberOption(command, "--reference-percentile", options.referencePercentile, 0, 100,
                    "The percentile of the reference records' vagal tone to use. Default: 50");
    command.add_flag_callback(
        "--reference-mean", [&options] { options.referencePercentile.reset(); },
        "Use their mean instead of a percentile");
    command
        .add_option("--patient", arguments.patient,
                    "Load the patient's details and the reference records from the database")
        ->type_name("ID");
    command.add_option("--at", arguments.at, "The start of the recording. Default: now")
        ->type_name("TIME")
        ->needs("--patient");
    addDatabaseOptions(command, arguments.database);
}

Result<cuffless::EstimationContext> loadCufflessSetting(const CufflessArguments& arguments, Origin origin)
{
    return records::catchErrors([&] {
        cuffless::EstimationContext setting{arguments.subject, {}, arguments.calibrations};
        unwrap(checkTraits(setting.subject.person.traits));
        if (arguments.patient.empty()) return setting;
        records::Records records = openDatabase(arguments.database);
        const records::Patient patient = requirePatient(records, arguments.patient);
        unwrap(records.logView(records::AuditAction::ViewPatient, patient.key));
        setting.subject =
            makeCufflessSubject(&patient, parseRecordingStart(arguments, records.now()), arguments.subject.posture);
        clinical::Demographics& person = setting.subject.person;
        const clinical::Demographics& given = arguments.subject.person;
        person = {given.age ? given.age : person.age, given.sex ? given.sex : person.sex,
                  mergeTraits(person.traits, given.traits)};
        setting.references = unwrap(loadReferenceRecords(records, origin));
        return setting;
    });
}

Result<void> saveReferenceRecords(const CufflessArguments& arguments, const cuffless::PressureSeries& series,
                                  Origin origin)
{
    return records::catchErrors([&] {
        records::Records records = openDatabase(arguments.database);
        const records::PatientKey patient = requirePatient(records, arguments.patient).key;
        for (const cuffless::CalibrationPoint& anchor : series.anchors)
            unwrap(addCalibration(records,
                                  {patient,
                                   {},
                                   parseRecordingStart(arguments, records.now()).addSecs(std::llround(anchor.state.t)),
                                   arguments.subject.posture,
                                   origin,
                                   series.estimator.makeCalibrationResult(anchor)}));
    });
}

} // namespace sphygma::cli

#include "ui/cli/cuffless/cuffless_arguments.h"

#include "app/records/monitoring/calibrations.h"
#include "core/formats/text/cells.h"
#include "ui/cli/common/traits.h"

namespace sphygma::cli {
namespace {

void addCalibrations(CLI::App& command, std::vector<cuffless::Calibration>& calibrations)
{
    constexpr std::size_t most = 200;
    const auto take = [&calibrations](const std::vector<std::string>& texts) {
        if (texts.size() > most) throw CLI::ValidationError("--calibration", "may be given 200 times at most");
        for (const std::string& text : texts) {
            const auto calibration = cuffless::parseCalibration(text);
            if (!calibration) throw CLI::ValidationError("--calibration", calibration.error().message.english());
            calibrations.push_back(*calibration);
        }
    };
    command
        .add_option_function<std::vector<std::string>>(
            "--calibration", take, "A cuff reading, and the second at which it held. Any number of them")
        ->type_name("T:SYS/DIA")
        ->allow_extra_args(false);
}

void addTerms(CLI::App& command, cuffless::Options& options)
{
    const auto take = [&options](const std::string& text) {
        options.model = cuffless::Model::Terms;
        options.terms.clear();
        for (const std::string_view word : split(text, ", ")) {
            const auto term = named<cuffless::Term>(word);
            if (!term)
                throw CLI::ValidationError("--terms", "takes " + choicesOf<cuffless::Term>() + ", with commas between");
            options.terms.insert(*term);
        }
    };
    command
        .add_option_function<std::string>("--terms", take,
                                          "For the model of terms: any of " + choicesOf<cuffless::Term>())
        ->type_name("A,B");
    command.add_option("--degree", options.degree, "The terms' highest power")
        ->check(CLI::Range(1, cuffless::highestDegree));
}

QDateTime startOf(const CufflessArguments& arguments, const QDateTime& now)
{
    return arguments.at.empty() ? now : must(records::parseTime(textOf(arguments.at)));
}

} // namespace

void addPulseOptions(CLI::App& command, CufflessArguments& arguments)
{
    addBeatOptions(command, arguments.beats);
    addCalibrations(command, arguments.calibrations);
    addTraitOptions(command, arguments.subject.person.traits);
    command.add_option("--age", arguments.subject.person.age, "In years")
        ->transform(withoutLeadingZeros)
        ->check(CLI::Range(0, 130));
    addChoice(command, "--sex", arguments.subject.person.sex, "");
    addChoice(command, "--posture", arguments.subject.posture, "During the recording");
    addNumber(command, "--q-threshold", arguments.options.reflection.threshold, 2, 3.5, "By default 2.8");
    addChoice(command, "--maxima", arguments.options.reflection.maxima, "What counts as the spectrum's maxima");
    command.add_flag("--ecg-free", arguments.options.ecgFree,
                     "The reflection method goes by the ECG-free transit time");
}

void addCufflessOptions(CLI::App& command, CufflessArguments& arguments)
{
    cuffless::Options& options = arguments.options;
    addChoice(command, "--method", options.method, "By default fused");
    addChoice(command, "--tone", options.tone, "The formula of the vagal tone. With none it corrects nothing");
    addChoice(command, "--arrival-to", options.point, "The point of the pulse. By default the steepest rise");
    addChoice(command, "--average", options.average, "Of the times of neighbouring beats. By default the median");
    command.add_option("--beats", options.beats, "How many are averaged, around each. By default 5")
        ->check(CLI::Range(1, cuffless::mostBeatsAveraged));
    addChoice(command, "--model", options.model, "By default a parabola in the velocity");
    addTerms(command, options);
    addNumber(command, "--reference-percentile", options.referencePercentile, 0, 100,
              "Of the reference records' tone. By default 50");
    command.add_flag_callback(
        "--reference-mean", [&options] { options.referencePercentile.reset(); }, "Their mean instead");
    command.add_option("--patient", arguments.patient, "Take the traits, and the reference records, from the database")
        ->type_name("ID");
    command.add_option("--at", arguments.at, "When the recording began. By default now")
        ->type_name("TIME")
        ->needs("--patient");
    addDatabaseOptions(command, arguments.database);
}

Result<cuffless::Setting> settingOf(const CufflessArguments& arguments, Origin origin)
{
    return records::attempt([&] {
        cuffless::Setting setting{arguments.subject, {}, arguments.calibrations};
        must(checkTraits(setting.subject.person.traits));
        if (arguments.patient.empty()) return setting;
        records::Records records = openDatabase(arguments.database);
        const records::Patient patient = patientOf(records, arguments.patient);
        must(records.note(records::Right::Care, records::Action::ViewPatient, patient.key));
        setting.subject = subjectOf(&patient, startOf(arguments, records.now()), arguments.subject.posture);
        clinical::Person& person = setting.subject.person;
        const clinical::Person& given = arguments.subject.person;
        person = {given.age ? given.age : person.age, given.sex ? given.sex : person.sex,
                  overlaid(person.traits, given.traits)};
        setting.references = must(referenceRecords(records, origin));
        return setting;
    });
}

Result<void> remember(const CufflessArguments& arguments, const cuffless::Course& course, Origin origin)
{
    return records::attempt([&] {
        records::Records records = openDatabase(arguments.database);
        const records::PatientKey patient = patientOf(records, arguments.patient).key;
        for (const cuffless::Anchor& anchor : course.anchors)
            must(addCalibration(records, {patient,
                                          {},
                                          startOf(arguments, records.now()).addSecs(std::llround(anchor.state.t)),
                                          arguments.subject.posture,
                                          origin,
                                          course.estimator.lessonFrom(anchor)}));
    });
}

} // namespace sphygma::cli

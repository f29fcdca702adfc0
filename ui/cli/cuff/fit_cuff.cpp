#include "core/base/files.h"
#include "core/base/paths.h"
#include "core/cuff/fitting/profile_fitter.h"
#include "core/cuff/profile/profile_json.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/cuff/validation_report.h"

#include <fmt/format.h>

namespace sphygma::cli {
namespace {

struct FitOptions {
    std::vector<std::string> tables;
    cuff::LoadOptions reading;
    std::string out;
    std::string prior;
};

Result<cuff::Cohort> loadCohorts(const FitOptions& options)
{
    cuff::Cohort all;
    for (const std::string& table : options.tables) {
        const auto cohort = cuff::loadCohort(pathFromUtf8(table), options.reading);
        if (!cohort) return std::unexpected(cohort.error());
        all.add(*cohort);
    }
    if (all.subjects().empty()) return std::unexpected(cuff::makeNoReadingsError(all));
    for (const cuff::ReferenceRecording& item : all.cases)
        refuseToOverwrite(pathFromUtf8(options.out), std::array{pathToUtf8(item.file)});
    return all;
}

/// Cross-validates the fit. A profile's error on the subject it was fitted to is meaningless, so a single subject gets
/// no statistics.
Report scoreFit(const cuff::ProfileFitter& fitter, const cuff::Cohort& cohort, const cuff::Profile& prior,
                cuff::Validation unscored, Output& output)
{
    const auto validation =
        cuff::crossValidate(cohort, [&fitter](const std::string& subject) { return fitter.fit(subject); });
    if (validation) return makeValidationReport(*validation, cohort, describeCrossValidation(cohort, prior), output);

    for (cuff::ValidationResult& outcome : unscored.outcomes)
        outcome.reference = {};
    Report report = makeValidationReport(unscored, cohort, "not cross-validated", output);
    report.warnings.push_back(validation.error().message);
    return report;
}

Result<Report> fit(const FitOptions& options, Output& output)
{
    const auto named = cuff::loadProfile(options.prior);
    if (!named) return std::unexpected(named.error());
    const auto cohort = loadCohorts(options);
    if (!cohort) return std::unexpected(cohort.error());

    const cuff::Profile prior = selectInitialProfile(*cohort, *named);
    const cuff::ProfileFitter fitter(*cohort, prior);
    cuff::Profile profile = fitter.fit();
    cuff::Validation onItsOwnData = cuff::validate(*cohort, profile);
    if (onItsOwnData.readingCount() == 0) return std::unexpected(cuff::makeNoReadingsError(*cohort));
    profile.name = pathToUtf8(pathFromUtf8(options.out).stem());
    profile.origin = fmt::format("Fitted by fit-cuff, starting from the profile {}. Recordings: {}. Rigs: {}.",
                                 prior.name, cohort->cases.size(), options.tables.size());
    if (const auto written = writeFile(pathFromUtf8(options.out), cuff::toJson(profile)); !written)
        return std::unexpected(written.error());

    Report report = scoreFit(fitter, *cohort, prior, std::move(onItsOwnData), output);
    report.json["out"] = options.out;
    report.text += fmt::format("  Profile written to {}\n", options.out);
    return report;
}

} // namespace

void addFitCuffCommand(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<FitOptions>();
    CLI::App& command = addCommand(app, output, "fit-cuff", "Fit a cuff profile to recordings with reference values",
                                   "  sphygma-cli fit-cuff reference.csv --out my-cuff.json\n"
                                   "  sphygma-cli cuff new.csv --profile my-cuff.json");
    command.add_option("REFERENCE", options->tables, "One table per device. Several tables give one joint profile")
        ->required();
    command.add_option("--out", options->out, "The profile to write")->type_name("FILE")->required();
    command
        .add_option("--profile", options->prior, "The initial profile. Default: chosen by the oscillation amplitude")
        ->type_name("shell|air|FILE");
    addReadOptions(command, options->reading);
    command.callback([options, &output] {
        refuseToOverwrite(pathFromUtf8(options->out), options->tables);
        if (const auto report = fit(*options, output))
            output.report(options->tables.front(), *report);
        else
            output.fail(options->tables.front(), report.error());
    });
}

} // namespace sphygma::cli

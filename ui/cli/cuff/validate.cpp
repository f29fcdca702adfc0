#include "core/base/paths.h"
#include "core/cuff/fitting/profile_fitter.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/records_command.h"
#include "ui/cli/common/report_files.h"
#include "ui/cli/common/report_language.h"
#include "ui/cli/cuff/validation_report.h"
#include "ui/presentation/reports/validation_report.h"

namespace sphygma::cli {
namespace {

struct ValidateOptions {
    std::vector<std::string> tables;
    cuff::LoadOptions reading;
    std::string profile;
    bool crossValidate = false;
    ReportFiles reports;
};

void writeComparison(const std::string& table, const ValidateOptions& options,
                     const ui::ValidationComparison& comparison, Output& output)
{
    if (const auto written = ui::layOutValidationReport(comparison, options.reports.paper)
                                 .save(options.reports.fileFor(pathFromUtf8(table)));
        !written)
        output.reportError(written.error());
}

Result<Report> validateTable(const std::string& table, const ValidateOptions& options, Output& output)
{
    const auto profile = cuff::loadProfile(options.profile);
    if (!profile) return std::unexpected(profile.error());
    const auto cohort = cuff::loadCohort(pathFromUtf8(table), options.reading);
    if (!cohort) return std::unexpected(cohort.error());

    if (!options.crossValidate) {
        const cuff::Validation validation = cuff::validate(*cohort, *profile);
        if (validation.readingCount() == 0) output.reportError(cuff::makeNoReadingsError(*cohort));
        if (options.reports.isRequested()) {
            const ReportLanguage language;
            writeComparison(table, options,
                            {ReportFiles::makeTitle(pathFromUtf8(table)),
                             cohort->isSimulated(),
                             {{ui::ValidationFormatter::profileDisplayName(*profile), validation}}},
                            output);
        }
        return makeValidationReport(validation, *cohort, *profile ? "profile " + (*profile)->name : "shipped profiles",
                                    output);
    }
    const cuff::Profile prior = selectInitialProfile(*cohort, std::nullopt);
    const cuff::ProfileFitter fitter(*cohort, prior);
    const auto validation =
        cuff::crossValidate(*cohort, [&fitter](const std::string& subject) { return fitter.fit(subject); });
    if (!validation) return failInFile(pathFromUtf8(table), validation.error());
    if (options.reports.isRequested()) {
        const ReportLanguage language;
        writeComparison(table, options,
                        ui::ValidationFormatter::makeComparison(
                            {prior, cuff::validate(*cohort, prior), *validation, cohort->isSimulated()},
                            ReportFiles::makeTitle(pathFromUtf8(table))),
                        output);
    }
    return makeValidationReport(*validation, *cohort, describeCrossValidation(*cohort, prior), output);
}

} // namespace

void addValidateCommand(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<ValidateOptions>();
    CLI::App& command = addCommand(app, output, "validate", "Compare readings with reference values",
                                   "  sphygma-cli validate reference.csv --profile my-cuff.json\n"
                                   "  sphygma-cli validate reference.csv --cross-validate --json");
    command
        .add_option("REFERENCE", options->tables, "Tables with the columns file, subject, systolic, mean, diastolic")
        ->required();
    auto* profile =
        command.add_option("--profile", options->profile, "The profile to score")->type_name("shell|air|FILE");
    command.add_flag("--cross-validate", options->crossValidate, "Use leave-one-subject-out cross-validation")
        ->excludes(profile);
    addReadOptions(command, options->reading);
    options->reports.addOptions(command);
    command.callback([options, &output] {
        options->reports.check(options->tables);
        std::optional<ui::OffscreenApplication> qt;
        if (options->reports.isRequested()) qt.emplace();
        for (const std::string& table : options->tables) {
            if (const auto report = validateTable(table, *options, output))
                output.report(table, *report);
            else
                output.fail(table, report.error());
        }
    });
}

} // namespace sphygma::cli

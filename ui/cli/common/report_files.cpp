#include "ui/cli/common/report_files.h"

#include "core/base/paths.h"
#include "ui/cli/common/records_command.h"
#include "ui/cli/common/report_language.h"

namespace sphygma::cli {

void ReportFiles::addOptions(CLI::App& command)
{
    command.add_option("--report", destination, "The report to write, or for several files a folder")->type_name("PDF");
    addChoiceOption(command, "--paper", paper, "The paper size. Default: A4");
    addLanguageOption(command);
}

std::filesystem::path ReportFiles::fileFor(const std::filesystem::path& input) const
{
    std::filesystem::path target = pathFromUtf8(destination);
    if (std::error_code absent; !std::filesystem::is_directory(target, absent)) return target;
    return target / input.filename().replace_extension(".pdf");
}

void ReportFiles::check(std::span<const std::string> inputs, const std::string& other) const
{
    std::set<std::filesystem::path> outputs;
    if (!other.empty()) outputs.insert(pathFromUtf8(other));
    for (const std::string& input : inputs)
        if (isRequested() && !outputs.insert(fileFor(pathFromUtf8(input))).second)
            throw CLI::ValidationError(
                "--report", "must be an existing folder if there are several files, and their names must differ");
    refuseToOverwriteRecordings(std::vector(outputs.begin(), outputs.end()), inputs);
    for (const std::filesystem::path& output : outputs)
        if (const auto free = records::checkMayOverwrite({}, output); !free)
            throw CLI::ValidationError(free.error().message.english());
}

QString ReportFiles::makeTitle(const std::filesystem::path& input)
{
    return toQString(pathToUtf8(input.filename()));
}

} // namespace sphygma::cli

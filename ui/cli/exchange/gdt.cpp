#include "app/exchange/gdt/folder.h"
#include "core/base/paths.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/report_language.h"
#include "ui/cli/exchange/selection.h"
#include "ui/presentation/text/record_formatter.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

struct GdtOptions {
    exchange::gdt::GdtSettings gdtSettings;
    std::string patient;
    SelectionOptions selection;
    std::vector<exchange::gdt::GdtFile> gdtFiles;
};

Report receiveGdtRequest(records::Records& records, const GdtOptions& options, const std::string& file)
{
    const auto gdtFile = std::ranges::find(options.gdtFiles, pathFromUtf8(file), &exchange::gdt::GdtFile::file);
    const exchange::gdt::GdtRequest request = unwrap(processIncomingFile(records, *gdtFile));
    return {fmt::format("  {}: {}\n", toString(request.type),
                        ui::RecordFormatter::formatPatientIdentity(request.patient).toStdString()),
            {{"wish", toString(request.type)},
             {"patient", toJsonOrNull(request.patient.patientId)},
             {"examination", toJsonOrNull(request.examination)}},
            request.warnings};
}

Report answerGdtRequest(records::Records& records, const GdtOptions& options)
{
    exchange::ExportSelection selection = parseSelection(options.selection);
    if (!selection.period.from.isValid() && !selection.period.to.isValid())
        selection.period.from = records.now().date();
    const records::PatientChart chart =
        unwrap(loadForExport(records, requirePatient(records, options.patient).key, selection));
    const auto sent = unwrap(writeResponse(options.gdtSettings, chart, {toQString(options.patient), {}, {}},
                                           reportMakerFor(records, selection)(chart)));
    return {fmt::format("The result is in {}, and the report in {}.\n", pathToUtf8(sent.result), pathToUtf8(sent.pdf)),
            {{"out", pathToUtf8(sent.result)}, {"pdf", pathToUtf8(sent.pdf)}},
            sent.warnings};
}

void addFolderOptions(RecordsCommand<GdtOptions>& command)
{
    addTextOption(command.app(), "--folder", "DIR", command.options().gdtSettings.folder,
                  "The folder that both programs share")
        ->required();
    addGdtOptions(command.app(), command.options().gdtSettings);
}

} // namespace

void addGdtCommand(CLI::App& app, Output& output)
{
    CLI::App& group = addCommandGroup(app, "gdt", "Exchange with a practice system through a shared folder");
    RecordsCommand<GdtOptions> receiving(group, output, "receive", "Process pending requests and add their patients",
                                         "  sphygma-cli gdt receive --folder gdt");
    addFolderOptions(receiving);
    receiving.runForEach(
        [](records::Records&, GdtOptions& options) {
            options.gdtFiles = unwrap(readIncomingFiles(options.gdtSettings));
            std::vector<std::string> files(options.gdtFiles.size());
            std::ranges::transform(options.gdtFiles, files.begin(), &exchange::gdt::GdtFile::file);
            return files;
        },
        receiveGdtRequest);

    RecordsCommand<GdtOptions> answering(group, output, "answer", "Send back today's readings and their PDF",
                                         "  sphygma-cli gdt answer --folder gdt --patient 007");
    addFolderOptions(answering);
    answering.add("--patient", "ID", &GdtOptions::patient, "The patient ID")->required();
    addChoiceOption(answering.app(), "--file-names", answering.options().gdtSettings.naming,
                    "Whether results always end in .GDT (default), or are numbered from .001");
    addTextOption(answering.app(), "--folder-there", "PATH", answering.options().gdtSettings.remoteFolder,
                  "The folder's path on the practice system's computer");
    addSelectionOptions(answering.app(), answering.options().selection);
    addLanguageOption(answering.app());
    answering.run(answerGdtRequest);
}

} // namespace sphygma::cli

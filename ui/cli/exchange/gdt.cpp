#include "app/exchange/gdt/folder.h"
#include "core/base/paths.h"
#include "ui/cli/common/commands.h"
#include "ui/cli/common/report_language.h"
#include "ui/cli/exchange/selection.h"
#include "ui/presentation/text/record_wording.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

struct GdtOptions {
    exchange::gdt::Link link;
    std::string patient;
    SelectionOptions selection;
    std::vector<exchange::gdt::Letter> letters;
};

Report receiveCall(records::Records& records, const GdtOptions& options, const std::string& file)
{
    const auto letter = std::ranges::find(options.letters, pathFromUtf8(file), &exchange::gdt::Letter::file);
    const exchange::gdt::Call call = must(receive(records, *letter));
    return {fmt::format("  {}: {}\n", nameOf(call.wish), ui::RecordWording::identityOf(call.patient).toStdString()),
            {{"wish", nameOf(call.wish)},
             {"patient", jsonOf(call.patient.number)},
             {"examination", jsonOf(call.examination)}},
            call.warnings};
}

Report answerCall(records::Records& records, const GdtOptions& options)
{
    exchange::Selection selection = selectionOf(options.selection);
    if (!selection.period.from.isValid() && !selection.period.to.isValid())
        selection.period.from = records.now().date();
    const records::Chart chart = must(loadForExport(records, patientOf(records, options.patient).key, selection));
    const auto sent =
        must(reply(options.link, chart, {textOf(options.patient), {}, {}}, reportMakerFor(records, selection)(chart)));
    return {fmt::format("The result is in {}, and the report in {}.\n", pathToUtf8(sent.result), pathToUtf8(sent.pdf)),
            {{"out", pathToUtf8(sent.result)}, {"pdf", pathToUtf8(sent.pdf)}},
            sent.warnings};
}

void addFolderOptions(RecordsCommand<GdtOptions>& command)
{
    addText(command.app(), "--folder", "DIR", command.options().link.folder, "The one that both programs share")
        ->required();
    addGdtOptions(command.app(), command.options().link);
}

} // namespace

void addGdt(CLI::App& app, Output& output)
{
    CLI::App& group = addGroup(app, "gdt", "Exchange with a practice system through a shared folder");
    RecordsCommand<GdtOptions> receiving(group, output, "receive", "Take the calls that wait, and add their patients",
                                         "  sphygma-cli gdt receive --folder gdt");
    addFolderOptions(receiving);
    receiving.runForEach(
        [](records::Records&, GdtOptions& options) {
            options.letters = must(lettersIn(options.link));
            std::vector<std::string> files(options.letters.size());
            std::ranges::transform(options.letters, files.begin(), &exchange::gdt::Letter::file);
            return files;
        },
        receiveCall);

    RecordsCommand<GdtOptions> answering(group, output, "answer", "Hand today's readings and their PDF back",
                                         "  sphygma-cli gdt answer --folder gdt --patient 007");
    addFolderOptions(answering);
    answering.add("--patient", "ID", &GdtOptions::patient, "The patient's number")->required();
    addText(answering.app(), "--folder-there", "PATH", answering.options().link.folderThere,
            "The folder as the practice system's computer names it");
    addSelectionOptions(answering.app(), answering.options().selection);
    addLanguageOption(answering.app());
    answering.run(answerCall);
}

} // namespace sphygma::cli

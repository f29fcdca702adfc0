#include "ui/cli/manual_and_completion.h"

#include <fmt/core.h>

#include <algorithm>

namespace sphygma::cli {
namespace {

std::string escapeRoff(std::string_view text)
{
    std::string roff;
    for (const char letter : text) {
        if ((roff.empty() || roff.back() == '\n') && (letter == '.' || letter == '\'')) roff += "\\&";
        if (letter == '-' || letter == '\\') roff += '\\';
        roff += letter;
    }
    return roff;
}

/// CLI11 appends its validators to the type name after a colon. Of these, only a list of choices is shown.
std::string formatValuePlaceholder(const CLI::Option& option)
{
    std::string type = option.get_type_name();
    if (type.contains('{')) return type.substr(type.find('{'));
    return type.contains('/') ? type : type.substr(0, type.find(':'));
}

std::string formatManualEntries(const CLI::App& parent, const std::string& path)
{
    std::string page;
    for (const CLI::App* command : parent.get_subcommands({})) {
        const std::string name = path + command->get_name();
        page += fmt::format(".SS \"{}\"\n{}\n", escapeRoff(name), escapeRoff(command->get_description()));
        for (const CLI::Option* option : command->get_options()) {
            if (option == command->get_help_ptr() || option->get_group().empty()) continue;
            const std::string value = option->get_items_expected_max() > 0 ? formatValuePlaceholder(*option) : "";
            page +=
                fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n",
                            escapeRoff(option->get_positional() ? option->get_name() : option->get_name(false, true)),
                            escapeRoff(value), escapeRoff(option->get_description()));
        }
        if (!command->get_footer().empty() && command->get_footer() != parent.get_footer())
            page += fmt::format(".PP\n.EX\n{}\n.EE\n", escapeRoff(command->get_footer()));
        page += formatManualEntries(*command, name + ' ');
    }
    return page;
}

/// CLI11 shows choices as a|b or {a,b}. Upper-case words are placeholders and are skipped.
std::vector<std::string> parseChoices(std::string type)
{
    if ((!type.contains('|') && !type.contains('{')) || type.contains('/')) return {};
    std::ranges::replace_if(type, [](char letter) { return std::string_view("{,}:").contains(letter); }, '|');
    std::vector<std::string> words = CLI::detail::split(type, '|');
    std::erase_if(words, [](const std::string& word) { return word.empty() || (word[0] >= 'A' && word[0] <= 'Z'); });
    return words;
}

/// Lists the command's options if `prefix` starts with a dash, and otherwise its subcommands.
std::vector<std::string> listCandidateWords(const CLI::App& command, std::string_view prefix)
{
    std::vector<std::string> words;
    if (prefix.starts_with('-')) {
        for (const CLI::Option* option : command.get_options())
            for (const std::string& name : option->get_lnames())
                words.push_back("--" + name);
    } else {
        for (const CLI::App* subcommand : command.get_subcommands({}))
            words.push_back(subcommand->get_name());
    }
    return words;
}

} // namespace

std::string makeManualPage(const CLI::App& app)
{
    const std::string footer = app.get_footer();
    const std::size_t codes = footer.find("\n\n");
    return fmt::format(".TH SPHYGMA\\-CLI 1 \"\" Sphygma \"User Commands\"\n.ad l\n.nh\n"
                       ".SH NAME\nsphygma\\-cli \\- blood pressure and the baroreflex, for scripts\n"
                       ".SH SYNOPSIS\n.B sphygma\\-cli\n.I COMMAND\n.RI [ OPTIONS ]\n"
                       ".SH DESCRIPTION\n{}\n.PP\n{}\n.PP\n.EX\n{}\n.EE\n.SH COMMANDS\n{}"
                       ".SH SEE ALSO\n.BR sphygma (1),\n.I /usr/share/doc/sphygma/docs/reference/cli.md\n",
                       escapeRoff(app.get_description()), escapeRoff(footer.substr(codes + 2)),
                       escapeRoff(footer.substr(0, codes)), formatManualEntries(app, ""));
}

std::string listCompletions(const CLI::App& app, std::span<char* const> words)
{
    if (words.empty()) return {};
    const CLI::App* command = &app;
    const CLI::Option* awaiting = nullptr;
    for (const std::string word : words.first(words.size() - 1)) {
        // The shell passes --language=de as three words.
        if (word == "=" || std::exchange(awaiting, nullptr) != nullptr) continue;
        const auto named = command->get_subcommands([&word](const CLI::App* each) { return each->check_name(word); });
        if (!named.empty()) command = named.front();
        const CLI::Option* option = word.starts_with("--") ? command->get_option_no_throw(word) : nullptr;
        if (option != nullptr && option->get_items_expected_max() > 0) awaiting = option;
    }

    const std::string_view prefix = words.back() == std::string_view("=") ? "" : words.back();
    const auto offers =
        awaiting != nullptr ? parseChoices(awaiting->get_type_name()) : listCandidateWords(*command, prefix);
    std::string lines;
    for (const std::string& offer : offers)
        if (offer.starts_with(prefix)) lines += offer + '\n';
    return lines;
}

} // namespace sphygma::cli

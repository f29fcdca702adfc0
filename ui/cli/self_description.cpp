#include "ui/cli/self_description.h"

#include <fmt/core.h>

#include <algorithm>

namespace sphygma::cli {
namespace {

std::string roffOf(std::string_view text)
{
    std::string roff;
    for (const char letter : text) {
        if ((roff.empty() || roff.back() == '\n') && (letter == '.' || letter == '\'')) roff += "\\&";
        if (letter == '-' || letter == '\\') roff += '\\';
        roff += letter;
    }
    return roff;
}

/// The parser appends what it checks, after a colon. Of that only a choice is worth showing.
std::string valueShownFor(const CLI::Option& option)
{
    std::string type = option.get_type_name();
    if (type.contains('{')) return type.substr(type.find('{'));
    return type.contains('/') ? type : type.substr(0, type.find(':'));
}

std::string manualEntriesOf(const CLI::App& parent, const std::string& path)
{
    std::string page;
    for (const CLI::App* command : parent.get_subcommands({})) {
        const std::string name = path + command->get_name();
        page += fmt::format(".SS \"{}\"\n{}\n", roffOf(name), roffOf(command->get_description()));
        for (const CLI::Option* option : command->get_options()) {
            if (option == command->get_help_ptr() || option->get_group().empty()) continue;
            const std::string value = option->get_items_expected_max() > 0 ? valueShownFor(*option) : "";
            page += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n",
                                roffOf(option->get_positional() ? option->get_name() : option->get_name(false, true)),
                                roffOf(value), roffOf(option->get_description()));
        }
        if (!command->get_footer().empty() && command->get_footer() != parent.get_footer())
            page += fmt::format(".PP\n.EX\n{}\n.EE\n", roffOf(command->get_footer()));
        page += manualEntriesOf(*command, name + ' ');
    }
    return page;
}

/// The parser shows a choice as a|b or {a,b}. Words in capitals stand for any value.
std::vector<std::string> choicesIn(std::string type)
{
    if ((!type.contains('|') && !type.contains('{')) || type.contains('/')) return {};
    std::ranges::replace_if(type, [](char letter) { return std::string_view("{,}:").contains(letter); }, '|');
    std::vector<std::string> words = CLI::detail::split(type, '|');
    std::erase_if(words, [](const std::string& word) { return word.empty() || (word[0] >= 'A' && word[0] <= 'Z'); });
    return words;
}

/// Its options or its own commands, by how the word has begun.
std::vector<std::string> wordsAfter(const CLI::App& command, std::string_view begun)
{
    std::vector<std::string> words;
    if (begun.starts_with('-')) {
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

std::string manualPageOf(const CLI::App& app)
{
    const std::string footer = app.get_footer();
    const std::size_t codes = footer.find("\n\n");
    return fmt::format(".TH SPHYGMA\\-CLI 1 \"\" Sphygma \"User Commands\"\n.ad l\n.nh\n"
                       ".SH NAME\nsphygma\\-cli \\- blood pressure and the baroreflex, for scripts\n"
                       ".SH SYNOPSIS\n.B sphygma\\-cli\n.I COMMAND\n.RI [ OPTIONS ]\n"
                       ".SH DESCRIPTION\n{}\n.PP\n{}\n.PP\n.EX\n{}\n.EE\n.SH COMMANDS\n{}"
                       ".SH SEE ALSO\n.BR sphygma (1),\n.I /usr/share/doc/sphygma/docs/cli.md\n",
                       roffOf(app.get_description()), roffOf(footer.substr(codes + 2)), roffOf(footer.substr(0, codes)),
                       manualEntriesOf(app, ""));
}

std::string completionsOf(const CLI::App& app, std::span<char* const> words)
{
    if (words.empty()) return {};
    const CLI::App* command = &app;
    const CLI::Option* awaiting = nullptr;
    for (const std::string word : words.first(words.size() - 1)) {
        // The shell hands --language=de over as three words.
        if (word == "=" || std::exchange(awaiting, nullptr) != nullptr) continue;
        const auto named = command->get_subcommands([&word](const CLI::App* each) { return each->check_name(word); });
        if (!named.empty()) command = named.front();
        const CLI::Option* option = word.starts_with("--") ? command->get_option_no_throw(word) : nullptr;
        if (option != nullptr && option->get_items_expected_max() > 0) awaiting = option;
    }

    const std::string_view begun = words.back() == std::string_view("=") ? "" : words.back();
    const auto offers = awaiting != nullptr ? choicesIn(awaiting->get_type_name()) : wordsAfter(*command, begun);
    std::string lines;
    for (const std::string& offer : offers)
        if (offer.starts_with(begun)) lines += offer + '\n';
    return lines;
}

} // namespace sphygma::cli

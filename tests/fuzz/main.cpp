// sphygma-fuzz --target=NAME [--seeds=FOLDER] [LIBFUZZER'S ARGUMENTS]. With no target it lists them.
#include "core/base/files.h"
#include "tests/fuzz/targets.h"

#include <algorithm>
#include <iostream>
#include <span>

namespace {

sphygma::fuzz::Target chosen;

/// libFuzzer passes over an argument with two dashes.
std::string_view optionIn(std::span<char*> arguments, std::string_view start)
{
    for (const std::string_view argument : arguments)
        if (argument.starts_with(start)) return argument.substr(start.size());
    return {};
}

void writeSeeds(const std::filesystem::path& folder)
{
    std::filesystem::create_directories(folder);
    for (int number = 0; const std::string& seed : chosen.seeds())
        sphygma::writeFile(folder / ("seed-" + std::to_string(++number)), seed).value();
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming, readability-non-const-parameter): libFuzzer sets these.
extern "C" int LLVMFuzzerInitialize(int* count, char*** values)
{
    const std::span arguments(*values, static_cast<std::size_t>(*count));
    const auto all = sphygma::fuzz::targets();
    const std::string_view name = optionIn(arguments, "--target=");
    const auto target = std::ranges::find(all, name, &sphygma::fuzz::Target::name);
    if (target == all.end()) {
        if (!name.empty()) std::cerr << "There is no such target. These are all:\n";
        for (const auto& known : all)
            std::cout << known.name << '\n';
        std::exit(name.empty() ? 0 : 2);
    }
    chosen = *target;
    // A zone whose clocks change.
    ::setenv("TZ", "Europe/Berlin", 1);
    if (const std::string_view folder = optionIn(arguments, "--seeds="); !folder.empty()) writeSeeds(folder);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size)
{
    chosen.run({bytes, size});
    return 0;
}
// NOLINTEND(readability-identifier-naming, readability-non-const-parameter)

// sphygma-fuzz --target=NAME [--seeds=FOLDER] [LIBFUZZER'S ARGUMENTS]. With no target it lists them.
#include "core/base/files.h"
#include "tests/fuzz/targets.h"

#include <algorithm>
#include <iostream>
#include <random>
#include <span>

namespace {

sphygma::fuzz::Target selectedTarget;

/// libFuzzer ignores arguments that start with two dashes.
std::string_view findOptionValue(std::span<char*> arguments, std::string_view start)
{
    for (const std::string_view argument : arguments)
        if (argument.starts_with(start)) return argument.substr(start.size());
    return {};
}

void writeSeeds(const std::filesystem::path& folder)
{
    std::filesystem::create_directories(folder);
    for (int number = 0; const std::string& seed : selectedTarget.seeds())
        sphygma::writeFile(folder / ("seed-" + std::to_string(++number)), seed).value();
}

/// Replaces a number in the input with an extreme one, which byte-level mutations rarely achieve.
void changeNumber(std::string& input, std::minstd_rand& random)
{
    constexpr std::array numbers{"0",
                                 "-1",
                                 "1e-7",
                                 "1e7",
                                 "1e-300",
                                 "1e300",
                                 "-1e300",
                                 "1e29",
                                 "-1e29",
                                 "1e38",
                                 "4e-324",
                                 "255",
                                 "65536",
                                 "99999999",
                                 "2147483647",
                                 "-2147483648",
                                 "4294967296",
                                 "9223372036854775807",
                                 "18446744073709551615"};
    constexpr std::string_view numberCharacters = "0123456789.-";
    const std::size_t within = input.find_first_of(numberCharacters, random() % (input.size() + 1));
    if (within == std::string::npos) return;
    const std::size_t first = input.find_last_not_of(numberCharacters, within) + 1;
    std::size_t length = std::min(input.find_first_not_of(numberCharacters, within), input.size()) - first;
    std::string number = numbers.at(random() % numbers.size());
    // Padding keeps fixed-width fields at their positions.
    if (random() % 2 == 0) {
        length = std::max(length, number.size());
        number.resize(length, ' ');
    }
    input.replace(first, length, number);
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming, readability-non-const-parameter): libFuzzer sets these.
extern "C" int LLVMFuzzerInitialize(int* count, char*** values)
{
    const std::span arguments(*values, static_cast<std::size_t>(*count));
    const auto all = sphygma::fuzz::targets();
    const std::string_view name = findOptionValue(arguments, "--target=");
    const auto target = std::ranges::find(all, name, &sphygma::fuzz::Target::name);
    if (target == all.end()) {
        if (!name.empty()) std::cerr << "There is no such target. These are all:\n";
        for (const auto& known : all)
            std::cout << known.name << '\n';
        std::exit(name.empty() ? 0 : 2);
    }
    selectedTarget = *target;
    // Use a time zone with daylight saving time.
    ::setenv("TZ", "Europe/Berlin", 1);
    if (const std::string_view folder = findOptionValue(arguments, "--seeds="); !folder.empty()) writeSeeds(folder);
    return 0;
}

extern "C" std::size_t LLVMFuzzerMutate(char* bytes, std::size_t size, std::size_t most);

extern "C" std::size_t LLVMFuzzerCustomMutator(char* bytes, std::size_t size, std::size_t most, unsigned seed)
{
    std::minstd_rand random(seed);
    if (random() % 4 != 0) return LLVMFuzzerMutate(bytes, size, most);
    std::string input(bytes, size);
    changeNumber(input, random);
    return input.copy(bytes, most);
}

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size)
{
    selectedTarget.run({bytes, size});
    return 0;
}
// NOLINTEND(readability-identifier-naming, readability-non-const-parameter)

// Prints the time of each R peak in an ECG recording, in seconds.
#include <sphygma/beats.h>

#include <iomanip>
#include <iostream>

namespace {

void print(const sphygma::Message& message)
{
    std::cerr << message.english() << '\n';
}

} // namespace

int main(int argc, char** argv)
{
    if (argc != 2) {
        std::cerr << "Usage: list-beats FILE\n";
        return 2;
    }
    const auto analysis = sphygma::analyseBeatsFile(argv[1]);
    if (!analysis || !analysis->rates) {
        print(analysis ? analysis->rates.error().message : analysis.error().message);
        return 1;
    }
    for (const sphygma::beats::Beat& beat : analysis->beats)
        std::cout << std::fixed << std::setprecision(3) << beat.r << '\n';
    for (const sphygma::Message& warning : analysis->warnings)
        print(warning);
    return 0;
}

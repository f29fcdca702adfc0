// Prints the time of each R peak in an ECG recording, in seconds.
#include <sphygma/beats.h>

#include <cstdio>

namespace {

void print(const sphygma::Message& message)
{
    std::fprintf(stderr, "%s\n", message.english().c_str());
}

} // namespace

int main(int argc, char** argv)
{
    if (argc != 2) {
        std::fputs("Usage: list-beats FILE\n", stderr);
        return 2;
    }
    const auto analysis = sphygma::analyseBeatsFile(argv[1]);
    if (!analysis || !analysis->rates) {
        print(analysis ? analysis->rates.error().message : analysis.error().message);
        return 1;
    }
    for (const sphygma::beats::Beat& beat : analysis->beats)
        std::printf("%.3f\n", beat.r);
    for (const sphygma::Message& warning : analysis->warnings)
        print(warning);
    return 0;
}

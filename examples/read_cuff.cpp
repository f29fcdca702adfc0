// Prints the reading in a recording of a cuff's pressure.
#include <core/cuff/analysis.h>

#include <cstdio>

namespace {

sphygma::Result<sphygma::cuff::CuffReading> readingIn(const char* file)
{
    const auto evidence = sphygma::cuff::loadFeatures(file);
    if (!evidence) return std::unexpected(evidence.error());
    return sphygma::cuff::analyse(*evidence).reading;
}

} // namespace

int main(int argc, char** argv)
{
    if (argc != 2) {
        std::fputs("Usage: read-cuff FILE\n", stderr);
        return 2;
    }
    const auto reading = sphygma::catchAsError([argv] { return readingIn(argv[1]); });
    if (!reading) {
        std::fprintf(stderr, "%s\n", reading.error().message.english().c_str());
        return 1;
    }
    std::printf("%.0f/%.0f mmHg\n", reading->pressures.systolic, reading->pressures.diastolic);
    for (const sphygma::Message& doubt : reading->doubts)
        std::printf("Doubtful: %s\n", doubt.english().c_str());
    return 0;
}

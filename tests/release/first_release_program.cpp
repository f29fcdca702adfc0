// A program as it was written for the first release, with its header paths and names. It prints the reading in a cuff
// recording. Do not update the names: package_test.py checks that it still compiles and links.
#include <core/base/names.h>
#include <core/cuff/analysis.h>
#include <core/cuff/evidence.h>
#include <core/cuffless/watch.h>

#include <cstdio>

namespace {

sphygma::Result<sphygma::cuff::Reading> readingIn(const char* file)
{
    const auto evidence = sphygma::cuff::loadEvidence(file);
    if (!evidence) return std::unexpected(evidence.error());
    if (!(*evidence)->cuffKindIsClear()) std::fputs("The type of cuff was guessed.\n", stderr);
    return sphygma::cuff::analyse(*evidence).reading;
}

} // namespace

static_assert(sphygma::ErrorKind::NoRate != sphygma::ErrorKind::Loose);
static_assert(std::is_class_v<sphygma::cuffless::Watch> && std::is_class_v<sphygma::cuffless::Glance>);

int main(int argc, char** argv)
{
    if (argc != 2) {
        std::fputs("Usage: read-cuff FILE\n", stderr);
        return 2;
    }
    const auto reading = sphygma::guarded([argv] { return readingIn(argv[1]); });
    if (!reading) {
        std::fprintf(stderr, "%s\n", reading.error().message.english().c_str());
        return 1;
    }
    std::printf("%.0f/%.0f mmHg\n", reading->pressures.systolic, reading->pressures.diastolic);
    for (const sphygma::Message& doubt : reading->doubts)
        std::printf("Doubtful: %s\n", doubt.english().c_str());
    return 0;
}

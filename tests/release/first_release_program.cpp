// A program as it was written for the first release, with its header paths and names. It prints the reading in a cuff
// recording. Do not update the names: package_test.py checks that it still compiles and links.
#include <core/base/names.h>
#include <core/cuff/analysis.h>
#include <core/cuff/evidence.h>
#include <core/cuffless/watch.h>

#include <iomanip>
#include <iostream>

namespace {

sphygma::Result<sphygma::cuff::Reading> readingIn(const char* file)
{
    const auto evidence = sphygma::cuff::loadEvidence(file);
    if (!evidence) return std::unexpected(evidence.error());
    if (!(*evidence)->cuffKindIsClear()) std::cerr << "The type of cuff was guessed.\n";
    return sphygma::cuff::analyse(*evidence).reading;
}

} // namespace

static_assert(sphygma::ErrorKind::NoRate != sphygma::ErrorKind::Loose);
static_assert(std::is_class_v<sphygma::cuffless::Watch> && std::is_class_v<sphygma::cuffless::Glance>);

int main(int argc, char** argv)
{
    if (argc != 2) {
        std::cerr << "Usage: read-cuff FILE\n";
        return 2;
    }
    const auto reading = sphygma::guarded([argv] { return readingIn(argv[1]); });
    if (!reading) {
        std::cerr << reading.error().message.english() << '\n';
        return 1;
    }
    std::cout << std::fixed << std::setprecision(0) << reading->pressures.systolic << '/'
              << reading->pressures.diastolic << " mmHg\n";
    for (const sphygma::Message& doubt : reading->doubts)
        std::cout << "Doubtful: " << doubt.english() << '\n';
    return 0;
}

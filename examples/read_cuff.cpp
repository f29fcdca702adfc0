// Prints the blood pressure in a recording of cuff pressure.
#include <sphygma/cuff.h>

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
        std::fputs("Usage: read-cuff FILE\n", stderr);
        return 2;
    }
    const auto analysis = sphygma::analyseCuffFile(argv[1]);
    if (!analysis || !analysis->reading) {
        print(analysis ? analysis->reading.error().message : analysis.error().message);
        return 1;
    }
    const auto& pressures = analysis->reading->pressures;
    std::printf("%.0f/%.0f mmHg\n", pressures.systolic, pressures.diastolic);
    // These include the reasons for low confidence, which a program must never hide.
    for (const sphygma::Message& remark : collectRemarks(*analysis))
        print(remark);
    return 0;
}

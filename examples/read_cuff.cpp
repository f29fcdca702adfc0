// Prints the blood pressure in a recording of cuff pressure.
#include <sphygma/cuff.h>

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
        std::cerr << "Usage: read-cuff FILE\n";
        return 2;
    }
    const auto analysis = sphygma::analyseCuffFile(argv[1]);
    if (!analysis || !analysis->reading) {
        print(analysis ? analysis->reading.error().message : analysis.error().message);
        return 1;
    }
    const auto& pressures = analysis->reading->pressures;
    std::cout << std::fixed << std::setprecision(0) << pressures.systolic << '/' << pressures.diastolic << " mmHg\n";
    // These include the reasons for low confidence, which a program must never hide.
    for (const sphygma::Message& remark : collectRemarks(*analysis))
        print(remark);
    return 0;
}

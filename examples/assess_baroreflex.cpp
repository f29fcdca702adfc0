// Prints the baroreflex sensitivity (BPRSA) in a resting recording or a table of beats.
#include <sphygma/baroreflex.h>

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
        std::cerr << "Usage: assess-baroreflex FILE\n";
        return 2;
    }
    const auto analysis = sphygma::analyseBaroreflexFile(argv[1]);
    if (!analysis || !analysis->response) {
        print(analysis ? analysis->response.error().message : analysis.error().message);
        return 1;
    }
    const auto& index = analysis->response->indexMs;
    std::cout << std::fixed << std::setprecision(2) << index.value << " ms (95 % CI " << index.low << " to "
              << index.high << ")\n";
    for (const sphygma::Message& warning : analysis->warnings)
        print(warning);
    return 0;
}

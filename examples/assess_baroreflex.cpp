// Prints the baroreflex sensitivity (BPRSA) in a resting recording or a table of beats.
#include <sphygma/baroreflex.h>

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
        std::fputs("Usage: assess-baroreflex FILE\n", stderr);
        return 2;
    }
    const auto analysis = sphygma::analyseBaroreflexFile(argv[1]);
    if (!analysis || !analysis->response) {
        print(analysis ? analysis->response.error().message : analysis.error().message);
        return 1;
    }
    const auto& index = analysis->response->indexMs;
    std::printf("%.2f ms (95 %% CI %.2f to %.2f)\n", index.value, index.low, index.high);
    for (const sphygma::Message& warning : analysis->warnings)
        print(warning);
    return 0;
}

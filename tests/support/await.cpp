#include "tests/support/await.h"

#include <QtCore/qtestsupport_core.h>

#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <string>

namespace sphygma::test {
namespace {

/// Reads the source text from the caller's line until its parentheses are balanced.
std::string quoteStatement(const std::source_location& caller)
{
    // The compiler may have been given a path that is relative to the build folder.
    const std::string path = caller.file_name();
    std::ifstream file(SPHYGMA_SOURCE "/" + path.substr(std::min(path.rfind("tests/"), path.size())));
    std::string statement;
    std::string line;
    for (unsigned number = 1; std::getline(file, line); ++number) {
        if (number < caller.line()) continue;
        statement += line + '\n';
        if (std::ranges::count(statement, '(') <= std::ranges::count(statement, ')')) break;
    }
    return statement;
}

} // namespace

void await(const std::function<bool()>& condition, std::source_location caller, int timeoutMs)
{
    std::string missing;
    const auto holds = [&] {
        try {
            missing.clear();
            return condition();
        } catch (const NotFoundYet& error) {
            missing = error.what();
            return false;
        }
    };
    if (!QTest::qWaitFor(holds, timeoutMs))
        throw std::runtime_error(fmt::format("{}:{}: Timed out after {} ms in\n{}{}", caller.file_name(), caller.line(),
                                             timeoutMs, quoteStatement(caller), missing));
}

} // namespace sphygma::test

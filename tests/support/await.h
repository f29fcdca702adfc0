#pragma once

#include <functional>
#include <source_location>
#include <stdexcept>

namespace sphygma::test {

inline constexpr int patienceMs = 60'000;

/// Thrown when something that a test looks for is not there, although it may still come.
class NotThere : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Runs the event loop until the condition holds. A condition that throws `NotThere` does not hold yet.
/// If the time runs out, the exception gives the caller's file and line, and quotes the statement.
void await(const std::function<bool()>& condition, std::source_location caller = std::source_location::current(),
           int timeoutMs = patienceMs);

} // namespace sphygma::test

#pragma once

#include <functional>
#include <source_location>
#include <stdexcept>

namespace sphygma::test {

inline constexpr int defaultAwaitTimeoutMs = 60'000;

/// Thrown when something that a test looks for does not exist yet, but may still appear.
class NotFoundYet : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Runs the event loop until the condition is true. A condition that throws `NotFoundYet` counts as false. On a timeout
/// it throws an exception that gives the caller's file and line, and quotes the statement.
void await(const std::function<bool()>& condition, std::source_location caller = std::source_location::current(),
           int timeoutMs = defaultAwaitTimeoutMs);

} // namespace sphygma::test

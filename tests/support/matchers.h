#pragma once

#include "core/base/error.h"

#include <gmock/gmock.h>

namespace sphygma::test {

/// For use in ASSERT_TRUE. Prints the error message if the result is an error.
template <typename T>
testing::AssertionResult succeeded(const Result<T>& result)
{
    return result ? testing::AssertionSuccess() : testing::AssertionFailure() << result.error().message.english();
}

template <typename T>
testing::AssertionResult failedWith(const Result<T>& result, ErrorKind kind, std::string_view words)
{
    if (result) return testing::AssertionFailure() << "it succeeded";
    const std::string message = result.error().message.english();
    if (result.error().kind == kind && message.contains(words)) return testing::AssertionSuccess();
    return testing::AssertionFailure() << toString(result.error().kind) << ": " << message;
}

inline std::string joinWarningTexts(const Warnings& warnings)
{
    std::string text;
    for (const Message& warning : warnings)
        text += warning.english() + '\n';
    return text;
}

} // namespace sphygma::test

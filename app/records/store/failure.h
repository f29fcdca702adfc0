#pragma once

#include "core/base/error.h"

#include <QString>

// An early return for a sequence of steps that can each fail. `unwrap` and `throwError` throw, which also rolls back a
// transaction, and the enclosing `catchErrors` turns the exception into a Result. docs/developer/architecture.md has
// the rules.
namespace sphygma::records {

/// The exception that carries an `Error` to the enclosing `catchErrors`.
class Failure : public std::exception {
public:
    explicit Failure(Error error) : m_error(std::make_shared<const Error>(std::move(error))) {}

    const Error& error() const { return *m_error; }
    const char* what() const noexcept override { return toString(m_error->kind).data(); }

private:
    std::shared_ptr<const Error> m_error;
};

[[noreturn]] void throwError(ErrorKind kind, Message message);

/// Returns the result's value, or throws its error as a `Failure`.
template <typename T>
T unwrap(Result<T> result)
{
    if (!result) throw Failure(std::move(result.error()));
    if constexpr (!std::is_void_v<T>) return std::move(*result);
}

/// Runs `work` and returns its value, or the error that it threw.
template <typename Work>
auto catchErrors(const Work& work) -> Result<decltype(work())>
{
    return catchAsError([&work]() -> Result<decltype(work())> {
        try {
            if constexpr (std::is_void_v<decltype(work())>) {
                work();
                return {};
            } else {
                return work();
            }
        } catch (const Failure& failure) {
            return std::unexpected(failure.error());
        }
    });
}

/// Wraps text as a `Message` argument that is not translated.
Message verbatim(const QString& text);

} // namespace sphygma::records

#pragma once

#include "core/base/error.h"

#include <QString>

// An early return for a sequence of steps that can each fail. `must` and `refuse` throw, which also rolls a transaction
// back, and the enclosing `attempt` turns the exception into a Result. docs/architecture.md has the rules.
namespace sphygma::records {

class Failure : public std::exception {
public:
    explicit Failure(Error error) : m_error(std::make_shared<const Error>(std::move(error))) {}

    const Error& error() const { return *m_error; }
    const char* what() const noexcept override { return nameOf(m_error->kind).data(); }

private:
    std::shared_ptr<const Error> m_error;
};

[[noreturn]] void refuse(ErrorKind kind, Message message);

template <typename T>
T must(Result<T> result)
{
    if (!result) throw Failure(std::move(result.error()));
    if constexpr (!std::is_void_v<T>) return std::move(*result);
}

template <typename Work>
auto attempt(const Work& work) -> Result<decltype(work())>
{
    return guarded([&work]() -> Result<decltype(work())> {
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

/// As an argument of a message.
Message verbatim(const QString& text);

} // namespace sphygma::records

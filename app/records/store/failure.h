#pragma once

#include "core/base/error.h"

#include <QString>

// Inside a transaction any statement can fail, and all must then be undone. So there, and only there, an error travels
// as an exception. `attempt` turns it into a Result again.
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

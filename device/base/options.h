#pragma once

#include "core/base/error.h"

#include <map>
#include <optional>

namespace sphygma::device {

/// Reads a device's options, like "rate=200,column=2". A value that is not given keeps its default.
/// The first fault is kept for `finish`.
class Options {
public:
    explicit Options(std::string_view text);

    void number(std::string_view key, double& value, double least, double most);
    void wholeNumber(std::string_view key, std::uint32_t& value, std::uint32_t least, std::uint32_t most);
    /// As it was typed.
    void text(std::string_view key, std::string& value);
    /// A multiple of real time, or "max", which gives infinity.
    void speed(double& value);

    /// `names` has a word for each enumerator, in order.
    template <typename Enum>
    void choice(std::string_view key, Enum& value, std::string_view names)
    {
        if (const auto index = indexOf(key, names)) value = static_cast<Enum>(*index);
    }

    /// Fails also for an option that nobody asked for.
    Result<void> finish();

private:
    std::optional<std::string> take(std::string_view key);
    std::optional<std::size_t> indexOf(std::string_view key, std::string_view names);
    void refuse(Message message);

    std::map<std::string, std::string, std::less<>> m_given;
    std::vector<std::string> m_known;
    std::optional<Message> m_fault;
};

} // namespace sphygma::device

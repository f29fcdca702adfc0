#pragma once

#include "core/base/error.h"

#include <map>
#include <optional>

namespace sphygma::device {

/// Parses the options of a device address, such as "rate=200,column=2". An option that is not given leaves its variable
/// unchanged. The first error is kept and returned by `finish`.
class OptionParser {
public:
    explicit OptionParser(std::string_view text);

    void readNumber(std::string_view key, double& value, double minimum, double maximum);
    void readInteger(std::string_view key, std::uint32_t& value, std::uint32_t minimum, std::uint32_t maximum);
    /// Reads the value verbatim.
    void readText(std::string_view key, std::string& value);
    /// Reads the option "speed": a multiple of real time, or "max", which gives infinity.
    void readSpeed(double& value);

    /// Reads an enumerator. `names` lists one word for each enumerator, in order and separated by spaces.
    template <typename Enum>
    void readChoice(std::string_view key, Enum& value, std::string_view names)
    {
        if (const auto index = takeChoiceIndex(key, names)) value = static_cast<Enum>(*index);
    }

    /// Returns the first error. An option that was given but never read is an error too.
    Result<void> finish();

private:
    std::optional<std::string> takeValue(std::string_view key);
    std::optional<std::size_t> takeChoiceIndex(std::string_view key, std::string_view names);
    void recordError(Message message);

    std::map<std::string, std::string, std::less<>> m_unreadOptions;
    std::vector<std::string> m_knownKeys;
    std::optional<Message> m_firstError;
};

} // namespace sphygma::device

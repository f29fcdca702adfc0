#pragma once

#include "core/base/error.h"

#include <map>
#include <optional>

namespace sphygma::device {

/// Describes one option that a device accepts, so that a form can offer it.
struct OptionSpec {
    enum class Type : std::uint8_t { Number, Text, Choice };

    std::string key;
    Type type = Type::Text;
    /// Empty if the option is not a number, or if it has no default.
    std::optional<double> defaultNumber;
    std::vector<std::string> choices;
    std::string defaultChoice;
};

/// Parses the options of a device address, such as "rate=200,column=2". An option that is not given leaves its variable
/// unchanged. The first error is kept and returned by `finish`.
class OptionParser {
public:
    using Values = std::map<std::string, std::string, std::less<>>;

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
        if (const auto index = takeChoiceIndex(key, names, static_cast<std::size_t>(value)))
            value = static_cast<Enum>(*index);
    }

    /// Returns the first error. An option that was given but never read is an error too.
    Result<void> finish();

    /// Describes the options that have been read so far, whether they were given or not.
    const std::vector<OptionSpec>& specs() const { return m_specs; }
    const Values& unreadValues() const { return m_unreadOptions; }

private:
    std::optional<std::string> takeValue(OptionSpec spec);
    std::optional<std::size_t> takeChoiceIndex(std::string_view key, std::string_view names, std::size_t defaultIndex);
    void recordError(Message message);

    Values m_unreadOptions;
    std::vector<OptionSpec> m_specs;
    std::optional<Message> m_firstError;
};

} // namespace sphygma::device

#include "device/base/option_parser.h"

#include "core/base/text.h"
#include "core/formats/text/cells.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace sphygma::device {

OptionParser::OptionParser(std::string_view text)
{
    for (const auto option : split(text, ",")) {
        const auto sign = option.find('=');
        if (sign == std::string_view::npos)
            recordError(Message::tr("The option \"%1\" must have the form name=value.").arg(option));
        else if (!m_unreadOptions.emplace(lowerCase(trimmed(option.substr(0, sign))), trimmed(option.substr(sign + 1)))
                      .second)
            recordError(Message::tr("The option \"%1\" is given twice.").arg(option.substr(0, sign)));
    }
}

void OptionParser::readNumber(std::string_view key, double& value, double minimum, double maximum)
{
    const bool hasDefault = value >= minimum && value <= maximum;
    const auto text = takeValue(
        {std::string(key), OptionSpec::Type::Number, hasDefault ? std::optional(value) : std::nullopt, {}, {}});
    if (!text) return;
    if (const auto given = formats::parseNumber(*text); given && *given >= minimum && *given <= maximum)
        value = *given;
    else
        recordError(Message::tr("The option %1 must be a number from %2 to %3.")
                        .arg(key)
                        .arg(Message::number(fmt::format("{}", minimum)))
                        .arg(Message::number(fmt::format("{}", maximum))));
}

void OptionParser::readInteger(std::string_view key, std::uint32_t& value, std::uint32_t minimum, std::uint32_t maximum)
{
    double given = value;
    readNumber(key, given, minimum, maximum);
    if (given != std::floor(given)) recordError(Message::tr("The option %1 must be a whole number.").arg(key));
    value = static_cast<std::uint32_t>(given);
}

void OptionParser::readText(std::string_view key, std::string& value)
{
    value = takeValue({std::string(key), OptionSpec::Type::Text, {}, {}, {}}).value_or(value);
}

void OptionParser::readSpeed(double& value)
{
    if (const auto given = m_unreadOptions.find("speed");
        given != m_unreadOptions.end() && lowerCase(given->second) == "max") {
        m_unreadOptions.erase(given);
        value = std::numeric_limits<double>::infinity();
    }
    readNumber("speed", value, 0.1, 10'000);
}

std::optional<std::size_t> OptionParser::takeChoiceIndex(std::string_view key, std::string_view names,
                                                         std::size_t defaultIndex)
{
    const auto words = split(names, " ");
    const auto text = takeValue({std::string(key),
                                 OptionSpec::Type::Choice,
                                 {},
                                 {words.begin(), words.end()},
                                 std::string(words.at(defaultIndex))});
    if (!text) return std::nullopt;
    if (const auto word = std::ranges::find(words, lowerCase(*text)); word != words.end()) return word - words.begin();
    recordError(Message::tr("The option %1 must be one of: %2.").arg(key).arg(names));
    return std::nullopt;
}

Result<void> OptionParser::finish()
{
    if (!m_unreadOptions.empty()) {
        std::vector<std::string> keys;
        std::ranges::transform(m_specs, std::back_inserter(keys), &OptionSpec::key);
        recordError(Message::tr("Unknown option \"%1\". This device accepts: %2.")
                        .arg(m_unreadOptions.begin()->first)
                        .arg(joined(keys, ", ")));
    }
    if (m_firstError) return fail(ErrorKind::Usage, *m_firstError);
    return {};
}

std::optional<std::string> OptionParser::takeValue(OptionSpec spec)
{
    auto node = m_unreadOptions.extract(spec.key);
    m_specs.push_back(std::move(spec));
    return node ? std::optional(std::move(node.mapped())) : std::nullopt;
}

void OptionParser::recordError(Message message)
{
    if (!m_firstError) m_firstError = std::move(message);
}

} // namespace sphygma::device

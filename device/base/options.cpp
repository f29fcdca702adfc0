#include "device/base/options.h"

#include "core/base/text.h"
#include "core/formats/text/cells.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace sphygma::device {

Options::Options(std::string_view text)
{
    for (const auto option : split(text, ",")) {
        const auto sign = option.find('=');
        if (sign == std::string_view::npos)
            refuse(Message::tr("The option \"%1\" needs the form name=value.").arg(option));
        else if (!m_given.emplace(lowerCase(trimmed(option.substr(0, sign))), trimmed(option.substr(sign + 1))).second)
            refuse(Message::tr("The option \"%1\" is given twice.").arg(option.substr(0, sign)));
    }
}

void Options::number(std::string_view key, double& value, double least, double most)
{
    const auto text = take(key);
    if (!text) return;
    if (const auto given = formats::parseNumber(*text); given && *given >= least && *given <= most)
        value = *given;
    else
        refuse(Message::tr("The option %1 must be a number from %2 to %3.")
                   .arg(key)
                   .arg(Message::number(fmt::format("{}", least)))
                   .arg(Message::number(fmt::format("{}", most))));
}

void Options::wholeNumber(std::string_view key, std::uint32_t& value, std::uint32_t least, std::uint32_t most)
{
    double given = value;
    number(key, given, least, most);
    if (given != std::floor(given)) refuse(Message::tr("The option %1 must be a whole number.").arg(key));
    value = static_cast<std::uint32_t>(given);
}

void Options::text(std::string_view key, std::string& value)
{
    value = take(key).value_or(value);
}

void Options::speed(double& value)
{
    if (const auto given = m_given.find("speed"); given != m_given.end() && lowerCase(given->second) == "max") {
        m_given.erase(given);
        value = std::numeric_limits<double>::infinity();
    }
    number("speed", value, 0.1, 10'000);
}

std::optional<std::size_t> Options::indexOf(std::string_view key, std::string_view names)
{
    const auto text = take(key);
    if (!text) return std::nullopt;
    const auto words = split(names, " ");
    if (const auto word = std::ranges::find(words, lowerCase(*text)); word != words.end()) return word - words.begin();
    refuse(Message::tr("The option %1 must be one of: %2.").arg(key).arg(names));
    return std::nullopt;
}

Result<void> Options::finish()
{
    if (!m_given.empty())
        refuse(Message::tr("There is no option \"%1\". This device has: %2.")
                   .arg(m_given.begin()->first)
                   .arg(joined(m_known, ", ")));
    if (m_fault) return fail(ErrorKind::Usage, *m_fault);
    return {};
}

std::optional<std::string> Options::take(std::string_view key)
{
    m_known.emplace_back(key);
    auto node = m_given.extract(std::string(key));
    return node ? std::optional(std::move(node.mapped())) : std::nullopt;
}

void Options::refuse(Message message)
{
    if (!m_fault) m_fault = std::move(message);
}

} // namespace sphygma::device

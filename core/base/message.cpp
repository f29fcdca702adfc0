#include "core/base/message.h"

#include <fmt/core.h>

namespace sphygma {

Message Message::tr(const char* pattern)
{
    Message message;
    message.m_pattern = pattern;
    return message;
}

Message Message::verbatim(std::string_view text)
{
    Message message;
    message.m_verbatim = text;
    return message;
}

Message Message::arg(Message part) &&
{
    m_arguments.push_back(std::move(part));
    return std::move(*this);
}

Message Message::arg(std::string_view text) &&
{
    return std::move(*this).arg(verbatim(text));
}

Message Message::arg(double number, int decimals) &&
{
    return std::move(*this).arg(fmt::format("{:.{}f}", number, decimals));
}

std::string Message::english() const
{
    return render([](const char* pattern) { return pattern; });
}

std::string Message::render(const Translator& translator) const
{
    if (m_pattern == nullptr) return m_verbatim;

    // One pass, so that a "%2" inside a user's text is never taken for a place.
    const std::string pattern = translator(m_pattern);
    std::string text;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto place = static_cast<std::size_t>(pattern[i + 1] - '1');
        if (pattern[i] == '%' && place < m_arguments.size()) {
            text += m_arguments[place].render(translator);
            ++i;
        } else {
            text += pattern[i];
        }
    }
    return text;
}

} // namespace sphygma

#include "core/base/message.h"

#include <fmt/core.h>

#include <cerrno>
#include <cmath>
#include <system_error>

namespace sphygma {

Message Message::tr(const char* pattern)
{
    Message message;
    message.m_pattern = pattern;
    return message;
}

Message Message::literal(Literal kind, std::string_view text)
{
    Message message;
    message.m_verbatim = text;
    message.m_kind = kind;
    return message;
}

Message Message::verbatim(std::string_view text)
{
    return literal(Literal::Text, text);
}

Message Message::number(std::string_view text)
{
    return literal(Literal::Number, text);
}

Message Message::day(std::string_view text)
{
    return literal(Literal::Day, text);
}

Message Message::stored(std::string_view english)
{
    return literal(Literal::StoredEnglish, english);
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
    // A value that rounds to zero must not be shown as "-0".
    const double shown = std::abs(number) * std::pow(10, decimals) < 0.5 ? 0 : number;
    return std::move(*this).arg(Message::number(fmt::format("{:.{}f}", shown, decimals)));
}

std::string Message::english() const
{
    return render([](const char* pattern) { return pattern; });
}

std::string Message::render(const Translator& translator, const LiteralFormatter& formatter) const
{
    if (m_kind == Literal::StoredEnglish && formatter && !m_arguments.empty()) {
        std::string sentences;
        for (const Message& sentence : m_arguments)
            sentences += (sentences.empty() ? "" : " ") + sentence.render(translator, formatter);
        return sentences;
    }
    if (m_pattern == nullptr) return formatter ? formatter(m_kind, m_verbatim) : m_verbatim;

    // Arguments are substituted in one pass, so that a "%2" inside a user's text is never mistaken for a placeholder.
    const std::string pattern = translator(m_pattern);
    std::string text;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto argumentIndex = static_cast<std::size_t>(pattern[i + 1] - '1');
        if (pattern[i] == '%' && argumentIndex < m_arguments.size()) {
            text += m_arguments[argumentIndex].render(translator, formatter);
            ++i;
        } else {
            text += pattern[i];
        }
    }
    return text;
}

Message describeErrno(int code)
{
    switch (code) {
    case ENOSPC: return Message::tr("No space left on device");
    case EDQUOT: return Message::tr("Disk quota exceeded");
    case EFBIG: return Message::tr("File too large");
    case EACCES: return Message::tr("Permission denied");
    case EROFS: return Message::tr("Read-only file system");
    case ENOENT: return Message::tr("No such file or directory");
    case EISDIR: return Message::tr("Is a directory");
    case EIO: return Message::tr("Input/output error");
    case EBUSY: return Message::tr("Device or resource busy");
    default: return Message::verbatim(std::generic_category().message(code));
    }
}

} // namespace sphygma

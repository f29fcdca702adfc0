#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

/// Tells lupdate that a class without Qt is a translation context.
#define SPHYGMA_TRANSLATION_CONTEXT(name)

namespace sphygma {

/// A sentence for the user, kept as pattern and arguments so that the window can translate it.
class Message {
    SPHYGMA_TRANSLATION_CONTEXT(sphygma::Message)

public:
    /// The kind of a literal, which is a message that has a text instead of a translatable pattern.
    enum class Literal : std::uint8_t { Text, Number, Day, StoredEnglish };
    using Translator = std::function<std::string(const char* pattern)>;
    /// Formats a literal for the user's locale.
    using LiteralFormatter = std::function<std::string(Literal kind, const std::string& text)>;

    /// `pattern` is an English string literal, with %1 to %9 where the arguments go.
    static Message tr(const char* pattern);
    /// Makes a literal that is shown unchanged, such as a file name or the content of a cell.
    static Message verbatim(std::string_view text);
    /// These take a number such as 0.5 or a date such as 2026-03-21, which is shown in the format of the user's locale.
    static Message number(std::string_view text);
    static Message day(std::string_view text);
    /// Wraps the result of `english` as it was stored in the database. Its arguments, if any, are the sentences that it
    /// was composed of: `render` with a formatter shows those, while `english` still returns the stored text.
    static Message stored(std::string_view english);

    Message arg(Message part) &&;
    Message arg(std::string_view text) &&;
    Message arg(double number, int decimals = 0) &&;
    template <std::integral Count>
    Message arg(Count count) &&
    {
        return std::move(*this).arg(std::to_string(count));
    }

    std::string english() const;
    std::string render(const Translator& translator, const LiteralFormatter& formatter = {}) const;

    /// Returns null for a literal, which has a kind and a text instead.
    const char* pattern() const { return m_pattern; }
    Literal literalKind() const { return m_kind; }
    const std::string& literalText() const { return m_verbatim; }
    const std::vector<Message>& arguments() const { return m_arguments; }

    // These are the names that the first release used.
    using Speller [[deprecated("Use LiteralFormatter.")]] = LiteralFormatter;

private:
    static Message literal(Literal kind, std::string_view text);

    const char* m_pattern = nullptr;
    std::string m_verbatim;
    Literal m_kind = Literal::Text;
    std::vector<Message> m_arguments;
};

using Warnings = std::vector<Message>;

/// Returns a description of an errno value.
Message describeErrno(int code);

} // namespace sphygma

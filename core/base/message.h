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
    /// What a part without a pattern is.
    enum class Literal : std::uint8_t { Text, Number, Day, StoredEnglish };
    using Translator = std::function<std::string(const char* pattern)>;
    using Speller = std::function<std::string(Literal kind, const std::string& text)>;

    /// `pattern` is an English string literal, with %1 to %9 where the arguments go.
    static Message tr(const char* pattern);
    /// Text that is shown as it is: a file's name, a cell's content.
    static Message verbatim(std::string_view text);
    /// Like 0.5 and 2026-03-21. They are shown as the reader writes them.
    static Message number(std::string_view text);
    static Message day(std::string_view text);
    /// What `english` gave when it was put into the records. Its arguments, if it is given any, are the sentences that
    /// it was made of: `render` with a speller shows those, while `english` still returns the stored text.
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
    std::string render(const Translator& translator, const Speller& speller = {}) const;

    /// Null for a literal, which has a kind and a text instead.
    const char* pattern() const { return m_pattern; }
    Literal literalKind() const { return m_kind; }
    const std::string& literalText() const { return m_verbatim; }
    const std::vector<Message>& arguments() const { return m_arguments; }

private:
    static Message literal(Literal kind, std::string_view text);

    const char* m_pattern = nullptr;
    std::string m_verbatim;
    Literal m_kind = Literal::Text;
    std::vector<Message> m_arguments;
};

using Warnings = std::vector<Message>;

/// What a value of errno means.
Message systemReasonOf(int code);

} // namespace sphygma

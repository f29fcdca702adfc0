#pragma once

#include <concepts>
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
    using Translator = std::function<std::string(const char* pattern)>;

    /// `pattern` is an English string literal, with %1 to %9 where the arguments go.
    static Message tr(const char* pattern);
    /// Text that is shown as it is: a file's name, a cell's content.
    static Message verbatim(std::string_view text);

    Message arg(Message part) &&;
    Message arg(std::string_view text) &&;
    Message arg(double number, int decimals = 0) &&;
    template <std::integral Count>
    Message arg(Count count) &&
    {
        return std::move(*this).arg(std::to_string(count));
    }

    std::string english() const;
    std::string render(const Translator& translator) const;

private:
    const char* m_pattern = nullptr;
    std::string m_verbatim;
    std::vector<Message> m_arguments;
};

using Warnings = std::vector<Message>;

} // namespace sphygma

#pragma once

#include "core/base/names.h"

#include <QLocale>
#include <QTranslator>

namespace sphygma::ui {

enum class Language : std::uint8_t { English, German, French };

constexpr auto namesOf(Language /*tag*/)
{
    return std::array{"en", "de", "fr"};
}

/// The first of the desktop's languages that Sphygma speaks, or English.
Language desktopLanguage();
/// By the default locale, which follows the language.
bool speaksEnglish();
/// As its own speakers call it.
QString ownNameOf(Language language);

/// While it lives, words, dates and numbers are those of the language. It needs the application object.
class Speaking {
public:
    /// The region of `usual` is kept if it goes with the language.
    explicit Speaking(Language language, const QLocale& usual = {});
    ~Speaking();
    Speaking(const Speaking&) = delete;
    Speaking& operator=(const Speaking&) = delete;

    /// Otherwise its file is missing, and the words stay English.
    bool hasWords() const { return m_hasWords; }

private:
    QLocale m_before;
    QTranslator m_ours;
    QTranslator m_qts;
    bool m_hasWords = true;
};

} // namespace sphygma::ui

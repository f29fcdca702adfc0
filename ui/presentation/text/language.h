#pragma once

#include "core/base/enum_names.h"

#include <QLocale>
#include <QTranslator>

namespace sphygma::ui {

/// The languages of the user interface.
enum class Language : std::uint8_t { English, German, French };

constexpr auto namesOf(Language /*tag*/)
{
    return std::array{"en", "de", "fr"};
}

/// Returns the first of the system's preferred languages that is supported, or English.
Language systemLanguage();
/// Returns whether the default locale, which `ScopedLocale` sets, is English.
bool isEnglishLocale();
/// Returns the name of a language in that language, such as "Deutsch".
QString nativeLanguageName(Language language);

/// Installs the translations and the default locale of a language for the lifetime of this object. The application
/// object must exist.
class ScopedLocale {
public:
    /// The regional formats of `userLocale` are kept if its language matches.
    explicit ScopedLocale(Language language, const QLocale& userLocale = {});
    ~ScopedLocale();
    ScopedLocale(const ScopedLocale&) = delete;
    ScopedLocale& operator=(const ScopedLocale&) = delete;

    /// False if the translation file is missing, in which case the text stays in English.
    bool hasTranslations() const { return m_hasTranslations; }

private:
    QLocale m_previousLocale;
    QTranslator m_applicationTranslator;
    QTranslator m_qtTranslator;
    bool m_hasTranslations = true;
};

} // namespace sphygma::ui

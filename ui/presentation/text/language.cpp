#include "ui/presentation/text/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>

using namespace Qt::StringLiterals;

namespace sphygma::ui {
namespace {

/// Keeps the user's region if it matches the language, so that Swiss users keep Swiss number formats, for example.
QLocale localeFor(Language language, const QLocale& userLocale)
{
    const QLocale plain(QString::fromLatin1(toString(language)));
    const QLocale::Language userLanguage =
        userLocale.language() == QLocale::C ? QLocale::English : userLocale.language();
    QLocale locale = userLanguage == plain.language() ? userLocale : plain;
    // With a group separator, 3.000 on an axis could be misread as three.
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale;
}

} // namespace

Language systemLanguage()
{
    for (const QString& name : QLocale::system().uiLanguages())
        if (const auto language = parseEnum<Language>(name.section(u'-', 0, 0).toStdString())) return *language;
    return Language::English;
}

bool isEnglishLocale()
{
    return QLocale().language() == QLocale::C || QLocale().language() == QLocale::English;
}

QString nativeLanguageName(Language language)
{
    switch (language) {
    case Language::English: return u"English"_s;
    case Language::German: return u"Deutsch"_s;
    case Language::French: return u"Français"_s;
    }
    return {};
}

ScopedLocale::ScopedLocale(Language language, const QLocale& userLocale)
{
    QLocale::setDefault(localeFor(language, userLocale));
    const QString code = QString::fromLatin1(toString(language));
    if (m_qtTranslator.load(u"qtbase_"_s + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&m_qtTranslator);
    // The English catalogue holds only the plural forms.
    // The path is relative to the executable: the build folder has the layout of an installation, and both can be
    // moved.
    const QString folder = QCoreApplication::applicationDirPath() + u"/../share/sphygma/translations"_s;
    m_hasTranslations = m_applicationTranslator.load(u"sphygma_"_s + code, folder) &&
                        QCoreApplication::installTranslator(&m_applicationTranslator);
}

ScopedLocale::~ScopedLocale()
{
    QLocale::setDefault(m_previousLocale);
}

} // namespace sphygma::ui

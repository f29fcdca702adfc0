#include "ui/presentation/text/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>

using namespace Qt::StringLiterals;

namespace sphygma::ui {
namespace {

/// The region is the user's own if it goes with the language, so that Swiss numbers stay Swiss.
QLocale localeFor(Language language, const QLocale& usual)
{
    const QLocale plain(QString::fromLatin1(nameOf(language)));
    const QLocale::Language spoken = usual.language() == QLocale::C ? QLocale::English : usual.language();
    QLocale locale = spoken == plain.language() ? usual : plain;
    // 3.000 on a scale would pass for three.
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale;
}

} // namespace

Language desktopLanguage()
{
    for (const QString& name : QLocale::system().uiLanguages())
        if (const auto language = named<Language>(name.section(u'-', 0, 0).toStdString())) return *language;
    return Language::English;
}

bool speaksEnglish()
{
    return QLocale().language() == QLocale::C || QLocale().language() == QLocale::English;
}

QString ownNameOf(Language language)
{
    switch (language) {
    case Language::English: return u"English"_s;
    case Language::German: return u"Deutsch"_s;
    case Language::French: return u"Français"_s;
    }
    return {};
}

Speaking::Speaking(Language language, const QLocale& usual)
{
    QLocale::setDefault(localeFor(language, usual));
    if (language == Language::English) return;
    const QString code = QString::fromLatin1(nameOf(language));
    if (m_qts.load(u"qtbase_"_s + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&m_qts);
    // The build folder is laid out like an installation, and either may be moved.
    const QString folder = QCoreApplication::applicationDirPath() + u"/../share/sphygma/translations"_s;
    m_hasWords = m_ours.load(u"sphygma_"_s + code, folder) && QCoreApplication::installTranslator(&m_ours);
}

Speaking::~Speaking()
{
    QLocale::setDefault(m_before);
}

} // namespace sphygma::ui

#include "app/records/folding.h"

#include <QRegularExpression>

namespace sphygma::records {

QString replaceLetters(QString text, LetterReplacements replacements)
{
    for (const auto& [letter, plain] : replacements)
        text.replace(QChar(letter), plain.toString());
    return text;
}

QString foldText(const QString& text)
{
    QString plain = text.normalized(QString::NormalizationForm_KD).toCaseFolded();
    plain.removeIf([](QChar c) { return c.category() == QChar::Mark_NonSpacing; });
    // These letters have no Unicode decomposition.
    return replaceLetters(plain, {{u'ß', u"ss"},
                                  {u'æ', u"ae"},
                                  {u'œ', u"oe"},
                                  {u'ø', u"o"},
                                  {u'đ', u"d"},
                                  {u'ð', u"d"},
                                  {u'þ', u"th"},
                                  {u'ł', u"l"},
                                  {u'ı', u"i"},
                                  {u'ħ', u"h"},
                                  {u'ʼ', u"'"},
                                  {u'ʻ', u"'"}});
}

QStringList splitFoldedWords(const QString& text)
{
    static const QRegularExpression between(QStringLiteral(R"([^\p{L}\p{N}\p{M}]+)"));
    return foldText(text).split(between, Qt::SkipEmptyParts);
}

} // namespace sphygma::records

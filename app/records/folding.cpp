#include "app/records/folding.h"

#include <QRegularExpression>

namespace sphygma::records {

QString respelled(QString text, Spellings spellings)
{
    for (const auto& [letter, plain] : spellings)
        text.replace(QChar(letter), plain.toString());
    return text;
}

QString folded(const QString& text)
{
    QString plain = text.normalized(QString::NormalizationForm_KD).toCaseFolded();
    plain.removeIf([](QChar c) { return c.category() == QChar::Mark_NonSpacing; });
    // Unicode does not take these apart.
    return respelled(plain, {{u'ß', u"ss"},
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

QStringList wordsIn(const QString& text)
{
    static const QRegularExpression between(QStringLiteral(R"([^\p{L}\p{N}\p{M}]+)"));
    return folded(text).split(between, Qt::SkipEmptyParts);
}

} // namespace sphygma::records

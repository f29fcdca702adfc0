#include "ui/presentation/text/stored_words.h"

#include "app/records/remarks/message_ids.h"
#include "core/base/message.h"
#include "ui/presentation/text/language.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace sphygma::ui {
namespace {

struct KnownMessage {
    /// Today's wording, which has the translations.
    const char* pattern = nullptr;
    /// The length of the wording that is searched for.
    qsizetype length = 0;
    /// The words between its places.
    QStringList pieces;
    /// It catches the argument for %1 under the name a1.
    QRegularExpression form;
};

KnownMessage compileMessage(const QString& pattern, const char* currentPattern)
{
    static const QRegularExpression place(u"%([1-9])"_s);
    const QStringList pieces = pattern.split(place);
    QString form = QRegularExpression::escape(pieces.front());
    qsizetype next = 1;
    for (const QRegularExpressionMatch& match : place.globalMatch(pattern)) {
        const QString name = u'a' + match.captured(1);
        form += form.contains(u'<' + name) ? u"\\k<%1>"_s.arg(name) : u"(?<%1>.+?)"_s.arg(name);
        form += QRegularExpression::escape(pieces[next++]);
    }
    // Only a whole sentence can be followed by another.
    form += pattern.endsWith(u'.') ? u"(?=\\s|$)"_s : u"$"_s;
    return {currentPattern, pattern.size(), pieces, QRegularExpression(form)};
}

/// The longest come first, since they are the least likely to fit by chance.
std::vector<KnownMessage> compileKnownMessages()
{
    constexpr std::string_view legacyTable =
#include "generated/legacy_remarks.inc"
        ;
    static const QRegularExpression letter(u"[A-Za-z]"_s);
    std::vector<KnownMessage> known;
    const auto add = [&known](const QString& pattern, const char* currentPattern) {
        if (pattern.contains(letter)) known.push_back(compileMessage(pattern, currentPattern));
    };
    // Today's wording comes back as text alone when an exported CSV file is imported.
    for (const records::StorableMessage& message : records::storableMessages())
        add(QString::fromUtf8(message.pattern), message.pattern);
    for (const QString& line : QString::fromUtf8(legacyTable).split(u'\n')) {
        const char* current = records::findMessagePattern(line.section(u'\t', 0, 0).toInt());
        const QString legacy = line.section(u'\t', 1);
        if (current != nullptr && legacy != QString::fromUtf8(current)) add(legacy, current);
    }
    std::ranges::stable_sort(known, std::greater(), &KnownMessage::length);
    return known;
}

/// The message with which `text` starts, translated, and its length in `text`.
std::optional<std::pair<QString, qsizetype>> firstMessageIn(const QString& text)
{
    static const std::vector<KnownMessage> known = compileKnownMessages();
    for (const KnownMessage& candidate : known) {
        if (!text.startsWith(candidate.pieces.front()) ||
            !std::ranges::all_of(candidate.pieces, [&text](const QString& piece) { return text.contains(piece); }))
            continue;
        const auto match = candidate.form.match(text, 0, QRegularExpression::NormalMatch,
                                                QRegularExpression::AnchorAtOffsetMatchOption);
        if (!match.hasMatch()) continue;
        Message message = Message::tr(candidate.pattern);
        for (qsizetype place = 1; place < candidate.pieces.size(); ++place)
            message = std::move(message).arg(restated(match.captured(u"a%1"_s.arg(place))).toStdString());
        const std::string words =
            message.render([](const char* pattern) { return translatedPattern(pattern).toStdString(); });
        return std::pair(QString::fromStdString(words), match.capturedLength());
    }
    return std::nullopt;
}

} // namespace

QString restated(const QString& english)
{
    // Far more than any remark: the search takes quadratic time.
    constexpr qsizetype longestSought = 4000;
    static const QRegularExpression decimal(uR"(^[-+]?\d+\.\d+$)"_s);
    static const QRegularExpression nextStart(uR"((?<=^|[.:])\s+)"_s);
    if (speaksEnglish() || english.size() > longestSought) return english;
    if (english.contains(decimal)) return QString(english).replace(u'.', QLocale().decimalPoint());

    QString words;
    for (QString rest = english; !rest.isEmpty();) {
        if (const auto first = rest.front().isSpace() ? std::nullopt : firstMessageIn(rest)) {
            words += first->first;
            rest.remove(0, first->second);
        } else {
            const QRegularExpressionMatch gap = nextStart.match(rest);
            const qsizetype length = gap.hasMatch() ? gap.capturedEnd() : rest.size();
            words += rest.left(length);
            rest.remove(0, length);
        }
    }
    return words;
}

QString translatedPattern(const char* pattern)
{
    const QString words = QCoreApplication::translate("sphygma::Message", pattern);
    // lupdate loses the namespace in a function whose return type is from one that it has not seen.
    return words == QString::fromUtf8(pattern) ? QCoreApplication::translate("Message", pattern) : words;
}

} // namespace sphygma::ui

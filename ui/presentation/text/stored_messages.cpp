#include "ui/presentation/text/stored_messages.h"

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

/// A current or legacy message pattern, compiled so that it can be recognised in stored text.
struct KnownMessage {
    /// The current pattern, under which the translations are filed.
    const char* pattern = nullptr;
    /// The length of the pattern that is searched for, which may be a legacy one.
    qsizetype length = 0;
    /// The literal text between the placeholders.
    QStringList literals;
    /// Matches the message, and captures the argument for %1 in the group named a1, and so on.
    QRegularExpression regex;
};

KnownMessage compileMessage(const QString& pattern, const char* currentPattern)
{
    static const QRegularExpression placeholder(u"%([1-9])"_s);
    const QStringList literals = pattern.split(placeholder);
    QString expression = QRegularExpression::escape(literals.front());
    qsizetype next = 1;
    for (const QRegularExpressionMatch& match : placeholder.globalMatch(pattern)) {
        const QString name = u'a' + match.captured(1);
        expression += expression.contains(u'<' + name) ? u"\\k<%1>"_s.arg(name) : u"(?<%1>.+?)"_s.arg(name);
        expression += QRegularExpression::escape(literals[next++]);
    }
    // Only a pattern that ends a sentence may be followed by more text.
    expression += pattern.endsWith(u'.') ? u"(?=\\s|$)"_s : u"$"_s;
    return {currentPattern, pattern.size(), literals, QRegularExpression(expression)};
}

/// Compiles the current and legacy patterns, longest first, because long patterns are the least likely to match by
/// chance.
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
    // Current patterns are needed too: remarks lose their IDs when they are exported to CSV and imported again.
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

/// Returns the translation of the message at the start of `text` and the length of the match, or nothing if none
/// matches.
std::optional<std::pair<QString, qsizetype>> translateLeadingMessage(const QString& text)
{
    static const std::vector<KnownMessage> known = compileKnownMessages();
    for (const KnownMessage& candidate : known) {
        if (!text.startsWith(candidate.literals.front()) ||
            !std::ranges::all_of(candidate.literals, [&text](const QString& piece) { return text.contains(piece); }))
            continue;
        const auto match = candidate.regex.match(text, 0, QRegularExpression::NormalMatch,
                                                 QRegularExpression::AnchorAtOffsetMatchOption);
        if (!match.hasMatch()) continue;
        Message message = Message::tr(candidate.pattern);
        for (qsizetype index = 1; index < candidate.literals.size(); ++index)
            message = std::move(message).arg(translateStoredText(match.captured(u"a%1"_s.arg(index))).toStdString());
        const std::string translated =
            message.render([](const char* pattern) { return translateMessagePattern(pattern).toStdString(); });
        return std::pair(QString::fromStdString(translated), match.capturedLength());
    }
    return std::nullopt;
}

} // namespace

QString translateStoredText(const QString& english)
{
    // The search takes quadratic time, so longer text is left untranslated. Real remarks are far shorter.
    constexpr qsizetype maxTextLength = 4000;
    static const QRegularExpression decimal(uR"(^[-+]?\d+\.\d+$)"_s);
    static const QRegularExpression nextStart(uR"((?<=^|[.:])\s+)"_s);
    if (isEnglishLocale() || english.size() > maxTextLength) return english;
    if (english.contains(decimal)) return QString(english).replace(u'.', QLocale().decimalPoint());

    QString translated;
    for (QString rest = english; !rest.isEmpty();) {
        if (const auto first = rest.front().isSpace() ? std::nullopt : translateLeadingMessage(rest)) {
            translated += first->first;
            rest.remove(0, first->second);
        } else {
            const QRegularExpressionMatch gap = nextStart.match(rest);
            const qsizetype length = gap.hasMatch() ? gap.capturedEnd() : rest.size();
            translated += rest.left(length);
            rest.remove(0, length);
        }
    }
    return translated;
}

QString translateMessagePattern(const char* pattern)
{
    const QString translated = QCoreApplication::translate("sphygma::Message", pattern);
    // Also try the unqualified context: lupdate drops the namespace in a function whose return type comes from a
    // namespace that it has not seen.
    return translated == QString::fromUtf8(pattern) ? QCoreApplication::translate("Message", pattern) : translated;
}

} // namespace sphygma::ui

#include "ui/desktop/widgets/new_password.h"

#include "app/records/folding.h"
#include "core/base/text.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace sphygma::ui {
namespace {

constexpr std::string_view commonPasswordWords =
    "password passwort passwd pass kennwort motdepasse contrasena admin administrator root user login guest test "
    "changeme "
    "default secret geheim welcome willkommen bienvenue hello hallo bonjour letmein iloveyou ichliebedich jetaime love "
    "sunshine sonnenschein soleil princess football fussball baseball superman batman starwars dragon monkey master "
    "shadow whatever trustno computer internet summer sommer winter spring autumn schatz doudou chocolat abc abcd qwe "
    "qwer qwerty qwertz azerty asdf sphygma hospital hopital krankenhaus clinic klinik clinique praxis station doctor "
    "doktor docteur arzt nurse schwester pflege infirmiere patient bloodpressure blutdruck";

constexpr auto keyboardRuns =
    std::to_array<QStringView>({u"01234567890123456789", u"abcdefghijklmnopqrstuvwxyz", u"qwertyuiopasdfghjklzxcvbnm",
                                u"qwertzuiopasdfghjklyxcvbnm", u"azertyuiopqsdfghjklmwxcvbn", u"1q2w3e4r5t6y7u8i9o0p",
                                u"1qaz2wsx3edc4rfv", u"1qay2wsx3edc4rfv", u"zaq12wsx"});

bool isCommonPassword(const QString& password, const QString& userName)
{
    static const QRegularExpression padding(uR"(^[^\p{L}@$]+|\P{L}+$|\s)"_s);
    static const QRegularExpression repetition(uR"(^(.{1,4})\1+$)"_s);
    const QString folded = records::foldText(password);
    const QString word = records::replaceLetters(
        QString(folded).remove(padding),
        {{u'@', u"a"}, {u'4', u"a"}, {u'3', u"e"}, {u'1', u"i"}, {u'0', u"o"}, {u'$', u"s"}, {u'5', u"s"}});
    QString reversed = folded;
    std::ranges::reverse(reversed);
    return word.isEmpty() || isInWordList(word.toStdString(), commonPasswordWords) ||
           word == records::foldText(userName.trimmed()) || repetition.match(folded).hasMatch() ||
           std::ranges::any_of(keyboardRuns,
                               [&](QStringView run) { return run.contains(folded) || run.contains(reversed); });
}

} // namespace

Result<void> checkNewPassword(const QString& password, const QString& confirmation, const QString& userName)
{
    if (password != confirmation) return fail(ErrorKind::Invalid, Message::tr("The passwords do not match."));
    if (!password.isEmpty() && isCommonPassword(password, userName))
        return fail(
            ErrorKind::Invalid,
            Message::tr("This password is too easy to guess. Choose another, such as several unrelated words."));
    return {};
}

} // namespace sphygma::ui

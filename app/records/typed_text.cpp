#include "app/records/typed_text.h"

#include <algorithm>

namespace sphygma::records {
namespace {

void checkText(const QString& text, const Message& what, Need need, qsizetype longest, QStringView allowedControls)
{
    if (need == Need::Required && text.trimmed().isEmpty())
        refuse(ErrorKind::Invalid, Message::tr("%1 is missing.").arg(what));
    if (text.size() > longest)
        refuse(ErrorKind::Invalid, Message::tr("%1 is longer than %2 characters.").arg(what).arg(longest));
    if (text.contains(QChar::ReplacementCharacter) || !text.isValidUtf16())
        refuse(ErrorKind::Invalid,
               Message::tr("%1 holds a character that cannot be read. Text must be UTF-8.").arg(what));
    if (std::ranges::any_of(
            text, [=](QChar c) { return c.category() == QChar::Other_Control && !allowedControls.contains(c); }))
        refuse(ErrorKind::Invalid,
               Message::tr("%1 holds a line break or a control character that is not allowed there.").arg(what));
}

} // namespace

QString checkedLine(const QString& text, const Message& what, Need need)
{
    checkText(text.trimmed(), what, need, 200, {});
    return text.trimmed();
}

QString checkedNote(const QString& text, const Message& what, Need need)
{
    checkText(text, what, need, 10'000, u"\n\r\t");
    return text;
}

QString checkedReason(const QString& text)
{
    return checkedNote(text, Message::tr("The reason"), Need::Required);
}

} // namespace sphygma::records

#include "app/records/text_validation.h"

#include <algorithm>

namespace sphygma::records {
namespace {

void checkText(const QString& text, const Message& what, FieldPresence presence, qsizetype maxLength,
               QStringView allowedControls)
{
    if (presence == FieldPresence::Required && text.trimmed().isEmpty())
        //: %1 names an input field, such as "The family name".
        throwError(ErrorKind::Invalid, Message::tr("%1 is missing.").arg(what));
    if (text.size() > maxLength)
        throwError(ErrorKind::Invalid, Message::tr("%1 is longer than %2 characters.").arg(what).arg(maxLength));
    if (text.contains(QChar::ReplacementCharacter) || !text.isValidUtf16())
        throwError(ErrorKind::Invalid,
                   //: %1 names an input field.
                   Message::tr("%1 contains an invalid character. Text must be encoded in UTF-8.").arg(what));
    if (std::ranges::any_of(
            text, [=](QChar c) { return c.category() == QChar::Other_Control && !allowedControls.contains(c); }))
        throwError(ErrorKind::Invalid,
                   //: %1 names an input field.
                   Message::tr("%1 contains a line break or a control character that is not allowed in this field.")
                       .arg(what));
}

} // namespace

QString validateLine(const QString& text, const Message& what, FieldPresence presence)
{
    checkText(text.trimmed(), what, presence, 200, {});
    return text.trimmed();
}

QString validateNote(const QString& text, const Message& what, FieldPresence presence)
{
    checkText(text, what, presence, 10'000, u"\n\r\t");
    return text;
}

QString validateReason(const QString& text)
{
    return validateNote(text, Message::tr("The reason"), FieldPresence::Required);
}

} // namespace sphygma::records

#include "app/records/remarks/message_json.h"

#include "app/records/remarks/message_ids.h"

using namespace Qt::StringLiterals;

namespace sphygma::records {
namespace {

QString keyForLiteral(Message::Literal kind)
{
    switch (kind) {
    case Message::Literal::Text: return u"text"_s;
    case Message::Literal::Number: return u"number"_s;
    case Message::Literal::Day: return u"day"_s;
    case Message::Literal::StoredEnglish: break;
    }
    return u"english"_s;
}

std::optional<Message> decodeWithoutArguments(const QJsonObject& json)
{
    if (const char* pattern = findMessagePattern(json[u"id"].toInt())) return Message::tr(pattern);
    for (const auto make : {Message::verbatim, Message::number, Message::day, Message::stored})
        if (const QJsonValue text = json[keyForLiteral(make({}).literalKind())]; text.isString())
            return make(text.toString().toStdString());
    return std::nullopt;
}

std::optional<Message> withDecodedArguments(Message message, const QJsonArray& arguments, int depth)
{
    // Real messages nest a few levels deep. The limit bounds the work that a damaged file can cause.
    constexpr int maxDepth = 10;
    if (depth > maxDepth) return std::nullopt;
    for (const auto& value : arguments) {
        const QJsonObject json = value.toObject();
        auto argument = decodeWithoutArguments(json);
        if (argument) argument = withDecodedArguments(std::move(*argument), json[u"args"].toArray(), depth + 1);
        if (!argument) return std::nullopt;
        message = std::move(message).arg(std::move(*argument));
    }
    return message;
}

} // namespace

QJsonObject encodeMessage(const Message& message)
{
    QJsonObject json;
    if (message.pattern() == nullptr)
        json[keyForLiteral(message.literalKind())] = QString::fromStdString(message.literalText());
    else if (const auto id = findMessageId(message.pattern()))
        json[u"id"] = *id;
    else
        return encodeMessage(Message::stored(message.english()));

    QJsonArray arguments;
    for (const Message& argument : message.arguments())
        arguments.append(encodeMessage(argument));
    if (!arguments.isEmpty()) json[u"args"] = arguments;
    return json;
}

Message decodeMessage(std::string_view english, const QJsonArray& sentences)
{
    const Message text = Message::stored(english);
    return withDecodedArguments(text, sentences, 0).value_or(text);
}

} // namespace sphygma::records

#include "app/records/remarks/remarks.h"

#include "app/records/remarks/message_json.h"

#include <QJsonDocument>

namespace sphygma::records {
namespace {

QJsonArray parseSentences(const Remarks& remarks)
{
    const QJsonArray sentences = QJsonDocument::fromJson(remarks.json().toUtf8()).array();
    return sentences.isEmpty() ? QJsonArray{encodeMessage(Message::stored(remarks.toStdString()))} : sentences;
}

QString formatSentences(const QJsonArray& sentences)
{
    return QString::fromUtf8(QJsonDocument(sentences).toJson(QJsonDocument::Compact));
}

} // namespace

Remarks::Remarks(const Warnings& messages)
{
    QStringList english;
    QJsonArray sentences;
    for (const Message& message : messages) {
        english.append(QString::fromStdString(message.english()));
        sentences.append(encodeMessage(message));
    }
    m_english = english.join(u' ');
    if (!isEmpty()) m_json = formatSentences(sentences);
}

Remarks Remarks::fromStored(QString english, QString json)
{
    Remarks remarks;
    remarks.m_english = std::move(english);
    remarks.m_json = std::move(json);
    return remarks;
}

void Remarks::append(const Remarks& more)
{
    if (isEmpty()) {
        *this = more;
    } else if (!more.isEmpty()) {
        QJsonArray sentences = parseSentences(*this);
        for (const auto& sentence : parseSentences(more))
            sentences.append(sentence);
        m_json = formatSentences(sentences);
        m_english += u' ' + more.m_english;
    }
}

Message Remarks::toMessage() const
{
    return decodeMessage(toStdString(), parseSentences(*this));
}

} // namespace sphygma::records

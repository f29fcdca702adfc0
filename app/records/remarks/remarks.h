#pragma once

#include "core/base/message.h"

#include <QString>

namespace sphygma::records {

/// The program's own sentences about a record, in the two forms that are stored. The English text goes into exports
/// and never changes. The message ids and arguments let each reader see the sentences in their own language.
class Remarks {
public:
    Remarks() = default;
    explicit Remarks(const Message& message) : Remarks(Warnings{message}) {}
    explicit Remarks(const Warnings& messages);
    /// `json` is empty for a row from before format 7, and for text from an imported file.
    static Remarks fromStored(QString english, QString json = {});

    void append(const Remarks& more);

    bool isEmpty() const { return m_english.isEmpty(); }
    const QString& english() const { return m_english; }
    std::string toStdString() const { return m_english.toStdString(); }
    const QString& json() const { return m_json; }
    /// All the sentences as one message that can be translated.
    Message toMessage() const;

    /// Compares the text alone, so a reading that was exported and imported equals the original.
    bool operator==(const Remarks& other) const { return m_english == other.m_english; }

private:
    QString m_english;
    /// It is parsed only for display, since most loaded readings are never shown with their remarks.
    QString m_json;
};

} // namespace sphygma::records

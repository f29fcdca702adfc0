#pragma once

#include <QStringList>

// Text as it is compared.
namespace sphygma::records {

using Spellings = std::initializer_list<std::pair<char16_t, QStringView>>;

QString respelled(QString text, Spellings spellings);

/// In lower case and without accents.
QString folded(const QString& text);

/// Folded.
QStringList wordsIn(const QString& text);

} // namespace sphygma::records

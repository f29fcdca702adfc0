#pragma once

#include <QStringList>

// Normalisation of text for searching and comparing.
namespace sphygma::records {

using LetterReplacements = std::initializer_list<std::pair<char16_t, QStringView>>;

QString replaceLetters(QString text, LetterReplacements replacements);

/// Folds the case and removes accents.
QString foldText(const QString& text);

/// Folds the text and splits it into words.
QStringList splitFoldedWords(const QString& text);

} // namespace sphygma::records

#pragma once

#include "ui/presentation/figures/figure.h"
#include "ui/presentation/reports/document.h"
#include "ui/presentation/text/reflex_wording.h"
#include "ui/presentation/text/word_table.h"

// What the reports on signals are put together from.
namespace sphygma::ui {

inline constexpr TextStyle noted{10, QFont::Normal, &Palette::muted};
inline constexpr TextStyle cautionary{10, QFont::Medium, &Palette::caution};

/// The part of `area` between two shares of its width.
QRectF columnOf(const QRectF& area, Fraction from, Fraction to);

/// A number in large type with what is said about it, or why there is none.
void addIndexBox(Document& document, const IndexWords& index);
/// Side by side.
void addFigures(Document& document, double height, std::vector<Figure> figures);
/// So many `across` in each row.
void addNamedFigures(Document& document, std::span<const NamedFigure> figures, std::size_t across);

/// Nothing for one without rows. Its first column is so many times as wide as the others.
void addWordTable(Document& document, const WordTable& table, double firstWidth = 1);

} // namespace sphygma::ui

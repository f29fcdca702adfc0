#pragma once

#include "app/records/readings/patient_chart.h"
#include "ui/presentation/figures/figure.h"
#include "ui/presentation/reports/report_document.h"
#include "ui/presentation/text/baroreflex_formatter.h"
#include "ui/presentation/text/formatted_table.h"

// Building blocks shared by the reports.
namespace sphygma::ui {

inline constexpr TextStyle noteTextStyle{10, QFont::Normal, &Palette::muted};
inline constexpr TextStyle warningTextStyle{10, QFont::Medium, &Palette::caution};

/// Returns the vertical strip of `area` between two fractions of its width.
QRectF columnRect(const QRectF& area, Fraction from, Fraction to);

/// Adds a box with a result in large type and its explanatory lines, or the reason why there is no result.
void addResultBox(ReportDocument& document, const ResultText& result);
/// Adds the figures side by side.
void addFigures(ReportDocument& document, double height, std::vector<Figure> figures);
/// Adds a grid of labels and values, with `pairsPerRow` pairs in each row.
void addLabeledValues(ReportDocument& document, std::span<const LabeledValue> values, std::size_t pairsPerRow);

/// Adds a table, unless it has no rows. `firstWidth` is the width of the first column relative to the others.
void addFormattedTable(ReportDocument& document, const FormattedTable& table, double firstWidth = 1);
/// The same, with the relative width of every column.
void addFormattedTable(ReportDocument& document, const FormattedTable& table, std::span<const double> widths);

/// Returns the page header and footer of a document that is made from a patient's chart.
ReportFrame makePatientFrame(const QString& title, const records::PatientChart& chart, const QString& author);

} // namespace sphygma::ui

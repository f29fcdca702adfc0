#include "app/exchange/diary/sheet.h"
#include "core/base/text.h"
#include "core/formats/encoding.h"
#include "core/formats/text/cells.h"
#include "core/formats/text/delimited.h"

#include <QDate>

#include <fmt/core.h>

// A Spacelabs file starts with a header of single values, one of which is the first day. Then follows one row per
// reading, without titles: hour, minute, systolic, mean, diastolic, pulse and error. It ends with a line of XML.
namespace sphygma::exchange {

std::optional<Sheet> parseSpacelabsSheet(std::string_view text)
{
    if (!trimmed(text).ends_with("</XML>")) return std::nullopt;
    std::string lines(text);
    formats::normalizeLineEndings(lines);
    Sheet sheet;
    sheet.setting = clinical::MeasurementSetting::Ambulatory;
    sheet.rows.push_back({0, {"date", "time", "systolic", "mean", "diastolic", "pulse", "error"}});
    QDate day;
    std::optional<std::size_t> lastMinute;
    CellBudget budget;
    formats::RowReader reader(lines, ',');
    while (const formats::Row* row = reader.next()) {
        const auto hour = formats::parseCount(row->cell(0));
        const auto minute = formats::parseCount(row->cell(1));
        if (!hour || !minute || row->cells.size() < 7) {
            const QDate named = QDate::fromString(QString::fromUtf8(row->cell(0)), u"dd.MM.yyyy");
            if (named.isValid() && !day.isValid()) day = named;
            continue;
        }
        if (std::exchange(lastMinute, *hour * 60 + *minute) > *hour * 60 + *minute) day = day.addDays(1);
        SheetRow reading{row->line, {day.toString(Qt::ISODate).toStdString(), fmt::format("{}:{:02}", *hour, *minute)}};
        reading.cells.insert(reading.cells.end(), row->cells.begin() + 2, row->cells.begin() + 7);
        budget.spend(sheet.rows.emplace_back(std::move(reading)));
    }
    return lastMinute ? std::optional(std::move(sheet)) : std::nullopt;
}

} // namespace sphygma::exchange

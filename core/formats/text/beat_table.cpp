#include "core/formats/text/beat_table.h"

#include "core/base/text.h"
#include "core/formats/notes.h"
#include "core/formats/text/column_title.h"
#include "core/formats/text/delimited.h"
#include "core/formats/text/table_layout.h"
#include "core/signal/statistics.h"
#include "core/signal/unit_names.h"

#include <fmt/format.h>

#include <algorithm>
#include <ranges>
#include <set>

namespace sphygma::formats {
namespace {

/// A column of the file, and the series that it fills.
struct BeatColumn {
    const Column* column;
    Series BeatTable::* series;
};

const Column* findColumnByKeywords(const TableLayout& layout, std::string_view keywords)
{
    // Only these other words may occur in the title: "sbp_time_s" is not a pressure, and "RR mean" is not an interval.
    constexpr std::string_view neutral = "in ms msec millisecond milliseconds s sec seconds mm hg mmhg k pa kpa "
                                         "interval intervals i pressure bp blood pulse time";
    const auto found = std::ranges::find_if(layout.columns, [&](const Column& column) {
        const auto words = splitIntoWords(column.title);
        const bool named =
            hasWord(column.title, keywords) || (words.size() > 1 && isInWordList(words[0] + words[1], keywords));
        const auto fits = [&](const std::string& word) {
            return word.size() == 1 || isInWordList(word, keywords) || isInWordList(word, neutral);
        };
        return named && std::ranges::all_of(words, fits) &&
               (!isTimeTitle(column.title) || hasWord(column.title, "transit arrival"));
    });
    return found == layout.columns.end() ? nullptr : &*found;
}

std::vector<BeatColumn> findBeatColumns(const TableLayout& layout)
{
    const auto findTime = [&layout](CellKind kind) {
        return std::ranges::find_if(layout.columns, [kind](const Column& column) {
            return column.kind == kind && !hasWord(column.title, "transit arrival sbp systolic") &&
                   (kind == CellKind::Clock || isTimeTitle(column.title) || column.title == "r_s" ||
                    (hasWord(column.title, "peak onset") && column.unit == "s"));
        });
    };
    auto time = findTime(CellKind::Number);
    if (time == layout.columns.end()) time = findTime(CellKind::Clock);
    std::vector<BeatColumn> columns{{findColumnByKeywords(layout, "rr rri nn ibi"), &BeatTable::intervalsMs},
                                    {findColumnByKeywords(layout, "ptt pat transit arrival"), &BeatTable::transitMs},
                                    {findColumnByKeywords(layout, "sbp sys systolic sap"), &BeatTable::systolic},
                                    {time == layout.columns.end() ? nullptr : &*time, &BeatTable::times}};
    if (columns.front().column == nullptr) return {};
    std::erase_if(columns, [](const BeatColumn& role) { return role.column == nullptr; });
    return columns;
}

/// Returns the numbers of lines such as ",,", which stand for a beat without data. Blank lines are ignored.
std::set<std::size_t> findEmptyCellLines(std::string_view text, char separator)
{
    std::set<std::size_t> lines;
    for (std::size_t number = 1; !text.empty() && separator != whitespaceSeparator; ++number) {
        const std::string_view line = text.substr(0, text.find('\n'));
        if (line.contains(separator) && line.find_first_not_of(" \t,;|\"") == std::string_view::npos)
            lines.insert(number);
        text.remove_prefix(std::min(line.size() + 1, text.size()));
    }
    return lines;
}

/// `earlier` holds the column's previous values. A time of day is assigned to the day that puts it nearest to the last
/// of them.
std::optional<double> parseBeatCell(const Row& row, const Column& column, SeriesView earlier)
{
    std::string_view cell = row.cell(column.index);
    if (column.kind == CellKind::Clock) {
        const auto clock = parseClockTime(cell);
        if (!clock) return std::nullopt;
        for (const double last : std::views::reverse(earlier))
            if (!std::isnan(last)) return last + std::remainder(clock->time - last, clock->cycle);
        return clock->time;
    }
    if (cell.ends_with(column.suffix)) cell.remove_suffix(column.suffix.size());
    const auto number = parseNumber(cell, column.decimalMark);
    return number && std::abs(*number) < maxCellValue ? number : std::nullopt;
}

void readBeats(std::string_view text, const TableLayout& layout, std::span<const BeatColumn> columns, BeatTable& table)
{
    const auto emptyLines = findEmptyCellLines(text, layout.separator);
    std::vector<std::size_t> invalidLines;
    std::size_t lastLine = layout.firstDataLine;
    RowReader reader(text, layout.separator);
    while (const Row* row = reader.next()) {
        if (row->line < layout.firstDataLine || row->isComment()) continue;
        if (isInWordList(lowerCase(row->cell(0)), "total sum mean average")) break;
        const bool afterGap = emptyLines.upper_bound(lastLine) != emptyLines.upper_bound(row->line);
        lastLine = row->line;
        for (const auto& [column, series] : columns) {
            if (afterGap) (table.*series).push_back(missing);
            const auto number = parseBeatCell(*row, *column, table.*series);
            (table.*series).push_back(number.value_or(missing));
            if (!number && !isMissingValue(row->cell(column->index))) invalidLines.push_back(row->line);
        }
    }
    if (!invalidLines.empty())
        table.warnings.push_back(Message::tr("Non-numeric cells were treated as gaps (count: %1, first in line %2).")
                                     .arg(invalidLines.size())
                                     .arg(invalidLines.front()));
}

std::pair<double, double> plausibleBeatRange(Series BeatTable::* series)
{
    if (series == &BeatTable::systolic) return {30, 400};
    return series == &BeatTable::intervalsMs ? std::pair(200, 3000) : std::pair(10, 2000);
}

/// Converts a column to ms, mmHg or seconds. If an interval has no unit, its magnitude decides between seconds and
/// milliseconds.
Result<void> convertBeatUnits(const BeatColumn& role, Series& values)
{
    const auto unit = findUnit(role.column->unit);
    const double medianValue = median(withoutMissing(values));
    double factor = unit ? unit->size : 1;
    if (role.series == &BeatTable::intervalsMs || role.series == &BeatTable::transitMs)
        factor = unit || medianValue < 5 ? 1000 * factor : 1;
    for (double& value : values)
        value *= factor;

    const auto [low, high] = plausibleBeatRange(role.series);
    if (role.series == &BeatTable::times || std::isnan(medianValue) ||
        (medianValue * factor >= low && medianValue * factor <= high))
        return {};
    return fail(ErrorKind::Format,
                Message::tr("The values in column \"%1\" are mostly near %2, which is not physiologically plausible. "
                            "Add the unit to the column header, as in rr_ms, ptt_ms or sbp_mmHg.")
                    .arg(role.column->title)
                    .arg(medianValue, 2));
}

/// Detects waveform exports. In those, a monitor's RR column is the respiratory rate or an interval repeated for every
/// sample, not beat-to-beat data.
bool hasWaveformColumns(const TableLayout& layout)
{
    return std::ranges::any_of(layout.columns, [](const Column& column) {
        return hasWord(column.title, "ecg ekg ii ppg pleth") && !isTimeTitle(column.title);
    });
}

} // namespace

std::optional<Result<BeatTable>> parseBeatTable(std::string_view text)
{
    const auto layout = detectTableLayout(text);
    if (!layout || hasWaveformColumns(*layout)) return std::nullopt;
    const std::vector<BeatColumn> columns = findBeatColumns(*layout);
    if (columns.empty()) return std::nullopt;

    BeatTable table;
    readBeats(text, *layout, columns, table);
    for (const BeatColumn& column : columns)
        if (const auto converted = convertBeatUnits(column, table.*column.series); !converted)
            return std::unexpected(converted.error());
    Recording metadata;
    parseNotes(text, metadata);
    table.origin = metadata.origin;
    return table;
}

std::string toCsv(const BeatTable& table)
{
    std::vector<std::pair<std::string, const Series*>> columns{{"time_s", &table.times},
                                                               {"rr_ms", &table.intervalsMs},
                                                               {"ptt_ms", &table.transitMs},
                                                               {"sbp_mmHg", &table.systolic}};
    std::erase_if(columns, [](const auto& column) { return column.second->empty(); });
    Recording metadata;
    metadata.origin = table.origin;
    std::string text = formatNotes(metadata);
    for (std::size_t line = 0; line <= table.intervalsMs.size(); ++line)
        for (const auto& [title, values] : columns)
            text += (line == 0 ? title : fmt::format("{}", (*values)[line - 1])) +
                    (values == columns.back().second ? '\n' : ',');
    return text;
}

} // namespace sphygma::formats

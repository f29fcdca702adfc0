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

const Column* columnAbout(const TableLayout& layout, std::string_view names)
{
    // "sbp_time_s" is no pressure, nor "RR mean" an interval.
    constexpr std::string_view neutral = "in ms msec millisecond milliseconds s sec seconds mm hg mmhg k pa kpa "
                                         "interval intervals i pressure bp blood pulse time";
    const auto found = std::ranges::find_if(layout.columns, [&](const Column& column) {
        const auto words = wordsOf(column.title);
        const bool named = hasWord(column.title, names) || (words.size() > 1 && isOneOf(words[0] + words[1], names));
        const auto fits = [&](const std::string& word) {
            return word.size() == 1 || isOneOf(word, names) || isOneOf(word, neutral);
        };
        return named && std::ranges::all_of(words, fits) &&
               (!isTimeTitle(column.title) || hasWord(column.title, "transit arrival"));
    });
    return found == layout.columns.end() ? nullptr : &*found;
}

std::vector<BeatColumn> beatColumnsOf(const TableLayout& layout)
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
    std::vector<BeatColumn> columns{{columnAbout(layout, "rr rri nn ibi"), &BeatTable::intervalsMs},
                                    {columnAbout(layout, "ptt pat transit arrival"), &BeatTable::transitMs},
                                    {columnAbout(layout, "sbp sys systolic sap"), &BeatTable::systolic},
                                    {time == layout.columns.end() ? nullptr : &*time, &BeatTable::times}};
    if (columns.front().column == nullptr) return {};
    std::erase_if(columns, [](const BeatColumn& role) { return role.column == nullptr; });
    return columns;
}

/// Like ",,": a beat of which nothing is known. A line that is blank means nothing.
std::set<std::size_t> linesOfEmptyCells(std::string_view text, char separator)
{
    std::set<std::size_t> lines;
    for (std::size_t number = 1; !text.empty() && separator != blankSeparated; ++number) {
        const std::string_view line = text.substr(0, text.find('\n'));
        if (line.contains(separator) && line.find_first_not_of(" \t,;|\"") == std::string_view::npos)
            lines.insert(number);
        text.remove_prefix(std::min(line.size() + 1, text.size()));
    }
    return lines;
}

/// `earlier` are the column's values so far. A clock's time is put on the day that lies nearest to the last of them.
std::optional<double> numberOfBeat(const Row& row, const Column& column, SeriesView earlier)
{
    std::string_view cell = row.cell(column.index);
    if (column.kind == CellKind::Clock) {
        const auto clock = parseClock(cell);
        if (!clock) return std::nullopt;
        for (const double last : std::views::reverse(earlier))
            if (!std::isnan(last)) return last + std::remainder(clock->time - last, clock->cycle);
        return clock->time;
    }
    if (cell.ends_with(column.suffix)) cell.remove_suffix(column.suffix.size());
    const auto number = parseNumber(cell, column.decimalMark);
    return number && std::abs(*number) < largestValue ? number : std::nullopt;
}

void readBeats(std::string_view text, const TableLayout& layout, std::span<const BeatColumn> columns, BeatTable& table)
{
    const auto emptyLines = linesOfEmptyCells(text, layout.separator);
    std::vector<std::size_t> unread;
    std::size_t lastLine = layout.firstDataLine;
    RowReader reader(text, layout.separator);
    while (const Row* row = reader.next()) {
        if (row->line < layout.firstDataLine || row->isComment()) continue;
        if (isOneOf(lowerCase(row->cell(0)), "total sum mean average")) break;
        const bool afterGap = emptyLines.upper_bound(lastLine) != emptyLines.upper_bound(row->line);
        lastLine = row->line;
        for (const auto& [column, series] : columns) {
            if (afterGap) (table.*series).push_back(missing);
            const auto number = numberOfBeat(*row, *column, table.*series);
            (table.*series).push_back(number.value_or(missing));
            if (!number && !meansMissing(row->cell(column->index))) unread.push_back(row->line);
        }
    }
    if (!unread.empty())
        table.warnings.push_back(Message::tr("Cells that hold no number were taken for gaps: %1, the first in line %2.")
                                     .arg(unread.size())
                                     .arg(unread.front()));
}

std::pair<double, double> usualRangeOf(Series BeatTable::* series)
{
    if (series == &BeatTable::systolic) return {30, 400};
    return series == &BeatTable::intervalsMs ? std::pair(200, 3000) : std::pair(10, 2000);
}

/// Brings a column to ms, mmHg or seconds. Without a unit, an interval's size tells seconds from milliseconds.
Result<void> convertBeats(const BeatColumn& role, Series& values)
{
    const auto unit = findUnit(role.column->unit);
    const double usual = median(known(values));
    double factor = unit ? unit->size : 1;
    if (role.series == &BeatTable::intervalsMs || role.series == &BeatTable::transitMs)
        factor = unit || usual < 5 ? 1000 * factor : 1;
    for (double& value : values)
        value *= factor;

    const auto [low, high] = usualRangeOf(role.series);
    if (role.series == &BeatTable::times || std::isnan(usual) || (usual * factor >= low && usual * factor <= high))
        return {};
    return fail(ErrorKind::Format, Message::tr("The column \"%1\" is mostly near %2, which no heart gives. Put its "
                                               "unit in its title, as in rr_ms, ptt_ms or sbp_mmHg.")
                                       .arg(role.column->title)
                                       .arg(usual, 2));
}

/// A monitor's RR, beside its waveforms, is the breathing rate or an interval that is held from sample to sample.
bool holdsWaveforms(const TableLayout& layout)
{
    return std::ranges::any_of(layout.columns, [](const Column& column) {
        return hasWord(column.title, "ecg ekg ii ppg pleth") && !isTimeTitle(column.title);
    });
}

} // namespace

std::optional<Result<BeatTable>> parseBeatTable(std::string_view text)
{
    const auto layout = findLayout(text);
    if (!layout || holdsWaveforms(*layout)) return std::nullopt;
    const std::vector<BeatColumn> columns = beatColumnsOf(*layout);
    if (columns.empty()) return std::nullopt;

    BeatTable table;
    readBeats(text, *layout, columns, table);
    for (const BeatColumn& column : columns)
        if (const auto converted = convertBeats(column, table.*column.series); !converted)
            return std::unexpected(converted.error());
    Recording noted;
    readNotes(text, noted);
    table.origin = noted.origin;
    return table;
}

std::string csvOf(const BeatTable& table)
{
    std::vector<std::pair<std::string, const Series*>> columns{{"time_s", &table.times},
                                                               {"rr_ms", &table.intervalsMs},
                                                               {"ptt_ms", &table.transitMs},
                                                               {"sbp_mmHg", &table.systolic}};
    std::erase_if(columns, [](const auto& column) { return column.second->empty(); });
    Recording noted;
    noted.origin = table.origin;
    std::string text = notesOf(noted);
    for (std::size_t line = 0; line <= table.intervalsMs.size(); ++line)
        for (const auto& [title, values] : columns)
            text += (line == 0 ? title : fmt::format("{}", (*values)[line - 1])) +
                    (values == columns.back().second ? '\n' : ',');
    return text;
}

} // namespace sphygma::formats

#include "core/formats/text/table_recording.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/notes.h"
#include "core/formats/text/column_title.h"
#include "core/formats/text/delimited.h"
#include "core/formats/text/mixed_table.h"
#include "core/formats/text/table_layout.h"
#include "core/formats/text/time_base.h"
#include "core/formats/timeline.h"
#include "core/signal/statistics.h"
#include "core/signal/unit_names.h"

#include <algorithm>
#include <utility>

namespace sphygma::formats {
namespace {

struct ColumnData {
    Column column;
    Series values;
    /// What a clock has gained by passing midnight.
    Seconds clockCarry = 0;
    Seconds lastClock = 0;
    std::size_t unreadable = 0;
    std::size_t firstUnreadableLine = 0;
    std::string firstUnreadable;

    std::string name() const
    {
        return column.title.empty() ? "column " + std::to_string(column.index + 1) : column.title;
    }
};

struct Table {
    std::vector<ColumnData> columns;
    std::vector<std::uint32_t> lines;
    bool cutShort = false;
};

std::optional<double> valueOf(std::string_view cell, ColumnData& data)
{
    if (data.column.kind == CellKind::Number) {
        if (cell.ends_with(data.column.suffix)) cell.remove_suffix(data.column.suffix.size());
        const auto number = parseNumber(cell, data.column.decimalMark);
        return number && std::abs(*number) < largestValue ? number : std::nullopt;
    }
    const auto clock = parseClock(cell);
    if (!clock) return std::nullopt;
    if (clock->time < data.lastClock - clock->cycle / 2) data.clockCarry += clock->cycle;
    data.lastClock = clock->time;
    return clock->time + data.clockCarry;
}

void append(ColumnData& data, const Row& row)
{
    const auto cell = row.cell(data.column.index);
    const auto value = valueOf(cell, data);
    data.values.push_back(value.value_or(missing));
    if (value || meansMissing(cell) || data.unreadable++ > 0) return;
    data.firstUnreadableLine = row.line;
    data.firstUnreadable = cell.size() <= 40 ? cell : "…";
}

void dropLastRow(Table& table)
{
    table.lines.pop_back();
    for (ColumnData& data : table.columns)
        data.values.pop_back();
}

Result<Table> readTable(std::string_view text, const TableLayout& layout)
{
    Table table;
    for (const Column& column : layout.columns)
        table.columns.emplace_back().column = column;

    RowReader reader(text, layout.separator);
    std::size_t lastWidth = 0;
    std::size_t widthBefore = 0;
    double held = 0;
    while (const Row* row = reader.next()) {
        if (row->line < layout.firstDataLine || (row->isComment() && !parseNumber(row->cell(1)))) continue;
        table.lines.push_back(static_cast<std::uint32_t>(row->line));
        widthBefore = std::exchange(lastWidth, row->cells.size());
        held += real(lastWidth);
        if (const double most = mostMissingBeside(held); real(table.lines.size() * table.columns.size()) > held + most)
            return fail(ErrorKind::Format, Message::tr("By line %1 the rows lack more than %2 of the cells that the "
                                                       "widest have. Save each recording in a file of its own.")
                                               .arg(row->line)
                                               .arg(most));
        for (ColumnData& data : table.columns) {
            if (data.column.index >= lastWidth) break;
            data.values.resize(table.lines.size() - 1, missing);
            append(data, *row);
        }
    }
    for (ColumnData& data : table.columns)
        data.values.resize(table.lines.size(), missing);
    table.cutShort = !text.ends_with('\n') && lastWidth < widthBefore;
    if (table.cutShort) dropLastRow(table);
    return table;
}

/// A title with a unit in brackets stands for a channel, even one whose lead was off throughout.
void dropEmptyColumns(Table& table, Warnings& warnings)
{
    std::erase_if(table.columns, [&warnings](const ColumnData& data) {
        if (!std::ranges::all_of(data.values, [](double value) { return std::isnan(value); })) return false;
        if (data.column.unit.empty() || isTimeTitle(data.column.title)) return true;
        warnings.push_back(Message::tr("Column \"%1\" holds no numbers.").arg(data.name()));
        return data.values.empty() || data.unreadable > 0 || !data.column.title.ends_with(']');
    });
}

/// Systolic and diastolic pressures beside a clock that jumps about from row to row.
bool isDiary(const Table& table)
{
    const auto hasTitle = [&table](std::string_view starts) {
        return std::ranges::any_of(table.columns, [starts](const ColumnData& data) {
            return std::ranges::any_of(wordsOf(data.column.title), [starts](const std::string& word) {
                return isOneOf(word.substr(0, 3), starts);
            });
        });
    };
    const auto jumpsAbout = [](const ColumnData& data) {
        if (data.column.kind != CellKind::Clock) return false;
        std::size_t odd = 0;
        for (std::size_t i = 2; i < data.values.size(); ++i)
            if (std::abs(data.values[i] - 2 * data.values[i - 1] + data.values[i - 2]) > 5) ++odd;
        return 2 * odd > data.values.size();
    };
    return hasTitle("sys sis sbp") && hasTitle("dia dbp") && std::ranges::any_of(table.columns, jumpsAbout);
}

Series risesOf(SeriesView values)
{
    Series rises;
    for (std::size_t i = 1; i < values.size(); ++i)
        if (values[i] > values[i - 1]) rises.push_back(values[i] - values[i - 1]);
    return rises;
}

bool ticksEveryRow(const ColumnData& time)
{
    return 2 * (risesOf(time.values).size() + 1) > time.values.size();
}

std::optional<Unit> timeUnitOf(const Column& column)
{
    if (column.unit == "µS") return std::nullopt;
    const auto unit = findUnit(column.kind == CellKind::Clock ? "s" : column.unit);
    return unit && unit->quantity == Quantity::Time ? unit : std::nullopt;
}

/// Takes the time columns out of the table. A `rate` from the user outranks one that is coarse, or whose unit
/// would be a guess.
std::vector<ColumnData> takeTimeColumns(Table& table, std::optional<Hertz> rate)
{
    const auto isTime = [&](const ColumnData& data) {
        if (data.column.kind == CellKind::Clock || isTimeTitle(data.column.title)) return true;
        const bool onlyRises = real(risesOf(data.values).size() + 1) >= 0.98 * real(data.values.size());
        const bool leadsUntitled = table.columns.size() > 1 && data.column.index == 0 && data.column.title.empty();
        return onlyRises && (leadsUntitled || timeUnitOf(data.column));
    };
    std::vector<ColumnData> times;
    std::vector<ColumnData> signals;
    for (ColumnData& data : table.columns)
        (isTime(data) ? times : signals).push_back(std::move(data));
    table.columns = std::move(signals);

    std::erase_if(times, [&](const ColumnData& data) {
        const bool countsRows = data.column.title.empty() && median(risesOf(data.values)) == 1;
        if (timeUnitOf(data.column)) return rate && !ticksEveryRow(data);
        return rate || countsRows || findUnit(data.column.unit);
    });
    // A date or a coarse wall clock gives way to a better time column.
    std::ranges::stable_sort(times, std::greater{}, [](const ColumnData& data) {
        return std::tuple(!data.column.title.empty(), ticksEveryRow(data), timeUnitOf(data.column).has_value());
    });
    return times;
}

/// "PPG_VALUE" goes with "PPG_TIME", and any other column with the best time column.
const ColumnData& timeColumnFor(const ColumnData& signal, std::span<const ColumnData> times)
{
    const auto words = wordsOf(signal.column.title);
    const auto own = std::ranges::find_if(times, [&words](const ColumnData& time) {
        const auto timeWords = wordsOf(time.column.title);
        return !words.empty() && timeWords.size() > 1 && timeWords.front() == words.front();
    });
    return own == times.end() ? times.front() : *own;
}

/// As an oximeter's export: numbers that come every second or so, and no wave.
bool holdsOnlyVitals(const Table& table)
{
    const auto isVital = [](const ColumnData& data) {
        // A sensor's raw wave may be called "hr" too, but no rate is this high.
        constexpr double highestRate = 300;
        if (median(known(data.values)) > highestRate) return false;
        return lowerCase(data.name()).contains("spo2") || hasWord(data.name(), "oxygen saturation hr pr bpm rate") ||
               isOneOf(lowerCase(data.column.unit), "bpm /min");
    };
    return std::ranges::any_of(table.columns, isVital) &&
           std::ranges::all_of(table.columns, [&isVital](const ColumnData& data) {
               return isVital(data) || hasWord(data.name(), "pulse puls motion pi");
           });
}

void convertToSeconds(ColumnData& time, const Table& table, Warnings& warnings)
{
    auto unit = timeUnitOf(time.column);
    if (!unit) {
        // No waveform is sampled as slowly as twice a second, and no vital sign as slowly as every ten seconds.
        const Seconds longestStep = holdsOnlyVitals(table) ? 9.5 : 0.5;
        const Series rises = risesOf(time.values);
        const double step = median(rises) * real(rises.size() + 1) / real(time.values.size());
        const char* guess = step < 1000 * longestStep ? "ms" : "us";
        unit = findUnit(step >= longestStep ? guess : "s");
        if (step >= 0.5)
            warnings.push_back(Message::tr("The time column \"%1\" names no unit, and was read as %2. If that is "
                                           "wrong, add the unit to its title or give the sampling rate.")
                                   .arg(time.name())
                                   .arg(unit->symbol));
    }
    for (double& value : time.values)
        value *= unit->size;
}

Seconds firstStamp(const ColumnData& time)
{
    const auto first = std::ranges::find_if_not(time.values, [](double value) { return std::isnan(value); });
    return first == time.values.end() ? 0 : *first;
}

Result<void> addTimedChannels(Recording& recording, const Table& table, std::vector<ColumnData> times)
{
    std::vector<const ColumnData*> clocks;
    clocks.reserve(table.columns.size());
    for (const ColumnData& signal : table.columns)
        clocks.push_back(&timeColumnFor(signal, times));
    Warnings guesses;
    Seconds origin = std::numeric_limits<Seconds>::infinity();
    for (ColumnData& time : times) {
        if (std::ranges::find(clocks, &time) == clocks.end()) continue;
        convertToSeconds(time, table, guesses);
        origin = std::min(origin, firstStamp(time));
    }
    if (!guesses.empty()) recording.warnings.push_back(guesses.front());

    Result<TimeBase> base;
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        if (i == 0 || clocks[i] != clocks[i - 1])
            base = TimeBase::of(clocks[i]->values, table.lines, origin, table.columns.size());
        if (!base) return std::unexpected(base.error());
        const ColumnData& signal = table.columns[i];
        recording.channels.push_back(
            {signal.name(), signal.column.unit, base->rate(), base->evenSamples(signal.values)});
    }
    return {};
}

} // namespace

Result<Recording> parseTableRecording(std::string_view text, std::optional<Hertz> rate)
{
    if (isMixedTable(text)) return parseMixedTable(text);
    const auto layout = findLayout(text);
    if (!layout) return std::unexpected(layout.error());
    auto read = readTable(text, *layout);
    if (!read) return std::unexpected(read.error());
    Table& table = *read;

    Recording recording;
    recording.format = FileFormat::DelimitedText;
    readNotes(text, recording);
    if (table.cutShort)
        recording.warnings.push_back(Message::tr("The file is cut short within its last row, which was left out."));
    dropEmptyColumns(table, recording.warnings);
    if (isDiary(table))
        return fail(ErrorKind::Format, Message::tr("This is a diary of blood-pressure readings, not a recording of "
                                                   "signals."));
    for (const ColumnData& data : table.columns)
        if (data.unreadable > 0)
            recording.warnings.push_back(
                Message::tr("Column \"%1\" has cells that are not numbers and count as missing: %2 in all, the first "
                            "being \"%3\" in line %4.")
                    .arg(data.name())
                    .arg(data.unreadable)
                    .arg(data.firstUnreadable)
                    .arg(data.firstUnreadableLine));

    auto times = takeTimeColumns(table, rate);
    if (table.columns.empty())
        return fail(ErrorKind::Format, Message::tr("The table has a time column, but no column of samples."));
    if (!times.empty()) {
        if (rate)
            recording.warnings.push_back(Message::tr("The table has a time column, so the given rate was not used."));
        if (const auto added = addTimedChannels(recording, table, std::move(times)); !added)
            return std::unexpected(added.error());
        return recording;
    }

    if (!rate)
        return fail(ErrorKind::NoRate, Message::tr("The table has no time column. Give its sampling rate, or add a "
                                                   "column with a title such as time_s."));
    for (const ColumnData& signal : table.columns)
        recording.channels.push_back(
            {signal.name(), signal.column.unit, *rate, {signal.values.begin(), signal.values.end()}});
    return recording;
}

} // namespace sphygma::formats

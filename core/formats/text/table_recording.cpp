#include "core/formats/text/table_recording.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formats/notes.h"
#include "core/formats/text/column_title.h"
#include "core/formats/text/delimited.h"
#include "core/formats/text/multirate_table.h"
#include "core/formats/text/table_layout.h"
#include "core/formats/text/time_base.h"
#include "core/formats/timeline.h"
#include "core/signal/statistics.h"
#include "core/signal/unit_names.h"

#include <algorithm>
#include <utility>

namespace sphygma::formats {
namespace {

/// The values read from one table column, and its count of non-numeric cells.
struct ColumnData {
    Column column;
    Series values;
    /// The time to add for each wrap of the clock, such as at midnight, so far.
    Seconds clockCarry = 0;
    Seconds lastClock = 0;
    std::size_t invalidCells = 0;
    std::size_t firstInvalidLine = 0;
    std::string firstInvalidCell;

    std::string name() const
    {
        return column.title.empty() ? "column " + std::to_string(column.index + 1) : column.title;
    }
};

/// The parsed columns of a table of samples, with the line number of each row.
struct SampleTable {
    std::vector<ColumnData> columns;
    std::vector<std::uint32_t> lines;
    bool isTruncated = false;
};

std::optional<double> parseColumnCell(std::string_view cell, ColumnData& data)
{
    if (data.column.kind == CellKind::Number) {
        if (cell.ends_with(data.column.suffix)) cell.remove_suffix(data.column.suffix.size());
        const auto number = parseNumber(cell, data.column.decimalMark);
        return number && std::abs(*number) < maxCellValue ? number : std::nullopt;
    }
    const auto clock = parseClockTime(cell);
    if (!clock) return std::nullopt;
    if (clock->time < data.lastClock - clock->cycle / 2) data.clockCarry += clock->cycle;
    data.lastClock = clock->time;
    return clock->time + data.clockCarry;
}

void appendColumnCell(ColumnData& data, const Row& row)
{
    const auto cell = row.cell(data.column.index);
    const auto value = parseColumnCell(cell, data);
    data.values.push_back(value.value_or(missing));
    if (value || isMissingValue(cell) || data.invalidCells++ > 0) return;
    data.firstInvalidLine = row.line;
    data.firstInvalidCell = cell.size() <= 40 ? cell : "…";
}

void dropLastRow(SampleTable& table)
{
    table.lines.pop_back();
    for (ColumnData& data : table.columns)
        data.values.pop_back();
}

Result<SampleTable> readSampleTable(std::string_view text, const TableLayout& layout)
{
    SampleTable table;
    for (const Column& column : layout.columns)
        table.columns.emplace_back().column = column;

    RowReader reader(text, layout.separator);
    std::size_t lastWidth = 0;
    std::size_t widthBefore = 0;
    double totalCells = 0;
    while (const Row* row = reader.next()) {
        if (row->line < layout.firstDataLine || (row->isComment() && !parseNumber(row->cell(1)))) continue;
        table.lines.push_back(static_cast<std::uint32_t>(row->line));
        widthBefore = std::exchange(lastWidth, row->cells.size());
        totalCells += toDouble(lastWidth);
        if (const double maxMissing = maxMissingSamples(totalCells);
            toDouble(table.lines.size() * table.columns.size()) > totalCells + maxMissing)
            return fail(ErrorKind::Format, Message::tr("Up to line %1, more than %2 cells are missing compared with "
                                                       "the widest rows. Save each recording in a separate file.")
                                               .arg(row->line)
                                               .arg(maxMissing));
        for (ColumnData& data : table.columns) {
            if (data.column.index >= lastWidth) break;
            data.values.resize(table.lines.size() - 1, missing);
            appendColumnCell(data, *row);
        }
    }
    for (ColumnData& data : table.columns)
        data.values.resize(table.lines.size(), missing);
    table.isTruncated = !text.ends_with('\n') && lastWidth < widthBefore;
    if (table.isTruncated) dropLastRow(table);
    return table;
}

/// Removes columns without numbers. An empty column whose title has a unit in brackets is kept, because it is a channel
/// whose lead was off throughout.
void dropEmptyColumns(SampleTable& table, Warnings& warnings)
{
    std::erase_if(table.columns, [&warnings](const ColumnData& data) {
        if (!std::ranges::all_of(data.values, [](double value) { return std::isnan(value); })) return false;
        if (data.column.unit.empty() || isTimeTitle(data.column.title)) return true;
        warnings.push_back(Message::tr("Column \"%1\" contains no numbers.").arg(data.name()));
        return data.values.empty() || data.invalidCells > 0 || !data.column.title.ends_with(']');
    });
}

/// Detects a blood pressure diary: systolic and diastolic columns, and a time of day that changes irregularly from row
/// to row.
bool isBloodPressureDiary(const SampleTable& table)
{
    const auto hasTitle = [&table](std::string_view starts) {
        return std::ranges::any_of(table.columns, [starts](const ColumnData& data) {
            return std::ranges::any_of(splitIntoWords(data.column.title), [starts](const std::string& word) {
                return isInWordList(word.substr(0, 3), starts);
            });
        });
    };
    const auto isIrregularClock = [](const ColumnData& data) {
        if (data.column.kind != CellKind::Clock) return false;
        std::size_t odd = 0;
        for (std::size_t i = 2; i < data.values.size(); ++i)
            if (std::abs(data.values[i] - 2 * data.values[i - 1] + data.values[i - 2]) > 5) ++odd;
        return 2 * odd > data.values.size();
    };
    return hasTitle("sys sis sbp") && hasTitle("dia dbp") && std::ranges::any_of(table.columns, isIrregularClock);
}

Series positiveDifferences(SeriesView values)
{
    Series rises;
    for (std::size_t i = 1; i < values.size(); ++i)
        if (values[i] > values[i - 1]) rises.push_back(values[i] - values[i - 1]);
    return rises;
}

bool advancesInMostRows(const ColumnData& time)
{
    return 2 * (positiveDifferences(time.values).size() + 1) > time.values.size();
}

std::optional<Unit> findTimeUnit(const Column& column)
{
    if (column.unit == "µS") return std::nullopt;
    const auto unit = findUnit(column.kind == CellKind::Clock ? "s" : column.unit);
    return unit && unit->quantity == Quantity::Time ? unit : std::nullopt;
}

/// Removes the time columns from the table and returns them, best first. A `rate` from the user takes precedence over a
/// time column that is coarse or whose unit would have to be guessed.
std::vector<ColumnData> extractTimeColumns(SampleTable& table, std::optional<Hertz> rate)
{
    const auto isTime = [&](const ColumnData& data) {
        if (data.column.kind == CellKind::Clock || isTimeTitle(data.column.title)) return true;
        const bool onlyRises =
            toDouble(positiveDifferences(data.values).size() + 1) >= 0.98 * toDouble(data.values.size());
        const bool leadsUntitled = table.columns.size() > 1 && data.column.index == 0 && data.column.title.empty();
        return onlyRises && (leadsUntitled || findTimeUnit(data.column));
    };
    std::vector<ColumnData> times;
    std::vector<ColumnData> signals;
    for (ColumnData& data : table.columns)
        (isTime(data) ? times : signals).push_back(std::move(data));
    table.columns = std::move(signals);

    std::erase_if(times, [&](const ColumnData& data) {
        const bool countsRows = data.column.title.empty() && median(positiveDifferences(data.values)) == 1;
        if (findTimeUnit(data.column)) return rate && !advancesInMostRows(data);
        return rate || countsRows || findUnit(data.column.unit);
    });
    // A date or a coarse time of day ranks below a more precise time column.
    std::ranges::stable_sort(times, std::greater{}, [](const ColumnData& data) {
        return std::tuple(!data.column.title.empty(), advancesInMostRows(data), findTimeUnit(data.column).has_value());
    });
    return times;
}

/// Pairs a column with the time column of the same prefix ("PPG_VALUE" with "PPG_TIME"), or else with the best time
/// column.
const ColumnData& findTimeColumn(const ColumnData& signal, std::span<const ColumnData> times)
{
    const auto words = splitIntoWords(signal.column.title);
    const auto own = std::ranges::find_if(times, [&words](const ColumnData& time) {
        const auto timeWords = splitIntoWords(time.column.title);
        return !words.empty() && timeWords.size() > 1 && timeWords.front() == words.front();
    });
    return own == times.end() ? times.front() : *own;
}

/// Detects a table such as a pulse oximeter's export, which has vital signs about once a second and no waveform.
bool hasOnlyVitalSigns(const SampleTable& table)
{
    const auto isVital = [](const ColumnData& data) {
        // A sensor's raw waveform may also be called "hr", but its values exceed any plausible heart rate.
        constexpr double highestRate = 300;
        if (median(withoutMissing(data.values)) > highestRate) return false;
        return lowerCase(data.name()).contains("spo2") || hasWord(data.name(), "oxygen saturation hr pr bpm rate") ||
               isInWordList(lowerCase(data.column.unit), "bpm /min");
    };
    return std::ranges::any_of(table.columns, isVital) &&
           std::ranges::all_of(table.columns, [&isVital](const ColumnData& data) {
               return isVital(data) || hasWord(data.name(), "pulse puls motion pi");
           });
}

void convertToSeconds(ColumnData& time, const SampleTable& table, Warnings& warnings)
{
    auto unit = findTimeUnit(time.column);
    if (!unit) {
        // The unit is guessed from the step size: waveforms are sampled faster than twice a second, and vital signs
        // faster than every ten seconds.
        const Seconds longestStep = hasOnlyVitalSigns(table) ? 9.5 : 0.5;
        const Series rises = positiveDifferences(time.values);
        const double step = median(rises) * toDouble(rises.size() + 1) / toDouble(time.values.size());
        const char* guess = step < 1000 * longestStep ? "ms" : "us";
        unit = findUnit(step >= longestStep ? guess : "s");
        if (step >= 0.5)
            //: %1 is a column header, %2 a unit symbol such as ms.
            warnings.push_back(Message::tr("The time column \"%1\" has no unit and was read as %2. If that is wrong, "
                                           "add the unit to the column header or specify the sampling rate.")
                                   .arg(time.name())
                                   .arg(unit->symbol));
    }
    for (double& value : time.values)
        value *= unit->size;
}

Seconds firstTimestamp(const ColumnData& time)
{
    const auto first = std::ranges::find_if_not(time.values, [](double value) { return std::isnan(value); });
    return first == time.values.end() ? 0 : *first;
}

Result<void> addTimedChannels(Recording& recording, const SampleTable& table, std::vector<ColumnData> times)
{
    std::vector<const ColumnData*> timeColumns;
    timeColumns.reserve(table.columns.size());
    for (const ColumnData& signal : table.columns)
        timeColumns.push_back(&findTimeColumn(signal, times));
    Warnings guesses;
    Seconds origin = std::numeric_limits<Seconds>::infinity();
    for (ColumnData& time : times) {
        if (std::ranges::find(timeColumns, &time) == timeColumns.end()) continue;
        convertToSeconds(time, table, guesses);
        origin = std::min(origin, firstTimestamp(time));
    }
    if (!guesses.empty()) recording.warnings.push_back(guesses.front());

    Result<TimeBase> base;
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        if (i == 0 || timeColumns[i] != timeColumns[i - 1])
            base = TimeBase::fromTimestamps(timeColumns[i]->values, table.lines, origin, table.columns.size());
        if (!base) return std::unexpected(base.error());
        const ColumnData& signal = table.columns[i];
        recording.channels.push_back({signal.name(), signal.column.unit, base->rate(), base->resample(signal.values)});
    }
    return {};
}

} // namespace

Result<Recording> parseTableRecording(std::string_view text, std::optional<Hertz> rate)
{
    if (isMultirateTable(text)) return parseMultirateTable(text);
    const auto layout = detectTableLayout(text);
    if (!layout) return std::unexpected(layout.error());
    auto read = readSampleTable(text, *layout);
    if (!read) return std::unexpected(read.error());
    SampleTable& table = *read;

    Recording recording;
    recording.format = FileFormat::DelimitedText;
    parseNotes(text, recording);
    if (table.isTruncated)
        recording.warnings.push_back(Message::tr("The file is truncated in its last row, which was skipped."));
    dropEmptyColumns(table, recording.warnings);
    if (isBloodPressureDiary(table))
        return fail(ErrorKind::Format, Message::tr("This file is a blood pressure diary, not a signal recording."));
    for (const ColumnData& data : table.columns)
        if (data.invalidCells > 0)
            recording.warnings.push_back(Message::tr("Column \"%1\" contains non-numeric cells, which were treated as "
                                                     "missing (count: %2). The first is \"%3\" in line %4.")
                                             .arg(data.name())
                                             .arg(data.invalidCells)
                                             .arg(data.firstInvalidCell)
                                             .arg(data.firstInvalidLine));

    auto times = extractTimeColumns(table, rate);
    if (table.columns.empty())
        return fail(ErrorKind::Format, Message::tr("The table has a time column, but no column of samples."));
    if (!times.empty()) {
        if (rate)
            recording.warnings.push_back(
                Message::tr("The table has a time column, so the sampling rate you specified was ignored."));
        if (const auto added = addTimedChannels(recording, table, std::move(times)); !added)
            return std::unexpected(added.error());
        return recording;
    }

    if (!rate)
        return fail(ErrorKind::NoSamplingRate, Message::tr("The table has no time column. Specify the sampling rate, "
                                                           "or add a column with a header such as time_s."));
    for (const ColumnData& signal : table.columns)
        recording.channels.push_back(
            {signal.name(), signal.column.unit, *rate, {signal.values.begin(), signal.values.end()}});
    return recording;
}

} // namespace sphygma::formats

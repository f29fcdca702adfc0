#include "core/formats/text/reference_table.h"

#include "core/base/paths.h"
#include "core/base/text.h"
#include "core/formats/encoding.h"
#include "core/formats/text/cells.h"
#include "core/formats/text/column_title.h"
#include "core/formats/text/delimited.h"
#include "core/signal/unit_names.h"

#include <algorithm>
#include <set>

namespace sphygma::formats {
namespace {

constexpr MmHg lowestReference = 15;
constexpr MmHg highestReference = 350;

constexpr std::string_view neutralWords =
    "id no name path ref reference blood pressure bp arterial in mmhg mm hg kpa k pa";

struct ReferenceColumns {
    std::size_t file = 0;
    std::size_t subject = 0;
    PerPressure<std::optional<std::size_t>> pressures;
    PerPressure<double> mmHgPerUnit{1, 1, 1};
};

std::optional<std::size_t> columnNamed(const Row& row, std::string_view list)
{
    const auto cell = std::ranges::find_if(row.cells, [list](std::string_view name) {
        // "mean HR" is not the mean pressure, nor "patient age" the subject.
        const auto fits = [list](const std::string& word) {
            return isOneOf(word, list) || isOneOf(word, neutralWords);
        };
        return hasWord(name, list) && std::ranges::all_of(wordsOf(name), fits);
    });
    if (cell == row.cells.end()) return std::nullopt;
    return cell - row.cells.begin();
}

void takeUnits(ReferenceColumns& columns, const Row& row)
{
    for (const Pressure pressure : allPressures)
        if (const auto column = columns.pressures[pressure])
            if (const auto unit = findUnit(unitInTitle(row.cell(*column)))) columns.mmHgPerUnit[pressure] = unit->size;
}

std::optional<ReferenceColumns> columnsOf(const Row& row)
{
    const auto file = columnNamed(row, "file filename recording");
    const auto subject = columnNamed(row, "subject patient person");
    const PerPressure pressures{columnNamed(row, "systolic sys sbp"), columnNamed(row, "mean map"),
                                columnNamed(row, "diastolic dia dbp")};
    if (!file || !subject || !pressures.systolic || !pressures.diastolic || pressures.systolic == pressures.diastolic)
        return std::nullopt;
    ReferenceColumns columns{*file, *subject, pressures};
    takeUnits(columns, row);
    return columns;
}

Result<ReferenceRow> referenceOf(const Row& row, const ReferenceColumns& columns, const std::filesystem::path& folder)
{
    std::string file = textOf(row.cell(columns.file));
    std::ranges::replace(file, '\\', '/');
    ReferenceRow reference{folder / pathFromUtf8(file), lowerCase(textOf(row.cell(columns.subject))), {}};
    if (reference.subject.empty())
        return fail(ErrorKind::Format, Message::tr("Line %1 names no subject.").arg(row.line));

    for (const Pressure pressure : allPressures) {
        const auto cell = columns.pressures[pressure] ? row.cell(*columns.pressures[pressure]) : "";
        if (pressure == Pressure::Mean && meansMissing(cell)) continue;
        const MmHg value = parseNumber(cell).value_or(0) * columns.mmHgPerUnit[pressure];
        if (value < lowestReference || value > highestReference)
            return fail(ErrorKind::Format,
                        Message::tr("Line %1 has \"%2\" in the column %3, which is no blood pressure.")
                            .arg(row.line)
                            .arg(cell)
                            .arg(nameOf(pressure)));
        reference.pressures[pressure] = value;
    }
    const auto& [systolic, mean, diastolic] = reference.pressures;
    if (*systolic <= *diastolic || (mean && (*mean >= *systolic || *mean <= *diastolic)))
        return fail(ErrorKind::Format,
                    Message::tr("In line %1 the pressures are not in the order systolic above mean above diastolic.")
                        .arg(row.line));
    return reference;
}

Result<ReferenceTable> parseReferenceTable(std::string_view text, const std::filesystem::path& folder)
{
    std::optional<ReferenceColumns> columns;
    std::optional<RowReader> reader;
    for (const char separator : {'\t', ';', ',', '|', blankSeparated}) {
        reader.emplace(text, separator);
        while (const Row* row = reader->next()) {
            columns = columnsOf(*row);
            if (columns) break;
        }
        if (columns) break;
    }
    if (!columns)
        return fail(
            ErrorKind::Format,
            Message::tr("No row names the columns file, subject, systolic and diastolic, as a reference table does."));

    ReferenceTable table;
    std::set<std::filesystem::path> listed;
    while (const Row* row = reader->next()) {
        if (row->isComment()) continue;
        if (const auto name = row->cell(columns->file);
            name.empty() || isOneOf(lowerCase(name), "total sum mean average")) {
            if (table.rows.empty()) takeUnits(*columns, *row);
            table.warnings.push_back(Message::tr("Line %1 names no recording and was left out.").arg(row->line));
            continue;
        }
        auto reference = referenceOf(*row, *columns, folder);
        if (!reference) return std::unexpected(reference.error());
        if (!listed.insert(reference->file.lexically_normal()).second)
            return fail(ErrorKind::Format,
                        Message::tr("Line %1 lists a recording for the second time.").arg(row->line));
        table.rows.push_back(std::move(*reference));
    }
    if (table.rows.empty()) return fail(ErrorKind::Format, Message::tr("The table lists no recordings."));
    return table;
}

} // namespace

Result<ReferenceTable> readReferenceTable(const std::filesystem::path& file)
{
    const auto text = readText(file);
    if (!text) return std::unexpected(text.error());
    auto table = parseReferenceTable(*text, file.parent_path());
    if (!table) return failIn(file, table.error());
    return table;
}

} // namespace sphygma::formats

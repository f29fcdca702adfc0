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

constexpr MmHg minReferencePressure = 15;
constexpr MmHg maxReferencePressure = 350;

constexpr std::string_view neutralWords =
    "id no name path ref reference blood pressure bp arterial in mmhg mm hg kpa k pa";

/// The column indices and pressure units of a reference table.
struct ReferenceColumns {
    std::size_t file = 0;
    std::size_t subject = 0;
    PerPressure<std::optional<std::size_t>> pressures;
    PerPressure<double> mmHgPerUnit{1, 1, 1};
};

std::optional<std::size_t> findReferenceColumn(const Row& row, std::string_view keywords)
{
    const auto cell = std::ranges::find_if(row.cells, [keywords](std::string_view name) {
        // Every word must be a keyword or neutral: "mean HR" is not the mean pressure, and "patient age" is not the
        // subject.
        const auto fits = [keywords](const std::string& word) {
            return isInWordList(word, keywords) || isInWordList(word, neutralWords);
        };
        return hasWord(name, keywords) && std::ranges::all_of(splitIntoWords(name), fits);
    });
    if (cell == row.cells.end()) return std::nullopt;
    return cell - row.cells.begin();
}

void parseReferenceUnits(ReferenceColumns& columns, const Row& row)
{
    for (const Pressure pressure : allPressures)
        if (const auto column = columns.pressures[pressure])
            if (const auto unit = findUnit(parseTitleUnit(row.cell(*column))))
                columns.mmHgPerUnit[pressure] = unit->size;
}

std::optional<ReferenceColumns> parseReferenceHeader(const Row& row)
{
    const auto file = findReferenceColumn(row, "file filename recording");
    const auto subject = findReferenceColumn(row, "subject patient person");
    const PerPressure pressures{findReferenceColumn(row, "systolic sys sbp"), findReferenceColumn(row, "mean map"),
                                findReferenceColumn(row, "diastolic dia dbp")};
    if (!file || !subject || !pressures.systolic || !pressures.diastolic || pressures.systolic == pressures.diastolic)
        return std::nullopt;
    ReferenceColumns columns{*file, *subject, pressures};
    parseReferenceUnits(columns, row);
    return columns;
}

Result<ReferenceRow> parseReferenceRow(const Row& row, const ReferenceColumns& columns,
                                       const std::filesystem::path& folder)
{
    std::string file = unescapeCell(row.cell(columns.file));
    std::ranges::replace(file, '\\', '/');
    ReferenceRow reference{folder / pathFromUtf8(file), lowerCase(unescapeCell(row.cell(columns.subject))), {}};
    if (reference.subject.empty())
        //: "Subject" is a participant in a study.
        return fail(ErrorKind::Format, Message::tr("The subject is missing in line %1.").arg(row.line));

    for (const Pressure pressure : allPressures) {
        const auto cell = columns.pressures[pressure] ? row.cell(*columns.pressures[pressure]) : "";
        if (pressure == Pressure::Mean && isMissingValue(cell)) continue;
        const MmHg value = parseNumber(cell).value_or(0) * columns.mmHgPerUnit[pressure];
        if (value < minReferencePressure || value > maxReferencePressure)
            return fail(ErrorKind::Format,
                        Message::tr("Line %1 has \"%2\" in column %3, which is not a valid blood pressure.")
                            .arg(row.line)
                            .arg(cell)
                            .arg(toString(pressure)));
        reference.pressures[pressure] = value;
    }
    const auto& [systolic, mean, diastolic] = reference.pressures;
    if (*systolic <= *diastolic || (mean && (*mean >= *systolic || *mean <= *diastolic)))
        return fail(
            ErrorKind::Format,
            Message::tr(
                "The pressures in line %1 are inconsistent: they must be in the order systolic > mean > diastolic.")
                .arg(row.line));
    return reference;
}

Result<ReferenceTable> parseReferenceTable(std::string_view text, const std::filesystem::path& folder)
{
    std::optional<ReferenceColumns> columns;
    std::optional<RowReader> reader;
    for (const char separator : {'\t', ';', ',', '|', whitespaceSeparator}) {
        reader.emplace(text, separator);
        while (const Row* row = reader->next()) {
            columns = parseReferenceHeader(*row);
            if (columns) break;
        }
        if (columns) break;
    }
    if (!columns)
        return fail(ErrorKind::Format, Message::tr("A reference table needs a header row with the columns file, "
                                                   "subject, systolic and diastolic. None was found."));

    ReferenceTable table;
    std::set<std::filesystem::path> listed;
    while (const Row* row = reader->next()) {
        if (row->isComment()) continue;
        if (const auto name = row->cell(columns->file);
            name.empty() || isInWordList(lowerCase(name), "total sum mean average")) {
            if (table.rows.empty()) parseReferenceUnits(*columns, *row);
            table.warnings.push_back(
                Message::tr("Line %1 was skipped because it does not name a recording.").arg(row->line));
            continue;
        }
        auto reference = parseReferenceRow(*row, *columns, folder);
        if (!reference) return std::unexpected(reference.error());
        if (!listed.insert(reference->file.lexically_normal()).second)
            return fail(ErrorKind::Format,
                        Message::tr("Line %1 repeats a recording that is already listed.").arg(row->line));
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
    if (!table) return failInFile(file, table.error());
    return table;
}

} // namespace sphygma::formats

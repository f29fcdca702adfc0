#include "app/exchange/diary/columns.h"

#include "app/exchange/diary/date_time_parser.h"
#include "app/exchange/formats/cell_text.h"
#include "app/exchange/formats/readings_csv.h"
#include "core/base/text.h"

#include <set>

namespace sphygma::exchange {
namespace {

/// The keywords that identify one field in a column title.
struct FieldKeywords {
    DiaryField field;
    /// `words` must match a whole word. `stems` may be part of a longer word, as in German compounds.
    std::string_view words;
    std::string_view stems;
};

/// The first match wins, so that "Irregular pulse" is not taken for the pulse rate.
constexpr auto fieldKeywords = std::to_array<FieldKeywords>({
    {DiaryField::Ignored,
     "birth dob born naissance nacimiento pp target goal ziel objectif objetivo limit exported export created modified "
     "sd std load sleep wake ox resp respiratory respiratoire respiratoria medication medicament medicacion",
     "geburt pulsdruck pulsee differenz spo2 atem medikament"},
    {DiaryField::Irregular, "ihb ihd afib af", "irregul unregelm arrhythm arritm arythm"},
    {DiaryField::Movement, "mov movement motion mouvement movimiento", "bewegung"},
    {DiaryField::Error, "error err ec erreur inv invalid", "fehler"},
    {DiaryField::Note, "note notes nota notas msg memo remark remarks remarque remarques",
     "comment coment kommentar notiz bemerkung anmerkung observa symptom sintoma"},
    {DiaryField::TimeZone, "timezone zone tz offset fuseau zona", "zeitzone"},
    {DiaryField::Systolic, "sys syst sbp pas tas sis sist upper oberer maxima alta", "systol sistol"},
    {DiaryField::Diastolic, "dia dias diast dbp pad tad lower unterer minima baja", "diastol"},
    {DiaryField::Pulse, "pulse puls pouls pulso hr hf fc pr bpm ppm lpm heart rate pul",
     "heartrate frequenz frequence frecuencia pulsa herzschlag"},
    {DiaryField::Mean, "map mad pam tam mean", "mitteldruck"},
    {DiaryField::Pressure, "bp rr ta pa pressure tension pression presion nibp", "blutdruck bloodpressure"},
    {DiaryField::Date, "date fecha datetime timestamp", "datum zeitpunkt zeitstempel"},
    {DiaryField::Time, "time zeit heure hora hour", "uhrzeit messzeit"},
    {DiaryField::DayPart, "moment momento period periode", "tageszeit"},
    {DiaryField::Device, "device model monitor appareil dispositivo aparato", "gerat geraet"},
    {DiaryField::Arm, "arm bras brazo", "messarm"},
    {DiaryField::Posture, "posture position postura posicion", "haltung"},
    {DiaryField::Person, "user person patient benutzer nutzer utilisateur usuario paciente", ""},
});

std::string normalizeTitle(std::string_view title)
{
    constexpr std::size_t maxTitleLength = 80;
    if (title.size() > maxTitleLength) return {};
    // An ASCII title keeps its case here, so that "MeasurementDate" can be split at the capital letter.
    const bool ascii = std::ranges::all_of(title, [](unsigned char c) { return c < 0x80; });
    return joined(splitIntoWords(ascii ? std::string(title) : normalizeText(title)), " ");
}

bool matchesKeywords(const FieldKeywords& known, std::string_view words)
{
    return std::ranges::any_of(split(words, " "), [&known](auto word) { return isInWordList(word, known.words); }) ||
           std::ranges::any_of(split(known.stems, " "), [words](auto stem) { return words.contains(stem); });
}

DiaryField detectField(std::string_view title)
{
    // "Día" is Spanish for "day", not short for "diastolic".
    if (isInWordList(title, "Día día DÍA")) return DiaryField::Ignored;
    const std::string words = normalizeTitle(title);
    if (words.contains("pulse pressure") || words.contains("presion de pulso") || words.contains("rate pressure"))
        return DiaryField::Ignored;
    if (words == "am pm") return DiaryField::DayPart;
    if (isInWordList(words, "name vorname nom prenom nombre")) return DiaryField::Person;
    const auto* known =
        std::ranges::find_if(fieldKeywords, [&words](const auto& each) { return matchesKeywords(each, words); });
    if (known == fieldKeywords.end()) return DiaryField::Ignored;
    return known->field == DiaryField::Systolic && matchesKeywords(*std::next(known), words) ? DiaryField::Pressure
                                                                                             : known->field;
}

bool isMostlyDigits(std::string_view cell)
{
    const auto digits = std::ranges::count_if(cell, [](char c) { return c >= '0' && c <= '9'; });
    return digits >= 2 && static_cast<std::size_t>(digits) * 2 >= cell.size();
}

std::vector<std::size_t> findColumns(std::span<const DiaryColumn> columns, DiaryField field)
{
    std::vector<std::size_t> indices;
    for (std::size_t i = 0; i < columns.size(); ++i)
        if (columns[i].field == field) indices.push_back(i);
    return indices;
}

bool isDerivedTitle(std::string_view title, const std::string& words)
{
    const bool extreme = hasWord(words, "min max") && !lowerCase(title).contains("/min");
    return extreme || title.contains("Ø") || title.contains("ø") || title.contains("⌀") ||
           matchesKeywords(
               {DiaryField::Ignored,
                "average avg mean moyenne moyen moy media promedio target goal ziel objectif objetivo limit",
                "mittel schnitt"},
               words);
}

/// Ignores columns of averages if the table also has individual readings, which would otherwise be counted twice.
void ignoreAverages(std::vector<DiaryColumn>& columns)
{
    const auto isAverage = [&](std::size_t place) { return columns[place].isDerived; };
    for (const DiaryField field :
         {DiaryField::Systolic, DiaryField::Diastolic, DiaryField::Pressure, DiaryField::Pulse}) {
        const auto places = findColumns(columns, field);
        if (std::ranges::all_of(places, isAverage)) continue;
        for (const std::size_t place : places)
            if (isAverage(place)) columns[place].field = DiaryField::Ignored;
    }
}

/// Assigns fields that are still missing to columns with less specific titles.
void assignFallbackFields(std::vector<DiaryColumn>& columns)
{
    const auto lacks = [&columns](DiaryField field) { return findColumns(columns, field).empty(); };
    for (DiaryColumn& column : columns) {
        const std::string words = normalizeTitle(column.title);
        const bool spare = column.field == DiaryField::Ignored ||
                           (words == "dia" && findColumns(columns, DiaryField::Diastolic).size() >
                                                  findColumns(columns, DiaryField::Systolic).size());
        if (spare && isInWordList(words, "day tag jour dia"))
            column.field = lacks(DiaryField::Date) ? DiaryField::Date : DiaryField::Ignored;
    }
    const bool noPressure = lacks(DiaryField::Pressure) && lacks(DiaryField::Systolic);
    for (DiaryColumn& column : columns) {
        if (!noPressure || column.field != DiaryField::Ignored) continue;
        if (findDayPart(column.title)) column.field = DiaryField::Pressure;
        if (column.words == "max") column.field = DiaryField::Systolic;
        if (column.words == "min") column.field = DiaryField::Diastolic;
    }
    if (lacks(DiaryField::Systolic) || lacks(DiaryField::Diastolic)) return;
    for (const std::size_t place : findColumns(columns, DiaryField::Pressure))
        columns[place].field = DiaryField::Ignored;
}

/// Chooses which of a field's columns (`candidates`) belongs to the reading whose pressure column is `starts[reading]`.
std::optional<std::size_t> findColumnForReading(std::span<const DiaryColumn> columns,
                                                std::span<const std::size_t> candidates,
                                                std::span<const std::size_t> starts, std::size_t reading)
{
    const auto dayPart = findDayPart(columns[starts[reading]].words);
    const auto alike = [&](std::size_t place) { return findDayPart(columns[place].words) == dayPart; };
    if (dayPart && std::ranges::count_if(candidates, alike) == 1 && std::ranges::count_if(starts, alike) == 1)
        return *std::ranges::find_if(candidates, alike);
    if (candidates.size() == starts.size()) return candidates[reading];
    // A time column precedes its readings, whereas a pulse or mean column follows its own reading.
    const auto after = std::ranges::upper_bound(candidates, starts[reading]);
    const DiaryField field = columns[candidates.front()].field;
    if (field != DiaryField::Pulse && field != DiaryField::Mean)
        return after == candidates.begin() ? *after : after[-1];
    const bool own = after != candidates.end() && (reading + 1 == starts.size() || *after < starts[reading + 1]);
    return own ? std::optional(*after) : std::nullopt;
}

void applyTitleContext(ReadingColumns& group, const std::string& words)
{
    group.dayPart = findDayPart(words);
    if (hasWord(words, "office clinic praxis cabinet consulta")) group.setting = clinical::MeasurementSetting::Office;
    if (hasWord(words, "left links gauche izquierdo")) group.arm = clinical::Arm::Left;
    if (hasWord(words, "right rechts droit derecho")) group.arm = clinical::Arm::Right;
    group.posture = parsePosture(words);
}

std::unexpected<Error> failWithColumnList(Message problem, std::span<const DiaryColumn> columns)
{
    std::vector<std::string> titles;
    for (const DiaryColumn& column : columns)
        if (!column.title.empty()) titles.push_back('"' + makeExcerpt(column.title).english() + '"');
    return fail(
        ErrorKind::Format,
        //: %1 is a sentence that states the problem, %2 a list of column headers.
        Message::tr("%1 The columns are %2. Assign them manually.").arg(std::move(problem)).arg(joined(titles, ", ")));
}

} // namespace

std::size_t countRecognizedFields(const SheetRow& row)
{
    if (row.cells.size() > maxDiaryColumns || std::ranges::any_of(row.cells, isMostlyDigits)) return 0;
    std::set<DiaryField> fields;
    for (const DiaryColumn& column : detectColumns(row, {}, CellTextMode::Lenient))
        fields.insert(column.field);
    fields.erase(DiaryField::Ignored);
    return fields.size();
}

std::vector<DiaryColumn> detectColumns(const SheetRow& titles, std::span<const SheetRow> groups, CellTextMode textMode)
{
    std::vector<DiaryColumn> columns;
    // A group title applies to all columns up to the next group title.
    std::vector<std::string> groupTitles(groups.size());
    for (std::size_t i = 0; i < titles.cells.size(); ++i) {
        std::string_view title = titles.cell(i);
        for (std::size_t row = 0; row < groups.size(); ++row) {
            if (groups[row].cell(i).empty()) continue;
            groupTitles[row] = groups[row].cell(i);
            if (titles.cell(i).empty()) title = groups[row].cell(i);
        }
        const std::string whole(trimmed(joined(groupTitles, " ") + ' ' + std::string(title)));
        const std::string words = normalizeTitle(whole);
        columns.push_back(
            {std::string(title),
             textMode != CellTextMode::Lenient && isDetailColumn(title) ? DiaryField::Detail : detectField(title),
             findPressureUnit(title).value_or(1),
             words,
             isDerivedTitle(whole, words),
             {}});
    }
    assignFallbackFields(columns);
    ignoreAverages(columns);
    return columns;
}

std::optional<std::size_t> ReadingColumns::findColumn(DiaryField field) const
{
    const auto found = columns.lower_bound(field);
    return found == columns.end() || found->first != field ? std::nullopt : std::optional(found->second);
}

Result<std::vector<ReadingColumns>> groupReadingColumns(std::span<const DiaryColumn> columns)
{
    const auto countColumns = [columns](DiaryField field) { return findColumns(columns, field).size(); };
    if (countColumns(DiaryField::Date) == 0)
        return failWithColumnList(Message::tr("No date column was recognised."), columns);
    const std::size_t count = countColumns(DiaryField::Systolic) + countColumns(DiaryField::Pressure);
    if (count == 0) return failWithColumnList(Message::tr("No blood pressure column was recognised."), columns);
    if (countColumns(DiaryField::Systolic) != countColumns(DiaryField::Diastolic) ||
        (countColumns(DiaryField::Pressure) > 0 && countColumns(DiaryField::Systolic) > 0))
        return failWithColumnList(Message::tr("The systolic and diastolic columns do not form pairs."), columns);

    const auto starts =
        findColumns(columns, countColumns(DiaryField::Pressure) > 0 ? DiaryField::Pressure : DiaryField::Systolic);
    std::vector<ReadingColumns> all(count);
    for (const DiaryField field : enumValues<DiaryField>()) {
        const auto places = findColumns(columns, field);
        const bool single = field >= DiaryField::Date && field <= DiaryField::Pulse;
        if (single && places.size() > count && field != DiaryField::DayPart && field != DiaryField::TimeZone)
            return failWithColumnList(
                Message::tr(R"(The columns "%1" and "%2" appear to contain the same kind of value.)")
                    .arg(makeExcerpt(columns[places[0]].title))
                    .arg(makeExcerpt(columns[places[1]].title)),
                columns);
        const bool shared = !single && places.size() != count;
        for (std::size_t slot = 0; slot < count; ++slot)
            for (const std::size_t place : places)
                if (shared || place == findColumnForReading(columns, places, starts, slot))
                    all[slot].columns.emplace(field, place);
    }
    for (std::size_t slot = 0; slot < count; ++slot)
        applyTitleContext(all[slot], columns[starts[slot]].words);
    return all;
}

} // namespace sphygma::exchange

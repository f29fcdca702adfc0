#include "core/exchange/diary/columns.h"

#include "core/base/text.h"
#include "core/exchange/diary/cell_text.h"
#include "core/exchange/diary/moments.h"
#include "core/exchange/readings_csv.h"

#include <set>

namespace sphygma::exchange {
namespace {

struct TitleWords {
    Field field;
    /// Whole words, and words that may end or begin a longer one, as German has them.
    std::string_view words;
    std::string_view stems;
};

/// The first that fits counts: "Irregular pulse" is no pulse.
constexpr auto titleWords = std::to_array<TitleWords>({
    {Field::Ignored,
     "birth dob born naissance nacimiento pp target goal ziel objectif objetivo limit exported export created modified "
     "sd std load sleep bed wake",
     "geburt pulsdruck pulsee differenz"},
    {Field::Irregular, "ihb ihd afib af", "irregul unregelm arrhythm arritm arythm"},
    {Field::Movement, "mov movement motion mouvement movimiento", "bewegung"},
    {Field::Error, "error err ec erreur inv invalid", "fehler"},
    {Field::Note, "note notes nota notas msg memo remark remarks remarque remarques",
     "comment coment kommentar notiz bemerkung anmerkung observa symptom sintoma"},
    {Field::Zone, "timezone zone tz offset fuseau zona", "zeitzone"},
    {Field::Systolic, "sys syst sbp pas tas sis sist upper oberer maxima", "systol sistol"},
    {Field::Diastolic, "dia dias diast dbp pad tad lower unterer minima", "diastol"},
    {Field::Pulse, "pulse puls pouls pulso hr hf fc pr bpm ppm lpm heart rate pul",
     "heartrate frequenz frequence frecuencia pulsa herzschlag"},
    {Field::Mean, "map mad pam tam mean", "mitteldruck"},
    {Field::Pressure, "bp rr ta pa pressure tension pression presion nibp", "blutdruck bloodpressure"},
    {Field::Date, "date fecha datetime timestamp", "datum zeitpunkt zeitstempel"},
    {Field::Time, "time zeit heure hora hour", "uhrzeit messzeit tageszeit"},
    {Field::Device, "device model monitor appareil dispositivo aparato", "gerat geraet"},
    {Field::Arm, "arm bras brazo", "messarm"},
    {Field::Posture, "posture position postura posicion", "haltung"},
    {Field::Person, "user person patient benutzer nutzer utilisateur usuario paciente", ""},
});

std::string titleWordsOf(std::string_view title)
{
    constexpr std::size_t longestTitle = 80;
    if (title.size() > longestTitle) return {};
    // The words of "MeasurementDate" part where its letters are not yet all small.
    const bool ascii = std::ranges::all_of(title, [](unsigned char c) { return c < 0x80; });
    return joined(wordsOf(ascii ? std::string(title) : plainOf(title)), " ");
}

bool fits(const TitleWords& known, std::string_view words)
{
    return std::ranges::any_of(split(words, " "), [&known](auto word) { return isOneOf(word, known.words); }) ||
           std::ranges::any_of(split(known.stems, " "), [words](auto stem) { return words.contains(stem); });
}

Field fieldNamedBy(std::string_view title)
{
    // Spanish for a day, and no pressure.
    if (isOneOf(title, "Día día DÍA")) return Field::Ignored;
    const std::string words = titleWordsOf(title);
    if (words.contains("pulse pressure") || words.contains("presion de pulso") || words.contains("rate pressure"))
        return Field::Ignored;
    const auto* known = std::ranges::find_if(titleWords, [&words](const auto& each) { return fits(each, words); });
    if (known == titleWords.end()) return Field::Ignored;
    return known->field == Field::Systolic && fits(*std::next(known), words) ? Field::Pressure : known->field;
}

bool isFigure(std::string_view cell)
{
    const auto digits = std::ranges::count_if(cell, [](char c) { return c >= '0' && c <= '9'; });
    return digits >= 2 && static_cast<std::size_t>(digits) * 2 >= cell.size();
}

std::vector<std::size_t> placesOf(std::span<const Column> columns, Field field)
{
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < columns.size(); ++i)
        if (columns[i].field == field) places.push_back(i);
    return places;
}

/// Beside single readings, a day's averages would count twice.
void ignoreAverages(std::vector<Column>& columns, const std::vector<std::string>& groups)
{
    const auto isAverage = [&](std::size_t place) {
        return hasWord(titleWordsOf(columns[place].title) + ' ' + titleWordsOf(groups[place]),
                       "average avg mean mittel mittelwert durchschnitt schnitt moyenne moyen moy media promedio min "
                       "max") &&
               !lowerCase(columns[place].title).contains("/min");
    };
    for (const Field field : {Field::Systolic, Field::Diastolic, Field::Pressure, Field::Pulse}) {
        const auto places = placesOf(columns, field);
        if (std::ranges::all_of(places, isAverage)) continue;
        for (const std::size_t place : places)
            if (isAverage(place)) columns[place].field = Field::Ignored;
    }
}

/// Where the plain titles leave a gap, the vaguer ones fill it.
void fillGaps(std::vector<Column>& columns)
{
    const auto lacks = [&columns](Field field) { return placesOf(columns, field).empty(); };
    for (Column& column : columns) {
        const std::string words = titleWordsOf(column.title);
        const bool spare =
            column.field == Field::Ignored ||
            (words == "dia" && placesOf(columns, Field::Diastolic).size() > placesOf(columns, Field::Systolic).size());
        if (spare && isOneOf(words, "day tag jour dia"))
            column.field = lacks(Field::Date) ? Field::Date : Field::Ignored;
    }
    const bool noPressure = lacks(Field::Pressure) && lacks(Field::Systolic);
    for (Column& column : columns)
        if (noPressure && column.field == Field::Ignored && dayPartIn(column.title)) column.field = Field::Pressure;
    if (lacks(Field::Systolic) || lacks(Field::Diastolic)) return;
    for (const std::size_t place : placesOf(columns, Field::Pressure))
        columns[place].field = Field::Ignored;
}

std::unexpected<Error> failListing(Message problem, std::span<const Column> columns)
{
    std::vector<std::string> titles;
    for (const Column& column : columns)
        if (!column.title.empty()) titles.push_back('"' + excerptOf(column.title).english() + '"');
    return fail(
        ErrorKind::Format,
        Message::tr("%1 The columns are %2. Assign them by hand.").arg(std::move(problem)).arg(joined(titles, ", ")));
}

} // namespace

std::size_t fieldsNamedIn(const SheetRow& row)
{
    if (row.cells.size() > mostDiaryColumns || std::ranges::any_of(row.cells, isFigure)) return 0;
    std::set<Field> fields;
    for (const Column& column : columnsOf(row, nullptr, Spelling::Loose))
        fields.insert(column.field);
    fields.erase(Field::Ignored);
    return fields.size();
}

std::vector<Column> columnsOf(const SheetRow& titles, const SheetRow* groups, Spelling spelling)
{
    std::vector<Column> columns;
    std::vector<std::string> groupOf;
    std::string group;
    // A lone title above the table is no group.
    const bool grouped = groups != nullptr && groups->cells.size() > 1;
    for (std::size_t i = 0; i < titles.cells.size(); ++i) {
        const std::string_view above = grouped ? groups->cell(i) : "";
        if (!above.empty()) group = above;
        const std::string_view title = titles.cell(i).empty() ? above : titles.cell(i);
        const auto dayPart = dayPartIn(title);
        columns.push_back({std::string(title),
                           spelling != Spelling::Loose && isDetail(title) ? Field::Detail : fieldNamedBy(title),
                           pressureUnitIn(title).value_or(1), dayPart ? dayPart : dayPartIn(group)});
        groupOf.push_back(group);
    }
    ignoreAverages(columns, groupOf);
    fillGaps(columns);
    return columns;
}

std::optional<std::size_t> Slot::columnOf(Field field) const
{
    const auto found = columns.lower_bound(field);
    return found == columns.end() || found->first != field ? std::nullopt : std::optional(found->second);
}

Result<std::vector<Slot>> slotsOf(std::span<const Column> columns)
{
    const auto countOf = [columns](Field field) { return placesOf(columns, field).size(); };
    if (countOf(Field::Date) == 0) return failListing(Message::tr("No column is known as the date."), columns);
    const std::size_t count = countOf(Field::Systolic) + countOf(Field::Pressure);
    if (count == 0) return failListing(Message::tr("No column is known as the pressure."), columns);
    if (countOf(Field::Systolic) != countOf(Field::Diastolic) ||
        (countOf(Field::Pressure) > 0 && countOf(Field::Systolic) > 0))
        return failListing(Message::tr("The systolic and diastolic columns do not pair up."), columns);

    std::vector<Slot> all(count);
    for (const Field field : allOf<Field>()) {
        const auto places = placesOf(columns, field);
        const bool oneEach = places.size() == count;
        const bool ofOneReading = field == Field::Pulse || field == Field::Mean;
        if (!oneEach && places.size() > 1 && (ofOneReading || field == Field::Date || field == Field::Time))
            return failListing(Message::tr("\"%1\" and \"%2\" seem to hold the same.")
                                   .arg(excerptOf(columns[places[0]].title))
                                   .arg(excerptOf(columns[places[1]].title)),
                               columns);
        for (std::size_t slot = 0; slot < count; ++slot)
            for (std::size_t i = 0; i < places.size(); ++i)
                if (oneEach ? i == slot : !ofOneReading) all[slot].columns.emplace(field, places[i]);
    }
    for (Slot& slot : all)
        slot.dayPart =
            columns[slot.columnOf(Field::Systolic).value_or(slot.columnOf(Field::Pressure).value_or(0))].dayPart;
    return all;
}

} // namespace sphygma::exchange

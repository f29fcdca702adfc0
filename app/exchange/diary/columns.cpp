#include "app/exchange/diary/columns.h"

#include "app/exchange/diary/moments.h"
#include "app/exchange/formats/cell_text.h"
#include "app/exchange/formats/readings_csv.h"
#include "core/base/text.h"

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
     "sd std load sleep wake ox resp respiratory respiratoire respiratoria medication medicament medicacion",
     "geburt pulsdruck pulsee differenz spo2 atem medikament"},
    {Field::Irregular, "ihb ihd afib af", "irregul unregelm arrhythm arritm arythm"},
    {Field::Movement, "mov movement motion mouvement movimiento", "bewegung"},
    {Field::Error, "error err ec erreur inv invalid", "fehler"},
    {Field::Note, "note notes nota notas msg memo remark remarks remarque remarques",
     "comment coment kommentar notiz bemerkung anmerkung observa symptom sintoma"},
    {Field::Zone, "timezone zone tz offset fuseau zona", "zeitzone"},
    {Field::Systolic, "sys syst sbp pas tas sis sist upper oberer maxima alta", "systol sistol"},
    {Field::Diastolic, "dia dias diast dbp pad tad lower unterer minima baja", "diastol"},
    {Field::Pulse, "pulse puls pouls pulso hr hf fc pr bpm ppm lpm heart rate pul",
     "heartrate frequenz frequence frecuencia pulsa herzschlag"},
    {Field::Mean, "map mad pam tam mean", "mitteldruck"},
    {Field::Pressure, "bp rr ta pa pressure tension pression presion nibp", "blutdruck bloodpressure"},
    {Field::Date, "date fecha datetime timestamp", "datum zeitpunkt zeitstempel"},
    {Field::Time, "time zeit heure hora hour", "uhrzeit messzeit"},
    {Field::DayPart, "moment momento period periode", "tageszeit"},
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
    if (words == "am pm") return Field::DayPart;
    if (isOneOf(words, "name vorname nom prenom nombre")) return Field::Person;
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

bool isDerived(std::string_view title, const std::string& words)
{
    const bool extreme = hasWord(words, "min max") && !lowerCase(title).contains("/min");
    return extreme || title.contains("Ø") || title.contains("ø") || title.contains("⌀") ||
           fits({Field::Ignored,
                 "average avg mean moyenne moyen moy media promedio target goal ziel objectif objetivo limit",
                 "mittel schnitt"},
                words);
}

/// Beside single readings, a day's averages would count twice.
void ignoreAverages(std::vector<Column>& columns)
{
    const auto isAverage = [&](std::size_t place) { return columns[place].derived; };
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
    for (Column& column : columns) {
        if (!noPressure || column.field != Field::Ignored) continue;
        if (dayPartIn(column.title)) column.field = Field::Pressure;
        if (column.words == "max") column.field = Field::Systolic;
        if (column.words == "min") column.field = Field::Diastolic;
    }
    if (lacks(Field::Systolic) || lacks(Field::Diastolic)) return;
    for (const std::size_t place : placesOf(columns, Field::Pressure))
        columns[place].field = Field::Ignored;
}

/// Which of the `places` of a field belongs to the reading whose pressure is at `starts[slot]`.
std::optional<std::size_t> placeFor(std::span<const Column> columns, std::span<const std::size_t> places,
                                    std::span<const std::size_t> starts, std::size_t slot)
{
    const auto dayPart = dayPartIn(columns[starts[slot]].words);
    const auto alike = [&](std::size_t place) { return dayPartIn(columns[place].words) == dayPart; };
    if (dayPart && std::ranges::count_if(places, alike) == 1 && std::ranges::count_if(starts, alike) == 1)
        return *std::ranges::find_if(places, alike);
    if (places.size() == starts.size()) return places[slot];
    // A time stands before its readings, and a pulse after its own.
    const auto after = std::ranges::upper_bound(places, starts[slot]);
    const Field field = columns[places.front()].field;
    if (field != Field::Pulse && field != Field::Mean) return after == places.begin() ? *after : after[-1];
    const bool own = after != places.end() && (slot + 1 == starts.size() || *after < starts[slot + 1]);
    return own ? std::optional(*after) : std::nullopt;
}

void describe(Slot& slot, const std::string& words)
{
    slot.dayPart = dayPartIn(words);
    if (hasWord(words, "office clinic praxis cabinet consulta")) slot.setting = clinical::Setting::Office;
    if (hasWord(words, "left links gauche izquierdo")) slot.arm = clinical::Arm::Left;
    if (hasWord(words, "right rechts droit derecho")) slot.arm = clinical::Arm::Right;
    slot.posture = postureIn(words);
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
    for (const Column& column : columnsOf(row, {}, Spelling::Loose))
        fields.insert(column.field);
    fields.erase(Field::Ignored);
    return fields.size();
}

std::vector<Column> columnsOf(const SheetRow& titles, std::span<const SheetRow> groups, Spelling spelling)
{
    std::vector<Column> columns;
    // A group's title holds up to the next.
    std::vector<std::string> open(groups.size());
    for (std::size_t i = 0; i < titles.cells.size(); ++i) {
        std::string_view title = titles.cell(i);
        for (std::size_t row = 0; row < groups.size(); ++row) {
            if (groups[row].cell(i).empty()) continue;
            open[row] = groups[row].cell(i);
            if (titles.cell(i).empty()) title = groups[row].cell(i);
        }
        const std::string whole(trimmed(joined(open, " ") + ' ' + std::string(title)));
        const std::string words = titleWordsOf(whole);
        columns.push_back({std::string(title),
                           spelling != Spelling::Loose && isDetail(title) ? Field::Detail : fieldNamedBy(title),
                           pressureUnitIn(title).value_or(1),
                           words,
                           isDerived(whole, words),
                           {}});
    }
    fillGaps(columns);
    ignoreAverages(columns);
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

    const auto starts = placesOf(columns, countOf(Field::Pressure) > 0 ? Field::Pressure : Field::Systolic);
    std::vector<Slot> all(count);
    for (const Field field : allOf<Field>()) {
        const auto places = placesOf(columns, field);
        const bool single = field >= Field::Date && field <= Field::Pulse;
        if (single && places.size() > count && field != Field::DayPart && field != Field::Zone)
            return failListing(Message::tr(R"("%1" and "%2" seem to hold the same.)")
                                   .arg(excerptOf(columns[places[0]].title))
                                   .arg(excerptOf(columns[places[1]].title)),
                               columns);
        const bool shared = !single && places.size() != count;
        for (std::size_t slot = 0; slot < count; ++slot)
            for (const std::size_t place : places)
                if (shared || place == placeFor(columns, places, starts, slot)) all[slot].columns.emplace(field, place);
    }
    for (std::size_t slot = 0; slot < count; ++slot)
        describe(all[slot], columns[starts[slot]].words);
    return all;
}

} // namespace sphygma::exchange

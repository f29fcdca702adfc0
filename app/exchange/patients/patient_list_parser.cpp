#include "app/exchange/patients/patient_list_parser.h"

#include "app/exchange/diary/sheet.h"
#include "app/exchange/formats/cell_text.h"
#include "app/records/folding.h"
#include "core/base/text.h"

#include <set>

namespace sphygma::exchange {
namespace {

using records::PatientListRow;

/// `Name` is the family name if there is a column of given names, and otherwise the whole name.
enum class PatientField : std::uint8_t { Id, RowNumber, FamilyName, GivenName, Name, DateOfBirth, Sex };

/// The titles of each field, folded and without spaces or punctuation.
constexpr auto patientTitles = std::to_array<std::pair<PatientField, std::string_view>>({
    {PatientField::Id,
     "id pid mrn patientid patid idpatient idpaciente iddupatient iddelpaciente patientnumber patientno patientnr "
     "hospitalnumber hospitalno nhsnumber medicalrecordnumber recordnumber chartnumber identifier patientenid "
     "patientennummer patientennr patnr ipp identifiant identifiantpatient numeropatient numerodepatient npatient "
     "nopatient numerodedossier ndossier nodossier nhc numerodehistoria numerodehistoriaclinica nohistoria "
     "historiaclinica numerodepaciente nopaciente identificador"},
    // These may only count the rows, so they are used if no column is clearly the ID.
    {PatientField::RowNumber, "number nummer numero nr no n num"},
    {PatientField::FamilyName,
     "family familyname lastname last surname nachname familienname zuname nomdefamille nomdusage apellido apellidos"},
    {PatientField::GivenName, "given givenname givennames firstname firstnames first forename forenames vorname "
                              "vornamen prenom prenoms nombredepila"},
    {PatientField::Name, "name nom nombre nombres fullname patient patientname patientenname paciente nomprenom "
                         "namevorname nombrecompleto apellidosnombre apellidosynombre"},
    {PatientField::DateOfBirth,
     "dob born birth birthdate birthday dateofbirth geburtsdatum gebdatum gebdat geb geboren "
     "geborenam geburtstag datedenaissance datenaissance naissance ddn nele neele "
     "fechadenacimiento fechanacimiento fechanac fnacimiento fnac nacimiento"},
    {PatientField::Sex, "sex gender geschlecht geschl sexe genre sexo genero"},
});

std::string foldCell(std::string_view cell)
{
    return records::splitFoldedWords(QString::fromUtf8(cell)).join(QString()).toStdString();
}

using PatientColumns = std::map<PatientField, std::size_t>;

/// Returns nothing unless the row names the ID, a name and the date of birth.
std::optional<PatientColumns> detectPatientColumns(const SheetRow& row)
{
    using enum PatientField;
    PatientColumns columns;
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        // A title may end in a hint, as in "Born (DD.MM.YYYY)".
        const std::string title = foldCell(row.cell(column).substr(0, row.cell(column).find('(')));
        for (const auto& [field, titles] : patientTitles)
            if (!title.empty() && isInWordList(title, titles)) columns.emplace(field, column);
    }
    const auto standIn = [&columns](PatientField substitute, PatientField missing) {
        if (columns.contains(substitute)) columns.emplace(missing, columns.at(substitute));
    };
    standIn(RowNumber, Id);
    if (columns.contains(GivenName))
        standIn(Name, FamilyName);
    else if (columns.contains(FamilyName))
        standIn(Name, GivenName);
    const bool isComplete = columns.contains(Id) && columns.contains(DateOfBirth) &&
                            (columns.contains(FamilyName) || columns.contains(Name));
    return isComplete ? std::optional(columns) : std::nullopt;
}

/// Parses the rows below the titles of one sheet.
class PatientRowParser {
public:
    PatientRowParser(PatientColumns columns, std::span<const SheetRow> rows, QDate today,
                     std::optional<DateOrder> order)
        : m_columns(std::move(columns)), m_today(today), m_order(order ? order : inferDateOrder(rows))
    {
        m_usesSpanishLetters =
            std::ranges::any_of(
                rows, [this](const SheetRow& row) { return foldCell(cell(row, PatientField::Sex)) == "h"; }) &&
            std::ranges::none_of(rows,
                                 [this](const SheetRow& row) { return foldCell(cell(row, PatientField::Sex)) == "f"; });
    }

    /// `titles` is the row with the column titles.
    Result<records::Patient> parse(const SheetRow& row, const SheetRow& titles) const
    {
        for (std::size_t column = titles.cells.size(); column < row.cells.size(); ++column)
            if (!row.cell(column).empty())
                return fail(ErrorKind::Format,
                            Message::tr("The row has more cells than the header, so its columns may be shifted."));
        return records::catchErrors([&] {
            const auto text = [&](PatientField field) { return QString::fromUtf8(cell(row, field)).simplified(); };
            records::Patient patient;
            patient.patientId = text(PatientField::Id);
            const bool isSplit = m_columns.contains(PatientField::FamilyName);
            const QString whole = text(PatientField::Name);
            patient.familyName = isSplit ? text(PatientField::FamilyName) : whole.section(u',', 0, 0);
            patient.givenName = isSplit ? text(PatientField::GivenName) : whole.section(u',', 1).trimmed();
            patient.dateOfBirth = parseBirthDate(cell(row, PatientField::DateOfBirth));
            patient.sex = parseSex(cell(row, PatientField::Sex), foldCell(cell(titles, PatientField::Sex)) == "sexo");
            return patient;
        });
    }

private:
    std::string_view cell(const SheetRow& row, PatientField field) const
    {
        const auto column = m_columns.find(field);
        return column != m_columns.end() ? row.cell(column->second) : std::string_view();
    }

    /// The parser allows a two-digit year to mean next year, which cannot be a year of birth.
    int pivotYear() const { return m_today.year() - 1; }

    std::optional<ParsedDateTime> parseDateCell(std::string_view text) const
    {
        // Unlike the date of a reading, a spreadsheet's serial date of birth may be far in the past.
        if (const int serial = QString::fromUtf8(text).toInt(); serial > 0 && text.size() == 5)
            return fromSerialDate(serial);
        auto parsed = parseDateTime(text, DateTimeHint::Date, pivotYear());
        if (const QDate packed = QDate::fromString(QString::fromUtf8(text), u"ddMMyyyy");
            (!parsed || parsed->day.year() < 1900 || parsed->day > m_today) && packed.isValid())
            return ParsedDateTime{packed, {}, {}, false, {}};
        return parsed;
    }

    /// Returns an order if some dates exist only in it, and none only in the other.
    std::optional<DateOrder> inferDateOrder(std::span<const SheetRow> rows) const
    {
        std::set<DateOrder> proven;
        for (const SheetRow& row : rows) {
            const auto date =
                parseDateCell(cell(row, PatientField::DateOfBirth)).value_or(ParsedDateTime()).ambiguousDate;
            if (!date || date->dotted) continue;
            const bool dayFirst = date->toDate(DateOrder::DayFirst, pivotYear()).isValid();
            if (dayFirst != date->toDate(DateOrder::MonthFirst, pivotYear()).isValid())
                proven.insert(dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst);
        }
        return proven.size() == 1 ? std::optional(*proven.begin()) : std::nullopt;
    }

    QDate parseBirthDate(std::string_view text) const
    {
        if (text.empty()) return {};
        const ParsedDateTime parsed = parseDateCell(text).value_or(ParsedDateTime());
        QDate day = parsed.day;
        if (const auto& date = parsed.ambiguousDate) {
            day = date->toDate(date->dotted ? DateOrder::DayFirst : m_order.value_or(DateOrder::DayFirst), pivotYear());
            if (const QDate other = date->toDate(DateOrder::MonthFirst, pivotYear()); !date->dotted && !m_order) {
                if (day.isValid() && other.isValid() && day != other)
                    records::throwError(ErrorKind::Format, Message::tr("The order of day and month in \"%1\" is not "
                                                                       "clear. Specify the date order.")
                                                               .arg(makeExcerpt(text)));
                day = std::max(day, other);
            }
        }
        if (!day.isValid())
            records::throwError(ErrorKind::Format,
                                Message::tr("\"%1\" is not a valid date of birth.").arg(makeExcerpt(text)));
        return day;
    }

    std::optional<records::Sex> parseSex(std::string_view text, bool isSpanish) const
    {
        const std::string word = foldCell(text);
        if (word.empty() || isInWordList(word, "u unknown unbekannt inconnu desconocido")) return std::nullopt;
        // In Spanish, H and M stand for hombre and mujer, but M and F for masculino and femenino.
        if (isInWordList(word, "f w 2 female woman weiblich frau feminin femme femenino mujer") ||
            (word == "m" && isSpanish && m_usesSpanishLetters))
            return records::Sex::Female;
        if (isInWordList(word, "m h v 1 male man mannlich maennlich mann herr masculin homme masculino hombre varon"))
            return records::Sex::Male;
        if (isInWordList(word, "x d o other diverse divers autre otro")) return records::Sex::Other;
        records::throwError(ErrorKind::Format, Message::tr("\"%1\" is not a recognised sex.").arg(makeExcerpt(text)));
    }

    PatientColumns m_columns;
    QDate m_today;
    std::optional<DateOrder> m_order;
    bool m_usesSpanishLetters = false;
};

bool isBlankRow(const SheetRow& row)
{
    return std::ranges::all_of(row.cells, [](const std::string& cell) { return trimmed(cell).empty(); });
}

} // namespace

Result<records::PatientListRows> readPatientList(const std::filesystem::path& file, QDate today,
                                                 std::optional<DateOrder> order)
{
    const auto sheets = readSheets(
        file, [](const SheetRow& row) { return detectPatientColumns(row).value_or(PatientColumns()).size(); });
    if (!sheets) return std::unexpected(sheets.error());
    records::PatientListRows patients;
    bool hasTitles = false;
    for (const Sheet& sheet : *sheets) {
        const auto titles =
            std::ranges::find_if(sheet.rows, [](const SheetRow& row) { return detectPatientColumns(row).has_value(); });
        if (titles == sheet.rows.end()) continue;
        hasTitles = true;
        const std::span rows(titles + 1, sheet.rows.end());
        const PatientRowParser parser(detectPatientColumns(*titles).value(), rows, today, order);
        for (const SheetRow& row : rows) {
            // A list that was printed to a file repeats its titles on each page.
            if (isBlankRow(row) || row.cells == titles->cells) continue;
            if (auto patient = parser.parse(row, *titles))
                patients.push_back({row.line, std::move(*patient), PatientListRow::Outcome::New, {}});
            else
                patients.push_back({row.line, {}, PatientListRow::Outcome::Rejected, patient.error().message});
        }
    }
    if (!hasTitles)
        return fail(ErrorKind::Format, Message::tr("No row has column titles for the patient ID, the name and the date "
                                                   "of birth, such as ID, Last name, First name and Date of birth."));
    return patients;
}

} // namespace sphygma::exchange

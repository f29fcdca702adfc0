#include "app/exchange/diary/fhir_sheet.h"

#include "app/exchange/formats/fhir_terms.h"
#include "app/records/store/failure.h"
#include "core/base/text.h"

#include <QJsonArray>

#include <map>

using namespace Qt::StringLiterals;

namespace sphygma::exchange {
namespace {

/// The columns of the sheet that a FHIR bundle is converted to.
enum class FhirColumn : std::uint8_t {
    Date,
    Systolic,
    Diastolic,
    Mean,
    Pulse,
    Note,
    Device,
    Person,
    Simulated,
    Doubtful,
    Irregular,
    Setting,
    Posture,
    Arm
};

constexpr auto namesOf(FhirColumn /*tag*/)
{
    return std::array{"date",   "systolic",  "diastolic", "mean",      "pulse",   "note",    "device",
                      "person", "simulated", "doubtful",  "irregular", "setting", "posture", "arm"};
}

std::string& fhirCell(SheetRow& row, FhirColumn column)
{
    row.cells.resize(namesOf(column).size());
    return row.cells[static_cast<std::size_t>(column)];
}

bool hasFhirCode(const QJsonValue& codings, QStringView code)
{
    const QJsonArray all = codings.toArray();
    return std::ranges::any_of(all, [code](const QJsonValue& each) { return each[u"code"].toString() == code; });
}

std::optional<FhirColumn> detectFhirQuantity(const QJsonValue& measured)
{
    for (const auto& [part, code] : {std::pair(FhirColumn::Systolic, fhir::systolic),
                                     {FhirColumn::Diastolic, fhir::diastolic},
                                     {FhirColumn::Mean, fhir::mean},
                                     {FhirColumn::Pulse, fhir::heartRate}})
        if (hasFhirCode(measured[u"code"][u"coding"], code.code)) return part;
    // These LOINC and SNOMED CT codes are variants such as seated, standing and supine pressure.
    for (const QJsonValue coding : measured[u"code"][u"coding"].toArray()) {
        const std::string code = coding[u"code"].toString().toStdString();
        if (isInWordList(code, "8459-0 8460-8 8461-6 76534-7 271649006 72313002")) return FhirColumn::Systolic;
        if (isInWordList(code, "8453-3 8454-1 8455-8 76535-4 271650006 1091811000000102")) return FhirColumn::Diastolic;
    }
    return std::nullopt;
}

/// Formats a FHIR Quantity with its unit and any comparator. The diary parser validates the text later.
std::string formatFhirQuantity(const QJsonValue& quantity)
{
    if (quantity[u"value"].isUndefined()) return {};
    return (quantity[u"comparator"].toString() + quantity[u"value"].toVariant().toString() + u' ' +
            quantity[u"code"].toString(quantity[u"unit"].toString()))
        .toStdString();
}

void flattenBundleEntries(const QJsonValue& entry, QJsonArray& entries)
{
    if (entry[u"resource"][u"resourceType"] != u"Bundle"_s) entries.append(entry);
    for (const QJsonValue inner : entry[u"resource"][u"entry"].toArray())
        flattenBundleEntries(inner, entries);
}

/// Converts the blood pressure and heart rate observations of a FHIR resource to the rows of a sheet.
class FhirBundleReader {
public:
    explicit FhirBundleReader(const QJsonObject& resource)
    {
        QJsonArray entries;
        flattenBundleEntries(QJsonObject{{u"resource"_s, resource}}, entries);
        m_simulated = hasFhirCode(resource[u"meta"][u"security"], fhir::testData.code);
        for (const QJsonValue entry : entries)
            if (entry[u"resource"][u"resourceType"] == u"Patient"_s) addPatient(entry);
        std::size_t line = 0;
        for (const QJsonValue entry : entries)
            if (++line; entry[u"resource"][u"resourceType"] == u"Observation"_s)
                addObservation(entry[u"resource"], line);
    }

    Sheet takeSheet()
    {
        Sheet sheet;
        sheet.textMode = CellTextMode::Exact;
        sheet.birthDates = m_birthDates;
        constexpr auto titles = namesOf(FhirColumn{});
        sheet.rows.push_back({0, {titles.begin(), titles.end()}});
        for (SheetRow& row : m_rows)
            if (row.error || !fhirCell(row, FhirColumn::Systolic).empty() ||
                !fhirCell(row, FhirColumn::Diastolic).empty())
                sheet.rows.push_back(std::move(row));
        if (sheet.rows.size() == 1)
            records::throwError(ErrorKind::Format,
                                Message::tr("This FHIR file contains no blood pressure observations."));
        return sheet;
    }

private:
    void addPatient(const QJsonValue& entry)
    {
        const QString id = entry[u"resource"][u"id"].toString();
        const QString number = entry[u"resource"][u"identifier"][0][u"value"].toString(id);
        m_patients[entry[u"fullUrl"].toString()] = m_patients[u"Patient/"_s + id] = number;
        if (const QString born = entry[u"resource"][u"birthDate"].toString(); !born.isEmpty())
            m_birthDates.push_back(born.toStdString());
    }

    void addObservation(const QJsonValue& observation, std::size_t line)
    {
        std::map<FhirColumn, std::string> values;
        QJsonArray measured = observation[u"component"].toArray();
        measured.append(observation);
        for (const QJsonValue each : std::as_const(measured))
            if (const auto part = detectFhirQuantity(each)) values[*part] = formatFhirQuantity(each[u"valueQuantity"]);
        const bool pressure = values.contains(FhirColumn::Systolic) || values.contains(FhirColumn::Diastolic) ||
                              hasFhirCode(observation[u"code"][u"coding"], fhir::panel.code);
        const QString status = observation[u"status"].toString();
        const bool withdrawn = status == u"entered-in-error" || status == u"cancelled";
        const bool inMmHg = std::ranges::any_of(std::as_const(measured), [](const QJsonValue& each) {
            return each[u"valueQuantity"][u"code"].toString() == fhir::mmHg.code;
        });
        if (values.empty() && inMmHg) {
            m_rows.push_back(
                {line, {}, Message::tr("The observation's codes are not recognised as blood pressure codes.")});
            return;
        }
        if (!pressure && (withdrawn || values.empty())) return;
        if (withdrawn || std::ranges::all_of(values, [](const auto& value) { return value.second.empty(); })) {
            if (pressure)
                m_rows.push_back(
                    {line,
                     {},
                     //: %1 is a FHIR status code, such as "cancelled".
                     withdrawn ? Message::tr("The observation's status is \"%1\".").arg(records::verbatim(status))
                               : Message::tr("The observation has no values.")});
            return;
        }
        SheetRow& row = findOrAddRow(observation, values);
        for (const auto& [part, text] : values)
            fhirCell(row, part) = text;
        if (row.line == 0 || pressure) row.line = line;
        if (pressure) fillDetails(row, observation);
        m_budget.spend(row);
    }

    /// Returns the row of the same patient and time if it still lacks these values, and otherwise a new row.
    SheetRow& findOrAddRow(const QJsonValue& observation, const std::map<FhirColumn, std::string>& values)
    {
        const QString time = observation[u"effectiveDateTime"].toString(
            observation[u"effectiveInstant"].toString(observation[u"effectivePeriod"][u"start"].toString()));
        const QString subject = observation[u"subject"][u"reference"].toString(
            observation[u"subject"][u"identifier"][u"value"].toString(observation[u"subject"][u"display"].toString()));
        const QString person = m_patients.contains(subject) ? m_patients[subject] : subject;
        const auto [known, isNew] = m_latestRows.try_emplace({person, time}, m_rows.size());
        if (!isNew && std::ranges::all_of(values, [&, place = known->second](const auto& value) {
                return fhirCell(m_rows[place], value.first).empty();
            }))
            return m_rows[known->second];
        known->second = m_rows.size();
        SheetRow& row = m_rows.emplace_back();
        fhirCell(row, FhirColumn::Date) = time.toStdString();
        fhirCell(row, FhirColumn::Person) = person.toStdString();
        return row;
    }

    void fillDetails(SheetRow& row, const QJsonValue& observation) const
    {
        const auto set = [&row](FhirColumn part, const QString& text) { fhirCell(row, part) = text.toStdString(); };
        QStringList notes;
        for (const QJsonValue note : observation[u"note"].toArray())
            if (note[u"authorString"].toString() != fhir::generatedNoteAuthor) notes.append(note[u"text"].toString());
        set(FhirColumn::Note, notes.join(u'\n'));
        set(FhirColumn::Device, observation[u"device"][u"display"].toString());
        if (m_simulated || hasFhirCode(observation[u"meta"][u"security"], fhir::testData.code))
            set(FhirColumn::Simulated, u"yes"_s);
        if (observation[u"status"] == u"preliminary"_s) set(FhirColumn::Doubtful, u"yes"_s);
        for (const auto arm : enumValues<clinical::Arm>())
            if (hasFhirCode(observation[u"bodySite"][u"coding"], fhir::bodySite(arm).code))
                fhirCell(row, FhirColumn::Arm) = toString(arm);
        QJsonArray tags = observation[u"meta"][u"tag"].toArray();
        for (const QJsonValue category : observation[u"category"].toArray())
            tags.append(category[u"coding"][0]);
        for (const QJsonValue tag : tags) {
            const QString system = tag[u"system"].toString();
            if (!system.startsWith(fhir::tagSystemPrefix)) continue;
            if (const auto part = parseEnum<FhirColumn>(system.mid(fhir::tagSystemPrefix.size()).toStdString());
                part >= FhirColumn::Doubtful)
                set(*part, tag[u"code"].toString());
        }
    }

    bool m_simulated = false;
    std::map<QString, QString> m_patients;
    std::vector<std::string> m_birthDates;
    std::map<std::pair<QString, QString>, std::size_t> m_latestRows;
    std::vector<SheetRow> m_rows;
    CellBudget m_budget;
};

} // namespace

Sheet parseFhirSheet(const QJsonObject& resource)
{
    return FhirBundleReader(resource).takeSheet();
}

} // namespace sphygma::exchange

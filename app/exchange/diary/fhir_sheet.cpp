#include "app/exchange/diary/fhir_sheet.h"

#include "app/exchange/formats/fhir_terms.h"
#include "app/records/store/failure.h"
#include "core/base/text.h"

#include <QJsonArray>

#include <map>

using namespace Qt::StringLiterals;

namespace sphygma::exchange {
namespace {

enum class Part : std::uint8_t {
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

constexpr auto namesOf(Part /*tag*/)
{
    return std::array{"date",   "systolic",  "diastolic", "mean",      "pulse",   "note",    "device",
                      "person", "simulated", "doubtful",  "irregular", "setting", "posture", "arm"};
}

std::string& partOf(SheetRow& row, Part part)
{
    row.cells.resize(namesOf(part).size());
    return row.cells[static_cast<std::size_t>(part)];
}

bool holdsCode(const QJsonValue& codings, QStringView code)
{
    const QJsonArray all = codings.toArray();
    return std::ranges::any_of(all, [code](const QJsonValue& each) { return each[u"code"].toString() == code; });
}

std::optional<Part> quantityIn(const QJsonValue& measured)
{
    for (const auto& [part, code] : {std::pair(Part::Systolic, fhir::systolic),
                                     {Part::Diastolic, fhir::diastolic},
                                     {Part::Mean, fhir::mean},
                                     {Part::Pulse, fhir::heartRate}})
        if (holdsCode(measured[u"code"][u"coding"], code.code)) return part;
    // Seated, standing, supine and so on, in LOINC and SNOMED CT.
    for (const QJsonValue coding : measured[u"code"][u"coding"].toArray()) {
        const std::string code = coding[u"code"].toString().toStdString();
        if (isOneOf(code, "8459-0 8460-8 8461-6 76534-7 271649006 72313002")) return Part::Systolic;
        if (isOneOf(code, "8453-3 8454-1 8455-8 76535-4 271650006 1091811000000102")) return Part::Diastolic;
    }
    return std::nullopt;
}

/// With its unit and any comparator, which the diary's reader then judges.
std::string textOfQuantity(const QJsonValue& quantity)
{
    if (quantity[u"value"].isUndefined()) return {};
    return (quantity[u"comparator"].toString() + quantity[u"value"].toVariant().toString() + u' ' +
            quantity[u"code"].toString(quantity[u"unit"].toString()))
        .toStdString();
}

void gatherEntries(const QJsonValue& entry, QJsonArray& entries)
{
    if (entry[u"resource"][u"resourceType"] != u"Bundle"_s) entries.append(entry);
    for (const QJsonValue inner : entry[u"resource"][u"entry"].toArray())
        gatherEntries(inner, entries);
}

class BundleReader {
public:
    explicit BundleReader(const QJsonObject& resource)
    {
        QJsonArray entries;
        gatherEntries(QJsonObject{{u"resource"_s, resource}}, entries);
        m_simulated = holdsCode(resource[u"meta"][u"security"], fhir::testData.code);
        for (const QJsonValue entry : entries)
            if (entry[u"resource"][u"resourceType"] == u"Patient"_s) learnPatient(entry);
        std::size_t line = 0;
        for (const QJsonValue entry : entries)
            if (++line; entry[u"resource"][u"resourceType"] == u"Observation"_s) add(entry[u"resource"], line);
    }

    Sheet take()
    {
        Sheet sheet;
        sheet.spelling = Spelling::Exact;
        sheet.births = m_births;
        constexpr auto titles = namesOf(Part{});
        sheet.rows.push_back({0, {titles.begin(), titles.end()}});
        for (SheetRow& row : m_rows)
            if (row.fault || !partOf(row, Part::Systolic).empty() || !partOf(row, Part::Diastolic).empty())
                sheet.rows.push_back(std::move(row));
        if (sheet.rows.size() == 1)
            records::refuse(ErrorKind::Format, Message::tr("This FHIR file holds no observation of blood pressure."));
        return sheet;
    }

private:
    void learnPatient(const QJsonValue& entry)
    {
        const QString id = entry[u"resource"][u"id"].toString();
        const QString number = entry[u"resource"][u"identifier"][0][u"value"].toString(id);
        m_patients[entry[u"fullUrl"].toString()] = m_patients[u"Patient/"_s + id] = number;
        if (const QString born = entry[u"resource"][u"birthDate"].toString(); !born.isEmpty())
            m_births.push_back(born.toStdString());
    }

    void add(const QJsonValue& observation, std::size_t line)
    {
        std::map<Part, std::string> values;
        QJsonArray measured = observation[u"component"].toArray();
        measured.append(observation);
        for (const QJsonValue each : std::as_const(measured))
            if (const auto part = quantityIn(each)) values[*part] = textOfQuantity(each[u"valueQuantity"]);
        const bool pressure = values.contains(Part::Systolic) || values.contains(Part::Diastolic) ||
                              holdsCode(observation[u"code"][u"coding"], fhir::panel.code);
        const QString status = observation[u"status"].toString();
        const bool withdrawn = status == u"entered-in-error" || status == u"cancelled";
        const bool inMmHg = std::ranges::any_of(std::as_const(measured), [](const QJsonValue& each) {
            return each[u"valueQuantity"][u"code"].toString() == fhir::mmHg.code;
        });
        if (values.empty() && inMmHg) {
            m_rows.push_back({line, {}, Message::tr("Its codes are not known as those of a blood pressure.")});
            return;
        }
        if (!pressure && (withdrawn || values.empty())) return;
        if (withdrawn || std::ranges::all_of(values, [](const auto& value) { return value.second.empty(); })) {
            if (pressure)
                m_rows.push_back({line,
                                  {},
                                  withdrawn ? Message::tr("Its status is \"%1\".").arg(records::verbatim(status))
                                            : Message::tr("The observation has no values.")});
            return;
        }
        SheetRow& row = rowFor(observation, values);
        for (const auto& [part, text] : values)
            partOf(row, part) = text;
        if (row.line == 0 || pressure) row.line = line;
        if (pressure) describe(row, observation);
        m_budget.spend(row);
    }

    /// That of the same patient and time which still lacks these values, or a new one.
    SheetRow& rowFor(const QJsonValue& observation, const std::map<Part, std::string>& values)
    {
        const QString time = observation[u"effectiveDateTime"].toString(
            observation[u"effectiveInstant"].toString(observation[u"effectivePeriod"][u"start"].toString()));
        const QString subject = observation[u"subject"][u"reference"].toString(
            observation[u"subject"][u"identifier"][u"value"].toString(observation[u"subject"][u"display"].toString()));
        const QString person = m_patients.contains(subject) ? m_patients[subject] : subject;
        const auto [known, fresh] = m_latest.try_emplace({person, time}, m_rows.size());
        if (!fresh && std::ranges::all_of(values, [&, place = known->second](const auto& value) {
                return partOf(m_rows[place], value.first).empty();
            }))
            return m_rows[known->second];
        known->second = m_rows.size();
        SheetRow& row = m_rows.emplace_back();
        partOf(row, Part::Date) = time.toStdString();
        partOf(row, Part::Person) = person.toStdString();
        return row;
    }

    void describe(SheetRow& row, const QJsonValue& observation) const
    {
        const auto set = [&row](Part part, const QString& text) { partOf(row, part) = text.toStdString(); };
        QStringList notes;
        for (const QJsonValue note : observation[u"note"].toArray())
            if (note[u"authorString"].toString() != fhir::ownRemark) notes.append(note[u"text"].toString());
        set(Part::Note, notes.join(u'\n'));
        set(Part::Device, observation[u"device"][u"display"].toString());
        if (m_simulated || holdsCode(observation[u"meta"][u"security"], fhir::testData.code))
            set(Part::Simulated, u"yes"_s);
        if (observation[u"status"] == u"preliminary"_s) set(Part::Doubtful, u"yes"_s);
        for (const auto arm : allOf<clinical::Arm>())
            if (holdsCode(observation[u"bodySite"][u"coding"], fhir::siteOf(arm).code))
                partOf(row, Part::Arm) = nameOf(arm);
        for (const QJsonValue tag : observation[u"meta"][u"tag"].toArray()) {
            const QString system = tag[u"system"].toString();
            if (!system.startsWith(fhir::ownTags)) continue;
            if (const auto part = named<Part>(system.mid(fhir::ownTags.size()).toStdString()); part >= Part::Doubtful)
                set(*part, tag[u"code"].toString());
        }
    }

    bool m_simulated = false;
    std::map<QString, QString> m_patients;
    std::vector<std::string> m_births;
    std::map<std::pair<QString, QString>, std::size_t> m_latest;
    std::vector<SheetRow> m_rows;
    CellBudget m_budget;
};

} // namespace

Sheet fhirSheetOf(const QJsonObject& resource)
{
    return BundleReader(resource).take();
}

} // namespace sphygma::exchange

#include "app/exchange/research.h"

#include "app/records/readings/summary.h"

#include <QRandomGenerator>

using namespace Qt::StringLiterals;

namespace sphygma::exchange {
namespace {

template <NamedEnum Enum>
QString researchCell(std::optional<Enum> choice)
{
    return choice ? QString::fromLatin1(toString(*choice)) : QString();
}

std::string formatResearchRows(const records::PatientChart& chart, std::size_t subject, CsvSeparator separator)
{
    // Ages are capped, because so few people are older that the age could identify them.
    constexpr int maxAge = 90;
    const qint64 shiftDays = qint64{-7} * QRandomGenerator::system()->bounded(1, 53);
    // All rows get the same age. A change of age between rows would reveal the birthday, and with it the date shift.
    const int age = std::min(maxAge, chart.patient.ageOn(chart.readings.front().at.date()));
    std::string rows;
    for (const records::Reading& reading : chart.readings) {
        const clinical::Vitals numbers = roundedVitals(reading.vitals.value());
        rows += formatCsvRow({u"S%1"_s.arg(subject), researchCell(chart.patient.sex), QString::number(age),
                              reading.at.date().addDays(shiftDays).toString(Qt::ISODate),
                              reading.at.time().toString(u"HH:mm"), formatCsvNumber(numbers.systolic, separator),
                              formatCsvNumber(numbers.diastolic, separator), formatCsvNumber(numbers.mean, separator),
                              formatCsvNumber(numbers.pulse, separator), researchCell(std::optional(reading.setting)),
                              researchCell(std::optional(reading.source)), researchCell(reading.arm),
                              researchCell(reading.posture), researchCell(reading.cuff),
                              reading.irregular ? u"yes"_s : u"no"_s, reading.simulated ? u"yes"_s : u"no"_s,
                              researchCell(findExclusionReason(reading, chart.preferences))},
                             separator);
    }
    return rows;
}

} // namespace

Result<ResearchTable> exportResearchTable(records::Records& records, std::vector<records::PatientKey> patients,
                                          const ExportSelection& selection, CsvSeparator separator)
{
    using records::unwrap;
    return records::catchErrors([&] {
        constexpr auto action = records::AuditAction::ExportForResearch;
        std::ranges::sort(patients);
        patients.erase(std::ranges::unique(patients).begin(), patients.end());
        for (const records::PatientKey patient : patients)
            unwrap(records.logAccess(records::Permission::Administration, action, patient));
        if (patients.empty()) {
            unwrap(records.write(records::Permission::Administration, action,
                                 [&patients](records::AuditedTransaction& transaction) {
                                     for (const records::Row& row :
                                          transaction.db().rows("SELECT id FROM patients WHERE merged_into IS NULL"))
                                         patients.push_back(records::PatientKey{row.integer("id")});
                                 }));
        }
        std::shuffle(patients.begin(), patients.end(), *QRandomGenerator::system());

        const QString titles = u"subject sex age date time systolic diastolic mean pulse setting source arm posture "
                               "cuff irregular simulated left_out"_s;
        ResearchTable table{std::string(byteOrderMark) + formatCsvRow(titles.split(u' '), separator)};
        for (const records::PatientKey patient : patients) {
            records::PatientChart chart =
                applySelection(unwrap(loadChart(records, patient, records::AccessPurpose::Refresh)), selection);
            std::erase_if(chart.readings,
                          [](const records::Reading& reading) { return !reading.vitals || !isExportable(reading); });
            if (chart.readings.empty()) continue;
            table.csv += formatResearchRows(chart, ++table.patients, separator);
            table.readings += chart.readings.size();
        }
        return table;
    });
}

} // namespace sphygma::exchange

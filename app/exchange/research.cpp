#include "app/exchange/research.h"

#include "app/records/readings/summary.h"

#include <QRandomGenerator>

using namespace Qt::StringLiterals;

namespace sphygma::exchange {
namespace {

template <Named Enum>
QString researchCell(std::optional<Enum> choice)
{
    return choice ? QString::fromLatin1(nameOf(*choice)) : QString();
}

std::string researchRowsOf(const records::Chart& chart, std::size_t subject, Separator separator)
{
    // So few are older that the age would name them.
    constexpr int oldest = 90;
    const qint64 shiftDays = qint64{-7} * QRandomGenerator::system()->bounded(1, 53);
    // One age for all rows: its step would give the birthday away, and with it the shift.
    const int age = std::min(oldest, chart.patient.ageOn(chart.readings.front().at.date()));
    std::string rows;
    for (const records::Reading& reading : chart.readings) {
        const clinical::Vitals numbers = shown(reading.vitals.value());
        rows +=
            csvRowOf({u"S%1"_s.arg(subject), researchCell(chart.patient.sex), QString::number(age),
                      reading.at.date().addDays(shiftDays).toString(Qt::ISODate), reading.at.time().toString(u"HH:mm"),
                      csvNumber(numbers.systolic, separator), csvNumber(numbers.diastolic, separator),
                      csvNumber(numbers.mean, separator), csvNumber(numbers.pulse, separator),
                      researchCell(std::optional(reading.setting)), researchCell(std::optional(reading.source)),
                      researchCell(reading.arm), researchCell(reading.posture), researchCell(reading.cuff),
                      reading.irregular ? u"yes"_s : u"no"_s, reading.simulated ? u"yes"_s : u"no"_s,
                      researchCell(whyLeftOut(reading, chart.preferences))},
                     separator);
    }
    return rows;
}

} // namespace

Result<ResearchTable> researchTableOf(records::Records& records, std::vector<records::PatientKey> patients,
                                      const Selection& selection, Separator separator)
{
    using records::must;
    return records::attempt([&] {
        constexpr auto action = records::Action::ExportForResearch;
        std::ranges::sort(patients);
        patients.erase(std::ranges::unique(patients).begin(), patients.end());
        for (const records::PatientKey patient : patients)
            must(records.note(records::Right::Administer, action, patient));
        if (patients.empty()) {
            must(records.write(records::Right::Administer, action, [&patients](records::Ledger& ledger) {
                for (const records::Row& row : ledger.db().rows("SELECT id FROM patients WHERE merged_into IS NULL"))
                    patients.push_back(records::PatientKey{row.whole("id")});
            }));
        }
        std::shuffle(patients.begin(), patients.end(), *QRandomGenerator::system());

        const QString titles = u"subject sex age date time systolic diastolic mean pulse setting source arm posture "
                               "cuff irregular simulated left_out"_s;
        ResearchTable table{std::string(byteOrderMark) + csvRowOf(titles.split(u' '), separator)};
        for (const records::PatientKey patient : patients) {
            records::Chart chart =
                selectedFrom(must(loadChart(records, patient, records::Purpose::Refresh)), selection);
            std::erase_if(chart.readings, std::not_fn(mayGoOut));
            if (chart.readings.empty()) continue;
            table.csv += researchRowsOf(chart, ++table.patients, separator);
            table.readings += chart.readings.size();
        }
        return table;
    });
}

} // namespace sphygma::exchange

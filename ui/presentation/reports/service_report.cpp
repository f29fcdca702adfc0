#include "ui/presentation/reports/service_report.h"

#include "app/workflows/measurement/entry.h"
#include "ui/presentation/figures/service_figures.h"
#include "ui/presentation/reports/report_parts.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/service_wording.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {
namespace {

class ServiceReport {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ServiceReport)

public:
    /// Of the file's last check.
    ServiceReport(const records::EquipmentFile& file, const records::Preferences& preferences)
        : m_file(file),
          m_stored(file.checks.back()),
          m_document({tr("Service record %1").arg(m_stored.number), preferences.clinic, file.equipment.serial,
                      Wording::row({ServiceWording::kindOf(file.equipment), RecordWording::of(m_stored.at)}),
                      m_stored.simulated ? tr("Simulated: no real device was checked.") : QString(),
                      Document::footerOf({m_stored.signature ? QString() : tr("not signed")})},
                     preferences.paper)
    {
        addVerdict();
        addFindings();
        addPoints();
        addSignature();
    }

    const Document& document() const { return m_document; }

private:
    void addVerdict()
    {
        const bool blocked = !m_file.failedTests().empty();
        QString next = m_file.due() ? tr("The next check is due on %1.").arg(ServiceWording::dueOf(m_file))
                                    : tr("There is no due date until the static and the leak test have passed.");
        if (blocked) next = tr("It may not be used on patients.");
        addIndexBox(m_document, {tr("Result"),
                                 ServiceWording::verdictOf(m_stored.check.passed()),
                                 {ServiceWording::testsOf(m_stored), next},
                                 tr("Interval: %1").arg(ServiceWording::of(m_file.equipment.rule))});

        QString instrument = m_stored.instrument.isEmpty() ? tr("not named") : m_stored.instrument;
        if (instrument == records::simulatorInstrumentKey) instrument = Wording::of(workflows::simulatorAsInstrument());
        m_document.beginTable({{{}, 0.25}, {{}, 0.75}});
        if (blocked)
            m_document.addRow({{tr("State"), noted}, {ServiceWording::stateOf(m_file, m_stored.at.date()).words}});
        for (const auto& [name, value] :
             {NamedFigure{m_stored.elsewhere ? tr("Checked by") : tr("Reference instrument"), instrument},
              {m_stored.elsewhere ? tr("Noted by") : tr("Technician"), m_stored.by},
              {tr("Adjustment"), ServiceWording::of(m_stored.check.adjustment)},
              {tr("Drift at 200 mmHg"), ServiceWording::driftOf(m_file)}})
            m_document.addRow({{name, noted}, {value}});
    }

    void addFindings()
    {
        if (m_stored.check.findings.empty()) return;
        m_document.addHeading(tr("Tests"));
        m_document.beginTable(
            {{tr("Test"), 0.2}, {tr("Value"), 0.15}, {tr("Limit"), 0.15}, {tr("Result"), 0.11}, {tr("Method"), 0.39}});
        for (const service::Finding& finding : m_stored.check.findings)
            m_document.addRow({{ServiceWording::of(finding.test)},
                               {ServiceWording::valueOf(finding), {11, QFont::DemiBold}},
                               {ServiceWording::limitOf(finding.test)},
                               {ServiceWording::verdictOf(finding.passed()),
                                {11, QFont::DemiBold, finding.passed() ? &Palette::text : &Palette::caution}},
                               {ServiceWording::methodOf(finding.test), {9, QFont::Normal, &Palette::muted}}});
        m_document.addSpace(4);
        for (const QString& remark : ServiceWording::remarksOn(m_stored.check))
            m_document.addText(remark, {10});
    }

    void addPoints()
    {
        const WordTable points = ServiceWording::pointsOf(m_stored.check);
        if (points.rows.empty()) return;
        m_document.addHeading(tr("Static pressure, in mmHg"));
        addFigures(m_document, 175, {ServiceFigures::errorsOf(m_stored.check)});
        m_document.addSpace(8);
        addWordTable(m_document, points);
    }

    void addSignature()
    {
        const auto& signature = m_stored.signature;
        m_document.addSpace(10);
        m_document.addText(signature ? tr("Signed by %1 on %2").arg(signature->by, RecordWording::of(signature->at))
                                     : tr("Not signed"),
                           {11, QFont::DemiBold, signature ? &Palette::text : &Palette::caution});
        m_document.addText(
            tr("The limits are those usually quoted for OIML R 16-2 and IEC 80601-2-30. This record is no metrological "
               "check in law unless an authorised person made it with a traceable reference."),
            {9, QFont::Normal, &Palette::muted});
    }

    const records::EquipmentFile& m_file;
    const records::StoredCheck& m_stored;
    Document m_document;
};

} // namespace

Result<void> writeServiceReport(records::EquipmentFile equipment, qint64 check, const records::Preferences& preferences,
                                const std::filesystem::path& file)
{
    const auto wanted = std::ranges::find(equipment.checks, check, &records::StoredCheck::number);
    if (wanted == equipment.checks.end())
        return fail(ErrorKind::NotFound, Message::tr("There is no check %1.").arg(check));
    equipment.adjustment = wanted->check.adjustment;
    equipment.checks.erase(wanted + 1, equipment.checks.end());
    return ServiceReport(equipment, preferences).document().save(file);
}

} // namespace sphygma::ui

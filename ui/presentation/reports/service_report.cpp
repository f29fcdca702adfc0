#include "ui/presentation/reports/service_report.h"

#include "app/workflows/measurement/record_conversion.h"
#include "ui/presentation/figures/service_plots.h"
#include "ui/presentation/reports/report_parts.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"
#include "ui/presentation/text/service_formatter.h"

namespace sphygma::ui {
namespace {

/// Lays out the PDF record of one service check: result, tests, static pressure points and signature.
class ServiceReport {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ServiceReport)

public:
    /// Reports on the last check in `file`.
    ServiceReport(const records::EquipmentRecord& file, const records::Preferences& preferences)
        : m_file(file),
          m_storedCheck(file.checks.back()),
          //: Report title; %1 is the number of the service check.
          m_document({tr("Service record %1").arg(m_storedCheck.number), preferences.clinic, file.equipment.serial,
                      Formatter::joinItems({ServiceFormatter::describeEquipment(file.equipment),
                                            RecordFormatter::formatDateTime(m_storedCheck.at)}),
                      m_storedCheck.simulated ? tr("Simulated: no real device was checked.") : QString(),
                      ReportDocument::makeFooter({m_storedCheck.signature ? QString() : tr("not signed")})},
                     preferences.paper)
    {
        addOverallResult();
        addTestResults();
        addStaticPressurePoints();
        addSignature();
    }

    const ReportDocument& document() const { return m_document; }

private:
    void addOverallResult()
    {
        const bool blocked = !m_file.failedTests().empty();
        QString next =
            m_file.dueDate()
                ? tr("The next check is due on %1.").arg(ServiceFormatter::formatDueDate(m_file))
                : tr("No due date is set until the static pressure test and the leak test have been passed.");
        if (blocked) next = tr("The device must not be used on patients.");
        addResultBox(m_document, {tr("Result"),
                                  ServiceFormatter::formatPassFail(m_storedCheck.check.passed()),
                                  {ServiceFormatter::formatTestList(m_storedCheck), next},
                                  tr("Check interval: %1").arg(ServiceFormatter::displayName(m_file.equipment.rule))});

        //: The reference instrument was not recorded.
        QString instrument = m_storedCheck.instrument.isEmpty() ? tr("not specified") : m_storedCheck.instrument;
        if (instrument == records::simulatorInstrumentKey)
            instrument = Formatter::formatMessage(workflows::simulatorInstrumentName());
        m_document.beginTable({{{}, 0.25}, {{}, 0.75}});
        if (blocked)
            //: The service status of the device.
            m_document.addRow({{tr("Status"), noteTextStyle},
                               {ServiceFormatter::describeStatus(m_file, m_storedCheck.at.date()).text}});
        for (const auto& [name, value] :
             {LabeledValue{m_storedCheck.isExternal ? tr("Checked by") : tr("Reference instrument"), instrument},
              {m_storedCheck.isExternal ? tr("Entered by") : tr("Technician"), m_storedCheck.by},
              //: The gain and offset correction of the pressure sensor.
              {tr("Adjustment"), ServiceFormatter::formatAdjustment(m_storedCheck.check.adjustment)},
              {tr("Drift at 200 mmHg"), ServiceFormatter::formatDrift(m_file)}})
            m_document.addRow({{name, noteTextStyle}, {value}});
    }

    void addTestResults()
    {
        if (m_storedCheck.check.findings.empty()) return;
        m_document.addHeading(tr("Tests"));
        m_document.beginTable(
            //: Column title (noun).
            {{tr("Test"), 0.2},
             {tr("Value"), 0.15},
             {/*: Column title: the permissible value. */ tr("Limit"), 0.15},
             {tr("Result"), 0.11},
             {tr("Method"), 0.39}});
        for (const service::TestResult& finding : m_storedCheck.check.findings)
            m_document.addRow({{ServiceFormatter::displayName(finding.test)},
                               {ServiceFormatter::formatResultValue(finding), {11, QFont::DemiBold}},
                               {ServiceFormatter::formatLimit(finding.test)},
                               {ServiceFormatter::formatPassFail(finding.passed()),
                                {11, QFont::DemiBold, finding.passed() ? &Palette::text : &Palette::caution}},
                               {ServiceFormatter::describeMethod(finding.test), {9, QFont::Normal, &Palette::muted}}});
        m_document.addSpace(4);
        for (const QString& remark : ServiceFormatter::formatRemarks(m_storedCheck.check))
            m_document.addText(remark, {10});
    }

    void addStaticPressurePoints()
    {
        const FormattedTable points = ServiceFormatter::staticPressureTable(m_storedCheck.check);
        if (points.rows.empty()) return;
        m_document.addHeading(tr("Static pressure, in mmHg"));
        addFigures(m_document, 175, {ServicePlots::makeStaticErrorPlot(m_storedCheck.check)});
        m_document.addSpace(8);
        addFormattedTable(m_document, points);
    }

    void addSignature()
    {
        const auto& signature = m_storedCheck.signature;
        m_document.addSpace(10);
        //: %1 is the user, %2 the date and time.
        m_document.addText(
            signature
                ? tr("Signed by %1 on %2").arg(signature->displayName(), RecordFormatter::formatDateTime(signature->at))
                : tr("Not signed"),
            {11, QFont::DemiBold, signature ? &Palette::text : &Palette::caution});
        m_document.addText(
            tr("The limits are those usually quoted for OIML R 16-2 and IEC 80601-2-30. This record is not a legal "
               "metrological verification unless an authorised person performed the check with a traceable reference."),
            {9, QFont::Normal, &Palette::muted});
    }

    const records::EquipmentRecord& m_file;
    const records::StoredCheck& m_storedCheck;
    ReportDocument m_document;
};

} // namespace

Result<ReportDocument> layOutServiceReport(records::EquipmentRecord equipment, qint64 check,
                                           const records::Preferences& preferences)
{
    const auto wanted = std::ranges::find(equipment.checks, check, &records::StoredCheck::number);
    if (wanted == equipment.checks.end())
        return fail(ErrorKind::NotFound, Message::tr("There is no check %1.").arg(check));
    equipment.adjustment = wanted->check.adjustment;
    equipment.checks.erase(wanted + 1, equipment.checks.end());
    return ServiceReport(equipment, preferences).document();
}

} // namespace sphygma::ui

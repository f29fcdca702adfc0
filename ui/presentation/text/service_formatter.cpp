#include "ui/presentation/text/service_formatter.h"

#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

using namespace Qt::StringLiterals;

namespace sphygma::ui {

QString ServiceFormatter::displayName(service::ServiceTest test)
{
    using enum service::ServiceTest;
    switch (test) {
    //: Service test: the zero offset of the pressure sensor.
    case Zero: return tr("Zero");
    case Static: return tr("Static pressure");
    //: Service test: the air leakage rate.
    case Leak: return tr("Leak");
    case Exhaust: return tr("Rapid exhaust");
    case OverPressure: return tr("Overpressure cut-off");
    case TimeLimit: return tr("Inflation time limit");
    }
    return {};
}

QString ServiceFormatter::describeMethod(service::ServiceTest test)
{
    using enum service::ServiceTest;
    switch (test) {
    case Zero: return tr("The sensor reading with the valves open.");
    case Static:
        return tr("The largest deviation from the reference, from 0 to 250 mmHg and back in steps of 50 mmHg.");
    case Leak: return tr("The pressure drop in one minute at 250 mmHg, after one minute of settling.");
    case Exhaust:
        return tr("The time to vent from 260 to 15 mmHg through each valve alone. The longer time is reported.");
    case OverPressure: return tr("The pressure at which the device vents automatically during slow inflation.");
    case TimeLimit: return tr("The time after which the device vents automatically when held at 100 mmHg.");
    }
    return {};
}

QString ServiceFormatter::withUnit(service::ServiceTest test, const QString& number)
{
    if (test == service::ServiceTest::Leak) return tr("%1 mmHg/min").arg(number);
    return test == service::ServiceTest::Exhaust || test == service::ServiceTest::TimeLimit ? tr("%1 s").arg(number)
                                                                                            : tr("%1 mmHg").arg(number);
}

QString ServiceFormatter::formatLimit(service::ServiceTest test)
{
    return withUnit(test, (test <= service::ServiceTest::Static ? u"±"_s : u"≤ "_s) +
                              Formatter::number(service::testLimit(test)));
}

QString ServiceFormatter::formatResultValue(const service::TestResult& finding)
{
    if (!finding.value) return u"–"_s;
    // A failing value gets a second decimal so that it is not rounded to the limit.
    if (!finding.passed() && std::abs(*finding.value) < service::testLimit(finding.test) + 0.05)
        return withUnit(finding.test, Formatter::number(*finding.value, 2));
    return withUnit(finding.test, finding.test <= service::ServiceTest::Static
                                      ? Formatter::signedNumber(*finding.value, 1)
                                      : Formatter::number(*finding.value, 1));
}

QString ServiceFormatter::formatPassFail(bool passed)
{
    return passed ? tr("Passed") : /*: Result of a service test. */ tr("Failed");
}

QString ServiceFormatter::formatAdjustment(const service::SensorAdjustment& adjustment)
{
    //: The sensor has not been adjusted.
    if (adjustment == service::SensorAdjustment()) return tr("none (factory calibration)");
    const QString values =
        //: A sensor adjustment: %1 is the offset, %2 the gain correction.
        tr("zero %1 mmHg, span %2 %")
            .arg(Formatter::signedNumber(adjustment.offset, 1),
                 Formatter::signedNumber(100 * (adjustment.gain - 1), 1));
    //: %1 is the sequence number of an adjustment, %2 its values.
    return adjustment.number > 0 ? tr("no. %1, %2").arg(QString::number(adjustment.number), values) : values;
}

QString ServiceFormatter::activityName(device::ServiceProgress::Stage activity, const QString& target)
{
    using enum device::ServiceProgress::Stage;
    switch (activity) {
    case Resting: return tr("waiting for the rest interval to end");
    case Inflating: return tr("inflating to %1 mmHg").arg(target);
    case Deflating: return tr("deflating to %1 mmHg").arg(target);
    //: Step of a service test: waiting for the pressure to stabilise.
    case Settling: return tr("settling");
    case AwaitingReference: return tr("reading the reference");
    //: Step of a service test.
    case Observing: return tr("measuring");
    case Venting: return tr("venting");
    }
    return {};
}

QString ServiceFormatter::describeProgress(const device::ServiceProgress& progress)
{
    const QString target = Formatter::number(progress.target);
    //: %1 is the name of a service test, %2 its current step or a remark.
    return tr("%1: %2").arg(displayName(progress.test), activityName(progress.stage, target));
}

QStringList ServiceFormatter::formatRemarks(const service::CheckResults& check)
{
    QStringList remarks;
    if (check.asFound)
        remarks.append(tr("As found, the static error was %1. The sensor was adjusted: %2.")
                           .arg(formatResultValue(*check.asFound), formatAdjustment(check.adjustment)));
    for (const service::TestResult& finding : check.findings)
        if (finding.remark)
            remarks.append(tr("%1: %2").arg(displayName(finding.test), Formatter::formatMessage(*finding.remark)));
    return remarks;
}

FormattedTable ServiceFormatter::staticPressureTable(const service::CheckResults& check)
{
    const auto asLeft = std::ranges::find(check.findings, service::ServiceTest::Static, &service::TestResult::test);
    if (asLeft == check.findings.end()) return {};
    //: Column title: rising or falling pressure.
    FormattedTable table{{tr("Direction"),
                          /*: Column title: the pressure shown by the reference manometer. */ tr("Reference"),
                          /*: Column title: the pressure shown by the device under test. */ tr("Indicated"),
                          /*: Column title: measurement error, device minus reference. */ tr("Error")},
                         {}};
    if (check.asFound)
        table.titles = QStringList{tr("Direction"),
                                   tr("Reference"),
                                   /*: Column title: the indicated pressure before adjustment. */ tr("As found"),
                                   tr("Error"),
                                   tr("Reference"),
                                   /*: Column title: the indicated pressure after adjustment. */ tr("As left"),
                                   tr("Error")};
    const auto formatPoint = [](const service::StaticTestPoint& point) {
        return QStringList{Formatter::number(point.reference, 1),
                           Formatter::number(std::round(10 * point.shown) / 10 + 0.0, 1),
                           Formatter::signedNumber(point.shown - point.reference, 1)};
    };
    for (std::size_t i = 0; i < asLeft->points.size(); ++i) {
        QStringList row{asLeft->points[i].rising ? tr("rising") : tr("falling")};
        if (check.asFound && i < check.asFound->points.size()) row += formatPoint(check.asFound->points[i]);
        table.rows.push_back(row + formatPoint(asLeft->points[i]));
    }
    return table;
}

QString ServiceFormatter::displayName(records::CheckInterval rule)
{
    using enum records::CheckInterval;
    switch (rule) {
    case German: return tr("two years from the end of the year (Germany)");
    case Yearly: return tr("every year");
    case TwoYearly: return tr("every two years");
    }
    return {};
}

QString ServiceFormatter::describeEquipment(const records::Equipment& equipment)
{
    return Formatter::joinItems(
        //: %1 is the cuff size.
        {equipment.size ? tr("Cuff, %1").arg(RecordFormatter::displayName(*equipment.size)) : tr("Device"),
         equipment.model});
}

QString ServiceFormatter::formatTestList(const records::StoredCheck& stored)
{
    //: %1 is who performed the check.
    if (stored.isExternal) return tr("Checked externally: %1").arg(stored.instrument);
    QStringList tests;
    for (const service::TestResult& finding : stored.check.findings)
        tests.append(displayName(finding.test));
    if (tests.size() == std::ssize(enumValues<service::ServiceTest>())) tests = QStringList(tr("All tests"));
    if (stored.check.asFound) tests.append(tr("adjusted"));
    return tests.join(tr(", "));
}

QString ServiceFormatter::formatDrift(const records::EquipmentRecord& file)
{
    const auto drift = file.drift();
    return drift ? tr("%1 mmHg").arg(Formatter::signedNumber(*drift, 1)) : u"–"_s;
}

QString ServiceFormatter::formatDueDate(const records::EquipmentRecord& file)
{
    const auto due = file.dueDate();
    return due ? RecordFormatter::formatDate(*due) : u"–"_s;
}

ServiceFormatter::StatusText ServiceFormatter::describeStatus(const records::EquipmentRecord& file, QDate today)
{
    if (const auto failed = file.failedTests(); !failed.empty()) {
        QStringList tests;
        for (const service::ServiceTest test : failed)
            tests.append(displayName(test));
        //: The device must not be used; %1 lists the failed tests.
        return {tr("Blocked: %1").arg(tests.join(tr(", "))), clinical::Severity::High};
    }
    if (file.equipment.retired) return {tr("Out of service"), {}};
    const auto due = file.dueDate();
    if (!due) return {file.checks.empty() ? tr("Not checked yet") : tr("Partly checked"), {}};
    return *due < today ? StatusText{tr("Overdue"), clinical::Severity::Raised}
                        //: Service status: checked and not overdue.
                        : StatusText{tr("OK"), clinical::Severity::Fine};
}

} // namespace sphygma::ui

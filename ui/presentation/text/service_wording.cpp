#include "ui/presentation/text/service_wording.h"

#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

using namespace Qt::StringLiterals;

namespace sphygma::ui {

QString ServiceWording::of(service::Test test)
{
    using enum service::Test;
    switch (test) {
    case Zero: return tr("Zero");
    case Static: return tr("Static pressure");
    case Leak: return tr("Leak");
    case Exhaust: return tr("Rapid exhaust");
    case OverPressure: return tr("Over-pressure cut-off");
    case TimeLimit: return tr("Inflation time limit");
    }
    return {};
}

QString ServiceWording::methodOf(service::Test test)
{
    using enum service::Test;
    switch (test) {
    case Zero: return tr("What the sensor reads with the valves open.");
    case Static: return tr("The largest difference from the reference, from 0 to 250 mmHg and back in steps of 50.");
    case Leak: return tr("The loss in one minute at 250 mmHg, after one minute's settling.");
    case Exhaust: return tr("The time from 260 to 15 mmHg through each valve alone. The slower counts.");
    case OverPressure: return tr("The pressure at which the device vents by itself in a slow rise.");
    case TimeLimit: return tr("The time after which the device vents by itself from 100 mmHg.");
    }
    return {};
}

QString ServiceWording::withUnit(service::Test test, const QString& number)
{
    if (test == service::Test::Leak) return tr("%1 mmHg/min").arg(number);
    return test == service::Test::Exhaust || test == service::Test::TimeLimit ? tr("%1 s").arg(number)
                                                                              : tr("%1 mmHg").arg(number);
}

QString ServiceWording::limitOf(service::Test test)
{
    return withUnit(test, (test <= service::Test::Static ? u"±"_s : u"≤ "_s) + Wording::number(service::limitOf(test)));
}

QString ServiceWording::valueOf(const service::Finding& finding)
{
    if (!finding.value) return u"–"_s;
    // A value that fails must not look like the limit.
    if (!finding.passed() && std::abs(*finding.value) < service::limitOf(finding.test) + 0.05)
        return withUnit(finding.test, Wording::number(*finding.value, 2));
    return withUnit(finding.test, finding.test <= service::Test::Static ? Wording::signedNumber(*finding.value, 1)
                                                                        : Wording::number(*finding.value, 1));
}

QString ServiceWording::verdictOf(bool passed)
{
    return passed ? tr("Passed") : tr("Failed");
}

QString ServiceWording::of(const service::Adjustment& adjustment)
{
    if (adjustment == service::Adjustment()) return tr("none: the sensor is as it was made");
    const QString values =
        tr("zero %1 mmHg, span %2 %")
            .arg(Wording::signedNumber(adjustment.offset, 1), Wording::signedNumber(100 * (adjustment.gain - 1), 1));
    return adjustment.number > 0 ? tr("no. %1, %2").arg(QString::number(adjustment.number), values) : values;
}

QString ServiceWording::activityName(device::ServiceProgress::Doing doing, const QString& target)
{
    using enum device::ServiceProgress::Doing;
    switch (doing) {
    case Resting: return tr("waiting for the device's rest to end");
    case Filling: return tr("filling to %1 mmHg").arg(target);
    case Lowering: return tr("lowering to %1 mmHg").arg(target);
    case Settling: return tr("settling");
    case AwaitingReference: return tr("reading the reference");
    case Observing: return tr("observing");
    case Venting: return tr("venting");
    }
    return {};
}

QString ServiceWording::of(const device::ServiceProgress& progress)
{
    const QString target = Wording::number(progress.target);
    return tr("%1: %2").arg(of(progress.test), activityName(progress.doing, target));
}

QStringList ServiceWording::remarksOn(const service::Check& check)
{
    QStringList remarks;
    if (check.asFound)
        remarks.append(tr("As found, the static error was %1. The sensor was adjusted: %2.")
                           .arg(valueOf(*check.asFound), of(check.adjustment)));
    for (const service::Finding& finding : check.findings)
        if (finding.remark) remarks.append(tr("%1: %2").arg(of(finding.test), Wording::of(*finding.remark)));
    return remarks;
}

WordTable ServiceWording::pointsOf(const service::Check& check)
{
    const auto left = std::ranges::find(check.findings, service::Test::Static, &service::Finding::test);
    if (left == check.findings.end()) return {};
    WordTable table{{tr("Way"), tr("Reference"), tr("Shown"), tr("Error")}, {}};
    if (check.asFound)
        table.titles = QStringList{tr("Way"),       tr("Reference"), tr("As found"), tr("Error"),
                                   tr("Reference"), tr("As left"),   tr("Error")};
    const auto cellsOf = [](const service::Point& point) {
        return QStringList{Wording::number(point.reference, 1),
                           Wording::number(std::round(10 * point.shown) / 10 + 0.0, 1),
                           Wording::signedNumber(point.shown - point.reference, 1)};
    };
    for (std::size_t i = 0; i < left->points.size(); ++i) {
        QStringList row{left->points[i].rising ? tr("rising") : tr("falling")};
        if (check.asFound && i < check.asFound->points.size()) row += cellsOf(check.asFound->points[i]);
        table.rows.push_back(row + cellsOf(left->points[i]));
    }
    return table;
}

QString ServiceWording::of(records::CheckRule rule)
{
    using enum records::CheckRule;
    switch (rule) {
    case German: return tr("two years from the end of the year (Germany)");
    case Yearly: return tr("every year");
    case TwoYearly: return tr("every two years");
    }
    return {};
}

QString ServiceWording::kindOf(const records::Equipment& equipment)
{
    return Wording::row(
        {equipment.size ? tr("Cuff, %1").arg(RecordWording::of(*equipment.size)) : tr("Device"), equipment.model});
}

QString ServiceWording::testsOf(const records::StoredCheck& stored)
{
    if (stored.elsewhere) return tr("Checked elsewhere: %1").arg(stored.instrument);
    QStringList tests;
    for (const service::Finding& finding : stored.check.findings)
        tests.append(of(finding.test));
    if (tests.size() == std::ssize(allOf<service::Test>())) tests = QStringList(tr("All tests"));
    if (stored.check.asFound) tests.append(tr("adjusted"));
    return tests.join(tr(", "));
}

QString ServiceWording::driftOf(const records::EquipmentFile& file)
{
    const auto drift = file.drift();
    return drift ? tr("%1 mmHg").arg(Wording::signedNumber(*drift, 1)) : u"–"_s;
}

QString ServiceWording::dueOf(const records::EquipmentFile& file)
{
    const auto due = file.due();
    return due ? RecordWording::of(*due) : u"–"_s;
}

ServiceWording::State ServiceWording::stateOf(const records::EquipmentFile& file, QDate today)
{
    if (const auto failed = file.failedTests(); !failed.empty()) {
        QStringList tests;
        for (const service::Test test : failed)
            tests.append(of(test));
        return {tr("Blocked: %1").arg(tests.join(tr(", "))), clinical::Severity::High};
    }
    if (file.equipment.retired) return {tr("Out of use"), {}};
    const auto due = file.due();
    if (!due) return {file.checks.empty() ? tr("Not checked yet") : tr("Checked in part"), {}};
    return *due < today ? State{tr("Overdue"), clinical::Severity::Raised}
                        : State{tr("In order"), clinical::Severity::Fine};
}

} // namespace sphygma::ui

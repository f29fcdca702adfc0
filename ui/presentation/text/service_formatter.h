#pragma once

#include "app/records/service/equipment.h"
#include "core/clinical/categories.h"
#include "device/procedures/service_plan.h"
#include "ui/presentation/text/formatted_table.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Formats service tests and the equipment register as translated text for the window, the PDF record and the command
/// line.
class ServiceFormatter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ServiceFormatter)

public:
    static QString displayName(service::ServiceTest test);
    /// Describes how the test is performed.
    static QString describeMethod(service::ServiceTest test);
    static QString formatLimit(service::ServiceTest test);
    static QString formatResultValue(const service::TestResult& finding);
    static QString formatPassFail(bool passed);
    static QString formatAdjustment(const service::SensorAdjustment& adjustment);
    static QString describeProgress(const device::ServiceProgress& progress);
    /// Returns notes on why a test was aborted and on what was adjusted.
    static QStringList formatRemarks(const service::CheckResults& check);
    /// Returns the points of the static pressure test, as found and as left. The table has no rows if that test was not
    /// run.
    static FormattedTable staticPressureTable(const service::CheckResults& check);

    static QString displayName(records::CheckInterval rule);
    /// Says whether the item is a device or a cuff, with its size and model.
    static QString describeEquipment(const records::Equipment& equipment);
    static QString formatTestList(const records::StoredCheck& stored);
    static QString formatDrift(const records::EquipmentRecord& file);
    static QString formatDueDate(const records::EquipmentRecord& file);

    /// The service status of an item as text, with the severity in which to show it.
    struct StatusText {
        QString text;
        std::optional<clinical::Severity> severity;
    };
    static StatusText describeStatus(const records::EquipmentRecord& file, QDate today);

private:
    static QString activityName(device::ServiceProgress::Stage activity, const QString& target);
    static QString withUnit(service::ServiceTest test, const QString& number);
};

} // namespace sphygma::ui

#pragma once

#include "app/records/service/equipment.h"
#include "core/clinical/categories.h"
#include "device/procedures/service_plan.h"
#include "ui/presentation/text/word_table.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// The service tests and the register, in the user's language. The window, the PDF and the command line all use it.
class ServiceWording {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ServiceWording)

public:
    static QString of(service::Test test);
    /// How it is done.
    static QString methodOf(service::Test test);
    static QString limitOf(service::Test test);
    static QString valueOf(const service::Finding& finding);
    static QString verdictOf(bool passed);
    static QString of(const service::Adjustment& adjustment);
    static QString of(const device::ServiceProgress& progress);
    /// What the values do not say: why a test was given up, and what was adjusted.
    static QStringList remarksOn(const service::Check& check);
    /// The static test's points, as found and as left. Empty without that test.
    static WordTable pointsOf(const service::Check& check);

    static QString of(records::CheckRule rule);
    /// Device or cuff, with its size and its model.
    static QString kindOf(const records::Equipment& equipment);
    static QString testsOf(const records::StoredCheck& stored);
    static QString driftOf(const records::EquipmentFile& file);
    static QString dueOf(const records::EquipmentFile& file);

    struct State {
        QString words;
        std::optional<clinical::Severity> severity;
    };
    static State stateOf(const records::EquipmentFile& file, QDate today);

private:
    static QString activityName(device::ServiceProgress::Doing doing, const QString& target);
    static QString withUnit(service::Test test, const QString& number);
};

} // namespace sphygma::ui

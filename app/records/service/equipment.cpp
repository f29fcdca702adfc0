#include "app/records/service/equipment.h"

#include "app/records/edit_conflict.h"
#include "app/records/service/check_json.h"

#include <ranges>

namespace sphygma::records {

namespace {

using service::ServiceTest;

service::SensorAdjustment adjustmentFromRow(const std::optional<Row>& row)
{
    return row ? service::SensorAdjustment{row->number("offset_mmhg").value_or(0), row->number("gain").value_or(1),
                                           row->integer("id")}
               : service::SensorAdjustment();
}

Equipment equipmentFromRow(const Row& row)
{
    return {row.text("serial"),
            row.text("model"),
            row.enumValue<clinical::CuffSize>("cuff_size"),
            row.text("used_with"),
            row.enumValue<CheckInterval>("rule").value_or(CheckInterval::Yearly),
            row.flag("retired")};
}

EquipmentRecord queryEquipmentRecord(Connection& db, const Row& row)
{
    const RowId id = row.integer("id");
    EquipmentRecord record;
    record.equipment = equipmentFromRow(row);
    record.adjustment = adjustmentFromRow(db.row(
        "SELECT * FROM adjustments WHERE equipment = ? AND withdrawn_at IS NULL ORDER BY id DESC LIMIT 1", {id}));
    for (const Row& made : db.rows("SELECT * FROM checks WHERE equipment = ? ORDER BY id", {id})) {
        service::CheckResults check = parseCheck(made.text("findings_json"));
        check.adjustment =
            adjustmentFromRow(db.row("SELECT * FROM adjustments WHERE id = ?", {made.integer("adjustment")}));
        record.checks.push_back({made.integer("id"), made.time("made_at"), made.text("made_by"),
                                 made.text("instrument"), made.flag("simulated"), made.flag("elsewhere"),
                                 std::move(check), signatureFromRow(made)});
    }
    std::ranges::stable_sort(record.checks, std::less(), &StoredCheck::at);
    return record;
}

EquipmentRecord queryEquipmentRecordWithCycles(Connection& db, const Row& row)
{
    EquipmentRecord record = queryEquipmentRecord(db, row);
    const Equipment& equipment = record.equipment;
    const auto count =
        equipment.size
            ? db.row("SELECT COUNT(*) AS n FROM readings WHERE equipment = ? AND cuff = ? AND taken_unix_s >= ?",
                     {equipment.usedWith, equipment.size, row.time("added_at").toSecsSinceEpoch()})
            : db.row("SELECT COUNT(*) AS n FROM readings WHERE equipment = ?", {equipment.serial});
    record.cycles = count.value().integer("n");
    return record;
}

std::optional<Row> findEquipmentRow(Connection& db, const QString& serial)
{
    return db.row("SELECT * FROM equipment WHERE serial = ?", {serial.trimmed()});
}

Row requireEquipmentRow(Connection& db, const QString& serial)
{
    const auto row = findEquipmentRow(db, serial);
    if (!row)
        throwError(ErrorKind::NotFound, Message::tr("\"%1\" is not in the equipment register.").arg(verbatim(serial)));
    return *row;
}

Fields toEquipmentFields(Connection& db, const Equipment& equipment)
{
    if (equipment.size && !equipment.usedWith.isEmpty()) requireEquipmentRow(db, equipment.usedWith);
    //: The model of a device or cuff, used as the subject of an error message.
    return {{"model", validateLine(equipment.model, Message::tr("The model"), FieldPresence::Optional)},
            {"cuff_size", equipment.size},
            {"used_with", equipment.size ? equipment.usedWith.trimmed() : QString()},
            {"rule", equipment.rule},
            {"retired", equipment.retired}};
}

RowId insertEquipment(AuditedTransaction& transaction, const Equipment& equipment)
{
    //: Name of an input field, used as the subject of an error message.
    const QString serial = validateLine(equipment.serial, Message::tr("The serial number"), FieldPresence::Required);
    if (findEquipmentRow(transaction.db(), serial))
        throwError(ErrorKind::Conflict, Message::tr("This serial number is already in the equipment register."));
    Fields fields = toEquipmentFields(transaction.db(), equipment);
    fields.insert(fields.end(), {{"serial", serial}, {"added_at", transaction.entry().at}});
    transaction.entry().subject = serial;
    return transaction.insert(Table::Equipment, fields);
}

qint64 insertCheck(AuditedTransaction& transaction, const QUuid& uid, const QString& serial, StoredCheck check)
{
    const auto known = findEquipmentRow(transaction.db(), serial);
    const RowId id = known ? known->integer("id") : insertEquipment(transaction, {serial, {}, {}, {}});
    transaction.entry().subject = serial;
    service::SensorAdjustment& adjustment = check.check.adjustment;
    if (check.check.asFound)
        adjustment.number = transaction.insert(Table::Adjustments, {{"equipment", id},
                                                                    {"made_at", check.at},
                                                                    {"made_by", check.by},
                                                                    {"offset_mmhg", adjustment.offset},
                                                                    {"gain", adjustment.gain}});
    return transaction.insert(
        Table::Checks,
        {{"uid", uid.toString(QUuid::WithoutBraces)},
         {"equipment", id},
         {"made_at", check.at},
         {"made_by", check.by},
         {"instrument", validateLine(check.instrument,
                                     //: Used as the subject of an error message.
                                     check.isExternal ? Message::tr("The \"Checked by\" field")
                                                      //: Name of an input field, used as the subject
                                                      //: of an error message.
                                                      : Message::tr("The reference instrument"),
                                     check.isExternal ? FieldPresence::Required : FieldPresence::Optional)},
         {"simulated", check.simulated},
         {"elsewhere", check.isExternal},
         {"adjustment", adjustment.number > 0 ? SqlValue(adjustment.number) : SqlValue()},
         {"findings_json", serializeCheck(check.check)}});
}

template <typename Work>
auto writeAsTechnician(Records& records, AuditAction action, const Work& work)
{
    return catchErrors([&] {
        unwrap(checkMayService(records));
        return unwrap(records.write(Permission::Basic, action, work));
    });
}

/// Collects the results of one test with their checks, newest first. An external check has a null result.
std::vector<std::pair<const StoredCheck*, const service::TestResult*>> collectTestResults(const EquipmentRecord& record,
                                                                                          ServiceTest test)
{
    std::vector<std::pair<const StoredCheck*, const service::TestResult*>> found;
    for (const StoredCheck& stored : std::views::reverse(record.checks)) {
        const auto finding = std::ranges::find(stored.check.findings, test, &service::TestResult::test);
        // An external metrological check covers pressure accuracy and leakage, but not the valves or the safety limits.
        if ((stored.isExternal && test <= ServiceTest::Leak) || finding != stored.check.findings.end())
            found.emplace_back(&stored, stored.isExternal ? nullptr : &*finding);
    }
    return found;
}

} // namespace

QDate computeDueDate(QDate checked, CheckInterval rule)
{
    return rule == CheckInterval::German ? QDate(checked.year() + 2, 12, 31)
                                         : checked.addYears(rule == CheckInterval::Yearly ? 1 : 2);
}

std::vector<ServiceTest> EquipmentRecord::failedTests() const
{
    std::vector<ServiceTest> failed;
    for (const ServiceTest test : enumValues<ServiceTest>()) {
        const auto found = collectTestResults(*this, test);
        if (found.empty() || found.front().second == nullptr) continue;
        service::TestResult last = *found.front().second;
        // Convert the pressures indicated then to what the sensor would indicate under the current adjustment.
        const auto shownNow = [&](MmHg shown) {
            return adjustment.corrected(found.front().first->check.adjustment.toRaw(shown));
        };
        for (service::StaticTestPoint& point : last.points)
            point.shown = shownNow(point.shown);
        if (last.value && found.front().first->check.adjustment != adjustment && test <= ServiceTest::Static)
            last.value = test == ServiceTest::Zero ? shownNow(*last.value) : largestError(last.points);
        if (!last.passed()) failed.push_back(test);
    }
    return failed;
}

std::optional<QDate> EquipmentRecord::dueDate() const
{
    std::optional<QDate> older;
    for (const ServiceTest test : {ServiceTest::Static, ServiceTest::Leak}) {
        const auto found = collectTestResults(*this, test);
        const auto passed = std::ranges::find_if(
            found, [](const auto& each) { return each.second == nullptr || each.second->passed(); });
        if (passed == found.end()) return std::nullopt;
        const QDate day = passed->first->at.date();
        older = std::min(day, older.value_or(day));
    }
    return computeDueDate(older.value(), equipment.rule);
}

std::optional<MmHg> EquipmentRecord::drift() const
{
    std::vector<MmHg> raw;
    for (const auto& [stored, finding] : collectTestResults(*this, ServiceTest::Static))
        if (finding != nullptr && finding->value)
            if (const auto line = fitAdjustment(finding->points, stored->check.adjustment))
                raw.push_back(line->toRaw(200));
    return raw.size() < 2 ? std::nullopt : std::optional(raw[0] - raw[1]);
}

Result<std::vector<EquipmentRecord>> loadEquipmentRegister(Records& records)
{
    if (const auto allowed = checkMayService(records); !allowed) return std::unexpected(allowed.error());
    return records.read(Permission::Basic, [](Connection& db) {
        std::vector<EquipmentRecord> equipmentRecords;
        for (const Row& row : db.rows("SELECT * FROM equipment ORDER BY retired, serial"))
            equipmentRecords.push_back(queryEquipmentRecordWithCycles(db, row));
        return equipmentRecords;
    });
}

Result<EquipmentRecord> loadEquipment(Records& records, const QString& serial)
{
    return records.read(Permission::Basic, [&serial](Connection& db) {
        return queryEquipmentRecordWithCycles(db, requireEquipmentRow(db, serial));
    });
}

Result<std::vector<service::ServiceStatus>> loadServiceStatuses(Records& records)
{
    return records.readWithoutAccount([today = records.now().date()](Connection& db) {
        std::vector<service::ServiceStatus> statuses;
        for (const Row& row : db.rows("SELECT * FROM equipment WHERE cuff_size IS NULL ORDER BY id")) {
            const EquipmentRecord record = queryEquipmentRecord(db, row);
            statuses.push_back({record.equipment.serial.toStdString(), record.adjustment,
                                record.equipment.retired || !record.failedTests().empty(),
                                record.dueDate().value_or(today) < today});
        }
        return statuses;
    });
}

bool mayService(const User& user)
{
    return user.role == Role::Technician || user.role == Role::Administrator;
}

Result<void> checkMayService(Records& records)
{
    return catchErrors([&records] {
        if (!mayService(unwrap(records.user())))
            throwError(ErrorKind::Forbidden, Message::tr("Only a technician or an administrator may do this."));
    });
}

Result<void> addEquipment(Records& records, const Equipment& equipment)
{
    return writeAsTechnician(records, AuditAction::RegisterEquipment, [&equipment](AuditedTransaction& transaction) {
        insertEquipment(transaction, equipment);
    });
}

Result<void> editEquipment(Records& records, const Equipment& loaded, const Equipment& edited)
{
    return writeAsTechnician(records, AuditAction::RegisterEquipment, [&](AuditedTransaction& transaction) {
        if (loaded.size.has_value() != edited.size.has_value())
            throwError(
                ErrorKind::Conflict,
                Message::tr(
                    "A device cannot be changed into a cuff, or a cuff into a device. Use another serial number."));
        Connection& db = transaction.db();
        const Row row = requireEquipmentRow(db, loaded.serial);
        transaction.entry().subject = loaded.serial;
        transaction.update(Table::Equipment, row.integer("id"),
                           selectEditedFields(toEquipmentFields(db, loaded), toEquipmentFields(db, edited),
                                              toEquipmentFields(db, equipmentFromRow(row))));
    });
}

Result<qint64> addCheckOnce(Records& records, const QUuid& uid, const QString& serial, const StoredCheck& check)
{
    return records.write(Permission::Basic, AuditAction::AddCheck, [&](AuditedTransaction& transaction) -> qint64 {
        const auto earlier =
            transaction.db().row("SELECT id FROM checks WHERE uid = ?", {uid.toString(QUuid::WithoutBraces)});
        return earlier ? earlier->integer("id") : insertCheck(transaction, uid, serial, check);
    });
}

Result<qint64> addCheck(Records& records, const QString& serial, StoredCheck check)
{
    return writeAsTechnician(records, AuditAction::AddCheck, [&](AuditedTransaction& transaction) -> qint64 {
        if (check.at > transaction.entry().at)
            throwError(ErrorKind::Invalid, Message::tr("The date of a check cannot be in the future."));
        check.by = transaction.entry().user;
        return insertCheck(transaction, QUuid::createUuid(), serial, check);
    });
}

Result<void> addExternalCheck(Records& records, const QString& serial, QDate day, const QString& by)
{
    return catchErrors([&] {
        StoredCheck stored;
        stored.at = day == records.now().date() ? records.now() : day.startOfDay();
        stored.instrument = by;
        stored.isExternal = true;
        stored.check.adjustment = unwrap(loadEquipment(records, serial)).adjustment;
        unwrap(addCheck(records, serial, stored));
    });
}

Result<void> signCheck(Records& records, qint64 number)
{
    return writeAsTechnician(records, AuditAction::SignCheck, [number](AuditedTransaction& transaction) {
        const auto row = transaction.db().row("SELECT * FROM checks WHERE id = ?", {number});
        if (!row) throwError(ErrorKind::NotFound, Message::tr("There is no check %1.").arg(number));
        if (signatureFromRow(*row)) throwError(ErrorKind::Conflict, Message::tr("This check has already been signed."));
        transaction.entry().subject = QString::number(number);
        const Signature signature = makeSignature(transaction);
        transaction.update(
            Table::Checks, number,
            {{"signed_by", signature.by}, {"signed_at", signature.at}, {"signed_as", signature.signedAs}});
    });
}

Result<void> withdrawAdjustment(Records& records, const QString& serial, std::optional<qint64> expected)
{
    return writeAsTechnician(records, AuditAction::WithdrawAdjustment, [&](AuditedTransaction& transaction) {
        const qint64 number =
            queryEquipmentRecord(transaction.db(), requireEquipmentRow(transaction.db(), serial)).adjustment.number;
        if (expected.value_or(number) != number)
            throwError(ErrorKind::Conflict,
                       Message::tr("Someone else has changed this device's adjustment in the meantime."));
        if (number == 0)
            throwError(ErrorKind::Conflict,
                       Message::tr(
                           "This device's sensor has its factory calibration, so there is no adjustment to withdraw."));
        transaction.entry().subject = serial;
        transaction.update(Table::Adjustments, number, {{"withdrawn_at", transaction.entry().at}});
    });
}

} // namespace sphygma::records

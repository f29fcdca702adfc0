#include "app/records/service/equipment.h"

#include "app/records/service/check_json.h"

#include <ranges>

namespace sphygma::records {

namespace {

using service::Test;

service::Adjustment adjustmentOf(const std::optional<Row>& row)
{
    return row ? service::Adjustment{row->number("offset_mmhg").value_or(0), row->number("gain").value_or(1),
                                     row->whole("id")}
               : service::Adjustment();
}

EquipmentFile fileOf(Connection& db, const Row& row)
{
    const RowId id = row.whole("id");
    EquipmentFile file;
    file.equipment = {row.text("serial"),
                      row.text("model"),
                      row.choice<clinical::CuffSize>("cuff_size"),
                      row.text("used_with"),
                      row.choice<CheckRule>("rule").value_or(CheckRule::Yearly),
                      row.flag("retired")};
    file.adjustment = adjustmentOf(db.row(
        "SELECT * FROM adjustments WHERE equipment = ? AND withdrawn_at IS NULL ORDER BY id DESC LIMIT 1", {id}));
    for (const Row& made : db.rows("SELECT * FROM checks WHERE equipment = ? ORDER BY id", {id})) {
        service::Check check = checkIn(made.text("findings_json"));
        check.adjustment = adjustmentOf(db.row("SELECT * FROM adjustments WHERE id = ?", {made.whole("adjustment")}));
        file.checks.push_back({made.whole("id"), made.time("made_at"), made.text("made_by"), made.text("instrument"),
                               made.flag("simulated"), made.flag("elsewhere"), std::move(check), signatureOf(made)});
    }
    std::ranges::stable_sort(file.checks, std::less(), &StoredCheck::at);
    return file;
}

EquipmentFile countedFileOf(Connection& db, const Row& row)
{
    EquipmentFile file = fileOf(db, row);
    const Equipment& equipment = file.equipment;
    const auto count =
        equipment.size
            ? db.row("SELECT COUNT(*) AS n FROM readings WHERE equipment = ? AND cuff = ? AND taken_unix_s >= ?",
                     {equipment.usedWith, equipment.size, row.time("added_at").toSecsSinceEpoch()})
            : db.row("SELECT COUNT(*) AS n FROM readings WHERE equipment = ?", {equipment.serial});
    file.cycles = count.value().whole("n");
    return file;
}

std::optional<Row> equipmentRow(Connection& db, const QString& serial)
{
    return db.row("SELECT * FROM equipment WHERE serial = ?", {serial.trimmed()});
}

Row registeredRow(Connection& db, const QString& serial)
{
    const auto row = equipmentRow(db, serial);
    if (!row) refuse(ErrorKind::NotFound, Message::tr("\"%1\" is not in the register.").arg(verbatim(serial)));
    return *row;
}

RowId storeEquipment(Ledger& ledger, const Equipment& equipment)
{
    const QString serial = checkedLine(equipment.serial, Message::tr("The serial number"), Need::Required);
    if (equipment.size && !equipment.usedWith.isEmpty()) registeredRow(ledger.db(), equipment.usedWith);
    Fields fields{{"serial", serial},
                  {"model", checkedLine(equipment.model, Message::tr("The model"), Need::Optional)},
                  {"cuff_size", equipment.size},
                  {"used_with", equipment.size ? equipment.usedWith.trimmed() : QString()},
                  {"rule", equipment.rule},
                  {"retired", equipment.retired}};
    ledger.entry().subject = serial;
    if (const auto known = equipmentRow(ledger.db(), serial)) {
        if (known->text("cuff_size").isEmpty() == equipment.size.has_value())
            refuse(ErrorKind::Conflict,
                   Message::tr("A device cannot become a cuff, nor a cuff a device. Use another serial number."));
        ledger.update(Table::Equipment, known->whole("id"), fields);
        return known->whole("id");
    }
    fields.emplace_back("added_at", ledger.entry().at);
    return ledger.insert(Table::Equipment, fields);
}

template <typename Work>
auto asTechnician(Records& records, Action action, const Work& work)
{
    return attempt([&] {
        must(checkMayService(records));
        return must(records.write(Right::Basic, action, work));
    });
}

/// Newest first, each with its check.
std::vector<std::pair<const StoredCheck*, const service::Finding*>> findingsOf(const EquipmentFile& file, Test test)
{
    std::vector<std::pair<const StoredCheck*, const service::Finding*>> found;
    for (const StoredCheck& stored : std::views::reverse(file.checks)) {
        const auto finding = std::ranges::find(stored.check.findings, test, &service::Finding::test);
        // A metrological check covers the pressure and the leak, but not the valves or the limits.
        if ((stored.elsewhere && test <= Test::Leak) || finding != stored.check.findings.end())
            found.emplace_back(&stored, stored.elsewhere ? nullptr : &*finding);
    }
    return found;
}

} // namespace

QDate dueAfter(QDate checked, CheckRule rule)
{
    return rule == CheckRule::German ? QDate(checked.year() + 2, 12, 31)
                                     : checked.addYears(rule == CheckRule::Yearly ? 1 : 2);
}

std::vector<Test> EquipmentFile::failedTests() const
{
    std::vector<Test> failed;
    for (const Test test : allOf<Test>()) {
        const auto found = findingsOf(*this, test);
        if (found.empty() || found.front().second == nullptr) continue;
        service::Finding last = *found.front().second;
        // What the sensor showed then, it would show otherwise under the adjustment of now.
        const auto shownNow = [&](MmHg shown) {
            return adjustment.corrected(found.front().first->check.adjustment.rawFor(shown));
        };
        for (service::Point& point : last.points)
            point.shown = shownNow(point.shown);
        if (last.value && found.front().first->check.adjustment != adjustment && test <= Test::Static)
            last.value = test == Test::Zero ? shownNow(*last.value) : worstErrorOf(last.points);
        if (!last.passed()) failed.push_back(test);
    }
    return failed;
}

std::optional<QDate> EquipmentFile::due() const
{
    std::optional<QDate> older;
    for (const Test test : {Test::Static, Test::Leak}) {
        const auto found = findingsOf(*this, test);
        const auto passed = std::ranges::find_if(
            found, [](const auto& each) { return each.second == nullptr || each.second->passed(); });
        if (passed == found.end()) return std::nullopt;
        const QDate day = passed->first->at.date();
        older = std::min(day, older.value_or(day));
    }
    return dueAfter(older.value(), equipment.rule);
}

std::optional<MmHg> EquipmentFile::drift() const
{
    std::vector<MmHg> raw;
    for (const auto& [stored, finding] : findingsOf(*this, Test::Static))
        if (finding != nullptr && finding->value)
            if (const auto line = adjustmentFor(finding->points, stored->check.adjustment))
                raw.push_back(line->rawFor(200));
    return raw.size() < 2 ? std::nullopt : std::optional(raw[0] - raw[1]);
}

Result<std::vector<EquipmentFile>> loadRegister(Records& records)
{
    return records.read(Right::Basic, [](Connection& db) {
        std::vector<EquipmentFile> files;
        for (const Row& row : db.rows("SELECT * FROM equipment ORDER BY retired, serial"))
            files.push_back(countedFileOf(db, row));
        return files;
    });
}

Result<EquipmentFile> loadEquipment(Records& records, const QString& serial)
{
    return records.read(Right::Basic,
                        [&serial](Connection& db) { return countedFileOf(db, registeredRow(db, serial)); });
}

Result<std::vector<service::Standing>> standingsIn(Records& records)
{
    return records.readWithoutAccount([today = records.now().date()](Connection& db) {
        std::vector<service::Standing> standings;
        for (const Row& row : db.rows("SELECT * FROM equipment WHERE cuff_size IS NULL ORDER BY id")) {
            const EquipmentFile file = fileOf(db, row);
            standings.push_back({file.equipment.serial.toStdString(), file.adjustment,
                                 file.equipment.retired || !file.failedTests().empty(),
                                 file.due().value_or(today) < today});
        }
        return standings;
    });
}

bool mayService(const User& user)
{
    return user.role == Role::Technician || user.role == Role::Administrator;
}

Result<void> checkMayService(Records& records)
{
    return attempt([&records] {
        if (!mayService(must(records.user())))
            refuse(ErrorKind::Forbidden, Message::tr("Only a technician or an administrator may do this."));
    });
}

Result<void> saveEquipment(Records& records, const Equipment& equipment)
{
    return asTechnician(records, Action::RegisterEquipment,
                        [&equipment](Ledger& ledger) { storeEquipment(ledger, equipment); });
}

Result<qint64> addCheck(Records& records, const QString& serial, StoredCheck check)
{
    return asTechnician(records, Action::AddCheck, [&](Ledger& ledger) -> qint64 {
        if (check.at > ledger.entry().at) refuse(ErrorKind::Invalid, Message::tr("A check cannot lie in the future."));
        const auto known = equipmentRow(ledger.db(), serial);
        const RowId id = known ? known->whole("id") : storeEquipment(ledger, {serial, {}, {}, {}});
        ledger.entry().subject = serial;
        service::Adjustment& adjustment = check.check.adjustment;
        if (check.check.asFound)
            adjustment.number = ledger.insert(Table::Adjustments, {{"equipment", id},
                                                                   {"made_at", check.at},
                                                                   {"made_by", ledger.entry().user},
                                                                   {"offset_mmhg", adjustment.offset},
                                                                   {"gain", adjustment.gain}});
        return ledger.insert(Table::Checks,
                             {{"equipment", id},
                              {"made_at", check.at},
                              {"made_by", ledger.entry().user},
                              {"instrument", checkedLine(check.instrument,
                                                         check.elsewhere ? Message::tr("Who checked it")
                                                                         : Message::tr("The reference instrument"),
                                                         check.elsewhere ? Need::Required : Need::Optional)},
                              {"simulated", check.simulated},
                              {"elsewhere", check.elsewhere},
                              {"adjustment", adjustment.number > 0 ? Value(adjustment.number) : Value()},
                              {"findings_json", textOf(check.check)}});
    });
}

Result<void> noteCheckElsewhere(Records& records, const QString& serial, QDate day, const QString& by)
{
    return attempt([&] {
        StoredCheck stored;
        stored.at = day == records.now().date() ? records.now() : day.startOfDay();
        stored.instrument = by;
        stored.elsewhere = true;
        stored.check.adjustment = must(loadEquipment(records, serial)).adjustment;
        must(addCheck(records, serial, stored));
    });
}

Result<void> signCheck(Records& records, qint64 number)
{
    return asTechnician(records, Action::SignCheck, [number](Ledger& ledger) {
        const auto row = ledger.db().row("SELECT * FROM checks WHERE id = ?", {number});
        if (!row) refuse(ErrorKind::NotFound, Message::tr("There is no check %1.").arg(number));
        if (signatureOf(*row)) refuse(ErrorKind::Conflict, Message::tr("This check is signed already."));
        ledger.entry().subject = QString::number(number);
        ledger.update(Table::Checks, number, {{"signed_by", ledger.entry().user}, {"signed_at", ledger.entry().at}});
    });
}

Result<void> withdrawAdjustment(Records& records, const QString& serial)
{
    return asTechnician(records, Action::WithdrawAdjustment, [&serial](Ledger& ledger) {
        const qint64 number = fileOf(ledger.db(), registeredRow(ledger.db(), serial)).adjustment.number;
        if (number == 0) refuse(ErrorKind::Conflict, Message::tr("This device's sensor is as it was made."));
        ledger.entry().subject = serial;
        ledger.update(Table::Adjustments, number, {{"withdrawn_at", ledger.entry().at}});
    });
}

} // namespace sphygma::records

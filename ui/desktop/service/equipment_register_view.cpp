#include "ui/desktop/service/equipment_register_view.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/common/print_preview.h"
#include "ui/desktop/widgets/item_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/reports/service_report.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"
#include "ui/presentation/text/service_formatter.h"

#include <QBoxLayout>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

namespace {

std::optional<SortValue> staticErrorSortValue(const records::StoredCheck& stored)
{
    const auto found =
        std::ranges::find(stored.check.findings, service::ServiceTest::Static, &service::TestResult::test);
    return found == stored.check.findings.end() ? std::nullopt : found->value;
}

} // namespace

EquipmentRegisterView::EquipmentRegisterView(workflows::AppContext& app)
    : m_app(app),
      m_dialogs(*this, app, [this] { load(); }),
      m_equipment(new ItemTable<records::EquipmentRecord>(
          "equipment", tr("Devices and cuffs"),
          [](const records::EquipmentRecord& file) { return file.equipment.serial; },
          {{tr("Serial number"), 190},
           //: Column title: device or cuff.
           {tr("Type")},
           //: Column title: number of inflation cycles.
           {tr("Cycles"), 70, [](const records::EquipmentRecord& file) { return static_cast<double>(file.cycles); }},
           //: Column title: drift of the pressure sensor.
           {tr("Drift"), 100, &records::EquipmentRecord::drift},
           {tr("Next check"), 110, &records::EquipmentRecord::dueDate},
           //: Column title: service status of the equipment.
           {tr("Status")}})),
      m_empty(makeLabel("muted",
                        tr("The equipment register is empty. A device is added automatically by its first check."))),
      m_title(new ElidedLabel("heading")),
      m_history(new ItemTable<records::StoredCheck>(
          //: Noun: the service checks of a device.
          "checks", tr("Checks"), &records::StoredCheck::number,
          //: Column title: number of the service check.
          {{tr("No."), 50, [](const records::StoredCheck& stored) { return static_cast<double>(stored.number); }},
           {tr("Time"), 140, &records::StoredCheck::at},
           {tr("Checked by"), 110},
           {tr("Tests")},
           {tr("Static error"), 210, staticErrorSortValue},
           {tr("Result"), 80},
           {tr("Signed by"), 110}})),
      m_add(makeButton("addEquipment", tr("&Add…"), "small")),
      //: Button that edits the selected entry of the equipment register.
      m_edit(makeButton("editEquipment", tr("C&hange…"), "small")),
      m_undo(makeButton("undoAdjustment", tr("&Undo adjustment…"), "small")),
      //: Button that records a check that was passed at an external laboratory.
      m_externalCheckButton(makeButton("noteCheck", tr("&External check…"), "small")),
      m_sign(makeButton("signCheck", tr("&Sign…"), "small")),
      m_reportButton(makeButton("saveRecord", tr("Print or save…"), "small"))
{
    m_title->setObjectName("historyTitle");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addWidget(makeColumnCard({makeTitleRow(makeLabel("heading", tr("Devices and cuffs")), {m_add, m_edit}),
                                      m_empty, m_equipment}),
                      1);
    column->addWidget(
        makeColumnCard({makeTitleRow(m_title, {m_undo, m_externalCheckButton, m_sign, m_reportButton}), m_history}), 1);
    setFocusProxy(m_equipment);
    connectButtons();
    connect(m_equipment, &TableView::selectedRowChanged, this, &EquipmentRegisterView::showHistory);
    connect(m_history, &TableView::selectedRowChanged, this, &EquipmentRegisterView::updateButtons);
    connect(&app.session, &workflows::Session::accessChanged, this, &EquipmentRegisterView::load);
    connect(&app.session, &workflows::Session::equipmentChanged, this, &EquipmentRegisterView::load);
    setEquipment({});
}

void EquipmentRegisterView::connectButtons()
{
    // Each button is enabled only while the item that it needs is selected.
    connect(m_add, &QPushButton::clicked, this, [this] { m_dialogs.edit({}, m_equipment->items()); });
    connect(m_edit, &QPushButton::clicked, this,
            [this] { m_dialogs.edit(selectedEquipment()->equipment, m_equipment->items()); });
    connect(m_undo, &QPushButton::clicked, this, [this] { m_dialogs.undoAdjustment(*selectedEquipment()); });
    connect(m_externalCheckButton, &QPushButton::clicked, this,
            [this] { m_dialogs.recordExternalCheck(m_selectedSerial); });
    connect(m_sign, &QPushButton::clicked, this, [this] { m_dialogs.sign(m_selectedSerial, *selectedCheck()); });
    connect(m_reportButton, &QPushButton::clicked, this, &EquipmentRegisterView::print);
    addPrintShortcut(*this, [this] { print(); });
}

void EquipmentRegisterView::showEquipment(const QString& serial)
{
    m_selectedSerial = serial;
    m_history->clear();
    load();
}

void EquipmentRegisterView::showEvent(QShowEvent* /*event*/)
{
    load();
}

void EquipmentRegisterView::load()
{
    if (!isVisible()) return;
    updateButtons();
    m_app.database.run(*this, records::loadEquipmentRegister,
                       [this](Result<std::vector<records::EquipmentRecord>> files) {
                           setEquipment(std::move(files).value_or(std::vector<records::EquipmentRecord>()));
                       });
}

void EquipmentRegisterView::setEquipment(std::vector<records::EquipmentRecord> files)
{
    const QString previousSerial = m_selectedSerial;
    m_equipment->setItems(std::move(files), [this](const records::EquipmentRecord& file) -> std::vector<TableCell> {
        const auto state = ServiceFormatter::describeStatus(file, m_app.clock.now().date());
        return {{file.equipment.serial, file.equipment.retired ? TableCell::Weight::Muted : TableCell::Weight::Strong},
                {ServiceFormatter::describeEquipment(file.equipment)},
                {QString::number(file.cycles)},
                {ServiceFormatter::formatDrift(file)},
                {ServiceFormatter::formatDueDate(file)},
                {state.text, TableCell::Weight::Plain, state.severity}};
    });
    m_empty->setVisible(m_equipment->isEmpty());
    m_equipment->selectByKey(previousSerial);
    m_equipment->ensureSelection();
    showHistory();
}

void EquipmentRegisterView::showHistory()
{
    const records::EquipmentRecord* file = selectedEquipment();
    if (file != nullptr) m_selectedSerial = file->equipment.serial;
    m_title->setText(
        file == nullptr
            ? tr("Checks")
            //: %1 is a serial number.
            : Formatter::joinItems({tr("Checks of %1").arg(m_selectedSerial),
                                    file->adjustment.number > 0
                                        //: %1 describes the sensor adjustment in effect.
                                        ? tr("adjustment %1").arg(ServiceFormatter::formatAdjustment(file->adjustment))
                                        : QString()}));
    std::vector<records::StoredCheck> checks = file != nullptr ? file->checks : std::vector<records::StoredCheck>();
    std::ranges::reverse(checks);
    const qint64 newest = checks.empty() ? 0 : checks.front().number;
    const bool newestWasListed = m_history->contains(newest);
    m_history->setItems(std::move(checks), [](const records::StoredCheck& stored) -> std::vector<TableCell> {
        const service::CheckResults& check = stored.check;
        const auto asLeft = std::ranges::find(check.findings, service::ServiceTest::Static, &service::TestResult::test);
        QString error = asLeft == check.findings.end() ? QString() : ServiceFormatter::formatResultValue(*asLeft);
        //: %1 is the static pressure error before the adjustment (as found), %2 the error after it (as left).
        if (check.asFound) error = tr("%1, then %2").arg(ServiceFormatter::formatResultValue(*check.asFound), error);
        return {{QString::number(stored.number), TableCell::Weight::Muted},
                {stored.isExternal ? RecordFormatter::formatDate(stored.at.date())
                                   : RecordFormatter::formatDateTime(stored.at)},
                {stored.by},
                {Formatter::joinItems(
                    {ServiceFormatter::formatTestList(stored), stored.simulated ? tr("simulated") : QString()})},
                {error},
                {ServiceFormatter::formatPassFail(check.passed()), TableCell::Weight::Strong,
                 check.passed() ? clinical::Severity::Fine : clinical::Severity::High},
                {stored.signature ? stored.signature->by : QString()}};
    });
    if (!newestWasListed) m_history->selectByKey(newest);
    updateButtons();
}

void EquipmentRegisterView::updateButtons()
{
    const bool allowed = m_app.session.user() && mayService(*m_app.session.user());
    const records::EquipmentRecord* file = selectedEquipment();
    const records::StoredCheck* check = selectedCheck();
    m_add->setEnabled(allowed);
    m_edit->setEnabled(allowed && file != nullptr);
    m_externalCheckButton->setEnabled(allowed && file != nullptr);
    m_undo->setEnabled(allowed && file != nullptr && file->adjustment.number > 0);
    m_sign->setEnabled(allowed && check != nullptr && !check->signature);
    m_reportButton->setEnabled(check != nullptr);
}

void EquipmentRegisterView::print()
{
    std::vector choices{makePrintableTable(m_app, *m_equipment)};
    if (const records::StoredCheck* check = selectedCheck()) {
        const auto load = [number = check->number,
                           serial = m_selectedSerial](records::Records& records) -> Printable::LayOutFunction {
            return [number, equipment = unwrap(loadEquipment(records, serial)),
                    preferences = unwrap(loadPreferences(records))] {
                return layOutServiceReport(equipment, number, preferences);
            };
        };
        choices.insert(
            choices.begin(),
            {tr("Check no. %1").arg(check->number),
             /*: Suggested file name. %1 is the number of the service check. */ tr("check-%1").arg(check->number),
             load});
    }
    new PrintPreviewDialog(*this, m_app, choices);
}

const records::EquipmentRecord* EquipmentRegisterView::selectedEquipment() const
{
    return m_equipment->selectedItem();
}

const records::StoredCheck* EquipmentRegisterView::selectedCheck() const
{
    return m_history->selectedItem();
}

} // namespace sphygma::ui

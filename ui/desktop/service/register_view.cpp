#include "ui/desktop/service/register_view.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/item_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/reports/service_report.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/service_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

namespace {

std::optional<SortValue> staticErrorSortValue(const records::StoredCheck& stored)
{
    const auto found = std::ranges::find(stored.check.findings, service::Test::Static, &service::Finding::test);
    return found == stored.check.findings.end() ? std::nullopt : found->value;
}

} // namespace

RegisterView::RegisterView(workflows::AppContext& app)
    : m_app(app),
      m_saver(app),
      m_dialogs(*this, app, [this] { load(); }),
      m_equipment(new ItemTable<records::EquipmentFile>(
          "equipment", tr("Devices and cuffs"),
          [](const records::EquipmentFile& file) { return file.equipment.serial; },
          {{tr("Serial number"), 190},
           {tr("What")},
           {tr("Cycles"), 70, [](const records::EquipmentFile& file) { return static_cast<double>(file.cycles); }},
           {tr("Drift"), 100, &records::EquipmentFile::drift},
           {tr("Next check"), 110, &records::EquipmentFile::due},
           {tr("State")}})),
      m_empty(makeLabel("muted", tr("Nothing is registered yet. A device is entered by its first check."))),
      m_title(new ElidedLabel("heading")),
      m_history(new ItemTable<records::StoredCheck>(
          "checks", tr("Checks"), &records::StoredCheck::number,
          {{tr("No."), 50, [](const records::StoredCheck& stored) { return static_cast<double>(stored.number); }},
           {tr("Time"), 140, &records::StoredCheck::at},
           {tr("By"), 110},
           {tr("Tests")},
           {tr("Static error"), 210, staticErrorSortValue},
           {tr("Result"), 80},
           {tr("Signed by"), 110}})),
      m_add(makeButton("addEquipment", tr("&Add…"), "small")),
      m_edit(makeButton("editEquipment", tr("C&hange…"), "small")),
      m_undo(makeButton("undoAdjustment", tr("&Undo the adjustment…"), "small")),
      m_note(makeButton("noteCheck", tr("Checked &elsewhere…"), "small")),
      m_sign(makeButton("signCheck", tr("&Sign…"), "small")),
      m_record(makeButton("saveRecord", tr("Save as P&DF…"), "small"))
{
    m_title->setObjectName("historyTitle");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addWidget(
        makeCardOf({makeRowOf(makeLabel("heading", tr("Devices and cuffs")), {m_add, m_edit}), m_empty, m_equipment}),
        1);
    column->addWidget(makeCardOf({makeRowOf(m_title, {m_undo, m_note, m_sign, m_record}), m_history}), 1);
    setFocusProxy(m_equipment);
    connectButtons();
    connect(m_equipment, &TableView::choiceChanged, this, &RegisterView::showHistory);
    connect(m_history, &TableView::choiceChanged, this, &RegisterView::enableButtons);
    connect(&app.session, &workflows::Session::accessChanged, this, &RegisterView::load);
    connect(&app.session, &workflows::Session::equipmentChanged, this, &RegisterView::load);
    list({});
}

void RegisterView::connectButtons()
{
    // Each is enabled only while what it needs is chosen.
    connect(m_add, &QPushButton::clicked, this, [this] { m_dialogs.edit({}, m_equipment->items()); });
    connect(m_edit, &QPushButton::clicked, this,
            [this] { m_dialogs.edit(chosenFile()->equipment, m_equipment->items()); });
    connect(m_undo, &QPushButton::clicked, this, [this] { m_dialogs.undoAdjustment(*chosenFile()); });
    connect(m_note, &QPushButton::clicked, this, [this] { m_dialogs.noteCheck(m_chosen); });
    connect(m_sign, &QPushButton::clicked, this, [this] { m_dialogs.sign(m_chosen, *chosenCheck()); });
    connect(m_record, &QPushButton::clicked, this, &RegisterView::askForRecord);
}

void RegisterView::showEquipment(const QString& serial)
{
    m_chosen = serial;
    m_history->clear();
    load();
}

void RegisterView::showEvent(QShowEvent* /*event*/)
{
    load();
}

void RegisterView::load()
{
    if (!isVisible()) return;
    enableButtons();
    m_app.database.run(*this, records::loadRegister, [this](Result<std::vector<records::EquipmentFile>> files) {
        list(std::move(files).value_or(std::vector<records::EquipmentFile>()));
    });
}

void RegisterView::list(std::vector<records::EquipmentFile> files)
{
    const QString wanted = m_chosen;
    m_equipment->setItems(std::move(files), [this](const records::EquipmentFile& file) -> std::vector<Cell> {
        const auto state = ServiceWording::stateOf(file, m_app.clock.now().date());
        return {{file.equipment.serial, file.equipment.retired ? Cell::Weight::Muted : Cell::Weight::Strong},
                {ServiceWording::kindOf(file.equipment)},
                {QString::number(file.cycles)},
                {ServiceWording::driftOf(file)},
                {ServiceWording::dueOf(file)},
                {state.words, Cell::Weight::Plain, state.severity}};
    });
    m_empty->setVisible(m_equipment->isEmpty());
    m_equipment->selectByKey(wanted);
    m_equipment->ensureSelection();
    showHistory();
}

void RegisterView::showHistory()
{
    const records::EquipmentFile* file = chosenFile();
    if (file != nullptr) m_chosen = file->equipment.serial;
    m_title->setText(file == nullptr ? tr("Checks")
                                     : Wording::row({tr("Checks of %1").arg(m_chosen),
                                                     file->adjustment.number > 0
                                                         ? tr("adjustment %1").arg(ServiceWording::of(file->adjustment))
                                                         : QString()}));
    std::vector<records::StoredCheck> checks = file != nullptr ? file->checks : std::vector<records::StoredCheck>();
    std::ranges::reverse(checks);
    const qint64 newest = checks.empty() ? 0 : checks.front().number;
    const bool newestWasListed = m_history->contains(newest);
    m_history->setItems(std::move(checks), [](const records::StoredCheck& stored) -> std::vector<Cell> {
        const service::Check& check = stored.check;
        const auto left = std::ranges::find(check.findings, service::Test::Static, &service::Finding::test);
        QString error = left == check.findings.end() ? QString() : ServiceWording::valueOf(*left);
        if (check.asFound) error = tr("%1, then %2").arg(ServiceWording::valueOf(*check.asFound), error);
        return {{QString::number(stored.number), Cell::Weight::Muted},
                {stored.elsewhere ? RecordWording::of(stored.at.date()) : RecordWording::of(stored.at)},
                {stored.by},
                {Wording::row({ServiceWording::testsOf(stored), stored.simulated ? tr("simulated") : QString()})},
                {error},
                {ServiceWording::verdictOf(check.passed()), Cell::Weight::Strong,
                 check.passed() ? clinical::Severity::Fine : clinical::Severity::High},
                {stored.signature ? stored.signature->by : QString()}};
    });
    if (!newestWasListed) m_history->selectByKey(newest);
    enableButtons();
}

void RegisterView::enableButtons()
{
    const bool allowed = m_app.session.user() && mayService(*m_app.session.user());
    const records::EquipmentFile* file = chosenFile();
    const records::StoredCheck* check = chosenCheck();
    m_add->setEnabled(allowed);
    m_edit->setEnabled(allowed && file != nullptr);
    m_note->setEnabled(allowed && file != nullptr);
    m_undo->setEnabled(allowed && file != nullptr && file->adjustment.number > 0);
    m_sign->setEnabled(allowed && check != nullptr && !check->signature);
    m_record->setEnabled(check != nullptr);
}

void RegisterView::askForRecord()
{
    const qint64 number = chosenCheck()->number;
    askForFile(*this, {tr("Save the record"), {}, {tr("PDF (*.pdf)")}, tr("check-%1").arg(number) + u".pdf"_s},
               [this, number, serial = m_chosen](const QString& file) {
                   m_saver.prepareAndWrite(file, [=](records::Records& records) {
                       return [=, equipment = must(loadEquipment(records, serial)),
                               preferences = must(loadPreferences(records))] {
                           return writeServiceReport(equipment, number, preferences, pathOf(file));
                       };
                   });
               });
}

const records::EquipmentFile* RegisterView::chosenFile() const
{
    return m_equipment->selectedItem();
}

const records::StoredCheck* RegisterView::chosenCheck() const
{
    return m_history->selectedItem();
}

} // namespace sphygma::ui

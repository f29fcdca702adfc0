#include "ui/desktop/service/equipment_dialogs.h"

#include "app/records/store/failure.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/widgets/input_parsing.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"
#include "ui/presentation/text/service_formatter.h"

#include <QCheckBox>
#include <QLineEdit>

namespace sphygma::ui {

void EquipmentDialogs::edit(const records::Equipment& equipment, std::span<const records::EquipmentRecord> all) const
{
    const bool isNew = equipment.serial.isEmpty();
    auto* dialog = new FormDialog(m_parent, isNew ? tr("New device or cuff") : tr("Edit entry"),
                                  isNew ? tr("A device is also added automatically by its first check. Enter its "
                                             "serial number as shown in the status bar.")
                                        : QString(),
                                  tr("Save"));
    auto* serial = dialog->addLineEdit("serial", tr("Serial number"), equipment.serial);
    serial->setEnabled(isNew);
    auto* model = dialog->addLineEdit("model", tr("Model"), equipment.model);
    auto* size = dialog->addChoice("cuffSize", tr("Cuff size"), &RecordFormatter::displayName, equipment.size,
                                   /*: Cuff size of an entry that is a device and not a cuff. */ tr("None (device)"));
    size->setEnabled(isNew || equipment.size);
    auto* usedWith = new QComboBox;
    usedWith->setObjectName("usedWith");
    usedWith->addItem(tr("Not specified"), QString());
    for (const records::EquipmentRecord& file : all)
        if (!file.equipment.size) usedWith->addItem(file.equipment.serial, file.equipment.serial);
    usedWith->setCurrentIndex(std::max(0, usedWith->findData(equipment.usedWith)));
    usedWith->setEnabled(equipment.size.has_value());
    QObject::connect(size, &QComboBox::currentIndexChanged, usedWith,
                     [size, usedWith] { usedWith->setEnabled(size->selectedValue().has_value()); });
    //: Label: the device with which a cuff is used.
    dialog->addRow(tr("Used with"), usedWith);
    auto* rule =
        dialog->addChoice("rule", tr("Check interval"), &ServiceFormatter::displayName, std::optional(equipment.rule));
    auto* retired = new QCheckBox(tr("Out of service"));
    retired->setChecked(equipment.retired);
    dialog->addRow({}, retired);

    dialog->openToSave(
        m_app,
        [=]() -> workflows::DatabaseChange {
            return [isNew, equipment,
                    edited = records::Equipment{serial->text(), model->text(), size->selectedValue(),
                                                usedWith->currentData().toString(), rule->value(),
                                                retired->isChecked()}](records::Records& records) -> Result<void> {
                return isNew ? addEquipment(records, edited) : editEquipment(records, equipment, edited);
            };
        },
        m_saved);
}

void EquipmentDialogs::recordExternalCheck(const QString& serial) const
{
    auto* dialog = new FormDialog(m_parent, tr("Record a passed external check"), serial, tr("Save"));
    auto* day =
        dialog->addLineEdit("checkedOn", tr("Date"), formatDateInput(m_app.clock.now().date()),
                            /*: Placeholder: examples of accepted date formats. */ tr("2026-03-21 or 21.3.2026"));
    auto* by = dialog->addLineEdit("checkedBy", tr("Checked by"), {}, tr("Laboratory and certificate"));
    dialog->openToSave(
        m_app,
        [=]() -> workflows::DatabaseChange {
            return [serial, on = records::unwrap(parseDateInput(day->text())),
                    who = by->text()](records::Records& records) { return addExternalCheck(records, serial, on, who); };
        },
        m_saved);
}

void EquipmentDialogs::sign(const QString& serial, const records::StoredCheck& stored) const
{
    //: %1 is the name of the user who signs a service check.
    auto* dialog = new FormDialog(m_parent, tr("Sign as %1").arg(m_app.session.user().value_or(records::User()).name),
                                  Formatter::joinItems({serial, RecordFormatter::formatDateTime(stored.at),
                                                        ServiceFormatter::formatTestList(stored),
                                                        ServiceFormatter::formatPassFail(stored.check.passed())}),
                                  tr("Sign"));
    dialog->openToSave(
        m_app,
        [number = stored.number]() -> workflows::DatabaseChange {
            return [number](records::Records& records) { return signCheck(records, number); };
        },
        m_saved);
}

void EquipmentDialogs::undoAdjustment(const records::EquipmentRecord& file) const
{
    auto* dialog =
        new FormDialog(m_parent, tr("Undo adjustment"),
                       tr("Adjustment %1 will be withdrawn, and the previous one will apply again. If the device would "
                          "fail its check with that one, it will be blocked. Stored readings are not changed.")
                           .arg(ServiceFormatter::formatAdjustment(file.adjustment)),
                       //: Button that undoes a sensor adjustment. It stands next to Cancel and must differ
                       //: from it.
                       tr("Undo"));
    dialog->openToSave(
        m_app,
        [serial = file.equipment.serial, shown = file.adjustment.number]() -> workflows::DatabaseChange {
            return [serial, shown](records::Records& records) { return withdrawAdjustment(records, serial, shown); };
        },
        m_saved);
}

} // namespace sphygma::ui

#include "ui/desktop/service/register_dialogs.h"

#include "app/records/store/failure.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/widgets/typed_values.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/service_wording.h"
#include "ui/presentation/text/wording.h"

#include <QCheckBox>
#include <QLineEdit>

namespace sphygma::ui {

void RegisterDialogs::edit(const records::Equipment& equipment, std::span<const records::EquipmentFile> all) const
{
    const bool fresh = equipment.serial.isEmpty();
    auto* dialog = new FormDialog(
        m_parent, fresh ? tr("New device or cuff") : tr("Change the entry"),
        fresh ? tr("A device is also entered by its first check. Give its serial number as the status line shows it.")
              : QString(),
        tr("Save"));
    auto* serial = dialog->addLine("serial", tr("Serial number"), equipment.serial);
    serial->setEnabled(fresh);
    auto* model = dialog->addLine("model", tr("Model"), equipment.model);
    auto* size =
        dialog->addChoice("cuffSize", tr("Cuff size"), &RecordWording::of, equipment.size, tr("None: it is a device"));
    size->setEnabled(fresh || equipment.size);
    auto* usedWith = new QComboBox;
    usedWith->setObjectName("usedWith");
    usedWith->addItem(tr("Not noted"), QString());
    for (const records::EquipmentFile& file : all)
        if (!file.equipment.size) usedWith->addItem(file.equipment.serial, file.equipment.serial);
    usedWith->setCurrentIndex(std::max(0, usedWith->findData(equipment.usedWith)));
    usedWith->setEnabled(equipment.size.has_value());
    QObject::connect(size, &QComboBox::currentIndexChanged, usedWith,
                     [size, usedWith] { usedWith->setEnabled(size->chosen().has_value()); });
    dialog->add(tr("Used with"), usedWith);
    auto* rule = dialog->addChoice("rule", tr("Checks are due"), &ServiceWording::of, std::optional(equipment.rule));
    auto* retired = new QCheckBox(tr("Out of use"));
    retired->setChecked(equipment.retired);
    dialog->add({}, retired);

    dialog->openToSave(
        m_app,
        [=]() -> workflows::DatabaseChange {
            return [fresh, edited = records::Equipment{
                               serial->text(), model->text(), size->chosen(), usedWith->currentData().toString(),
                               rule->value(), retired->isChecked()}](records::Records& records) -> Result<void> {
                if (fresh && loadEquipment(records, edited.serial))
                    return fail(ErrorKind::Conflict, Message::tr("This serial number is in the register already."));
                return saveEquipment(records, edited);
            };
        },
        m_saved);
}

void RegisterDialogs::noteCheck(const QString& serial) const
{
    auto* dialog = new FormDialog(m_parent, tr("A check that was passed elsewhere"), serial, tr("Save"));
    auto* day =
        dialog->addLine("checkedOn", tr("Date"), dayToType(m_app.clock.now().date()), tr("2026-03-21 or 21.3.2026"));
    auto* by = dialog->addLine("checkedBy", tr("Checked by"), {}, tr("Laboratory and certificate"));
    dialog->openToSave(
        m_app,
        [=]() -> workflows::DatabaseChange {
            return [serial, on = records::must(dayTyped(day->text())), who = by->text()](records::Records& records) {
                return noteCheckElsewhere(records, serial, on, who);
            };
        },
        m_saved);
}

void RegisterDialogs::sign(const QString& serial, const records::StoredCheck& stored) const
{
    auto* dialog = new FormDialog(m_parent, tr("Sign as %1").arg(m_app.session.user().value_or(records::User()).name),
                                  Wording::row({serial, RecordWording::of(stored.at), ServiceWording::testsOf(stored),
                                                ServiceWording::verdictOf(stored.check.passed())}),
                                  tr("Sign"));
    dialog->openToSave(
        m_app,
        [number = stored.number]() -> workflows::DatabaseChange {
            return [number](records::Records& records) { return signCheck(records, number); };
        },
        m_saved);
}

void RegisterDialogs::undoAdjustment(const records::EquipmentFile& file) const
{
    auto* dialog = new FormDialog(m_parent, tr("Undo the adjustment"),
                                  tr("Adjustment %1 ends, and the one before it holds again. If the device would fail "
                                     "with that, it is blocked. Stored readings stay as they are.")
                                      .arg(ServiceWording::of(file.adjustment)),
                                  tr("Undo"));
    dialog->openToSave(
        m_app,
        [serial = file.equipment.serial]() -> workflows::DatabaseChange {
            return [serial](records::Records& records) { return withdrawAdjustment(records, serial); };
        },
        m_saved);
}

} // namespace sphygma::ui

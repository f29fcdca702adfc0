#pragma once

#include "app/records/service/equipment.h"
#include "app/workflows/session/app_context.h"

#include <QCoreApplication>

class QWidget;

namespace sphygma::ui {

/// Dialogs that change the equipment register. Each calls `saved` once its change is stored.
class EquipmentDialogs {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::EquipmentDialogs)

public:
    EquipmentDialogs(QWidget& parent, workflows::AppContext& app, std::function<void()> saved)
        : m_parent(parent), m_app(app), m_saved(std::move(saved))
    {}

    /// Edits an entry, or adds one if `equipment` has no serial number. `all` supplies the devices that a cuff can be
    /// assigned to.
    void edit(const records::Equipment& equipment, std::span<const records::EquipmentRecord> all) const;
    void recordExternalCheck(const QString& serial) const;
    void sign(const QString& serial, const records::StoredCheck& stored) const;
    void undoAdjustment(const records::EquipmentRecord& file) const;

private:
    QWidget& m_parent;
    workflows::AppContext& m_app;
    std::function<void()> m_saved;
};

} // namespace sphygma::ui

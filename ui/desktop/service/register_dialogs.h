#pragma once

#include "app/records/service/equipment.h"
#include "app/workflows/session/app_context.h"

#include <QCoreApplication>

class QWidget;

namespace sphygma::ui {

/// The changes to the register. Each calls `saved` when it is stored.
class RegisterDialogs {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::RegisterDialogs)

public:
    RegisterDialogs(QWidget& parent, workflows::AppContext& app, std::function<void()> saved)
        : m_parent(parent), m_app(app), m_saved(std::move(saved))
    {}

    /// With no serial number it is a new one. `all` gives the devices that a cuff may be used with.
    void edit(const records::Equipment& equipment, std::span<const records::EquipmentFile> all) const;
    void noteCheck(const QString& serial) const;
    void sign(const QString& serial, const records::StoredCheck& stored) const;
    void undoAdjustment(const records::EquipmentFile& file) const;

private:
    QWidget& m_parent;
    workflows::AppContext& m_app;
    std::function<void()> m_saved;
};

} // namespace sphygma::ui

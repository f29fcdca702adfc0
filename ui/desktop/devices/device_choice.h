#pragma once

#include "app/workflows/session/job_slot.h"
#include "device/drivers/driver.h"
#include "device/link/ports.h"

#include <QComboBox>

namespace sphygma::ui {

/// A list of devices. It follows the ports as they are plugged and unplugged.
class DeviceChoice : public QComboBox {
    Q_OBJECT

public:
    struct Offer {
        QString name;
        QString address;
    };

    /// The `offers` stand before the ports. The first is that for no address.
    /// Of other kinds of device it offers those that have what is needed.
    DeviceChoice(JobPool& pool, std::vector<Offer> offers, std::optional<device::Ability> need = {});

    void showAddress(const QString& address);
    void renameFirst(const QString& name);

signals:
    void addressChosen(const QString& address);

protected:
    /// Ports are looked for only while it is in sight.
    void showEvent(QShowEvent* event) override;

private:
    void lookForPorts();
    void fillList();
    void askForAddress();

    std::vector<Offer> m_offers;
    std::optional<device::Ability> m_need;
    workflows::JobSlot m_search;
    std::vector<device::Port> m_ports;
    QString m_address;
};

class LocalSettings;

/// The ECG/pulse box, which is remembered and is the same on every page.
class BoxChoice : public DeviceChoice {
    Q_OBJECT

public:
    BoxChoice(JobPool& pool, LocalSettings& settings);

protected:
    void showEvent(QShowEvent* event) override;

private:
    LocalSettings& m_settings;
};

} // namespace sphygma::ui

#pragma once

#include "app/workflows/service/service_check.h"
#include "ui/desktop/widgets/enum_combo_box.h"

#include <QFrame>

class QCheckBox;
class QLineEdit;

namespace sphygma::ui {

class DeviceComboBox;

/// The form that sets up a service check: the device, the tests and the pressure reference.
class ServiceCheckForm : public QFrame {
    Q_OBJECT

public:
    ServiceCheckForm(JobPool& pool, const workflows::ServiceCheck& serviceCheck);
    workflows::ServiceCheckPlan plan() const;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void updateFields();

    const workflows::ServiceCheck& m_serviceCheck;
    DeviceComboBox* m_device;
    EnumComboBox<service::ServiceTest>* m_test;
    DeviceComboBox* m_reference;
    QLineEdit* m_instrument;
    QCheckBox* m_adjust;
    QString m_address;
    QString m_referenceAddress;
};

} // namespace sphygma::ui

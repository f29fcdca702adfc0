#pragma once

#include "app/workflows/service/service_check.h"
#include "ui/desktop/widgets/choice.h"

#include <QFrame>

class QCheckBox;
class QLineEdit;

namespace sphygma::ui {

class DeviceChoice;

/// What to test, and against what.
class BenchForm : public QFrame {
    Q_OBJECT

public:
    BenchForm(JobPool& pool, const workflows::ServiceCheck& bench);
    workflows::ServiceCheckPlan plan() const;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void follow();

    const workflows::ServiceCheck& m_bench;
    DeviceChoice* m_device;
    Choice<service::Test>* m_test;
    DeviceChoice* m_reference;
    QLineEdit* m_instrument;
    QCheckBox* m_adjust;
    QString m_address;
    QString m_referenceAddress;
};

} // namespace sphygma::ui

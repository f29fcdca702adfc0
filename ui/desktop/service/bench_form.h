#pragma once

#include "ui/desktop/service/bench.h"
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
    BenchForm(JobPool& pool, const Bench& bench);
    BenchPlan plan() const;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void follow();

    const Bench& m_bench;
    DeviceChoice* m_device;
    Choice<service::Test>* m_test;
    DeviceChoice* m_reference;
    QLineEdit* m_instrument;
    QCheckBox* m_adjust;
    QString m_address;
    QString m_referenceAddress;
};

} // namespace sphygma::ui

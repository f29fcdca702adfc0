#pragma once

#include "app/workflows/service/service_check.h"
#include "ui/desktop/common/page.h"

namespace sphygma::ui {

class TestsView;

/// The technician's page: the tests, the register, and fitting a profile.
class ServicePage : public Page {
    Q_OBJECT

public:
    explicit ServicePage(workflows::AppContext& app);
    ~ServicePage() override;

    workflows::ServiceCheck& serviceCheck() { return m_check; }

    Heading heading() const override;
    Activity activity() const override;
    bool showsActivity() const override;
    QStringList lossesOnClosing() const override;

private:
    workflows::ServiceCheck m_check;
    TestsView* m_tests;
};

} // namespace sphygma::ui

#pragma once

#include "app/workflows/service/service_check.h"
#include "ui/desktop/common/page.h"

namespace sphygma::ui {

class ServiceTestsView;

/// The technician's page, with tabs for the service tests, the equipment register and cuff profile fitting.
class ServicePage : public Page {
    Q_OBJECT

public:
    explicit ServicePage(workflows::AppContext& app);
    ~ServicePage() override;

    workflows::ServiceCheck& serviceCheck() { return m_check; }

    Heading heading() const override;
    Activity activity() const override;
    bool showsActivity() const override;
    QStringList closeWarnings() const override;

private:
    workflows::ServiceCheck m_check;
    ServiceTestsView* m_tests;
};

} // namespace sphygma::ui

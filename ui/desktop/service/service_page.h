#pragma once

#include "ui/desktop/service/bench.h"
#include "ui/desktop/widgets/tabs.h"

namespace sphygma::ui {

class ProfileView;
class TestsView;

/// The technician's page: the tests, the register, and fitting a profile.
class ServicePage : public Tabs {
    Q_OBJECT

public:
    ServicePage(JobPool& pool, Desk& desk, const LiveDevice& measuring);
    ~ServicePage() override;

    Bench& bench() { return m_bench; }
    Origin origin() const;
    /// Empty unless tests are running.
    QString activity() const;

signals:
    void changed();

private:
    Bench m_bench;
    TestsView* m_tests;
    ProfileView* m_profiles;
};

} // namespace sphygma::ui

#pragma once

#include "app/workflows/exchange/gdt_watcher.h"
#include "ui/desktop/widgets/bar.h"

namespace sphygma::ui {

class LocalSettings;

/// Shows the practice system's request for a reading, and offers to answer it.
class PracticeBar : public Bar {
    Q_OBJECT

public:
    PracticeBar(workflows::AppContext& app, LocalSettings& settings);

    /// For the open patient.
    void askToAnswer(const records::Period& period);

private:
    void showRequest(const exchange::gdt::Call& call);
    bool isCalledPatientOpen() const;
    void follow();

    workflows::AppContext& m_app;
    LocalSettings& m_settings;
    workflows::GdtWatcher m_watcher;
    std::optional<exchange::gdt::Call> m_call;
};

} // namespace sphygma::ui

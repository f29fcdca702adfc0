#pragma once

#include "app/workflows/exchange/gdt_watcher.h"
#include "ui/desktop/widgets/message_bar.h"

namespace sphygma::ui {

class LocalSettings;

/// A message bar that shows a measurement request from the practice software (GDT) and offers to send the result.
class GdtRequestBar : public MessageBar {
    Q_OBJECT

public:
    GdtRequestBar(workflows::AppContext& app, LocalSettings& settings);

    /// Opens the dialog that sends the current patient's readings to the practice software.
    void openSendResultDialog(const records::Period& period);

private:
    void showRequest(const exchange::gdt::GdtRequest& request);
    bool isRequestedPatientOpen() const;
    void updateMessage();

    workflows::AppContext& m_app;
    LocalSettings& m_settings;
    workflows::GdtWatcher m_watcher;
    std::optional<exchange::gdt::GdtRequest> m_request;
};

} // namespace sphygma::ui

#pragma once

#include "app/records/readings/imports.h"
#include "app/workflows/outbox/outbox_service.h"
#include "app/workflows/session/app_context.h"

#include <QFrame>

class QLabel;
class QMenu;

namespace sphygma::ui {

class GdtRequestBar;
class LocalSettings;

/// A row of the current patient's chart. It summarises the home readings and has the buttons to import, export and send
/// readings.
class ExchangeCard : public QFrame {
    Q_OBJECT

public:
    ExchangeCard(workflows::AppContext& app, LocalSettings& settings, workflows::OutboxService& outbox,
                 GdtRequestBar& practice);

    void setPeriod(const records::Period& period);

private:
    QMenu* makeMenu(GdtRequestBar& practice);
    void openImportDialog();
    void openUndoImportDialog(records::PatientKey patient, std::vector<records::Import> imports);
    void openExportDialog();
    void openSendDialog();

    workflows::AppContext& m_app;
    LocalSettings& m_settings;
    workflows::OutboxService& m_outbox;
    records::Period m_period;
    QLabel* m_phenotypeLabel;
    QLabel* m_homeSummaryLabel;
};

} // namespace sphygma::ui

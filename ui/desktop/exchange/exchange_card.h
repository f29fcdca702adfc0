#pragma once

#include "app/records/readings/imports.h"
#include "app/workflows/outbox/outbox_service.h"
#include "app/workflows/session/app_context.h"

#include <QFrame>

class QLabel;
class QMenu;

namespace sphygma::ui {

class PracticeBar;
class LocalSettings;

/// A row of the open patient's chart: what the home readings say, and the ways in and out for readings.
class ExchangeCard : public QFrame {
    Q_OBJECT

public:
    ExchangeCard(workflows::AppContext& app, LocalSettings& settings, workflows::OutboxService& outbox,
                 PracticeBar& practice);

    void showPeriod(const records::Period& period);

private:
    QMenu* makeMenu(PracticeBar& practice);
    void askToImport();
    void askToUndo(records::PatientKey patient, std::vector<records::Import> imports);
    void askToExport();
    void askToSend();

    workflows::AppContext& m_app;
    LocalSettings& m_settings;
    workflows::OutboxService& m_outbox;
    records::Period m_period;
    QLabel* m_verdict;
    QLabel* m_week;
};

} // namespace sphygma::ui

#pragma once

#include "app/records/readings/imports.h"

#include <QFrame>

class QLabel;
class QMenu;

namespace sphygma {
class JobPool;
}

namespace sphygma::ui {

class Desk;
class Postman;
class PracticeBar;
class LocalSettings;

/// A row of the open patient's chart: what the home readings say, and the ways in and out for readings.
class ExchangeCard : public QFrame {
    Q_OBJECT

public:
    ExchangeCard(JobPool& pool, Desk& desk, LocalSettings& settings, Postman& postman, PracticeBar& practice);

    void showPeriod(const records::Period& period);

private:
    QMenu* makeMenu(PracticeBar& practice);
    void askToImport();
    void askToUndo(records::PatientKey patient, std::vector<records::Import> imports);
    void askToExport();
    void askToSend();

    JobPool& m_pool;
    Desk& m_desk;
    LocalSettings& m_settings;
    Postman& m_postman;
    records::Period m_period;
    QLabel* m_verdict;
    QLabel* m_week;
};

} // namespace sphygma::ui

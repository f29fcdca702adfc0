#pragma once

#include "ui/desktop/desk/job_slot.h"
#include "ui/desktop/desk/report_saver.h"
#include "ui/presentation/text/validation_wording.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace sphygma::ui {

class PlotCard;
class TextTable;

/// Fits a cuff profile to recordings with reference values, and shows what that gains.
class ProfileView : public QWidget {
    Q_OBJECT

public:
    ProfileView(JobPool& pool, Desk& desk);

private:
    void fit(const QString& table);
    void follow();
    void showPlots();
    void askToSaveProfile();
    void askForReport();

    Desk& m_desk;
    JobSlot m_job;
    ReportSaver m_saver;
    /// Both are there, or neither.
    std::optional<cuff::Profile> m_fitted;
    std::optional<Comparison> m_comparison;
    QString m_folder;
    QLabel* m_title;
    QLabel* m_claim;
    QPushButton* m_choose;
    QPushButton* m_save;
    QPushButton* m_report;
    TextTable* m_criteria;
    PlotCard* m_systolic;
    PlotCard* m_diastolic;
};

} // namespace sphygma::ui

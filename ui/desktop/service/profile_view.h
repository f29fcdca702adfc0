#pragma once

#include "app/workflows/session/job_slot.h"
#include "ui/desktop/common/report_saver.h"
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
    explicit ProfileView(workflows::AppContext& app);

private:
    void fit(const QString& table);
    void follow();
    void showPlots();
    void askToSaveProfile();
    void askForReport();

    workflows::AppContext& m_app;
    workflows::JobSlot m_job;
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

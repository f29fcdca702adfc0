#pragma once

#include "app/workflows/session/app_context.h"
#include "app/workflows/session/async_job_runner.h"
#include "ui/presentation/text/validation_formatter.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace sphygma::ui {

class PlotCard;
class TextTable;

/// Fits a cuff profile to recordings with reference pressures, and compares the errors before and after the fit.
class ProfileFitView : public QWidget {
    Q_OBJECT

public:
    explicit ProfileFitView(workflows::AppContext& app);

private:
    void fit(const QString& table);
    void updateView();
    void showPlots();
    void promptToSaveProfile();
    void printReport();

    workflows::AppContext& m_app;
    workflows::AsyncJobRunner m_job;
    /// These two are either both set or both empty.
    std::optional<cuff::Profile> m_fitted;
    std::optional<ValidationComparison> m_comparison;
    QString m_folder;
    QLabel* m_title;
    QLabel* m_conclusion;
    QPushButton* m_openButton;
    QPushButton* m_save;
    QPushButton* m_report;
    TextTable* m_criteria;
    PlotCard* m_systolic;
    PlotCard* m_diastolic;
};

} // namespace sphygma::ui

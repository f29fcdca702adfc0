#pragma once

#include "ui/look/palette.h"
#include "ui/measure/measure_job.h"
#include "ui/shell/heading.h"
#include "ui/shell/job_slot.h"

#include <QWidget>

class QButtonGroup;
class QLabel;
class QStackedWidget;

namespace sphygma::ui {

class Banner;
class EstimatesPanel;
class OptionsPanel;
class PlotCard;
class ReadingCard;
class Settings;

/// A cuff recording's reading, and the curves and estimates behind it.
class MeasurePage : public QWidget {
    Q_OBJECT

public:
    MeasurePage(JobPool& pool, Settings& settings, Banner& banner);

    void open(const QString& file);
    void openDemo();
    void setTheme(Theme theme);
    bool busy() const { return m_job.busy(); }

signals:
    void headingChanged(const sphygma::ui::Heading& heading);

private:
    QWidget* makeEmptyCard();
    void addAxisChoice();
    void askForRecording();
    void analyse();
    void cancel();
    void present(Result<Measurement> measurement);
    void presentFailure(const Error& error);
    void presentAnalysis();
    void clearResult(const QString& verdict, const QString& explanation);
    void drawCurves();
    QString recordingName() const;

    Settings& m_settings;
    Banner& m_banner;
    JobSlot m_job;
    ReadingCard* m_readingCard;
    PlotCard* m_plotCard;
    EstimatesPanel* m_estimates;
    OptionsPanel* m_options;
    QStackedWidget* m_curvesOrEmpty;
    QButtonGroup* m_axis;
    QLabel* m_emptyIcon;

    /// None before anything was opened; empty for the demo.
    std::optional<QString> m_file;
    std::optional<cuff::Analysis> m_analysis;
};

} // namespace sphygma::ui

#pragma once

#include "app/workflows/session/job_slot.h"
#include "core/cuff/analysis.h"
#include "device/station/station.h"
#include "ui/presentation/figures/figure.h"

#include <QStackedWidget>

class QButtonGroup;
class QLabel;
class QPushButton;

namespace sphygma::ui {

class EstimatesPanel;
class PlotCard;

/// The curves of the Measure page: of an analysis, of a measurement under way, or the hint on how to get some.
class CurvesView : public QStackedWidget {
    Q_OBJECT

public:
    /// It keeps `estimates` in step, and marks the one that is chosen there.
    CurvesView(JobPool& pool, EstimatesPanel& estimates);

    void showNothing();
    /// `file` is where it came from, if from one.
    void showAnalysis(cuff::Analysis analysis, const QString& name, const QString& file);
    void showLive(const device::Snapshot& snapshot);
    /// Until something else is shown.
    void offerToSave(Recording recording);

    bool isEmpty() const { return currentIndex() == 0; }
    /// A patient's page invites no recording, since opening one closes the patient.
    enum class Subject : std::uint8_t { Anyone, Patient };
    void setDeviceReady(bool ready, Subject subject = Subject::Anyone);

signals:
    void demoRequested();
    /// A plot or the recording is about to be written.
    void exporting();
    /// A file was written, or could not be.
    void notice(const QString& sentence);

private:
    QWidget* makeEmptyCard();
    void addControls();
    void showPage(QWidget* page, bool axisChoice);
    void drawAnalysis();
    void saveRecording(const QString& file);

    EstimatesPanel& m_estimates;
    PlotCard* m_plotCard;
    QButtonGroup* m_axis;
    QPushButton* m_save;
    QLabel* m_emptyIcon;
    QLabel* m_emptyTitle;
    QLabel* m_dropHint;
    QPushButton* m_demo;
    workflows::JobSlot m_saving;
    std::optional<cuff::Analysis> m_analysis;
    /// While a running measurement is shown: the estimate that its lower panels were drawn from, which may be null.
    std::optional<std::shared_ptr<const cuff::Analysis>> m_live;
    QString m_name;
    std::shared_ptr<const Recording> m_recording;
};

} // namespace sphygma::ui

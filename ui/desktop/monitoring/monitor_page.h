#pragma once

#include "app/workflows/monitoring/live_monitor.h"
#include "ui/desktop/common/page.h"
#include "ui/desktop/monitoring/viewer/recording_document.h"

#include <QStackedWidget>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace sphygma::ui {

class NotificationBanner;
class BeatSummaryCard;
class ExportButton;
class MultichannelView;
class LiveMonitorView;
class LocalSettings;

/// The page that shows either the live monitor or the recording viewer, in which the user browses a recording and
/// corrects its detected beats.
class MonitorPage : public Page {
    Q_OBJECT

public:
    MonitorPage(workflows::AppContext& app, LocalSettings& settings, NotificationBanner& banner);
    ~MonitorPage() override;

    RecordingDocument& document() { return m_document; }
    workflows::LiveMonitor& liveMonitor() { return m_liveMonitor; }
    bool isShowingLive() const { return m_liveMonitor.isRunning() && m_liveInFront; }
    void showBeat(const LinkedRecording& linked, Seconds time);

    Heading heading() const override { return m_heading; }
    /// An opened file belongs to no patient, so its name is shown in place of the patient's.
    bool showsOtherSubject() const override { return !m_heading.title.isEmpty(); }
    Activity activity() const override;
    bool showsActivity() const override { return isShowingLive(); }
    bool defersIdleLock() const override { return isShowingLive(); }
    bool acceptsFiles() const override { return true; }
    void openFile(const QString& file) override { m_document.open(file); }
    void cancelWork() override { m_document.cancel(); }
    QStringList closeWarnings() const override;

signals:
    void cuffReadingRequested(sphygma::clinical::Posture posture);

private:
    QWidget* makeStartView(JobPool& pool);
    void showLiveMonitor();
    QWidget* makeViewer();
    QBoxLayout* makeToolBar();
    void chooseRecordingFile();
    void updateCurrentView();
    void showWarnings(bool isNewDetection);
    Figure makeExportFigure();

    LocalSettings& m_settings;
    NotificationBanner& m_banner;
    RecordingDocument m_document;
    workflows::LiveMonitor m_liveMonitor;
    QStackedWidget* m_views = new QStackedWidget;
    LiveMonitorView* m_liveView;
    bool m_liveInFront = false;
    Heading m_heading;
    QStringList m_warnings;
    /// The time of the beat to show once the recording has finished loading.
    std::optional<Seconds> m_pendingBeat;
    QLabel* m_viewerTitle;
    QLabel* m_hint;
    BeatSummaryCard* m_beatSummary;
    MultichannelView* m_channelView;
    ExportButton* m_export;
};

} // namespace sphygma::ui

#pragma once

#include "app/workflows/monitoring/live_monitor.h"
#include "ui/desktop/common/page.h"
#include "ui/desktop/monitoring/viewer/open_recording.h"

#include <QStackedWidget>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace sphygma::ui {

class Banner;
class BeatsCard;
class ExportButton;
class LanesView;
class LiveView;
class LocalSettings;

/// The live monitor; or any recording, with its beats, to be looked through and corrected.
class MonitorPage : public Page {
    Q_OBJECT

public:
    MonitorPage(workflows::AppContext& app, LocalSettings& settings, Banner& banner);
    ~MonitorPage() override;

    OpenRecording& opened() { return m_opened; }
    workflows::LiveMonitor& live() { return m_live; }
    bool showsLive() const { return m_live.running() && m_liveInFront; }
    void showBeat(const Loan& loan, Seconds time);

    Heading heading() const override { return m_heading; }
    /// A file belongs to no patient, so its name stands in the patient's place.
    bool showsOtherSubject() const override { return !m_heading.title.isEmpty(); }
    Activity activity() const override;
    bool showsActivity() const override { return showsLive(); }
    bool isWatchedHandsOff() const override { return showsLive(); }
    bool acceptsFiles() const override { return true; }
    void openFile(const QString& file) override { m_opened.open(file); }
    void cancelWork() override { m_opened.cancel(); }
    QStringList lossesOnClosing() const override;

signals:
    void cuffRequested(sphygma::clinical::Posture posture);

private:
    QWidget* makeInvitation(JobPool& pool);
    void watchLive();
    QWidget* makeViewer();
    QBoxLayout* makeTools();
    void askForRecording();
    void goToBeat(Seconds time);
    void follow();
    void goToNextFinding();
    Figure figureInView();

    LocalSettings& m_settings;
    Banner& m_banner;
    OpenRecording m_opened;
    workflows::LiveMonitor m_live;
    QStackedWidget* m_views = new QStackedWidget;
    LiveView* m_liveView;
    bool m_liveInFront = false;
    Heading m_heading;
    QStringList m_warnings;
    /// In a recording that is still being read.
    std::optional<Seconds> m_wantedBeat;
    QLabel* m_invitation;
    QLabel* m_hint;
    BeatsCard* m_card;
    LanesView* m_lanes;
    ExportButton* m_export;
};

} // namespace sphygma::ui

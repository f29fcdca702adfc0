#pragma once

#include "ui/desktop/monitoring/live/live_monitor.h"
#include "ui/desktop/monitoring/viewer/open_recording.h"
#include "ui/desktop/widgets/heading.h"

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
class MonitorPage : public QStackedWidget {
    Q_OBJECT

public:
    MonitorPage(JobPool& pool, LocalSettings& settings, Banner& banner, Desk& desk, const LiveDevice& measuring);
    ~MonitorPage() override;

    OpenRecording& opened() { return m_opened; }
    LiveMonitor& live() { return m_live; }
    bool showsLive() const { return m_live.running() && m_liveInFront; }
    void showBeat(const Loan& loan, Seconds time);
    /// A file belongs to no patient, so on this page it stands in a patient's place. With no title, the open
    /// patient does.
    const Heading& heading() const { return m_heading; }

signals:
    void headingChanged();
    void exportingLoan();
    void cuffRequested();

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
    LiveMonitor m_live;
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

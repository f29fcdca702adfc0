#pragma once

#include "ui/monitor/review.h"
#include "ui/shell/heading.h"

#include <QStackedWidget>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace sphygma::ui {

class Banner;
class BeatsCard;
class ExportButton;
class LanesView;
class Settings;

/// Any recording, with its beats, to be looked through and corrected.
class MonitorPage : public QStackedWidget {
    Q_OBJECT

public:
    MonitorPage(JobPool& pool, Settings& settings, Banner& banner);

    Review& review() { return m_review; }
    void showBeat(const Loan& loan, Seconds time);
    /// A file belongs to no patient, so on this page it stands in a patient's place.
    const Heading& heading() const { return m_heading; }

signals:
    void headingChanged();
    void exportingLoan();

private:
    QWidget* makeInvitation();
    QWidget* makeViewer();
    QBoxLayout* makeTools();
    void askForRecording();
    void goToBeat(Seconds time);
    void follow();
    void goToNextFinding();
    Figure figureInView();

    Settings& m_settings;
    Banner& m_banner;
    Review m_review;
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

#pragma once

#include "app/workflows/administration/backup_scheduler.h"
#include "app/workflows/session/pending_data_recovery.h"
#include "ui/desktop/shell/pages.h"
#include "ui/presentation/reports/signed_report_pdf.h"
#include "ui/presentation/text/language.h"

#include <QMainWindow>

class QStackedWidget;

namespace sphygma::ui {

class CuffActivityBar;
class DialogStopBarController;
class HeadingRow;
class HelpWindow;
class NavigationBar;
class RecordingBar;

/// The application's only window. It holds the navigation bar, the heading, the message bars, the current page or the
/// lock screen, and the status bar.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// The arguments must outlive the window. Once `interrupted` is set, the cuff is vented and the application exits.
    /// No database is open until one is opened in the session.
    MainWindow(JobPool& pool, LocalSettings& settings, const std::atomic<bool>* interrupted = nullptr,
               records::Clock clock = records::systemClock());
    ~MainWindow() override;

    workflows::AppContext& app() { return m_app; }
    const std::vector<Page*>& pages() const { return m_pages.all; }
    template <std::derived_from<Page> Wanted>
    Wanted& page()
    {
        return static_cast<Wanted&>(**std::ranges::find(pages(), &Wanted::staticMetaObject, &Page::metaObject));
    }

    void showPage(Page& page);
    template <std::derived_from<Page> Wanted>
    void showPage()
    {
        showPage(page<Wanted>());
    }
    void showHomePage() { showPage(*m_pages.home); }
    /// Shows the first-run setup wizard in place of the pages.
    void showSetupWizard();
    /// Whether destroying the window would lose data or interrupt something.
    bool hasUnfinishedWork() const;

signals:
    void languageSelected(sphygma::ui::Language language);

protected:
    /// Vents the cuff on Esc anywhere, including in dialogs and menus, where shortcuts do not work.
    bool eventFilter(QObject* watched, QEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void addPages();
    void setUpLayout();
    void addShortcuts();
    void connectSignals();
    void openSearchedPatient();
    void showHelp();
    void handleEscape();
    void closeSetupWizard();
    void updateLockState();
    void showOpenedPatient();
    void updateHeading();
    void updateActivityBars();
    QStringList closeWarnings() const;
    bool isLocked() const { return m_app.session.access() == workflows::Session::Access::Locked; }
    /// Whether the lock screen or the setup wizard hides the pages.
    bool arePagesHidden() const { return isLocked() || m_setupWizard != nullptr; }

    LocalSettings& m_settings;
    workflows::AppContext m_app;
    workflows::PendingDataRecovery m_pendingRecovery{m_app};
    workflows::BackupScheduler m_backups{m_app};
    workflows::OutboxService m_outbox{m_app, renderSignedReport};
    NavigationBar* m_navigationBar;
    HeadingRow* m_heading;
    NotificationBanner* m_banner;
    CuffActivityBar* m_activityBar;
    RecordingBar* m_recordingBar;
    DialogStopBarController* m_dialogStopBar;
    StatusBar* m_status;
    PageSet m_pages;
    Page* m_currentPage;
    QStackedWidget* m_pageStack;
    /// Switches between the pages, with their banner, and the lock screen.
    QStackedWidget* m_lockStack;
    /// It is created when it is first needed.
    HelpWindow* m_help = nullptr;
    QWidget* m_setupWizard = nullptr;
    bool m_savingDrafts = false;
    bool m_closingAnyway = false;
};

} // namespace sphygma::ui

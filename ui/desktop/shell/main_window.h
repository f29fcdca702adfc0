#pragma once

#include "app/workflows/session/backlog_recovery.h"
#include "ui/desktop/shell/pages.h"
#include "ui/presentation/text/language.h"

#include <QMainWindow>

class QStackedWidget;

namespace sphygma::ui {

class ActivityBar;
class DialogStop;
class HeadingRow;
class Rail;
class RecordingBar;

/// The one window: the rail, the heading, the bars, the current page or the lock screen, and the status line.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// The arguments must outlive the window. Once `interrupted` is set, the cuff is vented and the application ends.
    /// No database is open until the session is given one.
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
    /// Leads through the first start, in front of the pages.
    void welcome();
    /// Whether something would be lost or cut short without the window.
    bool isAtWork() const;

signals:
    void languageChosen(sphygma::ui::Language language);

protected:
    /// Esc vents the cuff from anywhere, also from dialogs and menus, where no shortcut works.
    bool eventFilter(QObject* watched, QEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void addPages();
    void layOut();
    void addCommands();
    void connectParts();
    void openSearchedPatient();
    void escape();
    void endWelcome();
    void updateLockState();
    void showOpenedPatient();
    void updateHeading();
    void updateActivityBars();
    QStringList lossesOnClosing() const;
    bool locked() const { return m_app.session.access() == workflows::Session::Access::Locked; }
    /// Whether the lock screen or the first start hides the pages.
    bool covered() const { return locked() || m_welcome != nullptr; }

    LocalSettings& m_settings;
    workflows::AppContext m_app;
    workflows::BacklogRecovery m_backlog{m_app};
    workflows::OutboxService m_outbox{m_app};
    Rail* m_rail;
    HeadingRow* m_heading;
    Banner* m_banner;
    ActivityBar* m_activityBar;
    RecordingBar* m_recordingBar;
    DialogStop* m_dialogStop;
    StatusLine* m_status;
    PageSet m_pages;
    Page* m_currentPage;
    QStackedWidget* m_pageStack;
    /// Holds the pages with their banner, and the lock screen.
    QStackedWidget* m_cover;
    QWidget* m_welcome = nullptr;
    bool m_savingDrafts = false;
    bool m_closingAnyway = false;
};

} // namespace sphygma::ui

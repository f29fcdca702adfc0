#include "ui/desktop/shell/main_window.h"

#include "app/records/readings/summary.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/devices/default_device.h"
#include "ui/desktop/help/abbreviation_tool_tips.h"
#include "ui/desktop/help/help_window.h"
#include "ui/desktop/shell/dialog_stop_bar_controller.h"
#include "ui/desktop/shell/global_message_bars.h"
#include "ui/desktop/shell/heading_row.h"
#include "ui/desktop/shell/lock_screen.h"
#include "ui/desktop/shell/navigation_bar.h"
#include "ui/desktop/shell/screen_dimming_overlay.h"
#include "ui/desktop/shell/search_field.h"
#include "ui/desktop/shell/setup_wizard.h"
#include "ui/desktop/shell/status_bar.h"
#include "ui/desktop/shell/tab_order.h"
#include "ui/desktop/widgets/actions.h"
#include "ui/desktop/widgets/notification_banner.h"
#include "ui/desktop/widgets/style.h"
#include "ui/presentation/text/care_plan_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QMimeData>

namespace sphygma::ui {
namespace {

/// A QStackedWidget without height-for-width. A plain one would lay out the wrapped text of all its pages again
/// whenever any label changes.
class PageStackWidget : public QStackedWidget {
public:
    bool hasHeightForWidth() const override { return false; }
};

/// Returns the local files of a drop. A WFDB record's header and data file count as one file.
QStringList droppedFiles(const QMimeData& dropped)
{
    QStringList files;
    for (const QUrl& url : dropped.urls())
        if (url.isLocalFile()) files.append(url.toLocalFile());
    const QStringList all = files;
    files.removeIf([&all](const QString& file) {
        return file.endsWith(u".dat") && all.contains(file.chopped(3) + QStringLiteral("hea"));
    });
    return files;
}

} // namespace

MainWindow::MainWindow(JobPool& pool, LocalSettings& settings, const std::atomic<bool>* interrupted,
                       records::Clock clock)
    : m_settings(settings),
      m_app(pool, std::move(clock)),
      m_navigationBar(new NavigationBar),
      m_heading(new HeadingRow),
      m_banner(new NotificationBanner),
      m_activityBar(new CuffActivityBar),
      m_recordingBar(new RecordingBar),
      m_dialogStopBar(new DialogStopBarController(*this)),
      m_status(new StatusBar(m_app, m_outbox)),
      m_pages(createPages({m_app, m_outbox, settings, *m_banner, m_heading->searchField(), *m_status})),
      m_currentPage(m_pages.initial),
      m_pageStack(new PageStackWidget),
      m_lockStack(new PageStackWidget)
{
    addPages();
    setUpLayout();
    addShortcuts();
    connectSignals();
    QCoreApplication::instance()->installEventFilter(this);
    QCoreApplication::instance()->installEventFilter(new AbbreviationToolTips(this));
    if (interrupted != nullptr) m_app.devices.watchInterruptFlag(*interrupted);

    setWindowTitle(QStringLiteral("Sphygma"));
    setAcceptDrops(true);
    setWindowIcon(QIcon(QStringLiteral(":/sphygma.svg")));
    applyTheme(settings.theme());
    if (!restoreGeometry(settings.windowGeometry())) resize(1340, 720);
    showPage(*m_pages.initial);
    updateLockState();
}

MainWindow::~MainWindow()
{
    // The pages use `m_app`, which as a member would otherwise be destroyed before the child widgets.
    QCoreApplication::instance()->removeEventFilter(this);
    m_app.shutDown();
    for (Page* page : pages())
        page->blockSignals(true);
    delete takeCentralWidget();
}

void MainWindow::addPages()
{
    int number = 0;
    for (Page* page : pages()) {
        m_pageStack->addWidget(page);
        const QKeySequence shortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_0 + ++number));
        m_navigationBar->addPage(*addShortcutAction(*m_navigationBar, "showPage", page->info().label, shortcut,
                                                    [this, page] {
                                                        page->prepareForNavigation();
                                                        showPage(*page);
                                                    }),
                                 page->info().icon);
        connect(page, &Page::changed, this, &MainWindow::updateHeading);
        connect(page, &Page::changed, this, &MainWindow::updateActivityBars);
        connect(page, &Page::showRequested, this, [this, page] {
            closeSetupWizard();
            showPage(*page);
        });
    }
}

void MainWindow::setUpLayout()
{
    auto* pageArea = new QWidget;
    auto* pageColumn = new QVBoxLayout(pageArea);
    pageColumn->setContentsMargins({});
    pageColumn->setSpacing(10);
    pageColumn->addWidget(m_banner);
    pageColumn->addWidget(m_pageStack, 1);
    m_lockStack->addWidget(pageArea);
    m_lockStack->addWidget(
        new LockScreen(m_app, [this] { return !arePagesHidden() && m_currentPage->defersIdleLock(); }));
    // Message bars shrink the page instead of growing the window beyond a small screen.
    m_lockStack->setMinimumHeight(420);

    auto* content = new QVBoxLayout;
    content->setContentsMargins(20, 14, 20, 8);
    content->setSpacing(10);
    for (QWidget* part : std::initializer_list<QWidget*>{
             m_heading, m_pages.alarmBar, new AlertBar(m_app), new UnsavedReadingsBar(m_app),
             new PatientChangeRefusedBar(m_app), new SystemWarningBar(m_app), m_pages.requestBar, m_activityBar,
             m_recordingBar, m_lockStack, m_status})
        content->addWidget(part, part == m_lockStack ? 1 : 0);

    setCentralWidget(new QWidget);
    auto* layout = new QHBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_navigationBar);
    layout->addLayout(content, 1);
}

void MainWindow::addShortcuts()
{
    addShortcutAction(*this, "quitCommand", tr("Quit"), Qt::CTRL | Qt::Key_Q, [this] { close(); });
    addShortcutAction(*this, "stopCommand", tr("Stop"), Qt::Key_Escape, [this] { handleEscape(); });
    addShortcutAction(*m_pageStack, "closePatientCommand", tr("Close patient"), Qt::CTRL | Qt::Key_W,
                      [this] { m_app.patient.close(); });
}

void MainWindow::connectSignals()
{
    using namespace workflows;
    connect(m_navigationBar, &NavigationBar::helpRequested, this, &MainWindow::showHelp);
    connect(m_navigationBar, &NavigationBar::languageSelected, this, &MainWindow::languageSelected);
    connect(m_navigationBar, &NavigationBar::themeSelected, this, [this](Theme theme) {
        m_settings.setTheme(theme);
        applyTheme(theme);
    });
    connect(new ScreenDimmingOverlay(*this, m_app), &ScreenDimmingOverlay::dimmedChanged, this,
            [this](bool dimmed) { applyTheme(dimmed ? Theme::Dark : m_settings.theme()); });
    connect(&m_heading->searchField(), &SearchField::returnPressed, this, &MainWindow::openSearchedPatient);
    connect(&m_settings, &LocalSettings::errorOccurred, this,
            [this](const QString& text) { m_app.notifications.postSystemWarning(text); });

    connect(m_activityBar, &CuffActivityBar::stopRequested, &m_app.devices, &DeviceManager::stop);
    connect(m_dialogStopBar, &DialogStopBarController::stopRequested, &m_app.devices, &DeviceManager::stop);
    connect(&m_app.devices, &DeviceManager::interrupted, this, [] { QCoreApplication::exit(1); });
    connect(&m_app.notifications, &Notifications::posted, m_banner,
            [this](const Message& message) { m_banner->addNotice(Formatter::formatMessage(message)); });
    connect(&m_app.session, &Session::accessChanged, this, &MainWindow::updateLockState);
    connect(&m_app.patient, &CurrentPatient::changed, this, &MainWindow::showOpenedPatient);
    connect(&m_app.patient, &CurrentPatient::chartChanged, this, &MainWindow::updateHeading);
}

void MainWindow::openSearchedPatient()
{
    SearchField& search = m_heading->searchField();
    const QString text = search.text();
    if (text.trimmed().isEmpty()) return;
    // Select the text so that the next scan replaces it, whether or not a patient is found.
    search.selectAll();
    m_app.patient.open(text, [this] { m_pages.home->setFocus(); });
    if (!m_app.devices.isBusy()) return;
    search.clear();
    m_pageStack->currentWidget()->setFocus();
}

void MainWindow::showHelp()
{
    if (m_help == nullptr) m_help = new HelpWindow(*this);
    m_help->showManualPage(arePagesHidden() ? QStringLiteral("guide/getting-started.md")
                                            : m_currentPage->info().manualPage);
}

void MainWindow::handleEscape()
{
    if (m_app.devices.isBusy() || m_heading->searchField().text().isEmpty()) {
        m_app.devices.stop();
        std::ranges::for_each(pages(), &Page::cancelWork);
        return;
    }
    m_heading->searchField().clear();
    m_pageStack->currentWidget()->setFocus();
}

void MainWindow::showPage(Page& page)
{
    SearchField& search = m_heading->searchField();
    if (&page != m_pages.home) search.clear();
    m_currentPage = &page;
    if (m_setupWizard == nullptr) m_pageStack->setCurrentWidget(&page);
    m_navigationBar->setCurrentPage(m_pageStack->indexOf(&page));
    if (search.text().isEmpty() && !isLocked()) m_pageStack->currentWidget()->setFocus();
    updateHeading();
    updateActivityBars();
}

void MainWindow::showSetupWizard()
{
    auto* wizard = new SetupWizard(m_app, m_settings, m_app.devices.selectedAddress());
    connect(wizard, &SetupWizard::languageSelected, this, &MainWindow::languageSelected);
    connect(wizard, &SetupWizard::deviceSelected, this,
            [this](const QString& address) { chooseDefaultDevice(m_app, m_settings, address); });
    connect(wizard, &SetupWizard::finished, this, &MainWindow::closeSetupWizard);
    m_setupWizard = wizard;
    m_pageStack->setCurrentIndex(m_pageStack->addWidget(wizard));
    updateLockState();
    wizard->setFocus();
}

void MainWindow::closeSetupWizard()
{
    if (m_setupWizard == nullptr) return;
    std::exchange(m_setupWizard, nullptr)->deleteLater();
    updateLockState();
    showHomePage();
}

void MainWindow::updateLockState()
{
    if (isLocked()) m_heading->searchField().clear();
    m_heading->searchField().setVisible(!arePagesHidden() && m_app.session.hasRight(records::Permission::PatientCare));
    m_navigationBar->setPagesEnabled(!arePagesHidden());
    m_status->setOutboxLinkEnabled(!arePagesHidden());
    const bool wasLocked = m_lockStack->currentIndex() == 1;
    m_lockStack->setCurrentIndex(isLocked() ? 1 : 0);
    if (wasLocked && !isLocked()) m_pageStack->currentWidget()->setFocus();
    updateHeading();
    updateActivityBars();
}

void MainWindow::showOpenedPatient()
{
    if (!m_app.patient.chart() || std::ranges::any_of(pages(), &Page::preventsSwitchToHome)) return;
    // Do not clear the field if the next scan has already begun.
    SearchField& search = m_heading->searchField();
    if (!search.hasFocus() || search.hasSelectedText()) search.clear();
    showHomePage();
}

void MainWindow::updateHeading()
{
    Heading heading = arePagesHidden() ? Heading() : m_currentPage->heading();
    QStringList flags;
    std::optional<Message> caution;
    if (isLocked()) {
        heading.title = tr("Locked");
    } else if (m_setupWizard != nullptr) {
        heading.title = tr("Initial setup");
    } else if (const auto& chart = m_app.patient.chart(); chart && !m_currentPage->showsOtherSubject()) {
        heading = {RecordFormatter::formatPatientName(chart->patient),
                   RecordFormatter::formatPatientDetails(chart->patient, chart->loadedAt.date()),
                   chart->preferences.demo ? Origin::Simulated : heading.origin};
        flags = CarePlanFormatter::listFlags(chart->patient, chart->loadedAt.date());
        caution = describeUnvalidatedGroup(chart->patient, chart->loadedAt.date());
    } else if (heading.title.isEmpty()) {
        heading.title = m_currentPage->info().title;
    }
    m_heading->showHeading(heading);
    m_heading->showFlags(flags, caution ? Formatter::formatMessage(*caution) : QString());
}

void MainWindow::updateActivityBars()
{
    // Device leases allow only one activity of each kind, so at most one page contributes to each text.
    QString cuff;
    Page::Activity hiddenActivity;
    for (const Page* page : pages()) {
        const Page::Activity activity = page->activity();
        cuff += activity.cuff;
        if (!arePagesHidden() && page == m_currentPage && page->showsActivity()) continue;
        hiddenActivity.cuff += activity.cuff;
        hiddenActivity.recording += activity.recording;
    }
    m_activityBar->showActivity(hiddenActivity.cuff);
    m_recordingBar->showActivity(hiddenActivity.recording);
    m_dialogStopBar->showActivity(cuff);
}

bool MainWindow::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const bool isKey = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
    if (isKey && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) m_app.devices.ventCuff();
    return false;
}

bool MainWindow::focusNextPrevChild(bool next)
{
    return centralWidget() != nullptr && moveFocusInLayoutOrder(*centralWidget(), next);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (arePagesHidden() || droppedFiles(*event->mimeData()).isEmpty()) return;
    // Force a copy action, because a file manager deletes the source of a move.
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    if (const QStringList files = droppedFiles(*event->mimeData()); files.size() == 1)
        (m_currentPage->acceptsFiles() ? m_currentPage : m_pages.initial)->openFile(files.front());
    else
        m_banner->addNotice(tr("Drop one recording at a time."));
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    // Other activities continue until the user has answered the confirmation below.
    if (m_app.devices.isLeased(workflows::DeviceActivity::Measurement)) m_app.devices.stop();
    m_settings.setWindowGeometry(saveGeometry());
    if (!std::exchange(m_savingDrafts, false) && std::ranges::count_if(pages(), &Page::saveDrafts) > 0) {
        m_savingDrafts = true;
        m_app.database.afterPendingRequests(*this, [this] { close(); });
        event->ignore();
        return;
    }
    const QStringList warnings = closeWarnings();
    if (m_closingAnyway || warnings.isEmpty()) {
        QMainWindow::closeEvent(event);
        return;
    }
    event->ignore();
    auto* dialog = new FormDialog(*centralWidget(), tr("Unfinished work"), warnings.join(u' '), tr("Close anyway"));
    dialog->openWithAction([this] {
        m_closingAnyway = true;
        QTimer::singleShot(0, this, &QWidget::close);
    });
}

bool MainWindow::hasUnfinishedWork() const
{
    // Hidden dialogs count too, because they keep their input while the window is locked.
    return m_app.devices.isBusy() || std::ranges::any_of(pages(), &Page::hasUnsavedResult) ||
           findChild<QDialog*>() != nullptr || !closeWarnings().isEmpty();
}

QStringList MainWindow::closeWarnings() const
{
    QStringList warnings;
    if (!m_app.saves.areAllOnDisk()) warnings.append(tr("Unsaved readings will be lost if Sphygma closes now."));
    for (const Page* page : pages())
        warnings += page->closeWarnings();
    warnings.removeDuplicates();
    return warnings;
}

} // namespace sphygma::ui

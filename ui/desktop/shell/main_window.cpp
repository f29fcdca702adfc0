#include "ui/desktop/shell/main_window.h"

#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/devices/default_device.h"
#include "ui/desktop/shell/bars.h"
#include "ui/desktop/shell/dialog_stop.h"
#include "ui/desktop/shell/dimmer.h"
#include "ui/desktop/shell/heading_row.h"
#include "ui/desktop/shell/lock_screen.h"
#include "ui/desktop/shell/rail.h"
#include "ui/desktop/shell/search_field.h"
#include "ui/desktop/shell/status_line.h"
#include "ui/desktop/shell/tab_order.h"
#include "ui/desktop/shell/welcome.h"
#include "ui/desktop/widgets/actions.h"
#include "ui/desktop/widgets/banner.h"
#include "ui/desktop/widgets/style.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QMimeData>

namespace sphygma::ui {
namespace {

/// Asked for its height at some width, a plain stack wraps the text of all its pages, whenever any label changes.
class Stack : public QStackedWidget {
public:
    bool hasHeightForWidth() const override { return false; }
};

/// A WFDB record's header and data file count as one.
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
      m_rail(new Rail),
      m_heading(new HeadingRow),
      m_banner(new Banner),
      m_activityBar(new ActivityBar),
      m_recordingBar(new RecordingBar),
      m_dialogStop(new DialogStop(*this)),
      m_status(new StatusLine(m_app, m_outbox)),
      m_pages(createPages({m_app, m_outbox, settings, *m_banner, m_heading->search(), *m_status})),
      m_currentPage(m_pages.initial),
      m_pageStack(new Stack),
      m_cover(new Stack)
{
    addPages();
    layOut();
    addCommands();
    connectParts();
    QCoreApplication::instance()->installEventFilter(this);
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
    // The pages use the context, which as a member would be destroyed before them.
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
        m_rail->addPage(
            *addCommand(*m_rail, "showPage", page->info().label, shortcut, [this, page] { showPage(*page); }),
            page->info().icon);
        connect(page, &Page::changed, this, &MainWindow::updateHeading);
        connect(page, &Page::changed, this, &MainWindow::updateActivityBars);
        connect(page, &Page::showRequested, this, [this, page] {
            endWelcome();
            showPage(*page);
        });
    }
}

void MainWindow::layOut()
{
    auto* work = new QWidget;
    auto* workColumn = new QVBoxLayout(work);
    workColumn->setContentsMargins({});
    workColumn->setSpacing(10);
    workColumn->addWidget(m_banner);
    workColumn->addWidget(m_pageStack, 1);
    m_cover->addWidget(work);
    m_cover->addWidget(new LockScreen(m_app, [this] { return !covered() && m_currentPage->isWatchedHandsOff(); }));
    // Bars squeeze the page, rather than push the window past a small screen's edge.
    m_cover->setMinimumHeight(420);

    auto* content = new QVBoxLayout;
    content->setContentsMargins(20, 14, 20, 8);
    content->setSpacing(10);
    for (QWidget* part : std::initializer_list<QWidget*>{
             m_heading, m_pages.alarmBar, new AlertBar(m_app), new UnsavedBar(m_app), new KeptPatientBar(m_app),
             new TroubleBar(m_app), m_pages.requestBar, m_activityBar, m_recordingBar, m_cover, m_status})
        content->addWidget(part, part == m_cover ? 1 : 0);

    setCentralWidget(new QWidget);
    auto* layout = new QHBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_rail);
    layout->addLayout(content, 1);
}

void MainWindow::addCommands()
{
    addCommand(*this, "quitCommand", tr("Quit"), Qt::CTRL | Qt::Key_Q, [this] { close(); });
    addCommand(*this, "stopCommand", tr("Stop"), Qt::Key_Escape, [this] { escape(); });
    addCommand(*m_pageStack, "closePatientCommand", tr("Close the patient"), Qt::CTRL | Qt::Key_W,
               [this] { m_app.patient.close(); });
}

void MainWindow::connectParts()
{
    using namespace workflows;
    connect(m_rail, &Rail::languageChosen, this, &MainWindow::languageChosen);
    connect(m_rail, &Rail::themeChosen, this, [this](Theme theme) {
        m_settings.setTheme(theme);
        applyTheme(theme);
    });
    connect(new Dimmer(*this, m_app), &Dimmer::dimmedChanged, this,
            [this](bool dimmed) { applyTheme(dimmed ? Theme::Dark : m_settings.theme()); });
    connect(&m_heading->search(), &SearchField::returnPressed, this, &MainWindow::openSearchedPatient);
    connect(&m_settings, &LocalSettings::troubled, this,
            [this](const QString& text) { m_app.notifications.postSystemWarning(text); });

    connect(m_activityBar, &ActivityBar::stopRequested, &m_app.devices, &DeviceManager::stop);
    connect(m_dialogStop, &DialogStop::stopRequested, &m_app.devices, &DeviceManager::stop);
    connect(&m_app.devices, &DeviceManager::interrupted, this, [] { QCoreApplication::exit(1); });
    connect(&m_app.notifications, &Notifications::posted, m_banner,
            [this](const Message& message) { m_banner->add(Wording::of(message)); });
    connect(&m_app.session, &Session::accessChanged, this, &MainWindow::updateLockState);
    connect(&m_app.patient, &CurrentPatient::changed, this, &MainWindow::showOpenedPatient);
    connect(&m_app.patient, &CurrentPatient::chartChanged, this, &MainWindow::updateHeading);
}

void MainWindow::openSearchedPatient()
{
    SearchField& search = m_heading->search();
    const QString text = search.text();
    if (text.trimmed().isEmpty()) return;
    // The next scan replaces this one, whatever comes of it.
    search.selectAll();
    m_app.patient.open(text, [this] { m_pages.home->setFocus(); });
    if (!m_app.devices.isBusy()) return;
    search.clear();
    m_pageStack->currentWidget()->setFocus();
}

void MainWindow::escape()
{
    if (m_app.devices.isBusy() || m_heading->search().text().isEmpty()) {
        m_app.devices.stop();
        std::ranges::for_each(pages(), &Page::cancelWork);
        return;
    }
    m_heading->search().clear();
    m_pageStack->currentWidget()->setFocus();
}

void MainWindow::showPage(Page& page)
{
    SearchField& search = m_heading->search();
    if (&page != m_pages.home) search.clear();
    m_currentPage = &page;
    if (m_welcome == nullptr) m_pageStack->setCurrentWidget(&page);
    m_rail->showPage(m_pageStack->indexOf(&page));
    if (search.text().isEmpty() && !locked()) m_pageStack->currentWidget()->setFocus();
    updateHeading();
    updateActivityBars();
}

void MainWindow::welcome()
{
    auto* steps = new Welcome(m_app, m_settings, m_app.devices.selectedAddress());
    connect(steps, &Welcome::languageChosen, this, &MainWindow::languageChosen);
    connect(steps, &Welcome::deviceChosen, this,
            [this](const QString& address) { chooseDefaultDevice(m_app, m_settings, address); });
    connect(steps, &Welcome::finished, this, &MainWindow::endWelcome);
    m_welcome = steps;
    m_pageStack->setCurrentIndex(m_pageStack->addWidget(steps));
    updateLockState();
    steps->setFocus();
}

void MainWindow::endWelcome()
{
    if (m_welcome == nullptr) return;
    std::exchange(m_welcome, nullptr)->deleteLater();
    updateLockState();
    showHomePage();
}

void MainWindow::updateLockState()
{
    if (locked()) m_heading->search().clear();
    m_heading->search().setVisible(!covered() && m_app.session.may(records::Right::Care));
    m_rail->setPagesEnabled(!covered());
    m_status->setOutboxLinkEnabled(!covered());
    const bool wasLocked = m_cover->currentIndex() == 1;
    m_cover->setCurrentIndex(locked() ? 1 : 0);
    if (wasLocked && !locked()) m_pageStack->currentWidget()->setFocus();
    updateHeading();
    updateActivityBars();
}

void MainWindow::showOpenedPatient()
{
    if (!m_app.patient.chart() || std::ranges::any_of(pages(), &Page::expectsPatient)) return;
    // The field is left alone if the next scan has begun already.
    SearchField& search = m_heading->search();
    if (!search.hasFocus() || search.hasSelectedText()) search.clear();
    showHomePage();
}

void MainWindow::updateHeading()
{
    Heading heading = covered() ? Heading() : m_currentPage->heading();
    if (locked()) {
        heading.title = tr("Locked");
    } else if (m_welcome != nullptr) {
        heading.title = tr("First start");
    } else if (const auto& chart = m_app.patient.chart(); chart && !m_currentPage->showsOtherSubject()) {
        heading = {RecordWording::nameOf(chart->patient),
                   RecordWording::detailsOf(chart->patient, chart->loadedAt.date()),
                   chart->preferences.demo ? Origin::Simulated : heading.origin};
    } else if (heading.title.isEmpty()) {
        heading.title = m_currentPage->info().title;
    }
    m_heading->showHeading(heading);
}

void MainWindow::updateActivityBars()
{
    // The leases allow only one activity of each kind, so at most one page adds to each text.
    QString cuff;
    Page::Activity outOfSight;
    for (const Page* page : pages()) {
        const Page::Activity activity = page->activity();
        cuff += activity.cuff;
        if (!covered() && page == m_currentPage && page->showsActivity()) continue;
        outOfSight.cuff += activity.cuff;
        outOfSight.recording += activity.recording;
    }
    m_activityBar->showActivity(outOfSight.cuff);
    m_recordingBar->showActivity(outOfSight.recording);
    m_dialogStop->showActivity(cuff);
}

bool MainWindow::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const bool isKey = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
    if (isKey && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) m_app.devices.ventCuff();
    return false;
}

bool MainWindow::focusNextPrevChild(bool next)
{
    return centralWidget() != nullptr && moveFocusIn(*centralWidget(), next);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (covered() || droppedFiles(*event->mimeData()).isEmpty()) return;
    // A file manager deletes what it believes to have been moved.
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    if (const QStringList files = droppedFiles(*event->mimeData()); files.size() == 1)
        (m_currentPage->acceptsFiles() ? m_currentPage : m_pages.initial)->openFile(files.front());
    else
        m_banner->add(tr("Drop one recording at a time."));
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    // Other activities go on until the user has answered the question below.
    if (m_app.devices.isLeased(workflows::Activity::Measurement)) m_app.devices.stop();
    m_settings.setWindowGeometry(saveGeometry());
    if (!std::exchange(m_savingDrafts, false) && std::ranges::count_if(pages(), &Page::saveDrafts) > 0) {
        m_savingDrafts = true;
        m_app.database.afterPendingRequests(*this, [this] { close(); });
        event->ignore();
        return;
    }
    const QStringList losses = lossesOnClosing();
    if (m_closingAnyway || losses.isEmpty()) {
        QMainWindow::closeEvent(event);
        return;
    }
    event->ignore();
    auto* dialog =
        new FormDialog(*centralWidget(), tr("Not everything is finished"), losses.join(u' '), tr("Close all the same"));
    dialog->openFor([this] {
        m_closingAnyway = true;
        QTimer::singleShot(0, this, &QWidget::close);
    });
}

bool MainWindow::isAtWork() const
{
    // Behind the lock, dialogs wait with what was typed.
    return m_app.devices.isBusy() || std::ranges::any_of(pages(), &Page::holdsUnsavedResult) ||
           findChild<QDialog*>() != nullptr || !lossesOnClosing().isEmpty();
}

QStringList MainWindow::lossesOnClosing() const
{
    QStringList losses;
    if (!m_app.saves.allKept()) losses.append(tr("Readings that are not saved yet are lost if Sphygma closes now."));
    for (const Page* page : pages())
        losses += page->lossesOnClosing();
    losses.removeDuplicates();
    return losses;
}

} // namespace sphygma::ui

#include "ui/desktop/shell/main_window.h"

#include "ui/desktop/abpm/dimmer.h"
#include "ui/desktop/abpm/night_page.h"
#include "ui/desktop/baroreflex/baroreflex_page.h"
#include "ui/desktop/desk/form_dialog.h"
#include "ui/desktop/desk/local_settings.h"
#include "ui/desktop/exchange/exchange_card.h"
#include "ui/desktop/exchange/postman.h"
#include "ui/desktop/exchange/practice_bar.h"
#include "ui/desktop/measurement/measure_page.h"
#include "ui/desktop/monitoring/live/alarm_bar.h"
#include "ui/desktop/monitoring/monitor_page.h"
#include "ui/desktop/patients/chart_view.h"
#include "ui/desktop/patients/patients_page.h"
#include "ui/desktop/service/service_page.h"
#include "ui/desktop/settings/settings_page.h"
#include "ui/desktop/shell/bars.h"
#include "ui/desktop/shell/dialog_stop.h"
#include "ui/desktop/shell/heading_row.h"
#include "ui/desktop/shell/lock_screen.h"
#include "ui/desktop/shell/rail.h"
#include "ui/desktop/shell/search_field.h"
#include "ui/desktop/shell/status_line.h"
#include "ui/desktop/shell/tab_order.h"
#include "ui/desktop/shell/welcome.h"
#include "ui/desktop/widgets/banner.h"
#include "ui/desktop/widgets/style.h"
#include "ui/presentation/text/record_wording.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QMimeData>
#include <QShortcut>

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
    : m_pool(pool),
      m_settings(settings),
      m_desk(std::move(clock)),
      m_postman(std::make_unique<Postman>(m_desk)),
      m_practice(new PracticeBar(pool, m_desk, settings)),
      m_rail(new Rail),
      m_heading(new HeadingRow),
      m_banner(new Banner),
      m_activity(new ActivityBar),
      m_recordingBar(new RecordingBar),
      m_dialogStop(new DialogStop(*this)),
      m_patients(new PatientsPage(pool, m_desk)),
      m_measure(new MeasurePage(pool, settings, *m_banner, interrupted, &m_desk)),
      m_monitor(new MonitorPage(pool, settings, *m_banner, m_desk, m_measure->device())),
      m_baroreflex(new BaroreflexPage(pool, settings, m_desk, m_measure->device())),
      m_night(new NightPage(pool, settings, m_desk)),
      m_service(new ServicePage(pool, m_desk, m_measure->device())),
      m_settingsPage(new SettingsPage(pool, m_desk, settings, m_measure->device(), *m_postman)),
      m_pages(new Stack),
      m_cover(new Stack)
{
    layOut();
    connectPages();
    connectBaroreflex();
    connectNight();
    connectService();
    connectExchange();
    connectSearch();
    new QShortcut(QKeySequence(Qt::CTRL | Qt::Key_Q), this, this, &QWidget::close);
    new QShortcut(QKeySequence(Qt::CTRL | Qt::Key_W), m_pages, &m_desk, &Desk::closePatient);
    new QShortcut(Qt::Key_Escape, this, this, &MainWindow::escape);

    setWindowTitle(QStringLiteral("Sphygma"));
    setAcceptDrops(true);
    setWindowIcon(QIcon(QStringLiteral(":/sphygma.svg")));
    applyTheme(settings.theme());
    if (!restoreGeometry(settings.windowGeometry())) resize(1340, 720);
    showPage(Page::Measure);
    followAccess();
    m_measure->chooseDevice({});

    if (interrupted == nullptr) return;
    auto* watch = new QTimer(this);
    connect(watch, &QTimer::timeout, this, [interrupted] {
        if (*interrupted) QCoreApplication::exit(1);
    });
    watch->start(std::chrono::milliseconds(200));
}

MainWindow::~MainWindow()
{
    // The pages use the desk, which as a member would go before them.
    m_desk.saves().retry();
    m_monitor->live().stop();
    m_desk.disconnect();
    m_baroreflex->disconnect();
    m_night->disconnect();
    m_service->disconnect();
    delete takeCentralWidget();
}

void MainWindow::layOut()
{
    m_pages->addWidget(m_patients);
    m_pages->addWidget(m_measure);
    m_pages->addWidget(m_monitor);
    m_pages->addWidget(m_baroreflex);
    m_pages->addWidget(m_night);
    m_pages->addWidget(m_service);
    m_pages->addWidget(m_settingsPage);
    m_rail->addPage(tr("Patie&nts"), QStringLiteral("patients"));
    m_rail->addPage(tr("&Measure"), QStringLiteral("measure"));
    m_rail->addPage(tr("Monito&r"), QStringLiteral("monitor"));
    m_rail->addPage(tr("&Baroreflex"), QStringLiteral("baroreflex"));
    m_rail->addPage(tr("Nigh&t"), QStringLiteral("night"));
    m_rail->addPage(tr("Ser&vice"), QStringLiteral("service"));
    m_rail->addPage(tr("Settin&gs"), QStringLiteral("settings"));

    auto* work = new QWidget;
    auto* workColumn = new QVBoxLayout(work);
    workColumn->setContentsMargins({});
    workColumn->setSpacing(10);
    workColumn->addWidget(m_banner);
    workColumn->addWidget(m_pages, 1);
    m_cover->addWidget(work);
    m_cover->addWidget(new LockScreen(m_desk, [this] { return showsLive(); }));
    // Bars squeeze the page, rather than push the window past a small screen's edge.
    m_cover->setMinimumHeight(420);

    auto* status = new StatusLine(m_desk, *m_postman);
    connect(status, &StatusLine::outboxRequested, this, [this] {
        if (covered()) return;
        showPage(Page::Settings);
        m_settingsPage->showOutbox();
    });
    connect(m_measure, &MeasurePage::deviceStateChanged, status, [this, status](const QString& state) {
        status->showDevice(m_night->session().running() ? tr("The night has the device") : state);
    });
    connect(&m_night->session(), &NightSession::started, status,
            [status] { status->showDevice(tr("The night has the device")); });
    auto* content = new QVBoxLayout;
    content->setContentsMargins(20, 14, 20, 8);
    content->setSpacing(10);
    for (QWidget* part :
         std::initializer_list<QWidget*>{m_heading, new AlarmBar(m_monitor->live().annunciator()), new AlertBar(m_desk),
                                         new UnsavedBar(m_desk), new KeptPatientBar(m_desk), new TroubleBar(m_desk),
                                         m_practice, m_activity, m_recordingBar, m_cover, status})
        content->addWidget(part, part == m_cover ? 1 : 0);

    setCentralWidget(new QWidget);
    auto* layout = new QHBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_rail);
    layout->addLayout(content, 1);
}

void MainWindow::connectPages()
{
    connect(m_rail, &Rail::pageChosen, this, [this](int page) { showPage(static_cast<Page>(page)); });
    connect(m_rail, &Rail::languageChosen, this, &MainWindow::languageChosen);
    connect(&m_settings, &LocalSettings::troubled, &m_desk, &Desk::troubled);
    connect(m_rail, &Rail::themeChosen, this, [this](Theme theme) {
        m_settings.setTheme(theme);
        applyTheme(theme);
    });
    connect(m_measure, &MeasurePage::headingChanged, this, [this](const Heading& heading) {
        m_measured = heading;
        showHeading();
    });
    connect(m_monitor, &MonitorPage::headingChanged, this, &MainWindow::showHeading);
    connect(m_monitor, &MonitorPage::headingChanged, this, &MainWindow::showActivity);
    connect(m_monitor, &MonitorPage::cuffRequested, this,
            [this] { m_measure->measureOnce(m_monitor->live().posture()); });
    connect(m_measure, &MeasurePage::measured, &m_monitor->live(), &LiveMonitor::calibrateWith);
    connect(m_measure, &MeasurePage::wanted, this, [this] { showPage(Page::Measure); });
    connect(m_measure, &MeasurePage::deviceStateChanged, this, &MainWindow::showActivity);
    connect(m_activity, &ActivityBar::stopRequested, m_measure, &MeasurePage::stop);

    connect(&m_settingsPage->deviceView(), &DeviceView::measuringDeviceChosen, this, &MainWindow::chooseDevice);
    connect(m_dialogStop, &DialogStop::stopRequested, m_measure, &MeasurePage::stop);
    ChartView* chart = &m_patients->chartView();
    connect(chart, &ChartView::measureRequested, m_measure, &MeasurePage::measurePatient);
    connect(chart, &ChartView::typeInRequested, m_measure, &MeasurePage::typeIn);
    connect(chart, &ChartView::curvesRequested, m_measure, &MeasurePage::openStored);

    connect(&m_desk, &Desk::notice, m_banner, &Banner::add);
    connect(&m_desk, &Desk::accessChanged, this, &MainWindow::followAccess);
    connect(&m_desk, &Desk::patientChanged, this, &MainWindow::followPatient);
    connect(&m_desk, &Desk::chartChanged, this, &MainWindow::showHeading);
}

void MainWindow::connectBaroreflex()
{
    connect(m_baroreflex, &BaroreflexPage::changed, this, [this] {
        showHeading();
        showActivity();
    });
    connect(m_baroreflex, &BaroreflexPage::beatRequested, this, [this](const Loan& loan, Seconds time) {
        showPage(Page::Monitor);
        m_monitor->showBeat(loan, time);
    });
    connect(&m_baroreflex->reflexCase(), &ReflexCase::replaced, &m_monitor->opened(), &OpenRecording::giveBack);
    connect(&m_monitor->opened(), &OpenRecording::loanEdited, &m_baroreflex->reflexCase(), &ReflexCase::correctBeats);
    connect(m_monitor, &MonitorPage::exportingLoan, &m_desk, &Desk::noteExport);
}

void MainWindow::connectNight()
{
    NightSession* session = &m_night->session();
    auto* dimmer = new Dimmer(*this, m_desk);
    connect(dimmer, &Dimmer::dimmedChanged, this,
            [this](bool dimmed) { applyTheme(dimmed ? Theme::Dark : m_settings.theme()); });
    connect(m_night, &NightPage::changed, this, [this] {
        showHeading();
        showActivity();
    });
    connect(m_activity, &ActivityBar::stopRequested, session, &NightSession::stopReading);
    connect(m_dialogStop, &DialogStop::stopRequested, session, &NightSession::stopReading);
    // The same port may go by another name there, so the Measure page lets go of whatever it has.
    connect(session, &NightSession::needsDevices, this, [this] {
        m_lentDevice = m_measure->device().address();
        m_measure->chooseDevice({});
    });
    connect(session, &NightSession::started, this, [this, dimmer] {
        dimmer->setArmed(true);
        endWelcome();
        showPage(Page::Night);
    });
    connect(session, &NightSession::finished, this, [this, dimmer] {
        dimmer->setArmed(false);
        m_measure->chooseDevice(m_lentDevice);
    });
}

void MainWindow::connectService()
{
    connect(m_service, &ServicePage::changed, this, [this] {
        showHeading();
        showActivity();
    });
    connect(m_activity, &ActivityBar::stopRequested, &m_service->bench(), &Bench::stop);
    connect(m_dialogStop, &DialogStop::stopRequested, &m_service->bench(), &Bench::stop);
}

void MainWindow::connectExchange()
{
    auto* card = new ExchangeCard(m_pool, m_desk, m_settings, *m_postman, *m_practice);
    m_patients->chartView().addRow(card);
    connect(&m_patients->chartView(), &ChartView::periodShown, card, &ExchangeCard::showPeriod);
}

void MainWindow::connectSearch()
{
    SearchField* search = &m_heading->search();
    connect(search, &SearchField::textChanged, this, [this](const QString& text) {
        if (m_desk.engaged() && !text.isEmpty()) return;
        m_patients->search(text);
        if (!text.isEmpty()) showPage(Page::Patients);
    });
    connect(search, &SearchField::listRequested, m_patients, &PatientsPage::enterList);
    connect(search, &SearchField::returnPressed, this, &MainWindow::openSought);
}

void MainWindow::openSought()
{
    SearchField& search = m_heading->search();
    const QString text = search.text();
    if (text.trimmed().isEmpty()) return;
    // The next scan replaces this one, whatever comes of it.
    search.selectAll();
    m_desk.openPatient(text, [this] { m_patients->setFocus(); });
    if (!m_desk.engaged()) return;
    search.clear();
    m_pages->currentWidget()->setFocus();
}

void MainWindow::escape()
{
    if (m_desk.engaged() || m_heading->search().text().isEmpty()) {
        m_measure->stop();
        m_service->bench().stop();
        m_monitor->opened().cancel();
        if (m_baroreflex->reflexCase().isOpening()) m_baroreflex->reflexCase().close();
        return;
    }
    m_heading->search().clear();
    m_pages->currentWidget()->setFocus();
}

bool MainWindow::shows(Page page) const
{
    return !covered() && m_pages->currentIndex() == static_cast<int>(page);
}

bool MainWindow::showsLive() const
{
    return shows(Page::Monitor) && m_monitor->showsLive();
}

void MainWindow::showPage(Page page)
{
    SearchField& search = m_heading->search();
    if (page != Page::Patients) search.clear();
    if (m_welcome == nullptr) m_pages->setCurrentIndex(static_cast<int>(page));
    m_rail->showPage(static_cast<int>(page));
    if (search.text().isEmpty() && !locked()) m_pages->currentWidget()->setFocus();
    showHeading();
    showActivity();
}

void MainWindow::welcome()
{
    auto* steps = new Welcome(m_pool, m_desk, m_settings, m_measure->device().address());
    connect(steps, &Welcome::languageChosen, this, &MainWindow::languageChosen);
    connect(steps, &Welcome::deviceChosen, this, &MainWindow::chooseDevice);
    connect(steps, &Welcome::finished, this, &MainWindow::endWelcome);
    m_welcome = steps;
    m_pages->setCurrentIndex(m_pages->addWidget(steps));
    followAccess();
    steps->setFocus();
}

void MainWindow::endWelcome()
{
    if (m_welcome == nullptr) return;
    std::exchange(m_welcome, nullptr)->deleteLater();
    followAccess();
    showPage(Page::Patients);
}

void MainWindow::chooseDevice(const QString& address)
{
    m_measure->chooseDevice(address);
    m_settings.setDevice(m_measure->device().address());
}

void MainWindow::followAccess()
{
    if (locked()) m_heading->search().clear();
    m_heading->search().setVisible(!covered() && m_desk.may(records::Right::Care));
    m_rail->setPagesEnabled(!covered());
    const bool wasLocked = m_cover->currentIndex() == 1;
    m_cover->setCurrentIndex(locked() ? 1 : 0);
    if (wasLocked && !locked()) m_pages->currentWidget()->setFocus();
    showHeading();
    showActivity();
}

void MainWindow::followPatient()
{
    if (!m_desk.chart() || m_baroreflex->reflexCase().isOpening() || m_night->session().running()) return;
    // Unless the next scan has begun already.
    SearchField& search = m_heading->search();
    if (!search.hasFocus() || search.hasSelectedText()) search.clear();
    showPage(Page::Patients);
}

QString MainWindow::defaultTitle(Page page)
{
    switch (page) {
    case Page::Patients: return tr("Patients");
    case Page::Measure: return tr("No reading yet");
    case Page::Monitor: return tr("Monitor");
    case Page::Baroreflex: return tr("Baroreflex");
    case Page::Night: return tr("Night");
    case Page::Service: return tr("Service");
    case Page::Settings: return tr("Settings");
    }
    return {};
}

void MainWindow::showHeading()
{
    Heading heading = shows(Page::Measure) ? m_measured : Heading{};
    if (shows(Page::Baroreflex)) heading = m_baroreflex->heading();
    if (shows(Page::Night)) heading.origin = m_night->origin();
    if (shows(Page::Service)) heading.origin = m_service->origin();
    if (shows(Page::Monitor)) heading = m_monitor->heading();
    const bool ownTitle = shows(Page::Monitor) && !heading.title.isEmpty();
    if (locked()) {
        heading.title = tr("Locked");
    } else if (m_welcome != nullptr) {
        heading.title = tr("First start");
    } else if (const auto& chart = m_desk.chart(); chart && !ownTitle) {
        heading = {RecordWording::nameOf(chart->patient),
                   RecordWording::detailsOf(chart->patient, chart->loadedAt.date()),
                   chart->preferences.demo ? Origin::Simulated : heading.origin};
    } else if (heading.title.isEmpty()) {
        heading.title = defaultTitle(static_cast<Page>(m_pages->currentIndex()));
    }
    m_heading->showHeading(heading);
}

void MainWindow::showActivity()
{
    // No two of the pages are at work at once.
    const auto unlessShown = [this](Page page, const QString& activity) { return shows(page) ? QString() : activity; };
    m_activity->showActivity(unlessShown(Page::Measure, m_measure->activity()) +
                             unlessShown(Page::Night, m_night->cuffActivity()) + m_service->activity());
    const QString recording =
        unlessShown(Page::Baroreflex, m_baroreflex->activity()) + unlessShown(Page::Night, m_night->activity());
    const bool watchingUnseen = m_desk.isMonitoring() && !showsLive();
    m_recordingBar->showActivity(watchingUnseen ? tr("The live monitor is running, and its alarms are on.")
                                                : recording);
    m_dialogStop->showActivity(m_measure->activity() + m_night->cuffActivity() + m_service->activity());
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
    const QStringList files = droppedFiles(*event->mimeData());
    if (files.size() == 1 && shows(Page::Monitor))
        m_monitor->opened().open(files.front());
    else if (files.size() == 1 && shows(Page::Baroreflex))
        m_baroreflex->open(files.front());
    else if (files.size() == 1)
        m_measure->open(files.front());
    else
        m_banner->add(tr("Drop one recording at a time."));
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    m_measure->stop();
    m_settings.setWindowGeometry(saveGeometry());
    if (hasUnsavedFinding() && !std::exchange(m_savingFinding, true)) {
        // The records answer in order, so the finding's fate is known by then.
        m_baroreflex->reflexCase().saveFinding();
        m_night->reviewCase().saveFinding();
        m_desk.ask(*this, std::mem_fn(&records::Records::user), [this](const auto&) { close(); });
        event->ignore();
        return;
    }
    m_savingFinding = false;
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

bool MainWindow::isAtWork()
{
    // Behind the lock, dialogs wait with what was typed.
    return m_desk.engaged() || m_measure->hasUnfiledReading() || findChild<QDialog*>() != nullptr ||
           !lossesOnClosing().isEmpty();
}

bool MainWindow::hasUnsavedFinding() const
{
    return m_baroreflex->reflexCase().hasUnsavedFinding() || m_night->reviewCase().hasUnsavedFinding();
}

QStringList MainWindow::lossesOnClosing()
{
    QStringList losses;
    if (!m_desk.saves().allKept() || !m_night->session().allKept())
        losses.append(tr("Readings that are not saved yet are lost if Sphygma closes now."));
    if (hasUnsavedFinding()) losses.append(tr("A finding could not be saved, and will be lost."));
    if (m_night->session().running())
        losses.append(tr("The night takes no readings until Sphygma is started again."));
    else if (m_service->bench().running())
        losses.append(tr("The service tests end, and what they have found so far is lost."));
    else if (m_desk.isRecording())
        losses.append(tr("The resting recording ends. What has been recorded is kept."));
    if (m_service->bench().storing() == Bench::Storing::Refused)
        losses.append(tr("A service check could not be saved, and will be lost."));
    if (m_desk.isMonitoring()) losses.append(tr("The live monitor and its alarms end."));
    return losses;
}

} // namespace sphygma::ui

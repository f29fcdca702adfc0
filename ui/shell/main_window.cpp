#include "ui/shell/main_window.h"

#include "core/base/version.h"
#include "ui/look/style.h"
#include "ui/look/widgets.h"
#include "ui/look/wording.h"
#include "ui/measure/measure_page.h"
#include "ui/shell/banner.h"
#include "ui/shell/rail.h"
#include "ui/shell/settings.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDropEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QShortcut>
#include <QStackedWidget>
#include <QTimer>

namespace sphygma::ui {
namespace {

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

MainWindow::MainWindow(JobPool& pool, Settings& settings, const std::atomic<bool>* interrupted)
    : m_settings(settings),
      m_rail(new Rail),
      m_banner(new Banner),
      m_measure(new MeasurePage(pool, settings, *m_banner, interrupted)),
      m_title(new ElidedLabel("title")),
      m_details(new ElidedLabel("muted")),
      m_simulated(makeLabel("simulated", tr("Simulated")))
{
    auto* pages = new QStackedWidget;
    pages->addWidget(m_measure);
    m_rail->addPage(tr("&Measure"), QStringLiteral("measure"));
    connect(m_rail, &Rail::pageChosen, pages, &QStackedWidget::setCurrentIndex);
    connect(m_rail, &Rail::themeChosen, this, [this](Theme theme) {
        m_settings.setTheme(theme);
        setTheme(theme);
    });
    connect(m_measure, &MeasurePage::headingChanged, this, &MainWindow::showHeading);
    new QShortcut(QKeySequence(Qt::CTRL | Qt::Key_Q), this, this, &QWidget::close);

    auto* content = new QVBoxLayout;
    content->setContentsMargins(20, 14, 20, 8);
    content->setSpacing(10);
    content->addLayout(makeHeading());
    content->addWidget(m_banner);
    content->addWidget(pages, 1);
    content->addLayout(makeStatusLine());
    setCentralWidget(new QWidget);
    auto* layout = new QHBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_rail);
    layout->addLayout(content, 1);

    setWindowTitle(QStringLiteral("Sphygma"));
    setAcceptDrops(true);
    setWindowIcon(iconOf(QStringLiteral("measure"), paletteOf(Theme::Light).accent));
    setTheme(settings.theme());
    showHeading({});
    if (!restoreGeometry(settings.windowGeometry())) resize(1340, 720);
    m_measure->chooseDevice({});
    if (interrupted == nullptr) return;
    auto* watch = new QTimer(this);
    connect(watch, &QTimer::timeout, this, [interrupted] {
        if (*interrupted) QCoreApplication::exit(1);
    });
    watch->start(std::chrono::milliseconds(200));
}

QLayout* MainWindow::makeHeading()
{
    m_title->setObjectName("title");
    m_simulated->setObjectName("simulated");
    m_simulated->setToolTip(tr("This comes from the simulator, not from a person."));
    auto* row = new QHBoxLayout;
    row->setSpacing(14);
    row->addStrut(32);
    row->addWidget(m_title);
    row->addWidget(m_details);
    row->addWidget(m_simulated, 0, Qt::AlignVCenter);
    row->addStretch();
    return row;
}

QLayout* MainWindow::makeStatusLine()
{
    auto* row = new QHBoxLayout;
    auto* device = makeLabel("small");
    device->setObjectName("deviceState");
    connect(m_measure, &MeasurePage::deviceStateChanged, device, &QLabel::setText);
    row->addWidget(device);
    row->addStretch();
    row->addWidget(makeLabel("small", Wording::row({tr("Not a certified medical device"),
                                                    tr("Version %1").arg(QString::fromUtf8(version()))})));
    return row;
}

void MainWindow::showHeading(const Heading& heading)
{
    m_title->setText(heading.title.isEmpty() ? tr("No reading yet") : heading.title);
    m_details->setText(heading.details);
    m_simulated->setVisible(heading.origin == Origin::Simulated);
}

void MainWindow::setTheme(Theme theme)
{
    applyTheme(theme);
    m_rail->setTheme(theme);
    m_banner->setTheme(theme);
    m_measure->setTheme(theme);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (droppedFiles(*event->mimeData()).isEmpty()) return;
    // A file manager deletes what it believes to have been moved.
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    const QStringList files = droppedFiles(*event->mimeData());
    if (files.size() == 1)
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
    QMainWindow::closeEvent(event);
}

} // namespace sphygma::ui

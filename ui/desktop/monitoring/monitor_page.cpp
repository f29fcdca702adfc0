#include "ui/desktop/monitoring/monitor_page.h"

#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/devices/device_combo_box.h"
#include "ui/desktop/monitoring/live/live_monitor_view.h"
#include "ui/desktop/monitoring/viewer/beat_summary_card.h"
#include "ui/desktop/monitoring/viewer/channel_painter.h"
#include "ui/desktop/monitoring/viewer/multichannel_view.h"
#include "ui/desktop/monitoring/viewer/overview_strip.h"
#include "ui/desktop/monitoring/viewer/paper_controls.h"
#include "ui/desktop/monitoring/viewer/review_panel.h"
#include "ui/desktop/monitoring/viewer/sampling_rate_dialog.h"
#include "ui/desktop/plots/export_button.h"
#include "ui/desktop/widgets/actions.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/notification_banner.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QFileInfo>

namespace sphygma::ui {

MonitorPage::MonitorPage(workflows::AppContext& app, LocalSettings& settings, NotificationBanner& banner)
    //: Page name in the navigation bar (noun).
    : Page({tr("Monito&r"), tr("Monitor"), QStringLiteral("monitor"), QStringLiteral("guide/monitor.md")}),
      m_settings(settings),
      m_banner(banner),
      m_document(app.pool),
      m_liveMonitor(app),
      m_liveView(new LiveMonitorView(app, m_liveMonitor)),
      m_viewerTitle(makeLabel("title")),
      m_hint(new ElidedLabel("small")),
      m_beatSummary(new BeatSummaryCard),
      m_channelView(new MultichannelView(m_document.viewerState())),
      m_export(new ExportButton(app.pool, [this] { return makeExportFigure(); }))
{
    setContent(m_views);
    m_views->addWidget(makeStartView(app.pool));
    m_views->addWidget(makeViewer());
    m_views->addWidget(m_liveView);
    connect(m_liveView, &LiveMonitorView::cuffReadingRequested, this,
            [this] { emit cuffReadingRequested(m_liveMonitor.posture()); });
    connect(&m_liveMonitor, &workflows::LiveMonitor::runningChanged, this, &MonitorPage::updateCurrentView);
    connect(&m_liveMonitor, &workflows::LiveMonitor::updated, this, [this] {
        if (isShowingLive() && m_heading.origin != m_liveMonitor.origin()) updateCurrentView();
    });
    addShortcutAction(*this, "openCommand", tr("Open a recording"), QKeySequence::Open,
                      [this] { chooseRecordingFile(); });
    connect(m_beatSummary, &BeatSummaryCard::channelsSelected, &m_document, &RecordingDocument::selectChannels);
    connect(m_channelView, &MultichannelView::markEdited, &m_document, &RecordingDocument::editMark);
    connect(m_channelView, &MultichannelView::beatRelabelled, this,
            [this](Seconds time, beats::BeatKind kind) { m_document.relabel({time}, kind); });
    connect(m_export, &ExportButton::exporting, this, [this, &app] {
        if (m_document.linkedRecording()) app.patient.auditExport();
    });
    connect(m_export, &ExportButton::exported, this,
            [this](const QString& file) { m_banner.addNotice(tr("The waveforms were saved as %1.").arg(file)); });
    connect(m_export, &ExportButton::exportFailed, this,
            [this](const Error& error) { m_banner.addNotice(Formatter::formatMessage(error.message)); });
    connect(&m_document, &RecordingDocument::loadingChanged, this, [this] {
        // Switch to the viewer only when a recording starts to load, not when its beat detection starts afterwards.
        if (m_document.isLoading() && !m_document.viewerState().displayRecording()) m_liveInFront = false;
        updateCurrentView();
    });
    connect(&m_document, &RecordingDocument::analysed, this, [this](bool isNewDetection) {
        updateCurrentView();
        showWarnings(isNewDetection);
        if (const auto beat = std::exchange(m_pendingBeat, {}); beat && m_document.linkedRecording())
            m_channelView->goTo(*beat);
        if (isNewDetection && isVisible()) m_channelView->setFocus();
    });
    connect(&m_document, &RecordingDocument::failed, this, [this](const Error& error) {
        m_banner.addNotice(Formatter::formatMessage(error.message));
        if (error.kind == ErrorKind::NoSamplingRate)
            SamplingRateDialog::ask(*this, [this](Hertz rate) { m_document.open(m_document.file(), rate); });
    });
    updateCurrentView();
}

MonitorPage::~MonitorPage()
{
    // The view refers to the monitor, a data member that is destroyed before child widgets, so the view is deleted
    // here.
    delete m_liveView;
}

Page::Activity MonitorPage::activity() const
{
    return {{}, m_liveMonitor.isRunning() ? tr("The live monitor is running, and its alarms are on.") : QString()};
}

QStringList MonitorPage::closeWarnings() const
{
    return m_liveMonitor.isRunning() ? QStringList{tr("The live monitor and its alarms will stop.")} : QStringList();
}

void MonitorPage::showLiveMonitor()
{
    m_liveInFront = true;
    if (const auto started =
            m_liveMonitor.isRunning() ? Result<void>() : m_liveMonitor.start(m_settings.acquisitionUnit());
        !started)
        m_banner.addNotice(Formatter::formatMessage(started.error().message));
    updateCurrentView();
    setFocus();
}

QWidget* MonitorPage::makeStartView(JobPool& pool)
{
    //: Button (verb): start live monitoring.
    auto* watch = makeButton("watchLive", tr("Monitor liv&e"), "primary");
    connect(watch, &QPushButton::clicked, this, &MonitorPage::showLiveMonitor);
    auto* unitChoice = new AcquisitionUnitComboBox(pool, m_settings);
    unitChoice->setMinimumWidth(260);
    auto* open = makeButton("openSignals", tr("&Open a recording…"));
    auto* demo = makeButton("demoSignals", tr("Show a sim&ulated recording"));
    connect(open, &QPushButton::clicked, this, &MonitorPage::chooseRecordingFile);
    connect(demo, &QPushButton::clicked, this, [this] { m_document.open({}); });
    auto* startView = new QWidget;
    auto* row = new QHBoxLayout(startView);
    row->setContentsMargins({});
    row->setSpacing(12);
    const auto addCard = [row](std::initializer_list<QWidget*> parts) {
        auto* card = new QFrame;
        setStyleClass(*card, "card");
        auto* column = new QVBoxLayout(card);
        column->setSpacing(12);
        column->addStretch();
        for (QWidget* part : parts)
            column->addWidget(part, 0, Qt::AlignHCenter);
        column->addStretch();
        row->addWidget(card, 1);
    };
    addCard({makeLabel("title", tr("Monitor a patient")),
             makeLabel("muted", tr("ECG, PPG, SpO2 and estimated pressure, with alarms.")), unitChoice, watch});
    addCard({m_viewerTitle, makeLabel("muted", tr("Open or drop a file: EDF, BDF, WFDB, or a recorder's text export.")),
             open, demo});
    return startView;
}

QWidget* MonitorPage::makeViewer()
{
    auto* signalsCard = new QFrame;
    setStyleClass(*signalsCard, "card");
    auto* inner = new QVBoxLayout(signalsCard);
    inner->setContentsMargins(16, 10, 12, 8);
    inner->setSpacing(5);
    inner->addLayout(makeToolBar());
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_hint, 1);
    footer->addWidget(new PaperControls(m_document.viewerState(), *m_channelView));
    auto* plots = new QVBoxLayout;
    plots->setSpacing(5);
    plots->addWidget(m_channelView, 1);
    plots->addWidget(new OverviewStrip(m_document.viewerState()));
    plots->addLayout(footer);
    auto* review = new ReviewPanel(m_document.viewerState(), *m_channelView);
    connect(review, &ReviewPanel::groupRelabelled, &m_document, &RecordingDocument::relabel);
    connect(review, &ReviewPanel::endReached, this,
            [this] { m_banner.addNotice(tr("There is no further such finding in this direction.")); });
    auto* row = new QHBoxLayout;
    row->setSpacing(12);
    row->addLayout(plots, 1);
    row->addWidget(review);
    inner->addLayout(row, 1);

    auto* viewer = new QWidget;
    auto* column = new QVBoxLayout(viewer);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addWidget(m_beatSummary);
    column->addWidget(signalsCard, 1);
    return viewer;
}

QBoxLayout* MonitorPage::makeToolBar()
{
    auto* row = new QHBoxLayout;
    row->setSpacing(5);
    auto* tools = new QButtonGroup(this);
    const auto addTool = [this, row, tools](const char* name, const QString& text, MultichannelView::Tool tool,
                                            const QString& hint) {
        auto* button = makeButton(name, text, "tab");
        button->setCheckable(true);
        tools->addButton(button);
        row->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, tool, hint] {
            m_channelView->setTool(tool);
            m_hint->setText(hint);
        });
        return button;
    };
    //: Tool for panning and zooming.
    addTool("moveTool", tr("Vie&w"), MultichannelView::Tool::Pan,
            tr("Drag to pan, scroll to zoom. Point at a beat and press N, S, V or Q to relabel it."))
        ->click();
    //: Tool for measuring time intervals, as on an ECG.
    addTool("calipersTool", tr("&Calipers"), MultichannelView::Tool::Calipers,
            tr("Drag to measure an interval, or to select a segment to exclude."));
    addTool(
        "beatsTool", tr("Edit beat&s"), MultichannelView::Tool::EditBeats,
        tr("Click to add a beat, drag to move one, right-click to remove one. The recording itself is not changed."));

    const auto addAction = [this, row](const char* name, const QString& text, const std::function<void()>& act) {
        auto* button = makeButton(name, text, "small");
        row->addWidget(button);
        connect(button, &QPushButton::clicked, this, act);
        return button;
    };
    ViewerState* timeline = &m_document.viewerState();
    QUndoStack* history = &m_document.undoStack();
    const auto onCalipers = [this, timeline](void (RecordingDocument::*act)(AxisRange)) {
        return [this, timeline, act] {
            (m_document.*act)(timeline->calipers().value_or(AxisRange{0, 0}));
            timeline->setCalipers(std::nullopt);
        };
    };
    row->addSpacing(10);
    //: Button: exclude the selected segment from the analysis.
    auto* exclude = addAction("exclude", tr("Exclu&de"), onCalipers(&RecordingDocument::exclude));
    //: Button: include the selected segment in the analysis again.
    auto* include = addAction("include", tr("&Include"), onCalipers(&RecordingDocument::include));
    auto* historyButtons = new QWidget;
    auto* historyRow = new QHBoxLayout(historyButtons);
    historyRow->setContentsMargins({});
    historyRow->setSpacing(row->spacing());
    row->addWidget(historyButtons);
    const auto addHistoryButton = [historyRow](const char* name, const QString& text, QAction* action,
                                               QKeyCombination shortcut) {
        auto* button = makeButton(name, text, "small");
        historyRow->addWidget(button);
        action->setShortcut(shortcut);
        button->addAction(action);
        bindButton(*button, *action);
    };
    addHistoryButton("undo", tr("Undo"), history->createUndoAction(this), Qt::CTRL | Qt::Key_Z);
    addHistoryButton("redo", tr("Redo"), history->createRedoAction(this), Qt::CTRL | Qt::SHIFT | Qt::Key_Z);
    row->addStretch();
    addAction("showWhole", tr("Show &all"), [timeline] { timeline->setVisibleRange(timeline->fullRange()); });
    addAction("openOtherSignals", tr("&Open…"), [this] { chooseRecordingFile(); });
    //: Button: switch to the live monitor.
    addAction("toLive", tr("&Live"), [this] { showLiveMonitor(); });
    m_export->setObjectName("exportSignals");
    row->addWidget(m_export);

    const auto enable = [=, this] {
        for (QPushButton* button : {exclude, include})
            button->setEnabled(timeline->calipers() && !m_document.isLoading());
        m_export->setEnabled(!m_document.isLoading());
        historyButtons->setEnabled(!m_document.isLoading());
    };
    connect(timeline, &ViewerState::changed, this, enable);
    connect(&m_document, &RecordingDocument::loadingChanged, this, enable);
    return row;
}

void MonitorPage::chooseRecordingFile()
{
    const QStringList filters{tr("Recordings (*.edf *.bdf *.hea *.csv *.tsv *.txt)"), tr("All files (*)")};
    openFileDialog(*this, {tr("Open a recording"), m_settings.lastFolder(), filters, {}}, [this](const QString& file) {
        m_settings.setLastFolder(QFileInfo(file).path());
        m_document.open(file);
    });
}

void MonitorPage::showBeat(const LinkedRecording& linked, Seconds time)
{
    emit showRequested();
    m_liveInFront = false;
    updateCurrentView();
    if (m_document.linkedRecording() && m_document.linkedRecording()->recording == linked.recording &&
        m_document.viewerState().displayRecording()) {
        m_channelView->goTo(time);
        return;
    }
    m_document.openLinked(linked);
    m_pendingBeat = time;
}

void MonitorPage::updateCurrentView()
{
    const auto& drawn = m_document.viewerState().displayRecording();
    m_views->setCurrentIndex(isShowingLive() ? 2 : static_cast<int>(drawn != nullptr));
    m_views->setFocusProxy(m_views->currentIndex() == 1 ? m_channelView : m_views->currentWidget());
    m_beatSummary->setEnabled(!m_document.isLoading());
    m_viewerTitle->setText(m_document.isLoading() ? tr("Loading and detecting beats…  (Esc cancels)")
                                                  : tr("Review a recording and its beats"));
    m_heading = {{}, {}, isShowingLive() ? m_liveMonitor.origin() : Origin::Recorded};
    if (drawn && !isShowingLive()) {
        const Recording& recording = drawn->recording();
        //: %1 is the duration of the recording.
        const QString length = tr("duration %1").arg(Formatter::formatElapsedTime(recording.duration(), 0));
        m_heading = {m_document.file().isEmpty() ? tr("Demo recording") : QFileInfo(m_document.file()).fileName(),
                     length, recording.origin};
        if (m_document.linkedRecording()) m_heading = m_document.linkedRecording()->heading;
        m_beatSummary->showBeats(*drawn, m_document.viewerState().analysis());
        m_export->setSourceFile(m_document.file());
    }
    emit changed();
}

void MonitorPage::showWarnings(bool isNewDetection)
{
    const beats::BeatAnalysis& analysis = m_document.viewerState().analysis();
    QStringList warnings = Formatter::formatMessages(analysis.warnings);
    if (const Warnings urgent = analysis.rhythm ? listUrgentFindings(*analysis.rhythm) : Warnings(); !urgent.empty())
        warnings.prepend(Formatter::formatMessages(urgent).join(u' '));
    if (std::exchange(m_warnings, warnings) != warnings || isNewDetection)
        m_banner.setMessages(NotificationBanner::Level::Caution, warnings);
}

Figure MonitorPage::makeExportFigure()
{
    constexpr int columns = 5000;
    constexpr std::size_t maxMarks = 150;
    const ViewerState& timeline = m_document.viewerState();
    Figure figure{m_heading.title,
                  m_heading.details,
                  {},
                  tr("Time"),
                  /*: Unit: seconds. */ tr("s"),
                  timeline.visibleRange(),
                  {},
                  {},
                  {}};
    if (!timeline.displayRecording()) return figure;
    const DisplayRecording& drawn = *timeline.displayRecording();
    if (drawn.recording().origin == Origin::Simulated) figure.notes.append(Formatter::simulatedNote());
    const beats::BeatAnalysis& analysis = timeline.analysis();
    for (const auto& [from, to, artifact] : (drawn.detection.ecg ? analysis.ecgFlaws : analysis.pulseFlaws).all())
        if (to > figure.range.low && from < figure.range.high && figure.markers.size() < 12)
            figure.markers.push_back(
                {std::max(from, figure.range.low),
                 //: %1 is a kind of artefact, %2 the time at which it ends.
                 tr("%1 until %2 s").arg(ChannelPainter::artifactName(artifact), Formatter::number(to, 1))});
    for (const std::size_t channel : drawn.order) {
        const PlotTrace trace = drawn.makeTrace(channel, figure.range, columns);
        ui::Panel panel{trace.name, QString::fromStdString(drawn.recording().channels[channel].unit), 1, {trace}, {}};
        panel.fixedRange = computeSteppedScale(drawn.findExtent(channel, figure.range));
        const Series marks = findBeatMarks(drawn, analysis, channel, figure.range);
        for (const Seconds mark : marks.size() <= maxMarks ? marks : Series())
            panel.points.append({mark, drawn.valueAt(channel, mark)});
        figure.panels.push_back(std::move(panel));
    }
    return figure;
}

} // namespace sphygma::ui

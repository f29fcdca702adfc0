#include "ui/desktop/monitoring/monitor_page.h"

#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/devices/device_choice.h"
#include "ui/desktop/monitoring/live/live_view.h"
#include "ui/desktop/monitoring/viewer/beats_card.h"
#include "ui/desktop/monitoring/viewer/lane_painter.h"
#include "ui/desktop/monitoring/viewer/lanes_view.h"
#include "ui/desktop/monitoring/viewer/overview_strip.h"
#include "ui/desktop/monitoring/viewer/rate_dialog.h"
#include "ui/desktop/plots/export_button.h"
#include "ui/desktop/widgets/actions.h"
#include "ui/desktop/widgets/banner.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QFileInfo>

namespace sphygma::ui {

MonitorPage::MonitorPage(workflows::AppContext& app, LocalSettings& settings, Banner& banner)
    : Page({tr("Monito&r"), tr("Monitor"), QStringLiteral("monitor")}),
      m_settings(settings),
      m_banner(banner),
      m_opened(app.pool),
      m_live(app),
      m_liveView(new LiveView(app, m_live)),
      m_invitation(makeLabel("title")),
      m_hint(new ElidedLabel("small")),
      m_card(new BeatsCard),
      m_lanes(new LanesView(m_opened.timeline())),
      m_export(new ExportButton(app.pool, [this] { return figureInView(); }))
{
    setContent(m_views);
    m_views->addWidget(makeInvitation(app.pool));
    m_views->addWidget(makeViewer());
    m_views->addWidget(m_liveView);
    connect(m_liveView, &LiveView::cuffRequested, this, [this] { emit cuffRequested(m_live.posture()); });
    connect(&m_live, &workflows::LiveMonitor::runningChanged, this, &MonitorPage::follow);
    connect(&m_live, &workflows::LiveMonitor::updated, this, [this] {
        if (showsLive() && m_heading.origin != m_live.origin()) follow();
    });
    addCommand(*this, "openCommand", tr("Open a recording"), QKeySequence::Open, [this] { askForRecording(); });
    connect(m_card, &BeatsCard::channelsChosen, &m_opened, &OpenRecording::chooseChannels);
    connect(m_lanes, &LanesView::markEdited, &m_opened, &OpenRecording::editMark);
    connect(m_export, &ExportButton::exporting, this, [this, &app] {
        if (m_opened.loan()) app.patient.auditExport();
    });
    connect(m_export, &ExportButton::exported, this,
            [this](const QString& file) { m_banner.add(tr("The curves were saved as %1.").arg(file)); });
    connect(m_export, &ExportButton::exportFailed, this,
            [this](const Error& error) { m_banner.add(Wording::of(error.message)); });
    connect(&m_opened, &OpenRecording::loadingChanged, this, [this] {
        // Only as a recording is opened, and not when the search for its beats follows.
        if (m_opened.isLoading() && !m_opened.timeline().drawn()) m_liveInFront = false;
        follow();
    });
    connect(&m_opened, &OpenRecording::analysed, this, [this](bool anew) {
        follow();
        const QStringList warnings = Wording::of(m_opened.timeline().analysis().warnings);
        if (std::exchange(m_warnings, warnings) != warnings || anew) m_banner.announce(Banner::Tone::Caution, warnings);
        if (const auto beat = std::exchange(m_wantedBeat, {}); beat && m_opened.loan()) goToBeat(*beat);
        if (anew && isVisible()) m_lanes->setFocus();
    });
    connect(&m_opened, &OpenRecording::failed, this, [this](const Error& error) {
        m_banner.add(Wording::of(error.message));
        if (error.kind == ErrorKind::NoRate)
            RateDialog::ask(*this, [this](Hertz rate) { m_opened.open(m_opened.file(), rate); });
    });
    follow();
}

MonitorPage::~MonitorPage()
{
    // The view uses the monitor, which as a member would be destroyed before it.
    delete m_liveView;
}

Page::Activity MonitorPage::activity() const
{
    return {{}, m_live.running() ? tr("The live monitor is running, and its alarms are on.") : QString()};
}

QStringList MonitorPage::lossesOnClosing() const
{
    return m_live.running() ? QStringList{tr("The live monitor and its alarms end.")} : QStringList();
}

void MonitorPage::watchLive()
{
    m_liveInFront = true;
    if (const auto started = m_live.running() ? Result<void>() : m_live.start(m_settings.box()); !started)
        m_banner.add(Wording::of(started.error().message));
    follow();
    setFocus();
}

QWidget* MonitorPage::makeInvitation(JobPool& pool)
{
    auto* watch = makeButton("watchLive", tr("&Watch live"), "primary");
    connect(watch, &QPushButton::clicked, this, &MonitorPage::watchLive);
    auto* box = new BoxChoice(pool, m_settings);
    box->setMinimumWidth(260);
    auto* open = makeButton("openSignals", tr("&Open a recording…"));
    auto* demo = makeButton("demoSignals", tr("Show a sim&ulated recording"));
    connect(open, &QPushButton::clicked, this, &MonitorPage::askForRecording);
    connect(demo, &QPushButton::clicked, this, [this] { m_opened.open({}); });
    auto* both = new QWidget;
    auto* row = new QHBoxLayout(both);
    row->setContentsMargins({});
    row->setSpacing(12);
    const auto addCard = [row](std::initializer_list<QWidget*> parts) {
        auto* card = new QFrame;
        setLook(*card, "card");
        auto* column = new QVBoxLayout(card);
        column->setSpacing(12);
        column->addStretch();
        for (QWidget* part : parts)
            column->addWidget(part, 0, Qt::AlignHCenter);
        column->addStretch();
        row->addWidget(card, 1);
    };
    addCard({makeLabel("title", tr("Watch a patient")),
             makeLabel("muted", tr("ECG, pulse, SpO2 and estimated pressure, with alarms.")), box, watch});
    addCard({m_invitation, makeLabel("muted", tr("Open or drop a file: EDF, BDF, WFDB, or a recorder's text export.")),
             open, demo});
    return both;
}

QWidget* MonitorPage::makeViewer()
{
    auto* signalsCard = new QFrame;
    setLook(*signalsCard, "card");
    auto* inner = new QVBoxLayout(signalsCard);
    inner->setContentsMargins(16, 10, 12, 8);
    inner->setSpacing(5);
    inner->addLayout(makeTools());
    inner->addWidget(m_lanes, 1);
    inner->addWidget(new OverviewStrip(m_opened.timeline()));
    inner->addWidget(m_hint);

    auto* viewer = new QWidget;
    auto* column = new QVBoxLayout(viewer);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addWidget(m_card);
    column->addWidget(signalsCard, 1);
    return viewer;
}

QBoxLayout* MonitorPage::makeTools()
{
    auto* row = new QHBoxLayout;
    row->setSpacing(5);
    auto* tools = new QButtonGroup(this);
    const auto addTool = [this, row, tools](const char* name, const QString& text, LanesView::Tool tool,
                                            const QString& hint) {
        auto* button = makeButton(name, text, "tab");
        button->setCheckable(true);
        tools->addButton(button);
        row->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, tool, hint] {
            m_lanes->setTool(tool);
            m_hint->setText(hint);
        });
        return button;
    };
    addTool("moveTool", tr("Vie&w"), LanesView::Tool::Move,
            tr("Drag to move, scroll to zoom. The numbers between the beats are their intervals in ms."))
        ->click();
    addTool("calipersTool", tr("&Calipers"), LanesView::Tool::Calipers,
            tr("Drag to measure a time, or to mark a stretch that is to be excluded."));
    addTool("beatsTool", tr("Edit beat&s"), LanesView::Tool::Beats,
            tr("A click adds a beat, a drag moves one, and a right click removes one. The recording stays as it is."));

    const auto addAction = [this, row](const char* name, const QString& text, const std::function<void()>& act) {
        auto* button = makeButton(name, text, "small");
        row->addWidget(button);
        connect(button, &QPushButton::clicked, this, act);
        return button;
    };
    Timeline* timeline = &m_opened.timeline();
    QUndoStack* history = &m_opened.history();
    const auto onCalipers = [this, timeline](void (OpenRecording::*act)(Range)) {
        return [this, timeline, act] {
            (m_opened.*act)(timeline->calipers().value_or(Range{0, 0}));
            timeline->setCalipers(std::nullopt);
        };
    };
    row->addSpacing(10);
    auto* exclude = addAction("exclude", tr("Exclu&de"), onCalipers(&OpenRecording::exclude));
    auto* include = addAction("include", tr("&Include"), onCalipers(&OpenRecording::include));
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
    addAction("nextFinding", tr("Next &finding"), [this] { goToNextFinding(); });
    addAction("showWhole", tr("Show &all"), [timeline] { timeline->setVisible(timeline->whole()); });
    addAction("openOtherSignals", tr("&Open…"), [this] { askForRecording(); });
    addAction("toLive", tr("&Live"), [this] { watchLive(); });
    m_export->setObjectName("exportSignals");
    row->addWidget(m_export);

    const auto enable = [=, this] {
        for (QPushButton* button : {exclude, include})
            button->setEnabled(timeline->calipers() && !m_opened.isLoading());
        m_export->setEnabled(!m_opened.isLoading());
        historyButtons->setEnabled(!m_opened.isLoading());
    };
    connect(timeline, &Timeline::changed, this, enable);
    connect(&m_opened, &OpenRecording::loadingChanged, this, enable);
    return row;
}

void MonitorPage::askForRecording()
{
    const QStringList filters{tr("Recordings (*.edf *.bdf *.hea *.csv *.tsv *.txt)"), tr("All files (*)")};
    askForFile(*this, {tr("Open a recording"), m_settings.folder(), filters, {}}, [this](const QString& file) {
        m_settings.setFolder(QFileInfo(file).path());
        m_opened.open(file);
    });
}

void MonitorPage::showBeat(const Loan& loan, Seconds time)
{
    emit showRequested();
    m_liveInFront = false;
    follow();
    if (m_opened.loan() && m_opened.loan()->recording == loan.recording && m_opened.timeline().drawn()) {
        goToBeat(time);
        return;
    }
    m_opened.borrow(loan);
    m_wantedBeat = time;
}

void MonitorPage::goToBeat(Seconds time)
{
    constexpr Seconds around = 5;
    m_opened.timeline().setVisible({time - around, time + around});
    m_lanes->placeCursor(time);
}

void MonitorPage::follow()
{
    const auto& drawn = m_opened.timeline().drawn();
    m_views->setCurrentIndex(showsLive() ? 2 : static_cast<int>(drawn != nullptr));
    m_views->setFocusProxy(m_views->currentIndex() == 1 ? m_lanes : m_views->currentWidget());
    m_card->setEnabled(!m_opened.isLoading());
    m_invitation->setText(m_opened.isLoading() ? tr("Reading, and finding the beats…  (Esc cancels)")
                                               : tr("Look through a recording and its beats"));
    m_heading = {{}, {}, showsLive() ? m_live.origin() : Origin::Recorded};
    if (drawn && !showsLive()) {
        const Recording& recording = drawn->recording();
        const QString length = tr("length %1").arg(LanePainter::clockOf(recording.duration(), 0));
        m_heading = {m_opened.file().isEmpty() ? tr("Demo recording") : QFileInfo(m_opened.file()).fileName(), length,
                     recording.origin};
        if (m_opened.loan()) m_heading = m_opened.loan()->heading;
        m_card->showBeats(*drawn, m_opened.timeline().analysis());
        m_export->setSourceFile(m_opened.file());
    }
    emit changed();
}

void MonitorPage::goToNextFinding()
{
    if (m_opened.isLoading()) return;
    const beats::Analysis& analysis = m_opened.timeline().analysis();
    Series later;
    const auto offer = [&later, after = m_lanes->cursorTime()](Seconds time) {
        if (time > after) later.push_back(time);
    };
    for (const beats::Beat& beat : analysis.beats)
        if (beat.kind == beats::BeatKind::Premature || beat.kind == beats::BeatKind::Aberrant) offer(beat.r);
    for (const beats::Stretches* flaws : {&analysis.ecgFlaws, &analysis.pulseFlaws})
        for (const beats::Stretch& stretch : flaws->all())
            offer(stretch.from);
    for (const beats::DelayJump& jump : analysis.jumps)
        offer(jump.at);
    if (later.empty())
        m_banner.add(tr("After the cursor there is no ectopic beat, flawed stretch or jump of the delay."));
    else
        m_lanes->placeCursor(std::ranges::min(later));
}

Figure MonitorPage::figureInView()
{
    constexpr int columns = 5000;
    constexpr std::size_t mostMarks = 150;
    const Timeline& timeline = m_opened.timeline();
    Figure figure{m_heading.title, m_heading.details, {}, tr("Time"), tr("s"), timeline.visible(), {}, {}, {}};
    if (!timeline.drawn()) return figure;
    const DrawnRecording& drawn = *timeline.drawn();
    if (drawn.recording().origin == Origin::Simulated) figure.notes.append(Wording::simulatedNote());
    const beats::Analysis& analysis = timeline.analysis();
    for (const auto& [from, to, flaw] : (drawn.detection.ecg ? analysis.ecgFlaws : analysis.pulseFlaws).all())
        if (to > figure.range.low && from < figure.range.high && figure.markers.size() < 12)
            figure.markers.push_back({std::max(from, figure.range.low),
                                      tr("%1 until %2 s").arg(LanePainter::nameOf(flaw), Wording::number(to, 1))});
    for (const std::size_t channel : drawn.order) {
        const Trace trace = drawn.traceOf(channel, figure.range, columns);
        ui::Panel panel{trace.name, QString::fromStdString(drawn.recording().channels[channel].unit), 1, {trace}, {}};
        panel.scale = scaleFor(drawn.extentOf(channel, figure.range));
        const Series marks = marksOf(drawn, analysis, channel, figure.range);
        for (const Seconds mark : marks.size() <= mostMarks ? marks : Series())
            panel.points.append({mark, drawn.valueAt(channel, mark)});
        figure.panels.push_back(std::move(panel));
    }
    return figure;
}

} // namespace sphygma::ui

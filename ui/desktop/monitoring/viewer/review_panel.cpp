#include "ui/desktop/monitoring/viewer/review_panel.h"

#include "ui/desktop/monitoring/viewer/beat_group_list.h"
#include "ui/desktop/monitoring/viewer/multichannel_view.h"
#include "ui/desktop/widgets/actions.h"
#include "ui/desktop/widgets/tab_widget.h"
#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"

#include <QHeaderView>
#include <QPushButton>
#include <QVBoxLayout>

namespace sphygma::ui {
namespace {

Series listArtifactTimes(const beats::BeatAnalysis& analysis)
{
    Series times = toSeries(analysis.jumps, std::mem_fn(&beats::DelayJump::at));
    for (const beats::ArtifactSegments* artifacts : {&analysis.ecgFlaws, &analysis.pulseFlaws})
        for (const beats::Segment& segment : artifacts->all())
            times.push_back(segment.from);
    std::ranges::sort(times);
    return times;
}

Series listAllFindingTimes(const beats::BeatAnalysis& analysis)
{
    Series times = listArtifactTimes(analysis);
    for (const beats::Beat& beat : analysis.beats)
        if (isEctopic(beat.kind)) times.push_back(beat.r);
    if (analysis.rhythm)
        for (const auto* episodes : {&analysis.rhythm->pauses, &analysis.rhythm->fibrillation})
            std::ranges::transform(*episodes, std::back_inserter(times), &beats::Episode::from);
    std::ranges::sort(times);
    return times;
}

Series listCommentTimes(const Recording& recording)
{
    Series times;
    for (const Annotation& annotation : recording.annotations)
        if (!beats::classOfAnnotation(annotation.text)) times.push_back(annotation.at);
    return times;
}

QWidget* makeColumn(QWidget* above, QWidget* below)
{
    auto* both = new QWidget;
    auto* column = new QVBoxLayout(both);
    column->setContentsMargins({});
    column->setSpacing(5);
    column->addWidget(above, 1);
    column->addWidget(below);
    return both;
}

} // namespace

ReviewPanel::ReviewPanel(const ViewerState& state, MultichannelView& view)
    : m_state(state),
      m_view(view),
      m_tabs(new TabWidget),
      m_table(new TextTable("rhythmFindings", tr("Findings about the rhythm"), {{tr("Finding")}, {tr("Value"), 124}})),
      m_groups(new BeatGroupList(state))
{
    setFixedWidth(272);
    //: Tab: the heart rhythm.
    m_tabs->addTab("findingsTab", tr("Rhythm"), {{makeFindingsTab(), 1}});
    //: Tab: the beats, grouped by their shape.
    m_tabs->addTab("shapesTab", tr("Shapes"), {{makeShapesTab(), 1}});
    auto* steps = new QHBoxLayout;
    steps->setSpacing(5);
    const auto addStep = [this, steps](const char* name, const QString& text, QKeyCombination key,
                                       Direction direction) {
        QPushButton* button = makeButton(name, text, "small");
        bindButton(*button,
                   *addShortcutAction(*button, "stepCommand", text, key, [this, direction] { step(direction); }));
        steps->addWidget(button);
    };
    //: Button: go to the previous place of the selected finding.
    addStep("previousFinding", tr("Previous"), Qt::SHIFT | Qt::Key_F3, Direction::Backward);
    //: Button: go to the next place of the selected finding.
    addStep("nextFinding", tr("Next  (F3)"), Qt::Key_F3, Direction::Forward);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(5);
    column->addWidget(m_tabs, 1);
    column->addLayout(steps);

    connect(&state, &ViewerState::changed, this, [this] {
        if (m_shownAnalysis.lock() != m_state.sharedAnalysis()) showAnalysis();
    });
    connect(m_tabs, &TabWidget::tabChanged, this, [this] {
        if (isShowingShapes()) m_groups->refresh();
    });
}

QWidget* ReviewPanel::makeFindingsTab()
{
    m_table->horizontalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(23);
    m_table->setMinimumHeight(60);
    connect(m_table, &TextTable::clicked, this, &ReviewPanel::goToFirst);
    connect(m_table, &TextTable::rowActivated, this, &ReviewPanel::goToFirst);
    QLabel* note = makeLabel("small", tr("A physician must confirm these automatic findings."));
    note->setWordWrap(true);
    return makeColumn(m_table, note);
}

QWidget* ReviewPanel::makeShapesTab()
{
    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    row->setSpacing(4);
    //: Followed by buttons with the letters of the classes of beats.
    row->addWidget(makeLabel("small", tr("Relabel as")), 1);
    for (const beats::BeatKind kind : enumValues<beats::BeatKind>()) {
        QPushButton* button = makeButton(("relabel" + std::string(classLetter(kind))).c_str(),
                                         RhythmFormatter::classLetter(kind), "small");
        button->setToolTip(RhythmFormatter::className(kind));
        connect(button, &QPushButton::clicked, this, [this, kind] { m_groups->relabelSelection(kind); });
        row->addWidget(button);
    }
    const auto enable = [this, buttons] { buttons->setEnabled(m_groups->selectedGroup() != nullptr); };
    connect(m_groups->selectionModel(), &QItemSelectionModel::selectionChanged, this, enable);
    connect(m_groups->model(), &QAbstractItemModel::modelReset, this, enable);
    connect(m_groups, &BeatGroupList::groupChosen, this, &ReviewPanel::goToFirst);
    connect(m_groups, &BeatGroupList::groupRelabelled, this, &ReviewPanel::groupRelabelled);
    return makeColumn(m_groups, buttons);
}

bool ReviewPanel::isShowingShapes() const
{
    return m_tabs->currentTab() == 1;
}

void ReviewPanel::showAnalysis()
{
    m_shownAnalysis = m_state.sharedAnalysis();
    const QString selected = m_table->selectedRow() ? m_findings.at(*m_table->selectedRow()).text.name : QString();
    std::vector<RhythmFinding> findings;
    if (const auto& drawn = m_state.displayRecording()) {
        const beats::BeatAnalysis& analysis = m_state.analysis();
        if (analysis.rhythm) findings = RhythmFormatter::listFindings(*analysis.rhythm);
        findings.insert(findings.begin(), {{tr("All findings"), {}}, listAllFindingTimes(analysis)});
        for (const auto& [name, times] : {std::pair(tr("Artefacts"), listArtifactTimes(analysis)),
                                          //: The comments and markers that are stored in the recording.
                                          {tr("Annotations"), listCommentTimes(drawn->recording())}})
            if (!times.empty()) findings.push_back({{name, QString::number(times.size())}, times});
        m_tabs->setTabsVisible(std::array{true, !analysis.beats.empty()});
    }
    m_findings = std::move(findings);
    m_table->setRows(m_findings.size(), [this](std::size_t row) -> std::vector<TableCell> {
        return {{m_findings.at(row).text.name}, {m_findings.at(row).text.value, TableCell::Weight::Strong}};
    });
    const auto same =
        std::ranges::find(m_findings, selected, [](const RhythmFinding& finding) { return finding.text.name; });
    m_table->selectByKey(qint64{same == m_findings.end() ? 0 : same - m_findings.begin()});
    if (isShowingShapes() || m_findings.empty()) m_groups->refresh();
}

Series ReviewPanel::selectedTimes() const
{
    if (isShowingShapes()) return m_groups->selectedGroup() != nullptr ? m_groups->selectedGroup()->times : Series();
    if (!m_table->selectedRow()) return {};
    const RhythmFinding& finding = m_findings.at(*m_table->selectedRow());
    Series times = finding.times;
    for (const beats::Beat& beat : m_state.analysis().beats)
        if (beat.kind == finding.beatClass) times.push_back(beat.r);
    return times;
}

void ReviewPanel::goToFirst()
{
    if (const Series times = selectedTimes(); !times.empty()) m_view.goTo(times.front());
}

void ReviewPanel::step(Direction direction)
{
    constexpr Seconds samePlace = 1e-3;
    const Series times = selectedTimes();
    const bool isForward = direction == Direction::Forward;
    const auto next = std::ranges::upper_bound(times, m_view.cursorTime() + (isForward ? samePlace : -samePlace));
    if (next == (isForward ? times.end() : times.begin())) {
        emit endReached();
        return;
    }
    m_view.goTo(isForward ? *next : next[-1]);
    // The next key press then relabels this one beat.
    m_view.setFocus();
}

} // namespace sphygma::ui

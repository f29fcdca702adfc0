#include "ui/desktop/measurement/curves_view.h"

#include "core/formats/write_recording.h"
#include "ui/desktop/measurement/estimates_panel.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/plots/plot_card.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/style.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/figures/cuff_figure.h"
#include "ui/presentation/figures/live_figure.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QPushButton>

namespace sphygma::ui {

CurvesView::CurvesView(JobPool& pool, EstimatesPanel& estimates)
    : m_estimates(estimates),
      m_plotCard(new PlotCard(pool)),
      m_axis(new QButtonGroup(this)),
      m_save(makeButton("save", tr("S&ave recording…"), "small")),
      m_emptyIcon(new QLabel),
      m_emptyTitle(makeLabel("title")),
      m_dropHint(makeLabel("muted", tr("Or drop a recording here: a table of time and pressure, or a WFDB record."))),
      m_demo(makeButton("demo", tr("Show a sim&ulated recording"))),
      m_saving(pool)
{
    addWidget(makeEmptyCard());
    addWidget(m_plotCard);
    addControls();
    connect(&estimates, &EstimatesPanel::choiceChanged, this, &CurvesView::drawAnalysis);
    connect(m_plotCard, &PlotCard::exported, this,
            [this](const QString& file) { emit notice(tr("The curves were saved as %1.").arg(file)); });
    connect(m_plotCard, &PlotCard::exportFailed, this,
            [this](const Error& error) { emit notice(Wording::of(error.message)); });
    connect(m_plotCard, &PlotCard::exporting, this, &CurvesView::exporting);
    setDeviceReady(false);
    showNothing();
}

QWidget* CurvesView::makeEmptyCard()
{
    connect(m_demo, &QPushButton::clicked, this, &CurvesView::demoRequested);
    const auto drawIcon = [this] {
        const QIcon icon = iconOf(QStringLiteral("recording"), paletteOf(currentTheme()).accent);
        m_emptyIcon->setPixmap(icon.pixmap(QSize(60, 60), devicePixelRatio()));
    };
    drawIcon();
    onThemeChange(*m_emptyIcon, drawIcon);
    auto* card = new QFrame;
    setLook(*card, "card");
    auto* layout = new QVBoxLayout(card);
    layout->setSpacing(10);
    layout->addStretch();
    for (QWidget* part : std::initializer_list<QWidget*>{m_emptyIcon, m_emptyTitle, m_dropHint, m_demo})
        layout->addWidget(part, 0, Qt::AlignHCenter);
    layout->addStretch();
    return card;
}

void CurvesView::addControls()
{
    const auto offer = [this](const char* name, const QString& text, cuff::Axis axis) {
        auto* button = makeButton(name, text, "tab");
        button->setCheckable(true);
        button->setChecked(axis == cuff::Axis::Time);
        m_axis->addButton(button, static_cast<int>(axis));
        m_plotCard->addControl(button);
    };
    offer("overTime", tr("Over t&ime"), cuff::Axis::Time);
    offer("overClamp", tr("Over &clamp pressure"), cuff::Axis::Clamp);
    connect(m_axis, &QButtonGroup::idToggled, this, &CurvesView::drawAnalysis);

    m_plotCard->addButton(m_save);
    connect(m_save, &QPushButton::clicked, this, [this] {
        askForFile(*this,
                   {tr("Save the recording"),
                    {},
                    {tr("Recordings (*.csv *.hea *.edf)")},
                    tr("recording") + QStringLiteral(".csv")},
                   [this](const QString& file) { saveRecording(file); });
    });
}

void CurvesView::showNothing()
{
    m_analysis.reset();
    m_live.reset();
    m_estimates.showEstimation(nullptr);
    showPage(widget(0), false);
}

void CurvesView::showAnalysis(cuff::Analysis analysis, const QString& name, const QString& file)
{
    showNothing();
    if (!analysis.evidence->trace) return;
    m_analysis = std::move(analysis);
    m_name = name;
    if (m_analysis->reading) m_estimates.showEstimation(&m_analysis->estimation);
    m_plotCard->setSourceFile(file);
    showPage(m_plotCard, m_analysis->train != nullptr);
    m_plotCard->setExportable(true);
    drawAnalysis();
}

void CurvesView::showLive(const device::Snapshot& snapshot)
{
    if (m_live == std::optional(snapshot.live) && m_plotCard->view().lengthen(snapshot.trace)) return;
    if (m_analysis) showNothing();
    m_live = snapshot.live;
    Figure figure = liveFigure(snapshot.trace, snapshot.live.get());
    // A module shows no pulses.
    if (snapshot.info && snapshot.info->readsItself) {
        figure.panels.resize(1);
        figure.panels.front().title = tr("Cuff pressure");
    }
    showPage(m_plotCard, false);
    m_plotCard->setExportable(false);
    m_plotCard->view().showFigure(std::move(figure));
}

void CurvesView::showPage(QWidget* page, bool axisChoice)
{
    setCurrentWidget(page);
    for (QAbstractButton* button : m_axis->buttons())
        button->setVisible(axisChoice);
    m_save->hide();
}

void CurvesView::offerToSave(Recording recording)
{
    m_recording = std::make_shared<const Recording>(std::move(recording));
    m_live.reset();
    m_save->show();
}

void CurvesView::drawAnalysis()
{
    if (m_analysis)
        m_plotCard->view().showFigure(
            cuffFigure(*m_analysis, m_name, static_cast<cuff::Axis>(m_axis->checkedId()), m_estimates.chosen()));
}

void CurvesView::saveRecording(const QString& file)
{
    emit exporting();
    m_saving.start<void>([recording = m_recording,
                          file](const JobContext&) { return formats::writeRecording(*recording, pathOf(file)); },
                         [this, file](const Result<void>& saved) {
                             emit notice(saved ? tr("The recording was saved as %1.").arg(file)
                                               : Wording::of(saved.error().message));
                         });
}

void CurvesView::setDeviceReady(bool ready, Subject subject)
{
    const bool anyone = subject == Subject::Anyone;
    const QString unready =
        anyone ? tr("Connect a device, or open a recording") : tr("The curves come with a measured reading");
    m_emptyTitle->setText(ready ? tr("Put the cuff on, and press Start") : unready);
    m_dropHint->setVisible(anyone);
    m_demo->setVisible(anyone);
}

} // namespace sphygma::ui

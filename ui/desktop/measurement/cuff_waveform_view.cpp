#include "ui/desktop/measurement/cuff_waveform_view.h"

#include "core/formats/write_recording.h"
#include "ui/desktop/measurement/estimates_panel.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/plots/plot_card.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/style.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/figures/cuff_figure.h"
#include "ui/presentation/figures/live_figure.h"
#include "ui/presentation/text/formatter.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QPushButton>

namespace sphygma::ui {

CuffWaveformView::CuffWaveformView(JobPool& pool, EstimatesPanel& estimates)
    : m_estimates(estimates),
      m_plotCard(new PlotCard(pool)),
      m_axisButtons(new QButtonGroup(this)),
      m_save(makeButton("save", tr("S&ave recording…"), "small")),
      m_emptyIcon(new QLabel),
      m_emptyTitle(makeLabel("title")),
      m_dropHint(makeLabel("muted", tr("Or drop a recording here: a table of time and pressure, or a WFDB record."))),
      m_demo(makeButton("demo", tr("Show a sim&ulated recording"))),
      m_saveJob(pool)
{
    addWidget(makeEmptyCard());
    addWidget(m_plotCard);
    addControls();
    connect(&estimates, &EstimatesPanel::selectionChanged, this, &CuffWaveformView::drawAnalysis);
    connect(m_plotCard, &PlotCard::exported, this, [this](const QString& file) {
        emit notificationRequested(tr("The waveforms were saved as %1.").arg(file));
    });
    connect(m_plotCard, &PlotCard::exportFailed, this,
            [this](const Error& error) { emit notificationRequested(Formatter::formatMessage(error.message)); });
    connect(m_plotCard, &PlotCard::exporting, this, &CuffWaveformView::exporting);
    setDeviceReady(false);
    showPlaceholder();
}

QWidget* CuffWaveformView::makeEmptyCard()
{
    connect(m_demo, &QPushButton::clicked, this, &CuffWaveformView::demoRequested);
    const auto drawIcon = [this] {
        const QIcon icon = makeIcon(QStringLiteral("recording"), themePalette(currentTheme()).accent);
        m_emptyIcon->setPixmap(icon.pixmap(QSize(60, 60), devicePixelRatio()));
    };
    drawIcon();
    onThemeChange(*m_emptyIcon, drawIcon);
    auto* card = new QFrame;
    setStyleClass(*card, "card");
    auto* layout = new QVBoxLayout(card);
    layout->setSpacing(10);
    layout->addStretch();
    for (QWidget* part : std::initializer_list<QWidget*>{m_emptyIcon, m_emptyTitle, m_dropHint, m_demo})
        layout->addWidget(part, 0, Qt::AlignHCenter);
    layout->addStretch();
    return card;
}

void CuffWaveformView::addControls()
{
    const auto addAxisButton = [this](const char* name, const QString& text, cuff::RampAxis axis) {
        auto* button = makeButton(name, text, "tab");
        button->setCheckable(true);
        button->setChecked(axis == cuff::RampAxis::Time);
        m_axisButtons->addButton(button, static_cast<int>(axis));
        m_plotCard->addControl(button);
    };
    //: Button: plot against time.
    addAxisButton("overTime", tr("Over t&ime"), cuff::RampAxis::Time);
    //: Button: plot against the pressure with which the cuff clamps the arm.
    addAxisButton("overClamp", tr("Over &clamp pressure"), cuff::RampAxis::Clamp);
    connect(m_axisButtons, &QButtonGroup::idToggled, this, &CuffWaveformView::drawAnalysis);

    m_plotCard->addButton(m_save);
    connect(m_save, &QPushButton::clicked, this, [this] {
        openFileDialog(*this,
                       {tr("Save the recording"),
                        {},
                        {tr("Recordings (*.csv *.hea *.edf)")},
                        //: Suggested file name, without extension.
                        tr("recording") + QStringLiteral(".csv")},
                       [this](const QString& file) { saveRecording(file); });
    });
}

void CuffWaveformView::showPlaceholder()
{
    m_analysis.reset();
    m_liveAnalysis.reset();
    m_estimates.showEstimation(nullptr);
    showPage(widget(0), false);
}

void CuffWaveformView::showAnalysis(cuff::CuffAnalysis analysis, const QString& name, const QString& file)
{
    showPlaceholder();
    if (!analysis.evidence->trace) return;
    m_analysis = std::move(analysis);
    m_name = name;
    if (m_analysis->reading) m_estimates.showEstimation(&*m_analysis);
    m_plotCard->setSourceFile(file);
    showPage(m_plotCard, m_analysis->train != nullptr);
    m_plotCard->setExportable(true);
    drawAnalysis();
}

void CuffWaveformView::showLive(const device::DeviceSnapshot& snapshot)
{
    if (m_liveAnalysis == std::optional(snapshot.liveAnalysis) && m_plotCard->view().extendFirstTrace(snapshot.trace))
        return;
    if (m_analysis) showPlaceholder();
    m_liveAnalysis = snapshot.liveAnalysis;
    Figure figure = makeLiveCuffFigure(snapshot.trace, snapshot.liveAnalysis.get());
    // A blood pressure module that computes its own reading supplies no pulse oscillations, so only the cuff pressure
    // is plotted.
    if (snapshot.info && snapshot.info->isNibpModule) {
        figure.panels.resize(1);
        figure.panels.front().title = tr("Cuff pressure");
    }
    showPage(m_plotCard, false);
    m_plotCard->setExportable(false);
    m_plotCard->view().showFigure(std::move(figure));
}

void CuffWaveformView::showPage(QWidget* page, bool showAxisButtons)
{
    setCurrentWidget(page);
    for (QAbstractButton* button : m_axisButtons->buttons())
        button->setVisible(showAxisButtons);
    m_save->hide();
}

void CuffWaveformView::enableSaving(Recording recording)
{
    m_recording = std::make_shared<const Recording>(std::move(recording));
    m_liveAnalysis.reset();
    m_save->show();
}

void CuffWaveformView::drawAnalysis()
{
    if (m_analysis)
        m_plotCard->view().showFigure(makeCuffFigure(*m_analysis, m_name,
                                                     static_cast<cuff::RampAxis>(m_axisButtons->checkedId()),
                                                     m_estimates.selectedEstimate()));
}

void CuffWaveformView::saveRecording(const QString& file)
{
    emit exporting();
    m_saveJob.start<void>([recording = m_recording,
                           file](const JobContext&) { return formats::writeRecording(*recording, toPath(file)); },
                          [this, file](const Result<void>& saved) {
                              emit notificationRequested(saved ? tr("The recording was saved as %1.").arg(file)
                                                               : Formatter::formatMessage(saved.error().message));
                          });
}

void CuffWaveformView::setDeviceReady(bool ready, PlaceholderMode mode)
{
    const bool noPatient = mode == PlaceholderMode::NoPatient;
    const QString noDeviceText =
        noPatient ? tr("Connect a device, or open a recording") : tr("Waveforms appear only for device readings");
    m_emptyTitle->setText(ready ? tr("Put the cuff on, and press Start") : noDeviceText);
    m_dropHint->setVisible(noPatient);
    m_demo->setVisible(noPatient);
}

} // namespace sphygma::ui

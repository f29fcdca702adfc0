#include "ui/measure/measure_page.h"

#include "ui/look/style.h"
#include "ui/look/widgets.h"
#include "ui/look/wording.h"
#include "ui/measure/estimates_panel.h"
#include "ui/measure/options_panel.h"
#include "ui/measure/reading_card.h"
#include "ui/plots/cuff_figure.h"
#include "ui/plots/figure_view.h"
#include "ui/plots/plot_card.h"
#include "ui/shell/banner.h"
#include "ui/shell/settings.h"

#include <QButtonGroup>
#include <QFileInfo>
#include <QGridLayout>
#include <QPushButton>
#include <QShortcut>
#include <QStackedWidget>

#include <spdlog/spdlog.h>

namespace sphygma::ui {

MeasurePage::MeasurePage(JobPool& pool, Settings& settings, Banner& banner)
    : m_settings(settings),
      m_banner(banner),
      m_job(pool),
      m_readingCard(new ReadingCard),
      m_plotCard(new PlotCard(pool)),
      m_estimates(new EstimatesPanel),
      m_options(new OptionsPanel),
      m_curvesOrEmpty(new QStackedWidget),
      m_axis(new QButtonGroup(this)),
      m_emptyIcon(new QLabel)
{
    addAxisChoice();
    m_curvesOrEmpty->addWidget(makeEmptyCard());
    m_curvesOrEmpty->addWidget(m_plotCard);
    m_estimates->setFixedWidth(304);
    m_options->setFixedWidth(304);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(12);
    layout->addWidget(m_readingCard, 0, 0, 1, 2);
    layout->addWidget(m_curvesOrEmpty, 1, 0, 2, 1);
    layout->addWidget(m_estimates, 1, 1);
    layout->addWidget(m_options, 2, 1);
    layout->setRowStretch(1, 1);
    layout->setColumnStretch(0, 1);
    setFocusProxy(m_readingCard);

    connect(&m_job, &JobSlot::busyChanged, m_readingCard, &ReadingCard::setBusy);
    connect(m_readingCard, &ReadingCard::openRequested, this, &MeasurePage::askForRecording);
    connect(m_readingCard, &ReadingCard::cancelRequested, this, &MeasurePage::cancel);
    connect(m_options, &OptionsPanel::changed, this, &MeasurePage::analyse);
    connect(m_estimates, &EstimatesPanel::choiceChanged, this, &MeasurePage::drawCurves);
    connect(m_plotCard, &PlotCard::exported, this,
            [this](const QString& file) { m_banner.add(tr("The curves were saved as %1.").arg(file)); });
    connect(m_plotCard, &PlotCard::exportFailed, this,
            [this](const Error& error) { m_banner.add(Wording::of(error.message)); });
    new QShortcut(QKeySequence::Open, this, this, &MeasurePage::askForRecording);
    new QShortcut(Qt::Key_Escape, this, this, &MeasurePage::cancel);
    clearResult({}, {});
}

QWidget* MeasurePage::makeEmptyCard()
{
    auto* demo = makeButton("demo", tr("Try a &simulated recording"));
    connect(demo, &QPushButton::clicked, this, &MeasurePage::openDemo);
    auto* card = new QFrame;
    setLook(*card, "card");
    auto* layout = new QVBoxLayout(card);
    layout->setSpacing(10);
    layout->addStretch();
    for (QWidget* part : std::initializer_list<QWidget*>{
             m_emptyIcon, makeLabel("title", tr("Open a cuff recording, or drop it here")),
             makeLabel("muted", tr("A table of time and pressure (CSV or text), or a WFDB record.")), demo})
        layout->addWidget(part, 0, Qt::AlignHCenter);
    layout->addStretch();
    return card;
}

void MeasurePage::addAxisChoice()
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
    connect(m_axis, &QButtonGroup::idToggled, this, &MeasurePage::drawCurves);
}

void MeasurePage::setTheme(Theme theme)
{
    m_plotCard->view().setTheme(theme);
    m_emptyIcon->setPixmap(
        iconOf(QStringLiteral("recording"), paletteOf(theme).accent).pixmap(QSize(60, 60), devicePixelRatio()));
}

void MeasurePage::askForRecording()
{
    const QStringList filters{tr("Recordings (*.csv *.tsv *.txt *.hea)"), tr("All files (*)")};
    askForFile(*this, {tr("Open a cuff recording"), m_settings.folder(), filters, {}}, [this](const QString& file) {
        m_settings.setFolder(QFileInfo(file).path());
        open(file);
    });
}

void MeasurePage::open(const QString& file)
{
    m_file = file;
    m_options->resetForNewFile();
    m_plotCard->setSourceFile(file);
    emit headingChanged({recordingName(), {}, Origin::Recorded});
    analyse();
}

void MeasurePage::openDemo()
{
    open({});
}

void MeasurePage::analyse()
{
    if (!m_file) return;
    // The last reading must never stand under the next recording's name.
    clearResult({}, tr("Analysing…"));
    m_banner.announce(Banner::Tone::Notice, {});
    m_job.start<Measurement>(
        [request = m_options->requestFor(pathOf(*m_file))](const JobContext& job) { return measure(request, job); },
        [this](Result<Measurement> measurement) { present(std::move(measurement)); });
}

void MeasurePage::cancel()
{
    if (!m_job.busy()) return;
    m_job.cancel();
    clearResult({}, tr("Cancelled."));
}

void MeasurePage::present(Result<Measurement> measurement)
{
    if (!measurement) {
        presentFailure(measurement.error());
        return;
    }
    m_options->offerChannels(measurement->channelNames);
    QStringList details{tr("%1 s").arg(Wording::number(measurement->duration))};
    if (measurement->analysis)
        details.append(tr("channel %1").arg(QString::fromStdString(measurement->analysis->evidence->channelName)));
    emit headingChanged({recordingName(), Wording::row(details), measurement->origin});

    if (!measurement->analysis) {
        presentFailure(measurement->analysis.error());
        return;
    }
    m_analysis = std::move(*measurement->analysis);
    presentAnalysis();
}

void MeasurePage::presentFailure(const Error& error)
{
    spdlog::warn("recording not analysed: {}", nameOf(error.kind));
    clearResult(tr("No reading"), error.kind == ErrorKind::Profile ? tr("The profile could not be used.")
                                                                   : tr("The file could not be used."));
    m_banner.announce(Banner::Tone::Notice, {Wording::of(error.message)});
    if (error.kind == ErrorKind::NoRate) m_options->askForRate();
}

void MeasurePage::presentAnalysis()
{
    const auto& reading = m_analysis->reading;
    spdlog::info("recording analysed: {}", reading ? "read" : nameOf(reading.error().kind));
    if (reading) {
        const QString ramp =
            m_analysis->train->direction == cuff::Direction::Rising ? tr("Rising ramp") : tr("Falling ramp");
        m_readingCard->showReading(
            *reading,
            Wording::row({ramp, tr("%n pulses", nullptr, static_cast<int>(m_analysis->train->usable().size())),
                          tr("profile %1").arg(QString::fromStdString(m_analysis->profileName))}));
        m_estimates->showEstimation(&m_analysis->estimation);
    } else {
        m_readingCard->showNothing(tr("No reading"), tr("The signal holds none that can be trusted."));
    }
    const bool good = reading && reading->quality() == cuff::Quality::Good;
    m_banner.announce(good ? Banner::Tone::Notice : Banner::Tone::Caution,
                      Wording::of(reading ? reading->doubts : Warnings{reading.error().message}) +
                          Wording::of(m_analysis->warnings));
    drawCurves();
}

void MeasurePage::clearResult(const QString& verdict, const QString& explanation)
{
    m_analysis.reset();
    m_readingCard->showNothing(verdict, explanation);
    m_estimates->showEstimation(nullptr);
    drawCurves();
}

void MeasurePage::drawCurves()
{
    const bool curves = m_analysis && m_analysis->evidence->trace;
    m_curvesOrEmpty->setCurrentIndex(curves ? 1 : 0);
    if (!curves) return;
    for (QAbstractButton* button : m_axis->buttons())
        button->setVisible(m_analysis->train != nullptr);
    m_plotCard->view().showFigure(
        cuffFigure(*m_analysis, recordingName(), static_cast<cuff::Axis>(m_axis->checkedId()), m_estimates->chosen()));
}

QString MeasurePage::recordingName() const
{
    return m_file->isEmpty() ? tr("Demo recording") : QFileInfo(*m_file).fileName();
}

} // namespace sphygma::ui

#include "ui/desktop/baroreflex/baroreflex_tabs.h"

#include "ui/desktop/baroreflex/ecg_strip_list.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/plots/plot_card.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/figures/baroreflex_plots.h"
#include "ui/presentation/text/baroreflex_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/rhythm_formatter.h"

#include <QPlainTextEdit>

namespace sphygma::ui {

BaroreflexTabs::BaroreflexTabs(workflows::AppContext& app, BaroreflexStudyModel& model)
    : m_model(model),
      m_response(new PlotCard(app.pool)),
      m_visits(new PlotCard(app.pool)),
      m_trends(new PlotCard(app.pool)),
      m_spectrum(new PlotCard(app.pool)),
      m_poincare(new PlotCard(app.pool)),
      m_sequences(new PlotCard(app.pool)),
      m_transferFunction(new PlotCard(app.pool)),
      m_strips(new EcgStripList),
      m_details(new QPlainTextEdit)
{
    m_details->setObjectName("reflexDetails");
    m_details->setAccessibleName(tr("Data quality, parameters and methods"));
    m_details->setReadOnly(true);
    m_details->setTabChangesFocus(true);
    setStyleClass(*m_details, "sheet");
    m_trends->view().setObjectName("reflexTrends");
    m_poincare->view().setObjectName("poincare");
    m_response->view().setObjectName("response");
    m_visits->view().setObjectName("visits");
    //: Tab: the averaged response of the RR interval (BPRSA curve).
    addTab("responseTab", tr("R&esponse"), {{m_response, 2}, {m_visits, 1}});
    addTab("trendsTab", tr("Tren&ds"), {{m_trends, 1}});
    //: Tab: heart rate variability.
    addTab("variabilityTab", tr("Variabilit&y"), {{m_spectrum, 5}, {m_poincare, 4}});
    //: Tab: the methods that need measured pressure.
    addTab("pressureTab", tr("Pressure"), {{m_sequences, 1}, {m_transferFunction, 1}});
    //: Tab: strips of the electrocardiogram.
    addTab("stripsTab", tr("ECG"), {{m_strips, 1}});
    addTab("detailsTab", tr("Quality and met&hods"), {{m_details, 1}});

    for (PlotCard* card : findChildren<PlotCard*>()) {
        card->view().setMinimumHeight(140);
        card->connectExportReporting(app);
    }
    connectClicks();
}

void BaroreflexTabs::connectClicks()
{
    const auto choose = [this](std::optional<Seconds> time) {
        if (time) emit beatClicked(*time);
    };
    connect(&m_trends->view(), &FigureView::clicked, this, [this, choose](QPointF place) {
        choose(BaroreflexPlots::findBeatInTachogram(m_model.assessment()->beats, place.x()));
    });
    connect(&m_poincare->view(), &FigureView::clicked, this, [this, choose](QPointF place) {
        choose(BaroreflexPlots::findBeatInPoincarePlot(m_model.assessment()->beats, place));
    });
    connect(&m_visits->view(), &FigureView::clicked, this, [this](QPointF place) { openNearestVisit(place.x()); });
    connect(m_strips, &EcgStripList::stripClicked, this, &BaroreflexTabs::beatClicked);
    m_visits->setHint(tr("Click a visit to open it"));
}

void BaroreflexTabs::openNearestVisit(double days)
{
    const records::BaroreflexStudy study = m_model.report().value().study;
    const auto distanceTo = [&](const records::EarlierStudy& visit) {
        return std::abs(BaroreflexPlots::daysBetween(study.at, visit.at) - days);
    };
    const records::EarlierStudy nearest = std::ranges::min(m_model.earlierVisits(), {}, distanceTo);
    if (distanceTo(nearest) < std::abs(days)) m_model.openStudy(nearest.key, study.patient);
}

void BaroreflexTabs::showPlots(const QString& heading)
{
    const baroreflex::BaroreflexAssessment& found = *m_model.assessment();
    const auto showIn = [&](PlotCard* card, Figure figure) {
        const bool drawn = !figure.panels.empty();
        figure.heading = heading;
        figure.subheading = BaroreflexFormatter::describeParameters(found);
        if (found.origin == Origin::Simulated) figure.notes.append(Formatter::simulatedNote());
        card->setVisible(drawn);
        card->setSourceFile(m_model.file());
        card->view().showFigure(std::move(figure));
        return drawn;
    };
    const auto& report = m_model.report();
    showIn(m_visits,
           report ? BaroreflexPlots::makeVisitHistoryPlot(found, report->study.at, m_model.earlierVisits()) : Figure());
    showIn(m_spectrum, BaroreflexPlots::makeSpectrumPlot(found));
    const bool hasSequences = showIn(m_sequences, BaroreflexPlots::makeSequencePlot(found));
    const std::array filled{showIn(m_response, BaroreflexPlots::makeBprsaPlot(found, m_model.earlierVisits())),
                            showIn(m_trends, BaroreflexPlots::makeTachogramPlot(found)),
                            showIn(m_poincare, BaroreflexPlots::makePoincarePlot(found)),
                            showIn(m_transferFunction, BaroreflexPlots::makeTransferFunctionPlot(found)) ||
                                hasSequences,
                            !found.strips.empty(),
                            true};
    m_strips->showStrips(found.rhythm ? RhythmFormatter::describeBasis(*found.rhythm) : QString(), found.strips);
    setTabsVisible(filled);

    const bool hasSignals = m_model.source() && m_model.source()->recording;
    for (PlotCard* card : {m_trends, m_poincare})
        card->setHint(hasSignals ? tr("Click a beat to show it in the viewer") : QString());
    m_details->setPlainText(formatDetails());
}

QString BaroreflexTabs::formatDetails() const
{
    const baroreflex::BaroreflexAssessment& found = *m_model.assessment();
    QStringList paragraphs{BaroreflexFormatter::describeDataQuality(found) + u' ' +
                           tr("Excluded data are shown in grey in the trends.")};
    if (found.rhythm) paragraphs << RhythmFormatter::describeBasis(*found.rhythm);
    paragraphs << Formatter::formatMessages(found.warnings) << BaroreflexFormatter::describeParameters(found)
               << BaroreflexFormatter::describeMethods(found)
               //: %1 is the software version.
               << Formatter::formatTechnicalDetails(
                      {tr("Analysed by Sphygma %1.").arg(QString::fromStdString(found.software))});
    return paragraphs.join(u"\n\n");
}

} // namespace sphygma::ui

#include "ui/desktop/baroreflex/reflex_plots.h"

#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/plots/plot_card.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/figures/reflex_figures.h"
#include "ui/presentation/text/reflex_wording.h"
#include "ui/presentation/text/wording.h"

#include <QPlainTextEdit>

namespace sphygma::ui {

ReflexPlots::ReflexPlots(workflows::AppContext& app, ReflexCase& open)
    : m_case(open),
      m_response(new PlotCard(app.pool)),
      m_visits(new PlotCard(app.pool)),
      m_trends(new PlotCard(app.pool)),
      m_spectrum(new PlotCard(app.pool)),
      m_poincare(new PlotCard(app.pool)),
      m_details(new QPlainTextEdit)
{
    m_details->setObjectName("reflexDetails");
    m_details->setAccessibleName(tr("Data quality, parameters and methods"));
    m_details->setReadOnly(true);
    m_details->setTabChangesFocus(true);
    setLook(*m_details, "sheet");
    m_trends->view().setObjectName("reflexTrends");
    m_poincare->view().setObjectName("poincare");
    m_response->view().setObjectName("response");
    m_visits->view().setObjectName("visits");
    addTab("responseTab", tr("R&esponse"), {{m_response, 2}, {m_visits, 1}});
    addTab("trendsTab", tr("Tren&ds"), {{m_trends, 1}});
    addTab("variabilityTab", tr("Variabilit&y"), {{m_spectrum, 5}, {m_poincare, 4}});
    addTab("detailsTab", tr("Quality and met&hods"), {{m_details, 1}});

    for (PlotCard* card : findChildren<PlotCard*>()) {
        card->view().setMinimumHeight(140);
        card->reportTo(app);
    }
    connectClicks();
}

void ReflexPlots::connectClicks()
{
    const auto choose = [this](std::optional<Seconds> time) {
        if (time) emit beatChosen(*time);
    };
    connect(&m_trends->view(), &FigureView::clicked, this, [this, choose](QPointF place) {
        choose(ReflexFigures::beatInTrends(m_case.assessment()->beats, place.x()));
    });
    connect(&m_poincare->view(), &FigureView::clicked, this, [this, choose](QPointF place) {
        choose(ReflexFigures::beatInPoincare(m_case.assessment()->beats, place));
    });
    connect(&m_visits->view(), &FigureView::clicked, this, [this](QPointF place) { openVisitAt(place.x()); });
    m_visits->setHint(tr("A click opens a visit"));
}

void ReflexPlots::openVisitAt(double days)
{
    const records::Study study = m_case.report().value().study;
    const auto distanceOf = [&](const records::Visit& visit) {
        return std::abs(ReflexFigures::daysBetween(study.at, visit.at) - days);
    };
    const records::Visit nearest = std::ranges::min(m_case.earlier(), {}, distanceOf);
    if (distanceOf(nearest) < std::abs(days)) m_case.openStudy(nearest.key, study.patient);
}

void ReflexPlots::showPlots(const QString& heading)
{
    const baroreflex::Assessment& found = *m_case.assessment();
    const auto put = [&](PlotCard* card, Figure figure) {
        const bool drawn = !figure.panels.empty();
        figure.heading = heading;
        figure.subheading = ReflexWording::parametersOf(found);
        if (found.origin == Origin::Simulated) figure.notes.append(Wording::simulatedNote());
        card->setVisible(drawn);
        card->setSourceFile(m_case.file());
        card->view().showFigure(std::move(figure));
        return drawn;
    };
    const auto& report = m_case.report();
    put(m_visits, report ? ReflexFigures::visitsOf(found, report->study.at, m_case.earlier()) : Figure());
    put(m_spectrum, ReflexFigures::spectrumOf(found));
    const std::array filled{put(m_response, ReflexFigures::responseOf(found, m_case.earlier())),
                            put(m_trends, ReflexFigures::trendsOf(found)),
                            put(m_poincare, ReflexFigures::poincareOf(found)), true};
    offerTabs(filled);

    const bool hasSignals = m_case.source() && m_case.source()->recording;
    for (PlotCard* card : {m_trends, m_poincare})
        card->setHint(hasSignals ? tr("A click shows that beat in the viewer") : QString());
    m_details->setPlainText(smallPrint());
}

QString ReflexPlots::smallPrint() const
{
    const baroreflex::Assessment& found = *m_case.assessment();
    QStringList paragraphs{ReflexWording::qualityOf(found) + u' ' + tr("What is left out is grey in the trends.")};
    paragraphs << Wording::of(found.warnings) << ReflexWording::parametersOf(found) << ReflexWording::methodsOf(found)
               << tr("Analysed by Sphygma %1.").arg(QString::fromStdString(found.software));
    return paragraphs.join(u"\n\n");
}

} // namespace sphygma::ui

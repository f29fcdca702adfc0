#include "ui/desktop/baroreflex/result_view.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/baroreflex/index_tile.h"
#include "ui/desktop/baroreflex/reflex_plots.h"
#include "ui/desktop/baroreflex/study_dialogs.h"
#include "ui/desktop/baroreflex/study_files.h"
#include "ui/desktop/signing/finding_card.h"
#include "ui/desktop/signing/report_layout.h"
#include "ui/desktop/signing/signing_dialogs.h"
#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QMenu>
#include <QPushButton>

namespace sphygma::ui {

ResultView::ResultView(workflows::AppContext& app, ReflexCase& open)
    : m_app(app),
      m_case(open),
      m_files(new StudyFiles(*this, app, open)),
      m_tiles{new IndexTile("reflexIndex"), new IndexTile("pressureIndex")},
      m_circumstances(new ElidedLabel("small")),
      m_cautions(makeLabel("raised")),
      m_next(makeButton("nextStep", {}, "primary")),
      m_options(makeButton("reflexOptions", tr("&Options…"), "small")),
      m_more(makeButton("reflexMore", tr("More"), "small")),
      m_plots(new ReflexPlots(app, open)),
      m_figures(
          new TextTable("reflexFigures", tr("Variability and other measures"), {{tr("Measure")}, {tr("Value"), 132}})),
      m_finding(new FindingCard(app, open, "finding", "studyState"))
{
    auto* row = new QHBoxLayout;
    row->addWidget(m_plots, 1);
    row->addWidget(makeSideOfReport(*m_figures, *m_finding));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addWidget(makeIndexCard());
    column->addLayout(row, 1);
    setFocusProxy(m_next);

    connect(m_plots, &ReflexPlots::beatChosen, this, &ResultView::beatChosen);
    connect(&open, &ReflexCase::changed, this, &ResultView::follow);
    connect(&app.session, &workflows::Session::accessChanged, this, &ResultView::follow);
}

QWidget* ResultView::makeIndexCard()
{
    m_cautions->setObjectName("reflexCautions");
    m_cautions->setWordWrap(true);
    auto* tiles = new QHBoxLayout;
    tiles->setSpacing(24);
    for (IndexTile* tile : m_tiles)
        tiles->addWidget(tile, 1);
    auto* words = new QVBoxLayout;
    words->setSpacing(3);
    words->addLayout(tiles, 1);
    words->addWidget(m_circumstances);
    words->addWidget(m_cautions);

    auto* back = makeButton("backToStudies", tr("&All studies"), "small");
    auto* menu = new QMenu(m_more);
    m_more->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillMenu(*menu); });
    connect(back, &QPushButton::clicked, &m_case, &ReflexCase::close);
    connect(m_next, &QPushButton::clicked, this, &ResultView::takeNextStep);
    connect(m_options, &QPushButton::clicked, this, [this] { StudyDialogs::chooseOptions(*this, m_case); });
    return makeHeadOfReport(*words, *m_next, {back, m_options, m_more});
}

void ResultView::fillMenu(QMenu& menu)
{
    menu.clear();
    if (!m_case.report()) return;
    const records::StudyReport& report = *m_case.report();
    const auto offer = [this, &menu](const char* name, const QString& text, const std::function<void()>& act) {
        QAction* action = menu.addAction(text, this, [this, act] {
            if (m_case.report()) act();
        });
        action->setObjectName(QLatin1StringView(name));
    };
    const bool physician = m_app.session.user() && maySign(*m_app.session.user());
    const bool standing = !report.study.withdrawn && report.version == report.latestVersion;
    if (nextStep() == Step::Sign)
        offer("draftReport", tr("Save the &draft as PDF…"), [this] { m_files->askForReport(); });
    if (m_case.source()) offer("saveSignals", tr("Save the &recording…"), [this] { m_files->askForSignals(); });
    menu.addSeparator();
    if (m_case.mayCorrect())
        offer("correctReport", tr("&Correct the report…"), [this] {
            SigningDialogs::correct(*this, m_app, m_case, StudyDialogs::describe(m_case.report().value()));
        });
    if (standing && (physician || (!report.signature && report.version == 1)))
        offer("withdrawStudy", tr("&Withdraw the study…"), [this] { StudyDialogs::withdraw(*this, m_app, m_case); });
    menu.addSeparator();
    for (int version = 1; version <= report.latestVersion; ++version)
        if (version != report.version)
            offer("showVersion", tr("Show version %1").arg(version),
                  [this, version, study = report.study] { m_case.openStudy(study.key, study.patient, version); });
}

ResultView::Step ResultView::nextStep() const
{
    return m_case.maySign() ? Step::Sign : Step::Report;
}

void ResultView::takeNextStep()
{
    if (m_case.busy()) return;
    if (nextStep() == Step::Report) {
        m_files->askForReport();
    } else if (m_case.finding().trimmed().isEmpty()) {
        m_app.notifications.post(tr("Write the finding first."));
        m_finding->setFocus();
    } else {
        SigningDialogs::sign(*this, m_app, m_case, StudyDialogs::describe(m_case.report().value()));
    }
}

Heading ResultView::heading() const
{
    const auto& report = m_case.report();
    if (!report)
        return {QFileInfo(m_case.file()).fileName(), tr("in no patient's record"), m_case.assessment()->origin};
    return {RecordWording::nameOf(report->setting.patient),
            RecordWording::detailsOf(report->setting.patient, m_app.clock.now().date()), m_case.assessment()->origin};
}

void ResultView::showFinding()
{
    const auto& report = m_case.report();
    m_finding->setVisible(report.has_value());
    if (!report) {
        m_finding->showFinding({});
        return;
    }
    m_finding->showFinding(ReflexWording::stateOf(report->study, report->version, report->signature));
}

void ResultView::follow()
{
    showFinding();
    if (std::exchange(m_shown, m_case.assessment()) != m_case.assessment() && m_shown) showAssessment();
    m_next->setText(nextStep() == Step::Sign ? tr("&Sign…") : tr("&Save as PDF…"));
    m_options->setEnabled(m_case.mayChange());
    m_more->setVisible(m_case.report().has_value());
    for (IndexTile* tile : m_tiles)
        tile->setEnabled(!m_case.busy());
}

void ResultView::showAssessment()
{
    const std::vector<IndexWords> indices = ReflexWording::indicesOf(*m_shown, m_case.earlier());
    for (std::size_t i = 0; i < indices.size(); ++i)
        m_tiles.at(i)->showIndex(indices[i], indices.size() == 1 ? IndexTile::Room::Whole : IndexTile::Room::Half);
    m_tiles.back()->setVisible(indices.size() > 1);
    m_circumstances->setText(
        ReflexWording::circumstancesOf(*m_shown, m_case.report() ? &m_case.report()->study : nullptr));
    m_cautions->setText(cautions().join(u' '));
    m_cautions->setVisible(!m_cautions->text().isEmpty());

    std::vector<NamedFigure> figures = ReflexWording::variabilityOf(*m_shown);
    std::ranges::copy(ReflexWording::otherMeasuresOf(*m_shown), std::back_inserter(figures));
    showNamedFigures(*m_figures, figures);
    m_plots->showPlots(
        Wording::row({heading().title, m_case.report() ? RecordWording::of(m_case.report()->study.at) : QString()}));
}

QStringList ResultView::cautions() const
{
    constexpr qsizetype mostShown = 2;
    QStringList sentences = Wording::of(m_shown->warnings);
    if (sentences.size() > mostShown) sentences = sentences.first(mostShown) << tr("More under Quality and methods.");
    if (const auto& report = m_case.report()) {
        if (report->version > 1)
            sentences.prepend(
                tr("This corrects version %1: %2.").arg(QString::number(report->version - 1), report->reason));
        if (report->version < report->latestVersion)
            sentences.prepend(tr("This version has been corrected. See version %1.").arg(report->latestVersion));
        if (report->study.withdrawn) sentences.prepend(tr("This study was withdrawn."));
        sentences.prepend(Wording::of(report->study.remarks.toMessage()));
    }
    sentences.removeAll(QString());
    return sentences;
}

} // namespace sphygma::ui

#include "ui/desktop/baroreflex/baroreflex_result_view.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/baroreflex/baroreflex_dialogs.h"
#include "ui/desktop/baroreflex/baroreflex_exporter.h"
#include "ui/desktop/baroreflex/baroreflex_tabs.h"
#include "ui/desktop/baroreflex/index_tile.h"
#include "ui/desktop/common/print_preview.h"
#include "ui/desktop/signing/interpretation_card.h"
#include "ui/desktop/signing/report_layout.h"
#include "ui/desktop/signing/signing_dialogs.h"
#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"
#include "ui/presentation/text/rhythm_formatter.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QMenu>
#include <QPushButton>

namespace sphygma::ui {

BaroreflexResultView::BaroreflexResultView(workflows::AppContext& app, BaroreflexStudyModel& model)
    : m_app(app),
      m_model(model),
      m_exporter(new BaroreflexExporter(*this, app, model)),
      m_tiles{new IndexTile("reflexIndex"), new IndexTile("pressureIndex")},
      m_conditions(new ElidedLabel("small")),
      m_urgentFindings(makeLabel("high")),
      m_warnings(makeLabel("raised")),
      m_primaryButton(makeButton("nextStep", {}, "primary")),
      //: Button: choose which part of the recording is analysed.
      m_intervalsButton(makeButton("reflexIntervals", tr("Part…"), "small")),
      m_optionsButton(makeButton("reflexOptions", tr("&Options…"), "small")),
      //: Button that opens a menu of further actions.
      m_moreButton(makeButton("reflexMore", tr("More"), "small")),
      m_plots(new BaroreflexTabs(app, model)),
      m_parameterTable(
          new TextTable("reflexFigures", tr("Variability and other parameters"),
                        {{/*: Column title: the name of a computed quantity. */ tr("Parameter")}, {tr("Value"), 132}})),
      m_interpretation(new InterpretationCard(app, model, "finding", "studyState"))
{
    auto* row = new QHBoxLayout;
    row->addWidget(m_plots, 1);
    row->addWidget(makeReportSidebar(*m_parameterTable, *m_interpretation));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addWidget(makeIndexCard());
    column->addLayout(row, 1);
    setFocusProxy(m_primaryButton);

    connect(m_plots, &BaroreflexTabs::beatClicked, this, &BaroreflexResultView::beatClicked);
    connect(&model, &BaroreflexStudyModel::changed, this, &BaroreflexResultView::updateFromModel);
    connect(&app.session, &workflows::Session::accessChanged, this, &BaroreflexResultView::updateFromModel);
}

QWidget* BaroreflexResultView::makeIndexCard()
{
    m_urgentFindings->setObjectName("urgentFindings");
    m_urgentFindings->setWordWrap(true);
    m_warnings->setObjectName("reflexCautions");
    m_warnings->setWordWrap(true);
    auto* tiles = new QHBoxLayout;
    tiles->setSpacing(24);
    for (IndexTile* tile : m_tiles)
        tiles->addWidget(tile, 1);
    auto* words = new QVBoxLayout;
    words->setSpacing(3);
    words->addWidget(m_urgentFindings);
    words->addLayout(tiles, 1);
    words->addWidget(m_conditions);
    words->addWidget(m_warnings);

    auto* back = makeButton("backToStudies", tr("&All studies"), "small");
    auto* menu = new QMenu(m_moreButton);
    m_moreButton->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillMenu(*menu); });
    connect(back, &QPushButton::clicked, &m_model, &BaroreflexStudyModel::close);
    addPrintShortcut(*this, [this] { m_exporter->printReport(); });
    connect(m_primaryButton, &QPushButton::clicked, this, &BaroreflexResultView::signOrSaveReport);
    connect(m_optionsButton, &QPushButton::clicked, this, [this] { BaroreflexDialogs::editOptions(*this, m_model); });
    connect(m_intervalsButton, &QPushButton::clicked, this,
            [this] { BaroreflexDialogs::editIntervals(*this, m_model); });
    return makeReportHeader(*words, *m_primaryButton, {back, m_intervalsButton, m_optionsButton, m_moreButton});
}

void BaroreflexResultView::fillMenu(QMenu& menu)
{
    menu.clear();
    if (!m_model.report()) return;
    const records::StudyReport& report = *m_model.report();
    const auto addItem = [this, &menu](const char* name, const QString& text, const std::function<void()>& act) {
        QAction* action = menu.addAction(text, this, [this, act] {
            if (m_model.report()) act();
        });
        action->setObjectName(QLatin1StringView(name));
    };
    const bool isPhysician = m_app.session.user() && maySign(*m_app.session.user());
    const bool isCurrent = !report.study.withdrawn && report.version == report.latestVersion;
    if (primaryAction() == PrimaryAction::Sign)
        addItem("draftReport", tr("Print or save the &draft…"), [this] { m_exporter->printReport(); });
    if (m_model.source()) addItem("saveSignals", tr("Save the &recording…"), [this] { m_exporter->saveSignalsAs(); });
    menu.addSeparator();
    if (m_model.mayCorrect())
        addItem("correctReport", tr("&Correct the report…"), [this] {
            SigningDialogs::correct(*this, m_app, m_model, BaroreflexDialogs::describe(m_model.report().value()));
        });
    if (isCurrent && (isPhysician || (!report.signature && report.version == 1)))
        addItem("withdrawStudy", tr("&Withdraw the study…"),
                [this] { BaroreflexDialogs::withdraw(*this, m_app, m_model); });
    menu.addSeparator();
    for (int version = 1; version <= report.latestVersion; ++version)
        if (version != report.version)
            addItem("showVersion", tr("Show version %1").arg(version),
                    [this, version, study = report.study] { m_model.openStudy(study.key, study.patient, version); });
}

BaroreflexResultView::PrimaryAction BaroreflexResultView::primaryAction() const
{
    return m_model.maySign() ? PrimaryAction::Sign : PrimaryAction::SaveReport;
}

void BaroreflexResultView::signOrSaveReport()
{
    if (m_model.isBusy()) return;
    if (primaryAction() == PrimaryAction::SaveReport) {
        m_exporter->printReport();
    } else if (m_model.interpretation().trimmed().isEmpty()) {
        m_app.notifications.post(tr("Write the interpretation first."));
        m_interpretation->setFocus();
    } else {
        SigningDialogs::sign(*this, m_app, m_model, BaroreflexDialogs::describe(m_model.report().value()));
    }
}

Heading BaroreflexResultView::heading() const
{
    const auto& report = m_model.report();
    if (!report)
        //: Follows the name of an opened file.
        return {QFileInfo(m_model.file()).fileName(), tr("not assigned to a patient"), m_model.assessment()->origin};
    return {RecordFormatter::formatPatientName(report->context.patient),
            RecordFormatter::formatPatientDetails(report->context.patient, m_app.clock.now().date()),
            m_model.assessment()->origin};
}

void BaroreflexResultView::updateInterpretation()
{
    const auto& report = m_model.report();
    m_interpretation->setVisible(report.has_value());
    if (!report) {
        m_interpretation->showInterpretation({});
        return;
    }
    m_interpretation->showInterpretation(
        BaroreflexFormatter::describeReportStatus(report->study, report->version, report->signature));
}

void BaroreflexResultView::updateFromModel()
{
    updateInterpretation();
    if (std::exchange(m_shownAssessment, m_model.assessment()) != m_model.assessment() && m_shownAssessment)
        showAssessment();
    m_primaryButton->setText(primaryAction() == PrimaryAction::Sign ? tr("&Sign…") : tr("Print or save…"));
    for (QPushButton* button : {m_intervalsButton, m_optionsButton})
        button->setEnabled(m_model.isEditable());
    m_moreButton->setVisible(m_model.report().has_value());
    for (IndexTile* tile : m_tiles)
        tile->setEnabled(!m_model.isBusy());
}

void BaroreflexResultView::showAssessment()
{
    const std::vector<ResultText> indices =
        BaroreflexFormatter::formatSensitivities(*m_shownAssessment, m_model.earlierVisits());
    for (std::size_t i = 0; i < indices.size(); ++i)
        m_tiles.at(i)->showIndex(indices[i], indices.size() == 1 ? IndexTile::Width::Full : IndexTile::Width::Half);
    m_tiles.back()->setVisible(indices.size() > 1);
    m_conditions->setText(BaroreflexFormatter::describeRecording(
        *m_shownAssessment, m_model.report() ? &m_model.report()->study : nullptr));
    const std::optional<beats::Rhythm>& rhythm = m_shownAssessment->rhythm;
    m_urgentFindings->setText(rhythm ? Formatter::formatMessages(listUrgentFindings(*rhythm)).join(u' ') : QString());
    m_urgentFindings->setVisible(!m_urgentFindings->text().isEmpty());
    m_warnings->setText(collectWarnings().join(u' '));
    m_warnings->setVisible(!m_warnings->text().isEmpty());

    std::vector<LabeledValue> figures = BaroreflexFormatter::formatHrv(*m_shownAssessment);
    const clinical::Demographics patient =
        m_model.report() ? m_model.report()->referenceGroup() : clinical::Demographics();
    for (const auto& more : {BaroreflexFormatter::formatCentiles(*m_shownAssessment, patient),
                             BaroreflexFormatter::formatSecondaryMeasures(*m_shownAssessment),
                             BaroreflexFormatter::formatFurtherMeasures(*m_shownAssessment)})
        std::ranges::copy(more, std::back_inserter(figures));
    if (rhythm) std::ranges::copy(RhythmFormatter::formatFindings(*rhythm), std::back_inserter(figures));
    showKeyValues(*m_parameterTable, figures);
    m_plots->showPlots(Formatter::joinItems(
        {heading().title, m_model.report() ? RecordFormatter::formatDateTime(m_model.report()->study.at) : QString()}));
}

QStringList BaroreflexResultView::collectWarnings() const
{
    constexpr qsizetype maxWarningsShown = 2;
    QStringList sentences = Formatter::formatMessages(m_shownAssessment->warnings);
    if (sentences.size() > maxWarningsShown)
        sentences = sentences.first(maxWarningsShown) << tr("See “Quality and methods” for more.");
    if (const auto& report = m_model.report()) {
        if (report->version > 1)
            sentences.prepend(
                //: %2 is the reason for the correction.
                tr("Correction of version %1: %2.").arg(QString::number(report->version - 1), report->reason));
        if (report->version < report->latestVersion)
            sentences.prepend(tr("This version has been corrected. See version %1.").arg(report->latestVersion));
        if (report->study.withdrawn) sentences.prepend(tr("This study was withdrawn."));
        sentences.prepend(Formatter::formatMessage(report->study.remarks.toMessage()));
    }
    sentences.removeAll(QString());
    return sentences;
}

} // namespace sphygma::ui

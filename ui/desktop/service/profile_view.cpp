#include "ui/desktop/service/profile_view.h"

#include "app/workflows/session/app_context.h"
#include "core/base/files.h"
#include "core/base/paths.h"
#include "core/cuff/profile/profile_json.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/plots/plot_card.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/figures/service_figures.h"
#include "ui/presentation/reports/validation_report.h"
#include "ui/presentation/text/wording.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace sphygma::ui {
namespace {

std::vector<TextTable::Column> criteriaColumns()
{
    std::vector<TextTable::Column> columns;
    for (const QString& title : ValidationWording::criteriaOf({}).titles)
        columns.push_back({title, columns.empty() ? 200 : 0});
    return columns;
}

} // namespace

ProfileView::ProfileView(workflows::AppContext& app)
    : m_app(app),
      m_job(app.pool),
      m_saver(app),
      m_title(new ElidedLabel("heading")),
      m_claim(makeLabel("muted")),
      m_choose(makeButton("chooseReference", {}, "small")),
      m_save(makeButton("saveProfile", tr("&Save the profile…"), "small")),
      m_report(makeButton("saveValidation", tr("Save as P&DF…"), "small")),
      m_criteria(new TextTable("criteria", tr("Errors before and after the fit"), criteriaColumns())),
      m_systolic(new PlotCard(app.pool)),
      m_diastolic(new PlotCard(app.pool))
{
    m_title->setObjectName("fitTitle");
    m_claim->setObjectName("claim");
    m_claim->setWordWrap(true);
    m_criteria->setFixedHeight(156);
    auto* explanation = makeLabel("small", ValidationWording::explanation());
    explanation->setWordWrap(true);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(12);
    grid->addWidget(makeCardOf({makeRowOf(m_title, {m_choose, m_save, m_report}), m_claim, m_criteria, explanation}), 0,
                    0, 1, 2);
    grid->addWidget(m_systolic, 1, 0);
    grid->addWidget(m_diastolic, 1, 1);
    grid->setRowStretch(1, 1);
    for (PlotCard* card : {m_systolic, m_diastolic}) {
        card->reportTo(app);
        card->view().setMinimumHeight(90);
    }
    setFocusProxy(m_choose);

    connect(m_choose, &QPushButton::clicked, this, [this] {
        if (m_job.busy())
            m_job.cancel();
        else
            askForFile(
                *this,
                {tr("Open a reference table"), m_folder, {tr("Tables (*.csv *.tsv *.txt)"), tr("All files (*)")}, {}},
                [this](const QString& file) { fit(file); });
    });
    connect(m_save, &QPushButton::clicked, this, &ProfileView::askToSaveProfile);
    connect(m_report, &QPushButton::clicked, this, &ProfileView::askForReport);
    connect(m_criteria, &TextTable::choiceChanged, this, &ProfileView::showPlots);
    connect(&m_job, &workflows::JobSlot::busyChanged, this, &ProfileView::follow);
    follow();
}

void ProfileView::fit(const QString& table)
{
    m_folder = QFileInfo(table).path();
    m_fitted.reset();
    m_comparison.reset();
    m_job.start<cuff::ProfileTrial>([file = pathOf(table)](const JobContext&) { return cuff::tryProfileOn(file); },
                                    [this, table](const Result<cuff::ProfileTrial>& trial) {
                                        if (trial) {
                                            m_fitted = trial->fitted;
                                            m_comparison =
                                                ValidationWording::comparisonOf(*trial, QFileInfo(table).fileName());
                                        } else {
                                            m_app.notifications.post(trial.error());
                                        }
                                        follow();
                                    });
}

void ProfileView::follow()
{
    m_choose->setText(m_job.busy() ? tr("Cancel") : tr("&Open a reference table…"));
    m_save->setEnabled(m_fitted.has_value());
    m_report->setEnabled(m_fitted.has_value());
    m_title->setText(m_job.busy() ? tr("Fitting…") : tr("Fit a cuff profile"));
    if (m_comparison)
        m_title->setText(Wording::row({m_comparison->source, ValidationWording::extentOf(*m_comparison)}));
    m_claim->setText(m_comparison
                         ? ValidationWording::claimOf(*m_comparison)
                         : tr("The table lists recordings of at least two people, in the columns file, subject, "
                              "systolic, mean and diastolic. Each person is scored by a fit to the others."));
    setLook(*m_claim, m_comparison ? "raised" : "muted");

    const WordTable table = ValidationWording::criteriaOf(m_comparison.value_or(Comparison()));
    m_criteria->setRows(table.rows.size(), [table](std::size_t row) {
        std::vector<Cell> cells;
        for (const QString& text : table.rows.at(row))
            cells.push_back({text, row < 2 ? Cell::Weight::Plain : Cell::Weight::Strong});
        return cells;
    });
    showPlots();
}

void ProfileView::showPlots()
{
    // Each profile has two rows.
    const Comparison::Scoring shown =
        m_comparison ? m_comparison->scorings.at(m_criteria->chosenRow().value_or(2) / 2) : Comparison::Scoring();
    for (const auto& [card, pressure] :
         {std::pair(m_systolic, Pressure::Systolic), {m_diastolic, Pressure::Diastolic}}) {
        card->view().showFigure(ServiceFigures::agreementOf(shown.validation, pressure));
        card->setHint(shown.method);
        card->setExportable(m_comparison.has_value());
    }
}

void ProfileView::askToSaveProfile()
{
    askForFile(*this, {tr("Save the profile"), m_folder, {tr("Cuff profiles (*.json)")}, tr("my-cuff") + u".json"_s},
               [this, fitted = m_fitted.value()](const QString& file) {
                   cuff::Profile profile = fitted;
                   profile.name = pathToUtf8(pathOf(file).stem());
                   m_saver.write(file, [file, profile] { return writeFile(pathOf(file), cuff::toJson(profile)); });
               });
}

void ProfileView::askForReport()
{
    askForFile(*this, {tr("Save the report"), m_folder, {tr("PDF (*.pdf)")}, tr("validation") + u".pdf"_s},
               [this, comparison = m_comparison.value()](const QString& file) {
                   m_saver.write(file, [=, paper = m_app.session.preferences().paper] {
                       return writeValidationReport(comparison, paper, pathOf(file));
                   });
               });
}

} // namespace sphygma::ui

#include "ui/desktop/service/profile_fit_view.h"

#include "app/workflows/session/app_context.h"
#include "core/base/files.h"
#include "core/base/paths.h"
#include "core/cuff/profile/profile_json.h"
#include "ui/desktop/common/print_preview.h"
#include "ui/desktop/common/report_saver.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/plots/plot_card.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/figures/service_plots.h"
#include "ui/presentation/reports/validation_report.h"
#include "ui/presentation/text/formatter.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace sphygma::ui {
namespace {

std::vector<TextTable::Column> criteriaColumns()
{
    std::vector<TextTable::Column> columns;
    for (const QString& title : ValidationFormatter::criteriaTable({}).titles)
        columns.push_back({title, columns.empty() ? 200 : 0});
    return columns;
}

} // namespace

ProfileFitView::ProfileFitView(workflows::AppContext& app)
    : m_app(app),
      m_job(app.pool),
      m_title(new ElidedLabel("heading")),
      m_conclusion(makeLabel("muted")),
      m_openButton(makeButton("chooseReference", {}, "small")),
      m_save(makeButton("saveProfile", tr("&Save profile…"), "small")),
      m_report(makeButton("saveValidation", tr("Print or save…"), "small")),
      m_criteria(new TextTable("criteria", tr("Errors before and after the fit"), criteriaColumns())),
      m_systolic(new PlotCard(app.pool)),
      m_diastolic(new PlotCard(app.pool))
{
    m_title->setObjectName("fitTitle");
    m_conclusion->setObjectName("claim");
    m_conclusion->setWordWrap(true);
    m_criteria->setFixedHeight(156);
    auto* explanation = makeLabel("small", ValidationFormatter::explainCriteria());
    explanation->setWordWrap(true);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(12);
    grid->addWidget(makeColumnCard({makeTitleRow(m_title, {m_openButton, m_save, m_report}), m_conclusion, m_criteria,
                                    explanation}),
                    0, 0, 1, 2);
    grid->addWidget(m_systolic, 1, 0);
    grid->addWidget(m_diastolic, 1, 1);
    grid->setRowStretch(1, 1);
    for (PlotCard* card : {m_systolic, m_diastolic}) {
        card->connectExportReporting(app);
        card->view().setMinimumHeight(90);
    }
    setFocusProxy(m_openButton);

    connect(m_openButton, &QPushButton::clicked, this, [this] {
        if (m_job.isBusy())
            m_job.cancel();
        else
            openFileDialog(
                *this,
                {tr("Open reference table"), m_folder, {tr("Tables (*.csv *.tsv *.txt)"), tr("All files (*)")}, {}},
                [this](const QString& file) { fit(file); });
    });
    connect(m_save, &QPushButton::clicked, this, &ProfileFitView::promptToSaveProfile);
    connect(m_report, &QPushButton::clicked, this, &ProfileFitView::printReport);
    addPrintShortcut(*this, [this] { m_report->click(); });
    connect(m_criteria, &TextTable::selectedRowChanged, this, &ProfileFitView::showPlots);
    connect(&m_job, &workflows::AsyncJobRunner::busyChanged, this, &ProfileFitView::updateView);
    updateView();
}

void ProfileFitView::fit(const QString& table)
{
    m_folder = QFileInfo(table).path();
    m_fitted.reset();
    m_comparison.reset();
    m_job.start<cuff::ProfileEvaluation>(
        [file = toPath(table)](const JobContext&) { return cuff::fitAndEvaluateProfile(file); },
        [this, table](const Result<cuff::ProfileEvaluation>& trial) {
            if (trial) {
                m_fitted = trial->fitted;
                m_comparison = ValidationFormatter::makeComparison(*trial, QFileInfo(table).fileName());
            } else {
                m_app.notifications.post(trial.error());
            }
            updateView();
        });
}

void ProfileFitView::updateView()
{
    m_openButton->setText(m_job.isBusy() ? tr("Cancel") : tr("&Open reference table…"));
    m_save->setEnabled(m_fitted.has_value());
    m_report->setEnabled(m_fitted.has_value());
    m_title->setText(m_job.isBusy() ? tr("Fitting…") : tr("Fit a cuff profile"));
    if (m_comparison)
        m_title->setText(
            Formatter::joinItems({m_comparison->source, ValidationFormatter::describeSampleSize(*m_comparison)}));
    m_conclusion->setText(m_comparison
                              ? ValidationFormatter::describeLimitations(*m_comparison)
                              //: Do not translate the column names.
                              : tr("The table must list recordings of at least two subjects, in the columns file, "
                                   "subject, systolic, mean and diastolic. Each subject is scored with a profile "
                                   "fitted to the others (leave-one-subject-out cross-validation)."));
    setStyleClass(*m_conclusion, m_comparison ? "raised" : "muted");

    const FormattedTable table = ValidationFormatter::criteriaTable(m_comparison.value_or(ValidationComparison()));
    m_criteria->setRows(table.rows.size(), [table](std::size_t row) {
        std::vector<TableCell> cells;
        for (const QString& text : table.rows.at(row))
            cells.push_back({text, row < 2 ? TableCell::Weight::Plain : TableCell::Weight::Strong});
        return cells;
    });
    showPlots();
}

void ProfileFitView::showPlots()
{
    // The table has two rows for each profile.
    const ValidationComparison::MethodResult shown =
        m_comparison ? m_comparison->results.at(m_criteria->selectedRow().value_or(2) / 2)
                     : ValidationComparison::MethodResult();
    for (const auto& [card, pressure] :
         {std::pair(m_systolic, Pressure::Systolic), {m_diastolic, Pressure::Diastolic}}) {
        card->view().showFigure(ServicePlots::makeBlandAltmanPlot(shown.validation, pressure));
        card->setHint(shown.method);
        card->setExportable(m_comparison.has_value());
    }
}

void ProfileFitView::promptToSaveProfile()
{
    openFileDialog(*this,
                   {tr("Save profile"),
                    m_folder,
                    {tr("Cuff profiles (*.json)")},
                    /*: Suggested file name of a cuff profile. */ tr("my-cuff") + u".json"_s},
                   [this, fitted = m_fitted.value()](const QString& file) {
                       cuff::Profile profile = fitted;
                       profile.name = pathToUtf8(toPath(file).stem());
                       ReportSaver(m_app).write(
                           file, [file, profile] { return writeFile(toPath(file), cuff::toJson(profile)); });
                   });
}

void ProfileFitView::printReport()
{
    const auto layOut = [comparison = m_comparison.value(), paper = m_app.session.preferences().paper] {
        return layOutValidationReport(comparison, paper);
    };
    //: Suggested file name of a validation report.
    const QString fileName = tr("validation");
    new PrintPreviewDialog(*this, m_app, {{{}, fileName, layOut}});
}

} // namespace sphygma::ui

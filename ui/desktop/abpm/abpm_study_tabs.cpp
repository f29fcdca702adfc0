#include "ui/desktop/abpm/abpm_study_tabs.h"

#include "app/workflows/session/app_context.h"
#include "core/trigger/replay.h"
#include "core/trigger/trigger_monitor.h"
#include "ui/desktop/abpm/abpm_dialogs.h"
#include "ui/desktop/abpm/abpm_study_model.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/plots/plot_card.h"
#include "ui/desktop/widgets/item_table.h"
#include "ui/desktop/widgets/reading_sort_values.h"
#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/figures/abpm_plots.h"
#include "ui/presentation/text/abpm_formatter.h"
#include "ui/presentation/text/formatter.h"

#include <QBoxLayout>
#include <QPlainTextEdit>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

namespace {

/// Returns the column titles of one of the report's tables, so that the window uses the same ones.
QStringList abpmReportColumnTitles(FormattedTable (AbpmFormatter::*table)() const)
{
    const records::AbpmStudy emptyStudy;
    const records::AbpmResults emptyStatistics;
    return (AbpmFormatter(emptyStudy, emptyStatistics).*table)().titles;
}

TextTable* makeAbpmReportTable(const char* name, const QString& description,
                               FormattedTable (AbpmFormatter::*table)() const)
{
    std::vector<TextTable::Column> columns;
    for (const QString& title : abpmReportColumnTitles(table))
        columns.push_back({title});
    return new TextTable(name, description, columns);
}

std::vector<TableCell> toCells(const QStringList& texts, TableCell::Weight weight)
{
    std::vector<TableCell> cells;
    for (const QString& text : texts)
        cells.push_back({text, weight});
    return cells;
}

void fillTable(TextTable& view, const FormattedTable& table)
{
    view.setRows(table.rows.size(),
                 [table](std::size_t row) { return toCells(table.rows[row], TableCell::Weight::Plain); });
}

} // namespace

/// A reading and the table cells that display it.
struct AbpmStudyTabs::ReadingRow {
    records::Reading reading;
    std::vector<TableCell> cells;
};

ItemTable<AbpmStudyTabs::ReadingRow>* AbpmStudyTabs::makeReadingsTable()
{
    const QStringList titles = abpmReportColumnTitles(&AbpmFormatter::readingTable);
    return new ItemTable<ReadingRow>(
        "reviewReadings", tr("All readings"), [](const ReadingRow& row) { return std::to_underlying(row.reading.key); },
        {{titles.at(0), 180, [](const ReadingRow& row) { return row.reading.at; }},
         {titles.at(1), 84, [](const ReadingRow& row) { return pressureSortValue(row.reading); }},
         {titles.at(2), 60, [](const ReadingRow& row) { return pulseSortValue(row.reading); }},
         {titles.at(3), 76},
         {titles.at(4), 130},
         {titles.at(5)}});
}

AbpmStudyTabs::AbpmStudyTabs(workflows::AppContext& app, AbpmStudyModel& model)
    : m_app(app),
      m_model(model),
      m_replayJob(app.pool),
      m_timeline(new PlotCard(app.pool)),
      m_histogram(new PlotCard(app.pool)),
      m_levels(new PlotCard(app.pool)),
      m_stiffness(new PlotCard(app.pool)),
      m_periods(makeAbpmReportTable("periods", tr("Day and night"), &AbpmFormatter::periodTable)),
      //: "Level" is the level of the trigger signal: low, average or high.
      m_groups(makeAbpmReportTable("levelGroups", tr("Readings by level"), &AbpmFormatter::triggerLevelTable)),
      m_readings(makeReadingsTable()),
      m_excludeButton(makeButton("setAside", {}, "small")),
      m_methods(new QPlainTextEdit)
{
    m_timeline->view().setObjectName("nightTimeline");
    m_histogram->view().setObjectName("nightHistogram");
    m_methods->setObjectName("reviewMethods");
    m_methods->setAccessibleName(tr("Warnings and methods"));
    m_methods->setReadOnly(true);
    m_methods->setTabChangesFocus(true);
    setStyleClass(*m_methods, "sheet");
    addTab("timelineTab", tr("Time&line"), {{m_timeline, 1}});
    //: Tab: readings grouped by the level of the trigger signal.
    addTab("levelsTab", tr("B&y level"), {{m_histogram, 1}, {m_levels, 1}});
    addTab("statisticsTab", tr("Statisti&cs"), {{makeColumnCard({m_periods, m_groups}), 1}});
    //: Tab: arterial stiffness (ambulatory arterial stiffness index).
    addTab("stiffnessTab", tr("Sti&ffness"), {{m_stiffness, 1}});
    addTab("readingsTab", tr("R&eadings"), {{makeReadingsCard(), 1}});
    addTab("methodsTab", tr("Warnings and meth&ods"), {{m_methods, 1}});
    for (PlotCard* card : findChildren<PlotCard*>()) {
        card->view().setMinimumHeight(140);
        card->connectExportReporting(app);
    }
}

QWidget* AbpmStudyTabs::makeReadingsCard()
{
    QFrame* card = makeColumnCard({m_readings, m_excludeButton});
    card->layout()->setAlignment(m_excludeButton, Qt::AlignRight);
    connect(m_readings, &TableView::selectedRowChanged, this, &AbpmStudyTabs::updateExcludeButton);
    connect(m_readings, &TableView::rowActivated, this, &AbpmStudyTabs::toggleSelectedExclusion);
    connect(m_excludeButton, &QPushButton::clicked, this, &AbpmStudyTabs::toggleSelectedExclusion);
    return card;
}

void AbpmStudyTabs::showReadings(const std::vector<QStringList>& texts)
{
    const auto& readings = m_model.study().value().readings;
    const auto& exclusions = m_model.statistics().exclusions;
    std::vector<ReadingRow> rows;
    for (std::size_t i = 0; i < readings.size(); ++i) {
        const bool muted =
            i < exclusions.size() && exclusions[i] && exclusions[i] != records::ExclusionReason::Triggered;
        rows.push_back(
            {readings[i], toCells(texts.at(i), muted ? TableCell::Weight::Muted : TableCell::Weight::Plain)});
    }
    m_readings->setItems(std::move(rows), &ReadingRow::cells);
}

void AbpmStudyTabs::updateExcludeButton()
{
    const ReadingRow* row = m_readings->selectedItem();
    const records::Reading reading = row != nullptr && m_model.isDraft() ? row->reading : records::Reading();
    m_excludeButton->setEnabled(reading.vitals && reading.status != records::ReadingStatus::EnteredInError);
    //: Button: exclude the selected reading from the statistics.
    m_excludeButton->setText(reading.exclusionReason.isEmpty()
                                 ? tr("Exclu&de…")
                                 : /*: Button: include the selected, excluded reading again. */ tr("Include…"));
}

void AbpmStudyTabs::toggleSelectedExclusion()
{
    if (m_excludeButton->isEnabled())
        AbpmDialogs::toggleExclusion(*this, m_app, m_model, m_readings->selectedItem()->reading);
}

void AbpmStudyTabs::showStudy()
{
    m_replayJob.cancel();
    const records::AbpmStudy& review = m_model.study().value();
    const records::AbpmResults& figures = m_model.statistics();
    const AbpmFormatter formatter(review, figures);
    const auto show = [&](PlotCard& card, Figure figure) {
        card.view().showFigure(AbpmPlots::withHeadings(std::move(figure), review, figures));
    };
    show(*m_timeline, AbpmPlots::makeTimeline(review, figures));
    show(*m_histogram, review.night
                           ? AbpmPlots::makeSignalHistogram(review.night->night.plan.choice.signal, review.night->log)
                           : Figure());
    show(*m_levels, AbpmPlots::makePressureByLevelPlot(review, figures));
    show(*m_stiffness, AbpmPlots::makeAasiPlot(review, figures));
    fillTable(*m_periods, formatter.periodTable());
    fillTable(*m_groups, formatter.triggerLevelTable());
    m_groups->setVisible(figures.ambulatory.peak.has_value());
    showReadings(formatter.readingTable().rows);

    m_methods->setPlainText((QStringList(formatter.describeValidity()) + formatter.warnings()).join(u"\n\n"));
    QTextCharFormat heading;
    heading.setFontWeight(QFont::DemiBold);
    QTextCursor end(m_methods->document());
    end.movePosition(QTextCursor::End);
    for (const LabeledValue& method : formatter.methods()) {
        end.insertText(u"\n\n"_s + method.name, heading);
        end.insertText(u'\n' + method.value, {});
    }
    setTabsVisible(std::array{true, review.night.has_value(), true,
                              figures.ambulatory.day && figures.ambulatory.stiffnessIndex, true, true});
}

void AbpmStudyTabs::replayWithOtherSettings()
{
    const records::StoredNight& stored = m_model.study().value().night.value();
    const auto recording =
        std::make_shared<const Recording>(toRecording(stored.night.plan.choice.signal, stored.log, Origin::Recorded));
    AbpmDialogs::askForReplaySettings(*this, m_app, stored.night.plan, [this, recording](trigger::NightPlan plan) {
        plan.choice = {.signal = plan.choice.signal};
        m_replayJob.start<trigger::ReplayResult>(
            [recording, plan](const JobContext&) { return replay(recording, plan); },
            [this](const Result<trigger::ReplayResult>& replayed) {
                if (!m_model.study()) return;
                if (const auto problem =
                        replayed ? replayed->log.baseline.unusableReason() : replayed.error().message) {
                    m_app.notifications.post(Formatter::formatMessage(*problem));
                    return;
                }
                Figure figure = AbpmPlots::makeTimeline(*m_model.study(), m_model.statistics());
                AbpmPlots::addTrialTriggers(figure, replayed->log.triggers);
                m_timeline->view().showFigure(
                    AbpmPlots::withHeadings(std::move(figure), *m_model.study(), m_model.statistics()));
                m_app.notifications.post(
                    tr("Triggers with these settings: %1. They are marked with crosses on the timeline.")
                        .arg(replayed->log.triggers.size()));
            });
    });
}

} // namespace sphygma::ui

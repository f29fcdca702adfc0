#include "ui/desktop/abpm/review_tabs.h"

#include "app/workflows/session/app_context.h"
#include "core/trigger/replay.h"
#include "core/trigger/watcher.h"
#include "ui/desktop/abpm/night_dialogs.h"
#include "ui/desktop/abpm/review_case.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/plots/plot_card.h"
#include "ui/desktop/widgets/item_table.h"
#include "ui/desktop/widgets/reading_sort_values.h"
#include "ui/desktop/widgets/text_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/figures/night_figures.h"
#include "ui/presentation/text/review_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QPlainTextEdit>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

namespace {

/// The tables have the titles that the report has.
QStringList reportTitles(WordTable (ReviewWording::*table)() const)
{
    const records::Review none;
    const records::ReviewFigures nothing;
    return (ReviewWording(none, nothing).*table)().titles;
}

TextTable* tableLike(const char* name, const QString& description, WordTable (ReviewWording::*table)() const)
{
    std::vector<TextTable::Column> columns;
    for (const QString& title : reportTitles(table))
        columns.push_back({title});
    return new TextTable(name, description, columns);
}

std::vector<Cell> toCells(const QStringList& texts, Cell::Weight weight)
{
    std::vector<Cell> cells;
    for (const QString& text : texts)
        cells.push_back({text, weight});
    return cells;
}

void fillTable(TextTable& view, const WordTable& table)
{
    view.setRows(table.rows.size(), [table](std::size_t row) { return toCells(table.rows[row], Cell::Weight::Plain); });
}

} // namespace

struct ReviewTabs::ReadingRow {
    records::Reading reading;
    std::vector<Cell> cells;
};

ItemTable<ReviewTabs::ReadingRow>* ReviewTabs::makeReadingsTable()
{
    const QStringList titles = reportTitles(&ReviewWording::readings);
    return new ItemTable<ReadingRow>(
        "reviewReadings", tr("All readings"), [](const ReadingRow& row) { return std::to_underlying(row.reading.key); },
        {{titles.at(0), 180, [](const ReadingRow& row) { return row.reading.at; }},
         {titles.at(1), 84, [](const ReadingRow& row) { return pressureSortValue(row.reading); }},
         {titles.at(2), 60, [](const ReadingRow& row) { return pulseSortValue(row.reading); }},
         {titles.at(3), 76},
         {titles.at(4), 130},
         {titles.at(5)}});
}

ReviewTabs::ReviewTabs(workflows::AppContext& app, ReviewCase& open)
    : m_app(app),
      m_case(open),
      m_trial(app.pool),
      m_timeline(new PlotCard(app.pool)),
      m_histogram(new PlotCard(app.pool)),
      m_levels(new PlotCard(app.pool)),
      m_stiffness(new PlotCard(app.pool)),
      m_periods(tableLike("periods", tr("Day and night"), &ReviewWording::periods)),
      m_groups(tableLike("levelGroups", tr("Readings by level"), &ReviewWording::groups)),
      m_readings(makeReadingsTable()),
      m_setAside(makeButton("setAside", {}, "small")),
      m_methods(new QPlainTextEdit)
{
    m_timeline->view().setObjectName("nightTimeline");
    m_histogram->view().setObjectName("nightHistogram");
    m_methods->setObjectName("reviewMethods");
    m_methods->setAccessibleName(tr("Cautions and methods"));
    m_methods->setReadOnly(true);
    m_methods->setTabChangesFocus(true);
    setLook(*m_methods, "sheet");
    addTab("timelineTab", tr("Time&line"), {{m_timeline, 1}});
    addTab("levelsTab", tr("B&y level"), {{m_histogram, 1}, {m_levels, 1}});
    addTab("statisticsTab", tr("Statisti&cs"), {{makeCardOf({m_periods, m_groups}), 1}});
    addTab("stiffnessTab", tr("St&iffness"), {{m_stiffness, 1}});
    addTab("readingsTab", tr("R&eadings"), {{makeReadingsCard(), 1}});
    addTab("methodsTab", tr("Cautions and meth&ods"), {{m_methods, 1}});
    for (PlotCard* card : findChildren<PlotCard*>()) {
        card->view().setMinimumHeight(140);
        card->reportTo(app);
    }
}

QWidget* ReviewTabs::makeReadingsCard()
{
    QFrame* card = makeCardOf({m_readings, m_setAside});
    card->layout()->setAlignment(m_setAside, Qt::AlignRight);
    connect(m_readings, &TableView::choiceChanged, this, &ReviewTabs::followChoice);
    connect(m_readings, &TableView::opened, this, &ReviewTabs::setChosenAside);
    connect(m_setAside, &QPushButton::clicked, this, &ReviewTabs::setChosenAside);
    return card;
}

void ReviewTabs::showReadings(const std::vector<QStringList>& texts)
{
    const auto& readings = m_case.review().value().readings;
    const auto& leftOut = m_case.figures().leftOut;
    std::vector<ReadingRow> rows;
    for (std::size_t i = 0; i < readings.size(); ++i) {
        const bool muted = i < leftOut.size() && leftOut[i] && leftOut[i] != records::LeftOut::Triggered;
        rows.push_back({readings[i], toCells(texts.at(i), muted ? Cell::Weight::Muted : Cell::Weight::Plain)});
    }
    m_readings->setItems(std::move(rows), &ReadingRow::cells);
}

void ReviewTabs::followChoice()
{
    const ReadingRow* row = m_readings->selectedItem();
    const records::Reading reading = row != nullptr && m_case.isDraft() ? row->reading : records::Reading();
    m_setAside->setEnabled(reading.vitals && reading.status != records::Status::EnteredInError);
    m_setAside->setText(reading.setAside.isEmpty() ? tr("Set asi&de…") : tr("Take back…"));
}

void ReviewTabs::setChosenAside()
{
    if (m_setAside->isEnabled()) NightDialogs::setAside(*this, m_app, m_case, m_readings->selectedItem()->reading);
}

void ReviewTabs::showReview()
{
    m_trial.cancel();
    const records::Review& review = m_case.review().value();
    const records::ReviewFigures& figures = m_case.figures();
    const ReviewWording words(review, figures);
    const auto show = [&](PlotCard& card, Figure figure) {
        card.view().showFigure(NightFigures::headed(std::move(figure), review, figures));
    };
    show(*m_timeline, NightFigures::timelineOf(review, figures));
    show(*m_histogram, review.night
                           ? NightFigures::histogramOf(review.night->night.plan.choice.signal, review.night->log)
                           : Figure());
    show(*m_levels, NightFigures::levelsOf(review, figures));
    show(*m_stiffness, NightFigures::stiffnessOf(review, figures));
    fillTable(*m_periods, words.periods());
    fillTable(*m_groups, words.groups());
    m_groups->setVisible(figures.ambulatory.peak.has_value());
    showReadings(words.readings().rows);

    m_methods->setPlainText((QStringList(words.validity()) + words.cautions()).join(u"\n\n"));
    QTextCharFormat heading;
    heading.setFontWeight(QFont::DemiBold);
    QTextCursor end(m_methods->document());
    end.movePosition(QTextCursor::End);
    for (const NamedFigure& method : words.methods()) {
        end.insertText(u"\n\n"_s + method.name, heading);
        end.insertText(u'\n' + method.value, {});
    }
    offerTabs(std::array{true, review.night.has_value(), true,
                         figures.ambulatory.day && figures.ambulatory.stiffnessIndex, true, true});
}

void ReviewTabs::tryOtherRule()
{
    const records::StoredNight& stored = m_case.review().value().night.value();
    const auto recording =
        std::make_shared<const Recording>(recordingOf(stored.night.plan.choice.signal, stored.log, Origin::Recorded));
    NightDialogs::tryRule(*this, m_app, stored.night.plan, [this, recording](trigger::Plan plan) {
        plan.choice = {.signal = plan.choice.signal};
        m_trial.start<trigger::Replay>(
            [recording, plan](const JobContext&) { return replay(recording, plan); },
            [this](const Result<trigger::Replay>& tried) {
                if (!m_case.review()) return;
                if (const auto flaw = tried ? tried->log.baseline.flaw() : tried.error().message) {
                    m_app.notifications.post(Wording::of(*flaw));
                    return;
                }
                Figure figure = NightFigures::timelineOf(*m_case.review(), m_case.figures());
                NightFigures::addTrial(figure, tried->log.triggers);
                m_timeline->view().showFigure(
                    NightFigures::headed(std::move(figure), *m_case.review(), m_case.figures()));
                m_app.notifications.post(tr("Triggers with these settings: %1. They are the crosses in the timeline.")
                                             .arg(tried->log.triggers.size()));
            });
    });
}

} // namespace sphygma::ui

#include "ui/desktop/patients/readings_card.h"

#include "app/records/readings/summary.h"
#include "ui/desktop/patients/reading_dialogs.h"
#include "ui/desktop/widgets/item_table.h"
#include "ui/desktop/widgets/reading_sort_values.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/finding_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QPlainTextEdit>
#include <QPushButton>

#include <ranges>

namespace sphygma::ui {
namespace {

std::vector<Cell> cellsOf(const records::Reading& reading, const records::Chart& chart)
{
    using enum Cell::Weight;
    const auto leftOut = whyLeftOut(reading, chart.preferences);
    const auto category = categoryOf(reading, chart.patient, chart.preferences);
    const Cell::Weight weak = reading.status == records::Status::EnteredInError ? Struck : Muted;
    Cell verdict{RecordWording::marksOf(reading, chart.preferences), Muted};
    if (category && (!leftOut || category->category == clinical::Category::Low))
        verdict = {Wording::row({FindingWording::of(category->category), leftOut ? verdict.text : QString()}), Plain,
                   category->severity};
    const clinical::AlertLimits& limits = chart.preferences.limits;
    const auto alarm = findBreaches(reading, limits).empty() ? std::nullopt : std::optional(clinical::Severity::High);
    return {{RecordWording::of(reading.at), leftOut ? weak : Plain},
            {RecordWording::markedPressure(reading, limits), leftOut ? weak : Strong, alarm},
            {RecordWording::markedPulse(reading, limits), leftOut ? weak : Plain, alarm},
            verdict,
            {reading.note.isEmpty() ? QString() : QStringLiteral("*"), Strong}};
}

} // namespace

ReadingsCard::ReadingsCard(workflows::AppContext& app)
    : m_table(new ItemTable<const records::Reading*>(
          "readings", tr("Readings"), [](const records::Reading* reading) { return std::to_underlying(reading->key); },
          {{tr("Time"), 134, &records::Reading::at},
           {tr("mmHg"), 76, [](const records::Reading* reading) { return pressureSortValue(*reading); }},
           {tr("Pulse"), 40, [](const records::Reading* reading) { return pulseSortValue(*reading); }},
           {tr("Category"), 0, [this](const records::Reading* reading) { return categoryRank(*reading); }},
           {tr("Note"), 36,
            [](const records::Reading* reading) {
                return reading->note.isEmpty() ? std::nullopt : std::optional(reading->note);
            }}})),
      m_story(new QPlainTextEdit),
      m_curves(makeButton("curves", tr("&Curves"), "small")),
      m_amend(makeButton("amend", tr("&Amend…"), "small")),
      m_withdraw(makeButton("withdraw", tr("&In error…"), "small")),
      m_move(makeButton("move", tr("Mov&e…"), "small"))
{
    setLook(*this, "card");
    setFixedWidth(424);
    setLook(*m_story, "story");
    m_story->setObjectName("story");
    m_story->setAccessibleName(tr("The chosen reading"));
    m_story->setReadOnly(true);
    m_story->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    m_story->setFixedHeight(124);
    connect(m_table, &TableView::choiceChanged, this, &ReadingsCard::showChosen);
    connect(m_table, &TableView::opened, this, &ReadingsCard::openChosen);
    connect(m_curves, &QPushButton::clicked, this, &ReadingsCard::openChosen);

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_curves);
    for (const auto& [button, dialog] :
         {std::pair(m_amend, &ReadingDialogs::amend), std::pair(m_withdraw, &ReadingDialogs::withdraw),
          std::pair(m_move, &ReadingDialogs::move)}) {
        buttons->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, &app, ask = dialog] {
            if (const records::Reading* reading = chosen()) ask(*this, app, m_chart->patient, *reading);
        });
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 10, 10, 10);
    column->addWidget(m_table, 1);
    column->addWidget(m_story);
    column->addLayout(buttons);
}

void ReadingsCard::showReadings(std::shared_ptr<const records::Chart> chart, const records::Period& period)
{
    const bool grew = m_chart && chart && chart->readings.size() > m_chart->readings.size();
    m_chart = std::move(chart);
    std::vector<const records::Reading*> listed;
    if (m_chart)
        for (const records::Reading& reading : std::views::reverse(m_chart->readings))
            if (period.holds(reading.at.date())) listed.push_back(&reading);
    m_table->setItems(std::move(listed),
                      [owner = m_chart](const records::Reading* reading) { return cellsOf(*reading, *owner); });
    if (grew) choose(std::ranges::max(m_chart->readings | std::views::transform(&records::Reading::key)));
    m_table->ensureSelection();
}

/// Ranks the categories from low to high pressure. A reading whose cell shows no category has no rank.
std::optional<double> ReadingsCard::categoryRank(const records::Reading& reading) const
{
    const auto category = categoryOf(reading, m_chart->patient, m_chart->preferences);
    if (category && category->category == clinical::Category::Low) return -1;
    if (!category || whyLeftOut(reading, m_chart->preferences)) return std::nullopt;
    return std::to_underlying(category->category);
}

void ReadingsCard::choose(records::ReadingKey reading)
{
    m_table->selectByKey(std::to_underlying(reading));
}

const records::Reading* ReadingsCard::chosen() const
{
    const auto* item = m_table->selectedItem();
    return item != nullptr ? *item : nullptr;
}

void ReadingsCard::openChosen()
{
    if (const records::Reading* reading = chosen(); reading != nullptr && reading->hasWaveform)
        emit curvesRequested(reading->key);
}

void ReadingsCard::showChosen()
{
    const records::Reading* reading = chosen();
    const bool stands = reading != nullptr && reading->status != records::Status::EnteredInError;
    m_story->setPlainText(reading != nullptr ? storyOf(*reading) : tr("There are no readings in this period."));
    m_curves->setEnabled(reading != nullptr && reading->hasWaveform);
    m_amend->setEnabled(stands);
    m_withdraw->setEnabled(stands);
    m_move->setEnabled(reading != nullptr);
    emit choiceChanged();
}

QString ReadingsCard::storyOf(const records::Reading& reading) const
{
    const auto category = categoryOf(reading, m_chart->patient, m_chart->preferences);
    QStringList lines{Wording::row({RecordWording::of(reading.at), RecordWording::circumstancesOf(reading)}),
                      FindingWording::of(findBreaches(reading, m_chart->preferences.limits)), reading.note,
                      Wording::row({category ? FindingWording::inFull(*category) : QString(),
                                    RecordWording::marksOf(reading, m_chart->preferences)}),
                      Wording::of(reading.remarks.toMessage())};
    if (reading.series)
        if (const auto found = findingOf(*reading.series, m_chart->readings, m_chart->patient, m_chart->preferences))
            lines.append(tr("%1: %2").arg(FindingWording::of(reading.series->procedure), FindingWording::of(*found)));
    for (const records::Correction& correction : m_chart->corrections)
        if (correction.before.key == reading.key) lines.append(RecordWording::of(correction));
    lines.append(Wording::row(
        {tr("By %1").arg(reading.user), reading.cuff ? tr("cuff %1").arg(RecordWording::of(*reading.cuff)) : QString(),
         reading.device, reading.profile.isEmpty() ? QString() : Wording::profile(reading.profile.toStdString()),
         reading.adjustment > 0 ? tr("adjustment no. %1").arg(reading.adjustment) : QString(),
         tr("Sphygma %1").arg(reading.software)}));
    lines.removeAll(QString());
    return lines.join(u'\n');
}

} // namespace sphygma::ui

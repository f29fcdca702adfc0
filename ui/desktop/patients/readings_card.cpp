#include "ui/desktop/patients/readings_card.h"

#include "app/records/readings/summary.h"
#include "ui/desktop/patients/reading_dialogs.h"
#include "ui/desktop/widgets/item_table.h"
#include "ui/desktop/widgets/reading_sort_values.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/alert_formatter.h"
#include "ui/presentation/text/finding_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/observation_formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPlainTextEdit>
#include <QPushButton>

#include <ranges>

namespace sphygma::ui {
namespace {

std::vector<TableCell> makeReadingCells(const records::Reading& reading, const records::PatientChart& chart)
{
    using enum TableCell::Weight;
    const auto exclusion = findExclusionReason(reading, chart.preferences);
    const auto category = classifyReading(reading, chart.patient, chart.preferences);
    const TableCell::Weight excludedWeight =
        reading.status == records::ReadingStatus::EnteredInError ? StruckOut : Muted;
    TableCell categoryCell{RecordFormatter::formatStatusFlags(reading, chart.preferences), Muted};
    if (category && (!exclusion || category->category == clinical::Category::Low))
        categoryCell = {Formatter::joinItems({FindingFormatter::displayName(category->category),
                                              exclusion ? categoryCell.text : QString()}),
                        Plain, category->severity};
    const clinical::AlertLimits& limits = chart.preferences.limits;
    const auto alarm = assessAlert(reading, chart.patient, limits).hasReasons()
                           ? std::optional(clinical::Severity::High)
                           : std::nullopt;
    if (exclusion == records::ExclusionReason::NoPressure)
        categoryCell = {ReadingsCard::tr("Vital signs"), Plain, alarm};
    return {{RecordFormatter::formatDateTime(reading.at), exclusion ? excludedWeight : Plain},
            {RecordFormatter::formatFlaggedPressure(reading, chart.patient, limits),
             exclusion ? excludedWeight : Strong, alarm},
            {RecordFormatter::formatFlaggedPulse(reading, chart.patient, limits), exclusion ? excludedWeight : Plain,
             alarm},
            categoryCell,
            {RecordFormatter::formatConditions(reading), Muted},
            {reading.note.isEmpty() ? QString() : QStringLiteral("*"), Strong}};
}

} // namespace

ReadingsCard::ReadingsCard(workflows::AppContext& app)
    : m_table(new ItemTable<const records::Reading*>(
          "readings", tr("Readings"), [](const records::Reading* reading) { return std::to_underlying(reading->key); },
          //: Column title: date and time of the reading.
          {{tr("Time"), 120, &records::Reading::at},
           {tr("mmHg"), 62, [](const records::Reading* reading) { return pressureSortValue(*reading); }},
           //: Title of a narrow column: pulse rate.
           {tr("Pulse"), 40, [](const records::Reading* reading) { return pulseSortValue(*reading); }},
           {tr("Category"), 90, [this](const records::Reading* reading) { return categoryRank(*reading); }},
           //: Column title: the setting, arm and posture of a reading.
           {tr("Conditions")},
           {tr("Note"), 36,
            [](const records::Reading* reading) {
                return reading->note.isEmpty() ? std::nullopt : std::optional(reading->note);
            }}})),
      m_details(new QPlainTextEdit),
      m_showTechnical(new QCheckBox(tr("Technical details"))),
      m_waveformsButton(makeButton("curves", tr("&Waveforms"), "small")),
      m_amend(makeButton("amend", tr("&Amend…"), "small")),
      //: Short button: marks the reading as entered in error.
      m_withdraw(makeButton("withdraw", tr("&In error…"), "small")),
      //: Short button: moves the reading to another patient.
      m_move(makeButton("move", tr("Mov&e…"), "small"))
{
    setStyleClass(*this, "card");
    setMinimumWidth(570);
    setStyleClass(*m_details, "story");
    m_details->setObjectName("story");
    m_details->setAccessibleName(tr("Details of the selected reading"));
    m_details->setReadOnly(true);
    m_details->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    m_details->setFixedHeight(88);
    m_showTechnical->setObjectName("technicalDetails");
    connect(m_showTechnical, &QCheckBox::toggled, this, &ReadingsCard::updateDetails);
    connect(m_table, &TableView::selectedRowChanged, this, &ReadingsCard::updateDetails);
    connect(m_table, &TableView::rowActivated, this, &ReadingsCard::openSelected);
    connect(m_waveformsButton, &QPushButton::clicked, this, &ReadingsCard::openSelected);

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_showTechnical, 1);
    buttons->addWidget(m_waveformsButton);
    for (const auto& [button, dialog] :
         {std::pair(m_amend, &ReadingDialogs::amend), std::pair(m_withdraw, &ReadingDialogs::withdraw),
          std::pair(m_move, &ReadingDialogs::reassign)}) {
        buttons->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, &app, ask = dialog] {
            if (const records::Reading* reading = selectedReading()) ask(*this, app, m_chart->patient, *reading);
        });
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 10, 10, 10);
    column->addWidget(m_table, 1);
    column->addWidget(m_details);
    column->addLayout(buttons);
}

void ReadingsCard::showReadings(std::shared_ptr<const records::PatientChart> chart, const records::Period& period)
{
    const bool hasNewReading = m_chart && chart && chart->readings.size() > m_chart->readings.size();
    m_chart = std::move(chart);
    std::vector<const records::Reading*> listed;
    if (m_chart)
        for (const records::Reading& reading : std::views::reverse(m_chart->readings))
            if (period.contains(reading.at.date())) listed.push_back(&reading);
    m_table->setItems(std::move(listed), [owner = m_chart](const records::Reading* reading) {
        return makeReadingCells(*reading, *owner);
    });
    if (hasNewReading)
        selectReading(std::ranges::max(m_chart->readings | std::views::transform(&records::Reading::key)));
    m_table->ensureSelection();
}

/// Ranks the categories from low to high pressure. A reading whose cell shows no category has no rank.
std::optional<double> ReadingsCard::categoryRank(const records::Reading& reading) const
{
    const auto category = classifyReading(reading, m_chart->patient, m_chart->preferences);
    if (category && category->category == clinical::Category::Low) return -1;
    if (!category || findExclusionReason(reading, m_chart->preferences)) return std::nullopt;
    return std::to_underlying(category->category);
}

void ReadingsCard::selectReading(records::ReadingKey reading)
{
    m_table->selectByKey(std::to_underlying(reading));
}

const records::Reading* ReadingsCard::selectedReading() const
{
    const auto* item = m_table->selectedItem();
    return item != nullptr ? *item : nullptr;
}

void ReadingsCard::openSelected()
{
    if (const records::Reading* reading = selectedReading(); reading != nullptr && reading->hasWaveform)
        emit waveformsRequested(reading->key);
}

void ReadingsCard::updateDetails()
{
    const records::Reading* reading = selectedReading();
    const bool isEditable = reading != nullptr && reading->status != records::ReadingStatus::EnteredInError;
    m_details->setPlainText(reading != nullptr ? formatDetails(*reading) : tr("There are no readings in this period."));
    m_waveformsButton->setEnabled(reading != nullptr && reading->hasWaveform);
    m_amend->setEnabled(isEditable);
    m_withdraw->setEnabled(isEditable);
    m_move->setEnabled(reading != nullptr);
    emit selectionChanged();
}

QString ReadingsCard::formatDetails(const records::Reading& reading) const
{
    const auto category = classifyReading(reading, m_chart->patient, m_chart->preferences);
    QStringList lines{
        Formatter::joinItems({RecordFormatter::formatDateTime(reading.at), RecordFormatter::formatConditions(reading)}),
        AlertFormatter::describeReasons(assessAlert(reading, m_chart->patient, m_chart->preferences.limits)),
        ObservationFormatter::describeObservations(reading, m_chart->patient),
        reading.note,
        Formatter::joinItems({category ? FindingFormatter::formatClassificationWithBasis(*category) : QString(),
                              RecordFormatter::formatStatusFlags(reading, m_chart->preferences)}),
        Formatter::formatMessage(reading.remarks.toMessage())};
    if (reading.series)
        if (const auto found =
                evaluateSeries(*reading.series, m_chart->readings, m_chart->patient, m_chart->preferences))
            //: %1 is the name of a measurement series, %2 its result.
            lines.append(tr("%1: %2").arg(FindingFormatter::displayName(reading.series->procedure),
                                          FindingFormatter::describeSeriesResult(*found)));
    for (const records::AlertAcknowledgement& acknowledgement : m_chart->acknowledgements)
        if (acknowledgement.reading == reading.key)
            lines.append(AlertFormatter::describeAcknowledgement(acknowledgement));
    for (const records::Correction& correction : m_chart->corrections)
        if (correction.before.key == reading.key) lines.append(RecordFormatter::describeCorrection(correction));
    lines.append(Formatter::joinItems(
        //: %1 is a user name.
        {tr("Recorded by %1").arg(reading.user),
         reading.cuff ? /*: %1 is a cuff size. */ tr("cuff %1").arg(RecordFormatter::displayName(*reading.cuff))
                      : QString()}));
    // They come first, so that they are visible without scrolling.
    if (m_showTechnical->isChecked())
        lines.prepend(Formatter::formatTechnicalDetails(
            {reading.device,
             reading.profile.isEmpty() ? QString() : Formatter::profileLabel(reading.profile.toStdString()),
             //: %1 is the number of the pressure sensor adjustment that was in effect.
             reading.adjustment > 0 ? tr("adjustment no. %1").arg(reading.adjustment) : QString(),
             //: %1 is the software version.
             tr("Sphygma %1").arg(reading.software)}));
    lines.removeAll(QString());
    return lines.join(u'\n');
}

} // namespace sphygma::ui

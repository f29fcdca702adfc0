#include "ui/desktop/measurement/reading_card.h"

#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/finding_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>

namespace sphygma::ui {
namespace {

QLayout* makeCaptionedValueLayout(const QString& caption, QLabel* value, const char* name)
{
    value->setObjectName(name);
    value->setAccessibleDescription(caption);
    value->setMinimumWidth(78);
    auto* column = new QVBoxLayout;
    column->setSpacing(0);
    column->addStretch();
    column->addWidget(makeLabel("muted", caption));
    column->addWidget(value);
    column->addSpacing(7);
    return column;
}

} // namespace

ReadingCard::ReadingCard()
    : m_conditions(new ElidedLabel("muted")),
      m_pressure(makeLabel("reading")),
      m_cuffPressure(new TabularNumberLabel("live")),
      m_mean(makeLabel("figure")),
      m_pulse(makeLabel("figure")),
      m_status(makeLabel("good")),
      m_saveState(makeLabel("good")),
      m_category(makeLabel("fine")),
      m_explanation(makeLabel("muted")),
      m_progress(new QProgressBar),
      m_primaryButton(makeButton("primary", {}, "primary")),
      m_openButton(makeButton("open", tr("&Open a recording…"), "small"))
{
    setStyleClass(*this, "card");
    setFocusProxy(m_primaryButton);
    m_pressure->setObjectName("pressure");
    m_pressure->setAccessibleDescription(tr("Systolic over diastolic pressure"));
    m_status->setObjectName("verdict");
    m_saveState->setObjectName("saving");
    m_category->setObjectName("category");
    m_category->setWordWrap(true);
    m_explanation->setObjectName("explanation");
    m_explanation->setWordWrap(true);
    m_progress->setRange(0, 0);
    m_progress->setAccessibleName(tr("Analysing"));
    m_progress->setFixedSize(160, 6);
    m_primaryButton->setMinimumWidth(210);
    connect(m_primaryButton, &QPushButton::clicked, this, &ReadingCard::emitAction);
    connect(m_openButton, &QPushButton::clicked, this, &ReadingCard::openRequested);
    m_cuffPressure->setObjectName("cuffPressure");
    m_cuffPressure->setAccessibleDescription(tr("Cuff pressure"));

    auto* unit = makeLabel("unit", tr("mmHg"));
    auto* numbers = new QHBoxLayout;
    numbers->setSpacing(10);
    numbers->addWidget(m_pressure);
    numbers->addWidget(m_cuffPressure);
    numbers->addWidget(unit, 1, Qt::AlignBottom);
    auto* pressures = new QVBoxLayout;
    pressures->setSpacing(0);
    pressures->addStrut(340);
    pressures->addWidget(m_conditions);
    pressures->addLayout(numbers);

    auto* statusColumn = new QVBoxLayout;
    auto* badges = new QHBoxLayout;
    badges->addWidget(m_status);
    badges->addWidget(m_saveState);
    badges->addStretch();
    statusColumn->setSpacing(4);
    statusColumn->addStretch();
    statusColumn->addLayout(badges);
    statusColumn->addWidget(m_category);
    statusColumn->addWidget(m_progress);
    statusColumn->addWidget(m_explanation);
    statusColumn->addStretch();

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(24, 14, 24, 8);
    layout->setSpacing(22);
    layout->addLayout(pressures);
    //: Mean arterial pressure.
    layout->addLayout(makeCaptionedValueLayout(tr("MAP"), m_mean, "mean"));
    //: Pulse rate.
    layout->addLayout(makeCaptionedValueLayout(tr("Pulse"), m_pulse, "pulse"));
    layout->addLayout(statusColumn, 1);
    auto* buttons = new QVBoxLayout;
    buttons->setSpacing(6);
    buttons->addStretch();
    buttons->addWidget(m_primaryButton);
    buttons->addWidget(m_openButton);
    buttons->addStretch();
    buttons->addSpacing(6);
    layout->addLayout(buttons);
    setAction(Action::Open);
    showNoReading({}, {});
}

void ReadingCard::showReading(const cuff::CuffReading& reading, const QString& conditions)
{
    m_conditions->setText(conditions);
    m_pressure->setText(Formatter::formatBloodPressure(reading.pressures));
    m_mean->setText(Formatter::number(reading.pressures.mean));
    m_pulse->setText(Formatter::number(reading.rhythm.rate));
    for (QLabel* label : {m_pressure, m_mean, m_pulse})
        label->setEnabled(true);
    if (reading.quality() == cuff::ReadingQuality::Good)
        showStatus("good", tr("Good signal"), tr("Regular pulse."));
    else
        //: Quality of a reading.
        showStatus("doubtful", tr("Low confidence"),
                   reading.rhythm.irregular ? tr("Irregular pulse. Average three readings.") : tr("Measure again."));
}

void ReadingCard::showStoredReading(const records::Reading& reading, const records::Preferences& preferences)
{
    showNoReading(reading.hasValues() ? QString() : tr("No reading"),
                  RecordFormatter::formatStatusFlags(reading, preferences));
    m_conditions->setText(Formatter::joinItems(
        {RecordFormatter::formatDateTime(reading.at), RecordFormatter::formatConditions(reading)}));
    if (!reading.vitals) return;
    const bool withdrawn = reading.status == records::ReadingStatus::EnteredInError;
    showVitals(*reading.vitals, !withdrawn);
    QString status = reading.source == records::ReadingSource::Manual
                         ? tr("Entered manually")
                         : /*: The reading was loaded from the patient's record. */ tr("Stored reading");
    if (reading.lowConfidence) status = tr("Low confidence");
    if (withdrawn) status = tr("Entered in error");
    showStatus(withdrawn || reading.lowConfidence ? "doubtful" : "good", status, m_explanation->text());
}

void ReadingCard::showModuleReading(const clinical::Vitals& vitals)
{
    showNoReading({}, {});
    showVitals(vitals, true);
    //: The reading was computed by a blood pressure module, not by Sphygma.
    showStatus("good", tr("Module reading"), tr("Sphygma cannot check the module's signal."));
}

void ReadingCard::showVitals(const clinical::Vitals& vitals, bool isValid)
{
    m_pressure->setText(RecordFormatter::formatVitals(vitals));
    if (const auto pulse = roundedVitals(vitals).pulse) m_pulse->setText(Formatter::number(*pulse));
    if (vitals.mean) m_mean->setText(Formatter::number(*vitals.mean));
    m_pressure->setEnabled(isValid);
    m_pulse->setEnabled(isValid && vitals.pulse);
    m_mean->setEnabled(isValid && vitals.mean);
}

void ReadingCard::showCategory(const std::optional<clinical::Classification>& category,
                               std::span<const clinical::LimitViolation> breaches)
{
    m_category->setText(
        Formatter::joinItems({category ? FindingFormatter::formatClassificationWithBasis(*category) : QString(),
                              breaches.empty() ? QString() : FindingFormatter::outsideAlertLimitsText()}));
    m_category->setToolTip(FindingFormatter::describeLimitViolations(breaches));
    m_category->setVisible(category || !breaches.empty());
    const bool isPressureOutside = std::ranges::any_of(
        breaches, [](const clinical::LimitViolation& breach) { return breach.limit < clinical::VitalLimit::PulseLow; });
    setStyleClass(*m_pressure, isPressureOutside ? "alertingReading" : "reading");
    setStyleClass(*m_category,
                  severityStyleClass(category && breaches.empty() ? category->severity : clinical::Severity::High));
}

void ReadingCard::showSaveState(const QString& state, const char* style)
{
    setStyleClass(*m_saveState, style);
    m_saveState->setText(state);
    m_saveState->setVisible(!state.isEmpty());
}

void ReadingCard::showNoReading(const QString& status, const QString& explanation)
{
    const QString dash = QStringLiteral("–");
    m_conditions->setText(tr("Blood pressure"));
    for (QLabel* label : {m_pressure, m_mean, m_pulse}) {
        label->setText(label == m_pressure ? dash + u'/' + dash : dash);
        label->setEnabled(false);
    }
    showStatus("doubtful", status, explanation);
}

void ReadingCard::showProgress(std::optional<MmHg> pressure, const QString& activity,
                               const std::optional<cuff::CuffReading>& provisional)
{
    m_conditions->setText(tr("Cuff pressure"));
    m_cuffPressure->setText(pressure ? Formatter::number(std::max(*pressure, 0.0)) : QStringLiteral("–"));
    showStatus("good", activity,
               provisional ? tr("Provisional: %1 mmHg").arg(Formatter::formatBloodPressure(provisional->pressures))
                           : tr("Keep the arm still."));
}

QString ReadingCard::buttonText(Action action)
{
    switch (action) {
    case Action::Open: return tr("&Open a recording…");
    case Action::Cancel: return tr("Cancel  (Esc)");
    case Action::Start: return tr("&Start  (Space)");
    case Action::Stop: return tr("Stop  (Esc)");
    case Action::MeasureNow: return tr("Measure now  (Space)");
    case Action::Continue: return tr("Continue  (Space)");
    case Action::Repeat: return tr("Repeat  (Space)");
    case Action::ManualEntry: return tr("Manual entry…  (Space)");
    }
    return {};
}

void ReadingCard::setAction(Action action)
{
    m_action = action;
    setStyleClass(*m_primaryButton, action == Action::Stop ? "stop" : "primary");
    m_primaryButton->setText(buttonText(action));
    m_openButton->setVisible(action == Action::Start || action == Action::ManualEntry);
    m_progress->setVisible(action == Action::Cancel);
    // Hide one label before showing the other, because both being visible, even briefly, would widen the window.
    (action == Action::Stop ? m_pressure : m_cuffPressure)->hide();
    (action == Action::Stop ? m_cuffPressure : m_pressure)->show();
}

void ReadingCard::emitAction()
{
    if (m_action == Action::Open)
        emit openRequested();
    else if (m_action == Action::Cancel || m_action == Action::Stop)
        emit stopRequested();
    else
        emit startRequested();
}

void ReadingCard::showStatus(const char* style, const QString& status, const QString& explanation)
{
    setStyleClass(*m_status, style);
    m_status->setText(status);
    m_status->setVisible(!status.isEmpty());
    m_explanation->setText(explanation);
}

} // namespace sphygma::ui

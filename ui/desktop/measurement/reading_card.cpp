#include "ui/desktop/measurement/reading_card.h"

#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/finding_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>

namespace sphygma::ui {
namespace {

QLayout* captioned(const QString& caption, QLabel* value, const char* name)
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
    : m_circumstances(new ElidedLabel("muted")),
      m_pressure(makeLabel("reading")),
      m_cuffPressure(new SteadyLabel("live")),
      m_mean(makeLabel("figure")),
      m_pulse(makeLabel("figure")),
      m_verdict(makeLabel("good")),
      m_saving(makeLabel("good")),
      m_category(makeLabel("fine")),
      m_explanation(makeLabel("muted")),
      m_progress(new QProgressBar),
      m_primary(makeButton("primary", {}, "primary")),
      m_open(makeButton("open", tr("&Open a recording…"), "small"))
{
    setLook(*this, "card");
    setFocusProxy(m_primary);
    m_pressure->setObjectName("pressure");
    m_pressure->setAccessibleDescription(tr("Systolic over diastolic pressure"));
    m_verdict->setObjectName("verdict");
    m_saving->setObjectName("saving");
    m_category->setObjectName("category");
    m_category->setWordWrap(true);
    m_explanation->setObjectName("explanation");
    m_explanation->setWordWrap(true);
    m_progress->setRange(0, 0);
    m_progress->setAccessibleName(tr("Analysing"));
    m_progress->setFixedSize(160, 6);
    m_primary->setMinimumWidth(210);
    connect(m_primary, &QPushButton::clicked, this, &ReadingCard::act);
    connect(m_open, &QPushButton::clicked, this, &ReadingCard::openRequested);
    m_cuffPressure->setObjectName("cuffPressure");
    m_cuffPressure->setAccessibleDescription(tr("Pressure in the cuff"));

    auto* unit = makeLabel("unit", tr("mmHg"));
    auto* numbers = new QHBoxLayout;
    numbers->setSpacing(10);
    numbers->addWidget(m_pressure);
    numbers->addWidget(m_cuffPressure);
    numbers->addWidget(unit, 1, Qt::AlignBottom);
    auto* pressures = new QVBoxLayout;
    pressures->setSpacing(0);
    pressures->addStrut(340);
    pressures->addWidget(m_circumstances);
    pressures->addLayout(numbers);

    auto* judgement = new QVBoxLayout;
    auto* badges = new QHBoxLayout;
    badges->addWidget(m_verdict);
    badges->addWidget(m_saving);
    badges->addStretch();
    judgement->setSpacing(4);
    judgement->addStretch();
    judgement->addLayout(badges);
    judgement->addWidget(m_category);
    judgement->addWidget(m_progress);
    judgement->addWidget(m_explanation);
    judgement->addStretch();

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(24, 14, 24, 8);
    layout->setSpacing(22);
    layout->addLayout(pressures);
    layout->addLayout(captioned(tr("Mean"), m_mean, "mean"));
    layout->addLayout(captioned(tr("Pulse"), m_pulse, "pulse"));
    layout->addLayout(judgement, 1);
    auto* buttons = new QVBoxLayout;
    buttons->setSpacing(6);
    buttons->addStretch();
    buttons->addWidget(m_primary);
    buttons->addWidget(m_open);
    buttons->addStretch();
    buttons->addSpacing(6);
    layout->addLayout(buttons);
    setAction(Action::Open);
    showNothing({}, {});
}

void ReadingCard::showReading(const cuff::Reading& reading, const QString& circumstances)
{
    m_circumstances->setText(circumstances);
    m_pressure->setText(Wording::systolicOverDiastolic(reading.pressures));
    m_mean->setText(Wording::number(reading.pressures.mean));
    m_pulse->setText(Wording::number(reading.rhythm.rate));
    for (QLabel* label : {m_pressure, m_mean, m_pulse})
        label->setEnabled(true);
    if (reading.quality() == cuff::Quality::Good)
        showVerdict("good", tr("Good signal"), tr("Regular pulse."));
    else
        showVerdict("doubtful", tr("Doubtful"),
                    reading.rhythm.irregular ? tr("Irregular pulse. Measure again.") : tr("Measure again."));
}

void ReadingCard::showRecord(const records::Reading& reading, const records::Preferences& preferences)
{
    showNothing(tr("No reading"), RecordWording::marksOf(reading, preferences));
    m_circumstances->setText(Wording::row({RecordWording::of(reading.at), RecordWording::circumstancesOf(reading)}));
    if (!reading.vitals) return;
    const bool withdrawn = reading.status == records::Status::EnteredInError;
    showVitals(*reading.vitals, !withdrawn);
    QString verdict = reading.source == records::Source::Manual ? tr("Typed in") : tr("From the records");
    if (reading.doubtful) verdict = tr("Doubtful");
    if (withdrawn) verdict = tr("Entered in error");
    showVerdict(withdrawn || reading.doubtful ? "doubtful" : "good", verdict, m_explanation->text());
}

void ReadingCard::showModuleReading(const clinical::Vitals& vitals)
{
    showNothing({}, {});
    showVitals(vitals, true);
    showVerdict("good", tr("The module's reading"), tr("Sphygma cannot check its signal."));
}

void ReadingCard::showVitals(const clinical::Vitals& vitals, bool counts)
{
    m_pressure->setText(RecordWording::of(vitals));
    if (const auto pulse = shown(vitals).pulse) m_pulse->setText(Wording::number(*pulse));
    if (vitals.mean) m_mean->setText(Wording::number(*vitals.mean));
    m_pressure->setEnabled(counts);
    m_pulse->setEnabled(counts && vitals.pulse);
    m_mean->setEnabled(counts && vitals.mean);
}

void ReadingCard::showCategory(const std::optional<clinical::Classification>& category,
                               std::span<const clinical::Breach> breaches)
{
    m_category->setText(Wording::row({category ? FindingWording::inFull(*category) : QString(),
                                      breaches.empty() ? QString() : FindingWording::beyondAlertLimit()}));
    m_category->setToolTip(FindingWording::of(breaches));
    m_category->setVisible(category || !breaches.empty());
    setLook(*m_category, lookOf(category && breaches.empty() ? category->severity : clinical::Severity::High));
}

void ReadingCard::showSaving(const QString& state, const char* look)
{
    setLook(*m_saving, look);
    m_saving->setText(state);
    m_saving->setVisible(!state.isEmpty());
}

void ReadingCard::showNothing(const QString& verdict, const QString& explanation)
{
    const QString dash = QStringLiteral("–");
    m_circumstances->setText(tr("Blood pressure"));
    for (QLabel* label : {m_pressure, m_mean, m_pulse}) {
        label->setText(label == m_pressure ? dash + u'/' + dash : dash);
        label->setEnabled(false);
    }
    showVerdict("doubtful", verdict, explanation);
}

void ReadingCard::showProgress(std::optional<MmHg> pressure, const QString& activity,
                               const std::optional<cuff::Reading>& provisional)
{
    m_circumstances->setText(tr("Pressure in the cuff"));
    m_cuffPressure->setText(pressure ? Wording::number(std::max(*pressure, 0.0)) : QStringLiteral("–"));
    showVerdict("good", activity,
                provisional ? tr("Provisional: %1 mmHg").arg(Wording::systolicOverDiastolic(provisional->pressures))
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
    case Action::TypeIn: return tr("Type in…  (Space)");
    }
    return {};
}

void ReadingCard::setAction(Action action)
{
    m_action = action;
    m_primary->setText(buttonText(action));
    m_open->setVisible(action == Action::Start || action == Action::TypeIn);
    m_progress->setVisible(action == Action::Cancel);
    // Both at once, even for a moment, would widen the window.
    (action == Action::Stop ? m_pressure : m_cuffPressure)->hide();
    (action == Action::Stop ? m_cuffPressure : m_pressure)->show();
}

void ReadingCard::act()
{
    if (m_action == Action::Open)
        emit openRequested();
    else if (m_action == Action::Cancel || m_action == Action::Stop)
        emit stopRequested();
    else
        emit startRequested();
}

void ReadingCard::showVerdict(const char* look, const QString& verdict, const QString& explanation)
{
    setLook(*m_verdict, look);
    m_verdict->setText(verdict);
    m_verdict->setVisible(!verdict.isEmpty());
    m_explanation->setText(explanation);
}

} // namespace sphygma::ui

#include "ui/measure/reading_card.h"

#include "ui/look/widgets.h"
#include "ui/look/wording.h"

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
      m_mean(makeLabel("figure")),
      m_pulse(makeLabel("figure")),
      m_verdict(makeLabel("good")),
      m_explanation(makeLabel("muted")),
      m_progress(new QProgressBar),
      m_primary(makeButton("primary", {}, "primary"))
{
    setLook(*this, "card");
    setFocusProxy(m_primary);
    m_pressure->setObjectName("pressure");
    m_pressure->setAccessibleDescription(tr("Systolic over diastolic pressure"));
    m_verdict->setObjectName("verdict");
    m_explanation->setWordWrap(true);
    m_progress->setRange(0, 0);
    m_progress->setAccessibleName(tr("Analysing"));
    m_progress->setFixedSize(160, 6);
    m_primary->setMinimumWidth(210);
    connect(m_primary, &QPushButton::clicked, this, [this] { m_busy ? emit cancelRequested() : emit openRequested(); });

    auto* unit = makeLabel("unit", tr("mmHg"));
    auto* numbers = new QHBoxLayout;
    numbers->setSpacing(10);
    numbers->addWidget(m_pressure);
    numbers->addWidget(unit, 1, Qt::AlignBottom);
    auto* pressures = new QVBoxLayout;
    pressures->setSpacing(0);
    pressures->addStrut(340);
    pressures->addWidget(m_circumstances);
    pressures->addLayout(numbers);

    auto* judgement = new QVBoxLayout;
    judgement->setSpacing(6);
    judgement->addStretch();
    judgement->addWidget(m_verdict, 0, Qt::AlignLeft);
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
    layout->addWidget(m_primary);
    setBusy(false);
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

void ReadingCard::setBusy(bool busy)
{
    m_busy = busy;
    m_progress->setVisible(busy);
    m_primary->setText(busy ? tr("Cancel  (Esc)") : tr("&Open a recording…"));
}

void ReadingCard::showVerdict(const char* look, const QString& verdict, const QString& explanation)
{
    setLook(*m_verdict, look);
    m_verdict->setText(verdict);
    m_verdict->setVisible(!verdict.isEmpty());
    m_explanation->setText(explanation);
}

} // namespace sphygma::ui

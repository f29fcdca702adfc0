#include "ui/desktop/measurement/round_panel.h"

#include "app/records/readings/summary.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/finding_wording.h"
#include "ui/presentation/text/record_wording.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSpinBox>

namespace sphygma::ui {

RoundPanel::RoundPanel()
    : m_choices(new QWidget),
      m_procedure(new Choice<clinical::Procedure>("procedure", &FindingWording::of)),
      m_arm(new Choice<clinical::Arm>("arm", &RecordWording::of)),
      m_posture(new Choice<clinical::Posture>("posture", &RecordWording::of)),
      m_cuff(new Choice<clinical::CuffSize>("cuffSize", &RecordWording::of, tr("Cuff not stated"))),
      m_minutes(new QSpinBox),
      m_guide(new QWidget),
      m_countdown(new SteadyLabel("countdown")),
      m_step(new ElidedLabel("heading")),
      m_instruction(makeLabel("muted")),
      m_remark(makeLabel("muted")),
      m_offer(makeButton("offer", {}, "small"))
{
    setLook(*this, "card");
    makeChoices();
    makeGuide();
    m_remark->setObjectName("remark");
    m_remark->setWordWrap(true);
    connect(m_offer, &QPushButton::clicked, this, [this] { std::function<void()>{m_accept}(); });
    auto* line = new QHBoxLayout;
    line->addWidget(m_remark, 1);
    line->addWidget(m_offer);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 8, 14, 8);
    column->setSpacing(5);
    column->addWidget(m_choices);
    column->addWidget(m_guide);
    column->addLayout(line);
}

void RoundPanel::makeChoices()
{
    m_minutes->setObjectName("minutes");
    m_minutes->setAccessibleName(tr("Interval"));
    m_minutes->setRange(1, 240);
    m_minutes->setValue(5);
    m_minutes->setPrefix(tr("every "));
    m_minutes->setSuffix(tr(" min"));
    m_minutes->setButtonSymbols(QAbstractSpinBox::NoButtons);
    auto* typeIn = makeButton("typeIn", tr("T&ype in…"), "small");
    connect(typeIn, &QPushButton::clicked, this, &RoundPanel::typeInRequested);

    auto* row = new QHBoxLayout(m_choices);
    row->setContentsMargins({});
    row->setSpacing(6);
    for (const auto& [list, name] :
         std::initializer_list<std::pair<QComboBox*, QString>>{{m_procedure, tr("Procedure")},
                                                               {m_arm, tr("Arm")},
                                                               {m_posture, tr("Posture")},
                                                               {m_cuff, tr("Cuff size")}}) {
        list->setAccessibleName(name);
        list->setMinimumWidth(70);
        // After a choice with the mouse, Space still starts.
        list->setFocusPolicy(Qt::TabFocus);
        row->addWidget(list);
        connect(list, &QComboBox::currentIndexChanged, this, &RoundPanel::fitChoices);
        if (list == m_procedure) row->addWidget(m_minutes);
    }
    row->addStretch();
    row->addWidget(typeIn);
    m_minutes->hide();
}

void RoundPanel::makeGuide()
{
    m_countdown->setObjectName("countdown");
    m_countdown->setAccessibleDescription(tr("Time until the next reading"));
    m_step->setObjectName("step");
    m_instruction->setObjectName("instruction");
    m_instruction->setWordWrap(true);
    auto* typeIn = makeButton("typeInStep", tr("T&ype in…"), "small");
    auto* end = makeButton("end", tr("End  (Esc)"), "small");
    connect(typeIn, &QPushButton::clicked, this, &RoundPanel::typeInRequested);
    connect(end, &QPushButton::clicked, this, &RoundPanel::endRequested);

    auto* words = new QVBoxLayout;
    words->setSpacing(2);
    words->addWidget(m_step);
    words->addWidget(m_instruction);
    auto* row = new QHBoxLayout(m_guide);
    row->setContentsMargins({});
    row->setSpacing(10);
    row->addStrut(58);
    row->addWidget(m_countdown);
    row->addLayout(words, 1);
    row->addWidget(typeIn);
    row->addWidget(end);
}

void RoundPanel::fitChoices()
{
    using enum clinical::Procedure;
    const clinical::Procedure procedure = m_procedure->value();
    m_minutes->setVisible(procedure == Interval);
    m_posture->setVisible(procedure != OfficeSeries && procedure != Standing);
    emit choiceChanged();
}

void RoundPanel::resetFor(const records::Chart& chart)
{
    m_procedure->choose(clinical::Procedure::Single);
    m_arm->choose(usualArmOf(chart));
    m_posture->choose(clinical::Posture::Sitting);
    const auto& arm = chart.patient.armCircumference;
    m_cuff->choose(arm ? clinical::cuffFor(*arm) : std::nullopt);
}

clinical::ProcedurePlan RoundPanel::plan(clinical::Scheme scheme) const
{
    return {m_procedure->value(), scheme, m_arm->value(), m_posture->value(), 60.0 * m_minutes->value()};
}

void RoundPanel::showChoices(Choices choices, const Remark& remark)
{
    m_guide->hide();
    m_choices->setVisible(choices != Choices::Hidden);
    m_choices->setEnabled(choices == Choices::Open);
    setLook(*m_remark, remark.look);
    m_remark->setText(remark.text);
    m_remark->show();
    m_offer->setText(remark.offer);
    m_offer->setVisible(!remark.offer.isEmpty());
    m_offer->setEnabled(choices != Choices::Fixed);
    m_accept = remark.accept;
}

void RoundPanel::showGuidance(const Guidance& guidance)
{
    for (QWidget* part : std::initializer_list<QWidget*>{m_choices, m_remark, m_offer})
        part->hide();
    m_guide->show();
    m_countdown->setText(guidance.countdown);
    m_countdown->setVisible(!guidance.countdown.isEmpty());
    m_step->setText(guidance.step);
    m_instruction->setText(guidance.instruction);
}

} // namespace sphygma::ui

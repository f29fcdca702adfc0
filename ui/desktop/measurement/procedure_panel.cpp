#include "ui/desktop/measurement/procedure_panel.h"

#include "app/records/readings/summary.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/finding_formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSpinBox>

namespace sphygma::ui {

ProcedurePanel::ProcedurePanel(const clinical::ProcedurePlan& seriesDefaults)
    : m_controls(new QWidget),
      m_procedure(new EnumComboBox<clinical::ProcedureKind>("procedure", &FindingFormatter::displayName)),
      m_arm(new EnumComboBox<clinical::Arm>("arm", &RecordFormatter::displayName)),
      m_posture(new EnumComboBox<clinical::Posture>("posture", &RecordFormatter::displayName)),
      m_cuff(new EnumComboBox<clinical::CuffSize>("cuffSize", &RecordFormatter::displayName, tr("Cuff not specified"))),
      m_minutes(new QSpinBox),
      m_guidanceRow(new QWidget),
      m_countdown(new TabularNumberLabel("countdown")),
      m_step(new ElidedLabel("heading")),
      m_instruction(makeLabel("muted")),
      m_remark(makeLabel("muted")),
      m_remarkButton(makeButton("offer", {}, "small")),
      m_vitalSigns(makeButton("vitalSigns", tr("Vital signs…  (F4)"), "small")),
      m_observations(makeLabel("fine"))
{
    setStyleClass(*this, "card");
    makeControls(seriesDefaults);
    makeGuidanceRow();
    m_remark->setObjectName("remark");
    m_remark->setWordWrap(true);
    connect(m_remarkButton, &QPushButton::clicked, this, [this] { std::function<void()>{m_onRemarkClicked}(); });
    connect(m_vitalSigns, &QPushButton::clicked, this, &ProcedurePanel::vitalSignsRequested);
    m_observations->setObjectName("observations");
    m_observations->setWordWrap(true);
    m_observations->hide();
    auto* line = new QHBoxLayout;
    line->addWidget(m_remark, 1);
    line->addWidget(m_remarkButton);
    line->addWidget(m_vitalSigns);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 8, 14, 8);
    column->setSpacing(5);
    column->addWidget(m_controls);
    column->addWidget(m_guidanceRow);
    column->addLayout(line);
    column->addWidget(m_observations);
}

void ProcedurePanel::showObservations(const QString& text, const char* style)
{
    setStyleClass(*m_observations, style);
    m_observations->setText(text);
    m_observations->setVisible(!text.isEmpty());
}

void ProcedurePanel::makeControls(const clinical::ProcedurePlan& seriesDefaults)
{
    m_minutes->setObjectName("minutes");
    //: The time between readings.
    m_minutes->setAccessibleName(tr("Interval"));
    m_minutes->setRange(1, 240);
    m_minutes->setValue(5);
    //: Prefix of a number of minutes, as in "every 5 min".
    m_minutes->setPrefix(tr("every "));
    m_minutes->setSuffix(tr(" min"));
    m_minutes->setButtonSymbols(QAbstractSpinBox::NoButtons);
    auto* manualEntry = makeButton("typeIn", tr("Manual entr&y…"), "small");
    connect(manualEntry, &QPushButton::clicked, this, &ProcedurePanel::manualEntryRequested);

    makeSeriesSettings(seriesDefaults);
    auto* row = new QHBoxLayout;
    auto* column = new QVBoxLayout(m_controls);
    column->setContentsMargins({});
    column->addLayout(row);
    column->addWidget(m_seriesSettings);
    row->setSpacing(6);
    for (const auto& [list, name] :
         std::initializer_list<std::pair<QComboBox*, QString>>{{m_procedure, tr("Procedure")},
                                                               {m_arm, tr("Arm")},
                                                               {m_posture, tr("Posture")},
                                                               {m_cuff, tr("Cuff size")}}) {
        list->setAccessibleName(name);
        list->setMinimumWidth(70);
        // A mouse click does not take the focus, so Space still starts a reading afterwards.
        list->setFocusPolicy(Qt::TabFocus);
        row->addWidget(list);
        connect(list, &QComboBox::currentIndexChanged, this, &ProcedurePanel::updateControlsForProcedure);
        if (list == m_procedure) row->addWidget(m_minutes);
    }
    row->addStretch();
    row->addWidget(manualEntry);
    m_minutes->hide();
    m_seriesSettings->hide();
}

void ProcedurePanel::makeSeriesSettings(const clinical::ProcedurePlan& defaults)
{
    m_seriesSettings = new QWidget;
    auto* row = new QHBoxLayout(m_seriesSettings);
    row->setContentsMargins({});
    const auto addSpinBox = [row](const char* name, const QString& title, int least, int most, int value) {
        auto* box = new QSpinBox;
        box->setObjectName(QLatin1StringView(name));
        box->setAccessibleName(title);
        box->setRange(least, most);
        box->setValue(value);
        box->setButtonSymbols(QAbstractSpinBox::NoButtons);
        row->addWidget(makeLabel("muted", title));
        row->addWidget(box);
        row->addSpacing(10);
        return box;
    };
    constexpr int byGuideline = clinical::irregularSeriesLength - 1;
    m_seriesRest = addSpinBox("seriesRest", tr("Rest (min)"), 0, 30, static_cast<int>(defaults.seriesRest / 60));
    m_seriesLength = addSpinBox("seriesLength", tr("Readings"), byGuideline, clinical::longestSeries,
                                defaults.seriesLength.value_or(byGuideline));
    //: The number of readings in a series is that which the guideline asks for.
    m_seriesLength->setSpecialValueText(tr("Guideline"));
    m_seriesGap = addSpinBox("seriesGap", tr("Interval (min)"), 1, 10, static_cast<int>(defaults.seriesGap / 60));
    row->addStretch();
}

void ProcedurePanel::makeGuidanceRow()
{
    m_countdown->setObjectName("countdown");
    m_countdown->setAccessibleDescription(tr("Time until the next reading"));
    m_step->setObjectName("step");
    m_instruction->setObjectName("instruction");
    m_instruction->setWordWrap(true);
    auto* manualEntry = makeButton("typeInStep", tr("Manual entr&y…"), "small");
    //: Button: end the procedure.
    auto* end = makeButton("end", tr("End  (Esc)"), "small");
    connect(manualEntry, &QPushButton::clicked, this, &ProcedurePanel::manualEntryRequested);
    connect(end, &QPushButton::clicked, this, &ProcedurePanel::endRequested);

    auto* words = new QVBoxLayout;
    words->setSpacing(2);
    words->addWidget(m_step);
    words->addWidget(m_instruction);
    auto* row = new QHBoxLayout(m_guidanceRow);
    row->setContentsMargins({});
    row->setSpacing(10);
    row->addStrut(58);
    row->addWidget(m_countdown);
    row->addLayout(words, 1);
    row->addWidget(manualEntry);
    row->addWidget(end);
}

void ProcedurePanel::updateControlsForProcedure()
{
    using enum clinical::ProcedureKind;
    const clinical::ProcedureKind procedure = m_procedure->value();
    m_minutes->setVisible(procedure == Interval);
    m_seriesSettings->setVisible(procedure == OfficeSeries);
    m_posture->setVisible(procedure != OfficeSeries && procedure != Standing);
    emit selectionChanged();
}

void ProcedurePanel::resetForPatient(const records::PatientChart& chart)
{
    m_procedure->setSelectedValue(clinical::ProcedureKind::Single);
    m_arm->setSelectedValue(findPreferredArm(chart));
    m_posture->setSelectedValue(clinical::Posture::Sitting);
    const auto& arm = chart.patient.armCircumference;
    m_cuff->setSelectedValue(arm ? clinical::recommendedCuffSize(*arm) : std::nullopt);
}

clinical::ProcedurePlan ProcedurePanel::plan(clinical::Guideline scheme) const
{
    const int length = m_seriesLength->value();
    return {m_procedure->value(),
            scheme,
            m_arm->value(),
            m_posture->value(),
            60.0 * m_minutes->value(),
            length > m_seriesLength->minimum() ? std::optional(length) : std::nullopt,
            60.0 * m_seriesRest->value(),
            60.0 * m_seriesGap->value()};
}

void ProcedurePanel::showControls(ControlsState state, const Remark& remark)
{
    m_guidanceRow->hide();
    m_controls->setVisible(state != ControlsState::Hidden);
    m_vitalSigns->setVisible(state != ControlsState::Hidden);
    m_controls->setEnabled(state == ControlsState::Enabled);
    setStyleClass(*m_remark, remark.style);
    m_remark->setText(remark.text);
    m_remark->show();
    m_remarkButton->setText(remark.buttonText);
    m_remarkButton->setVisible(!remark.buttonText.isEmpty());
    m_remarkButton->setEnabled(state != ControlsState::Disabled);
    m_onRemarkClicked = remark.onClicked;
}

void ProcedurePanel::showGuidance(const ProcedureGuidance& guidance)
{
    for (QWidget* part : std::initializer_list<QWidget*>{m_controls, m_remark, m_remarkButton, m_vitalSigns})
        part->hide();
    m_guidanceRow->show();
    m_countdown->setText(guidance.countdown);
    m_countdown->setVisible(!guidance.countdown.isEmpty());
    m_step->setText(guidance.step);
    m_instruction->setText(guidance.instruction);
}

} // namespace sphygma::ui

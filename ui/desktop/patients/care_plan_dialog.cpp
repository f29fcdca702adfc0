#include "ui/desktop/patients/care_plan_dialog.h"

#include "ui/desktop/patients/patient_edit.h"
#include "ui/desktop/widgets/input_parsing.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/observation_formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

namespace sphygma::ui {

CarePlanDialog::CarePlanDialog(QWidget& parent, workflows::AppContext& app, const records::Patient& patient)
    : FormDialog(parent, tr("Flags, target and recall"), RecordFormatter::formatPatientIdentity(patient), tr("Save")),
      m_recall(addLineEdit("recall", tr("Recall date"), formatDateInput(patient.care.recall),
                           tr("When the next reading is due"))),
      m_target(addLineEdit("target", tr("Target (mmHg)"),
                           patient.care.target ? RecordFormatter::formatVitals(*patient.care.target) : QString(),
                           tr("e.g. 130/80"))),
      m_avoidArm(addChoice("avoidArm", tr("Do not use"), &RecordFormatter::displayName, patient.care.avoidArm,
                           tr("Either arm can be used"))),
      m_dueDate(addLineEdit("dueDate", tr("Pregnancy, due date"), formatDateInput(patient.care.dueDate),
                            tr("Empty if not pregnant"))),
      m_fibrillation(new QCheckBox(tr("Known atrial fibrillation")))
{
    const bool mayDecide = app.session.hasRight(records::Permission::ClinicalDecisions);
    const QDate today = app.clock.now().date();
    setContentWidth(520);
    m_fibrillation->setObjectName("atrialFibrillation");
    m_fibrillation->setChecked(patient.care.atrialFibrillation);
    addRow({}, m_fibrillation);
    m_spo2Scale = addChoice("spo2Scale", tr("SpO2 in NEWS2"), &ObservationFormatter::displayName,
                            std::optional(patient.care.spo2Scale));
    m_spo2Scale->setEnabled(mayDecide);
    addLimitFields(patient.care, adaptAlertLimits(app.session.preferences().limits, patient.groupOn(today)), mayDecide);
    auto* reason = addReasonField();

    openToSave(
        app,
        [this, patient, reason, today, edit = std::make_shared<PatientEdit>(patient)]() -> workflows::DatabaseChange {
            records::Patient edited = patient;
            edited.care = enteredPlan(today);
            return [edit, edited, why = reason->text()](records::Records& records) {
                return edit->save(records, edited, why);
            };
        });
}

void CarePlanDialog::addLimitFields(const records::CarePlan& care, const clinical::AlertLimits& defaults,
                                    bool isEnabled)
{
    auto* box = new QWidget;
    auto* grid = new QGridLayout(box);
    grid->setContentsMargins({});
    const QStringList rows{tr("Systolic"), tr("Diastolic"), tr("Pulse")};
    //: Column titles above the lower and the upper alert limits.
    const QStringList columns{tr("Alert at or below"), tr("Alert at or above")};
    for (int column = 0; column < columns.size(); ++column)
        grid->addWidget(makeLabel("small", columns[column]), 0, column + 1);
    for (const auto limit : enumValues<clinical::VitalLimit>()) {
        const int row = static_cast<int>(limit) / 2;
        const int column = isUpper(limit) ? 1 : 0;
        auto* line =
            m_limits.emplace_back(new QLineEdit(formatNumberInput(care.alertLimits.at(std::to_underlying(limit)))));
        line->setObjectName(QString::fromLatin1(toString(limit)));
        line->setAccessibleName(rows[row] + u' ' + columns[column]);
        line->setPlaceholderText(QString::number(defaults[limit]));
        if (column == 0) grid->addWidget(makeLabel("muted", rows[row]), row + 1, 0);
        grid->addWidget(line, row + 1, column + 1);
    }
    box->setEnabled(isEnabled);
    addRow({}, box);
}

records::CarePlan CarePlanDialog::enteredPlan(QDate today)
{
    records::CarePlan care;
    care.recall = unwrapField(*m_recall, parseOptionalDateInput(m_recall->text()));
    if (!m_target->text().trimmed().isEmpty())
        care.target = unwrapField(*m_target, clinical::parsePressure(m_target->text().toStdString()));
    unwrapField(*m_target, checkCarePlan(care, today));
    care.avoidArm = m_avoidArm->selectedValue();
    care.dueDate = unwrapField(*m_dueDate, parseOptionalDateInput(m_dueDate->text()));
    unwrapField(*m_dueDate, checkCarePlan(care, today));
    care.atrialFibrillation = m_fibrillation->isChecked();
    care.spo2Scale = m_spo2Scale->value();
    for (std::size_t i = 0; QLineEdit * line : m_limits)
        care.alertLimits.at(i++) =
            //: Subject of the sentence "%1 must be between %2 and %3."
            unwrapField(*line, parseIntegerInRange(line->text(), 0, 300, Message::tr("An alert limit")));
    return care;
}

} // namespace sphygma::ui

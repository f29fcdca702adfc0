#include "ui/desktop/patients/observation_fields.h"

#include "app/workflows/measurement/spot_oximetry.h"
#include "ui/desktop/widgets/input_parsing.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/observation_formatter.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace sphygma::ui {

ObservationFields::ObservationFields(FormDialog& dialog, const clinical::Observations& initial)
    : m_dialog(dialog),
      m_initial(initial),
      m_consciousness(new EnumComboBox<clinical::Consciousness>("consciousness", &ObservationFormatter::displayName,
                                                                tr("Not assessed"))),
      m_oxygen(new QCheckBox(tr("On oxygen")))
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    const auto addCell = [grid](int row, int column, const QString& title, QWidget* field) {
        QLabel* label = makeLabel("small", title);
        label->setBuddy(field);
        field->setAccessibleName(title);
        grid->addWidget(label, 2 * row, column);
        grid->addWidget(field, 2 * row + 1, column);
    };
    const auto addNumber = [&](int row, int column, const char* name, const QString& title, Member member) {
        auto* line = new QLineEdit(formatNumberInput(initial.*member));
        line->setObjectName(QLatin1StringView(name));
        line->setFixedWidth(100);
        m_numbers.emplace_back(member, line);
        addCell(row, column, title, line);
    };
    addNumber(0, 0, "spo2", tr("SpO2 (%)"), &clinical::Observations::spo2);
    addNumber(0, 1, "respiratoryRate", tr("Breaths/min"), &clinical::Observations::respiratoryRate);
    //: Short label: the body temperature.
    addNumber(0, 2, "temperature", tr("Temp. (°C)"), &clinical::Observations::temperature);
    addCell(0, 3, tr("Consciousness"), m_consciousness);
    grid->addWidget(m_oxygen, 3, 0);
    addNumber(1, 1, "bodyWeight", tr("Weight (kg)"), &clinical::Observations::weight);
    addNumber(1, 2, "bodyHeight", tr("Height (cm)"), &clinical::Observations::height);
    m_consciousness->setSelectedValue(initial.consciousness);
    m_oxygen->setObjectName("oxygen");
    m_oxygen->setChecked(initial.onOxygen);
    setFocusProxy(m_numbers.front().second);
    dialog.addRow({}, this);
}

void ObservationFields::offerOximeter(workflows::AppContext& app, const QString& acquisitionUnit)
{
    // The value is not entered by itself, because the sensor may still be on another patient's finger.
    auto* button = makeButton("takeSpo2", {}, "small");
    button->setAutoDefault(false);
    button->setFocusPolicy(Qt::NoFocus);
    button->hide();
    qobject_cast<QGridLayout*>(layout())->addWidget(button, 3, 3);

    auto* oximetry = new workflows::SpotOximetry(app, acquisitionUnit, this);
    connect(oximetry, &workflows::SpotOximetry::updated, button, [oximetry, button] {
        const auto spo2 = oximetry->spo2();
        button->setVisible(spo2.has_value());
        if (spo2) button->setText(tr("Use &oximeter: %1 %").arg(Formatter::number(*spo2)));
    });
    connect(button, &QPushButton::clicked, this, [this, oximetry] {
        if (const auto spo2 = oximetry->spo2()) m_numbers.front().second->setText(formatNumberInput(spo2));
    });
}

clinical::Observations ObservationFields::entered() const
{
    clinical::Observations observed;
    observed.onOxygen = m_oxygen->isChecked();
    observed.consciousness = m_consciousness->selectedValue();
    for (const auto& [member, line] : m_numbers) {
        observed.*member = line->text() == formatNumberInput(m_initial.*member)
                               ? m_initial.*member
                               : m_dialog.unwrapField(*line, parseNumberInput(line->text()));
        m_dialog.unwrapField(*line, checkObservations(observed));
    }
    return observed;
}

} // namespace sphygma::ui

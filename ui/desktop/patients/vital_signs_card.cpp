#include "ui/desktop/patients/vital_signs_card.h"

#include "ui/desktop/plots/figure_view.h"

#include <QComboBox>

namespace sphygma::ui {

VitalSignsCard::VitalSignsCard(JobPool& pool) : PlotCard(pool), m_choice(new QComboBox)
{
    m_choice->setObjectName("vitalSign");
    m_choice->setAccessibleName(tr("Vital signs"));
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    addControl(m_choice);
    connect(m_choice, &QComboBox::activated, this, &VitalSignsCard::showChosenPanel);
}

void VitalSignsCard::showVitalSigns(Figure figure)
{
    m_figure = std::move(figure);
    QStringList titles;
    for (const ui::Panel& panel : m_figure.panels)
        titles.append(panel.title);
    const QString chosen = m_choice->currentText();
    m_choice->clear();
    m_choice->addItems(titles);
    m_choice->setCurrentText(chosen);
    m_choice->setVisible(!titles.isEmpty());
    setExportable(!titles.isEmpty());
    setHint(titles.isEmpty() ? tr("No vital signs in this period. Press F4 to enter them.") : QString());
    showChosenPanel();
}

void VitalSignsCard::showChosenPanel()
{
    Figure figure = m_figure;
    std::erase_if(figure.panels, [this](const ui::Panel& panel) { return panel.title != m_choice->currentText(); });
    view().showFigure(std::move(figure));
}

} // namespace sphygma::ui

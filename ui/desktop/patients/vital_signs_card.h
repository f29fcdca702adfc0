#pragma once

#include "ui/desktop/plots/plot_card.h"
#include "ui/presentation/figures/figure.h"

class QComboBox;

namespace sphygma::ui {

/// Plots the trend of one vital sign, which the user chooses from those that were recorded.
class VitalSignsCard : public PlotCard {
    Q_OBJECT

public:
    explicit VitalSignsCard(JobPool& pool);

    /// `figure` has a panel for each vital sign.
    void showVitalSigns(Figure figure);

private:
    void showChosenPanel();

    QComboBox* m_choice;
    Figure m_figure;
};

} // namespace sphygma::ui

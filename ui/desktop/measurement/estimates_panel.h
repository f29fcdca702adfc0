#pragma once

#include "core/cuff/estimation.h"

#include <QFrame>

class QLabel;
class QTableView;

namespace sphygma::ui {

class EstimatesModel;

/// Lists how a reading was found. Choosing a row asks for its point to be shown.
class EstimatesPanel : public QFrame {
    Q_OBJECT

public:
    EstimatesPanel();

    /// Null shows no numbers: the estimates behind a refusal are no pressures.
    void showEstimation(const cuff::Estimation* estimation);
    std::optional<cuff::Estimate> chosen() const;

signals:
    void choiceChanged();

private:
    EstimatesModel* m_model;
    QTableView* m_table;
    QLabel* m_placeholder;
};

} // namespace sphygma::ui

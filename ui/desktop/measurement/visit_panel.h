#pragma once

#include "app/records/readings/patient_chart.h"

#include <QFrame>

namespace sphygma::ui {

class TextTable;

/// Lists today's office readings, with the average of each series, above the results of the previous visits.
class VisitPanel : public QFrame {
    Q_OBJECT

public:
    VisitPanel();

    /// `chart` is null if no patient is open.
    void showChart(const records::PatientChart* chart);

private:
    TextTable* m_today;
    TextTable* m_previous;
};

} // namespace sphygma::ui

#pragma once

#include "ui/presentation/text/finding_formatter.h"
#include "ui/presentation/text/pressure_summary.h"

#include <QFrame>

class QLabel;

namespace sphygma::ui {

/// A tile above the trend plot that shows one summary blood pressure, such as the last reading or the home average,
/// with its category.
class SummaryTile : public QFrame {
public:
    explicit SummaryTile(const char* name);

    void setSummary(const PressureSummary& headline);

private:
    QLabel* m_caption;
    QLabel* m_pressure;
    QLabel* m_detail;
    QLabel* m_category;
    QLabel* m_limits;
};

} // namespace sphygma::ui

#pragma once

#include "app/workflows/monitoring/live_monitor.h"
#include "ui/desktop/widgets/choice.h"
#include "ui/desktop/widgets/tabs.h"
#include "ui/presentation/figures/pulse_figures.h"

namespace sphygma::ui {

class FigureView;
class PlotCard;
class TextTable;

/// Beside the sweep: one beat taken apart, the trends, all derived values, and paced breathing. Only the tab in sight
/// is renewed.
class PulseTabs : public Tabs {
    Q_OBJECT

public:
    PulseTabs(workflows::AppContext& app, workflows::LiveMonitor& monitor);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void follow();
    void renew();
    void showTrend();

    workflows::AppContext& m_app;
    workflows::LiveMonitor& m_monitor;
    FigureView* m_beat;
    FigureView* m_spectrum;
    PlotCard* m_trend;
    Choice<PulseTrend>* m_trendChoice;
    TextTable* m_values;
    std::optional<Seconds> m_trendEnd;
};

} // namespace sphygma::ui

#pragma once

#include "app/workflows/monitoring/live_monitor.h"
#include "ui/desktop/widgets/enum_combo_box.h"
#include "ui/desktop/widgets/tab_widget.h"
#include "ui/presentation/figures/pulse_wave_plots.h"

namespace sphygma::ui {

class FigureView;
class PlotCard;
class TextTable;

/// The tabs beside the live sweep: the decomposition of one pulse wave, the trends, the derived values, and paced
/// breathing. Only the visible tab is updated.
class PulseWaveTabs : public TabWidget {
    Q_OBJECT

public:
    PulseWaveTabs(workflows::AppContext& app, workflows::LiveMonitor& monitor);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void updateVisibleTab();
    void forceUpdate();
    void updateTrend();

    workflows::AppContext& m_app;
    workflows::LiveMonitor& m_monitor;
    FigureView* m_beat;
    FigureView* m_spectrum;
    PlotCard* m_trend;
    EnumComboBox<PulseTrend>* m_trendChoice;
    TextTable* m_values;
    std::optional<Seconds> m_trendEnd;
};

} // namespace sphygma::ui

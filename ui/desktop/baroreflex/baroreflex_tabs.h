#pragma once

#include "ui/desktop/baroreflex/baroreflex_study_model.h"
#include "ui/desktop/widgets/tab_widget.h"

class QPlainTextEdit;

namespace sphygma::ui {

class EcgStripList;
class PlotCard;

/// The tabs that show the plots of a baroreflex analysis, and its data quality, parameters and methods.
class BaroreflexTabs : public TabWidget {
    Q_OBJECT

public:
    BaroreflexTabs(workflows::AppContext& app, BaroreflexStudyModel& model);

    /// `heading` is printed on exported plots.
    void showPlots(const QString& heading);

signals:
    void beatClicked(sphygma::Seconds time);

private:
    void connectClicks();
    void openNearestVisit(double days);
    QString formatDetails() const;

    BaroreflexStudyModel& m_model;
    PlotCard* m_response;
    PlotCard* m_visits;
    PlotCard* m_trends;
    PlotCard* m_spectrum;
    PlotCard* m_poincare;
    PlotCard* m_sequences;
    PlotCard* m_transferFunction;
    EcgStripList* m_strips;
    QPlainTextEdit* m_details;
};

} // namespace sphygma::ui

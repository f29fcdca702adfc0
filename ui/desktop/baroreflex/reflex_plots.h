#pragma once

#include "ui/desktop/baroreflex/reflex_case.h"
#include "ui/desktop/widgets/tabs.h"

class QPlainTextEdit;

namespace sphygma::ui {

class PlotCard;

/// The plots behind an assessment, and its small print, in tabs.
class ReflexPlots : public Tabs {
    Q_OBJECT

public:
    ReflexPlots(workflows::AppContext& app, ReflexCase& open);

    /// `heading` stands on what is exported.
    void showPlots(const QString& heading);

signals:
    void beatChosen(sphygma::Seconds time);

private:
    void connectClicks();
    void openVisitAt(double days);
    QString smallPrint() const;

    ReflexCase& m_case;
    PlotCard* m_response;
    PlotCard* m_visits;
    PlotCard* m_trends;
    PlotCard* m_spectrum;
    PlotCard* m_poincare;
    QPlainTextEdit* m_details;
};

} // namespace sphygma::ui

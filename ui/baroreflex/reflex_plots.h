#pragma once

#include "ui/baroreflex/reflex_case.h"
#include "ui/look/palette.h"
#include "ui/plots/figure.h"

#include <QWidget>

class QButtonGroup;
class QPlainTextEdit;
class QStackedWidget;

namespace sphygma::ui {

class PlotCard;

/// The plots behind an assessment, and its small print, in tabs.
class ReflexPlots : public QWidget {
    Q_OBJECT

public:
    ReflexPlots(JobPool& pool, Desk& desk, ReflexCase& open);

    /// `heading` stands on what is exported.
    void showPlots(const QString& heading);
    void setTheme(Theme theme);

signals:
    void beatChosen(sphygma::Seconds time);

private:
    void addTab(const char* name, const QString& title, std::initializer_list<std::pair<QWidget*, int>> parts);
    void connectClicks();
    void openVisitAt(double days);
    QString smallPrint() const;

    ReflexCase& m_case;
    QButtonGroup* m_tabs;
    QStackedWidget* m_pages;
    PlotCard* m_response;
    PlotCard* m_visits;
    PlotCard* m_trends;
    PlotCard* m_spectrum;
    PlotCard* m_poincare;
    QPlainTextEdit* m_details;
};

} // namespace sphygma::ui

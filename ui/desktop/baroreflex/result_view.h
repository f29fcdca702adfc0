#pragma once

#include "ui/desktop/baroreflex/reflex_case.h"
#include "ui/desktop/widgets/heading.h"

#include <QWidget>

class QLabel;
class QMenu;
class QPushButton;

namespace sphygma::ui {

class FindingCard;
class IndexTile;
class ReflexPlots;
class StudyFiles;
class TextTable;

/// An assessment: the index, the plots and figures behind it, and the finding.
class ResultView : public QWidget {
    Q_OBJECT

public:
    ResultView(workflows::AppContext& app, ReflexCase& open);

    /// Whose it is. Something must be open.
    Heading heading() const;

signals:
    void beatChosen(sphygma::Seconds time);

private:
    enum class Step : std::uint8_t { Sign, Report };

    QWidget* makeIndexCard();
    void fillMenu(QMenu& menu);
    Step nextStep() const;
    void takeNextStep();
    void showFinding();
    void follow();
    void showAssessment();
    QStringList cautions() const;

    workflows::AppContext& m_app;
    ReflexCase& m_case;
    StudyFiles* m_files;
    std::array<IndexTile*, 2> m_tiles;
    QLabel* m_circumstances;
    QLabel* m_cautions;
    QPushButton* m_next;
    QPushButton* m_options;
    QPushButton* m_more;
    ReflexPlots* m_plots;
    TextTable* m_figures;
    FindingCard* m_finding;
    std::shared_ptr<const baroreflex::Assessment> m_shown;
};

} // namespace sphygma::ui

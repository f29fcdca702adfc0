#pragma once

#include "ui/desktop/baroreflex/baroreflex_study_model.h"
#include "ui/desktop/widgets/heading.h"

#include <QWidget>

class QLabel;
class QMenu;
class QPushButton;

namespace sphygma::ui {

class InterpretationCard;
class IndexTile;
class BaroreflexTabs;
class BaroreflexExporter;
class TextTable;

/// Shows the result of a baroreflex analysis: the baroreflex sensitivity, the supporting plots and parameters, and the
/// physician's interpretation.
class BaroreflexResultView : public QWidget {
    Q_OBJECT

public:
    BaroreflexResultView(workflows::AppContext& app, BaroreflexStudyModel& model);

    /// Returns the heading that names the patient or the file. A study or file must be open.
    Heading heading() const;

signals:
    void beatClicked(sphygma::Seconds time);

private:
    enum class PrimaryAction : std::uint8_t { Sign, SaveReport };

    QWidget* makeIndexCard();
    void fillMenu(QMenu& menu);
    PrimaryAction primaryAction() const;
    void signOrSaveReport();
    void updateInterpretation();
    void updateFromModel();
    void showAssessment();
    QStringList collectWarnings() const;

    workflows::AppContext& m_app;
    BaroreflexStudyModel& m_model;
    BaroreflexExporter* m_exporter;
    std::array<IndexTile*, 2> m_tiles;
    QLabel* m_conditions;
    QLabel* m_urgentFindings;
    QLabel* m_warnings;
    QPushButton* m_primaryButton;
    QPushButton* m_intervalsButton;
    QPushButton* m_optionsButton;
    QPushButton* m_moreButton;
    BaroreflexTabs* m_plots;
    TextTable* m_parameterTable;
    InterpretationCard* m_interpretation;
    std::shared_ptr<const baroreflex::BaroreflexAssessment> m_shownAssessment;
};

} // namespace sphygma::ui

#pragma once

#include "app/records/readings/patient_chart.h"
#include "ui/desktop/widgets/enum_combo_box.h"
#include "ui/presentation/text/procedure_formatter.h"

#include <QFrame>

class QLabel;
class QPushButton;
class QSpinBox;

namespace sphygma::ui {

/// The panel in which the user selects the measurement procedure, arm, posture and cuff size for the current patient.
/// During a procedure it shows the next step, and afterwards a remark on the result.
class ProcedurePanel : public QFrame {
    Q_OBJECT

public:
    /// `seriesDefaults` gives the initial settings of the office series.
    explicit ProcedurePanel(const clinical::ProcedurePlan& seriesDefaults);

    /// Selects the defaults for this patient: a single seated reading on the usual arm, with the cuff size that fits.
    void resetForPatient(const records::PatientChart& chart);
    void setArm(std::optional<clinical::Arm> arm) { m_arm->setSelectedValue(arm); }
    /// Shows the other vital signs of the displayed reading. An empty text hides their line.
    void showObservations(const QString& text, const char* style);
    void setCuffSize(std::optional<clinical::CuffSize> cuff) { m_cuff->setSelectedValue(cuff); }
    clinical::ProcedurePlan plan(clinical::Guideline scheme) const;
    std::optional<clinical::CuffSize> cuffSize() const { return m_cuff->selectedValue(); }

    enum class ControlsState : std::uint8_t { Hidden, Disabled, Enabled };
    /// A line of text below the controls, with an optional button.
    struct Remark {
        QString text;
        const char* style = "muted";
        /// The label of a button beside the text. There is no button if it is empty.
        QString buttonText = QStringLiteral("");
        std::function<void()> onClicked = nullptr;
    };
    void showControls(ControlsState state, const Remark& remark);
    void showGuidance(const ProcedureGuidance& guidance);

signals:
    void selectionChanged();
    void manualEntryRequested();
    void vitalSignsRequested();
    void endRequested();

private:
    void makeControls(const clinical::ProcedurePlan& seriesDefaults);
    void makeSeriesSettings(const clinical::ProcedurePlan& defaults);
    void makeGuidanceRow();
    void updateControlsForProcedure();

    QWidget* m_controls;
    EnumComboBox<clinical::ProcedureKind>* m_procedure;
    EnumComboBox<clinical::Arm>* m_arm;
    EnumComboBox<clinical::Posture>* m_posture;
    EnumComboBox<clinical::CuffSize>* m_cuff;
    QSpinBox* m_minutes;
    QWidget* m_seriesSettings = nullptr;
    QSpinBox* m_seriesRest = nullptr;
    QSpinBox* m_seriesLength = nullptr;
    QSpinBox* m_seriesGap = nullptr;

    QWidget* m_guidanceRow;
    QLabel* m_countdown;
    QLabel* m_step;
    QLabel* m_instruction;

    QLabel* m_remark;
    QPushButton* m_remarkButton;
    QPushButton* m_vitalSigns;
    QLabel* m_observations;
    std::function<void()> m_onRemarkClicked;
};

} // namespace sphygma::ui

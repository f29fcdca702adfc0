#pragma once

#include "app/workflows/measurement/spot_measurement.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/measurement/procedure_panel.h"
#include "ui/desktop/measurement/reading_card.h"

namespace sphygma::ui {

/// Holds the reading that the Measure page displays. It shows its category, whether it is saved and the next step of a
/// procedure, and opens the dialogs that enter, assign or amend a reading.
class ReadingController : public QObject {
    Q_OBJECT

public:
    ReadingController(workflows::AppContext& app, const LocalSettings& settings,
                      workflows::SpotMeasurement& measurement, ReadingCard& card, ProcedurePanel& panel);

    /// Returns the plan for the current patient with the procedure that is selected in the panel.
    workflows::SeriesPlan selectedPlan() const;
    /// Returns the action of the primary button while the cuff is idle, or nothing if no patient is open.
    std::optional<ReadingCard::Action> idleAction(bool deviceReady) const;
    void openManualEntry();
    /// Adds the other vital signs to a pressure of the last 15 minutes. Without one, it opens the manual entry.
    void openVitalSigns();

    bool hasReading() const { return m_displayed.has_value(); }
    /// Returns the patient and the time of the reading, as a heading for exported plots.
    QString caption() const;
    /// Call this when the card no longer shows a reading.
    void clear();
    /// Makes the reading that the cuff has just taken the displayed one.
    void showMeasured(const records::NewReading& entry);
    /// Shows a reading from the patient's record on the card.
    void showStored(const records::Reading& reading);
    /// Accepts a new analysis of the stored reading's waveform. If its result differs, it is offered as an amendment.
    void setReanalysis(const cuff::CuffAnalysis& analysis, const std::optional<cuff::Profile>& profile);
    void refresh();
    /// True if the displayed reading was taken with no patient open and has not been assigned to one.
    bool hasUnassignedReading() const { return m_unassigned.has_value(); }

signals:
    /// Emitted when the displayed reading is replaced by a manual entry, or has been moved to another patient.
    void readingInvalidated();

protected:
    /// Pauses a procedure while the manual entry dialog is visible, because someone is then measuring on the arm. The
    /// lock screen hides that dialog, so unattended readings continue.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void onPatientChanged();
    void onChartChanged();
    void displayReading(const records::Reading& reading);
    void updateCategoryAndSaveState();
    ProcedurePanel::Remark makeRemark();
    ProcedurePanel::Remark makeReanalysisRemark(const records::Reading& reading);
    void askForPatient();
    void confirmAssignment(const records::Patient& patient, const records::NewReading& entry);
    std::vector<clinical::LimitViolation> findUnassignedBreaches(const records::Reading& reading) const;
    void confirmAmendment();

    workflows::AppContext& m_app;
    const LocalSettings& m_settings;
    workflows::SpotMeasurement& m_measurement;
    ReadingCard& m_card;
    ProcedurePanel& m_panel;
    /// The reading on the card.
    std::optional<records::Reading> m_displayed;
    /// The displayed reading and its waveform, kept until it is assigned to a patient.
    std::optional<records::NewReading> m_unassigned;
    /// The result of analysing the displayed reading's stored waveform again.
    std::optional<records::Reading> m_reanalysed;
    std::optional<cuff::Profile> m_reanalysisProfile;
    std::optional<Centimetres> m_armCircumference;
    std::optional<clinical::Arm> m_avoidedArm;
    bool m_isSaved = false;
    bool m_isFromRecord = false;
};

} // namespace sphygma::ui

#pragma once

#include "app/workflows/measurement/spot_measurement.h"
#include "ui/desktop/measurement/reading_card.h"
#include "ui/desktop/measurement/round_panel.h"

namespace sphygma::ui {

/// Shows on the Measure page whether the displayed reading is saved, its category, and the next step of a procedure.
/// It also opens the dialogs that assign or amend a reading.
class ReadingController : public QObject {
    Q_OBJECT

public:
    ReadingController(workflows::AppContext& app, workflows::SpotMeasurement& measurement, ReadingCard& card,
                      RoundPanel& panel);

    /// The procedure that is chosen in the panel, for the open patient.
    workflows::SeriesPlan chosenPlan() const;
    /// What the primary button is for while the cuff is at rest. None if no patient is open.
    std::optional<ReadingCard::Action> action(bool deviceReady) const;
    void typeIn();

    bool hasReading() const { return m_shown.has_value(); }
    /// For exported curves: whose reading it is, and of when.
    QString caption() const;
    /// The card no longer shows a reading.
    void clear();
    /// Puts the reading that the cuff has just taken on the card.
    void showMeasured(const records::NewReading& entry);
    /// Puts a reading from the records on the card.
    void showStored(const records::Reading& reading);
    /// Of the stored reading's waveform. If it gives other numbers, they are offered as an amendment.
    void takeAnalysis(const cuff::Analysis& analysis, const std::optional<cuff::Profile>& profile);
    void refresh();
    /// It was taken with no patient open, and nobody has been given it.
    bool hasOwnerless() const { return m_ownerless.has_value(); }

signals:
    /// What the page shows has been replaced by a typed reading, or moved to another patient.
    void outdated();

protected:
    /// Pauses a procedure while the dialog for a manual reading is visible, because somebody is then using the arm.
    /// The lock screen hides that dialog, so unattended readings go on.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void followPatient();
    void followChart();
    void showNumbers(const records::Reading& reading);
    void showState();
    RoundPanel::Remark remark();
    RoundPanel::Remark remarkOnStored(const records::Reading& reading);
    void askForOwner();
    void offerTo(const records::Patient& patient, const records::NewReading& fresh);
    QString breachesIn(const records::NewReading& fresh) const;
    void askToAmend();

    workflows::AppContext& m_app;
    workflows::SpotMeasurement& m_measurement;
    ReadingCard& m_card;
    RoundPanel& m_panel;
    /// The reading on the card.
    std::optional<records::Reading> m_shown;
    /// The displayed reading and its waveform, kept until it is assigned to a patient.
    std::optional<records::NewReading> m_ownerless;
    /// The result of analysing the displayed reading's stored waveform again.
    std::optional<records::Reading> m_analysed;
    std::optional<cuff::Profile> m_analysedWith;
    std::optional<Centimetres> m_armSize;
    bool m_saved = false;
    bool m_stored = false;
};

} // namespace sphygma::ui

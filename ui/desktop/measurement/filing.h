#pragma once

#include "device/station/outcome.h"
#include "ui/desktop/measurement/reading_card.h"
#include "ui/desktop/measurement/round.h"
#include "ui/desktop/measurement/round_panel.h"

namespace sphygma::ui {

/// The patient's side of the Measure page: whose the reading on the card is, its category, whether it is saved, and
/// what comes next.
class Filing : public QObject {
    Q_OBJECT

public:
    Filing(Desk& desk, ReadingCard& card, RoundPanel& panel);

    Round& round() { return m_round; }
    /// Begins the chosen procedure, or goes on with it. It needs an open patient.
    void advance();
    /// One reading, whatever procedure is chosen. It needs an open patient too.
    void beginSingle(clinical::Posture posture);
    /// What the primary button is for while the cuff is at rest. None if no patient is open.
    std::optional<ReadingCard::Action> action(bool deviceReady) const;
    void typeIn();

    bool hasReading() const { return m_shown.has_value(); }
    const std::optional<records::Reading>& reading() const { return m_shown; }
    /// For exported curves: whose reading it is, and of when.
    QString caption() const;
    /// The card no longer shows a reading.
    void clear();
    void takeOutcome(const device::Outcome& outcome, const QString& address,
                     const std::optional<cuff::Profile>& profile);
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

    Desk& m_desk;
    ReadingCard& m_card;
    RoundPanel& m_panel;
    Round m_round;
    /// The reading on the card.
    std::optional<records::Reading> m_shown;
    /// It, with its waveform, if it was taken with no patient open.
    std::optional<records::NewReading> m_ownerless;
    /// It, if it is from the records, as it comes out of a new analysis.
    std::optional<records::Reading> m_analysed;
    std::optional<cuff::Profile> m_analysedWith;
    std::optional<Centimetres> m_armSize;
    bool m_saved = false;
    bool m_stored = false;
};

} // namespace sphygma::ui

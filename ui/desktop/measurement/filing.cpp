#include "ui/desktop/measurement/filing.h"

#include "app/records/readings/corrections.h"
#include "app/workflows/measurement/entry.h"
#include "ui/desktop/desk/form_dialog.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/patients/reading_dialogs.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/finding_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QLineEdit>

namespace sphygma::ui {

Filing::Filing(Desk& desk, ReadingCard& card, RoundPanel& panel)
    : m_desk(desk), m_card(card), m_panel(panel), m_round(desk)
{
    connect(&desk, &Desk::patientChanged, this, &Filing::followPatient);
    connect(&desk, &Desk::chartChanged, this, &Filing::followChart);
    connect(&panel, &RoundPanel::typeInRequested, this, &Filing::typeIn);
    connect(&desk.saves(), &SaveQueue::changed, this, &Filing::refresh);
    connect(&desk.saves(), &SaveQueue::saved, this, [this](const QUuid& uid) {
        if (m_shown && m_shown->uid == uid) m_saved = true;
    });
}

void Filing::followPatient()
{
    const auto ownerless = m_ownerless;
    m_round.reset();
    clear();
    if (!m_desk.chart()) return;
    if (ownerless) offerTo(m_desk.chart()->patient, *ownerless);
    m_armSize = m_desk.chart()->patient.armCircumference;
    m_panel.resetFor(*m_desk.chart());
}

/// The card must not contradict a correction that was made elsewhere.
void Filing::followChart()
{
    const auto chart = m_desk.chart();
    if (chart && std::exchange(m_armSize, chart->patient.armCircumference) != chart->patient.armCircumference &&
        m_armSize)
        m_panel.chooseCuff(clinical::cuffFor(*m_armSize));
    if (chart) m_round.follow(*chart);
    if (chart && m_shown && m_saved) {
        const auto now = std::ranges::find(chart->readings, m_shown->uid, &records::Reading::uid);
        if (now == chart->readings.end()) {
            // A chart that was loaded before the save does not hold it yet.
            if (m_shown->key != records::ReadingKey{}) emit outdated();
        } else if (now->status == records::Status::Amended || now->status == records::Status::EnteredInError) {
            m_stored = true;
            showNumbers(*now);
        } else {
            m_shown = *now;
        }
    }
    refresh();
}

void Filing::beginSingle(clinical::Posture posture)
{
    clinical::ProcedurePlan plan = m_panel.plan(m_desk.preferences().scheme);
    plan.procedure = clinical::Procedure::Single;
    plan.posture = posture;
    m_round.begin(plan, m_panel.cuff());
}

void Filing::advance()
{
    if (m_round.schedule() != nullptr)
        m_round.proceed();
    else
        m_round.begin(m_panel.plan(m_desk.preferences().scheme), m_panel.cuff());
}

std::optional<ReadingCard::Action> Filing::action(bool deviceReady) const
{
    using enum ReadingCard::Action;
    using State = clinical::Schedule::State;
    if (!m_desk.chart()) return std::nullopt;
    const clinical::Schedule* schedule = m_round.schedule();
    if (schedule == nullptr)
        return deviceReady || m_panel.plan({}).procedure != clinical::Procedure::Single ? Start : TypeIn;
    if (schedule->state() == State::AwaitingCue) return Continue;
    if (!deviceReady) return TypeIn;
    return schedule->state() == State::AwaitingRepeat ? Repeat : MeasureNow;
}

void Filing::typeIn()
{
    const auto chart = m_desk.chart();
    if (!chart) return;
    records::Reading circumstances = m_round.circumstances();
    if (m_round.schedule() == nullptr) {
        const clinical::ProcedurePlan plan = m_panel.plan({});
        circumstances.patient = chart->patient.key;
        circumstances.arm = plan.arm;
        circumstances.posture = plan.posture;
        circumstances.cuff = m_panel.cuff();
    }
    ReadingDialogs::typeIn(m_panel, m_desk, chart->patient, circumstances, [this, chart](records::Reading reading) {
        records::NewReading fresh{std::move(reading), {}};
        fresh.reading.uid = fresh.uid;
        fresh.reading.simulated = chart->preferences.demo;
        if (!m_desk.chart() || m_desk.chart()->patient.key != chart->patient.key) {
            m_desk.saves().add(chart->patient, std::move(fresh));
            return;
        }
        const clinical::Schedule* schedule = m_round.schedule();
        if (schedule == nullptr) m_round.reset();
        if (schedule == nullptr || schedule->state() != clinical::Schedule::State::Measuring) {
            emit outdated();
            showNumbers(fresh.reading);
        }
        m_round.addTyped(std::move(fresh));
    });
}

QString Filing::caption() const
{
    if (!m_desk.chart() || !m_shown) return {};
    return Wording::row({RecordWording::identityOf(m_desk.chart()->patient), RecordWording::of(m_shown->at)});
}

void Filing::clear()
{
    m_shown.reset();
    m_ownerless.reset();
    m_analysed.reset();
    m_saved = m_stored = false;
    refresh();
}

void Filing::takeOutcome(const device::Outcome& outcome, const QString& address,
                         const std::optional<cuff::Profile>& profile)
{
    const bool owned = m_round.schedule() != nullptr;
    records::Reading circumstances = m_round.circumstances();
    if (!owned) circumstances.cuff.reset();
    circumstances.at = m_desk.clock().now();
    auto fresh = entryOf(outcome, std::move(circumstances), address, profile);
    if (fresh) {
        fresh->reading.uid = fresh->uid;
        m_shown = fresh->reading;
        if (!owned && fresh->reading.vitals) m_ownerless = fresh;
    }
    m_round.endReading(fresh);
    refresh();
}

void Filing::showStored(const records::Reading& reading)
{
    m_saved = m_stored = true;
    m_analysed.reset();
    showNumbers(reading);
    refresh();
}

void Filing::takeAnalysis(const cuff::Analysis& analysis, const std::optional<cuff::Profile>& profile)
{
    if (!m_shown) return;
    m_analysed = device::withAnalysis(*m_shown, analysis);
    m_analysedWith = profile;
    refresh();
}

void Filing::showNumbers(const records::Reading& reading)
{
    m_shown = reading;
    m_card.showRecord(reading, m_desk.preferences());
}

void Filing::refresh()
{
    showState();
    const clinical::Schedule* schedule = m_round.schedule();
    m_panel.setVisible(m_desk.may(records::Right::Care));
    if (schedule != nullptr && schedule->plan().procedure != clinical::Procedure::Single) {
        m_panel.showGuidance(RoundWording::of(*schedule, m_desk.clock().elapsed()));
        return;
    }
    using enum RoundPanel::Choices;
    const auto choices = m_desk.isMeasuring() ? Fixed : Open;
    m_panel.showChoices(m_desk.chart() ? choices : Hidden, remark());
}

void Filing::showState()
{
    const auto& chart = m_desk.chart();
    m_card.showCategory(m_shown && chart ? categoryOf(*m_shown, chart->patient, m_desk.preferences()) : std::nullopt,
                        m_shown ? findBreaches(*m_shown, m_desk.preferences().limits)
                                : std::vector<clinical::Breach>());
    const SaveQueue::Entry* waiting = m_shown ? m_desk.saves().find(m_shown->uid) : nullptr;
    if (!m_shown || m_stored || !m_desk.may(records::Right::Care))
        m_card.showSaving({}, "good");
    else if (m_saved)
        m_card.showSaving(tr("Saved"), "good");
    else if (waiting != nullptr && !waiting->problem)
        m_card.showSaving(tr("Saving…"), "good");
    else
        m_card.showSaving(tr("Not saved"), "doubtful");
}

RoundPanel::Remark Filing::remark()
{
    const auto& chart = m_desk.chart();
    if (m_ownerless)
        return {(breachesIn(*m_ownerless) + u' ' + tr("No patient was open, so this reading is not saved.")).trimmed(),
                "raised", tr("Save &for a patient…"), [this] { askForOwner(); }};
    if (!chart) return {tr("No patient is open. Find or scan one first, and the reading is saved by itself.")};
    if (m_stored && m_shown && m_analysed) return remarkOnStored(*m_shown);
    if (const auto& found = m_round.finding())
        return {FindingWording::of(*found), lookOf(FindingWording::severityOf(*found))};
    const auto& arm = chart->patient.armCircumference;
    const bool unfit =
        arm && (!clinical::cuffFor(*arm) || (m_panel.cuff() && m_panel.cuff() != clinical::cuffFor(*arm)));
    return {RoundWording::adviceOn(arm, m_panel.cuff()), unfit ? "raised" : "muted", tr("Arm si&ze…"),
            [this, patient = chart->patient] { PatientDialogs::edit(m_panel, m_desk, patient); }};
}

RoundPanel::Remark Filing::remarkOnStored(const records::Reading& reading)
{
    const records::Reading& again = m_analysed.value();
    if (!again.vitals) return {tr("Analysed again, the stored signal gives no reading.")};
    const QString result = tr("Analysed again with the profile %1, the stored signal gives %2 mmHg.")
                               .arg(again.profile, RecordWording::pressureOf(again));
    const bool same =
        reading.vitals && shown(*reading.vitals) == shown(*again.vitals) && reading.doubtful == again.doubtful;
    if (same || reading.status == records::Status::EnteredInError) return {result};
    return {result, "raised", tr("Amend to this…"), [this] { askToAmend(); }};
}

void Filing::askForOwner()
{
    if (!m_ownerless) return;
    auto* dialog = new FormDialog(
        m_panel, tr("Save for a patient"),
        tr("%1 mmHg at %2")
            .arg(RecordWording::pressureOf(m_ownerless->reading), RecordWording::of(m_ownerless->reading.at)),
        tr("Save"));
    dialog->openFor([this, owner = PatientDialogs::addChooser(*dialog, m_desk, tr("Patient")), fresh = *m_ownerless] {
        const records::Patient patient = owner();
        m_ownerless.reset();
        m_desk.saves().add(patient, fresh);
        m_desk.openPatient(patient.key);
    });
}

void Filing::offerTo(const records::Patient& patient, const records::NewReading& fresh)
{
    auto* dialog = new FormDialog(m_panel, tr("Is this reading this patient's?"),
                                  tr("%1 mmHg was measured at %2 with no patient open, and is not saved. Save it for "
                                     "%3? Otherwise it is discarded.")
                                      .arg(RecordWording::pressureOf(fresh.reading),
                                           RecordWording::of(fresh.reading.at), RecordWording::identityOf(patient)),
                                  tr("Save"));
    dialog->demandClick();
    dialog->openFor([this, patient, fresh] { m_desk.saves().add(patient, fresh); });
}

QString Filing::breachesIn(const records::NewReading& fresh) const
{
    return FindingWording::of(findBreaches(fresh.reading, m_desk.preferences().limits));
}

void Filing::askToAmend()
{
    if (!m_shown || !m_analysed || !m_desk.chart()) return;
    auto* dialog = new FormDialog(m_panel, tr("Amend to %1 mmHg").arg(RecordWording::pressureOf(*m_analysed)),
                                  ReadingDialogs::describe(m_desk.chart()->patient, *m_shown), tr("Amend"));
    auto* reason = dialog->addReason();
    dialog->openToSave(m_desk,
                       [reason, seen = *m_shown, again = *m_analysed, profile = m_analysedWith]() -> Desk::Change {
                           return [seen, again, profile, why = reason->text()](records::Records& records) {
                               return amendByAnalysis(records, seen, again, profile, why);
                           };
                       });
}

} // namespace sphygma::ui

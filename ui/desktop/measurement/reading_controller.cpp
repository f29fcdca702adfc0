#include "ui/desktop/measurement/reading_controller.h"

#include "app/records/readings/corrections.h"
#include "app/workflows/measurement/entry.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/patients/reading_dialogs.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/finding_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QEvent>
#include <QLineEdit>

namespace sphygma::ui {

ReadingController::ReadingController(workflows::AppContext& app, workflows::SpotMeasurement& measurement,
                                     ReadingCard& card, RoundPanel& panel)
    : m_app(app), m_measurement(measurement), m_card(card), m_panel(panel)
{
    connect(&app.patient, &workflows::CurrentPatient::changed, this, &ReadingController::followPatient);
    connect(&app.patient, &workflows::CurrentPatient::chartChanged, this, &ReadingController::followChart);
    connect(&panel, &RoundPanel::typeInRequested, this, &ReadingController::typeIn);
    connect(&app.saves, &workflows::SaveQueue::changed, this, &ReadingController::refresh);
    connect(&app.saves, &workflows::SaveQueue::saved, this, [this](const records::SavedReading& saved) {
        if (m_shown && m_shown->uid == saved.reading.uid) m_saved = true;
    });
}

void ReadingController::followPatient()
{
    const auto ownerless = m_ownerless;
    clear();
    if (!m_app.patient.chart()) return;
    if (ownerless) offerTo(m_app.patient.chart()->patient, *ownerless);
    m_armSize = m_app.patient.chart()->patient.armCircumference;
    m_panel.resetFor(*m_app.patient.chart());
}

/// The card must not contradict a correction that was made elsewhere.
void ReadingController::followChart()
{
    const auto chart = m_app.patient.chart();
    if (chart && std::exchange(m_armSize, chart->patient.armCircumference) != chart->patient.armCircumference &&
        m_armSize)
        m_panel.chooseCuff(clinical::cuffFor(*m_armSize));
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

workflows::SeriesPlan ReadingController::chosenPlan() const
{
    workflows::SeriesPlan plan{m_app.patient.chart()->patient, m_panel.plan(m_app.session.preferences().scheme), {}};
    plan.circumstances.patient = plan.patient.key;
    plan.circumstances.arm = plan.procedure.arm;
    plan.circumstances.posture = plan.procedure.posture;
    plan.circumstances.cuff = m_panel.cuff();
    return plan;
}

std::optional<ReadingCard::Action> ReadingController::action(bool deviceReady) const
{
    using enum ReadingCard::Action;
    using State = clinical::Schedule::State;
    if (!m_app.patient.chart()) return std::nullopt;
    const clinical::Schedule* schedule = m_measurement.schedule();
    if (schedule == nullptr)
        return deviceReady || m_panel.plan({}).procedure != clinical::Procedure::Single ? Start : TypeIn;
    if (schedule->state() == State::AwaitingCue) return Continue;
    if (!deviceReady) return TypeIn;
    return schedule->state() == State::AwaitingRepeat ? Repeat : MeasureNow;
}

void ReadingController::typeIn()
{
    const auto chart = m_app.patient.chart();
    if (!chart) return;
    records::Reading circumstances =
        m_measurement.schedule() != nullptr ? m_measurement.series()->circumstances() : chosenPlan().circumstances;
    circumstances.user = m_app.session.user().value_or(records::User()).name;
    QDialog* dialog =
        ReadingDialogs::typeIn(m_panel, m_app, chart->patient, circumstances, [this, chart](records::Reading reading) {
            records::NewReading fresh{std::move(reading), {}};
            fresh.reading.uid = fresh.uid;
            fresh.reading.simulated = chart->preferences.demo;
            if (!m_app.patient.isOpen(chart->patient.key)) {
                m_app.saves.add(chart->patient, std::move(fresh));
                return;
            }
            if (!m_measurement.isMeasuring()) {
                emit outdated();
                showNumbers(fresh.reading);
            }
            m_measurement.addManualReading(chart->patient, std::move(fresh));
        });
    m_measurement.setPaused(true);
    dialog->installEventFilter(this);
}

bool ReadingController::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide)
        m_measurement.setPaused(event->type() == QEvent::Show);
    return false;
}

QString ReadingController::caption() const
{
    if (!m_app.patient.chart() || !m_shown) return {};
    return Wording::row({RecordWording::identityOf(m_app.patient.chart()->patient), RecordWording::of(m_shown->at)});
}

void ReadingController::clear()
{
    m_shown.reset();
    m_ownerless.reset();
    m_analysed.reset();
    m_saved = m_stored = false;
    refresh();
}

void ReadingController::showMeasured(const records::NewReading& entry)
{
    m_shown = entry.reading;
    if (entry.reading.patient == records::PatientKey() && entry.reading.vitals) m_ownerless = entry;
    refresh();
}

void ReadingController::showStored(const records::Reading& reading)
{
    m_saved = m_stored = true;
    m_analysed.reset();
    showNumbers(reading);
    refresh();
}

void ReadingController::takeAnalysis(const cuff::Analysis& analysis, const std::optional<cuff::Profile>& profile)
{
    if (!m_shown) return;
    m_analysed = workflows::withAnalysis(*m_shown, analysis);
    m_analysedWith = profile;
    refresh();
}

void ReadingController::showNumbers(const records::Reading& reading)
{
    m_shown = reading;
    m_card.showRecord(reading, m_app.session.preferences());
}

void ReadingController::refresh()
{
    showState();
    const clinical::Schedule* schedule = m_measurement.schedule();
    m_panel.setVisible(m_app.session.may(records::Right::Care));
    if (schedule != nullptr && schedule->plan().procedure != clinical::Procedure::Single) {
        m_panel.showGuidance(RoundWording::of(*schedule, m_app.clock.elapsed()));
        return;
    }
    using enum RoundPanel::Choices;
    const auto choices = m_measurement.isRunning() ? Fixed : Open;
    m_panel.showChoices(m_app.patient.chart() ? choices : Hidden, remark());
}

void ReadingController::showState()
{
    const auto& chart = m_app.patient.chart();
    m_card.showCategory(
        m_shown && chart ? categoryOf(*m_shown, chart->patient, m_app.session.preferences()) : std::nullopt,
        m_shown ? findBreaches(*m_shown, m_app.session.preferences().limits) : std::vector<clinical::Breach>());
    const workflows::SaveQueue::Entry* waiting = m_shown ? m_app.saves.find(m_shown->uid) : nullptr;
    if (!m_shown || m_stored || !m_app.session.may(records::Right::Care))
        m_card.showSaving({}, "good");
    else if (m_saved)
        m_card.showSaving(tr("Saved"), "good");
    else if (waiting != nullptr && !waiting->problem)
        m_card.showSaving(tr("Saving…"), "good");
    else
        m_card.showSaving(tr("Not saved"), "doubtful");
}

RoundPanel::Remark ReadingController::remark()
{
    const auto& chart = m_app.patient.chart();
    if (m_ownerless)
        return {(breachesIn(*m_ownerless) + u' ' + tr("No patient was open, so this reading is not saved.")).trimmed(),
                "raised", tr("Save &for a patient…"), [this] { askForOwner(); }};
    if (!chart) return {tr("No patient is open. Find or scan one first, and the reading is saved by itself.")};
    if (m_stored && m_shown && m_analysed) return remarkOnStored(*m_shown);
    if (const auto found = m_measurement.series().and_then(&workflows::MeasurementSeries::finding))
        return {FindingWording::of(*found), lookOf(FindingWording::severityOf(*found))};
    const auto& arm = chart->patient.armCircumference;
    const bool unfit =
        arm && (!clinical::cuffFor(*arm) || (m_panel.cuff() && m_panel.cuff() != clinical::cuffFor(*arm)));
    return {RoundWording::adviceOn(arm, m_panel.cuff()), unfit ? "raised" : "muted", tr("Arm si&ze…"),
            [this, patient = chart->patient] { PatientDialogs::edit(m_panel, m_app, patient); }};
}

RoundPanel::Remark ReadingController::remarkOnStored(const records::Reading& reading)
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

void ReadingController::askForOwner()
{
    if (!m_ownerless) return;
    auto* dialog = new FormDialog(
        m_panel, tr("Save for a patient"),
        tr("%1 mmHg at %2")
            .arg(RecordWording::pressureOf(m_ownerless->reading), RecordWording::of(m_ownerless->reading.at)),
        tr("Save"));
    dialog->openFor([this, owner = PatientDialogs::addChooser(*dialog, m_app, tr("Patient")), fresh = *m_ownerless] {
        const records::Patient patient = owner();
        m_ownerless.reset();
        m_app.saves.add(patient, fresh);
        m_app.patient.open(patient.key);
    });
}

void ReadingController::offerTo(const records::Patient& patient, const records::NewReading& fresh)
{
    auto* dialog = new FormDialog(m_panel, tr("Is this reading this patient's?"),
                                  tr("%1 mmHg was measured at %2 with no patient open, and is not saved. Save it for "
                                     "%3? Otherwise it is discarded.")
                                      .arg(RecordWording::pressureOf(fresh.reading),
                                           RecordWording::of(fresh.reading.at), RecordWording::identityOf(patient)),
                                  tr("Save"));
    dialog->demandClick();
    dialog->openFor([this, patient, fresh] { m_app.saves.add(patient, fresh); });
}

QString ReadingController::breachesIn(const records::NewReading& fresh) const
{
    return FindingWording::of(findBreaches(fresh.reading, m_app.session.preferences().limits));
}

void ReadingController::askToAmend()
{
    if (!m_shown || !m_analysed || !m_app.patient.chart()) return;
    auto* dialog = new FormDialog(m_panel, tr("Amend to %1 mmHg").arg(RecordWording::pressureOf(*m_analysed)),
                                  ReadingDialogs::describe(m_app.patient.chart()->patient, *m_shown), tr("Amend"));
    auto* reason = dialog->addReason();
    dialog->openToSave(
        m_app, [reason, seen = *m_shown, again = *m_analysed, profile = m_analysedWith]() -> workflows::DatabaseChange {
            return [seen, again, profile, why = reason->text()](records::Records& records) {
                return amendByAnalysis(records, seen, again, profile, why);
            };
        });
}

} // namespace sphygma::ui

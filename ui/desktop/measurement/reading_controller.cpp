#include "ui/desktop/measurement/reading_controller.h"

#include "app/records/readings/corrections.h"
#include "app/workflows/measurement/record_conversion.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/patients/reading_dialogs.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/finding_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/observation_formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QEvent>
#include <QLineEdit>

#include <ranges>

namespace sphygma::ui {

ReadingController::ReadingController(workflows::AppContext& app, const LocalSettings& settings,
                                     workflows::SpotMeasurement& measurement, ReadingCard& card, ProcedurePanel& panel)
    : m_app(app), m_settings(settings), m_measurement(measurement), m_card(card), m_panel(panel)
{
    connect(&app.patient, &workflows::CurrentPatient::changed, this, &ReadingController::onPatientChanged);
    connect(&app.patient, &workflows::CurrentPatient::chartChanged, this, &ReadingController::onChartChanged);
    connect(&panel, &ProcedurePanel::manualEntryRequested, this, &ReadingController::openManualEntry);
    connect(&panel, &ProcedurePanel::vitalSignsRequested, this, &ReadingController::openVitalSigns);
    connect(&app.saves, &workflows::SaveQueue::changed, this, &ReadingController::refresh);
    connect(&app.saves, &workflows::SaveQueue::saved, this, [this](const records::SavedReading& saved) {
        if (m_displayed && m_displayed->uid == saved.reading.uid) m_isSaved = true;
    });
}

void ReadingController::onPatientChanged()
{
    const auto unassigned = m_unassigned;
    clear();
    if (!m_app.patient.chart()) return;
    if (unassigned) confirmAssignment(m_app.patient.chart()->patient, *unassigned);
    m_armCircumference = m_app.patient.chart()->patient.armCircumference;
    m_panel.resetForPatient(*m_app.patient.chart());
}

/// Updates the card, so that it does not contradict a correction that was made elsewhere.
void ReadingController::onChartChanged()
{
    const auto chart = m_app.patient.chart();
    if (chart &&
        std::exchange(m_armCircumference, chart->patient.armCircumference) != chart->patient.armCircumference &&
        m_armCircumference)
        m_panel.setCuffSize(clinical::recommendedCuffSize(*m_armCircumference));
    if (chart && std::exchange(m_avoidedArm, chart->patient.care.avoidArm) != chart->patient.care.avoidArm &&
        m_avoidedArm)
        m_panel.setArm(findPreferredArm(*chart));
    if (chart && m_displayed && m_isSaved) {
        const auto current = std::ranges::find(chart->readings, m_displayed->uid, &records::Reading::uid);
        if (current == chart->readings.end()) {
            // A chart that was loaded before the save does not contain the reading yet.
            if (m_displayed->key != records::ReadingKey{}) emit readingInvalidated();
        } else if (current->status == records::ReadingStatus::Amended ||
                   current->status == records::ReadingStatus::EnteredInError) {
            m_isFromRecord = true;
            displayReading(*current);
        } else {
            m_displayed = *current;
        }
    }
    refresh();
}

workflows::SeriesPlan ReadingController::selectedPlan() const
{
    workflows::SeriesPlan plan{m_app.patient.chart()->patient, m_panel.plan(m_app.session.preferences().scheme), {}};
    plan.circumstances.patient = plan.patient.key;
    plan.circumstances.arm = plan.procedure.arm;
    plan.circumstances.posture = plan.procedure.posture;
    plan.circumstances.cuff = m_panel.cuffSize();
    return plan;
}

std::optional<ReadingCard::Action> ReadingController::idleAction(bool deviceReady) const
{
    using enum ReadingCard::Action;
    using State = clinical::ProcedureSchedule::State;
    if (!m_app.patient.chart()) return std::nullopt;
    const clinical::ProcedureSchedule* schedule = m_measurement.schedule();
    if (schedule == nullptr)
        return deviceReady || m_panel.plan({}).procedure != clinical::ProcedureKind::Single ? Start : ManualEntry;
    if (schedule->state() == State::AwaitingConfirmation) return Continue;
    if (!deviceReady) return ManualEntry;
    return schedule->state() == State::AwaitingRepeat ? Repeat : MeasureNow;
}

void ReadingController::openManualEntry()
{
    const auto chart = m_app.patient.chart();
    if (!chart) return;
    records::Reading circumstances =
        m_measurement.schedule() != nullptr ? m_measurement.series()->circumstances() : selectedPlan().circumstances;
    circumstances.user = m_app.session.user().value_or(records::User()).name;
    QDialog* dialog =
        ReadingDialogs::enterManually(m_panel, m_app, chart->patient, circumstances, m_settings.acquisitionUnit(),
                                      [this, chart](records::Reading reading) {
                                          records::NewReading entry{std::move(reading), {}};
                                          entry.reading.uid = entry.uid;
                                          entry.reading.simulated = chart->preferences.demo;
                                          if (!m_app.patient.isOpen(chart->patient.key)) {
                                              m_app.saves.add(chart->patient, std::move(entry));
                                              return;
                                          }
                                          if (!m_measurement.isMeasuring()) {
                                              emit readingInvalidated();
                                              displayReading(entry.reading);
                                          }
                                          m_measurement.addManualReading(chart->patient, std::move(entry));
                                      });
    m_measurement.setPaused(true);
    dialog->installEventFilter(this);
}

void ReadingController::openVitalSigns()
{
    constexpr qint64 sameVisitS = 900;
    const auto chart = m_app.patient.chart();
    if (!chart) return;
    for (const records::Reading& reading : std::views::reverse(chart->readings)) {
        if (reading.at.secsTo(m_app.clock.now()) > sameVisitS || !reading.observations.isEmpty()) break;
        if (!isUsablePressure(reading) || reading.setting != clinical::MeasurementSetting::Office) continue;
        ReadingDialogs::addObservations(m_panel, m_app, chart->patient, reading, m_settings.acquisitionUnit());
        return;
    }
    openManualEntry();
}

bool ReadingController::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide)
        m_measurement.setPaused(event->type() == QEvent::Show);
    return false;
}

QString ReadingController::caption() const
{
    if (!m_app.patient.chart() || !m_displayed) return {};
    return Formatter::joinItems({RecordFormatter::formatPatientIdentity(m_app.patient.chart()->patient),
                                 RecordFormatter::formatDateTime(m_displayed->at)});
}

void ReadingController::clear()
{
    m_displayed.reset();
    m_unassigned.reset();
    m_reanalysed.reset();
    m_isSaved = m_isFromRecord = false;
    refresh();
}

void ReadingController::showMeasured(const records::NewReading& entry)
{
    m_displayed = entry.reading;
    if (entry.reading.patient == records::PatientKey() && entry.reading.vitals) m_unassigned = entry;
    refresh();
}

void ReadingController::showStored(const records::Reading& reading)
{
    m_isSaved = m_isFromRecord = true;
    m_reanalysed.reset();
    displayReading(reading);
    refresh();
}

void ReadingController::setReanalysis(const cuff::CuffAnalysis& analysis, const std::optional<cuff::Profile>& profile)
{
    if (!m_displayed) return;
    m_reanalysed = workflows::withAnalysis(*m_displayed, analysis);
    m_reanalysisProfile = profile;
    refresh();
}

void ReadingController::displayReading(const records::Reading& reading)
{
    m_displayed = reading;
    m_card.showStoredReading(reading, m_app.session.preferences());
}

void ReadingController::refresh()
{
    updateCategoryAndSaveState();
    const clinical::ProcedureSchedule* schedule = m_measurement.schedule();
    m_panel.setVisible(m_app.session.hasRight(records::Permission::PatientCare));
    if (schedule != nullptr && schedule->plan().procedure != clinical::ProcedureKind::Single) {
        m_panel.showGuidance(ProcedureFormatter::makeGuidance(*schedule, m_app.clock.elapsed()));
        return;
    }
    using enum ProcedurePanel::ControlsState;
    const auto choices = m_measurement.isRunning() ? Disabled : Enabled;
    m_panel.showControls(m_app.patient.chart() ? choices : Hidden, makeRemark());
}

void ReadingController::updateCategoryAndSaveState()
{
    const auto& chart = m_app.patient.chart();
    const records::Preferences& preferences = m_app.session.preferences();
    if (m_displayed && chart) {
        const records::Alert alert = assessAlert(*m_displayed, chart->patient, preferences.limits);
        m_card.showCategory(classifyReading(*m_displayed, chart->patient, preferences), alert.breaches);
        const auto advice = suggestEcg(*m_displayed, chart->patient);
        const QString observed = ObservationFormatter::describeObservations(*m_displayed, chart->patient);
        m_panel.showObservations(
            Formatter::joinItems({observed, advice ? Formatter::formatMessage(*advice) : QString()}),
            severityStyleClass(std::max(alert.signs.empty() ? clinical::Severity::Fine : clinical::Severity::High,
                                        advice ? clinical::Severity::Raised : clinical::Severity::Fine)));
    } else {
        m_card.showCategory({}, m_displayed ? findUnassignedBreaches(*m_displayed)
                                            : std::vector<clinical::LimitViolation>());
        m_panel.showObservations({}, "fine");
    }
    const workflows::SaveQueue::Entry* pending = m_displayed ? m_app.saves.find(m_displayed->uid) : nullptr;
    if (!m_displayed || m_isFromRecord || !m_app.session.hasRight(records::Permission::PatientCare))
        m_card.showSaveState({}, "good");
    else if (m_isSaved)
        //: Status of a reading.
        m_card.showSaveState(tr("Saved"), "good");
    else if (pending != nullptr && !pending->failure)
        m_card.showSaveState(tr("Saving…"), "good");
    else
        //: Status of a reading.
        m_card.showSaveState(tr("Not saved"), "doubtful");
}

ProcedurePanel::Remark ReadingController::makeRemark()
{
    const auto& chart = m_app.patient.chart();
    if (m_unassigned)
        return {(FindingFormatter::describeLimitViolations(findUnassignedBreaches(m_unassigned->reading)) + u' ' +
                 tr("No patient was open, so this reading is not saved."))
                    .trimmed(),
                //: Button: assign the displayed reading to a patient.
                "raised", tr("Save &for a patient…"), [this] { askForPatient(); }};
    if (!chart)
        return {
            tr("No patient is open. Search for or scan a patient first, so that the reading is saved automatically.")};
    if (m_isFromRecord && m_displayed && m_reanalysed) return makeReanalysisRemark(*m_displayed);
    if (const auto found = m_measurement.series().and_then(&workflows::MeasurementSeries::summary))
        return {FindingFormatter::describeSeriesResult(*found),
                severityStyleClass(FindingFormatter::seriesResultSeverity(*found))};
    const auto& arm = chart->patient.armCircumference;
    const bool isWrongCuffSize =
        arm && (!clinical::recommendedCuffSize(*arm) ||
                (m_panel.cuffSize() && m_panel.cuffSize() != clinical::recommendedCuffSize(*arm)));
    //: Button: edit the patient's arm circumference.
    return {ProcedureFormatter::cuffSizeAdvice(arm, m_panel.cuffSize()), isWrongCuffSize ? "raised" : "muted",
            tr("Arm si&ze…"), [this, patient = chart->patient] { PatientDialogs::edit(m_panel, m_app, patient); }};
}

ProcedurePanel::Remark ReadingController::makeReanalysisRemark(const records::Reading& reading)
{
    const records::Reading& reanalysed = m_reanalysed.value();
    if (!reanalysed.vitals) return {tr("Reanalysis of the stored signal gives no reading.")};
    //: %1 is a blood pressure.
    const QString result =
        tr("Reanalysis of the stored signal gives %1 mmHg.").arg(RecordFormatter::formatPressure(reanalysed));
    const bool same = reading.vitals && roundedVitals(*reading.vitals) == roundedVitals(*reanalysed.vitals) &&
                      reading.lowConfidence == reanalysed.lowConfidence;
    if (same || reading.status == records::ReadingStatus::EnteredInError) return {result};
    //: Button: replace the stored values with the result of the reanalysis.
    return {result, "raised", tr("Amend reading…"), [this] { confirmAmendment(); }};
}

void ReadingController::askForPatient()
{
    if (!m_unassigned) return;
    auto* dialog = new FormDialog(m_panel, tr("Save for a patient"),
                                  //: %1 is a blood pressure, %2 a date and time.
                                  tr("%1 mmHg at %2")
                                      .arg(RecordFormatter::formatPressure(m_unassigned->reading),
                                           RecordFormatter::formatDateTime(m_unassigned->reading.at)),
                                  tr("Save"));
    dialog->openWithAction([this, selectedPatient = PatientDialogs::addPatientSelector(*dialog, m_app, tr("Patient")),
                            fresh = *m_unassigned] {
        const records::Patient patient = selectedPatient();
        m_unassigned.reset();
        m_app.saves.add(patient, fresh);
        m_app.patient.open(patient.key);
    });
}

void ReadingController::confirmAssignment(const records::Patient& patient, const records::NewReading& entry)
{
    auto* dialog = new FormDialog(m_panel, tr("Does this reading belong to this patient?"),
                                  //: %1 is a blood pressure, %2 a date and time, and %3 identifies the patient.
                                  tr("%1 mmHg was measured at %2 with no patient open, and is not saved. Save it for "
                                     "%3? Otherwise it is discarded.")
                                      .arg(RecordFormatter::formatPressure(entry.reading),
                                           RecordFormatter::formatDateTime(entry.reading.at),
                                           RecordFormatter::formatPatientIdentity(patient)),
                                  tr("Save"));
    dialog->disableDefaultButtons();
    dialog->openWithAction([this, patient, entry] { m_app.saves.add(patient, entry); });
}

/// Without a patient, the clinic's limits for adults apply.
std::vector<clinical::LimitViolation> ReadingController::findUnassignedBreaches(const records::Reading& reading) const
{
    return reading.vitals ? findLimitViolations(*reading.vitals, m_app.session.preferences().limits)
                          : std::vector<clinical::LimitViolation>();
}

void ReadingController::confirmAmendment()
{
    if (!m_displayed || !m_reanalysed || !m_app.patient.chart()) return;
    auto* dialog = new FormDialog(m_panel, tr("Amend to %1 mmHg").arg(RecordFormatter::formatPressure(*m_reanalysed)),
                                  ReadingDialogs::describe(m_app.patient.chart()->patient, *m_displayed), tr("Amend"));
    auto* reason = dialog->addReasonField();
    dialog->openToSave(m_app,
                       [reason, seen = *m_displayed, again = *m_reanalysed,
                        profile = m_reanalysisProfile]() -> workflows::DatabaseChange {
                           return [seen, again, profile, why = reason->text()](records::Records& records) {
                               return amendByAnalysis(records, seen, again, profile, why);
                           };
                       });
}

} // namespace sphygma::ui

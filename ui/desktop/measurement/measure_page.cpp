#include "ui/desktop/measurement/measure_page.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/common/print_preview.h"
#include "ui/desktop/devices/default_device.h"
#include "ui/desktop/measurement/analysis_options_panel.h"
#include "ui/desktop/measurement/cuff_waveform_view.h"
#include "ui/desktop/measurement/device_panel.h"
#include "ui/desktop/measurement/estimates_panel.h"
#include "ui/desktop/measurement/measure_sidebar.h"
#include "ui/desktop/measurement/reading_card.h"
#include "ui/desktop/measurement/reading_controller.h"
#include "ui/desktop/patients/patient_documents.h"
#include "ui/desktop/widgets/actions.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/notification_banner.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/device_formatter.h"
#include "ui/presentation/text/finding_formatter.h"
#include "ui/presentation/text/formatter.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QKeyEvent>

namespace sphygma::ui {

MeasurePage::MeasurePage(workflows::AppContext& app, LocalSettings& settings, NotificationBanner& banner)
    //: Page name in the navigation bar.
    : Page({tr("&Measure"), tr("No reading yet"), QStringLiteral("measure"), QStringLiteral("guide/readings.md")}),
      m_settings(settings),
      m_banner(banner),
      m_app(app),
      m_job(app.pool),
      m_measurement(app, [this] { return chosenOptions(); }),
      m_readingCard(new ReadingCard),
      m_estimates(new EstimatesPanel),
      m_waveforms(new CuffWaveformView(app.pool, *m_estimates)),
      m_devicePanel(new DevicePanel(app.pool)),
      m_options(new AnalysisOptionsPanel),
      m_procedurePanel(new ProcedurePanel(settings.seriesSettings())),
      m_finding(makeLabel("finding")),
      m_controller(new ReadingController(app, settings, m_measurement, *m_readingCard, *m_procedurePanel)),
      m_presenter(*m_readingCard, *m_waveforms, banner)
{
    m_controller->setParent(this);
    auto* left = new QVBoxLayout;
    left->addWidget(m_procedurePanel);
    left->addWidget(m_waveforms, 1);
    auto* right = new QVBoxLayout;
    m_devicePanel->serviceWarning().setFixedWidth(304);
    right->addWidget(&m_devicePanel->serviceWarning());
    right->addWidget(new MeasureSidebar(app, settings, {m_estimates, m_devicePanel, m_options}), 1);
    auto* bottom = new QHBoxLayout;
    bottom->addLayout(left, 1);
    bottom->addLayout(right);

    m_finding->setObjectName("procedureFinding");
    m_finding->setWordWrap(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(12);
    layout->addWidget(m_finding);
    layout->addWidget(m_readingCard);
    layout->addLayout(bottom, 1);
    setFocusProxy(m_readingCard);
    connectSignals();
    updateControls();
}

void MeasurePage::connectSignals()
{
    connect(m_readingCard, &ReadingCard::openRequested, this, &MeasurePage::chooseRecordingFile);
    connect(m_readingCard, &ReadingCard::startRequested, this, &MeasurePage::start);
    connect(m_readingCard, &ReadingCard::stopRequested, this, &MeasurePage::stop);
    connect(m_options, &AnalysisOptionsPanel::changed, this, &MeasurePage::analyseFile);
    connect(m_waveforms, &CuffWaveformView::demoRequested, this, &MeasurePage::openDemo);
    connect(m_waveforms, &CuffWaveformView::notificationRequested, &m_banner, &NotificationBanner::addNotice);
    connect(m_devicePanel, &DevicePanel::addressChosen, this, [this](const QString& address) {
        chooseDefaultDevice(m_app, m_settings, address);
        m_devicePanel->showAddress(m_app.devices.selectedAddress());
        m_readingCard->setFocus();
    });

    connect(&m_job, &workflows::AsyncJobRunner::busyChanged, this, &MeasurePage::updateControls);
    connect(&m_measurement, &workflows::SpotMeasurement::updated, this, &MeasurePage::updateControls);
    connect(&m_measurement, &workflows::SpotMeasurement::readingStarted, this, &MeasurePage::showReadingStarted);
    connect(&m_measurement, &workflows::SpotMeasurement::readingFinished, this, &MeasurePage::presentOutcome);
    connect(&m_measurement, &workflows::SpotMeasurement::failed, this, &MeasurePage::presentFailure);
    connect(&m_app.devices, &workflows::DeviceManager::deviceUpdated, this, [this] {
        // During a reading, the measurement's own signal already reports this snapshot.
        if (m_measurement.progress() == nullptr) updateControls();
    });
    connect(&m_app.devices, &workflows::DeviceManager::leasesChanged, this, &MeasurePage::updateControls);
    connect(&m_app.devices, &workflows::DeviceManager::deviceLost, this,
            [this](const Error& error) { m_app.notifications.post(error); });
    connect(&m_app.devices, &workflows::DeviceManager::deviceReconnected, this,
            [this] { m_app.notifications.post(tr("The device has been reconnected.")); });
    addShortcutAction(*this, "openCommand", tr("Open a cuff recording"), QKeySequence::Open,
                      [this] { chooseRecordingFile(); });

    addShortcutAction(*this, "vitalSignsCommand", tr("Vital signs"), Qt::Key_F4, [this] { openVitalSigns(); });
    addPrintShortcut(*this, [this] { PatientDocuments::preview(*this, m_app); });
    connect(&m_app.patient, &workflows::CurrentPatient::chartChanged, this, &MeasurePage::updateFinding);
    connect(m_waveforms, &CuffWaveformView::exporting, &m_app.patient, &workflows::CurrentPatient::auditExport);
    connect(m_procedurePanel, &ProcedurePanel::endRequested, this, &MeasurePage::stop);
    connect(m_procedurePanel, &ProcedurePanel::selectionChanged, this, &MeasurePage::updateControls);
    connect(m_controller, &ReadingController::readingInvalidated, this, [this] {
        closeRecording();
        clearResult({});
        setHeading({});
    });
    connect(&m_app.session, &workflows::Session::accessChanged, this, &MeasurePage::updateControls);
    connect(&m_app.session, &workflows::Session::equipmentChanged, this, &MeasurePage::updateControls);
    connect(&m_app.patient, &workflows::CurrentPatient::changed, this, &MeasurePage::onPatientChanged);
}

void MeasurePage::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat())
        start();
    else
        QWidget::keyPressEvent(event);
}

void MeasurePage::stop()
{
    m_app.devices.stop();
    cancelWork();
}

void MeasurePage::cancelWork()
{
    if (!m_job.isBusy()) return;
    m_job.cancel();
    m_readingCard->showNoReading({}, tr("Cancelled."));
}

void MeasurePage::chooseRecordingFile()
{
    if (refuseIfDevicesBusy()) return;
    const QStringList filters{tr("Recordings (*.csv *.tsv *.txt *.hea *.edf *.bdf)"), tr("All files (*)")};
    openFileDialog(*this, {tr("Open a cuff recording"), m_settings.lastFolder(), filters, {}},
                   [this](const QString& file) {
                       m_settings.setLastFolder(QFileInfo(file).path());
                       openFile(file);
                   });
}

bool MeasurePage::refuseIfDevicesBusy()
{
    if (m_app.devices.isBusy())
        m_banner.addNotice(tr("Wait for the measurement or monitoring to end before opening a recording."));
    return m_app.devices.isBusy();
}

void MeasurePage::openFile(const QString& file)
{
    if (refuseIfDevicesBusy() || !m_app.patient.close()) return;
    closeRecording();
    m_file = file;
    emit showRequested();
    setHeading({recordingName(), {}, Origin::Recorded});
    analyseFile();
}

void MeasurePage::openDemo()
{
    openFile({});
}

void MeasurePage::openStoredReading(records::ReadingKey key)
{
    if (refuseIfDevicesBusy()) return;
    m_app.database.run(
        *this, [key](records::Records& records) { return loadReading(records, key); },
        [this](Result<records::ReadingDetails> details) {
            if (!details) m_banner.addNotice(Formatter::formatMessage(details.error().message));
            const auto& chart = m_app.patient.chart();
            if (!details || !details->waveform || !chart || chart->patient.key != details->patient.key ||
                refuseIfDevicesBusy())
                return;
            closeRecording();
            clearResult({});
            m_storedWaveform = std::make_shared<const records::Waveform>(std::move(*details->waveform));
            m_controller->showStored(details->reading);
            m_banner.setMessages(NotificationBanner::Level::Notice, Formatter::formatMessages(details->warnings));
            emit showRequested();
            setHeading({{}, {}, details->reading.simulated ? Origin::Simulated : Origin::Recorded});
            analyseStored({});
        });
}

void MeasurePage::analyseStored(const std::string& profile)
{
    m_job.start<workflows::CuffAnalysisResult>(
        [request = workflows::CuffAnalysisRequest{{}, {}, profile, m_storedWaveform}](const JobContext& job) {
            return runCuffAnalysis(request, job);
        },
        [this](Result<workflows::CuffAnalysisResult> measurement) {
            if (!measurement || !measurement->analysis) {
                m_waveforms->showPlaceholder();
                m_banner.addNotice(Formatter::formatMessage(
                    (measurement ? measurement->analysis.error() : measurement.error()).message));
                return;
            }
            m_controller->setReanalysis(*measurement->analysis, measurement->profile);
            m_waveforms->showAnalysis(std::move(*measurement->analysis), m_controller->caption(), {});
            m_waveforms->enableSaving(m_storedWaveform->recording);
        });
}

void MeasurePage::analyseFile()
{
    if (m_storedWaveform) analyseStored(m_options->makeRequest({}).profile);
    if (!m_file) return;
    clearResult(tr("Analysing…"));
    m_job.start<workflows::CuffAnalysisResult>(
        [request = m_options->makeRequest(toPath(*m_file))](const JobContext& job) {
            return runCuffAnalysis(request, job);
        },
        [this](Result<workflows::CuffAnalysisResult> measurement) { presentFile(std::move(measurement)); });
}

void MeasurePage::presentFile(Result<workflows::CuffAnalysisResult> measurement)
{
    if (!measurement) {
        presentFailure(measurement.error());
        return;
    }
    m_options->showChannelChoice(measurement->channelNames);
    //: A duration in seconds.
    QStringList details{tr("%1 s").arg(Formatter::number(measurement->duration))};
    if (measurement->analysis)
        //: %1 is the name of the analysed channel.
        details.append(tr("channel %1").arg(QString::fromStdString(measurement->analysis->evidence->channelName)));
    setHeading({recordingName(), Formatter::joinItems(details), measurement->origin});
    if (measurement->analysis)
        m_presenter.showAnalysis(std::move(*measurement->analysis), recordingName(), *m_file);
    else
        presentFailure(measurement->analysis.error());
}

void MeasurePage::selectDevice(const QString& address)
{
    if (const auto selected = m_app.devices.selectDevice(address.trimmed()); !selected)
        m_app.notifications.post(selected.error());
    // A hidden card must not take the focus, or Space would inflate the cuff from another page.
    if (isVisible()) m_readingCard->setFocus();
}

void MeasurePage::measurePatient()
{
    emit showRequested();
    start();
}

void MeasurePage::measureOnce(clinical::Posture posture)
{
    if (m_measurement.isRunning() || !m_app.devices.hasCuff()) return;
    const auto started = [&] {
        if (!m_app.patient.chart()) return m_measurement.startWithoutPatient();
        workflows::SeriesPlan plan = m_controller->selectedPlan();
        plan.procedure.procedure = clinical::ProcedureKind::Single;
        plan.circumstances.posture = posture;
        return m_measurement.start(std::move(plan));
    }();
    if (!started) m_app.notifications.post(started.error());
}

bool MeasurePage::hasUnsavedResult() const
{
    return m_controller->hasUnassignedReading();
}

void MeasurePage::openManualEntry()
{
    m_controller->openManualEntry();
}

void MeasurePage::openVitalSigns()
{
    m_controller->openVitalSigns();
}

void MeasurePage::start()
{
    if (m_storedWaveform) m_job.cancel();
    if (isBusy() || m_app.patient.isOpening()) return;
    auto started = m_measurement.isRunning() ? Result<void>()
                                             : m_app.devices.checkAvailable(workflows::DeviceActivity::Measurement);
    if (started) {
        m_readingCard->setFocus();
        const bool ready = m_app.devices.snapshot().info != nullptr;
        if (m_controller->idleAction(ready) == ReadingCard::Action::ManualEntry) {
            openManualEntry();
        } else if (m_measurement.isRunning()) {
            m_measurement.proceed();
        } else if (m_app.patient.chart()) {
            closeRecording();
            clearResult({});
            const workflows::SeriesPlan plan = m_controller->selectedPlan();
            if (plan.procedure.procedure == clinical::ProcedureKind::OfficeSeries)
                m_settings.setSeriesSettings(plan.procedure);
            started = m_measurement.start(plan);
        } else if (ready) {
            started = m_measurement.startWithoutPatient();
        }
    }
    if (!started) m_app.notifications.post(started.error());
}

void MeasurePage::onPatientChanged()
{
    closeRecording();
    clearResult({});
    const auto& chart = m_app.patient.chart();
    m_devicePanel->setAgeGroup(chart ? device::ageGroupForYears(chart->patient.ageOn(chart->loadedAt.date()))
                                     : device::AgeGroup::Adult);
    updateControls();
}

workflows::MeasurementOptions MeasurePage::chosenOptions() const
{
    device::MeasurementPlan plan = m_devicePanel->plan();
    plan.serviceStatuses = m_app.session.equipment();
    return {{}, std::move(plan), m_options->makeRequest({}).profile};
}

void MeasurePage::showReadingStarted()
{
    closeRecording();
    clearResult({});
    const auto& info = m_app.devices.snapshot().info;
    setHeading({tr("Live reading"), {}, info ? info->recordingTemplate.origin : Origin::Recorded});
}

void MeasurePage::setHeading(Heading heading)
{
    m_heading = std::move(heading);
    emit changed();
}

Page::Activity MeasurePage::activity() const
{
    if (const device::DeviceSnapshot* snapshot = m_measurement.progress())
        return {
            Formatter::joinItems(
                {DeviceFormatter::describeActivity(*snapshot),
                 tr("Cuff pressure %1 mmHg").arg(Formatter::number(std::max(snapshot->pressure.value_or(0), 0.0)))}),
            {}};
    const clinical::ProcedureSchedule* schedule = m_measurement.schedule();
    if (schedule == nullptr) return {};
    const ProcedureGuidance guidance = ProcedureFormatter::makeGuidance(*schedule, m_app.clock.elapsed());
    return {Formatter::joinItems(
                {guidance.step,
                 //: %1 is the time until the next reading.
                 guidance.countdown.isEmpty() ? guidance.instruction : tr("in %1").arg(guidance.countdown)}),
            {}};
}

void MeasurePage::updateControls()
{
    using Action = ReadingCard::Action;
    const device::DeviceSnapshot& snapshot = m_app.devices.snapshot();
    const bool measuring = m_measurement.progress() != nullptr;
    m_controller->refresh();
    updateFinding();
    if (std::exchange(m_shownAddress, m_app.devices.selectedAddress()) != m_app.devices.selectedAddress())
        m_devicePanel->showAddress(m_shownAddress);
    // The device may be changed between the readings of a procedure, but not during any other activity.
    m_devicePanel->setEnabled(m_measurement.isRunning()
                                  ? !measuring && !m_app.devices.isLeased(workflows::DeviceActivity::Monitoring)
                                  : !m_app.devices.isBusy());
    m_devicePanel->showDevice(snapshot.info.get(), m_app.session.equipment());
    // A module that computes its own reading needs no cuff profile, but a file or a stored reading does.
    m_options->setEnabled(!measuring && (m_file || m_storedWaveform || !snapshot.info || !snapshot.info->isNibpModule));

    if (measuring) {
        m_readingCard->setAction(Action::Stop);
        m_presenter.showProgress(*m_measurement.progress());
    } else if (isBusy()) {
        m_readingCard->setAction(Action::Cancel);
    } else {
        m_readingCard->setAction(
            m_controller->idleAction(snapshot.info != nullptr).value_or(snapshot.info ? Action::Start : Action::Open));
    }
    m_waveforms->setDeviceReady(snapshot.info != nullptr && !m_measurement.isRunning(),
                                m_app.patient.chart() ? CuffWaveformView::PlaceholderMode::PatientOpen
                                                      : CuffWaveformView::PlaceholderMode::NoPatient);
    if (!m_file && !m_controller->hasReading() && !isBusy() && m_waveforms->isEmpty())
        m_heading =
            snapshot.info ? Heading{tr("Live reading"), {}, snapshot.info->recordingTemplate.origin} : Heading{};
    emit changed();
}

void MeasurePage::updateFinding()
{
    const auto result = m_measurement.series().and_then(&workflows::MeasurementSeries::summary);
    const bool isCurrent = result && m_app.patient.chart() && !m_storedWaveform;
    m_finding->setText(isCurrent ? FindingFormatter::formatHeadline(*result) : QString());
    m_finding->setVisible(!m_finding->text().isEmpty());
    if (isCurrent)
        setStyleClass(*m_finding, FindingFormatter::seriesResultSeverity(*result) >= clinical::Severity::High
                                      ? "urgentFinding"
                                      : "finding");
}

void MeasurePage::presentOutcome(const device::TaskResult& outcome, const std::optional<records::NewReading>& entry)
{
    const Recording& recording = outcome.recording;
    const QString details = Formatter::joinItems(
        {tr("%1 s").arg(Formatter::number(recording.duration())),
         /*: The highest cuff pressure of the measurement. */ tr("peak %1 mmHg").arg(Formatter::number(outcome.peak))});
    setHeading({tr("Live reading"), recording.duration() > 0 ? details : QString(), recording.origin});
    if (entry) m_controller->showMeasured(*entry);
    m_presenter.showOutcome(outcome, m_app.patient.chart() ? m_controller->caption() : tr("Live reading"));
    if (entry) emit measured(entry->reading, recording.duration());
}

/// Closes the displayed file or stored reading, and cancels its analysis.
void MeasurePage::closeRecording()
{
    m_file.reset();
    m_storedWaveform.reset();
    m_job.cancel();
    m_options->resetForNewFile();
}

/// Removes the displayed result, so that it can never appear under the heading of the next reading.
void MeasurePage::clearResult(const QString& explanation)
{
    m_presenter.clear(explanation);
    m_controller->clear();
}

void MeasurePage::presentFailure(const Error& error)
{
    m_presenter.showFailure(error);
    if (error.kind == ErrorKind::NoSamplingRate) m_options->showRateField();
}

QString MeasurePage::recordingName() const
{
    return m_file->isEmpty() ? tr("Demo recording") : QFileInfo(*m_file).fileName();
}

} // namespace sphygma::ui

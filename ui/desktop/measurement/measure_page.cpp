#include "ui/desktop/measurement/measure_page.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/devices/default_device.h"
#include "ui/desktop/measurement/curves_view.h"
#include "ui/desktop/measurement/device_panel.h"
#include "ui/desktop/measurement/estimates_panel.h"
#include "ui/desktop/measurement/options_panel.h"
#include "ui/desktop/measurement/reading_card.h"
#include "ui/desktop/measurement/reading_controller.h"
#include "ui/desktop/widgets/actions.h"
#include "ui/desktop/widgets/banner.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/device_wording.h"
#include "ui/presentation/text/wording.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QKeyEvent>

namespace sphygma::ui {

MeasurePage::MeasurePage(workflows::AppContext& app, LocalSettings& settings, Banner& banner)
    : Page({tr("&Measure"), tr("No reading yet"), QStringLiteral("measure")}),
      m_settings(settings),
      m_banner(banner),
      m_app(app),
      m_job(app.pool),
      m_measurement(app, [this] { return chosenOptions(); }),
      m_readingCard(new ReadingCard),
      m_estimates(new EstimatesPanel),
      m_curves(new CurvesView(app.pool, *m_estimates)),
      m_devicePanel(new DevicePanel(app.pool)),
      m_options(new OptionsPanel),
      m_roundPanel(new RoundPanel),
      m_controller(new ReadingController(app, m_measurement, *m_readingCard, *m_roundPanel)),
      m_presenter(*m_readingCard, *m_curves, banner)
{
    m_controller->setParent(this);
    auto* left = new QVBoxLayout;
    left->addWidget(m_roundPanel);
    left->addWidget(m_curves, 1);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(12);
    layout->addWidget(m_readingCard, 0, 0, 1, 2);
    layout->addLayout(left, 1, 0, 3, 1);
    int row = 1;
    for (QWidget* panel : std::initializer_list<QWidget*>{m_estimates, m_devicePanel, m_options}) {
        panel->setFixedWidth(304);
        layout->addWidget(panel, row++, 1);
    }
    layout->setRowStretch(1, 1);
    layout->setColumnStretch(0, 1);
    setFocusProxy(m_readingCard);
    connectParts();
    updateControls();
}

void MeasurePage::connectParts()
{
    connect(m_readingCard, &ReadingCard::openRequested, this, &MeasurePage::askForRecording);
    connect(m_readingCard, &ReadingCard::startRequested, this, &MeasurePage::start);
    connect(m_readingCard, &ReadingCard::stopRequested, this, &MeasurePage::stop);
    connect(m_options, &OptionsPanel::changed, this, &MeasurePage::analyseFile);
    connect(m_curves, &CurvesView::demoRequested, this, &MeasurePage::openDemo);
    connect(m_curves, &CurvesView::notice, &m_banner, &Banner::add);
    connect(m_devicePanel, &DevicePanel::addressChosen, this, [this](const QString& address) {
        chooseDefaultDevice(m_app, m_settings, address);
        m_devicePanel->showAddress(m_app.devices.selectedAddress());
        m_readingCard->setFocus();
    });

    connect(&m_job, &workflows::JobSlot::busyChanged, this, &MeasurePage::updateControls);
    connect(&m_measurement, &workflows::SpotMeasurement::updated, this, &MeasurePage::updateControls);
    connect(&m_measurement, &workflows::SpotMeasurement::readingStarted, this, &MeasurePage::showReadingStarted);
    connect(&m_measurement, &workflows::SpotMeasurement::readingFinished, this, &MeasurePage::presentOutcome);
    connect(&m_measurement, &workflows::SpotMeasurement::failed, this, &MeasurePage::presentFailure);
    connect(&m_app.devices, &workflows::DeviceManager::deviceUpdated, this, [this] {
        // During a reading, the measurement reports the same snapshot.
        if (m_measurement.progress() == nullptr) updateControls();
    });
    connect(&m_app.devices, &workflows::DeviceManager::leasesChanged, this, &MeasurePage::updateControls);
    connect(&m_app.devices, &workflows::DeviceManager::deviceLost, this,
            [this](const Error& error) { m_app.notifications.post(error); });
    connect(&m_app.devices, &workflows::DeviceManager::deviceReconnected, this,
            [this] { m_app.notifications.post(tr("The device is connected again.")); });
    addCommand(*this, "openCommand", tr("Open a cuff recording"), QKeySequence::Open, [this] { askForRecording(); });

    connect(m_curves, &CurvesView::exporting, &m_app.patient, &workflows::CurrentPatient::auditExport);
    connect(m_roundPanel, &RoundPanel::endRequested, this, &MeasurePage::stop);
    connect(m_roundPanel, &RoundPanel::choiceChanged, this, &MeasurePage::updateControls);
    connect(m_controller, &ReadingController::outdated, this, [this] {
        closeRecording();
        clear({});
        setHeading({});
    });
    connect(&m_app.session, &workflows::Session::accessChanged, this, &MeasurePage::updateControls);
    connect(&m_app.session, &workflows::Session::equipmentChanged, this, &MeasurePage::updateControls);
    connect(&m_app.patient, &workflows::CurrentPatient::changed, this, &MeasurePage::followPatient);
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
    if (!m_job.busy()) return;
    m_job.cancel();
    m_readingCard->showNothing({}, tr("Cancelled."));
}

void MeasurePage::askForRecording()
{
    if (refuseWhileEngaged()) return;
    const QStringList filters{tr("Recordings (*.csv *.tsv *.txt *.hea *.edf *.bdf)"), tr("All files (*)")};
    askForFile(*this, {tr("Open a cuff recording"), m_settings.folder(), filters, {}}, [this](const QString& file) {
        m_settings.setFolder(QFileInfo(file).path());
        openFile(file);
    });
}

bool MeasurePage::refuseWhileEngaged()
{
    if (m_app.devices.isBusy())
        m_banner.add(tr("A recording can be opened when the measurement or the monitoring has ended."));
    return m_app.devices.isBusy();
}

void MeasurePage::openFile(const QString& file)
{
    if (refuseWhileEngaged()) return;
    m_app.patient.close();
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

void MeasurePage::openStored(records::ReadingKey key)
{
    if (refuseWhileEngaged()) return;
    m_app.database.run(
        *this, [key](records::Records& records) { return loadReading(records, key); },
        [this](Result<records::ReadingDetails> details) {
            if (!details) m_banner.add(Wording::of(details.error().message));
            const auto& chart = m_app.patient.chart();
            if (!details || !details->waveform || !chart || chart->patient.key != details->patient.key ||
                refuseWhileEngaged())
                return;
            closeRecording();
            clear({});
            m_stored = std::make_shared<const records::Waveform>(std::move(*details->waveform));
            m_controller->showStored(details->reading);
            m_banner.announce(Banner::Tone::Notice, Wording::of(details->warnings));
            emit showRequested();
            setHeading({{}, {}, details->reading.simulated ? Origin::Simulated : Origin::Recorded});
            analyseStored({});
        });
}

void MeasurePage::analyseStored(const std::string& profile)
{
    m_job.start<workflows::Measurement>(
        [request = workflows::MeasureRequest{{}, {}, profile, m_stored}](const JobContext& job) {
            return measure(request, job);
        },
        [this](Result<workflows::Measurement> measurement) {
            if (!measurement || !measurement->analysis) {
                m_curves->showNothing();
                m_banner.add(Wording::of((measurement ? measurement->analysis.error() : measurement.error()).message));
                return;
            }
            m_controller->takeAnalysis(*measurement->analysis, measurement->profile);
            m_curves->showAnalysis(std::move(*measurement->analysis), m_controller->caption(), {});
            m_curves->offerToSave(m_stored->recording);
        });
}

void MeasurePage::analyseFile()
{
    if (m_stored) analyseStored(m_options->requestFor({}).profile);
    if (!m_file) return;
    clear(tr("Analysing…"));
    m_job.start<workflows::Measurement>(
        [request = m_options->requestFor(pathOf(*m_file))](const JobContext& job) { return measure(request, job); },
        [this](Result<workflows::Measurement> measurement) { presentFile(std::move(measurement)); });
}

void MeasurePage::presentFile(Result<workflows::Measurement> measurement)
{
    if (!measurement) {
        presentFailure(measurement.error());
        return;
    }
    m_options->offerChannels(measurement->channelNames);
    QStringList details{tr("%1 s").arg(Wording::number(measurement->duration))};
    if (measurement->analysis)
        details.append(tr("channel %1").arg(QString::fromStdString(measurement->analysis->evidence->channelName)));
    setHeading({recordingName(), Wording::row(details), measurement->origin});
    if (measurement->analysis)
        m_presenter.showAnalysis(std::move(*measurement->analysis), recordingName(), *m_file);
    else
        presentFailure(measurement->analysis.error());
}

void MeasurePage::chooseDevice(const QString& address)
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
        workflows::SeriesPlan plan = m_controller->chosenPlan();
        plan.procedure.procedure = clinical::Procedure::Single;
        plan.circumstances.posture = posture;
        return m_measurement.start(std::move(plan));
    }();
    if (!started) m_app.notifications.post(started.error());
}

bool MeasurePage::holdsUnsavedResult() const
{
    return m_controller->hasOwnerless();
}

void MeasurePage::typeIn()
{
    m_controller->typeIn();
}

void MeasurePage::start()
{
    if (m_stored) m_job.cancel();
    if (busy() || m_app.patient.isOpening()) return;
    auto started =
        m_measurement.isRunning() ? Result<void>() : m_app.devices.checkAvailable(workflows::Activity::Measurement);
    if (started) {
        m_readingCard->setFocus();
        const bool ready = m_app.devices.snapshot().info != nullptr;
        if (m_controller->action(ready) == ReadingCard::Action::TypeIn) {
            typeIn();
        } else if (m_measurement.isRunning()) {
            m_measurement.proceed();
        } else if (m_app.patient.chart()) {
            closeRecording();
            clear({});
            started = m_measurement.start(m_controller->chosenPlan());
        } else if (ready) {
            started = m_measurement.startWithoutPatient();
        }
    }
    if (!started) m_app.notifications.post(started.error());
}

void MeasurePage::followPatient()
{
    closeRecording();
    clear({});
    const auto& chart = m_app.patient.chart();
    m_devicePanel->setAgeGroup(chart ? device::ageGroupOf(chart->patient.ageOn(chart->loadedAt.date()))
                                     : device::AgeGroup::Adult);
    updateControls();
}

workflows::MeasurementOptions MeasurePage::chosenOptions() const
{
    device::ReadingPlan plan = m_devicePanel->plan();
    plan.devices = m_app.session.equipment();
    return {{}, std::move(plan), m_options->requestFor({}).profile};
}

void MeasurePage::showReadingStarted()
{
    closeRecording();
    clear({});
    const auto& info = m_app.devices.snapshot().info;
    setHeading({tr("Live reading"), {}, info ? info->blank.origin : Origin::Recorded});
}

void MeasurePage::setHeading(Heading heading)
{
    m_heading = std::move(heading);
    emit changed();
}

Page::Activity MeasurePage::activity() const
{
    if (const device::Snapshot* snapshot = m_measurement.progress())
        return {Wording::row(
                    {DeviceWording::activityOf(*snapshot),
                     tr("%1 mmHg in the cuff").arg(Wording::number(std::max(snapshot->pressure.value_or(0), 0.0)))}),
                {}};
    const clinical::Schedule* schedule = m_measurement.schedule();
    if (schedule == nullptr) return {};
    const Guidance guidance = RoundWording::of(*schedule, m_app.clock.elapsed());
    return {Wording::row({guidance.step,
                          guidance.countdown.isEmpty() ? guidance.instruction : tr("in %1").arg(guidance.countdown)}),
            {}};
}

void MeasurePage::updateControls()
{
    using Action = ReadingCard::Action;
    const device::Snapshot& snapshot = m_app.devices.snapshot();
    const bool measuring = m_measurement.progress() != nullptr;
    m_controller->refresh();
    if (std::exchange(m_shownAddress, m_app.devices.selectedAddress()) != m_app.devices.selectedAddress())
        m_devicePanel->showAddress(m_shownAddress);
    // The device may be changed between the readings of a procedure, but not during any other activity.
    m_devicePanel->setEnabled(m_measurement.isRunning()
                                  ? !measuring && !m_app.devices.isLeased(workflows::Activity::Monitoring)
                                  : !m_app.devices.isBusy());
    m_devicePanel->showDevice(snapshot.info.get(), m_app.session.equipment());
    // A module has no use for a profile. A file or a stored reading has.
    m_options->setEnabled(!measuring && (m_file || m_stored || !snapshot.info || !snapshot.info->readsItself));

    if (measuring) {
        m_readingCard->setAction(Action::Stop);
        m_presenter.showProgress(*m_measurement.progress());
    } else if (busy()) {
        m_readingCard->setAction(Action::Cancel);
    } else {
        m_readingCard->setAction(
            m_controller->action(snapshot.info != nullptr).value_or(snapshot.info ? Action::Start : Action::Open));
    }
    m_curves->setDeviceReady(snapshot.info != nullptr && !m_measurement.isRunning(),
                             m_app.patient.chart() ? CurvesView::Subject::Patient : CurvesView::Subject::Anyone);
    if (!m_file && !m_controller->hasReading() && !busy() && m_curves->isEmpty())
        m_heading = snapshot.info ? Heading{tr("Live reading"), {}, snapshot.info->blank.origin} : Heading{};
    emit changed();
}

void MeasurePage::presentOutcome(const device::Outcome& outcome, const std::optional<records::NewReading>& entry)
{
    const Recording& recording = outcome.recording;
    const QString details = Wording::row(
        {tr("%1 s").arg(Wording::number(recording.duration())), tr("peak %1 mmHg").arg(Wording::number(outcome.peak))});
    setHeading({tr("Live reading"), recording.duration() > 0 ? details : QString(), recording.origin});
    if (entry) m_controller->showMeasured(*entry);
    m_presenter.showOutcome(outcome, m_app.patient.chart() ? m_controller->caption() : tr("Live reading"));
    if (entry) emit measured(entry->reading, recording.duration());
}

/// Lets go of the file or the stored reading that is shown.
void MeasurePage::closeRecording()
{
    m_file.reset();
    m_stored.reset();
    m_job.cancel();
    m_options->resetForNewFile();
}

/// The last reading must never stand under the next one's name.
void MeasurePage::clear(const QString& explanation)
{
    m_presenter.showNothing(explanation);
    m_controller->clear();
}

void MeasurePage::presentFailure(const Error& error)
{
    m_presenter.showFailure(error);
    if (error.kind == ErrorKind::NoRate) m_options->askForRate();
}

QString MeasurePage::recordingName() const
{
    return m_file->isEmpty() ? tr("Demo recording") : QFileInfo(*m_file).fileName();
}

} // namespace sphygma::ui

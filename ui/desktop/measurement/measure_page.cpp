#include "ui/desktop/measurement/measure_page.h"

#include "core/cuff/profile/shipped.h"
#include "ui/desktop/desk/desk.h"
#include "ui/desktop/desk/local_settings.h"
#include "ui/desktop/measurement/curves_view.h"
#include "ui/desktop/measurement/device_panel.h"
#include "ui/desktop/measurement/estimates_panel.h"
#include "ui/desktop/measurement/filing.h"
#include "ui/desktop/measurement/options_panel.h"
#include "ui/desktop/measurement/reading_card.h"
#include "ui/desktop/widgets/banner.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/device_wording.h"
#include "ui/presentation/text/wording.h"

#include <QDialog>
#include <QFileInfo>
#include <QGridLayout>
#include <QKeyEvent>
#include <QShortcut>

namespace sphygma::ui {

MeasurePage::MeasurePage(JobPool& pool, LocalSettings& settings, Banner& banner, const std::atomic<bool>* interrupted,
                         Desk* desk)
    : m_settings(settings),
      m_banner(banner),
      m_desk(desk != nullptr ? *desk : *new Desk(records::systemClock(), this)),
      m_job(pool),
      m_device(pool, interrupted),
      m_readingCard(new ReadingCard),
      m_estimates(new EstimatesPanel),
      m_curves(new CurvesView(pool, *m_estimates)),
      m_devicePanel(new DevicePanel(pool)),
      m_options(new OptionsPanel),
      m_roundPanel(new RoundPanel),
      m_filing(new Filing(m_desk, *m_readingCard, *m_roundPanel)),
      m_presenter(*m_readingCard, *m_curves, banner)
{
    m_filing->setParent(this);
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
    followDevice();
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
        chooseDevice(address);
        m_settings.setDevice(m_device.address());
    });

    connect(&m_job, &JobSlot::busyChanged, this, &MeasurePage::followDevice);
    connect(&m_device, &LiveDevice::updated, this, &MeasurePage::followDevice);
    connect(&m_device, &LiveDevice::finished, this, &MeasurePage::presentOutcome);
    connect(&m_device, &LiveDevice::lost, this,
            [this](const Error& error) { m_banner.add(Wording::of(error.message)); });
    connect(&m_device, &LiveDevice::returned, this, [this] { m_banner.add(tr("The device is connected again.")); });
    new QShortcut(QKeySequence::Open, this, this, &MeasurePage::askForRecording);

    connect(m_curves, &CurvesView::exporting, &m_desk, &Desk::noteExport);
    connect(m_roundPanel, &RoundPanel::endRequested, this, &MeasurePage::stop);
    connect(m_roundPanel, &RoundPanel::choiceChanged, this, &MeasurePage::followDevice);
    connect(&m_filing->round(), &Round::changed, this, &MeasurePage::followDevice);
    connect(m_filing, &Filing::outdated, this, [this] {
        forget();
        clear({});
        emit headingChanged({});
    });
    connect(&m_desk, &Desk::ticked, this, &MeasurePage::followRound);
    connect(&m_desk, &Desk::accessChanged, this, &MeasurePage::followDevice);
    connect(&m_desk, &Desk::devicesChanged, this, &MeasurePage::followDevice);
    connect(&m_desk, &Desk::patientChanged, this, &MeasurePage::followPatient);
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
    m_device.stop();
    // A reading that was complete before the stop arrived still belongs to its patient.
    if (m_device.measuring())
        m_stopping = true;
    else
        m_filing->round().end();
    if (!m_job.busy()) return;
    m_starting = false;
    m_job.cancel();
    m_readingCard->showNothing({}, tr("Cancelled."));
}

void MeasurePage::askForRecording()
{
    if (refuseWhileEngaged()) return;
    const QStringList filters{tr("Recordings (*.csv *.tsv *.txt *.hea *.edf *.bdf)"), tr("All files (*)")};
    askForFile(*this, {tr("Open a cuff recording"), m_settings.folder(), filters, {}}, [this](const QString& file) {
        m_settings.setFolder(QFileInfo(file).path());
        open(file);
    });
}

bool MeasurePage::refuseWhileEngaged()
{
    if (m_desk.engaged())
        m_banner.add(tr("A recording can be opened when the measurement or the monitoring has ended."));
    return m_desk.engaged();
}

void MeasurePage::open(const QString& file)
{
    if (refuseWhileEngaged()) return;
    m_desk.closePatient();
    forget();
    m_file = file;
    emit wanted();
    emit headingChanged({recordingName(), {}, Origin::Recorded});
    analyseFile();
}

void MeasurePage::openDemo()
{
    open({});
}

void MeasurePage::openStored(records::ReadingKey key)
{
    if (refuseWhileEngaged()) return;
    m_desk.ask(
        *this, [key](records::Records& records) { return loadReading(records, key); },
        [this](Result<records::ReadingDetails> details) {
            if (!details) m_banner.add(Wording::of(details.error().message));
            const auto& chart = m_desk.chart();
            if (!details || !details->waveform || !chart || chart->patient.key != details->patient.key ||
                refuseWhileEngaged())
                return;
            forget();
            clear({});
            m_stored = std::make_shared<const records::Waveform>(std::move(*details->waveform));
            m_filing->showStored(details->reading);
            m_banner.announce(Banner::Tone::Notice, Wording::of(details->warnings));
            emit wanted();
            emit headingChanged({{}, {}, details->reading.simulated ? Origin::Simulated : Origin::Recorded});
            analyseStored({});
        });
}

void MeasurePage::analyseStored(const std::string& profile)
{
    m_job.start<Measurement>(
        [request = MeasureRequest{{}, {}, profile, m_stored}](const JobContext& job) { return measure(request, job); },
        [this](Result<Measurement> measurement) {
            if (!measurement || !measurement->analysis) {
                m_curves->showNothing();
                m_banner.add(Wording::of((measurement ? measurement->analysis.error() : measurement.error()).message));
                return;
            }
            m_filing->takeAnalysis(*measurement->analysis, measurement->profile);
            m_curves->showAnalysis(std::move(*measurement->analysis), m_filing->caption(), {});
            m_curves->offerToSave(m_stored->recording);
        });
}

void MeasurePage::analyseFile()
{
    if (m_stored) analyseStored(m_options->requestFor({}).profile);
    if (!m_file) return;
    clear(tr("Analysing…"));
    m_job.start<Measurement>(
        [request = m_options->requestFor(pathOf(*m_file))](const JobContext& job) { return measure(request, job); },
        [this](Result<Measurement> measurement) { presentFile(std::move(measurement)); });
}

void MeasurePage::presentFile(Result<Measurement> measurement)
{
    if (!measurement) {
        presentFailure(measurement.error());
        return;
    }
    m_options->offerChannels(measurement->channelNames);
    QStringList details{tr("%1 s").arg(Wording::number(measurement->duration))};
    if (measurement->analysis)
        details.append(tr("channel %1").arg(QString::fromStdString(measurement->analysis->evidence->channelName)));
    emit headingChanged({recordingName(), Wording::row(details), measurement->origin});
    if (measurement->analysis)
        m_presenter.showAnalysis(std::move(*measurement->analysis), recordingName(), *m_file);
    else
        presentFailure(measurement->analysis.error());
}

void MeasurePage::chooseDevice(const QString& address)
{
    if (m_device.measuring()) return;
    if (const auto chosen = m_device.choose(address.trimmed()); !chosen)
        m_banner.add(Wording::of(chosen.error().message));
    m_devicePanel->showAddress(m_device.address());
    m_readingCard->setFocus();
}

void MeasurePage::measurePatient()
{
    emit wanted();
    start();
}

void MeasurePage::measureOnce(clinical::Posture posture)
{
    if (m_desk.isMeasuring() || !m_device.hasCuff()) return;
    if (m_desk.chart()) m_filing->beginSingle(posture);
    inflate();
}

bool MeasurePage::hasUnfiledReading() const
{
    return m_filing->hasOwnerless();
}

void MeasurePage::typeIn()
{
    m_filing->typeIn();
}

void MeasurePage::start()
{
    if (m_desk.isRecording()) {
        m_banner.add(tr("The cuff would disturb the recording, the night or the service test that is running. "
                        "Measure when that has ended."));
        return;
    }
    if (m_stored) m_job.cancel();
    if (busy() || m_desk.isOpeningPatient()) return;
    m_readingCard->setFocus();
    const bool ready = m_device.snapshot().info != nullptr;
    if (m_filing->action(ready) == ReadingCard::Action::TypeIn) {
        typeIn();
    } else if (m_desk.chart()) {
        if (!m_desk.isMeasuring()) {
            forget();
            clear({});
        }
        m_filing->advance();
        followRound();
    } else if (ready) {
        inflate();
    }
}

void MeasurePage::followRound()
{
    Round& round = m_filing->round();
    if (round.schedule() == nullptr || busy()) return;
    // Whoever is typing this step in has the arm.
    const bool typing = std::ranges::any_of(m_roundPanel->findChildren<QDialog*>(), &QDialog::isVisible);
    if (round.isDue() && m_device.snapshot().info && !typing) inflate();
    followDevice();
}

void MeasurePage::followPatient()
{
    if (m_device.measuring()) m_device.stop();
    forget();
    clear({});
    const auto& chart = m_desk.chart();
    m_devicePanel->setAgeGroup(chart ? device::ageGroupOf(chart->patient.ageOn(chart->loadedAt.date()))
                                     : device::AgeGroup::Adult);
    followDevice();
}

void MeasurePage::inflate()
{
    forget();
    clear({});
    m_starting = true;
    m_stopping = false;
    m_filing->round().beginReading();
    emit headingChanged({tr("Live reading"), {}, m_device.snapshot().info->blank.origin});

    using Profile = std::optional<cuff::Profile>;
    m_job.start<Profile>(
        [name = m_options->requestFor({}).profile](const JobContext&) { return cuff::loadProfile(name); },
        [this, plan = m_devicePanel->plan()](Result<Profile> profile) {
            if (profile) {
                m_profile = *profile;
                m_device.start({plan.mode, plan.age, m_profile, m_desk.devices()});
            } else {
                presentFailure(profile.error());
            }
            m_starting = false;
            if (!m_device.measuring()) m_filing->round().end();
        });
}

QString MeasurePage::activity() const
{
    const device::Snapshot& snapshot = m_device.snapshot();
    if (m_device.measuring())
        return Wording::row(
            {DeviceWording::activityOf(snapshot),
             tr("%1 mmHg in the cuff").arg(Wording::number(std::max(snapshot.pressure.value_or(0), 0.0)))});
    const clinical::Schedule* schedule = m_filing->round().schedule();
    if (schedule == nullptr) return {};
    const Guidance guidance = RoundWording::of(*schedule, m_desk.clock().elapsed());
    return Wording::row(
        {guidance.step, guidance.countdown.isEmpty() ? guidance.instruction : tr("in %1").arg(guidance.countdown)});
}

void MeasurePage::followDevice()
{
    using Action = ReadingCard::Action;
    const device::Snapshot& snapshot = m_device.snapshot();
    const bool chosen = !m_device.address().isEmpty();
    m_desk.setEngaged(m_starting || m_device.measuring() || m_filing->round().schedule() != nullptr);
    m_filing->refresh();
    emit deviceStateChanged(chosen ? DeviceWording::stateOf(snapshot) : tr("No device chosen"));
    m_devicePanel->setEnabled(!m_device.measuring() && !m_desk.isRecording() && !m_desk.isMonitoring());
    m_devicePanel->showDevice(snapshot.info.get(), m_desk.devices());
    // A module has no use for a profile. A file or a stored reading has.
    m_options->setEnabled(!m_device.measuring() &&
                          (m_file || m_stored || !snapshot.info || !snapshot.info->readsItself));

    if (m_device.measuring()) {
        m_readingCard->setAction(Action::Stop);
        m_presenter.showProgress(snapshot);
    } else if (m_job.busy()) {
        m_readingCard->setAction(Action::Cancel);
    } else {
        m_readingCard->setAction(
            m_filing->action(snapshot.info != nullptr).value_or(snapshot.info ? Action::Start : Action::Open));
    }
    m_curves->setDeviceReady(snapshot.info != nullptr && !m_desk.isMeasuring(),
                             m_desk.chart() ? CurvesView::Subject::Patient : CurvesView::Subject::Anyone);
    if (!m_file && !m_filing->hasReading() && !busy() && m_curves->isEmpty())
        emit headingChanged(snapshot.info ? Heading{tr("Live reading"), {}, snapshot.info->blank.origin} : Heading{});
}

void MeasurePage::presentOutcome(const device::Outcome& outcome)
{
    const Recording& recording = outcome.recording;
    const QString details = Wording::row(
        {tr("%1 s").arg(Wording::number(recording.duration())), tr("peak %1 mmHg").arg(Wording::number(outcome.peak))});
    emit headingChanged({tr("Live reading"), recording.duration() > 0 ? details : QString(), recording.origin});
    m_filing->takeOutcome(outcome, m_device.address(), m_profile);
    if (m_stopping) m_filing->round().end();
    m_presenter.showOutcome(outcome, m_desk.chart() ? m_filing->caption() : tr("Live reading"));
    if (const auto reading = m_filing->reading()) emit measured(*reading, recording.duration());
}

/// Lets go of the file or the stored reading that is shown.
void MeasurePage::forget()
{
    m_file.reset();
    m_stored.reset();
    m_starting = false;
    m_job.cancel();
    m_options->resetForNewFile();
}

/// The last reading must never stand under the next one's name.
void MeasurePage::clear(const QString& explanation)
{
    m_presenter.showNothing(explanation);
    m_filing->clear();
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

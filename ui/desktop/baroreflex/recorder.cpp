#include "ui/desktop/baroreflex/recorder.h"

#include "core/base/text.h"
#include "ui/desktop/desk/desk.h"
#include "ui/desktop/devices/live_device.h"
#include "ui/presentation/text/reflex_wording.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {
namespace {

Result<void> checkHasEcgAndPulse(const Recording& blank)
{
    if (blank.clocks == Clocks::Separate) return fail(ErrorKind::NoChannel, whySeparateClocksFail());
    if (beats::channelsToShow(blank).size() == 2) return {};
    return fail(ErrorKind::NoChannel, Message::tr("A resting recording needs an ECG and a finger pulse. This device "
                                                  "has: %1. Choose the ECG/pulse box.")
                                          .arg(joined(blank.channelNames(), ", ")));
}

} // namespace

Recorder::Recorder(JobPool& pool, Desk& desk, const LiveDevice& measuring)
    : m_desk(desk), m_measuring(measuring), m_judging(pool)
{
    connect(&m_timer, &QTimer::timeout, this, &Recorder::look);
}

Recorder::~Recorder()
{
    finish();
}

Result<void> Recorder::start(const RestPlan& plan)
{
    if (m_desk.engaged() || m_desk.isOpeningPatient())
        return fail(ErrorKind::Conflict,
                    Message::tr("The recording can start when the measurement or the monitoring has ended."));
    RestPlan whole = plan;
    if (whole.address.isEmpty()) whole.address = m_measuring.address();
    auto station = m_measuring.stationFor(whole.address);
    if (!station) return std::unexpected(station.error());
    if (auto made = makeFile(whole); !made) return made;

    m_tape = std::make_shared<device::Tape>();
    m_journal.emplace(m_tape, m_file, Readers::Owner);
    m_station = std::move(*station);
    m_station->start(device::RecordingPlan{plan.duration, m_tape});
    m_duration = plan.duration;
    m_recorded = m_judgedAt = 0;
    m_yield.reset();
    m_discarding = false;
    m_desk.setRecording(true);
    m_timer.start(std::chrono::milliseconds(50));
    emit updated();
    return {};
}

Result<void> Recorder::makeFile(const RestPlan& plan)
{
    const QDateTime now = m_desk.clock().now();
    m_unfiled.reset();
    if (const auto& chart = m_desk.chart()) {
        const records::Study study{{},           chart->patient.key, now, m_desk.user().value_or(records::User()).name,
                                   plan.posture, plan.address,       {}};
        const auto unfiled =
            device::UnfiledStudy::begin(device::UnfiledStudy::folderFor(m_desk.location()), study, chart->patient);
        if (!unfiled) return std::unexpected(unfiled.error());
        m_unfiled = *unfiled;
        m_file = m_unfiled->journalFile();
        return {};
    }
    const auto folder = device::UnfiledStudy::looseFolder();
    std::error_code reportedByTheJournal;
    std::filesystem::create_directories(folder, reportedByTheJournal);
    const std::string stem = "rest-" + now.toString(u"yyyy-MM-dd-HHmmss").toStdString();
    m_file = folder / (stem + ".csv");
    for (int number = 2; std::filesystem::exists(m_file, reportedByTheJournal); ++number)
        m_file = folder / (stem + '-' + std::to_string(number) + ".csv");
    return {};
}

void Recorder::finish()
{
    if (running()) m_station->stop();
}

void Recorder::discard()
{
    m_discarding = true;
    finish();
}

void Recorder::look()
{
    const device::Snapshot snapshot = m_station->snapshot();
    const Recording* channels = snapshot.info ? &snapshot.info->blank : nullptr;
    if (snapshot.outcome && snapshot.outcome->recording.duration() > 0) channels = &snapshot.outcome->recording;
    if (channels && !m_discarding) {
        m_origin = channels->origin;
        if (const auto fit = checkHasEcgAndPulse(*channels); !fit) {
            discard();
            emit failed(fit.error());
        }
    }
    if (snapshot.outcome) {
        conclude(*snapshot.outcome);
    } else {
        m_recorded = snapshot.recorded;
        judge();
    }
    emit updated();
}

void Recorder::judge()
{
    constexpr Seconds first = 6;
    constexpr Seconds every = 2;
    if (m_judging.busy() || m_recorded < std::max(first, m_judgedAt + every)) return;
    m_judgedAt = m_recorded;
    m_judging.start<baroreflex::Yield>(
        [tape = m_tape](const JobContext&) {
            return baroreflex::yieldOf(std::make_shared<const Recording>(tape->from(0)));
        },
        [this](const Result<baroreflex::Yield>& yield) {
            if (yield) m_yield = *yield;
        });
}

void Recorder::conclude(const device::Outcome& outcome)
{
    m_timer.stop();
    m_judging.cancel();
    m_journal.reset();
    m_station.reset();
    m_tape.reset();
    RestTaken rest{std::exchange(m_unfiled, {}), m_file, std::make_shared<const Recording>(outcome.recording), {}};
    m_desk.setRecording(false);

    const Seconds length = outcome.recording.duration();
    if (m_discarding || length == 0) {
        std::error_code absent;
        std::filesystem::remove(m_file, absent);
        if (rest.unfiled) rest.unfiled->remove();
        if (!m_discarding)
            emit failed(outcome.abort.value_or(Error{ErrorKind::Cancelled, Message::tr("Nothing was recorded.")}));
        return;
    }
    if (outcome.abort)
        rest.remarks = records::Remarks(
            Message::tr("The recording broke off after %1 of %2 min: the connection to the box failed.")
                .arg(Wording::minutesOf(length).toStdString())
                .arg(Wording::minutesOf(m_duration).toStdString()));
    emit taken(rest);
}

} // namespace sphygma::ui

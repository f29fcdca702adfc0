#include "ui/desktop/measurement/presenter.h"

#include "ui/desktop/measurement/curves_view.h"
#include "ui/desktop/measurement/reading_card.h"
#include "ui/desktop/widgets/banner.h"
#include "ui/presentation/text/device_wording.h"
#include "ui/presentation/text/wording.h"

#include <spdlog/spdlog.h>

namespace sphygma::ui {

void Presenter::showNothing(const QString& explanation)
{
    m_card.showNothing({}, explanation);
    m_curves.showNothing();
    m_banner.announce(Banner::Tone::Notice, {});
}

void Presenter::showProgress(const device::Snapshot& snapshot)
{
    m_card.showProgress(snapshot.pressure, DeviceWording::activityOf(snapshot), snapshot.progress.provisional);
    m_curves.showLive(snapshot);
}

void Presenter::showAnalysis(cuff::Analysis analysis, const QString& name, const QString& file)
{
    const auto& reading = analysis.reading;
    spdlog::info("analysed: {}", reading ? "read" : nameOf(reading.error().kind));
    if (reading) {
        const QString ramp =
            analysis.train->direction == cuff::Direction::Rising ? tr("Rising ramp") : tr("Falling ramp");
        m_card.showReading(
            *reading, Wording::row({ramp, tr("%n pulses", nullptr, static_cast<int>(analysis.train->usable().size())),
                                    Wording::profile(analysis.profileName)}));
    } else {
        m_card.showNothing(tr("No reading"), tr("The signal holds none that can be trusted."));
    }
    const bool good = reading && reading->quality() == cuff::Quality::Good;
    m_banner.announce(good ? Banner::Tone::Notice : Banner::Tone::Caution,
                      Wording::of(reading ? reading->doubts : Warnings{reading.error().message}) +
                          Wording::of(analysis.warnings));
    m_curves.showAnalysis(std::move(analysis), name, file);
}

void Presenter::showOutcome(const device::Outcome& outcome, const QString& name)
{
    if (outcome.analysis) {
        showAnalysis(*outcome.analysis, name);
    } else if (outcome.moduleReading && !outcome.abort) {
        m_card.showModuleReading(*outcome.moduleReading);
        m_banner.announce(Banner::Tone::Notice, Wording::of(outcome.recording.warnings));
    } else {
        const bool stopped = outcome.abort->kind == ErrorKind::Cancelled;
        m_card.showNothing(stopped ? QString() : tr("No reading"),
                           stopped ? tr("Stopped. There is no reading.") : tr("The measurement was aborted."));
        // Stopping is no news, unless the cuff would not empty.
        if (outcome.abort->message.english() != device::stoppedByUser().message.english())
            m_banner.announce(Banner::Tone::Caution, {Wording::of(outcome.abort->message)});
    }
    if (outcome.recording.duration() > 0) m_curves.offerToSave(outcome.recording);
}

void Presenter::showFailure(const Error& error)
{
    spdlog::warn("not analysed: {}", nameOf(error.kind));
    m_card.showNothing(tr("No reading"), error.kind == ErrorKind::Profile ? tr("The profile could not be used.")
                                                                          : tr("The file could not be used."));
    m_banner.announce(Banner::Tone::Notice, {Wording::of(error.message)});
}

} // namespace sphygma::ui

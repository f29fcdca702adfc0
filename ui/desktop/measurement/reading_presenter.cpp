#include "ui/desktop/measurement/reading_presenter.h"

#include "ui/desktop/measurement/cuff_waveform_view.h"
#include "ui/desktop/measurement/reading_card.h"
#include "ui/desktop/widgets/notification_banner.h"
#include "ui/presentation/text/device_formatter.h"
#include "ui/presentation/text/formatter.h"

#include <spdlog/spdlog.h>

namespace sphygma::ui {

void ReadingPresenter::clear(const QString& explanation)
{
    m_card.showNoReading({}, explanation);
    m_waveforms.showPlaceholder();
    m_banner.setMessages(NotificationBanner::Level::Notice, {});
}

void ReadingPresenter::showProgress(const device::DeviceSnapshot& snapshot)
{
    m_card.showProgress(snapshot.pressure, DeviceFormatter::describeActivity(snapshot), snapshot.progress.provisional);
    m_waveforms.showLive(snapshot);
}

void ReadingPresenter::showAnalysis(cuff::CuffAnalysis analysis, const QString& name, const QString& file)
{
    const auto& reading = analysis.reading;
    spdlog::info("analysed: {}", reading ? "read" : toString(reading.error().kind));
    if (reading) {
        const QString ramp =
            //: The reading was computed from the rising cuff pressure.
            analysis.train->direction == cuff::Direction::Rising
                ? tr("During inflation")
                : /*: The reading was computed from the falling cuff pressure. */ tr("During deflation");
        m_card.showReading(
            *reading,
            Formatter::joinItems({ramp, tr("%n pulses", nullptr, static_cast<int>(analysis.train->usable().size()))}));
    } else {
        m_card.showNoReading(tr("No reading"), tr("The signal gives no reliable reading."));
    }
    const bool good = reading && reading->quality() == cuff::ReadingQuality::Good;
    m_banner.setMessages(good ? NotificationBanner::Level::Notice : NotificationBanner::Level::Caution,
                         Formatter::formatMessages(reading ? reading->doubts : Warnings{reading.error().message}) +
                             Formatter::formatMessages(analysis.warnings));
    m_waveforms.showAnalysis(std::move(analysis), name, file);
}

void ReadingPresenter::showOutcome(const device::TaskResult& outcome, const QString& name)
{
    if (outcome.analysis) {
        showAnalysis(*outcome.analysis, name);
    } else if (outcome.moduleReading && !outcome.error) {
        m_card.showModuleReading(*outcome.moduleReading);
        m_banner.setMessages(NotificationBanner::Level::Notice, Formatter::formatMessages(outcome.recording.warnings));
    } else {
        const bool stopped = outcome.error->kind == ErrorKind::Cancelled;
        m_card.showNoReading(stopped ? QString() : tr("No reading"),
                             stopped ? tr("Stopped. No reading was taken.") : tr("The measurement was aborted."));
        // A stop by the user needs no warning, unless the message differs because the cuff did not deflate.
        if (outcome.error->message.english() != device::stoppedByUserError().message.english())
            m_banner.setMessages(NotificationBanner::Level::Caution,
                                 {Formatter::formatMessage(outcome.error->message)});
    }
    if (outcome.recording.duration() > 0) m_waveforms.enableSaving(outcome.recording);
}

void ReadingPresenter::showFailure(const Error& error)
{
    spdlog::warn("not analysed: {}", toString(error.kind));
    m_card.showNoReading(tr("No reading"), error.kind == ErrorKind::Profile ? tr("The cuff profile could not be used.")
                                                                            : tr("The file could not be used."));
    m_banner.setMessages(NotificationBanner::Level::Notice, {Formatter::formatMessage(error.message)});
}

} // namespace sphygma::ui

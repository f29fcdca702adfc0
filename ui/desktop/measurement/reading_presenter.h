#pragma once

#include "device/worker/device_worker.h"

#include <QCoreApplication>

namespace sphygma::ui {

class NotificationBanner;
class CuffWaveformView;
class ReadingCard;

/// Displays a measurement's progress, result or failure consistently on the reading card, the waveform view and the
/// banner.
class ReadingPresenter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ReadingPresenter)

public:
    ReadingPresenter(ReadingCard& card, CuffWaveformView& waveforms, NotificationBanner& banner)
        : m_card(card), m_waveforms(waveforms), m_banner(banner)
    {}

    void clear(const QString& explanation);
    void showProgress(const device::DeviceSnapshot& snapshot);
    /// `name` is the heading of exported plots. `file` is the source file, or empty if there is none.
    void showAnalysis(cuff::CuffAnalysis analysis, const QString& name, const QString& file = {});
    void showOutcome(const device::TaskResult& outcome, const QString& name);
    void showFailure(const Error& error);

private:
    ReadingCard& m_card;
    CuffWaveformView& m_waveforms;
    NotificationBanner& m_banner;
};

} // namespace sphygma::ui

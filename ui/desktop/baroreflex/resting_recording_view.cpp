#include "ui/desktop/baroreflex/resting_recording_view.h"

#include "core/signal/min_max_pyramid.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/monitoring/viewer/display_recording.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/baroreflex_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QGridLayout>
#include <QProgressBar>
#include <QPushButton>

namespace sphygma::ui {

RestingRecordingView::RestingRecordingView(workflows::RestingRecorder& recorder)
    : m_recorder(recorder),
      m_timeLeft(new TabularNumberLabel("live")),
      m_usableBeats(new TabularNumberLabel("figure")),
      m_heartRate(new TabularNumberLabel("figure")),
      m_ecgQuality(makeLabel("good")),
      m_ppgQuality(makeLabel("good")),
      m_advice(new ElidedLabel("plain")),
      m_progress(new QProgressBar),
      m_signals(new FigureView)
{
    auto* plot = new QFrame;
    setStyleClass(*plot, "card");
    auto* inner = new QVBoxLayout(plot);
    inner->setContentsMargins(20, 12, 14, 8);
    inner->addWidget(m_signals);
    m_signals->setEnabled(false);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addWidget(makeStatusCard());
    column->addWidget(plot, 1);
    // The view itself takes the focus, so that an accidental Space cannot press a button and end the recording.
    setFocusPolicy(Qt::ClickFocus);
    connect(&recorder, &workflows::RestingRecorder::updated, this, &RestingRecordingView::updateStatus);
}

QWidget* RestingRecordingView::makeStatusCard()
{
    auto* finish = makeButton("finishRest", tr("F&inish now"), "primary");
    auto* discard = makeButton("discardRest", tr("&Discard…"), "small");
    connect(finish, &QPushButton::clicked, &m_recorder, &workflows::RestingRecorder::finish);
    connect(discard, &QPushButton::clicked, this, &RestingRecordingView::confirmDiscard);
    m_usableBeats->setObjectName("usableBeats");
    m_ecgQuality->setObjectName("ecgQuality");
    m_ppgQuality->setObjectName("pulseQuality");
    m_advice->setObjectName("restAdvice");
    m_progress->setAccessibleName(tr("Progress of the recording"));
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(6);
    m_progress->setRange(0, 1000);

    auto* card = new QFrame;
    setStyleClass(*card, "card");
    auto* grid = new QGridLayout(card);
    grid->setContentsMargins(24, 12, 20, 14);
    grid->setHorizontalSpacing(44);
    int place = 0;
    for (const auto& [caption, number] : {std::pair(tr("Time left"), m_timeLeft),
                                          {tr("Usable beats"), m_usableBeats},
                                          {tr("Heart rate"), m_heartRate}}) {
        number->setAccessibleDescription(caption);
        number->setAlignment(Qt::AlignLeft);
        grid->addWidget(makeLabel("muted", caption), 0, place);
        grid->addWidget(number, 1, place++, 2, 1, Qt::AlignLeft | Qt::AlignVCenter);
    }
    grid->addWidget(makeLabel("muted", tr("Signals")), 0, place);
    grid->addWidget(m_ecgQuality, 1, place, Qt::AlignLeft | Qt::AlignBottom);
    grid->addWidget(m_ppgQuality, 2, place, Qt::AlignLeft | Qt::AlignTop);
    grid->setColumnMinimumWidth(1, 200);
    grid->setColumnStretch(place++, 1);
    grid->addWidget(finish, 0, place, 2, 1);
    grid->addWidget(discard, 2, place);
    grid->addWidget(m_advice, 3, 0, 1, -1);
    grid->addWidget(m_progress, 4, 0, 1, -1);
    return card;
}

void RestingRecordingView::confirmDiscard()
{
    auto* dialog = new FormDialog(*this, tr("Discard the recording"), tr("What has been recorded so far will be lost."),
                                  tr("Discard"));
    connect(&m_recorder, &workflows::RestingRecorder::recordingFinished, dialog, &QDialog::reject);
    dialog->openWithAction([this] { m_recorder.discard(); });
}

QString RestingRecordingView::formatSignalQuality(std::optional<beats::Artifact> artifact)
{
    //: Signal quality, as in "ECG: good".
    if (!artifact) return tr("good");
    using enum beats::Artifact;
    switch (*artifact) {
    //: Signal quality: the signal exceeds the input range.
    case Clipping: return tr("clipped");
    //: Signal quality.
    case Movement: return tr("motion artefact");
    //: Signal quality.
    case Unreadable: return tr("no clear beats");
    //: Signal quality: an electrode or the sensor is off.
    case LeadOff: return tr("no contact");
    //: Signal quality.
    case Gap: return tr("samples lost");
    case Excluded: return {};
    }
    return {};
}

QString RestingRecordingView::operatorAdvice() const
{
    const auto& quality = m_recorder.quality();
    if (const auto problem = m_recorder.diskError())
        //: %1 is the error message.
        return tr("The recording cannot be written to disk. %1").arg(Formatter::formatMessage(problem->message));
    if (m_recorder.recordedDuration() == 0) return tr("Waiting for the acquisition unit…");
    if (!quality) return tr("Checking the signals…");
    if (!quality->nameConflicts.empty()) return Formatter::formatMessage(quality->nameConflicts.front());
    if (quality->ecgFlaw == beats::Artifact::Gap)
        return tr("Samples are being lost. Check the cable of the acquisition unit.");
    if (quality->ecgFlaw > beats::Artifact::Movement) return tr("Check the electrodes and their leads.");
    if (quality->pulseFlaw > beats::Artifact::Movement)
        return tr("Check the finger sensor, and that the hand is warm.");
    if (quality->ecgFlaw == beats::Artifact::Movement || quality->pulseFlaw == beats::Artifact::Movement)
        return tr("Ask the patient to keep still.");
    if (quality->fibrillates) return tr("The rhythm is irregular, so these beats cannot be used. Inform a physician.");
    return tr("No signal problems detected. The recording ends automatically.");
}

void RestingRecordingView::updateStatus()
{
    if (!m_recorder.isRunning() || (!isVisible() && m_recorder.recordedDuration() > 0)) return;
    const auto& quality = m_recorder.quality();
    const QString unknown = QStringLiteral("–");
    m_timeLeft->setText(
        Formatter::formatMinutesSeconds(std::ceil(m_recorder.duration() - m_recorder.recordedDuration())));
    m_progress->setValue(
        static_cast<int>(m_progress->maximum() * m_recorder.recordedDuration() / m_recorder.duration()));
    //: %1 is the number of usable beats, %2 the number of all beats.
    m_usableBeats->setText(quality ? tr("%1 of %2").arg(quality->usable).arg(quality->intervals) : unknown);
    m_heartRate->setText(quality && quality->heartRate ? Formatter::number(*quality->heartRate) : unknown);
    const auto showQuality = [&](QLabel& label, const QString& format, auto flaw) {
        const QString text = format.arg(quality ? formatSignalQuality(*quality.*flaw) : unknown);
        if (text != label.text()) setStyleClass(label, quality && *quality.*flaw ? "doubtful" : "good");
        label.setText(text);
    };
    //: %1 is the signal quality.
    showQuality(*m_ecgQuality, tr("ECG: %1"), &baroreflex::AcquisitionQuality::ecgFlaw);
    //: Photoplethysmogram. %1 is the signal quality.
    showQuality(*m_ppgQuality, tr("PPG: %1"), &baroreflex::AcquisitionQuality::pulseFlaw);
    m_advice->setText(operatorAdvice());
    m_signals->showFigure(makeSignalFigure());
}

Figure RestingRecordingView::makeSignalFigure() const
{
    constexpr Seconds windowLength = 8;
    const device::RecordingBuffer& buffer = m_recorder.buffer();
    const Recording blank = buffer.copyFrom(SIZE_MAX);
    Figure figure{{}, {}, {}, tr("Time"), /*: Unit: seconds. */ tr("s"), {0, windowLength}, {}, {}, {}};
    if (blank.channels.empty()) return figure;

    const Hertz rate = blank.channels.front().rate;
    const std::size_t first = saturatingSub(buffer.sampleCount(), nearestIndex(windowLength * rate));
    const Recording latest = buffer.copyFrom(first);
    figure.range = {toDouble(first) / rate, toDouble(first) / rate + windowLength};
    for (const std::size_t index : beats::channelsToShow(blank)) {
        const Channel& channel = latest.channels[index];
        PlotTrace trace{Formatter::channelDisplayName(channel.name),
                        figure.panels.empty() ? TraceColor::Accent : TraceColor::Teal,
                        TraceStyle::ThinLine,
                        {},
                        {}};
        for (std::size_t i = 0; i < channel.samples.size(); ++i)
            trace.add({toDouble(first + i) / rate, channel.samples[i]});
        figure.panels.push_back({trace.name, QString::fromStdString(channel.unit), 1, {trace}, {}});
        figure.panels.back().fixedRange =
            computeSteppedScale(MinMaxPyramid(channel.samples).minMax(0, channel.samples.size()));
    }
    return figure;
}

} // namespace sphygma::ui

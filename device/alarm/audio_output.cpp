#include "device/alarm/audio_output.h"

#include "device/alarm/alarm_tone.h"

#include <QAudioDevice>
#include <QAudioSink>
#include <QBuffer>
#include <QDeadlineTimer>
#include <QEventLoop>
#include <QMediaDevices>
#include <QTimer>

#include <spdlog/spdlog.h>

#include <atomic>

namespace sphygma::device {
namespace {

std::unexpected<Error> audioOutputError(Message reason)
{
    //: %1 is the reason, such as "no audio device was found".
    return fail(ErrorKind::Device, Message::tr("This computer cannot play alarm sounds (%1).").arg(std::move(reason)));
}

/// Redirects this thread's Qt messages to the log, because Qt Multimedia would print them to the terminal. Messages of
/// other threads still go to the previous handler.
void logQtMessagesOfThisThread()
{
    thread_local bool redirected = false;
    redirected = true;
    static std::atomic<QtMessageHandler> previous = nullptr;
    if (previous.load() != nullptr) return;
    previous = qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
        if (redirected)
            spdlog::warn("audio: {}", text.toStdString());
        else if (const QtMessageHandler handler = previous)
            handler(type, context, text);
    });
}

} // namespace

Result<void> playOnDefaultOutput(std::span<const std::int16_t> samples, const std::stop_token& stop)
{
    using namespace std::chrono_literals;
    constexpr std::chrono::microseconds latency = 100ms;
    constexpr auto playbackTimeoutMargin = 3s;

    logQtMessagesOfThisThread();
    QEventLoop loop;
    // Qt reconnects to a sound server that has been restarted, but only when this thread handles its events.
    loop.processEvents();
    const QAudioDevice output = QMediaDevices::defaultAudioOutput();
    //: Inserted into "This computer cannot play alarm sounds (%1)."
    if (output.isNull()) return audioOutputError(Message::tr("no audio device was found"));

    QAudioFormat format;
    format.setSampleRate(alarmSampleRate);
    format.setChannelCount(1);
    format.setSampleFormat(QAudioFormat::Int16);
    QBuffer source;
    source.setData(QByteArrayView(std::as_bytes(samples)).toByteArray());
    source.open(QIODevice::ReadOnly);
    QAudioSink sink(output, format);
    sink.setBufferSize(format.bytesForDuration(latency.count()));
    sink.start(&source);

    const QDeadlineTimer deadline(std::chrono::milliseconds(1000 * samples.size() / alarmSampleRate) +
                                  playbackTimeoutMargin);
    const auto isFinished = [&] {
        return stop.stop_requested() || (source.atEnd() && sink.state() != QAudio::ActiveState);
    };
    QTimer poll;
    poll.callOnTimeout([&] {
        if (isFinished() || sink.state() == QAudio::StoppedState || deadline.hasExpired()) loop.quit();
    });
    poll.start(20ms);
    loop.exec();

    const bool finished = isFinished();
    sink.reset();
    //: Inserted into "This computer cannot play alarm sounds (%1)."
    if (!finished) return audioOutputError(Message::tr("the audio device does not respond"));
    return {};
}

} // namespace sphygma::device

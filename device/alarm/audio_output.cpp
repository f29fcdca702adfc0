#include "device/alarm/audio_output.h"

#include "device/alarm/burst.h"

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

std::unexpected<Error> cannotSound(Message reason)
{
    return fail(ErrorKind::Device, Message::tr("This computer cannot sound the alarms (%1).").arg(std::move(reason)));
}

/// Qt Multimedia prints its troubles to the terminal. This sends them to the log, and leaves other threads alone.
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
    constexpr auto longestDelay = 3s;

    logQtMessagesOfThisThread();
    QEventLoop loop;
    // Qt reconnects to a sound server that has been restarted, but only when this thread handles its events.
    loop.processEvents();
    const QAudioDevice output = QMediaDevices::defaultAudioOutput();
    if (output.isNull()) return cannotSound(Message::tr("no sound device was found"));

    QAudioFormat format;
    format.setSampleRate(soundRate);
    format.setChannelCount(1);
    format.setSampleFormat(QAudioFormat::Int16);
    QBuffer source;
    source.setData(QByteArrayView(std::as_bytes(samples)).toByteArray());
    source.open(QIODevice::ReadOnly);
    QAudioSink sink(output, format);
    sink.setBufferSize(format.bytesForDuration(latency.count()));
    sink.start(&source);

    const QDeadlineTimer deadline(std::chrono::milliseconds(1000 * samples.size() / soundRate) + longestDelay);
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
    if (!finished) return cannotSound(Message::tr("the sound device does not respond"));
    return {};
}

} // namespace sphygma::device

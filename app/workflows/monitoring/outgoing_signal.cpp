#include "app/workflows/monitoring/outgoing_signal.h"

#include "app/workflows/platform/append.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

using namespace Qt::StringLiterals;

namespace sphygma::workflows {

void OutgoingSignal::send(const clinical::AlarmEvent& event, bool simulated)
{
    const clinical::Condition& condition = event.condition;
    const QString change = QString::fromLatin1(nameOf(event.change));
    const QString kind = QString::fromLatin1(nameOf(condition.kind));
    const auto orNull = [](std::optional<int> number) { return number ? QJsonValue(*number) : QJsonValue(); };
    const QJsonObject json{
        {u"at"_s, records::isoText(m_app.clock.now())},
        {u"event"_s, change},
        {u"alarm"_s, kind},
        {u"priority"_s, QString::fromLatin1(nameOf(priorityOf(condition.kind)))},
        {u"technical"_s, isTechnical(condition.kind)},
        {u"estimate"_s, condition.kind <= clinical::AlarmKind::DiastolicHigh},
        {u"value"_s, orNull(condition.value)},
        {u"limit"_s, orNull(condition.bound)},
        {u"patient"_s, m_app.patient.chart() ? QJsonValue(m_app.patient.chart()->patient.number) : QJsonValue()},
        {u"workstation"_s, QSysInfo::machineHostName()},
        {u"simulated"_s, simulated}};
    const QByteArray line = QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n';
    const records::Preferences& preferences = m_app.session.preferences();
    if (!preferences.signalFile.isEmpty())
        if (const auto fault =
                platform::appendWithoutWaiting(records::pathOf(preferences.signalFile), line.toStdString()))
            reportFailure(preferences.signalFile, systemReasonOf(fault.value()));
    if (!preferences.signalProgram.isEmpty()) run(preferences.signalProgram, {change, kind}, line);
}

void OutgoingSignal::reportFailure(const QString& target, const Message& cause)
{
    m_app.notifications.post(
        Message::tr("The alarm could not be passed on to %1 (%2).").arg(records::verbatim(target)).arg(cause));
}

void OutgoingSignal::run(const QString& program, const QStringList& arguments, const QByteArray& line)
{
    constexpr std::chrono::seconds patience(20);
    auto* process = new QProcess(this);
    process->setStandardOutputFile(QProcess::nullDevice());
    process->setStandardErrorFile(QProcess::nullDevice());
    const auto conclude = [this, process, program](const std::optional<Message>& cause) {
        process->disconnect(this);
        process->deleteLater();
        if (cause) reportFailure(program, *cause);
    };
    connect(process, &QProcess::errorOccurred, this, [process, conclude](QProcess::ProcessError error) {
        // A program need not read the line.
        if (error != QProcess::WriteError) conclude(records::verbatim(process->errorString()));
    });
    connect(process, &QProcess::finished, this, [conclude](int code) {
        conclude(code == 0 ? std::nullopt : std::optional(Message::tr("exit code %1").arg(code)));
    });
    QTimer::singleShot(patience, process, &QProcess::kill);
    process->start(program, arguments);
    process->write(line);
    process->closeWriteChannel();
}

} // namespace sphygma::workflows

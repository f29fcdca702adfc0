#include "app/workflows/monitoring/alarm_forwarder.h"

#include "app/workflows/platform/append.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

using namespace Qt::StringLiterals;

namespace sphygma::workflows {

void AlarmForwarder::send(const clinical::AlarmEvent& event, bool simulated)
{
    const clinical::AlarmCondition& condition = event.condition;
    const QString change = QString::fromLatin1(toString(event.change));
    const QString kind = QString::fromLatin1(toString(condition.kind));
    const auto orNull = [](std::optional<int> number) { return number ? QJsonValue(*number) : QJsonValue(); };
    const QJsonObject json{
        {u"at"_s, records::toIsoString(m_app.clock.now())},
        {u"event"_s, change},
        {u"alarm"_s, kind},
        {u"priority"_s, QString::fromLatin1(toString(alarmPriority(condition.kind)))},
        {u"technical"_s, isTechnical(condition.kind)},
        {u"estimate"_s, condition.kind <= clinical::AlarmKind::DiastolicHigh},
        {u"value"_s, orNull(condition.value)},
        {u"limit"_s, orNull(condition.bound)},
        {u"patient"_s, m_app.patient.chart() ? QJsonValue(m_app.patient.chart()->patient.patientId) : QJsonValue()},
        {u"workstation"_s, QSysInfo::machineHostName()},
        {u"simulated"_s, simulated}};
    const QByteArray line = QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n';
    const records::Preferences& preferences = m_app.session.preferences();
    if (!preferences.alarmFile.isEmpty())
        if (const auto fault =
                platform::appendWithoutWaiting(records::toPath(preferences.alarmFile), line.toStdString()))
            reportFailure(preferences.alarmFile, describeErrno(fault.value()));
    if (!preferences.alarmProgram.isEmpty()) runProgram(preferences.alarmProgram, {change, kind}, line);
}

void AlarmForwarder::reportFailure(const QString& target, const Message& cause)
{
    m_app.notifications.post(
        //: %1 is a file or a program, %2 the reason.
        Message::tr("The alarm could not be forwarded to %1 (%2).").arg(records::verbatim(target)).arg(cause));
}

void AlarmForwarder::runProgram(const QString& program, const QStringList& arguments, const QByteArray& line)
{
    constexpr std::chrono::seconds programTimeout(20);
    auto* process = new QProcess(this);
    process->setStandardOutputFile(QProcess::nullDevice());
    process->setStandardErrorFile(QProcess::nullDevice());
    const auto finishProcess = [this, process, program](const std::optional<Message>& cause) {
        process->disconnect(this);
        process->deleteLater();
        if (cause) reportFailure(program, *cause);
    };
    connect(process, &QProcess::errorOccurred, this, [process, finishProcess](QProcess::ProcessError error) {
        // A write error is ignored, because the program need not read its standard input.
        if (error != QProcess::WriteError) finishProcess(records::verbatim(process->errorString()));
    });
    connect(process, &QProcess::finished, this, [finishProcess](int code) {
        //: The reason in "The alarm could not be forwarded to %1 (%2)."
        finishProcess(code == 0 ? std::nullopt : std::optional(Message::tr("exit code %1").arg(code)));
    });
    QTimer::singleShot(programTimeout, process, &QProcess::kill);
    process->start(program, arguments);
    process->write(line);
    process->closeWriteChannel();
}

} // namespace sphygma::workflows

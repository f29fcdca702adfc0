#include "ui/desktop/monitoring/live/outgoing_signal.h"

#include "app/workflows/platform/append.h"
#include "ui/desktop/desk/desk.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

void OutgoingSignal::send(const clinical::AlarmEvent& event, bool simulated)
{
    const clinical::Condition& condition = event.condition;
    const QString change = QString::fromLatin1(nameOf(event.change));
    const QString kind = QString::fromLatin1(nameOf(condition.kind));
    const auto orNull = [](std::optional<int> number) { return number ? QJsonValue(*number) : QJsonValue(); };
    const QJsonObject json{{u"at"_s, records::isoText(m_desk.clock().now())},
                           {u"event"_s, change},
                           {u"alarm"_s, kind},
                           {u"priority"_s, QString::fromLatin1(nameOf(priorityOf(condition.kind)))},
                           {u"technical"_s, isTechnical(condition.kind)},
                           {u"estimate"_s, condition.kind <= clinical::AlarmKind::DiastolicHigh},
                           {u"value"_s, orNull(condition.value)},
                           {u"limit"_s, orNull(condition.bound)},
                           {u"patient"_s, m_desk.chart() ? QJsonValue(m_desk.chart()->patient.number) : QJsonValue()},
                           {u"workstation"_s, QSysInfo::machineHostName()},
                           {u"simulated"_s, simulated}};
    const QByteArray line = QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n';
    const records::Preferences& preferences = m_desk.preferences();
    if (!preferences.signalFile.isEmpty()) append(preferences.signalFile, line);
    if (!preferences.signalProgram.isEmpty()) run(preferences.signalProgram, {change, kind}, line);
}

void OutgoingSignal::append(const QString& file, const QByteArray& line)
{
    // It may be a pipe or a port that nobody reads.
    if (const std::error_code fault = platform::appendWithoutWaiting(records::pathOf(file), line.toStdString()))
        emit failed(tr("The alarm could not be passed on to %1 (%2).").arg(file, qt_error_string(fault.value())));
}

void OutgoingSignal::run(const QString& program, const QStringList& arguments, const QByteArray& line)
{
    constexpr std::chrono::seconds patience(20);
    auto* process = new QProcess(this);
    process->setStandardOutputFile(QProcess::nullDevice());
    process->setStandardErrorFile(QProcess::nullDevice());
    const auto conclude = [this, process, program](const QString& cause) {
        process->disconnect(this);
        process->deleteLater();
        if (!cause.isEmpty()) emit failed(tr("The alarm could not be passed on to %1 (%2).").arg(program, cause));
    };
    connect(process, &QProcess::errorOccurred, this, [process, conclude](QProcess::ProcessError error) {
        // A program need not read the line.
        if (error != QProcess::WriteError) conclude(process->errorString());
    });
    connect(process, &QProcess::finished, this,
            [conclude](int code) { conclude(code == 0 ? QString() : tr("exit code %1").arg(code)); });
    QTimer::singleShot(patience, process, &QProcess::kill);
    process->start(program, arguments);
    process->write(line);
    process->closeWriteChannel();
}

} // namespace sphygma::ui

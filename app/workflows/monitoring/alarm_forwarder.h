#pragma once

#include "app/workflows/session/app_context.h"
#include "core/clinical/alarms.h"

#include <QObject>

namespace sphygma::workflows {

/// Forwards alarm events to external systems as the administrator has configured: it appends a line of JSON to a file,
/// runs a program, or both.
class AlarmForwarder : public QObject {
public:
    explicit AlarmForwarder(AppContext& app) : m_app(app) {}

    /// Forwards the event without blocking.
    void send(const clinical::AlarmEvent& event, bool simulated);

private:
    void reportFailure(const QString& target, const Message& cause);
    void runProgram(const QString& program, const QStringList& arguments, const QByteArray& line);

    AppContext& m_app;
};

} // namespace sphygma::workflows

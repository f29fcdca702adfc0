#pragma once

#include "app/workflows/session/app_context.h"
#include "core/clinical/alarms.h"

#include <QObject>

namespace sphygma::workflows {

/// Tells others of each alarm, as the administrator has set: by a line of JSON in a file, and by a program.
class OutgoingSignal : public QObject {
public:
    explicit OutgoingSignal(AppContext& app) : m_app(app) {}

    /// Returns at once.
    void send(const clinical::AlarmEvent& event, bool simulated);

private:
    void reportFailure(const QString& target, const Message& cause);
    void run(const QString& program, const QStringList& arguments, const QByteArray& line);

    AppContext& m_app;
};

} // namespace sphygma::workflows

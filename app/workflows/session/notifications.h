#pragma once

#include "core/base/error.h"

#include <QObject>

namespace sphygma::workflows {

/// Carries messages to the user. The window shows them in its banner and bars, and the command line prints them.
class Notifications : public QObject {
    Q_OBJECT

public:
    void post(const Message& message) { Q_EMIT posted(message); }
    void post(const Error& error) { post(error.message); }
    void post(const Warnings& warnings);
    /// Posts text that is already translated.
    void post(const QString& text) { post(Message::verbatim(text.toStdString())); }

    /// Posts a warning about this computer or its database. It stays visible until it is acknowledged, even while the
    /// window is locked, so it must not name a patient.
    void postSystemWarning(const Message& message) { Q_EMIT systemWarningPosted(message); }
    void postSystemWarning(const QString& text) { postSystemWarning(Message::verbatim(text.toStdString())); }

Q_SIGNALS:
    void posted(const sphygma::Message& message);
    void systemWarningPosted(const sphygma::Message& message);
};

} // namespace sphygma::workflows

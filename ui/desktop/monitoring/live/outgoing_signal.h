#pragma once

#include "core/clinical/alarms.h"

#include <QObject>

namespace sphygma::ui {

class Desk;

/// Tells others of each alarm, as the administrator has set: by a line of JSON in a file, and by a program.
class OutgoingSignal : public QObject {
    Q_OBJECT

public:
    explicit OutgoingSignal(Desk& desk) : m_desk(desk) {}

    /// Returns at once.
    void send(const clinical::AlarmEvent& event, bool simulated);

signals:
    void failed(const QString& sentence);

private:
    void append(const QString& file, const QByteArray& line);
    void run(const QString& program, const QStringList& arguments, const QByteArray& line);

    Desk& m_desk;
};

} // namespace sphygma::ui

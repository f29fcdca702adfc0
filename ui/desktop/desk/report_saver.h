#pragma once

#include "app/records/records.h"

#include <QObject>

namespace sphygma {
class JobPool;
}

namespace sphygma::ui {

class Desk;

/// Writes files on the pool, and says in a notice how that went.
class ReportSaver : public QObject {
    Q_OBJECT

public:
    using Writing = std::function<Result<void>()>;

    ReportSaver(JobPool& pool, Desk& desk) : m_pool(pool), m_desk(desk) {}

    /// `prepare` gets what is needed from the records, and may throw `records::Failure`.
    void prepareAndWrite(const QString& file, const std::function<Writing(records::Records&)>& prepare);
    void write(const QString& file, const Result<Writing>& writing);

private:
    JobPool& m_pool;
    Desk& m_desk;
};

} // namespace sphygma::ui

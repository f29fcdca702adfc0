#pragma once

#include "app/records/records.h"
#include "app/workflows/session/app_context.h"

#include <QObject>

namespace sphygma::ui {

/// Writes files on the pool, and says in a notice how that went.
class ReportSaver : public QObject {
    Q_OBJECT

public:
    using Writing = std::function<Result<void>()>;

    explicit ReportSaver(workflows::AppContext& app) : m_app(app) {}

    /// `prepare` gets what is needed from the records, and may throw `records::Failure`.
    void prepareAndWrite(const QString& file, const std::function<Writing(records::Records&)>& prepare);
    void write(const QString& file, const Result<Writing>& writing);

private:
    workflows::AppContext& m_app;
};

} // namespace sphygma::ui

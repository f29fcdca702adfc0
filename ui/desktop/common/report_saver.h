#pragma once

#include "app/records/records.h"
#include "app/workflows/session/app_context.h"

#include <QObject>

namespace sphygma::ui {

/// Writes report files on the thread pool and posts a notification with the outcome.
class ReportSaver : public QObject {
    Q_OBJECT

public:
    using WriteFunction = std::function<Result<void>()>;

    explicit ReportSaver(workflows::AppContext& app) : m_app(app) {}

    /// Runs `prepare` on the database thread to load the data, then writes the file. `prepare` may throw
    /// `records::Failure`.
    void prepareAndWrite(const QString& file, const std::function<WriteFunction(records::Records&)>& prepare);
    void write(const QString& file, const Result<WriteFunction>& writeFunction);

private:
    workflows::AppContext& m_app;
};

} // namespace sphygma::ui

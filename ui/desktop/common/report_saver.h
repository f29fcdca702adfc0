#pragma once

#include "app/workflows/session/app_context.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Writes files and prints on the thread pool, and posts a notification with the outcome. The work goes on after the
/// saver has been destroyed.
class ReportSaver {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ReportSaver)

public:
    using WriteFunction = std::function<Result<void>()>;

    explicit ReportSaver(workflows::AppContext& app) : m_app(app) {}

    /// Runs `prepare` on the database thread to load the data, then writes the file. `prepare` may throw
    /// `records::Failure`.
    void prepareAndWrite(const QString& file, const std::function<WriteFunction(records::Records&)>& prepare) const;
    /// A database is never overwritten.
    void write(const QString& file, const WriteFunction& writeFunction) const;
    void print(const WriteFunction& printFunction) const;

private:
    void run(const WriteFunction& function, const QString& successText) const;

    workflows::AppContext& m_app;
};

} // namespace sphygma::ui

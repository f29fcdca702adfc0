#include "ui/desktop/common/report_saver.h"

#include "app/workflows/session/app_context.h"
#include "app/workflows/session/async_job_runner.h"
#include "ui/presentation/text/formatter.h"

namespace sphygma::ui {

void ReportSaver::prepareAndWrite(const QString& file,
                                  const std::function<WriteFunction(records::Records&)>& prepare) const
{
    m_app.database.run(
        m_app.session,
        [file, prepare](records::Records& records) {
            return records::catchErrors([&] {
                // This is checked first, so that a refused export is not recorded in the audit trail.
                records::unwrap(checkMayOverwrite(records.location(), toPath(file)));
                return prepare(records);
            });
        },
        [saver = *this, file](const Result<WriteFunction>& writeFunction) {
            if (writeFunction)
                saver.write(file, *writeFunction);
            else
                saver.m_app.notifications.post(writeFunction.error());
        });
}

void ReportSaver::write(const QString& file, const WriteFunction& writeFunction) const
{
    run(
        [writeFunction, path = toPath(file), database = m_app.database.location()] {
            const auto allowed = checkMayOverwrite(database, path);
            return allowed ? writeFunction() : allowed;
        },
        //: %1 is a file path.
        tr("Saved as %1.").arg(file));
}

void ReportSaver::print(const WriteFunction& printFunction) const
{
    run(printFunction, tr("The document was sent to the printer."));
}

void ReportSaver::run(const WriteFunction& function, const QString& successText) const
{
    // Each document gets its own job slot, so that the next one does not cancel it.
    auto* job = new workflows::AsyncJobRunner(m_app.pool);
    job->setParent(&m_app.session);
    job->start<void>([function](const JobContext&) { return function(); },
                     [&notifications = m_app.notifications, job, successText](const Result<void>& done) {
                         job->deleteLater();
                         notifications.post(done ? successText : Formatter::formatMessage(done.error().message));
                     });
}

} // namespace sphygma::ui

#include "ui/desktop/common/report_saver.h"

#include "app/workflows/session/app_context.h"
#include "app/workflows/session/async_job_runner.h"
#include "ui/presentation/text/formatter.h"

namespace sphygma::ui {

void ReportSaver::prepareAndWrite(const QString& file, const std::function<WriteFunction(records::Records&)>& prepare)
{
    m_app.database.run(
        *this,
        [file, prepare](records::Records& records) {
            return records::catchErrors([&] {
                records::unwrap(checkMayOverwrite(records.location(), toPath(file)));
                return prepare(records);
            });
        },
        [this, file](const Result<WriteFunction>& writing) { write(file, writing); });
}

void ReportSaver::write(const QString& file, const Result<WriteFunction>& writeFunction)
{
    // Each file gets its own job slot, so that the next file does not cancel this one.
    auto* job = new workflows::AsyncJobRunner(m_app.pool);
    job->setParent(this);
    job->start<void>(
        [writeFunction](const JobContext&) {
            return writeFunction ? (*writeFunction)() : std::unexpected(writeFunction.error());
        },
        [this, job, file](const Result<void>& written) {
            job->deleteLater();
            //: %1 is a file path.
            m_app.notifications.post(written ? tr("Saved as %1.").arg(file)
                                             : Formatter::formatMessage(written.error().message));
        });
}

} // namespace sphygma::ui

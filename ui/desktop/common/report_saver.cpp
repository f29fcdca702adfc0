#include "ui/desktop/common/report_saver.h"

#include "app/workflows/session/app_context.h"
#include "app/workflows/session/job_slot.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {

void ReportSaver::prepareAndWrite(const QString& file, const std::function<Writing(records::Records&)>& prepare)
{
    m_app.database.run(
        *this,
        [file, prepare](records::Records& records) {
            return records::attempt([&] {
                records::must(checkMayOverwrite(records.location(), pathOf(file)));
                return prepare(records);
            });
        },
        [this, file](const Result<Writing>& writing) { write(file, writing); });
}

void ReportSaver::write(const QString& file, const Result<Writing>& writing)
{
    // A slot of its own, so that the next file does not cancel this one.
    auto* job = new workflows::JobSlot(m_app.pool);
    job->setParent(this);
    job->start<void>([writing](const JobContext&) { return writing ? (*writing)() : std::unexpected(writing.error()); },
                     [this, job, file](const Result<void>& written) {
                         job->deleteLater();
                         m_app.notifications.post(written ? tr("Saved as %1.").arg(file)
                                                          : Wording::of(written.error().message));
                     });
}

} // namespace sphygma::ui

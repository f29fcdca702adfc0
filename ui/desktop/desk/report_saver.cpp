#include "ui/desktop/desk/report_saver.h"

#include "ui/desktop/desk/desk.h"
#include "ui/desktop/desk/job_slot.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {

void ReportSaver::prepareAndWrite(const QString& file, const std::function<Writing(records::Records&)>& prepare)
{
    m_desk.ask(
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
    auto* job = new JobSlot(m_pool);
    job->setParent(this);
    job->start<void>([writing](const JobContext&) { return writing ? (*writing)() : std::unexpected(writing.error()); },
                     [this, job, file](const Result<void>& written) {
                         job->deleteLater();
                         emit m_desk.notice(written ? tr("Saved as %1.").arg(file)
                                                    : Wording::of(written.error().message));
                     });
}

} // namespace sphygma::ui

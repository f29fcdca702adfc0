#include "app/workflows/session/async_job_runner.h"

#include <QCoreApplication>
#include <QEvent>

#include <map>

namespace sphygma::workflows {

/// Holds finished results. It is shared with the worker threads, so that it can outlive the runner.
struct AsyncJobRunner::Mailbox {
    std::mutex mutex;
    QObject* receiver = nullptr;
    std::map<JobId, ResultCallback> finished;
};

AsyncJobRunner::AsyncJobRunner(JobPool& pool) : m_pool(pool), m_mailbox(std::make_shared<Mailbox>())
{
    m_mailbox->receiver = this;
}

AsyncJobRunner::~AsyncJobRunner()
{
    if (m_current) m_pool.cancel(*m_current);
    const std::scoped_lock lock(m_mailbox->mutex);
    m_mailbox->receiver = nullptr;
}

void AsyncJobRunner::submit(std::function<ResultCallback(const JobContext&)> work)
{
    if (m_current) m_pool.cancel(*m_current);
    m_current = m_pool.submit([mailbox = m_mailbox, work = std::move(work)](const JobContext& context) {
        ResultCallback delivery = work(context);
        const std::scoped_lock lock(mailbox->mutex);
        if (!mailbox->receiver) return;
        mailbox->finished[context.number] = std::move(delivery);
        QCoreApplication::postEvent(mailbox->receiver, new QEvent(QEvent::User));
    });
    emit busyChanged(true);
}

void AsyncJobRunner::cancel()
{
    if (!m_current) return;
    m_pool.cancel(*m_current);
    m_current.reset();
    emit busyChanged(false);
}

void AsyncJobRunner::customEvent(QEvent* /*event*/)
{
    std::map<JobId, ResultCallback> finished;
    {
        const std::scoped_lock lock(m_mailbox->mutex);
        finished.swap(m_mailbox->finished);
    }
    const auto current = m_current ? finished.find(*m_current) : finished.end();
    if (current == finished.end()) return;
    m_current.reset();
    emit busyChanged(false);
    current->second();
}

} // namespace sphygma::workflows

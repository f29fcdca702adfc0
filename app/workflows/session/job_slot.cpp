#include "app/workflows/session/job_slot.h"

#include <QCoreApplication>
#include <QEvent>

#include <map>

namespace sphygma::workflows {

/// Shared with the workers, so that it outlives the slot.
struct JobSlot::Mailbox {
    std::mutex mutex;
    QObject* receiver = nullptr;
    std::map<JobNumber, Delivery> finished;
};

JobSlot::JobSlot(JobPool& pool) : m_pool(pool), m_mailbox(std::make_shared<Mailbox>())
{
    m_mailbox->receiver = this;
}

JobSlot::~JobSlot()
{
    if (m_current) m_pool.cancel(*m_current);
    const std::scoped_lock lock(m_mailbox->mutex);
    m_mailbox->receiver = nullptr;
}

void JobSlot::submit(std::function<Delivery(const JobContext&)> work)
{
    if (m_current) m_pool.cancel(*m_current);
    m_current = m_pool.submit([mailbox = m_mailbox, work = std::move(work)](const JobContext& context) {
        Delivery delivery = work(context);
        const std::scoped_lock lock(mailbox->mutex);
        if (!mailbox->receiver) return;
        mailbox->finished[context.number] = std::move(delivery);
        QCoreApplication::postEvent(mailbox->receiver, new QEvent(QEvent::User));
    });
    emit busyChanged(true);
}

void JobSlot::cancel()
{
    if (!m_current) return;
    m_pool.cancel(*m_current);
    m_current.reset();
    emit busyChanged(false);
}

void JobSlot::customEvent(QEvent* /*event*/)
{
    std::map<JobNumber, Delivery> finished;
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

#pragma once

#include "core/base/error.h"
#include "core/jobs/job_pool.h"

#include <QObject>

#include <memory>
#include <optional>

namespace sphygma::workflows {

/// Runs one job at a time on the pool, and delivers its result on its own thread. The result of a job that was
/// cancelled, replaced by a later one, or outlived its slot is dropped.
class JobSlot : public QObject {
    Q_OBJECT

public:
    explicit JobSlot(JobPool& pool);
    ~JobSlot() override;

    /// `work` runs on a worker thread, and must own all that it uses.
    template <typename T>
    void start(std::function<Result<T>(const JobContext&)> work, std::function<void(Result<T>)> done)
    {
        submit([work = std::move(work), done = std::move(done)](const JobContext& context) -> Delivery {
            return [done, result = guarded([&] { return work(context); })]() mutable { done(std::move(result)); };
        });
    }

    void cancel();
    bool busy() const { return m_current.has_value(); }

Q_SIGNALS:
    void busyChanged(bool busy);

protected:
    void customEvent(QEvent* event) override;

private:
    using Delivery = std::function<void()>;
    struct Mailbox;

    void submit(std::function<Delivery(const JobContext&)> work);

    JobPool& m_pool;
    std::shared_ptr<Mailbox> m_mailbox;
    std::optional<JobNumber> m_current;
};

} // namespace sphygma::workflows

#pragma once

#include "core/base/error.h"
#include "core/jobs/job_pool.h"

#include <QObject>

#include <memory>
#include <optional>

namespace sphygma::workflows {

/// Runs one job at a time on the pool, and delivers its result on this object's thread. The result is dropped if the
/// job was cancelled or replaced by a later one, or if this object has been destroyed.
class AsyncJobRunner : public QObject {
    Q_OBJECT

public:
    explicit AsyncJobRunner(JobPool& pool);
    ~AsyncJobRunner() override;

    /// `work` runs on a worker thread, and must own all that it uses.
    template <typename T>
    void start(std::function<Result<T>(const JobContext&)> work, std::function<void(Result<T>)> done)
    {
        submit([work = std::move(work), done = std::move(done)](const JobContext& context) -> ResultCallback {
            return [done, result = catchAsError([&] { return work(context); })]() mutable { done(std::move(result)); };
        });
    }

    void cancel();
    bool isBusy() const { return m_current.has_value(); }

Q_SIGNALS:
    void busyChanged(bool busy);

protected:
    void customEvent(QEvent* event) override;

private:
    using ResultCallback = std::function<void()>;
    struct Mailbox;

    void submit(std::function<ResultCallback(const JobContext&)> work);

    JobPool& m_pool;
    std::shared_ptr<Mailbox> m_mailbox;
    std::optional<JobId> m_current;
};

} // namespace sphygma::workflows

#pragma once

#include "app/records/records.h"

#include <QElapsedTimer>
#include <QObject>
#include <QPointer>

#include <deque>
#include <thread>

namespace sphygma::workflows {

/// Owns the database connection and runs requests on a dedicated thread. Requests are executed and answered in the
/// order in which they were made.
class DatabaseWorker : public QObject {
public:
    explicit DatabaseWorker(records::Clock clock);
    /// Gives the remaining requests 2.5 s, and then abandons them.
    ~DatabaseWorker() override;

    /// Sets the database for all later requests. Each of them tries to connect, until one succeeds.
    void open(const records::DatabaseLocation& location);
    const records::DatabaseLocation& location() const { return m_location; }

    /// `work` takes the Records, returns a Result, and must own all that it uses. `done` receives that result on the
    /// caller's thread, unless `context` has been destroyed.
    template <typename Work, typename Done>
    void run(QObject& context, Work work, Done done)
    {
        using Answer = std::invoke_result_t<Work&, records::Records&>;
        const auto answer = std::make_shared<std::optional<Answer>>();
        enqueue(
            [answer, work = std::move(work)](ThreadState& thread) {
                *answer = catchAsError([&]() -> Answer {
                    const auto connected = ensureConnected(thread);
                    if (!connected) return std::unexpected(connected.error());
                    return work(**connected);
                });
            },
            {&context, [answer, done = std::move(done)](bool isAnswered) {
                 // An abandoned request may still write to `answer`.
                 const auto result =
                     isAnswered
                         ? answer
                         : std::make_shared<std::optional<Answer>>(std::unexpected(records::notRespondingError()));
                 done(std::move(**result));
             }});
    }

    /// Like `run`, for a write that will be retried. It waits only briefly for another workstation's write, because the
    /// user's own requests have to wait behind it.
    template <typename Work, typename Done>
    void runInBackground(QObject& context, Work work, Done done)
    {
        run(
            context,
            [wait = m_backgroundLockWait, work = std::move(work)](records::Records& records) {
                return records.withLockWait(wait, [&] { return work(records); });
            },
            std::move(done));
    }
    void setBackgroundLockWait(std::chrono::milliseconds wait) { m_backgroundLockWait = wait; }

    /// Calls `done` once all earlier requests have been answered.
    void afterPendingRequests(QObject& context, std::function<void()> done);
    bool isBusy() const { return !m_completions.empty(); }
    /// For a program that has been told to end. If the running request has taken more than 2 s, it and all others fail.
    void abandonIfStalled();

protected:
    void customEvent(QEvent* event) override;

private:
    /// All that the worker thread uses. It outlives this object if the thread is stuck in a system call.
    struct ThreadState;
    using Request = std::function<void(ThreadState&)>;

    /// The completion callback of a request, and the object whose lifetime guards it.
    struct Completion {
        QPointer<QObject> context;
        std::function<void(bool isAnswered)> deliver;
    };

    void enqueue(Request request, Completion completion);
    void abandon();
    static void processRequests(const std::shared_ptr<ThreadState>& state);
    static Result<records::Records*> ensureConnected(ThreadState& thread);

    records::DatabaseLocation m_location;
    std::deque<Completion> m_completions;
    std::chrono::milliseconds m_backgroundLockWait = std::chrono::seconds(1);
    QElapsedTimer m_sinceProgress;
    std::shared_ptr<ThreadState> m_state;
    std::thread m_thread;
};

} // namespace sphygma::workflows

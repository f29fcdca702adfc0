#pragma once

#include "app/records/records.h"

#include <QObject>
#include <QPointer>

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace sphygma::workflows {

/// Owns the database connection and runs requests on a dedicated thread. Requests are executed and answered in the
/// order in which they were made.
class DatabaseWorker : public QObject {
public:
    explicit DatabaseWorker(records::Clock clock);
    /// Waits for all requests, so that no change is lost.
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
            [this, answer, work = std::move(work)] {
                *answer = catchAsError([&]() -> Answer {
                    if (const auto connected = ensureConnected(); !connected) return std::unexpected(connected.error());
                    return work(*m_records);
                });
            },
            {&context, [answer, done = std::move(done)] { done(std::move(**answer)); }});
    }

    /// Calls `done` once all earlier requests have been answered.
    void afterPendingRequests(QObject& context, std::function<void()> done);
    bool isBusy() const { return !m_completions.empty(); }

protected:
    void customEvent(QEvent* event) override;

private:
    /// The completion callback of a request, and the object whose lifetime guards it.
    struct Completion {
        QPointer<QObject> context;
        std::function<void()> deliver;
    };

    void enqueue(std::function<void()> request, Completion completion);
    void processRequests();
    Result<void> ensureConnected();

    // Only the owner's thread uses these.
    records::DatabaseLocation m_location;
    std::deque<Completion> m_completions;

    // Only the worker thread uses these.
    records::Clock m_clock;
    std::optional<records::DatabaseLocation> m_wantedLocation;
    std::optional<records::Records> m_records;

    std::mutex m_mutex;
    std::condition_variable m_requestQueued;
    std::deque<std::function<void()>> m_requests;
    std::size_t m_finishedRequests = 0;
    bool m_closing = false;
    std::thread m_thread;
};

} // namespace sphygma::workflows

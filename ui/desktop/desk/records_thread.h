#pragma once

#include "app/records/records.h"

#include <QObject>
#include <QPointer>

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace sphygma::ui {

/// Owns the database connection, on a thread of its own. Requests are served, and answered, in the order of asking.
class RecordsThread : public QObject {
public:
    explicit RecordsThread(records::Clock clock);
    /// Waits for all that was asked, so that no change is lost.
    ~RecordsThread() override;

    /// For all later requests. Each of them tries to open it, until one succeeds.
    void use(const records::Location& location);

    /// `work` takes the Records, gives a Result, and must own all that it uses. `done` gets that on the GUI thread,
    /// unless `asker` has gone.
    template <typename Work, typename Done>
    void ask(QObject& asker, Work work, Done done)
    {
        using Answer = std::invoke_result_t<Work&, records::Records&>;
        const auto answer = std::make_shared<std::optional<Answer>>();
        enqueue(
            [this, answer, work = std::move(work)] {
                *answer = guarded([&]() -> Answer {
                    if (const auto opened = open(); !opened) return std::unexpected(opened.error());
                    return work(*m_records);
                });
            },
            {&asker, [answer, done = std::move(done)] { done(std::move(**answer)); }});
    }

    bool busy() const { return !m_deliveries.empty(); }

protected:
    void customEvent(QEvent* event) override;

private:
    struct Delivery {
        QPointer<QObject> asker;
        std::function<void()> deliver;
    };

    void enqueue(std::function<void()> request, Delivery delivery);
    void serve();
    Result<void> open();

    // The GUI thread's.
    std::deque<Delivery> m_deliveries;

    // The records thread's.
    records::Clock m_clock;
    std::optional<records::Location> m_location;
    std::optional<records::Records> m_records;

    std::mutex m_mutex;
    std::condition_variable m_asked;
    std::deque<std::function<void()>> m_requests;
    std::size_t m_answers = 0;
    bool m_closing = false;
    std::thread m_thread;
};

} // namespace sphygma::ui

#pragma once

#include "app/workflows/session/database_worker.h"

namespace sphygma::workflows {

/// A cancellable database query, for data that may be obsolete when it arrives, for example because another patient was
/// opened. A result is dropped if the request was restarted, cancelled or destroyed in the meantime.
class DatabaseRequest {
public:
    /// A token that expires when the request is restarted, cancelled or destroyed.
    using Ticket = std::weak_ptr<const void>;

    explicit DatabaseRequest(DatabaseWorker& database) : m_database(database) {}
    DatabaseRequest(const DatabaseRequest&) = delete;
    DatabaseRequest& operator=(const DatabaseRequest&) = delete;

    /// Cancels the earlier queries and starts this one. The arguments are those of `DatabaseWorker::run`.
    template <typename Work, typename Done>
    void start(Work work, Done done)
    {
        cancel();
        add(std::move(work), std::move(done));
    }

    /// Adds a query without cancelling the earlier ones. A query that is cancelled before its turn does not run, so it
    /// must not be a save.
    template <typename Work, typename Done>
    void add(Work work, Done done)
    {
        using Answer = std::invoke_result_t<Work&, records::Records&>;
        m_database.run(
            m_database,
            [current = ticket(), work = std::move(work)](records::Records& records) -> Answer {
                if (current.expired()) return fail(ErrorKind::Cancelled, Message::tr("Cancelled."));
                return work(records);
            },
            [current = ticket(), done = std::move(done)](Answer&& answer) {
                if (!current.expired()) done(std::move(answer));
            });
    }

    void cancel() { m_generation = std::make_shared<bool>(); }
    /// Returns a token for a save that must run and report a failure in any case, but should update the view only if
    /// that is still current.
    Ticket ticket() const { return m_generation; }

private:
    DatabaseWorker& m_database;
    std::shared_ptr<const void> m_generation = std::make_shared<bool>();
};

} // namespace sphygma::workflows

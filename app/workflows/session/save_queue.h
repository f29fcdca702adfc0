#pragma once

#include "app/records/pending/pending_saves.h"
#include "app/workflows/session/session.h"

namespace sphygma::workflows {

/// The time between attempts to save something that the database has refused.
inline constexpr Seconds saveRetryInterval = 5;

/// Saves readings: first to the local disk, and then to the database. A reading stays here and is retried until it is
/// in the database or is discarded.
class SaveQueue : public QObject {
    Q_OBJECT

public:
    /// An unsaved reading and the state of the attempts to save it.
    struct Entry {
        std::shared_ptr<const records::PendingReading> pending;
        bool isKeptOnDisk = false;
        /// Why the last attempt failed, or that the running one is taking long.
        std::optional<Error> failure;
        bool isSaving = false;

        const QUuid& uid() const { return pending->newReading.uid; }
    };

    SaveQueue(const records::Clock& clock, DatabaseWorker& database, Session& session);

    void add(const records::Patient& patient, records::NewReading fresh);
    /// Takes over a reading that an earlier run left on the disk, unless it is in the queue already.
    void adopt(const records::PendingFlushResult::Rejected& refused);
    void retry();
    void discard(const QUuid& uid);

    /// The oldest entry comes first.
    const std::vector<Entry>& entries() const { return m_entries; }
    const Entry* find(const QUuid& uid) const;
    /// Returns whether every entry is kept on disk, so that none would be lost if the program ended.
    bool areAllOnDisk() const;

Q_SIGNALS:
    void saved(const sphygma::records::SavedReading& saved);
    void changed();

private:
    void finishAttempt(const QUuid& uid, const Result<records::SavedReading>& attempt);
    void markSlowAttempts();
    void remove(const QUuid& uid);

    DatabaseWorker& m_database;
    Session& m_session;
    ClockTimer m_retryTimer;
    ClockTimer m_slowTimer;
    std::vector<Entry> m_entries;
};

} // namespace sphygma::workflows

#pragma once

#include "app/records/backlog/backlog.h"
#include "ui/desktop/desk/records_thread.h"

namespace sphygma::ui {

/// Readings on their way into the database. One that cannot be saved stays here, and if possible on the disk,
/// until it can, or is discarded.
class SaveQueue : public QObject {
    Q_OBJECT

public:
    struct Entry {
        std::shared_ptr<const records::WaitingReading> waiting;
        /// Why the last attempt failed.
        std::optional<records::Setback> problem;
        bool underWay = false;

        const QUuid& uid() const { return waiting->fresh.uid; }
    };

    explicit SaveQueue(RecordsThread& thread) : m_thread(thread) {}

    void add(const records::Patient& patient, records::NewReading fresh);
    /// Takes over one that an earlier run has kept, unless it is here already.
    void adopt(const records::CatchUp::Refused& refused);
    void retry();
    void discard(const QUuid& uid);

    /// Oldest first.
    const std::vector<Entry>& entries() const { return m_entries; }
    const Entry* find(const QUuid& uid) const;
    /// None of them would be lost with the program.
    bool allKept() const;

signals:
    void saved(const QUuid& uid);
    void changed();

private:
    void conclude(const QUuid& uid, const std::optional<records::Setback>& setback);
    void forget(const QUuid& uid);

    RecordsThread& m_thread;
    std::vector<Entry> m_entries;
};

} // namespace sphygma::ui

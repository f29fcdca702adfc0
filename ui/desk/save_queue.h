#pragma once

#include "core/records/patients/patients.h"
#include "core/records/readings/readings.h"
#include "ui/desk/records_thread.h"

namespace sphygma::ui {

/// Readings on their way into the database. One that cannot be saved stays here until it can, or is discarded.
class SaveQueue : public QObject {
    Q_OBJECT

public:
    struct Entry {
        records::Patient patient;
        std::shared_ptr<const records::NewReading> fresh;
        /// Why the last attempt failed.
        std::optional<Error> problem;
        bool underWay = false;
    };

    explicit SaveQueue(RecordsThread& thread) : m_thread(thread) {}

    void add(const records::Patient& patient, records::NewReading fresh);
    void retry();
    void discard(const QUuid& uid);

    /// Oldest first.
    const std::vector<Entry>& entries() const { return m_entries; }
    const Entry* find(const QUuid& uid) const;

signals:
    void saved(const QUuid& uid);
    void changed();

private:
    void conclude(const QUuid& uid, const Result<records::SavedReading>& result);

    RecordsThread& m_thread;
    std::vector<Entry> m_entries;
};

} // namespace sphygma::ui

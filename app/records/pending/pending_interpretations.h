#pragma once

#include "app/records/store/location.h"

#include <QUuid>

// A physician's text is written to the local disk before it is saved. It is never saved unseen afterwards, because
// someone else may have changed the report: it returns to the editor when its author opens the report again.
namespace sphygma::records {

/// An edited interpretation that has not been saved to the database yet.
struct PendingInterpretation {
    /// Identifies the author and the version of the report.
    QString key;
    QString user;
    QUuid patient;
    QString patientId;
    /// The stored text that was edited.
    QString original;
    QString text;
};

/// Replaces any earlier text with the same key, and returns whether this one is now safely on the disk.
bool keepPending(const DatabaseLocation& database, const PendingInterpretation& pending);
std::optional<PendingInterpretation> findPendingInterpretation(const DatabaseLocation& database, const QString& key);
std::vector<PendingInterpretation> listPendingInterpretations(const DatabaseLocation& database);
void discardPendingInterpretation(const DatabaseLocation& database, const QString& key);

} // namespace sphygma::records

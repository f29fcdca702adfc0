#pragma once

#include "app/records/store/audited_tables.h"
#include "app/records/store/row.h"

// The hashes that tie every row to the audit trail, and that chain each audit entry to the previous one.
namespace sphygma::records {

/// A BLAKE2b-256 hash. All zeros stands for a row that does not exist.
using Digest = std::array<unsigned char, 32>;

/// Hashes a row, with the same result on both engines. NULL columns are ignored, so that a migration can add columns.
Digest computeDigest(const QVariantMap& fields);
Digest computeDigest(const Fields& fields);

/// The digests of a row before and after one change, as stored in the audit table's seals column. Recording `before`
/// means that a later legitimate change cannot hide that the row was tampered with.
struct RowChange {
    Table table;
    RowId row;
    Digest before;
    Digest after;
};

/// Writes one line per change.
QString formatRowChanges(const std::vector<RowChange>& changes);
/// Skips lines that cannot be parsed.
std::vector<RowChange> parseRowChanges(const QString& text);

/// Hashes an audit entry's fields together with the hash of the previous entry.
QString computeChainHash(QVariantMap entry, const QString& previous);

} // namespace sphygma::records

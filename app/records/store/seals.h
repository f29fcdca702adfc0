#pragma once

#include "app/records/store/row.h"
#include "app/records/store/sealed_tables.h"

// The hashes that tie every row to the audit trail, and each entry of the trail to the one before.
namespace sphygma::records {

/// BLAKE2b. All zeros stand for a row that is not there.
using Digest = std::array<unsigned char, 32>;

/// The same on either engine. A column that is NULL does not count, so a migration can add one.
Digest digestOf(const QVariantMap& fields);
Digest digestOf(const Fields& fields);

/// One change to one row. With `before`, changing a forged row does not make it a true one.
struct Seal {
    Table table;
    RowId row;
    Digest before;
    Digest after;
};

/// A line for each.
QString textOf(const std::vector<Seal>& seals);
/// Skips what is not a seal.
std::vector<Seal> sealsIn(const QString& text);

/// Of an audit entry's fields, and the hash of the entry before it.
QString chainHashOf(QVariantMap entry, const QString& previous);

} // namespace sphygma::records

#pragma once

#include "core/service/check.h"

#include <QString>

// A check's findings as they are stored. Its adjustment has a row of its own.
namespace sphygma::records {

QString textOf(const service::Check& check);
/// What cannot be read is a test that failed.
service::Check checkIn(const QString& json);

} // namespace sphygma::records

#pragma once

#include "core/service/check.h"

#include <QString>

// The stored JSON form of an equipment check's test results. Any adjustment is stored in a row of its own.
namespace sphygma::records {

QString serializeCheck(const service::CheckResults& check);
/// JSON that cannot be parsed yields a failed test.
service::CheckResults parseCheck(const QString& json);

} // namespace sphygma::records

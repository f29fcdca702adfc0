#pragma once

#include "app/records/patients/patients.h"
#include "app/records/store/audited_transaction.h"

namespace sphygma::workflows {

/// Adds a signed 24-hour ABPM study that begins at `start`. `awake` is the mean by day.
void addDemoAbpmStudy(records::AuditedTransaction& transaction, const records::Patient& patient, const QDateTime& start,
                      const clinical::Vitals& awake);

/// Adds an unsigned night with sleep apnoea, whose desaturations trigger readings. `asleep` is the mean between them.
void addDemoNight(records::AuditedTransaction& transaction, const records::Patient& patient, const QDateTime& start,
                  const clinical::Vitals& asleep);

} // namespace sphygma::workflows

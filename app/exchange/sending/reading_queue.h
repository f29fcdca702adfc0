#pragma once

#include "app/exchange/sending/outbox_updater.h"

// Decides which readings need a message to bring a receiver up to date.
namespace sphygma::exchange {

/// Queues the selected readings that the receiver does not have in their current form, and any corrections or
/// withdrawals that it needs.
Result<Warnings> queueReadings(records::Records& records, const records::Receiver& receiver,
                               records::PatientKey patient, const ExportSelection& selection);

/// Queues corrections and withdrawals for all readings that have changed since they were queued, for every receiver
/// that they went to, and updates the patient's details in pending messages.
Result<void> queueCorrections(records::Records& records);

/// If automatic sending is on, queues the new final readings for the receiver in the settings.
Result<void> queueNewReadings(records::Records& records);

/// Must be called inside a transaction.
OutboxSubject queryReadingSubject(records::Connection& db, records::ReadingKey key);

} // namespace sphygma::exchange

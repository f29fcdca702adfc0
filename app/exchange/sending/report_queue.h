#pragma once

#include "app/exchange/sending/outbox_updater.h"
#include "app/records/signed_report.h"

// Decides which signed reports need a message to bring a receiver up to date.
namespace sphygma::exchange {

/// Returns a report as a PDF.
using SignedReportRenderer = std::function<std::string(const records::SignedReport&, records::PaperSize)>;

/// If automatic sending is on, queues the newly signed reports for the receiver in the settings. In any case it queues
/// new versions and withdrawals of the reports that were queued before. Reports on simulated data are never sent.
Result<void> queueReports(records::Records& records, const SignedReportRenderer& render);

/// Returns the patient's signed reports, as subjects that can only be withdrawn. Must be called inside a transaction.
std::vector<OutboxSubject> queryReportSubjects(records::Connection& db, records::PatientKey patient);

} // namespace sphygma::exchange

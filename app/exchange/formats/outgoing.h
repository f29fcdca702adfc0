#pragma once

#include "app/records/readings/chart.h"

// Which readings leave for another system, and as what. FHIR, HL7 and GDT all follow this.
namespace sphygma::exchange {

enum class Kind : std::uint8_t { Result, Correction, Withdrawal };

constexpr auto namesOf(Kind /*tag*/)
{
    return std::array{"result", "correction", "withdrawal"};
}

struct Outgoing {
    /// It has its numbers.
    records::Reading reading;
    Kind kind = Kind::Result;
    /// An earlier message gave these, so one that is gone now must be taken back.
    bool hadMean = false;
    bool hadPulse = false;
};

struct Selection {
    records::Period period;
    bool withSimulated = false;
};

/// Who writes, about whom, and when.
struct Letterhead {
    records::Patient patient;
    records::Preferences preferences;
    QDateTime now;
};

Letterhead letterheadOf(const records::Chart& chart);

/// Not one that failed or was entered in error, and no estimate: each would pass for a measured pressure.
bool mayGoOut(const records::Reading& reading);

/// Drops the readings that were not asked for, and adds a warning that counts the simulated ones among them.
records::Chart selectedFrom(records::Chart chart, const Selection& selection);
/// Throws `records::Failure` if there are none.
std::vector<Outgoing> readingsToGo(const records::Chart& chart);

bool isUnverified(const records::Reading& reading);
/// What a receiver must know before trusting it, in English.
QStringList cautionsOf(const records::Reading& reading);
/// Setting, posture and arm, in English.
QString circumstancesOf(const records::Reading& reading);

} // namespace sphygma::exchange

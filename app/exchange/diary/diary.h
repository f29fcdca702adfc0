#pragma once

#include "app/exchange/diary/columns.h"
#include "app/exchange/diary/date_time_parser.h"
#include "app/records/patients/patients.h"
#include "app/records/readings/imports.h"

namespace sphygma::exchange {

/// The user's choices for whatever a diary file leaves ambiguous.
struct DiaryOptions {
    ColumnAssignments assignments;
    std::optional<DateOrder> dateOrder;
    /// The person whose readings are imported if the file contains several people.
    std::optional<std::string> person;
    /// The default is home, or ambulatory if the timing of the readings matches an ABPM schedule.
    std::optional<clinical::MeasurementSetting> setting;
    /// The patient to import into. The person with this patient ID is selected unless another is chosen, and a file
    /// that names someone else causes a warning.
    records::Patient patient;
    int thisYear = 0;
};

/// The result of parsing a blood pressure diary: the readings that can be imported, and the rejected rows.
struct Diary {
    /// The columns of the first section.
    std::vector<DiaryColumn> columns;
    std::vector<std::string> persons;
    /// Whether the file has all-numeric dates that do not start with the year, so that the date order matters.
    bool hasAmbiguousDates = false;

    /// The reason why no readings could be parsed. Different `DiaryOptions` may resolve it.
    std::optional<Error> error;
    std::vector<records::ImportCandidate> candidates;
    std::vector<records::ImportRejection> rejected;
    Warnings warnings;
};

Diary parseDiary(const Sheets& sheets, const DiaryOptions& options);

/// Returns the rows rejected during parsing and during import, sorted by line.
std::vector<records::ImportRejection> collectRejections(const Diary& diary, const records::ImportOutcome& sorting);

} // namespace sphygma::exchange

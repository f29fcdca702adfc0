#pragma once

#include "app/exchange/diary/columns.h"
#include "app/exchange/diary/moments.h"
#include "app/records/patients/patients.h"
#include "app/records/readings/imports.h"

namespace sphygma::exchange {

/// The answers to what a diary may leave open.
struct DiaryOptions {
    Assignments assignments;
    std::optional<DateOrder> dateOrder;
    /// Whose readings to take, if it holds several people's.
    std::optional<std::string> person;
    /// By default home; but ambulatory if the readings follow each other like a recorder's.
    std::optional<clinical::Setting> setting;
    /// The person with this number is taken unless another is chosen, and any other gets a warning.
    records::Patient patient;
    int thisYear = 0;
};

struct Diary {
    /// Of the first section.
    std::vector<Column> columns;
    std::vector<std::string> persons;
    /// It has dates that are all numbers and do not begin with the year.
    bool hasOpenDates = false;

    /// Why there are no readings. The options may answer it.
    std::optional<Error> obstacle;
    std::vector<records::Candidate> candidates;
    std::vector<records::Rejection> rejected;
    Warnings warnings;
};

Diary diaryOf(const Sheets& sheets, const DiaryOptions& options);

/// Those of the file and those of the import, by line.
std::vector<records::Rejection> rejectionsOf(const Diary& diary, const records::Sorting& sorting);

} // namespace sphygma::exchange

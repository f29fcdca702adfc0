#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

// The single description of the tables. It drives the audit digests, and the merging, export and erasure of patients.
namespace sphygma::records {

/// The tables whose changes are recorded in the audit trail. Each comes after the tables that it refers to.
enum class Table : std::uint8_t {
    Patients,
    Readings,
    Waveforms,
    Alerts,
    Medication,
    Revisions,
    Preferences,
    Accounts,
    Studies,
    StudySignals,
    StudyReports,
    Calibrations,
    Nights,
    NightChunks,
    Baselines,
    AbpmStudies,
    Equipment,
    Adjustments,
    Checks,
    Imports,
    Outbox
};

/// Whether a table has a column `patient`, and what merging two patients does with it.
enum class PatientColumn : std::uint8_t {
    Absent,
    MovedByMerge,
    /// The rows keep referring to the duplicate, but count as the surviving patient's.
    KeptByMerge,
};

/// The name of an audited table, and how its rows belong to a patient.
struct TableDescription {
    /// A row belongs to the patient who owns the row of `table` that its `column` refers to.
    struct Parent {
        Table table;
        const char* column;
    };

    Table table;
    /// The name used in SQL, in the audit trail and in a patient's export.
    const char* name;
    PatientColumn patient = PatientColumn::Absent;
    std::optional<Parent> parent = std::nullopt;

    constexpr bool isPatientOwned() const
    {
        return table == Table::Patients || patient != PatientColumn::Absent || parent.has_value();
    }
};

/// In the order of `Table`.
inline constexpr auto auditedTables = std::to_array<TableDescription>({
    {Table::Patients, "patients"},
    {Table::Readings, "readings", PatientColumn::MovedByMerge},
    {Table::Waveforms, "waveforms", PatientColumn::Absent, {{Table::Readings, "reading"}}},
    {Table::Alerts, "alerts", PatientColumn::Absent, {{Table::Readings, "reading"}}},
    {Table::Medication, "medication_notes", PatientColumn::MovedByMerge},
    // A revision is exported and erased with the row that it is a revision of, whatever that row's table.
    {Table::Revisions, "revisions"},
    {Table::Preferences, "preferences"},
    {Table::Accounts, "accounts"},
    {Table::Studies, "studies", PatientColumn::MovedByMerge},
    {Table::StudySignals, "study_signals", PatientColumn::Absent, {{Table::Studies, "study"}}},
    {Table::StudyReports, "study_reports", PatientColumn::Absent, {{Table::Studies, "study"}}},
    {Table::Calibrations, "calibrations", PatientColumn::MovedByMerge},
    {Table::Nights, "nights", PatientColumn::MovedByMerge},
    {Table::NightChunks, "night_pieces", PatientColumn::Absent, {{Table::Nights, "night"}}},
    {Table::Baselines, "baselines", PatientColumn::MovedByMerge},
    {Table::AbpmStudies, "reviews", PatientColumn::MovedByMerge},
    {Table::Equipment, "equipment"},
    {Table::Adjustments, "adjustments"},
    {Table::Checks, "checks"},
    {Table::Imports, "imports", PatientColumn::MovedByMerge},
    // A message refers to the patient it was sent for, who may no longer be the patient of its reading.
    {Table::Outbox, "outbox", PatientColumn::KeptByMerge, {{Table::Readings, "reading"}}},
});

constexpr const TableDescription& describeTable(Table table)
{
    return auditedTables.at(static_cast<std::size_t>(table));
}

static_assert(std::ranges::all_of(auditedTables,
                                  [](const TableDescription& each) { return &describeTable(each.table) == &each; }),
              "The descriptions must be in the order of `Table`.");

constexpr auto namesOf(Table /*tag*/)
{
    std::array<const char*, auditedTables.size()> names{};
    std::ranges::transform(auditedTables, names.begin(), &TableDescription::name);
    return names;
}

} // namespace sphygma::records

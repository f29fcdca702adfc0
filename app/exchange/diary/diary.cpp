#include "app/exchange/diary/diary.h"

#include "app/exchange/diary/timestamps.h"
#include "app/exchange/formats/cell_text.h"
#include "app/records/abpm/abpm_results.h"
#include "app/records/folding.h"
#include "core/base/text.h"

#include <set>

namespace sphygma::exchange {
namespace {

void filterByPerson(std::vector<DiaryEntry>& entries, const DiaryOptions& options, Diary& diary)
{
    std::set<std::string_view> persons;
    for (const DiaryEntry& entry : entries)
        if (!entry.person.empty() && entry.reading) persons.insert(entry.person);
    diary.persons.assign(persons.begin(), persons.end());
    if (persons.size() < 2 && !options.person) return;

    const std::string chosen = options.person.value_or(options.patient.patientId.toStdString());
    if (!persons.contains(chosen)) {
        const Message all = makeExcerpt(joined(diary.persons, ", "));
        records::throwError(
            ErrorKind::Usage,
            options.person
                ? Message::tr("The file has no readings for \"%1\". It contains these people: %2.").arg(chosen).arg(all)
                : Message::tr("The file contains readings of several people: %1. Select the person to import.")
                      .arg(all));
    }
    const auto others = std::erase_if(
        entries, [&](const DiaryEntry& entry) { return !entry.person.empty() && entry.person != chosen; });
    //: %1 is a count.
    if (others > 0)
        diary.warnings.push_back(Message::tr("Rows excluded because they belong to other people: %1.").arg(others));
    for (DiaryEntry& entry : entries)
        if (entry.person.empty() && entry.reading)
            entry.reading = fail(ErrorKind::Format, Message::tr("The row does not identify the person."));
}

void warnAboutPatientMismatch(const Sheets& sheets, const records::Patient& patient, Diary& diary)
{
    const auto& births = sheets.front().birthDates;
    if (!births.empty() && std::ranges::count(births, patient.dateOfBirth.toString(Qt::ISODate).toStdString()) == 0)
        diary.warnings.push_back(Message::tr("The date of birth in the file (%1) differs from this patient's. Check "
                                             "that the file belongs to this patient.")
                                     .arg(makeExcerpt(births.front())));
    if (diary.persons.size() != 1) return;
    const QString person = QString::fromStdString(diary.persons.front());
    // Short names are not compared, because monitors call their users 1 and 2, or U1 and U2.
    if (person.size() > 2 && person != patient.patientId &&
        !records::foldText(person).contains(records::foldText(patient.familyName)))
        diary.warnings.push_back(
            Message::tr("The patient in the file is named \"%1\". Check that the file belongs to this patient.")
                .arg(makeExcerpt(diary.persons.front())));
}

bool matchesAbpmSchedule(std::span<const DiaryEntry> entries)
{
    std::vector<clinical::RecorderAttempt> attempts;
    for (const DiaryEntry& entry : entries)
        if (entry.reading) attempts.push_back(records::toAttempt(entry.reading->at));
    std::ranges::sort(attempts, {}, &clinical::RecorderAttempt::t);
    return matchesRecorderSchedule(attempts);
}

void assignSettings(std::vector<DiaryEntry>& entries, const DiaryOptions& options, Diary& diary)
{
    const auto needsSetting = [&options](const DiaryEntry& entry) {
        return entry.reading && (!entry.hasExplicitSetting || options.setting);
    };
    const bool isAbpm = !options.setting && std::ranges::any_of(entries, needsSetting) && matchesAbpmSchedule(entries);
    if (isAbpm)
        diary.warnings.push_back(
            Message::tr("The timing of the readings matches an ABPM schedule, so they are classed as ambulatory."));
    for (DiaryEntry& entry : entries)
        if (needsSetting(entry))
            entry.reading->setting = options.setting.value_or(isAbpm ? clinical::MeasurementSetting::Ambulatory
                                                                     : clinical::MeasurementSetting::Home);
}

void collectCandidates(std::vector<DiaryEntry>& entries, Diary& diary)
{
    std::size_t failedAttempts = 0;
    const bool anyPressure =
        std::ranges::any_of(entries, [](const DiaryEntry& entry) { return entry.reading && entry.reading->vitals; });
    diary.candidates.reserve(entries.size());
    for (DiaryEntry& entry : entries) {
        if (entry.reading && entry.failure &&
            (!anyPressure || entry.reading->setting != clinical::MeasurementSetting::Ambulatory))
            entry.reading = fail(ErrorKind::Format, *entry.failure);
        if (!entry.reading) {
            const Message& reason = entry.reading.error().message;
            diary.rejected.push_back(
                {entry.line,
                 //: %1 is the name of a worksheet, %2 the reason why one of its rows was rejected.
                 entry.sheet.empty() ? reason : Message::tr("In sheet \"%1\": %2").arg(entry.sheet).arg(reason)});
            continue;
        }
        if (entry.failure) ++failedAttempts;
        diary.candidates.push_back({entry.line, std::move(*entry.reading),
                                    entry.mayRepeat || entry.dateTime.isApproximate || !entry.dateTime.time});
    }
    if (failedAttempts > 0)
        diary.warnings.push_back(
            Message::tr("Failed measurements: %1. They are kept and count against the validity of the ABPM study.")
                .arg(failedAttempts));
}

} // namespace

Diary parseDiary(const Sheets& sheets, const DiaryOptions& options)
{
    Diary diary;
    const auto read = records::catchErrors([&] {
        std::vector<DiaryEntry> entries = parseEntries(sheets, options, diary);
        diary.hasAmbiguousDates = std::ranges::any_of(
            entries, [](const DiaryEntry& entry) { return entry.dateTime.ambiguousDate.has_value(); });
        filterByPerson(entries, options, diary);
        warnAboutPatientMismatch(sheets, options.patient, diary);
        resolveTimestamps(entries, options, diary.warnings);
        assignSettings(entries, options, diary);
        collectCandidates(entries, diary);
    });
    if (!read) diary.error = read.error();
    return diary;
}

std::vector<records::ImportRejection> collectRejections(const Diary& diary, const records::ImportOutcome& sorting)
{
    std::vector<records::ImportRejection> all = diary.rejected;
    all.insert(all.end(), sorting.rejected.begin(), sorting.rejected.end());
    std::ranges::stable_sort(all, {}, &records::ImportRejection::line);
    return all;
}

} // namespace sphygma::exchange

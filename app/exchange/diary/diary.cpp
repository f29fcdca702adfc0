#include "app/exchange/diary/diary.h"

#include "app/exchange/diary/calendar.h"
#include "app/exchange/formats/cell_text.h"
#include "app/records/abpm/review_figures.h"
#include "app/records/folding.h"
#include "core/base/text.h"

#include <set>

namespace sphygma::exchange {
namespace {

void keepOnePerson(std::vector<Entry>& entries, const DiaryOptions& options, Diary& diary)
{
    std::set<std::string_view> persons;
    for (const Entry& entry : entries)
        if (!entry.person.empty() && entry.reading) persons.insert(entry.person);
    diary.persons.assign(persons.begin(), persons.end());
    if (persons.size() < 2 && !options.person) return;

    const std::string chosen = options.person.value_or(options.patient.number.toStdString());
    if (!persons.contains(chosen)) {
        const Message all = excerptOf(joined(diary.persons, ", "));
        records::refuse(
            ErrorKind::Usage,
            options.person
                ? Message::tr("The file has no readings of \"%1\". It names: %2.").arg(chosen).arg(all)
                : Message::tr("The file holds the readings of several people: %1. Choose one (--person).").arg(all));
    }
    const auto others =
        std::erase_if(entries, [&](const Entry& entry) { return !entry.person.empty() && entry.person != chosen; });
    if (others > 0) diary.warnings.push_back(Message::tr("Rows of other people were left out: %1.").arg(others));
    for (Entry& entry : entries)
        if (entry.person.empty() && entry.reading)
            entry.reading = fail(ErrorKind::Format, Message::tr("The row does not say whose it is."));
}

void warnOfAnotherPatient(const Sheets& sheets, const records::Patient& patient, Diary& diary)
{
    const auto& births = sheets.front().births;
    if (!births.empty() && std::ranges::count(births, patient.born.toString(Qt::ISODate).toStdString()) == 0)
        diary.warnings.push_back(Message::tr("The file's patient was born on %1. Make sure that it is this one.")
                                     .arg(excerptOf(births.front())));
    if (diary.persons.size() != 1) return;
    const QString person = QString::fromStdString(diary.persons.front());
    // A monitor calls its users 1 and 2, or U1 and U2.
    if (person.size() > 2 && person != patient.number &&
        !records::folded(person).contains(records::folded(patient.family)))
        diary.warnings.push_back(Message::tr("The file calls its patient \"%1\". Make sure that it is this one.")
                                     .arg(excerptOf(diary.persons.front())));
}

bool comeFromRecorder(std::span<const Entry> entries)
{
    std::vector<clinical::Attempt> attempts;
    for (const Entry& entry : entries)
        if (entry.reading) attempts.push_back(records::toAttempt(entry.reading->at));
    std::ranges::sort(attempts, {}, &clinical::Attempt::t);
    return followRecorderSchedule(attempts);
}

void assignSettings(std::vector<Entry>& entries, const DiaryOptions& options, Diary& diary)
{
    const auto isOpen = [&options](const Entry& entry) {
        return entry.reading && (!entry.statesSetting || options.setting);
    };
    const bool recorded = !options.setting && std::ranges::any_of(entries, isOpen) && comeFromRecorder(entries);
    if (recorded)
        diary.warnings.push_back(
            Message::tr("The readings follow each other like a 24-hour recorder's, so they count as ambulatory."));
    for (Entry& entry : entries)
        if (isOpen(entry))
            entry.reading->setting =
                options.setting.value_or(recorded ? clinical::Setting::Ambulatory : clinical::Setting::Home);
}

void collect(std::vector<Entry>& entries, Diary& diary)
{
    std::size_t failedAttempts = 0;
    const bool anyPressure =
        std::ranges::any_of(entries, [](const Entry& entry) { return entry.reading && entry.reading->vitals; });
    diary.candidates.reserve(entries.size());
    for (Entry& entry : entries) {
        if (entry.reading && entry.failure && (!anyPressure || entry.reading->setting != clinical::Setting::Ambulatory))
            entry.reading = fail(ErrorKind::Format, *entry.failure);
        if (!entry.reading) {
            const Message& reason = entry.reading.error().message;
            diary.rejected.push_back(
                {entry.line,
                 entry.sheet.empty() ? reason : Message::tr("In the sheet \"%1\": %2").arg(entry.sheet).arg(reason)});
            continue;
        }
        if (entry.failure) ++failedAttempts;
        diary.candidates.push_back(
            {entry.line, std::move(*entry.reading), entry.mayRepeat || entry.moment.vague || !entry.moment.time});
    }
    if (failedAttempts > 0)
        diary.warnings.push_back(
            Message::tr("Failed attempts, which are kept and count against the recording's validity: %1.")
                .arg(failedAttempts));
}

} // namespace

Diary diaryOf(const Sheets& sheets, const DiaryOptions& options)
{
    Diary diary;
    const auto read = records::attempt([&] {
        std::vector<Entry> entries = entriesOf(sheets, options, diary);
        diary.hasOpenDates =
            std::ranges::any_of(entries, [](const Entry& entry) { return entry.moment.open.has_value(); });
        keepOnePerson(entries, options, diary);
        warnOfAnotherPatient(sheets, options.patient, diary);
        settleTimes(entries, options, diary.warnings);
        assignSettings(entries, options, diary);
        collect(entries, diary);
    });
    if (!read) diary.obstacle = read.error();
    return diary;
}

std::vector<records::Rejection> rejectionsOf(const Diary& diary, const records::Sorting& sorting)
{
    std::vector<records::Rejection> all = diary.rejected;
    all.insert(all.end(), sorting.rejected.begin(), sorting.rejected.end());
    std::ranges::stable_sort(all, {}, &records::Rejection::line);
    return all;
}

} // namespace sphygma::exchange

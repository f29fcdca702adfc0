#include "app/records/patients/patient_search.h"

#include "app/records/folding.h"
#include "app/records/store/dates.h"

#include <QRegularExpression>

#include <algorithm>

namespace sphygma::records {
namespace {

/// For example, "O'Müßig" yields o, mussig and omussig, and also the spellings with ue for ü.
void addSearchWords(const QString& text, std::set<QString>& words)
{
    const QString spelledOut =
        replaceLetters(text.normalized(QString::NormalizationForm_C).toLower(),
                       {{u'ä', u"ae"}, {u'ö', u"oe"}, {u'ü', u"ue"}, {u'å', u"aa"}, {u'ø', u"oe"}});
    for (const QString& spelling : {text, spelledOut}) {
        const QStringList parts = splitFoldedWords(spelling);
        words.insert(parts.begin(), parts.end());
        if (parts.size() > 1) words.insert(parts.join(QString()));
    }
}

std::set<QString> makeNameWords(const Patient& patient)
{
    std::set<QString> words;
    addSearchWords(patient.familyName, words);
    addSearchWords(patient.givenName, words);
    return words;
}

bool nameMatchesPrefixes(const Patient& patient, const QStringList& prefixes)
{
    const std::set<QString> words = makeNameWords(patient);
    return std::ranges::all_of(prefixes, [&words](const QString& start) {
        return std::ranges::any_of(words, [&start](const QString& word) { return word.startsWith(start); });
    });
}

SqlValues makePrefixBounds(const QString& prefix)
{
    return {prefix, prefix + QStringLiteral("\U0010FFFD")};
}

/// Counts the indexed words with this prefix, up to a cap, because a full count would take as long as the search.
std::int64_t countWordsWithPrefix(Connection& db, const QString& prefix)
{
    constexpr auto sql = "SELECT COUNT(*) AS n FROM (SELECT 1 FROM patient_words WHERE word >= ? AND word < ? "
                         "ORDER BY word LIMIT 10000) AS found";
    return db.row(sql, makePrefixBounds(prefix)).value().integer("n");
}

/// Scans the index for the rarest prefix, so the time depends on the size of the result and not of the table.
std::vector<Row> queryPatientRowsByPrefixes(Connection& db, QStringList prefixes, std::int64_t limit)
{
    if (prefixes.isEmpty())
        return db.rows("SELECT * FROM patients WHERE merged_into IS NULL ORDER BY sort_name, id LIMIT ?", {limit});
    std::ranges::stable_sort(prefixes, std::greater(), &QString::size);
    if (prefixes.size() > 1) {
        std::vector<std::int64_t> counts(static_cast<std::size_t>(prefixes.size()));
        std::ranges::transform(prefixes, counts.begin(),
                               [&db](const QString& start) { return countWordsWithPrefix(db, start); });
        prefixes.move(std::ranges::min_element(counts) - counts.begin(), 0);
    }
    std::string sql = "SELECT patient, word FROM patient_words AS lead WHERE word >= ? AND word < ?";
    SqlValues values;
    for (const QString& start : prefixes) {
        if (!values.empty())
            sql += " AND EXISTS (SELECT 1 FROM patient_words WHERE patient = lead.patient AND word >= ? AND word < ?)";
        std::ranges::copy(makePrefixBounds(start), std::back_inserter(values));
    }
    values.emplace_back(limit);
    return db.rows("SELECT * FROM patients WHERE id IN (SELECT patient FROM (" + sql +
                       " ORDER BY word, patient LIMIT ?) AS found) ORDER BY sort_name, id",
                   values);
}

std::vector<Row> queryPatientRowsByBirth(Connection& db, QDate day, QDate alternative)
{
    return db.rows("SELECT * FROM patients WHERE born IN (?, ?) AND merged_into IS NULL ORDER BY sort_name, id",
                   {day, alternative.isValid() ? alternative : day});
}

QDate swapDayAndMonth(QDate date)
{
    return {date.year(), date.day(), date.month()};
}

/// Returns nothing if the text has no date. One with slashes is searched for both day-first and month-first.
std::vector<Patient> queryPatientsByTypedBirth(Connection& db, const QString& text)
{
    static const QRegularExpression pattern(QStringLiteral(R"(\b(\d{4}-\d\d?-\d\d?|\d\d?[./]\d\d?[./]\d{4})\b)"));
    const QString typed = pattern.match(text).captured();
    std::vector<QDate> days;
    for (const QStringView format : {u"yyyy-M-d", u"d.M.yyyy", u"d/M/yyyy", u"M/d/yyyy"})
        if (const QDate day = QDate::fromString(typed, format); day.isValid()) days.push_back(day);
    std::vector<Patient> patients;
    if (days.empty()) return patients;
    const QStringList prefixes = splitFoldedWords(QString(text).remove(typed));
    for (const Row& row : queryPatientRowsByBirth(db, days.front(), days.back()))
        if (Patient patient = patientFromRow(row); nameMatchesPrefixes(patient, prefixes))
            patients.push_back(std::move(patient));
    return patients;
}

/// Whether the names have a word in common, in any of its spellings.
bool haveCommonWord(const QString& name, const QString& other)
{
    std::set<QString> words;
    std::set<QString> otherWords;
    addSearchWords(name, words);
    addSearchWords(other, otherWords);
    return std::ranges::any_of(words,
                               [&](const QString& word) { return word.size() > 1 && otherWords.contains(word); });
}

PatientMatches queryPatientMatches(Connection& db, const QString& text, std::optional<int> limit)
{
    constexpr qsizetype maxWords = 12;
    // A patient can match through several spellings of a word.
    constexpr std::int64_t wordsPerPatient = 8;
    const QStringList prefixes = splitFoldedWords(text).mid(0, maxWords);
    PatientMatches matches{{}, false, queryPatient(db, text)};
    if (matches.uniqueMatch) matches.patients.push_back(*matches.uniqueMatch);
    if (auto born = queryPatientsByTypedBirth(db, text); !born.empty() && !matches.uniqueMatch)
        return {std::move(born), false, {}};
    if (prefixes.isEmpty() && !text.trimmed().isEmpty()) return matches;

    for (const Row& row :
         queryPatientRowsByPrefixes(db, prefixes, limit ? wordsPerPatient * (*limit + 1) : INT64_MAX)) {
        matches.hasMore = limit && std::ssize(matches.patients) == *limit;
        if (matches.hasMore) break;
        if (Patient patient = patientFromRow(row); patient != matches.uniqueMatch)
            matches.patients.push_back(std::move(patient));
    }
    if (!matches.uniqueMatch && matches.patients.size() == 1 && !prefixes.isEmpty() &&
        nameMatchesPrefixes(matches.patients.front(), prefixes))
        matches.uniqueMatch = matches.patients.front();
    return matches;
}

} // namespace

Result<PatientMatches> findPatients(Records& records, const QString& text, std::optional<int> limit)
{
    return records.read(Permission::PatientCare, [&](Connection& db) { return queryPatientMatches(db, text, limit); });
}

std::vector<Patient> queryLikelyDuplicates(Connection& db, const Patient& patient)
{
    std::vector<Patient> alike;
    for (const Row& row : queryPatientRowsByBirth(db, patient.dateOfBirth, swapDayAndMonth(patient.dateOfBirth))) {
        Patient other = patientFromRow(row);
        const bool sameFamilyName = haveCommonWord(patient.familyName, other.familyName);
        const bool sameGivenName = haveCommonWord(patient.givenName, other.givenName);
        const bool isAlike = other.dateOfBirth == patient.dateOfBirth ? sameFamilyName || sameGivenName
                                                                      : sameFamilyName && sameGivenName;
        if (isAlike && other.key != patient.key) alike.push_back(std::move(other));
    }
    return alike;
}

Result<std::vector<Patient>> findLikelyDuplicates(Records& records, const Patient& patient)
{
    return records.read(Permission::PatientCare, [&](Connection& db) { return queryLikelyDuplicates(db, patient); });
}

Message describeLikelyDuplicate(const Patient& existing)
{
    //: %1 is a name, %2 a date of birth and %3 a patient ID.
    return Message::tr("This may be the same person as %1 (DOB %2, ID %3).")
        .arg(verbatim((existing.givenName + u' ' + existing.familyName).trimmed()))
        .arg(toDateArgument(existing.dateOfBirth))
        .arg(verbatim(existing.patientId));
}

std::set<QString> makeSearchWords(const Patient& patient)
{
    std::set<QString> words = makeNameWords(patient);
    addSearchWords(patient.patientId, words);
    return words;
}

QString makeSortName(const Patient& patient)
{
    return splitFoldedWords(patient.familyName).join(QString()) + u' ' +
           splitFoldedWords(patient.givenName).join(QString());
}

void addToSearchIndex(Connection& db, const Patient& patient)
{
    removeFromSearchIndex(db, patient.key);
    for (const QString& word : makeSearchWords(patient))
        db.run("INSERT INTO patient_words VALUES (?, ?)", {word, patient.key});
}

void removeFromSearchIndex(Connection& db, PatientKey patient)
{
    db.run("DELETE FROM patient_words WHERE patient = ?", {patient});
}

} // namespace sphygma::records

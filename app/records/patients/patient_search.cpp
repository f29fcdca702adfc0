#include "app/records/patients/patient_search.h"

#include "app/records/folding.h"

#include <algorithm>

namespace sphygma::records {
namespace {

/// "O'Müßig" gives o, mussig and omussig, and the same with ue for ü.
void addWordsOf(const QString& text, std::set<QString>& words)
{
    const QString spelledOut = respelled(text.normalized(QString::NormalizationForm_C).toLower(),
                                         {{u'ä', u"ae"}, {u'ö', u"oe"}, {u'ü', u"ue"}, {u'å', u"aa"}, {u'ø', u"oe"}});
    for (const QString& spelling : {text, spelledOut}) {
        const QStringList parts = wordsIn(spelling);
        words.insert(parts.begin(), parts.end());
        if (parts.size() > 1) words.insert(parts.join(QString()));
    }
}

std::set<QString> nameWordsOf(const Patient& patient)
{
    std::set<QString> words;
    addWordsOf(patient.family, words);
    addWordsOf(patient.given, words);
    return words;
}

bool nameFits(const Patient& patient, const QStringList& starts)
{
    const std::set<QString> words = nameWordsOf(patient);
    return std::ranges::all_of(starts, [&words](const QString& start) {
        return std::ranges::any_of(words, [&start](const QString& word) { return word.startsWith(start); });
    });
}

Values boundsOf(const QString& start)
{
    return {start, start + QStringLiteral("\U0010FFFD")};
}

/// How many words begin so. Counting far would take as long as the search.
std::int64_t commonnessOf(Connection& db, const QString& start)
{
    constexpr auto sql = "SELECT COUNT(*) AS n FROM (SELECT 1 FROM patient_words WHERE word >= ? AND word < ? "
                         "ORDER BY word LIMIT 10000) AS found";
    return db.row(sql, boundsOf(start)).value().whole("n");
}

/// Goes down the index for the rarest word, so the time depends on the answer's size and not on the table's.
std::vector<Row> rowsMatching(Connection& db, QStringList starts, std::int64_t limit)
{
    if (starts.isEmpty())
        return db.rows("SELECT * FROM patients WHERE merged_into IS NULL ORDER BY sort_name, id LIMIT ?", {limit});
    std::ranges::stable_sort(starts, std::greater(), &QString::size);
    if (starts.size() > 1) {
        std::vector<std::int64_t> counts(static_cast<std::size_t>(starts.size()));
        std::ranges::transform(starts, counts.begin(), [&db](const QString& start) { return commonnessOf(db, start); });
        starts.move(std::ranges::min_element(counts) - counts.begin(), 0);
    }
    std::string sql = "SELECT patient, word FROM patient_words AS lead WHERE word >= ? AND word < ?";
    Values values;
    for (const QString& start : starts) {
        if (!values.empty())
            sql += " AND EXISTS (SELECT 1 FROM patient_words WHERE patient = lead.patient AND word >= ? AND word < ?)";
        std::ranges::copy(boundsOf(start), std::back_inserter(values));
    }
    values.emplace_back(limit);
    return db.rows("SELECT * FROM patients WHERE id IN (SELECT patient FROM (" + sql +
                       " ORDER BY word, patient LIMIT ?) AS found) ORDER BY sort_name, id",
                   values);
}

Matches matchesIn(Connection& db, const QString& text, std::optional<int> most)
{
    constexpr qsizetype mostWords = 12;
    // A patient can match through several spellings of a word.
    constexpr std::int64_t wordsPerPatient = 8;
    const QStringList starts = wordsIn(text).mid(0, mostWords);
    Matches matches{{}, false, patientIn(db, text)};
    if (matches.meant) matches.patients.push_back(*matches.meant);
    if (starts.isEmpty() && !text.trimmed().isEmpty()) return matches;

    for (const Row& row : rowsMatching(db, starts, most ? wordsPerPatient * (*most + 1) : INT64_MAX)) {
        matches.more = most && std::ssize(matches.patients) == *most;
        if (matches.more) break;
        if (Patient patient = patientOf(row); patient != matches.meant) matches.patients.push_back(std::move(patient));
    }
    if (!matches.meant && matches.patients.size() == 1 && !starts.isEmpty() &&
        nameFits(matches.patients.front(), starts))
        matches.meant = matches.patients.front();
    return matches;
}

} // namespace

Result<Matches> findPatients(Records& records, const QString& text, std::optional<int> most)
{
    return records.read(Right::Care, [&](Connection& db) { return matchesIn(db, text, most); });
}

std::set<QString> searchWordsOf(const Patient& patient)
{
    std::set<QString> words = nameWordsOf(patient);
    addWordsOf(patient.number, words);
    return words;
}

QString sortNameOf(const Patient& patient)
{
    return wordsIn(patient.family).join(QString()) + u' ' + wordsIn(patient.given).join(QString());
}

void indexWords(Connection& db, const Patient& patient)
{
    forgetWords(db, patient.key);
    for (const QString& word : searchWordsOf(patient))
        db.run("INSERT INTO patient_words VALUES (?, ?)", {word, patient.key});
}

void forgetWords(Connection& db, PatientKey patient)
{
    db.run("DELETE FROM patient_words WHERE patient = ?", {patient});
}

} // namespace sphygma::records

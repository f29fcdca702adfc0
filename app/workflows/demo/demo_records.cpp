#include "app/workflows/demo/demo_records.h"

#include "app/records/baroreflex/study_reports.h"
#include "app/records/patients/medication.h"
#include "app/records/patients/patients.h"
#include "app/workflows/measurement/entry.h"
#include "device/simulator/cuff_recording.h"
#include "device/simulator/resting_recording.h"

#include <random>

using namespace Qt::StringLiterals;

namespace sphygma::workflows {
namespace {

using clinical::Procedure;

struct Treatment {
    int daysAgo;
    QStringView note;
    /// In systolic pressure, over some weeks.
    MmHg effect;
};

struct Story {
    QStringView number;
    QStringView family;
    QStringView given;
    QDate born;
    records::Sex sex;
    Centimetres arm;
    /// At home, untreated.
    clinical::Vitals usual;
    /// How much higher the systolic pressure is in the office.
    MmHg whiteCoat;
    int days;
    std::vector<Treatment> treatments;
    /// What is done at the last visit.
    Procedure lastVisit;
    /// At each resting study, four months apart. The last awaits review.
    std::vector<MsPerMmHg> baroreflex;
};

std::vector<Story> stories()
{
    using enum records::Sex;
    return {{u"001",
             u"Demo",
             u"Ada",
             {1958, 2, 1},
             Female,
             29,
             {151, 91, {}, 72},
             6,
             300,
             {{200, u"Ramipril 5 mg", -12}, {110, u"+ Amlodipine 5 mg", -11}},
             Procedure::OfficeSeries,
             {3, 4, 6}},
            {u"002",
             u"Muster",
             u"Jürgen",
             {1949, 9, 17},
             Male,
             36,
             {138, 78, {}, 64},
             4,
             180,
             {{45, u"Tamsulosin 0.4 mg", -6}},
             Procedure::Standing,
             {1}},
            {u"003",
             u"Exemple",
             u"Zoé",
             {1984, 5, 23},
             Female,
             25,
             {116, 72, {}, 76},
             28,
             100,
             {},
             Procedure::OfficeSeries,
             {}},
            {u"004",
             u"Ejemplo",
             u"Íñigo",
             {1971, 11, 8},
             Male,
             33,
             {146, 94, {}, 80},
             7,
             120,
             {{60, u"Candesartan 8 mg", -13}},
             Procedure::BothArms,
             {}},
            {u"005",
             u"O'Sample",
             u"Ciara",
             {1996, 7, 30},
             Female,
             27,
             {112, 68, {}, 66},
             3,
             30,
             {},
             Procedure::OfficeSeries,
             {}}};
}

class StoryTeller {
public:
    StoryTeller(records::Ledger& ledger, Story story)
        : m_ledger(ledger),
          m_story(std::move(story)),
          m_patient(insertPatient(ledger, {{},
                                           m_story.number.toString(),
                                           m_story.family.toString(),
                                           m_story.given.toString(),
                                           m_story.born,
                                           m_story.sex,
                                           m_story.arm})),
          m_random(m_story.number.toUInt())
    {
        m_preferences.demo = true;
    }

    void tell()
    {
        constexpr int daysBetweenVisits = 49;
        for (const Treatment& treatment : m_story.treatments)
            insertMedication(m_ledger, {{},
                                        QStringLiteral("demo"),
                                        m_patient.key,
                                        timeOf(treatment.daysAgo, 0).date(),
                                        treatment.note.toString()});
        for (int daysAgo = m_story.days; daysAgo > 0; --daysAgo) {
            if (std::bernoulli_distribution(0.55)(m_random)) measureAtHome(daysAgo, 7 * 60);
            if (daysAgo % daysBetweenVisits == 1)
                visit(daysAgo, daysAgo == 1 ? m_story.lastVisit : Procedure::OfficeSeries);
            if (daysAgo > 1 && std::bernoulli_distribution(0.4)(m_random)) measureAtHome(daysAgo, 20 * 60);
        }
        for (std::size_t i = 0; i < m_story.baroreflex.size(); ++i)
            studyAtRest(1 + 120 * static_cast<int>(m_story.baroreflex.size() - 1 - i), m_story.baroreflex[i]);
    }

private:
    double scatter(double deviation) { return std::normal_distribution(0.0, deviation)(m_random); }

    QDateTime timeOf(int daysAgo, int minutes) const
    {
        return {m_ledger.entry().at.date().addDays(-daysAgo), QTime(minutes / 60, minutes % 60)};
    }

    clinical::Vitals vitalsOn(int daysAgo, MmHg excess, MmHg deviation)
    {
        constexpr double daysToTakeEffect = 12;
        for (const Treatment& treatment : m_story.treatments)
            excess += treatment.effect * (1 - std::exp(std::min(daysAgo - treatment.daysAgo, 0) / daysToTakeEffect));
        excess += scatter(deviation);
        const clinical::Vitals& usual = m_story.usual;
        return clinical::shown({usual.systolic + excess,
                                usual.diastolic + excess / 2 + scatter(deviation / 2),
                                {},
                                *usual.pulse + scatter(deviation * 0.7)});
    }

    records::Reading readingAt(const QDateTime& time) const
    {
        records::Reading reading;
        reading.patient = m_patient.key;
        reading.at = time;
        reading.user = QStringLiteral("demo");
        return reading;
    }

    void measureAtHome(int daysAgo, int minutes)
    {
        records::Reading reading = readingAt(timeOf(daysAgo, minutes + std::uniform_int_distribution(0, 70)(m_random)));
        reading.setting = clinical::Setting::Home;
        reading.vitals = vitalsOn(daysAgo, 0, 5);
        insertReading(m_ledger, {reading, {}}, m_patient, m_preferences);
    }

    void visit(int daysAgo, Procedure procedure)
    {
        const records::SeriesTag series{QUuid::createUuid(), procedure};
        const int start = 9 * 60 + std::uniform_int_distribution(0, 120)(m_random);
        std::vector<clinical::Vitals> done;
        while (const auto step = nextStep({.procedure = procedure, .scheme = clinical::Scheme::Esh2023}, done)) {
            MmHg excess = m_story.whiteCoat + (done.empty() ? 4 : 0);
            if (step->posture == clinical::Posture::Standing) excess -= 22;
            if (step->arm == clinical::Arm::Right) excess += 18;
            done.push_back(vitalsOn(daysAgo, excess, 2));
            records::Reading reading = readingAt(timeOf(daysAgo, start + 2 * step->number));
            reading.arm = step->arm;
            reading.posture = step->posture;
            reading.cuff = clinical::cuffFor(m_story.arm);
            reading.series = series;
            measureWithCuff(reading, done.back());
        }
    }

    /// The numbers are what the method finds in the simulated arm, so the curves bear them out.
    void measureWithCuff(records::Reading reading, const clinical::Vitals& truth)
    {
        simulator::Scene scene;
        scene.patient = {.systolic = truth.systolic, .diastolic = truth.diastolic, .pulse = *truth.pulse};
        scene.course = simulator::fallingCourse(truth.systolic + 30, truth.diastolic - 25, 3.5);
        scene.rate = 125;
        scene.seed = static_cast<std::uint32_t>(m_random());
        Recording recording = simulator::record(scene).recording;
        recording.cuff.kind = CuffKind::Shell;
        reading.device = QStringLiteral("sim:");
        reading = withAnalysis(reading, cuff::analyse(records::must(cuff::gatherEvidence(recording))));
        insertReading(m_ledger, {reading, records::Waveform{std::move(recording), {}}}, m_patient, m_preferences);
    }

    void studyAtRest(int daysAgo, MsPerMmHg gain)
    {
        const simulator::Patient patient{
            .pulse = *m_story.usual.pulse, .baroreflexMsPerMmHg = gain, .sinusArrhythmia = 0.002};
        records::NewStudy fresh;
        fresh.study = {{}, m_patient.key, timeOf(daysAgo, 11 * 60 + 30), u"demo"_s, clinical::Posture::Lying, u"sim:"_s,
                       {}};
        fresh.source = baroreflex::Source::of(recordAtRest(patient, 300, static_cast<std::uint32_t>(m_random())));
        fresh.assessment = std::make_shared<const baroreflex::Assessment>(records::must(assess(fresh.source)));
        const records::StudyKey key = insertStudy(m_ledger, fresh);
        if (daysAgo > 1)
            signDraft(m_ledger, key, u"A made-up finding: sinus rhythm, to be repeated in four months."_s,
                      {u"demo"_s, timeOf(daysAgo, 16 * 60)});
    }

    records::Ledger& m_ledger;
    Story m_story;
    records::Patient m_patient;
    records::Preferences m_preferences;
    std::mt19937 m_random;
};

} // namespace

Result<void> fillDemo(records::Records& records)
{
    const auto isDemo = [](records::Connection& db) { return records::preferencesIn(db).demo; };
    const auto filled = records.read(records::Right::Basic, isDemo);
    // If it has accounts, it is not new.
    if (filled ? *filled : filled.error().kind == ErrorKind::SignIn) return {};
    return records.write(records::Right::Administer, records::Action::FillDemo, [&isDemo](records::Ledger& ledger) {
        if (isDemo(ledger.db())) return;
        if (ledger.db().row("SELECT id FROM audit LIMIT 1"))
            records::refuse(ErrorKind::Conflict, Message::tr("This database is in use, so it cannot become the demo."));
        markAsDemo(ledger);
        for (Story& story : stories())
            StoryTeller(ledger, std::move(story)).tell();
    });
}

} // namespace sphygma::workflows

#include "app/workflows/demo/demo_records.h"

#include "app/records/baroreflex/study_reports.h"
#include "app/records/patients/medication.h"
#include "app/records/patients/patients.h"
#include "app/records/store/database_copy.h"
#include "app/workflows/demo/demo_abpm.h"
#include "app/workflows/measurement/record_conversion.h"
#include "device/simulator/cuff_recording.h"
#include "device/simulator/resting_recording.h"

#include <random>

using namespace Qt::StringLiterals;

namespace sphygma::workflows {
namespace {

using clinical::ProcedureKind;

/// A medication that a demo patient started, and its effect.
struct DemoTreatment {
    int daysAgo;
    QStringView note;
    /// The change in systolic pressure, which develops over several weeks.
    MmHg effect;
};

/// The demographics and clinical history from which a demo patient's record is generated.
struct DemoPatientProfile {
    QStringView number;
    QStringView family;
    QStringView given;
    QDate born;
    records::Sex sex;
    Centimetres arm;
    /// The untreated vital signs at home.
    clinical::Vitals baseline;
    /// How much higher the systolic pressure is in the office.
    MmHg whiteCoat;
    int days;
    std::vector<DemoTreatment> treatments;
    /// The procedure performed at the last visit.
    ProcedureKind lastVisit;
    /// The baroreflex sensitivity at each resting study. The studies are four months apart, and the last is not yet
    /// signed.
    std::vector<MsPerMmHg> baroreflex;
    records::CarePlan care = records::CarePlan();
    /// If set, the patient has an ABPM study from that day, and a recent night.
    std::optional<int> abpmDaysAgo = std::nullopt;
    /// A reading of today that raises an alert.
    std::optional<clinical::Vitals> alerting = std::nullopt;
};

records::CarePlan makeDemoCarePlan(MmHg targetSystolic, MmHg targetDiastolic, QDate recall)
{
    records::CarePlan care;
    care.target = {targetSystolic, targetDiastolic, {}, {}};
    care.recall = recall;
    return care;
}

std::vector<DemoPatientProfile> demoPatientProfiles(QDate today)
{
    using enum records::Sex;
    records::CarePlan fibrillation = makeDemoCarePlan(140, 80, today);
    fibrillation.atrialFibrillation = true;
    fibrillation.avoidArm = clinical::Arm::Right;
    records::CarePlan pregnancy = makeDemoCarePlan(135, 85, today.addDays(7));
    pregnancy.dueDate = today.addDays(60);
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
             ProcedureKind::OfficeSeries,
             {3, 4, 6},
             makeDemoCarePlan(130, 80, today.addDays(48))},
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
             ProcedureKind::Standing,
             {1},
             fibrillation},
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
             ProcedureKind::OfficeSeries,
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
             ProcedureKind::BothArms,
             {},
             makeDemoCarePlan(130, 80, today.addDays(14)),
             68},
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
             ProcedureKind::OfficeSeries,
             {},
             pregnancy,
             std::nullopt,
             clinical::Vitals{164, 106, {}, 84}},
            {u"006",
             u"Voorbeeld",
             u"Finn",
             today.addDays(-2700),
             Male,
             19,
             {99, 60, {}, 88},
             2,
             1,
             {},
             ProcedureKind::OfficeSeries,
             {}}};
}

/// Generates one demo patient's medications, home readings, office visits and baroreflex studies.
class DemoPatientGenerator {
public:
    DemoPatientGenerator(records::AuditedTransaction& transaction, DemoPatientProfile profile)
        : m_transaction(transaction),
          m_profile(std::move(profile)),
          m_patient(insertPatient(transaction, {{},
                                                m_profile.number.toString(),
                                                m_profile.family.toString(),
                                                m_profile.given.toString(),
                                                m_profile.born,
                                                m_profile.sex,
                                                m_profile.arm,
                                                {},
                                                {},
                                                m_profile.care})),
          m_random(m_profile.number.toUInt())
    {
        m_preferences.demo = true;
    }

    void generate()
    {
        constexpr int daysBetweenVisits = 49;
        for (const DemoTreatment& treatment : m_profile.treatments)
            insertMedication(m_transaction, {{},
                                             QStringLiteral("demo"),
                                             m_patient.key,
                                             timeDaysAgo(treatment.daysAgo, 0).date(),
                                             treatment.note.toString()});
        for (int daysAgo = m_profile.days; daysAgo > 0; --daysAgo) {
            if (std::bernoulli_distribution(0.55)(m_random)) measureAtHome(daysAgo, 7 * 60);
            if (daysAgo % daysBetweenVisits == 1)
                addOfficeVisit(daysAgo, daysAgo == 1 ? m_profile.lastVisit : ProcedureKind::OfficeSeries);
            if (daysAgo > 1 && std::bernoulli_distribution(0.4)(m_random)) measureAtHome(daysAgo, 20 * 60);
        }
        for (std::size_t i = 0; i < m_profile.baroreflex.size(); ++i)
            addBaroreflexStudy(1 + 120 * static_cast<int>(m_profile.baroreflex.size() - 1 - i),
                               m_profile.baroreflex[i]);
        if (m_profile.days > daysBetweenVisits) addHomeWeek();
        if (const auto& daysAgo = m_profile.abpmDaysAgo) {
            addDemoAbpmStudy(m_transaction, m_patient, timeDaysAgo(*daysAgo, 10 * 60), vitalsOn(*daysAgo, 0, 1));
            addDemoNight(m_transaction, m_patient, timeDaysAgo(12, 22 * 60 + 30), vitalsOn(12, -10, 1));
        }
        if (m_profile.alerting) addAlertingReading(*m_profile.alerting);
    }

private:
    double gaussianNoise(double deviation) { return std::normal_distribution(0.0, deviation)(m_random); }

    QDateTime timeDaysAgo(int daysAgo, int minutes) const
    {
        return {m_transaction.entry().at.date().addDays(-daysAgo), QTime(minutes / 60, minutes % 60)};
    }

    clinical::Vitals vitalsOn(int daysAgo, MmHg excess, MmHg deviation)
    {
        constexpr double daysToTakeEffect = 12;
        for (const DemoTreatment& treatment : m_profile.treatments)
            excess += treatment.effect * (1 - std::exp(std::min(daysAgo - treatment.daysAgo, 0) / daysToTakeEffect));
        excess += gaussianNoise(deviation);
        const clinical::Vitals& usual = m_profile.baseline;
        return clinical::roundedVitals({usual.systolic + excess,
                                        usual.diastolic + excess / 2 + gaussianNoise(deviation / 2),
                                        {},
                                        *usual.pulse + gaussianNoise(deviation * 0.7)});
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
        records::Reading reading =
            readingAt(timeDaysAgo(daysAgo, minutes + std::uniform_int_distribution(0, 70)(m_random)));
        reading.setting = clinical::MeasurementSetting::Home;
        reading.vitals = vitalsOn(daysAgo, 0, 5);
        insertReading(m_transaction, {reading, {}}, m_patient, m_preferences);
    }

    /// Adds the week of morning and evening readings before the last visit.
    void addHomeWeek()
    {
        for (int daysAgo = 8; daysAgo > 1; --daysAgo)
            for (const int hour : {6, 21})
                measureAtHome(daysAgo, hour * 60);
    }

    void addAlertingReading(const clinical::Vitals& vitals)
    {
        records::Reading reading = readingAt(m_transaction.entry().at);
        reading.vitals = vitals;
        reading.posture = clinical::Posture::Sitting;
        insertReading(m_transaction, {reading, {}}, m_patient, m_preferences);
    }

    void addOfficeVisit(int daysAgo, ProcedureKind procedure)
    {
        const records::SeriesTag series{QUuid::createUuid(), procedure};
        const int start = 9 * 60 + std::uniform_int_distribution(0, 120)(m_random);
        std::vector<clinical::Vitals> done;
        while (const auto step = nextStep({.procedure = procedure, .scheme = clinical::Guideline::Esh2023}, done)) {
            MmHg excess = m_profile.whiteCoat + (done.empty() ? 4 : 0);
            if (step->posture == clinical::Posture::Standing) excess -= 22;
            if (step->arm == clinical::Arm::Right) excess += 18;
            done.push_back(vitalsOn(daysAgo, excess, 2));
            records::Reading reading = readingAt(timeDaysAgo(daysAgo, start + 2 * step->number));
            reading.arm = step->arm;
            reading.posture = step->posture;
            reading.cuff = clinical::recommendedCuffSize(m_profile.arm);
            reading.series = series;
            if (step->number == 1 && m_patient.ageOn(reading.at.date()) >= clinical::adultAge)
                reading.observations = {std::round(97 + gaussianNoise(0.8)),
                                        std::round(367 + gaussianNoise(2)) / 10,
                                        std::round(15 + gaussianNoise(1)),
                                        std::round(2.6 * m_profile.arm + daysAgo / 80.0),
                                        170,
                                        {},
                                        false,
                                        clinical::Consciousness::Alert};
            measureWithCuff(reading, done.back());
        }
    }

    /// Adds a reading by analysing a simulated cuff recording, so that the stored values agree with the stored
    /// waveform.
    void measureWithCuff(records::Reading reading, const clinical::Vitals& truth)
    {
        simulator::CuffScenario scenario;
        scenario.patient = {.systolic = truth.systolic, .diastolic = truth.diastolic, .pulse = *truth.pulse};
        scenario.program = simulator::makeDeflationProgram(truth.systolic + 30, truth.diastolic - 25, 3.5);
        scenario.rate = 125;
        scenario.seed = static_cast<std::uint32_t>(m_random());
        Recording recording = simulator::simulateRecording(scenario).recording;
        recording.cuff.kind = CuffKind::Shell;
        reading.device = QStringLiteral("sim:");
        reading = withAnalysis(reading, cuff::analyse(records::unwrap(cuff::extractFeatures(recording))));
        insertReading(m_transaction, {reading, records::Waveform{std::move(recording), {}}}, m_patient, m_preferences);
    }

    void addBaroreflexStudy(int daysAgo, MsPerMmHg gain)
    {
        const simulator::PatientParameters patient{
            .pulse = *m_profile.baseline.pulse, .baroreflexMsPerMmHg = gain, .sinusArrhythmia = 0.002};
        records::NewStudy fresh;
        fresh.study = {
            {}, m_patient.key, timeDaysAgo(daysAgo, 11 * 60 + 30), u"demo"_s, clinical::Posture::Supine, u"sim:"_s, {}};
        fresh.source = baroreflex::BaroreflexInput::fromRecording(
            simulateRestingRecording(patient, 300, static_cast<std::uint32_t>(m_random())));
        fresh.assessment =
            std::make_shared<const baroreflex::BaroreflexAssessment>(records::unwrap(assess(fresh.source)));
        const records::StudyKey key = insertStudy(m_transaction, fresh);
        if (daysAgo > 1)
            signDraft(m_transaction, key, u"A made-up finding: sinus rhythm, to be repeated in four months."_s,
                      {u"demo"_s, timeDaysAgo(daysAgo, 16 * 60)});
    }

    records::AuditedTransaction& m_transaction;
    DemoPatientProfile m_profile;
    records::Patient m_patient;
    records::Preferences m_preferences;
    std::mt19937 m_random;
};

/// Empties a demo database from an earlier day, so that it can be generated again with today's dates. One in which a
/// user has stored anything is left alone.
void emptyIfOutdated(records::Records& records, records::Connection& db)
{
    records::Transaction transaction(db, records::Transaction::Kind::Write);
    const auto filling = db.row("SELECT id, done_at FROM audit WHERE action = ?", {records::AuditAction::FillDemo});
    if (!filling || filling->time("done_at").date() >= records.now().date() ||
        db.row("SELECT id FROM audit WHERE id <> ? AND seals <> '' LIMIT 1", {filling->integer("id")}))
        return;
    dropTables(db, records.migrations());
    migrate(db, 0, records.migrations());
    db.run("INSERT INTO installation VALUES (?)", {QUuid::createUuid().toString(QUuid::WithoutBraces)});
    transaction.commit();
}

} // namespace

Result<void> populateDemoDatabase(records::Records& records)
{
    const auto isDemo = [](records::Connection& db) { return records::queryPreferences(db).demo; };
    // If that fails, the old demo database is still good enough.
    std::ignore = records.runWithoutTransaction(
        records::Permission::Administration,
        [&](records::Connection& db, const records::User&) { emptyIfOutdated(records, db); });
    const auto filled = records.read(records::Permission::Basic, isDemo);
    // If it has accounts, it is not new.
    if (filled ? *filled : filled.error().kind == ErrorKind::SignIn) return {};
    return records.write(
        records::Permission::Administration, records::AuditAction::FillDemo,
        [&isDemo](records::AuditedTransaction& transaction) {
            if (isDemo(transaction.db())) return;
            if (transaction.db().row("SELECT id FROM audit LIMIT 1"))
                records::throwError(
                    ErrorKind::Conflict,
                    Message::tr("This database has already been used, so it cannot be turned into the demo database."));
            markAsDemo(transaction);
            for (DemoPatientProfile& profile : demoPatientProfiles(transaction.entry().at.date()))
                DemoPatientGenerator(transaction, std::move(profile)).generate();
        });
}

} // namespace sphygma::workflows

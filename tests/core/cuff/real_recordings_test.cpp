#include "core/cuff/fitting/profile_fitter.h"
#include "core/cuff/profile/builtin_profiles.h"
#include "core/formats/read_recording.h"
#include "tests/support/accuracy.h"
#include "tests/support/matchers.h"
#include "tests/support/real_recordings.h"
#include "tests/support/scenes.h"

namespace sphygma::test {
namespace {

class RealCuffTest : public RealRecordingsTest {
protected:
    Result<cuff::CuffReading> analyseOtherDevice(const char* name) const
    {
        return cuff::analyse(cuff::loadFeatures(data / "cuff/other" / name).value()).reading;
    }

    static double fractionWithReading(const cuff::Validation& validation)
    {
        return toDouble(validation.readingCount()) / toDouble(validation.outcomes.size());
    }

    static void expectWithin(const cuff::Validation& validation, MmHg bias, MmHg deviation)
    {
        EXPECT_GE(fractionWithReading(validation), 0.95);
        for (const Pressure pressure : allPressures) {
            EXPECT_NEAR(*validation.agreement(pressure).bias, 0, bias) << toString(pressure);
            EXPECT_LE(*validation.agreement(pressure).standardDeviation, deviation) << toString(pressure);
        }
    }
};

TEST_F(RealCuffTest, MeetsAirCuffTargetOnUnseenSubjects)
{
    const cuff::Validation validation = poolValidations(computeAirAccuracy(data).fittedPerDevice);
    EXPECT_GE(fractionWithReading(validation), 0.95);
    EXPECT_LE(*validation.agreement(Pressure::Systolic).meanAbsoluteError, 4.2);
    EXPECT_LE(*validation.agreement(Pressure::Diastolic).meanAbsoluteError, 2.6);
}

TEST_F(RealCuffTest, ReproducesBuiltInAirProfile)
{
    const cuff::Cohort cohort = loadScoredCohorts(data);
    const cuff::Validation fresh = cuff::validate(cohort, cuff::ProfileFitter(cohort, loadInitialAirProfile()).fit());
    const cuff::Validation shipped = cuff::validate(cohort, std::nullopt);
    EXPECT_EQ(shipped.readingCount(), fresh.readingCount());
    for (const Pressure pressure : {Pressure::Systolic, Pressure::Diastolic})
        EXPECT_NEAR(*shipped.agreement(pressure).bias, *fresh.agreement(pressure).bias, 0.02)
            << "docs/reference/profiles.md says how to fit it again";
}

TEST_F(RealCuffTest, ReadsFastInflations)
{
    EXPECT_GE(fractionWithReading(cuff::validate(loadReferenceCohort(data / "cuff/inflate-a"), std::nullopt)), 0.9);
}

TEST_F(RealCuffTest, ReadsShellCuffWithPublishedConstants)
{
    expectWithin(cuff::validate(loadReferenceCohort(data / "shell-cuff"), std::nullopt), 5, 8);
}

TEST_F(RealCuffTest, CrossValidatesModelledShellCuff)
{
    expectWithin(crossValidateShellProfile(loadReferenceCohort(data / "shell-cuff")), 1, 4);
}

TEST_F(RealCuffTest, ReadsOrRejectsOtherDevices)
{
    for (const auto& [name, systolic, diastolic] :
         {std::tuple("with-ecg-and-arterial.csv", 133, 78), {"uneven-sampling.csv", 130, 72}}) {
        EXPECT_NEAR(analyseOtherDevice(name).value().pressures.systolic, systolic, 10) << name;
        EXPECT_NEAR(analyseOtherDevice(name).value().pressures.diastolic, diastolic, 10) << name;
    }
    EXPECT_NEAR(analyseOtherDevice("with-ecg-and-arterial.csv").value().pressures.mean, 99, 10);
    EXPECT_TRUE(succeeded(analyseOtherDevice("hand-pumped.hea")));
    EXPECT_TRUE(succeeded(analyseOtherDevice("moving-1.csv")));
    EXPECT_TRUE(failedWith(analyseOtherDevice("held-no-ramp.hea"), ErrorKind::NoRamp, "was constant"));
    const auto moving = analyseOtherDevice("moving-2.csv");
    EXPECT_TRUE(!moving || moving->quality() == cuff::ReadingQuality::LowConfidence);
}

TEST_F(RealCuffTest, GivesNoReadingWhenCutOff15mmHgShort)
{
    for (const cuff::ReferenceRecording& item : loadScoredCohorts(data).cases) {
        const cuff::PulseTrain& train = *item.train();
        const bool rising = train.direction == cuff::Direction::Rising;
        const auto passed = std::ranges::find_if(train.clamp.values, [&](MmHg clamp) {
            return rising ? clamp > *item.reference.systolic - 15 : clamp < *item.reference.diastolic + 15;
        });
        Recording recording = formats::readRecording(item.file).value();
        Channel& channel = recording.channels.front();
        channel.samples.resize(nearestIndex(
            train.clamp.position(static_cast<double>(passed - train.clamp.values.begin())) * channel.rate));
        EXPECT_FALSE(analyseCuffSignal(recording).reading) << item.file;
    }
}

} // namespace
} // namespace sphygma::test

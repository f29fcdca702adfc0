#include "core/cuff/fitting/criteria.h"
#include "tests/support/simulated_measurements.h"

#include <gmock/gmock.h>

namespace sphygma::test {
namespace {

service::CheckResults runSimulatedServiceCheck(const std::string& options, std::vector<service::ServiceTest> tests,
                                               bool adjust = false)
{
    const device::TaskResult outcome =
        runDeviceTask("sim:speed=max," + options, device::ServicePlan{std::move(tests), adjust});
    EXPECT_FALSE(outcome.error) << options;
    EXPECT_LT(outcome.truth.value().last, 15) << options;
    return outcome.check.value();
}

TEST(ServiceProcedure, MeasuresSimulatorParameters)
{
    using enum service::ServiceTest;
    const service::CheckResults check =
        runSimulatedServiceCheck("offset=-1.5", {Zero, Exhaust, OverPressure, TimeLimit});
    ASSERT_EQ(check.findings.size(), 4U);
    EXPECT_TRUE(check.passed());
    EXPECT_NEAR(*check.findings[0].value, -1.5, 0.1);
    EXPECT_NEAR(*check.findings[1].value, 0.7 * std::log(261.5 / 16.5), 0.1);
    EXPECT_NEAR(*check.findings[2].value, 295, 1) << "the controller's ceiling, and not the host's";
    EXPECT_NEAR(*check.findings[3].value, 171, 1.5);
}

TEST(ServiceProcedure, MeasuresLeakRate)
{
    for (const int leak : {2, 9}) {
        const service::CheckResults check =
            runSimulatedServiceCheck("leak=" + std::to_string(leak), {service::ServiceTest::Leak});
        EXPECT_NEAR(check.findings.at(0).value.value(), leak, 0.1);
        EXPECT_EQ(check.passed(), leak == 2);
    }
}

TEST(ServiceProcedure, AdjustsSensorOffsetAndGain)
{
    for (const auto& [options, offset, gain] : {std::tuple("offset=5", 5.0, 1.0), {"gain=1.03", 0.0, 1.03}}) {
        const service::CheckResults check = runSimulatedServiceCheck(options, {service::ServiceTest::Static}, true);
        EXPECT_FALSE(check.asFound.value().passed());
        EXPECT_NEAR(*check.asFound->value, offset + (gain - 1) * 250 / gain, 0.2);
        EXPECT_NEAR(check.adjustment.offset, offset, 0.1);
        EXPECT_NEAR(check.adjustment.gain, gain, 0.001);
        EXPECT_NEAR(check.findings.at(0).value.value(), 0, 0.2);
        EXPECT_EQ(check.findings[0].points.size(), 11U);
    }
}

TEST(ServiceProcedure, RefusesToAdjustBrokenSensor)
{
    const service::CheckResults broken = runSimulatedServiceCheck("gain=1.2", {service::ServiceTest::Static}, true);
    EXPECT_FALSE(broken.passed());
    EXPECT_EQ(broken.adjustment, service::SensorAdjustment());
}

TEST(ServiceProcedure, FailsFaultyDevice)
{
    using enum service::ServiceTest;
    const service::CheckResults stuck = runSimulatedServiceCheck("fault=valve-stuck", {Exhaust});
    EXPECT_FALSE(stuck.passed());
    EXPECT_THAT(stuck.findings.at(0).remark.value().english(),
                testing::StartsWith("Control valve: not empty after 15 s. Dump valve: 2."));
    for (const char* fault : {"fault=pump-stuck", "fault=sensor-stuck", "fault=leak"})
        EXPECT_FALSE(runSimulatedServiceCheck(fault, {Leak}).passed()) << fault;
}

TEST(ServiceProcedure, AppliesServiceStatusToMeasurement)
{
    const auto measureWithStatus = [](const service::ServiceStatus& status, bool forPatient) {
        return runDeviceTask("sim:speed=max,serial=A1,offset=5,gain=1.05",
                             device::MeasurementPlan{.mode = device::MeasurementMode::Quick,
                                                     .serviceStatuses = {status},
                                                     .isForPatient = forPatient});
    };
    const MmHg expected =
        extractCuffReading(
            runDeviceTask("sim:speed=max", device::MeasurementPlan{.mode = device::MeasurementMode::Quick}))
            .value()
            .pressures.systolic;
    EXPECT_NEAR(extractCuffReading(measureWithStatus({"SIMULATOR-A1", {5, 1.05, 1}}, true)).value().pressures.systolic,
                expected, 1);
    EXPECT_GT(extractCuffReading(measureWithStatus({"A1", {5, 1.05, 1}}, true)).value().pressures.systolic,
              expected + 7);

    const device::TaskResult blocked = measureWithStatus({"SIMULATOR-A1", {}, true}, true);
    EXPECT_EQ(blocked.error.value().kind, ErrorKind::Blocked);
    EXPECT_LT(blocked.truth.value().peak, 1);
    EXPECT_TRUE(extractCuffReading(measureWithStatus({"SIMULATOR-A1", {}, true}, false)));
}

TEST(IsoCriteria, MatchesTabulatedCriterion2Limits)
{
    EXPECT_NEAR(cuff::computeSubjectSdLimit(0).value(), 6.95, 0.01);
    EXPECT_NEAR(cuff::computeSubjectSdLimit(-5).value(), 4.8, 0.02);
    EXPECT_FALSE(cuff::computeSubjectSdLimit(5.1));
}

TEST(IsoCriteria, UsesSubjectMeansForCriterion2)
{
    cuff::Validation validation;
    for (const auto& [subject, error] : {std::pair("a", 9.0), {"a", -9.0}, {"b", 10.0}, {"b", -6.0}}) {
        cuff::ValidationResult outcome{{}, subject, {120, {}, {}}, cuff::CuffReading(), {}};
        outcome.reading->pressures.systolic = 120 + error;
        validation.outcomes.push_back(outcome);
    }
    const cuff::IsoCriteria criteria = evaluateIsoCriteria(validation, Pressure::Systolic);
    EXPECT_EQ(criteria.meetsCriterion1(), false);
    EXPECT_NEAR(criteria.subjects.standardDeviation.value(), std::numbers::sqrt2, 1e-9);
    EXPECT_EQ(criteria.meetsCriterion2(), true);
    EXPECT_FALSE(evaluateIsoCriteria(validation, Pressure::Diastolic).meetsCriterion1().has_value());
}

} // namespace
} // namespace sphygma::test

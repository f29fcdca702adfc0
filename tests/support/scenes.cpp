#include "tests/support/scenes.h"

#include "core/formats/text/table_writer.h"

namespace sphygma::test {

simulator::CuffScenario makeDefaultScene(simulator::SimulatedCuffType cuff)
{
    simulator::CuffScenario scene;
    scene.cuff = cuff;
    scene.program = simulator::makeDeflationProgram(165, 40, 3);
    return scene;
}

simulator::CuffScenario makeSubjectScene(std::uint32_t number, simulator::SimulatedCuffType cuff)
{
    std::mt19937 random(number);
    const auto between = [&random](double low, double high) {
        return std::uniform_real_distribution(low, high)(random);
    };
    simulator::CuffScenario scene = makeDefaultScene(cuff);
    scene.patient.diastolic = between(60, 100);
    scene.patient.systolic = scene.patient.diastolic + between(35, 70);
    scene.patient.pulse = between(55, 100);
    scene.arm = simulator::ArmParameters::random(number);
    scene.program = simulator::makeDeflationProgram(scene.patient.systolic + 40, 30, 4);
    scene.rate = 100;
    scene.seed = number;
    return scene;
}

cuff::CuffAnalysis analyseCuffSignal(const Recording& recording, const std::optional<cuff::Profile>& profile)
{
    return cuff::analyse(cuff::extractFeatures(recording).value(), profile);
}

cuff::CuffAnalysis analyseCuffSignal(const simulator::CuffScenario& scene, const std::optional<cuff::Profile>& profile)
{
    return analyseCuffSignal(simulator::simulateRecording(scene).recording, profile);
}

std::string recordSceneAsCsv(const simulator::CuffScenario& scene)
{
    return formats::toCsv(simulator::simulateRecording(scene).recording);
}

} // namespace sphygma::test

#include "tests/support/scenes.h"

#include "core/formats/text/table_writer.h"

namespace sphygma::test {

simulator::Scene plainScene(simulator::Cuff cuff)
{
    simulator::Scene scene;
    scene.cuff = cuff;
    scene.course = simulator::fallingCourse(165, 40, 3);
    return scene;
}

simulator::Scene sceneOfSubject(std::uint32_t number, simulator::Cuff cuff)
{
    std::mt19937 random(number);
    const auto between = [&random](double low, double high) {
        return std::uniform_real_distribution(low, high)(random);
    };
    simulator::Scene scene = plainScene(cuff);
    scene.patient.diastolic = between(60, 100);
    scene.patient.systolic = scene.patient.diastolic + between(35, 70);
    scene.patient.pulse = between(55, 100);
    scene.arm = simulator::ArmBuild::random(number);
    scene.course = simulator::fallingCourse(scene.patient.systolic + 40, 30, 4);
    scene.rate = 100;
    scene.seed = number;
    return scene;
}

cuff::Analysis analysed(const Recording& recording, const std::optional<cuff::Profile>& profile)
{
    return cuff::analyse(cuff::gatherEvidence(recording).value(), profile);
}

cuff::Analysis analysed(const simulator::Scene& scene, const std::optional<cuff::Profile>& profile)
{
    return analysed(simulator::record(scene).recording, profile);
}

std::string csvOf(const simulator::Scene& scene)
{
    return formats::csvOf(simulator::record(scene).recording);
}

} // namespace sphygma::test

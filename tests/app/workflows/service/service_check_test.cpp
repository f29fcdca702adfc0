#include "app/workflows/service/service_check.h"
#include "tests/app/workflows/workflow.h"

namespace sphygma::test {
namespace {

class ServiceCheckWorkflowTest : public WorkflowTest {
protected:
    void run(const QString& device)
    {
        orThrow(check.start({device, {}, {}, {service::ServiceTest::Leak}}));
        await([this] { return check.saveState() == workflows::ServiceCheck::SaveState::Saved; });
    }

    workflows::ServiceCheck check{app};
};

TEST_F(ServiceCheckWorkflowTest, BlocksDeviceAfterFailedCheck)
{
    run("sim:speed=max,fault=leak");

    EXPECT_FALSE(check.check().passed());
    EXPECT_TRUE(findServiceStatus(app.session.equipment(), check.serial().toStdString()).blocked);
}

TEST_F(ServiceCheckWorkflowTest, ClosesOpenPatient)
{
    app.patient.open(ada.key);
    awaitDatabase();

    run("sim:speed=max");

    EXPECT_EQ(app.patient.chart(), nullptr);
    EXPECT_TRUE(check.check().passed());
}

} // namespace
} // namespace sphygma::test

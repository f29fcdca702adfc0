#include "app/workflows/baroreflex/study_saver.h"
#include "tests/app/workflows/workflow.h"

namespace sphygma::test {
namespace {

class RestingRecordingTest : public WorkflowTest {
protected:
    void SetUp() override
    {
        WorkflowTest::SetUp();
        app.patient.open(ada.key);
        awaitDatabase();
    }

    workflows::RestingRecorder recorder{app};
    workflows::StudySaver filer{app};
};

TEST_F(RestingRecordingTest, SavesRecordingAsStudy)
{
    QObject::connect(&recorder, &workflows::RestingRecorder::recordingFinished, &filer,
                     &workflows::StudySaver::enqueue);

    orThrow(recorder.start({"sim:speed=max", 30}));
    await([this] { return !recorder.isRunning() && !filer.isBusy(); });

    const auto studies = orThrow(loadStudies(db, ada.key));
    ASSERT_EQ(studies.size(), 1U);
    EXPECT_EQ(studies[0].study.posture, clinical::Posture::Supine);
    EXPECT_TRUE(std::filesystem::is_empty(workflows::UnsavedStudy::folderFor(db.location())));
}

TEST_F(RestingRecordingTest, RecoversUnsavedRecordingOnce)
{
    orThrow(recorder.start({"sim:speed=max", 30}));
    await([this] { return !recorder.isRunning(); });

    for (int pass = 0; pass < 2; ++pass) {
        filer.recover();
        await([this] { return !filer.isBusy(); });
    }

    EXPECT_EQ(orThrow(loadStudies(db, ada.key)).size(), 1U);
}

} // namespace
} // namespace sphygma::test

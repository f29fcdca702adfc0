#include "app/workflows/baroreflex/study_filer.h"
#include "tests/app/workflows/workflow.h"

namespace sphygma::test {
namespace {

class RestingRecordings : public Workflow {
protected:
    void SetUp() override
    {
        Workflow::SetUp();
        app.patient.open(ada.key);
        awaitDatabase();
    }

    workflows::RestingRecorder recorder{app};
    workflows::StudyFiler filer{app};
};

TEST_F(RestingRecordings, ARecordingBecomesAStudyOfTheOpenPatient)
{
    QObject::connect(&recorder, &workflows::RestingRecorder::taken, &filer, &workflows::StudyFiler::take);

    sure(recorder.start({"sim:speed=max", 30}));
    await([this] { return !recorder.running() && !filer.busy(); });

    const auto studies = sure(studiesOf(db, ada.key));
    ASSERT_EQ(studies.size(), 1U);
    EXPECT_EQ(studies[0].study.posture, clinical::Posture::Lying);
    EXPECT_TRUE(std::filesystem::is_empty(workflows::UnfiledStudy::folderFor(db.location())));
}

TEST_F(RestingRecordings, ARecordingThatNobodyFiledIsRecoveredOnce)
{
    sure(recorder.start({"sim:speed=max", 30}));
    await([this] { return !recorder.running(); });

    for (int pass = 0; pass < 2; ++pass) {
        filer.recover();
        await([this] { return !filer.busy(); });
    }

    EXPECT_EQ(sure(studiesOf(db, ada.key)).size(), 1U);
}

} // namespace
} // namespace sphygma::test

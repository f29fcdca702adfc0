#include "app/records/readings/summary.h"
#include "app/workflows/demo/demo_records.h"
#include "app/workflows/measurement/spot_oximetry.h"
#include "tests/support/mock_receiver.h"
#include "tests/ui/desktop/window_with_database.h"
#include "ui/desktop/plots/figure_view.h"

#include <QAction>
#include <QPrintDialog>
#include <QPrinter>

namespace sphygma::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class ClinicDayWindowTest : public WindowWithDatabase {
protected:
    void showWorklist()
    {
        press(Qt::Key_1, Qt::ControlModifier);
        waitForDatabase();
    }

    /// Types into the open dialog. A tab stands for the Tab key, and a line feed for Enter.
    void typeIntoDialog(std::string_view text)
    {
        QWidget& dialog = find<ui::FormDialog>();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&dialog));
        for (const char key : text) {
            if (key == '\t' || key == '\n')
                QTest::keyClick(dialog.windowHandle(), key == '\t' ? Qt::Key_Tab : Qt::Key_Return);
            else
                QTest::keyClick(dialog.windowHandle(), key);
        }
        waitForDatabase();
    }

    void awaitWindowFocus()
    {
        window.activateWindow();
        await([this] { return window.isActiveWindow(); });
    }
};

TEST_F(ClinicDayWindowTest, TakesTenRoundsByKeyboard)
{
    // Simulated readings count only in the demo database.
    orThrow(db.write(records::Permission::Administration, records::AuditAction::FillDemo, records::markAsDemo));
    std::vector<records::Patient> patients;
    for (int number = 100; number < 110; ++number) {
        records::Patient patient = makeTestPatient(std::to_string(number).c_str(), "Round");
        patient.care.recall = db.now().date();
        patients.push_back(orThrow(addPatient(db, patient)));
    }
    reopenDatabase();
    showWorklist();
    find("filter-due").setFocus();
    press(Qt::Key_Space);
    waitForDatabase();
    EXPECT_EQ(tableColumn("worklist", 0).size(), 10);

    for (const records::Patient& patient : patients) {
        scanPatientId(patient.patientId.toStdString());
        press(Qt::Key_Space);
        await([this] { return window.app().patient.chart()->readings.size() == 1; });
        press(Qt::Key_F4);
        typeIntoDialog("95\t16\t38.4\ta\t\t70\t175\n");
        awaitWindowFocus();
        EXPECT_THAT(labelText("observations"), testing::AllOf(HasSubstr("BMI 22.9"), HasSubstr("NEWS2 2")));
        EXPECT_EQ(scoreNews2(storedReadings(patient).at(0), patient).value().total, 2);
    }

    showWorklist();
    EXPECT_THAT(tableColumn("worklist", 0), testing::IsEmpty());
}

TEST_F(ClinicDayWindowTest, SwitchesBetweenWorklistAndChart)
{
    orThrow(addReading(db, makeTypedReading(ada.key, "2026-11-01T08:00+01:00", 190, 100)));
    scanPatientId("007");

    showWorklist();
    EXPECT_THAT(tableColumn("worklist", 3), ElementsAre("190/100", ""));
    EXPECT_THAT(tableColumn("worklist", 7).at(0), HasSubstr("1 alert"));
    click("backToChart");
    EXPECT_THAT(labelText("lastReading"), HasSubstr("190/100"));
}

TEST_F(ClinicDayWindowTest, ShowsFlagsAndBlocksAvoidedArm)
{
    scanPatientId("007");
    window.findChild<QAction*>("editCarePlan")->trigger();
    selectComboItem("avoidArm", "Left");
    EXPECT_THAT(submitDialog({{"dueDate", "2037-01-20"}}), HasSubstr("further away"));
    EXPECT_EQ(submitDialog({{"dueDate", "20.1.2027"}}), "");
    window.showPage<ui::MeasurePage>();
    EXPECT_THAT(labelText("flags"),
                testing::AllOf(HasSubstr("Do not use the left arm"), HasSubstr("Pregnant, due 20")));
    EXPECT_EQ(find<QComboBox>("arm").currentText(), "Right arm");

    selectComboItem("arm", "Left");
    press(Qt::Key_Space);

    EXPECT_THAT(banner(), HasSubstr("left arm must not be used"));
    EXPECT_FALSE(window.app().devices.isBusy());
}

TEST_F(ClinicDayWindowTest, FollowsSeriesSettings)
{
    scanPatientId("007");
    window.showPage<ui::MeasurePage>();
    selectComboItem("procedure", "Office series");
    for (const auto& [name, value] : {std::pair("seriesRest", 2), {"seriesLength", 5}, {"seriesGap", 3}})
        find(name).setProperty("value", value);

    click("primary");
    EXPECT_EQ(labelText("countdown"), "2:00");
    time.advance(120);

    await([this] { return labelText("step").contains("reading 2 of 5"); });
    EXPECT_EQ(labelText("countdown"), "3:00");
}

TEST_F(ClinicDayWindowTest, GuardsNewPatientForm)
{
    showWorklist();
    click("newPatient");
    typeIntoDialog("Demo\tAda\t31.2.1958\t900\n");
    EXPECT_FALSE(findEvenIfHidden("refusal").isVisible()) << "the scanner's Enter only leaves the field";

    EXPECT_THAT(submitDialog({}), HasSubstr("not a valid date"));
    EXPECT_TRUE(find("born").property("invalid").toBool());
    EXPECT_THAT(submitDialog({{"born", "1.2.1958"}}), HasSubstr("same person as Ada Demo"));
    EXPECT_FALSE(find("born").property("invalid").toBool());
    EXPECT_EQ(submitDialog({}), "");
    EXPECT_THAT(labelText("details"), HasSubstr("900"));
}

TEST_F(ClinicDayWindowTest, PreviewsAndImportsPatientList)
{
    showWorklist();
    click("importPatients");
    typeIntoFileDialog(scratch.write("list.csv", "ID,Surname,DOB\n1,Aber,1960-01-02\n2,Bad,1960-02-30\n"));
    await([this] { return labelText("importSummary").contains("New: 1"); });
    EXPECT_THAT(tableColumn("preview", 1), ElementsAre("Rejected", "New"));

    EXPECT_EQ(submitDialog({}), "");

    EXPECT_EQ(tableColumn("worklist", 0).at(0), "Aber");
}

TEST_F(ClinicDayWindowTest, LooksUpUnknownIdInEhr)
{
    MockReceiver server(MockReceiver::Transport::Https);
    server.searchResult = R"({"resourceType": "Bundle", "entry": [{"resource": {"resourceType": "Patient",
        "identifier": [{"value": "4711"}], "name": [{"family": "Fern"}], "birthDate": "1970-05-06"}}]})";
    records::Preferences preferences = orThrow(loadPreferences(db));
    preferences.interfaces.receiver = server.address();
    preferences.interfaces.credentials.caCertificateFile = server.certificate().c_str();
    orThrow(overwritePreferences(db, preferences));
    reopenDatabase();

    scanPatientId("4712");
    await([this] { return banner().contains("no patient with the ID"); });
    scanPatientId("4711");
    await([this] { return find<QLineEdit>("family").text() == "Fern"; });
    EXPECT_EQ(submitDialog({}), "");

    EXPECT_EQ(orThrow(findPatientById(db, "4711")).dateOfBirth, QDate(1970, 5, 6));
}

TEST_F(ClinicDayWindowTest, ListsSeriesWithAverageAndPreviousVisits)
{
    for (const auto& [at, systolic] : {std::pair("2026-10-01T08:00+02:00", 150), {"2026-10-01T08:05+02:00", 140}})
        orThrow(addReading(db, makeTypedReading(ada.key, at, systolic, 90)));
    scanPatientId("007");
    window.showPage<ui::MeasurePage>();
    selectComboItem("procedure", "Office series");
    click("primary");
    for (const char* pressure : {"140/88", "134/84", "132/82"}) {
        click("typeInStep");
        EXPECT_EQ(submitDialog({{"typedPressure", pressure}}), "");
        time.advance(10);
    }

    await([this] { return tableColumn("todaysReadings", 1).size() == 4; });
    EXPECT_THAT(tableColumn("todaysReadings", 1), ElementsAre("133/83", "132/82", "134/84", "140/88"));
    EXPECT_EQ(tableColumn("todaysReadings", 0).at(0), "Average");
    EXPECT_THAT(tableColumn("previousVisits", 1), ElementsAre("145/90"));
}

TEST_F(ClinicDayWindowTest, RemembersChoiceOfDetailsForEachUser)
{
    scanPatientId("007");
    window.showPage<ui::MeasurePage>();
    EXPECT_FALSE(findEvenIfHidden("profile").isVisible());
    click("measureDetailsTab");
    scanPatientId("008");
    window.showPage<ui::MeasurePage>();

    EXPECT_TRUE(find("profile").isVisible());
    EXPECT_FALSE(settings.showsMeasureDetails("someone/else"));
}

TEST_F(ClinicDayWindowTest, TakesSpo2FromOximeterButNotFromSimulatorForRealPatient)
{
    const auto openVitalSigns = [this] {
        scanPatientId("007");
        press(Qt::Key_F4);
    };
    settings.setAcquisitionUnit("sim:speed=20");
    openVitalSigns();
    EXPECT_FALSE(find<ui::FormDialog>().findChild<workflows::SpotOximetry*>()->isListening());
    click("cancel");
    awaitWindowFocus();

    orThrow(db.write(records::Permission::Administration, records::AuditAction::FillDemo, records::markAsDemo));
    reopenDatabase();
    openVitalSigns();
    await([this] { return find("takeSpo2").isVisible(); });
    click("takeSpo2");
    EXPECT_EQ(submitDialog({}), "");
    await([this] { return storedReadings(ada).size() == 1; });
    EXPECT_NEAR(storedReadings(ada).at(0).observations.spo2.value(), 97, 1);
}

TEST_F(ClinicDayWindowTest, PrintsWorklistInDisplayedOrder)
{
    showWorklist();
    for (int clicks = 0; clicks < 2; ++clicks)
        clickHeader(find<QTableView>("worklist"), 2);
    waitForDatabase();
    press(Qt::Key_P, Qt::ControlModifier);
    waitForPreview();
    click("print");
    auto& dialog = find<QPrintDialog>();
    dialog.printer()->setOutputFileName((scratch / "printed.pdf").c_str());
    dialog.QDialog::accept();

    await([this] { return banner().contains("sent to the printer"); });
    const std::string text = extractPdfText(scratch / "printed.pdf");
    EXPECT_LT(text.find("008"), text.find("007"));
    EXPECT_THAT(text, HasSubstr("007"));
}

TEST_F(ClinicDayWindowTest, OpensStudiesFromChart)
{
    window.app().session.open(records::fileLocation(scratch / "demo.sqlite"), workflows::populateDemoDatabase);
    waitForDatabase();
    scanPatientId("004");
    click("studiesTab");
    waitForDatabase();
    EXPECT_THAT(tableColumn("patientStudies", 1), ElementsAre(HasSubstr("Nocturnal"), HasSubstr("ABPM over")));
    click("openPatientStudy");
    await([this] { return find("reviewFinding").isVisible(); });

    scanPatientId("001");
    waitForDatabase();
    EXPECT_THAT(tableColumn("patientStudies", 1),
                testing::AllOf(testing::SizeIs(3), testing::Each(HasSubstr("BPRSA"))));
    click("openPatientStudy");
    await([this] { return find("reflexIndex").isVisible(); });
}

TEST_F(ClinicDayWindowTest, PlotsChosenVitalSign)
{
    for (const auto& [at, weight] : {std::pair("2026-10-01T08:00+02:00", 80.0), {"2026-10-20T08:00+02:00", 83.5}}) {
        auto entry = makeTypedReading(ada.key, at, 130, 80);
        entry.reading.observations.weight = weight;
        entry.reading.observations.spo2 = 95;
        orThrow(addReading(db, entry));
    }
    scanPatientId("007");
    click("vitalSignsTab");
    QTest::keyClick(&find("vitalSign"), Qt::Key_End);
    EXPECT_THAT(find<ui::FigureView>().figure().panels.at(0).traces.at(0).y, ElementsAre(80, 83.5));
}

} // namespace
} // namespace sphygma::test

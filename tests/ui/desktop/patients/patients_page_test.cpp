#include "app/records/administration/audit.h"
#include "app/records/patients/patient_search.h"
#include "app/records/readings/alerts.h"
#include "tests/ui/desktop/window_with_database.h"
#include "ui/desktop/plots/trend_view.h"
#include "ui/desktop/widgets/style.h"

#include <QAction>
#include <QPlainTextEdit>

namespace sphygma::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class PatientsPageTest : public WindowWithDatabase {};

TEST_F(PatientsPageTest, OpensOnlyUnambiguousSearchMatch)
{
    type("MUSS");
    waitForDatabase();
    EXPECT_THAT(tableColumn("patients", 0), ElementsAre("O'Müßig <b>&, Zoë"));

    press(Qt::Key_Escape);
    scanPatientId("007");
    EXPECT_EQ(labelText("title"), "Demo, Ada");

    scanPatientId("00");
    scanPatientId("");
    EXPECT_EQ(window.app().patient.chart(), nullptr);
    EXPECT_EQ(tableColumn("patients", 0).size(), 2);
}

TEST_F(PatientsPageTest, ValidatesBirthDateOfNewPatient)
{
    window.showHomePage();
    click("newPatient");

    EXPECT_THAT(submitDialog({{"family", "Neu"}, {"number", "9"}, {"born", "2026-11-03"}}), HasSubstr("in the future"));
    EXPECT_EQ(submitDialog({{"born", "1970-05-06"}}), "");

    EXPECT_EQ(labelText("title"), "Neu");
    EXPECT_EQ(orThrow(findPatientById(db, "9")).dateOfBirth, QDate(1970, 5, 6));
}

TEST_F(PatientsPageTest, ShowsEnteredTextVerbatim)
{
    scanPatientId("008");
    click("typeInForPatient");
    for (const char* impossible : {"80/120", "120/120", "1200/80"})
        EXPECT_THAT(submitDialog({{"typedPressure", impossible}}), HasSubstr("not possible"));
    EXPECT_EQ(submitDialog({{"typedPressure", "128/82"}, {"note", noteNeedingEscapes}}), "");
    click("report");
    click("document1");
    savePreview("report.pdf");

    EXPECT_EQ(labelText("title"), "O'Müßig <b>&, Zoë");
    EXPECT_EQ(find<QLabel>("title").textFormat(), Qt::PlainText);
    EXPECT_THAT(find<QPlainTextEdit>("story").toPlainText().toStdString(), HasSubstr(noteNeedingEscapes));
    EXPECT_EQ(storedReadings(zoe).at(0).note, noteNeedingEscapes);
    EXPECT_THAT(extractPdfText(scratch / "report.pdf"),
                testing::AllOf(HasSubstr(nameNeedingEscapes), HasSubstr("128/82")));
    EXPECT_EQ(orThrow(loadAuditTrail(db, {zoe}, 1)).at(0).entry.action, records::AuditAction::Report);
}

TEST_F(PatientsPageTest, UpdatesAverageAfterCorrections)
{
    orThrow(addReading(db, makeTypedReading(ada.key, "2026-11-01T08:00+01:00", 120, 70)));
    orThrow(addReading(db, makeTypedReading(ada.key, "2026-11-01T09:00+01:00", 160, 90)));
    scanPatientId("007");
    EXPECT_THAT(labelText("officeAverage"), HasSubstr("140/80"));

    click("amend");
    EXPECT_THAT(submitDialog({{"typedPressure", "130/80"}}), HasSubstr("reason is missing"));
    EXPECT_EQ(submitDialog({{"reason", "misread"}, {"time", "9:30"}}), "");
    EXPECT_EQ(storedReadings(ada).at(1).at.date(), QDate(2026, 11, 1));
    EXPECT_THAT(labelText("officeAverage"), HasSubstr("125/75"));
    EXPECT_THAT(find<QPlainTextEdit>("story").toPlainText().toStdString(), HasSubstr("160/90"));

    click("withdraw");
    EXPECT_EQ(submitDialog({{"reason", "talking"}}), "");
    EXPECT_THAT(labelText("officeAverage"), HasSubstr("120/70"));

    click("move");
    EXPECT_EQ(submitDialog({{"sought", "008"}, {"reason", "wrong bed"}}), "");
    EXPECT_THAT(tableColumn("readings", 1), ElementsAre("120/70"));
    EXPECT_EQ(storedReadings(zoe).size(), 1);
}

TEST_F(PatientsPageTest, PlacesTrendPointsAtAnySize)
{
    orThrow(addReading(db, makeTypedReading(ada.key, "2026-09-01T08:00+02:00", 110, 70)));
    orThrow(addReading(db, makeTypedReading(ada.key, "2026-11-01T09:00+01:00", 165, 90)));
    scanPatientId("007");
    auto& trend = find<ui::TrendView>("trend");

    for (const QSize size : {QSize(1366, 700), QSize(1900, 1000)}) {
        // The second pass has so many points that the trend switches to its dense drawing mode.
        for (int i = 0; size.width() > 1366 && i < 110; ++i)
            orThrow(addReading(db, makeTypedReading(ada.key, "2026-10-01T09:00+02:00", 140, 90)));
        window.app().session.refresh();
        waitForDatabase();
        window.resize(size);
        QCoreApplication::processEvents();
        const QImage picture = trend.viewport()->grab().toImage();
        for (const records::Reading& reading : storedReadings(ada))
            EXPECT_EQ(picture.pixelColor(trend.mapToPixel(reading)).rgb(),
                      themePalette(ui::currentTheme()).accent.rgb());
    }
}

TEST_F(PatientsPageTest, KeepsAlertUntilAcknowledged)
{
    scanPatientId("007");
    click("typeInForPatient");
    submitDialog({{"typedPressure", "190/100"}});
    scanPatientId("008");
    EXPECT_THAT(visibleText(window), testing::AllOf(HasSubstr("Systolic 190 is high"), HasSubstr("Demo, Ada")));

    press(Qt::Key_F9);
    EXPECT_THAT(labelText("about"), HasSubstr("Repeat after 5 minutes"));
    submitDialog({{"symptoms", "none"}, {"informed", "the ward doctor"}});

    await([this] { return !visibleText(window).contains("is high"); });
    EXPECT_EQ(orThrow(loadOpenAlerts(db, 1)).count, 0);
    EXPECT_EQ(orThrow(loadChart(db, ada.key, {})).acknowledgements.at(0).response.informed, "the ward doctor");
}

TEST_F(PatientsPageTest, MeasuresDespiteUnreadableDatabase)
{
    window.app().session.open(records::fileLocation(scratch.write("junk", std::string(4096, 'x'))));
    waitForDatabase();
    window.showHomePage();
    EXPECT_THAT(labelText("found"), HasSubstr("junk: This is not a database"));

    window.showPage<ui::MeasurePage>();
    press(Qt::Key_Space);
    waitForResult();
    EXPECT_THAT(labelText("pressure"), testing::MatchesRegex("1[45]./9."));
}

TEST_F(PatientsPageTest, FlagsLowStandingReading)
{
    orThrow(addReading(db, makeTypedReading(ada.key, "2026-11-01T08:00+01:00", 128, 78)));
    records::NewReading standing = makeTypedReading(ada.key, "2026-11-01T08:03+01:00", 74, 44);
    standing.reading.posture = clinical::Posture::Standing;
    orThrow(acknowledgeAlert(db, orThrow(addReading(db, standing)).reading.key));

    scanPatientId("007");
    click("report");
    savePreview("report.pdf");

    EXPECT_EQ(labelText("lastReading"), "74/44↓");
    EXPECT_THAT(visibleText(*find<QLabel>("lastReading").parentWidget()),
                testing::AllOf(HasSubstr("standing"), HasSubstr("Low\n"), HasSubstr("Outside alert limits")));
    EXPECT_THAT(tableColumn("readings", 1), ElementsAre("74/44↓", "128/78"));
    EXPECT_THAT(labelText("officeAverage"), HasSubstr("128/78"));
    EXPECT_THAT(extractPdfText(scratch / "report.pdf"),
                testing::AllOf(HasSubstr("Low"), HasSubstr("Systolic 74 is low")));
}

} // namespace
} // namespace sphygma::test

#include "app/records/administration/audit.h"
#include "app/records/patients/patient_search.h"
#include "app/records/readings/alerts.h"
#include "tests/ui/desktop/ward.h"
#include "ui/desktop/plots/trend_view.h"
#include "ui/desktop/widgets/style.h"

#include <QAction>
#include <QPlainTextEdit>

namespace sphygma::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class PatientsPage : public Ward {};

TEST_F(PatientsPage, FindsAsOneTypesAndOpensOnlyWhomTheTextMeans)
{
    type("MUSS");
    settle();
    EXPECT_THAT(columnOf("patients", 0), ElementsAre("O'Müßig <b>&, Zoë"));

    press(Qt::Key_Escape);
    scan("007");
    EXPECT_EQ(textOf("title"), "Demo, Ada");

    scan("00");
    scan("");
    EXPECT_EQ(window.app().patient.chart(), nullptr);
    EXPECT_EQ(columnOf("patients", 0).size(), 2);
}

TEST_F(PatientsPage, AddsAPatientButNotOneBornTomorrow)
{
    window.showHomePage();
    click("newPatient");

    EXPECT_THAT(submit({{"family", "Neu"}, {"number", "9"}, {"born", "2026-11-03"}}), HasSubstr("in the future"));
    EXPECT_EQ(submit({{"born", "1970-05-06"}}), "");

    EXPECT_EQ(textOf("title"), "Neu");
    EXPECT_EQ(sure(findPatientById(db, "9")).dateOfBirth, QDate(1970, 5, 6));
}

TEST_F(PatientsPage, ShowsAndReportsTypedTextAsItWasTyped)
{
    scan("008");
    click("typeInForPatient");
    for (const char* impossible : {"80/120", "120/120", "1200/80"})
        EXPECT_THAT(submit({{"typedPressure", impossible}}), HasSubstr("not possible"));
    EXPECT_EQ(submit({{"typedPressure", "128/82"}, {"note", awkwardNote}}), "");
    click("report");
    typeIntoFileDialog(scratch / "report.pdf");
    await([this] { return banner().contains("was saved"); });

    EXPECT_EQ(textOf("title"), "O'Müßig <b>&, Zoë");
    EXPECT_EQ(find<QLabel>("title").textFormat(), Qt::PlainText);
    EXPECT_THAT(find<QPlainTextEdit>("story").toPlainText().toStdString(), HasSubstr(awkwardNote));
    EXPECT_EQ(readingsOf(zoe).at(0).note, awkwardNote);
    EXPECT_THAT(textOfPdf(scratch / "report.pdf"), testing::AllOf(HasSubstr(awkwardName), HasSubstr("128/82")));
    EXPECT_EQ(sure(loadAuditTrail(db, zoe.key, 1)).at(0).entry.action, records::AuditAction::Report);
}

TEST_F(PatientsPage, CorrectionsNeedAReasonAndChangeTheAverage)
{
    sure(addReading(db, typedReading(ada.key, "2026-11-01T08:00+01:00", 120, 70)));
    sure(addReading(db, typedReading(ada.key, "2026-11-01T09:00+01:00", 160, 90)));
    scan("007");
    EXPECT_THAT(textOf("officeAverage"), HasSubstr("140/80"));

    click("amend");
    EXPECT_THAT(submit({{"typedPressure", "130/80"}}), HasSubstr("reason is missing"));
    EXPECT_EQ(submit({{"reason", "misread"}, {"time", "9:30"}}), "");
    EXPECT_EQ(readingsOf(ada).at(1).at.date(), QDate(2026, 11, 1));
    EXPECT_THAT(textOf("officeAverage"), HasSubstr("125/75"));
    EXPECT_THAT(find<QPlainTextEdit>("story").toPlainText().toStdString(), HasSubstr("160/90"));

    click("withdraw");
    EXPECT_EQ(submit({{"reason", "talking"}}), "");
    EXPECT_THAT(textOf("officeAverage"), HasSubstr("120/70"));

    click("move");
    EXPECT_EQ(submit({{"sought", "008"}, {"reason", "wrong bed"}}), "");
    EXPECT_THAT(columnOf("readings", 1), ElementsAre("120/70"));
    EXPECT_EQ(readingsOf(zoe).size(), 1);
}

TEST_F(PatientsPage, DrawsEachPointWhereItsScaleSaysAtAnySize)
{
    sure(addReading(db, typedReading(ada.key, "2026-09-01T08:00+02:00", 110, 70)));
    sure(addReading(db, typedReading(ada.key, "2026-11-01T09:00+01:00", 165, 90)));
    scan("007");
    auto& trend = find<ui::TrendView>("trend");

    for (const QSize size : {QSize(1366, 700), QSize(1900, 1000)}) {
        // In the second turn they are a crowd, which is drawn another way.
        for (int i = 0; size.width() > 1366 && i < 110; ++i)
            sure(addReading(db, typedReading(ada.key, "2026-10-01T09:00+02:00", 140, 90)));
        window.app().session.refresh();
        settle();
        window.resize(size);
        QCoreApplication::processEvents();
        const QImage picture = trend.viewport()->grab().toImage();
        for (const records::Reading& reading : readingsOf(ada))
            EXPECT_EQ(picture.pixelColor(trend.mapToPixel(reading)).rgb(),
                      themePalette(ui::currentTheme()).accent.rgb());
    }
}

TEST_F(PatientsPage, AnAlertStaysThroughAChangeOfPatientUntilItIsAcknowledged)
{
    scan("007");
    click("typeInForPatient");
    submit({{"typedPressure", "190/100"}});
    scan("008");
    EXPECT_THAT(wordsIn(window), testing::AllOf(HasSubstr("Systolic 190 is high"), HasSubstr("Demo, Ada")));

    press(Qt::Key_F9);

    await([this] { return !wordsIn(window).contains("is high"); });
    EXPECT_EQ(sure(loadOpenAlerts(db, 1)).count, 0);
}

TEST_F(PatientsPage, SaysWhyTheRecordsCannotBeOpenedAndStillMeasures)
{
    window.app().session.open(records::fileLocation(scratch.write("junk", std::string(4096, 'x'))));
    settle();
    window.showHomePage();
    EXPECT_THAT(textOf("found"), HasSubstr("junk: This is not a database"));

    window.showPage<ui::MeasurePage>();
    press(Qt::Key_Space);
    waitForResult();
    EXPECT_THAT(textOf("pressure"), testing::MatchesRegex("1[45]./9."));
}

TEST_F(PatientsPage, ShowsALowStandingReadingAsTheLastAndKeepsItMarked)
{
    sure(addReading(db, typedReading(ada.key, "2026-11-01T08:00+01:00", 128, 78)));
    records::NewReading standing = typedReading(ada.key, "2026-11-01T08:03+01:00", 74, 44);
    standing.reading.posture = clinical::Posture::Standing;
    sure(acknowledgeAlert(db, sure(addReading(db, standing)).reading.key));

    scan("007");
    click("report");
    typeIntoFileDialog(scratch / "report.pdf");
    await([this] { return banner().contains("was saved"); });

    EXPECT_EQ(textOf("lastReading"), "74/44↓");
    EXPECT_THAT(wordsIn(*find<QLabel>("lastReading").parentWidget()),
                testing::AllOf(HasSubstr("standing"), HasSubstr("Low\n"), HasSubstr("Beyond an alert limit")));
    EXPECT_THAT(columnOf("readings", 1), ElementsAre("74/44↓", "128/78"));
    EXPECT_THAT(textOf("officeAverage"), HasSubstr("128/78"));
    EXPECT_THAT(textOfPdf(scratch / "report.pdf"), testing::AllOf(HasSubstr("Low"), HasSubstr("Systolic 74 is low")));
}

} // namespace
} // namespace sphygma::test

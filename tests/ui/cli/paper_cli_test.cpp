#include "core/base/files.h"
#include "tests/support/records_helpers.h"
#include "tests/ui/cli/cli.h"

#include <gmock/gmock.h>

namespace sphygma::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class PaperCliTest : public CliTest {
protected:
    void SetUp() override
    {
        callOk("patient add --id 007 --family Demo --given Ada --born 1990-02-01 --target 130/80");
    }

    /// Returns the text of a document, with each run of white space as one space, and expects it to be one page long.
    std::string printOnePage(const QString& options)
    {
        callOk("report --patient 007 --out page.pdf " + options);
        const std::string text = extractPdfText(scratch / "page.pdf");
        EXPECT_THAT(text, HasSubstr("Page 1 of 1")) << options.toStdString();
        return QString::fromStdString(text).simplified().toStdString();
    }
};

TEST_F(PaperCliTest, FitsSummaryOnOnePageWithoutHidingAlerts)
{
    callOk("reading add --patient 007 --at 2026-01-01T08:00 204/118");
    for (int day = 10; day < 22; ++day) {
        callOk(QString("reading add --patient 007 --at 2026-01-%1T08:00 124/76").arg(day));
        callOk(QString("medication add --patient 007 --from 2026-01-%1 Dose%1").arg(day));
    }
    for (const char* paper : {"a4", "letter"})
        EXPECT_THAT(printOnePage(QString("--kind summary --paper ") + paper),
                    AllOf(HasSubstr("outside the alert limits: 1"), HasSubstr("Systolic 204"), HasSubstr(" of 13"),
                          HasSubstr("Dose21")));
}

TEST_F(PaperCliTest, GivesPatientTheirOwnLimits)
{
    callOk("reading add --patient 007 --at 2026-01-01T08:00 142/88");
    callOk("reading add --patient 007 --at 2026-01-01T08:02 138/84");
    EXPECT_THAT(printOnePage("--kind handout"), AllOf(HasSubstr("140/86 mmHg"), HasSubstr("130/80 mmHg"),
                                                      HasSubstr("is 180 or more"), Not(HasSubstr("maternity"))));

    callOk("patient edit --id 007 --avoid-arm left --due-date " +
           QDate::currentDate().addDays(30).toString(Qt::ISODate));
    for (const char* kind : {"handout", "diary"})
        EXPECT_THAT(printOnePage(QString("--paper letter --language en --kind ") + kind),
                    AllOf(HasSubstr("is 140 or more"), HasSubstr("maternity"), HasSubstr("Never use your left arm")));
}

TEST_F(PaperCliTest, FiltersAndExportsAuditTrail)
{
    callOk("reading add --patient 007 --at 2026-01-01T08:00 142/88");
    const QString today = QDate::currentDate().toString(Qt::ISODate);
    EXPECT_EQ(callOk("db audit --action add-reading --from " + today)["entries"].size(), 1);
    EXPECT_EQ(callOk("db audit --to 2026-01-01")["entries"].size(), 0);
    EXPECT_EQ(callOk("db audit --by nobody")["entries"].size(), 0);

    EXPECT_EQ(callOk("db audit --patient 007 --out trail.csv")["count"], 2);
    EXPECT_THAT(orThrow(readFile(scratch / "trail.csv", 10'000)), HasSubstr("Reading added"));
    EXPECT_EQ(callOk("db audit --last 1")["entries"][0]["action"], "export-audit-trail");
}

} // namespace
} // namespace sphygma::test

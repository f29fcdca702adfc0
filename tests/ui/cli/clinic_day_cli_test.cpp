#include "tests/support/records_helpers.h"
#include "tests/ui/cli/cli.h"

#include <gmock/gmock.h>

namespace sphygma::test {
namespace {

using testing::HasSubstr;

class ClinicDayCliTest : public CliTest {
protected:
    void SetUp() override { callOk("patient add --id 007 --family Demo --given Ada --born 1958-02-01"); }

    static QString daysFromToday(int days) { return QDate::currentDate().addDays(days).toString(Qt::ISODate); }
};

TEST_F(ClinicDayCliTest, ImportsPatientListOnce)
{
    scratch.write("list.csv", "Ambulanz;;;\nNummer;Nachname;Vorname;Geburtsdatum\n010;Müller;Eva;21.02.1961\n"
                              "010;Müller;Eva;21.02.1961\n011;Bad;Date;31.02.1961\n007;Else;Who;01.01.1970\n"
                              ";No;Number;01.01.1970\n012;Demo;Ada;01.02.1958\n013;Late;Born;01.01.2999\n");
    const nlohmann::json preview = callOk("patient import list.csv --preview");
    EXPECT_EQ(callOk("patient list")["patients"].size(), 1);

    const nlohmann::json first = callOk("patient import list.csv");
    EXPECT_EQ(first["imported"], 2);
    EXPECT_EQ(first["duplicates"], 1);
    EXPECT_EQ(first["rejected"], preview["rejected"]);
    ASSERT_EQ(first["rejected"].size(), 4);
    for (std::size_t i = 0;
         const auto& [line, reason] :
         {std::pair(5, "not a valid date"), {6, "another name"}, {7, "ID is missing"}, {9, "future"}}) {
        EXPECT_EQ(first["rejected"][i]["line"], line);
        EXPECT_THAT(first["rejected"][i++]["reason"].get<std::string>(), HasSubstr(reason));
    }
    EXPECT_THAT(first["warnings"].dump(), HasSubstr("Line 8: This may be the same person"));
    EXPECT_EQ(callOk("patient import list.csv")["imported"], 0);
    EXPECT_EQ(callOk("db check")["ok"], true);
}

TEST_F(ClinicDayCliTest, ListsAndExportsWorklist)
{
    EXPECT_EQ(callOk("patient edit --id 007 --given =Ada --family =Demo --target 130/80 --recall 2026-01-05")["recall"],
              "2026-01-05");
    callOk("reading add --patient 007 --at 2026-01-04T08:00 142/78");

    const nlohmann::json due = callOk("worklist --filter due --out due.csv")["patients"].at(0);
    EXPECT_EQ(due["last_reading"]["systolic"], 142);
    EXPECT_EQ(due["target"]["diastolic"], 80);
    EXPECT_THAT(scratch.read("due.csv"), testing::AllOf(HasSubstr("'=Demo"), HasSubstr("142/78,130/80")));
    callOk("worklist --filter above-target --out due.pdf");
    EXPECT_THAT(extractPdfText(scratch / "due.pdf"), HasSubstr("142/78"));

    callOk("patient edit --id 007 --recall none");
    EXPECT_EQ(callOk("worklist --filter due")["patients"].size(), 0);
}

TEST_F(ClinicDayCliTest, ScoresNews2OnlyWithAllItems)
{
    const QString others = " --spo2 95 --temperature 38,4 --respiratory-rate 22 --consciousness alert";
    EXPECT_EQ(callOk("reading add --patient 007 128/82 --pulse 70" + others)["news2"], 4);
    const nlohmann::json worse = callOk("reading add --patient 007 128/82 --pulse 70 --oxygen" + others);
    EXPECT_EQ(worse["news2"], 6);
    EXPECT_EQ(worse["alerts"][0]["kind"], "news2");
    EXPECT_TRUE(callOk("reading add --patient 007 --pulse 70" + others)["news2"].is_null());
    EXPECT_EQ(call("reading add --patient 007").exitCode, 2);
    EXPECT_THAT(call("reading add --patient 007 --spo2 101").errors, HasSubstr("between 30 and 100"));
}

TEST_F(ClinicDayCliTest, ReimportsVitalSignsFromCsv)
{
    callOk(
        "reading add --patient 007 --at 2026-01-04T08:00 --pulse 70 --temperature 37.4 --oxygen --consciousness pain");
    callOk("export --patient 007 --format csv --separator semicolon --out all.csv");
    callOk("patient add --id 008 --family Other --born 1960-01-01");
    callOk("import all.csv --patient 008");

    const nlohmann::json original = callOk("readings --patient 007")["readings"].at(0);
    const nlohmann::json copy = callOk("readings --patient 008")["readings"].at(0);
    for (const char* key : {"systolic", "pulse", "temperature_c", "oxygen", "consciousness", "status"})
        EXPECT_EQ(copy[key], original[key]) << key;
    EXPECT_EQ(copy["temperature_c"], 37.4);
}

TEST_F(ClinicDayCliTest, AlertsChildAndMotherByTheirLimits)
{
    callOk("patient add --id kid --family Kid --sex m --born " + daysFromToday(-2700));
    callOk("patient add --id mum --family Mum --born 1995-01-01 --due-date " + daysFromToday(60));

    EXPECT_EQ(callOk("reading add --patient kid 165/105")["alerts"].size(), 2);
    const nlohmann::json normal = callOk("reading add --patient kid 90/56");
    EXPECT_EQ(normal["alerts"].size(), 0);
    EXPECT_EQ(normal["category"]["scheme"], "fourth-report");
    EXPECT_THAT(normal["warnings"].dump(), HasSubstr("not been validated in children"));
    EXPECT_THAT(call("reading add --patient mum 168/106").out,
                testing::AllOf(HasSubstr("Severe hypertension"), HasSubstr("within 15 minutes")));
}

TEST_F(ClinicDayCliTest, NeverInflatesOnAvoidedArm)
{
    callOk("patient edit --id 007 --avoid-arm left");
    const QString device = " --device sim:speed=max --quick --patient 007";

    for (const char* command :
         {"measure --arm left", "measure", "measure --arm right --procedure both-arms", "night --hours 0.1 --arm left"})
        EXPECT_THAT(call(command + device).errors, HasSubstr("must not be used")) << command;
    EXPECT_EQ(callOk("readings --patient 007")["readings"].size(), 0);
    EXPECT_EQ(callOk("measure --arm right" + device)["id"], 1);
}

} // namespace
} // namespace sphygma::test

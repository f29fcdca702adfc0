#include "app/exchange/patients/patient_list_parser.h"
#include "app/exchange/patients/patient_lookup.h"
#include "tests/support/files.h"
#include "tests/support/matchers.h"
#include "tests/support/records_helpers.h"

#include <fmt/format.h>

namespace sphygma::exchange {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// Returns one line for each row: the patient's details, or the reason why it is rejected.
std::vector<std::string> parseList(std::string_view text, std::optional<DateOrder> order = {})
{
    const test::ScratchFolder scratch;
    std::vector<std::string> lines;
    for (const auto& [line, patient, outcome, remark] :
         test::orThrow(readPatientList(scratch.write("list.csv", text), {2026, 11, 2}, order)))
        lines.push_back(remark ? fmt::format("{}: {}", line, remark->english())
                               : QStringList{patient.patientId, patient.familyName, patient.givenName,
                                             patient.dateOfBirth.toString(Qt::ISODate),
                                             patient.sex ? toString(*patient.sex).data() : ""}
                                     .join('|')
                                     .toStdString());
    return lines;
}

TEST(PatientListParser, ReadsTitlesAndDatesInFourLanguages)
{
    for (const char* list :
         {"Patient ID,Last name,First name,DOB,Sex\n007,Núñez,Ada,21 Feb 1958,Female\n",
          "Stand 2.11.\r\n\r\nNummer;Nachname;Vorname;Geburtsdatum;Geschl.\r\n007;Núñez;Ada;21.2.58;w",
          "Nr.;Pat.-Nr.;Name;Vorname;Geb.-Datum;Geschlecht\n1;007;Núñez;Ada;21021958;weiblich\n",
          "IPP\tNom\tPrénom\tDate de naissance\tSexe\n007\tNúñez\tAda\t21 février 1958\tF\n",
          "NHC;Nombre;Apellidos;Fecha de nacimiento;Sexo\n007;Ada;Núñez;21/02/1958;Mujer\n",
          "MRN,Name,Born (M/D/Y),Gender\n007,\"Núñez, Ada\",2/21/1958,F\n",
          "id,family,given,born,sex\n007,Núñez,Ada,21237,f\n"})
        EXPECT_THAT(parseList(list), ElementsAre("007|Núñez|Ada|1958-02-21|f")) << list;
}

TEST(PatientListParser, NeverGuessesOrderOfDayAndMonth)
{
    const std::string list = "ID,Name,DOB\n1,A,01/02/1958\n";
    EXPECT_THAT(parseList(list), ElementsAre(HasSubstr("2: The order of day and month")));
    EXPECT_EQ(parseList(list, DateOrder::DayFirst).at(0), "1|A||1958-02-01|");
    EXPECT_EQ(parseList(list + "2,B,12/25/1960\n").at(0), "1|A||1958-01-02|");
    EXPECT_THAT(parseList(list + "2,B,12/25/1960\n3,C,25/12/1960\n").at(0), HasSubstr("order of day and month"));
}

TEST(PatientListParser, TellsSpanishSexLettersApart)
{
    const std::string list = "NHC;Apellidos;Nacimiento;Sexo\n1;A;1958-02-01;M\n2;B;1958-02-01;";
    EXPECT_THAT(parseList(list + "H"), ElementsAre("1|A||1958-02-01|f", "2|B||1958-02-01|m"));
    EXPECT_THAT(parseList(list + "F"), ElementsAre("1|A||1958-02-01|m", "2|B||1958-02-01|f"));
}

TEST(PatientSearchResult, AcceptsOnlyOneActivePatientWithTheId)
{
    const auto parse = [](const QByteArrayList& resources) {
        return parsePatientSearch(R"({"resourceType": "Bundle", "entry": [{"resource": {"resourceType": "Patient", )" +
                                      resources.join(R"(}}, {"resource": {"resourceType": "Patient", )") + "}}]}",
                                  "A7");
    };
    const QByteArray ada = R"("identifier": [{"value": "A7"}], "gender": "female", "birthDate": "1958-02-01",
        "name": [{"use": "maiden", "family": "Byron"}, {"use": "official", "family": "King", "given": ["Ada", "A."]}])";
    const QByteArray other = R"("identifier": [{"value": "A70"}])";

    EXPECT_EQ(test::orThrow(parse({other, ada})), test::makeTestPatient("A7", "King", "Ada A."));
    EXPECT_EQ(test::orThrow(parse({other})), std::nullopt);
    EXPECT_TRUE(test::failedWith(parse({ada, ada}), ErrorKind::Conflict, "several"));
    EXPECT_TRUE(test::failedWith(parse({ada + R"(, "active": false)"}), ErrorKind::Conflict, "no longer in use"));
    EXPECT_TRUE(test::failedWith(parsePatientSearch("<html>", "A7"), ErrorKind::Format, "not a FHIR search"));
}

} // namespace
} // namespace sphygma::exchange
